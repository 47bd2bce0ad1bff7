/*
 * Chooses runs by what they cost on the wire. A unit is one column of one page, and is stale while
 * the chip does not have it. Units are numbered by chip, then page, then column, from each chip's
 * first on the glass.
 */
#ifndef GFX_PLAN_H
#define GFX_PLAN_H

#include "cost.h"

/* The stale units, and what messages cost on this bus. */
typedef struct {
    uint8_t *stale; /* See marks.h. */
    size_t columns, pages, chips;
    size_t unit_shift;                         /* Bytes in a unit, as a power of two. */
    size_t most_units;                         /* In a run. */
    size_t full_address, column_address, walk; /* Command bytes. */
    size_t reach;                              /* No gap this long is worth bridging. */
    bool has_windows;                          /* A run may span pages. */
    const gfx_display_t *display;
    gfx_cost_t *cost;
} gfx_plan_t;

/* A rectangle of units on one chip. */
typedef struct {
    size_t chip, column, page, columns, pages;
    size_t bridged; /* How many of its first page or column are not stale. */
} gfx_units_t;

static inline size_t gfx_plan_unit(const gfx_plan_t *plan, size_t chip, size_t page, size_t column)
{
    return (chip * plan->pages + page) * plan->columns + column;
}

/*
 * Finds the next units worth a run of their own, from the corner of `units` on: along pages, or
 * down columns. False if there are none.
 */
bool gfx_plan_next(const gfx_plan_t *plan, bool vertical, gfx_units_t *units);

/* Whether sending everything stale down columns is cheaper than along pages. */
bool gfx_plan_prefers_vertical(const gfx_plan_t *plan);

#endif
