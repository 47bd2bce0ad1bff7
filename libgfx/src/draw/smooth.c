/* Anti-aliased lines and circles on 4 bpp. Coverage runs from 0 to FULL. */
#include "target.h"

enum {
    COVERAGE_SHIFT = 4,
    FULL = 1 << COVERAGE_SHIFT,
};

/* Moves a pixel of the buffer part of the way to `ink`, if it is inside the clip. */
static void blend(const gfx_canvas_t *canvas, int32_t x, int32_t y, unsigned coverage,
                  gfx_ink_t ink)
{
    if (coverage == 0 || x < canvas->clip_left || x >= canvas->clip_right || y < canvas->clip_top ||
        y >= canvas->clip_bottom) {
        return;
    }
    uint8_t *const byte = gfx_raster_row(canvas, y) + (x >> 1);
    const unsigned shift = (x & 1) ? 0 : 4;
    const unsigned level = ((unsigned)*byte >> shift) & 15;
    const unsigned target = ink >= GFX_INVERT ? GFX_BLACK - level : ink;
    const unsigned mixed = (level * (FULL - coverage) + target * coverage + FULL / 2) / FULL;
    *byte = (uint8_t)(*byte ^ ((level ^ mixed) << shift));
    gfx_raster_mark_span(canvas, (int)y, (int)x, (int)x + 1);
}

/* `part` of `whole` as a coverage, to the nearest. */
static unsigned share(uint32_t part, uint32_t whole)
{
    return (unsigned)((part * FULL + whole / 2) / whole);
}

/* At each step along the longer axis, the two nearest pixels share the ink (Wu's method). */
void gfx_draw_smooth_line(gfx_canvas_t *canvas, gfx_coord_t x0, gfx_coord_t y0, gfx_coord_t x1,
                          gfx_coord_t y1, gfx_ink_t ink)
{
    if (canvas->depth == 1 || x0 == x1 || y0 == y1) {
        gfx_draw_line(canvas, x0, y0, x1, y1, ink);
        return;
    }
    const int32_t dx = (int32_t)x1 - x0;
    const int32_t dy = (int32_t)y1 - y0;
    const bool steep = gfx_abs(dy) > gfx_abs(dx);
    const bool swapped = (steep ? dy : dx) < 0;
    const int32_t x = canvas->origin_x + (swapped ? x1 : x0);
    const int32_t y = canvas->origin_y + (swapped ? y1 : y0);
    const int32_t steps = gfx_abs(steep ? dy : dx);
    const uint32_t drift = (uint32_t)gfx_abs(steep ? dx : dy);
    const int32_t side = (dx < 0) == (dy < 0) ? 1 : -1;
    const int32_t first = gfx_max(0, steep ? canvas->clip_top - y : canvas->clip_left - x);
    const int32_t end =
        gfx_min(steps + 1, steep ? canvas->clip_bottom - y : canvas->clip_right - x);
    if (first >= end) {
        return;
    }
    int32_t offset = side * (int32_t)((uint32_t)first * drift / (uint32_t)steps);
    uint32_t error = (uint32_t)first * drift % (uint32_t)steps;
    for (int32_t step = first; step < end; step++) {
        const unsigned further = share(error, (uint32_t)steps);
        if (steep) {
            blend(canvas, x + offset, y + step, FULL - further, ink);
            blend(canvas, x + offset + side, y + step, further, ink);
        } else {
            blend(canvas, x + step, y + offset, FULL - further, ink);
            blend(canvas, x + step, y + offset + side, further, ink);
        }
        error += drift;
        if (error >= (uint32_t)steps) {
            error -= (uint32_t)steps;
            offset += side;
        }
    }
}

/* How many pixels from the centre's column on are nearer than `radius`, in the row `y` from it. */
static int32_t pixels_nearer(int32_t radius, int32_t y)
{
    return radius > gfx_abs(y) ? gfx_root(gfx_square(radius) - gfx_square(y) - 1) + 1 : 0;
}

/*
 * Coverage is full at the radius, and gone one pixel outside it and, unless `filled`, one pixel
 * inside. In between it follows the squared distance, which needs no root for each pixel.
 */
static unsigned circle_coverage(int32_t radius, int32_t x, int32_t y)
{
    const uint32_t distance = gfx_square(x) + gfx_square(y);
    const uint32_t edge = gfx_square(radius);
    return FULL - (distance >= edge ? share(distance - edge, (uint32_t)(2 * radius + 1))
                                    : share(edge - distance, (uint32_t)(2 * radius - 1)));
}

static void smooth_circle(const gfx_canvas_t *canvas, gfx_coord_t x, gfx_coord_t y, int32_t radius,
                          bool filled, gfx_ink_t ink)
{
    const int32_t column = canvas->origin_x + x;
    const int32_t row = canvas->origin_y + y;
    gfx_box_t box = {column - radius, row - radius, column + radius + 1, row + radius + 1};
    if (!gfx_raster_clip(canvas, &box)) {
        return;
    }
    gfx_target_t target;
    gfx_target_ink(&target, canvas, ink);
    for (int32_t at = box.top; at < box.bottom; at++) {
        const int32_t outer = pixels_nearer(radius + 1, at - row);
        const int32_t inner = pixels_nearer(filled ? radius : radius - 1, at - row);
        if (filled) {
            gfx_target_span(&target, (int)at, column - inner + 1, column + inner);
        }
        const gfx_span_t edges[2] = {{1 - outer, 1 - inner}, {gfx_max(inner, 1), outer}};
        for (size_t i = 0; i < 2; i++) {
            const int32_t end = gfx_min(edges[i].right, box.right - column);
            for (int32_t pixel = gfx_max(edges[i].left, box.left - column); pixel < end; pixel++) {
                blend(canvas, column + pixel, at, circle_coverage(radius, pixel, at - row), ink);
            }
        }
    }
}

void gfx_draw_smooth_circle(gfx_canvas_t *canvas, gfx_coord_t x, gfx_coord_t y, gfx_coord_t radius,
                            gfx_ink_t ink)
{
    if (canvas->depth == 1) {
        gfx_draw_circle(canvas, x, y, radius, ink);
    } else {
        smooth_circle(canvas, x, y, radius, false, ink);
    }
}

void gfx_fill_smooth_circle(gfx_canvas_t *canvas, gfx_coord_t x, gfx_coord_t y, gfx_coord_t radius,
                            gfx_ink_t ink)
{
    if (canvas->depth == 1) {
        gfx_fill_circle(canvas, x, y, radius, ink);
    } else {
        smooth_circle(canvas, x, y, radius, true, ink);
    }
}
