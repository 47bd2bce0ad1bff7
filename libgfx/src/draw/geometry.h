/* Whole-number arithmetic that shapes share. */
#ifndef GFX_GEOMETRY_H
#define GFX_GEOMETRY_H

#include "../canvas/raster.h"

/* Pixels of one row from `left` up to `right`. It is empty unless `left` is the lesser. */
typedef struct {
    int32_t left, right;
} gfx_span_t;

static GFX_INLINE gfx_span_t gfx_span_overlap(gfx_span_t a, gfx_span_t b)
{
    return (gfx_span_t){gfx_max(a.left, b.left), gfx_min(a.right, b.right)};
}

/* The span from the leftmost pixel of two to their rightmost. */
static GFX_INLINE gfx_span_t gfx_span_hull(gfx_span_t a, gfx_span_t b)
{
    return (gfx_span_t){gfx_min(a.left, b.left), gfx_max(a.right, b.right)};
}

static GFX_INLINE uint32_t gfx_square(int32_t value)
{
    return (uint32_t)value * (uint32_t)value;
}

/* The square root, rounded down. */
int32_t gfx_root(uint32_t value);

/* Cuts `span` to the x for which slope * x + offset >= 0. That sum must fit all along it. */
void gfx_span_keep(gfx_span_t *span, int32_t slope, int32_t offset);

enum {
    GFX_UNIT_SHIFT = 15,
};

/* A direction, 1 << GFX_UNIT_SHIFT long. */
typedef struct {
    int32_t x, y;
} gfx_unit_t;

/* The direction of an angle in degrees, clockwise from three o'clock. */
gfx_unit_t gfx_unit_at(int32_t angle);

#endif
