/* Patterns and gradients. */
#include "target.h"

/* The operation that is `set` under `mask`, and `unset` elsewhere. */
static gfx_rop_t mix(gfx_rop_t set, gfx_rop_t unset, unsigned mask)
{
    return (gfx_rop_t){(uint8_t)((set.clear & mask) | (unset.clear & ~mask)),
                       (uint8_t)((set.flip & mask) | (unset.flip & ~mask))};
}

static void pattern_row(const gfx_target_t *target, int y)
{
    const gfx_canvas_t *const canvas = target->canvas;
    const gfx_brush_t *const brush = target->brush;
    const gfx_rop_t set = gfx_rop_for_row(canvas, brush->ink, y);
    const gfx_rop_t unset =
        brush->transparent ? (gfx_rop_t){0, 0} : gfx_rop_for_row(canvas, brush->second_ink, y);
    unsigned pixels = brush->pattern[(y + canvas->held.y) & 7] * 0x101U;
    pixels = (pixels << (canvas->held.x & 7)) >> 8;

    /* The pattern's eight pixels are one byte, or four. */
    uint8_t *const row = gfx_raster_row(canvas, y);
    const size_t period = canvas->depth;
    const size_t first = (size_t)(target->bytes - canvas->bits);
    const size_t last = first + target->more;
    for (size_t start = first; start <= last && start < first + period; start++) {
        const unsigned pair = pixels >> (6 - 2 * (start & 3));
        const gfx_rop_t rop =
            mix(set, unset, period == 1 ? pixels : (pair & 2) * 0x78 + (pair & 1) * 0x0F);
        unsigned mask = start == first ? target->head : 0xFF;
        size_t at = start;
        for (; at < last; at += period, mask = 0xFF) {
            gfx_rop_apply(row + at, mask, rop);
        }
        if (at == last) {
            gfx_rop_apply(row + at, at == first ? mask : target->tail, rop);
        }
    }
}

/*
 * A pixel's progress is its dot product with the gradient's direction, times the number of levels.
 * Each level then takes up the direction's squared length, and a span falls into a few plain ones.
 * All `rows` rows from `y` are painted like the first.
 */
static void paint_gradient(const gfx_target_t *target, int y, int rows, int32_t left, int32_t right)
{
    const gfx_canvas_t *const canvas = target->canvas;
    const gfx_brush_t *const brush = target->brush;
    const int32_t first = gfx_min(brush->ink, GFX_BLACK);
    const int32_t change = gfx_min(brush->second_ink, GFX_BLACK) - first;
    const int32_t levels = gfx_abs(change) + 1;
    const int32_t dx = (int32_t)brush->to.x - brush->from.x;
    const int32_t dy = (int32_t)brush->to.y - brush->from.y;
    const int64_t band = (int64_t)gfx_square(dx) + gfx_square(dy);

    /* Start at the end of the span that has made the least progress. */
    const int32_t x = (dx < 0 ? right - 1 : left) - canvas->origin_x - brush->from.x;
    const int32_t row = y - canvas->origin_y - brush->from.y;
    const int32_t pace = gfx_abs(dx) * levels;
    int64_t to_go = -((int64_t)x * (dx * levels) + (int64_t)row * (dy * levels));
    for (int32_t level = 0; left < right; level++) {
        to_go += band;
        int32_t length = right - left;
        if (level < levels - 1) {
            if (to_go <= 0) {
                continue;
            }
            if (pace != 0) {
                const uint64_t ahead = (uint64_t)to_go - 1;
                const uint64_t pixels =
                    ahead >> 32 ? ahead / (uint32_t)pace : (uint32_t)ahead / (uint32_t)pace;
                length = pixels < (uint64_t)length ? (int32_t)pixels + 1 : length;
                to_go -= (int64_t)length * pace;
            }
        }
        const int32_t start = dx < 0 ? right - length : left;
        const gfx_ink_t ink = (gfx_ink_t)(change < 0 ? first - level : first + level);
        if (rows == 1) {
            gfx_target_t plain;
            plain.canvas = canvas;
            plain.values[y & 3] = gfx_rop_for_row(canvas, ink, y).flip;
            gfx_target_level_span(&plain, y, (int)start, (int)(start + length));
        } else {
            gfx_raster_fill(canvas, &(gfx_box_t){start, y, start + length, y + rows}, ink);
        }
        if (dx < 0) {
            right -= length;
        } else {
            left += length;
        }
    }
}

static void brush_row(const gfx_target_t *target, int y)
{
    if (target->brush && target->brush->pattern) {
        pattern_row(target, y);
    } else if (target->brush) {
        paint_gradient(target, y, 1, target->left, target->right);
    }
}

static void brush_box(gfx_target_t *target, gfx_box_t *box)
{
    const gfx_brush_t *const brush = target->brush;
    if (!brush || !gfx_raster_clip(target->canvas, box)) {
        return;
    }
    gfx_raster_mark(target->canvas, box);
    if (!brush->pattern && brush->from.y == brush->to.y) {
        paint_gradient(target, (int)box->top, (int)(box->bottom - box->top), box->left, box->right);
    } else if (gfx_target_choose(target, box->left, box->right)) {
        for (int y = (int)box->top; y < (int)box->bottom; y++) {
            brush_row(target, y);
        }
    }
}

gfx_target_t *gfx_target_brush(gfx_target_t *target, const gfx_canvas_t *canvas,
                               const gfx_brush_t *brush)
{
    target->row = brush_row;
    target->span = gfx_target_any_span;
    target->box = brush_box;
    target->canvas = canvas;
    target->brush = brush;
    return target;
}

void gfx_paint_rect(gfx_canvas_t *canvas, gfx_coord_t x, gfx_coord_t y, gfx_coord_t width,
                    gfx_coord_t height, const gfx_brush_t *brush)
{
    gfx_target_t target;
    gfx_box_t box = gfx_raster_box(canvas, x, y, width, height);
    brush_box(gfx_target_brush(&target, canvas, brush), &box);
}
