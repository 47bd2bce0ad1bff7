#include "path.h"

#include <string.h>

void gfx_cover_add(gfx_cover_t *cover, int32_t y, gfx_span_t span)
{
    const int32_t first = gfx_max(span.left, cover->box.left) - cover->box.left;
    const int32_t last = gfx_min(span.right, cover->box.right) - cover->box.left - 1;
    if (first <= last) {
        gfx_cover_touch(cover, first, last);
        gfx_set_bits(gfx_cover_row(cover, y), (unsigned)first, (unsigned)last);
    }
}

gfx_span_t gfx_cover_edge(const gfx_cover_t *cover, gfx_edge_t *edge, gfx_point_t a, gfx_point_t b)
{
    const gfx_span_t rows = {gfx_max(gfx_min(a.y, b.y), cover->box.top),
                             gfx_min(gfx_max(a.y, b.y) + 1, cover->box.bottom)};
    if (rows.left < rows.right) {
        gfx_edge_start(edge, &a, &b, 0, rows.left);
    }
    return rows;
}

/* Paints the runs of set bits in a row whose first bit is the buffer's pixel x, y. */
GFX_NOINLINE static void paint_runs(gfx_target_t *target, const uint8_t *bits, size_t size,
                                    int32_t x, int y)
{
    int32_t start = 0;
    uint8_t inside = 0; /* All ones within a run. */
    for (size_t i = 0; i < size; i++) {
        if (bits[i] == inside) {
            continue;
        }
        int32_t at = x + (int32_t)i * 8;
        for (unsigned edges = bits[i] ^ (bits[i] >> 1 | (inside & 0x80U)); edges != 0;
             edges = (edges << 1) & 0xFF, at++) {
            if (edges & 0x80) {
                if (inside) {
                    gfx_target_span(target, y, start, at);
                }
                start = at;
                inside = (uint8_t)~inside;
            }
        }
    }
    if (inside) {
        gfx_target_span(target, y, start, x + (int32_t)size * 8);
    }
}

/* The part of the points' box, grown by `margin`, that the clip leaves; from the origin. */
static gfx_box_t visible_box(const gfx_canvas_t *canvas, const gfx_path_t *path, int32_t margin)
{
    gfx_box_t box = {INT16_MAX, INT16_MAX, INT16_MIN, INT16_MIN};
    for (size_t i = 0; i < path->count; i++) {
        const gfx_point_t point = path->points[i];
        box = (gfx_box_t){gfx_min(box.left, point.x), gfx_min(box.top, point.y),
                          gfx_max(box.right, point.x), gfx_max(box.bottom, point.y)};
    }
    return (gfx_box_t){gfx_max(box.left - margin, canvas->clip_left - canvas->origin_x),
                       gfx_max(box.top - margin, canvas->clip_top - canvas->origin_y),
                       gfx_min(box.right + margin + 1, canvas->clip_right - canvas->origin_x),
                       gfx_min(box.bottom + margin + 1, canvas->clip_bottom - canvas->origin_y)};
}

void gfx_path_paint(gfx_target_t *target, const gfx_path_t *path, int32_t margin,
                    void (*gather)(const gfx_path_t *path, gfx_cover_t *cover))
{
    const gfx_canvas_t *const canvas = target->canvas;
    const gfx_box_t visible = visible_box(canvas, path, margin);
    gfx_cover_t cover;
    for (int32_t left = visible.left; left < visible.right; left += GFX_COVER_WIDTH) {
        const int32_t right = gfx_min(left + GFX_COVER_WIDTH, visible.right);
        cover.stride = (size_t)(right - left + 7) / 8;
        const int32_t rows = (int32_t)(GFX_COVER_BYTES / cover.stride);
        for (int32_t top = visible.top; top < visible.bottom; top += rows) {
            cover.box = (gfx_box_t){left, top, right, gfx_min(top + rows, visible.bottom)};
            memset(cover.bits, 0, sizeof cover.bits);
            cover.first = GFX_COVER_WIDTH;
            cover.last = -1;
            gather(path, &cover);
            const int32_t skipped = cover.first >> 3;
            for (int32_t y = top; y < cover.box.bottom && cover.last >= 0; y++) {
                paint_runs(target, gfx_cover_row(&cover, y) + skipped,
                           (size_t)(cover.last >> 3) - (size_t)skipped + 1,
                           canvas->origin_x + left + 8 * skipped, (int)(canvas->origin_y + y));
            }
        }
    }
}
