/*
 * Filled shapes are drawn on a target: a canvas with an ink or a brush. So any shape can be drawn
 * with either, and a program links only the one that it uses. Places are in buffer coordinates.
 */
#ifndef GFX_TARGET_H
#define GFX_TARGET_H

#include "gfx/draw.h"

#include "geometry.h"
#include "ink.h"

typedef struct gfx_target gfx_target_t;

struct gfx_target {
    uint8_t values[4]; /* A level's bytes, for each row of its pattern. */
    gfx_ink_t ink;
    /* Rows that have the same span choose it once. These are its pixels, and its gfx_extent_t in
     * the top row. A lone byte has no tail. */
    uint8_t head, tail;
    int left, right;
    uint8_t *bytes;
    size_t more, stride;
    /* Fills the chosen span in row `y`. Does not mark. */
    void (*row)(const gfx_target_t *target, int y);
    /* Fills a span of one row in a single step. It is inside the clip and not empty. Does not mark.
     */
    void (*span)(gfx_target_t *target, int y, int left, int right);
    /* Fills and marks what the clip leaves of a box, maybe empty, and cuts `box` to that. */
    void (*box)(gfx_target_t *target, gfx_box_t *box);
    const gfx_canvas_t *canvas;
    const gfx_brush_t *brush;
};

/* Each of these sets up `target` and returns it. */
gfx_target_t *gfx_target_ink(gfx_target_t *target, const gfx_canvas_t *canvas, gfx_ink_t ink);
gfx_target_t *gfx_target_brush(gfx_target_t *target, const gfx_canvas_t *canvas,
                               const gfx_brush_t *brush);

static inline gfx_target_t *gfx_target_stroke(gfx_target_t *target, const gfx_canvas_t *canvas,
                                              gfx_ink_t ink)
{
    return gfx_target_ink(target, canvas, gfx_raster_stroke_ink(canvas, ink));
}

/* Chooses what the clip leaves of a span, and tells whether that is anything. */
static GFX_WIDE_STEP bool gfx_target_choose(gfx_target_t *target, int32_t left, int32_t right)
{
    const gfx_canvas_t *const canvas = target->canvas;
    left = gfx_max(left, (uint16_t)canvas->clip_left);
    right = gfx_min(right, (uint16_t)canvas->clip_right);
    if (left >= right) {
        return false;
    }
    target->left = (int)left;
    target->right = (int)right;
    const gfx_extent_t extent = gfx_extent((int)left, (int)right, canvas->depth);
    target->bytes = canvas->bits + extent.first;
    target->more = extent.more;
    if (extent.more != 0) {
        target->head = (uint8_t)extent.head;
        target->tail = (uint8_t)extent.tail;
    } else {
        target->head = (uint8_t)(extent.head & extent.tail);
        target->tail = 0;
    }
    return true;
}

/* The `span` of a level, and that of any other target. */
void gfx_target_level_span(gfx_target_t *target, int y, int left, int right);
void gfx_target_any_span(gfx_target_t *target, int y, int left, int right);

/* Fills and marks what the clip leaves of a span, maybe empty, in a row that is inside it. */
void gfx_target_span(gfx_target_t *target, int y, int32_t left, int32_t right);

#endif
