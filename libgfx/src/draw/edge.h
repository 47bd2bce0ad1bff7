/*
 * Which pixels a thin line has. Going from its left end, each step along the longer axis takes the
 * nearest pixel on the other, and the further one at a tie. So every row holds one run of pixels,
 * whose end is a linear function of the row, rounded down.
 */
#ifndef GFX_EDGE_H
#define GFX_EDGE_H

#include "geometry.h"

/*
 * A line goes `across` pixels to the right while it goes `rise` rows up or down. In its nth row,
 * the run stops (n * across + rise + half) / rise pixels from the left end. That sum always fits in
 * 32 bits.
 */
static inline uint32_t gfx_line_half(uint32_t across, uint32_t rise)
{
    return (across > rise ? across - 1 : rise) / 2;
}

/* The runs of a line, a row at a time from the top. */
typedef struct {
    int32_t x,
        step; /* The next run lies between `x` and its next value, and has a pixel at least. */
    int32_t error, error_step, rise;
    gfx_span_t columns; /* Of the whole line. */
} gfx_edge_t;

/* Prepares to give the runs from row `y` on, which is one of the line's, `shift` to the right. */
void gfx_edge_start(gfx_edge_t *edge, const gfx_point_t *a, const gfx_point_t *b, int32_t shift,
                    int32_t y);

/* The next run. In the line's first row and in its last, it overshoots `columns`. */
static GFX_WIDE_STEP gfx_span_t gfx_edge_step(gfx_edge_t *edge)
{
    // NOLINTNEXTLINE(clang-analyzer-core.uninitialized.Assign): edges are started first.
    const int32_t before = edge->x;
    int32_t x = before + edge->step;
    int32_t error = edge->error + edge->error_step;
    if (error >= 0) {
        error -= edge->rise;
        x++;
    }
    edge->error = error;
    edge->x = x;
    if (x < before) {
        return (gfx_span_t){x, before};
    }
    if (x == before) {
        x++;
    }
    return (gfx_span_t){before, x};
}

/* The next run, in any row. */
static inline gfx_span_t gfx_edge_next(gfx_edge_t *edge)
{
    return gfx_span_overlap(gfx_edge_step(edge), edge->columns);
}

#endif
