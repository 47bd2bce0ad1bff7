/* Thin polylines, and polygons. */
#include "path.h"

static void gather_outline(const gfx_path_t *path, gfx_cover_t *cover)
{
    const size_t lines = gfx_path_lines(path);
    for (size_t i = 0; i < lines; i++) {
        const gfx_point_t a = path->points[i];
        const gfx_point_t b = gfx_path_next(path, i);
        if (gfx_cover_is_near(cover, a, b, 0)) {
            gfx_edge_t edge;
            const gfx_span_t rows = gfx_cover_edge(cover, &edge, a, b);
            for (int32_t y = rows.left; y < rows.right; y++) {
                gfx_cover_add(cover, y, gfx_edge_next(&edge));
            }
        }
    }
}

/*
 * Every edge flips the pixels to its right, in each of its rows but the lowest. It crosses the row
 * somewhere in its own run, and the outline is added afterwards, so the run's start will do.
 */
static void gather_area(const gfx_path_t *path, gfx_cover_t *cover)
{
    const int32_t last = cover->box.right - cover->box.left - 1;
    gfx_cover_touch(cover, 0, last);
    for (size_t i = 0; i < path->count; i++) {
        const gfx_point_t a = path->points[i];
        const gfx_point_t b = gfx_path_next(path, i);
        gfx_edge_t edge;
        const gfx_span_t rows = gfx_cover_edge(cover, &edge, a, b);
        const int32_t end = gfx_min(rows.right, gfx_max(a.y, b.y));
        for (int32_t y = rows.left; y < end; y++) {
            const int32_t first = gfx_max(gfx_edge_next(&edge).left - cover->box.left, 0);
            if (first <= last) {
                gfx_cover_row(cover, y)[first >> 3] ^= (uint8_t)(0x80U >> (first & 7));
            }
        }
    }
    /* So far only the first pixel of each flip is flipped. */
    for (int32_t y = cover->box.top; y < cover->box.bottom; y++) {
        uint8_t *const row = gfx_cover_row(cover, y);
        unsigned pixels = 0;
        for (size_t i = 0; i < cover->stride; i++) {
            pixels = row[i] ^ ((pixels & 1) << 7);
            pixels ^= pixels >> 1;
            pixels ^= pixels >> 2;
            pixels ^= pixels >> 4;
            row[i] = (uint8_t)pixels;
        }
        row[last >> 3] &= (uint8_t)(0xFF80U >> (last & 7));
    }
    gather_outline(path, cover);
}

static void draw_outline(gfx_canvas_t *canvas, const gfx_path_t *path, gfx_ink_t ink)
{
    if (ink >= GFX_INVERT) {
        gfx_target_t target;
        gfx_path_paint(gfx_target_stroke(&target, canvas, ink), path, 0, gather_outline);
        return;
    }
    /* Any other ink gives the same result where lines overlap, so they can go one by one. */
    for (size_t i = 0; i < gfx_path_lines(path); i++) {
        const gfx_point_t b = gfx_path_next(path, i);
        gfx_draw_line(canvas, path->points[i].x, path->points[i].y, b.x, b.y, ink);
    }
}

void gfx_draw_polyline(gfx_canvas_t *canvas, const gfx_point_t *points, size_t count, gfx_ink_t ink)
{
    draw_outline(canvas, &(gfx_path_t){points, count, false, NULL}, ink);
}

void gfx_draw_polygon(gfx_canvas_t *canvas, const gfx_point_t *points, size_t count, gfx_ink_t ink)
{
    draw_outline(canvas, &(gfx_path_t){points, count, true, NULL}, ink);
}

static void fill_area(gfx_target_t *target, const gfx_point_t *points, size_t count)
{
    if (count >= 3 && gfx_is_monotone(points, count)) {
        gfx_fill_monotone(target, points, count);
    } else {
        gfx_path_paint(target, &(gfx_path_t){points, count, true, NULL}, 0, gather_area);
    }
}

void gfx_fill_polygon(gfx_canvas_t *canvas, const gfx_point_t *points, size_t count, gfx_ink_t ink)
{
    gfx_target_t target;
    fill_area(gfx_target_ink(&target, canvas, ink), points, count);
}

void gfx_paint_polygon(gfx_canvas_t *canvas, const gfx_point_t *points, size_t count,
                       const gfx_brush_t *brush)
{
    gfx_target_t target;
    fill_area(gfx_target_brush(&target, canvas, brush), points, count);
}

void gfx_draw_triangle(gfx_canvas_t *canvas, gfx_coord_t x0, gfx_coord_t y0, gfx_coord_t x1,
                       gfx_coord_t y1, gfx_coord_t x2, gfx_coord_t y2, gfx_ink_t ink)
{
    const gfx_point_t corners[3] = {{x0, y0}, {x1, y1}, {x2, y2}};
    gfx_draw_polygon(canvas, corners, 3, ink);
}

void gfx_fill_triangle(gfx_canvas_t *canvas, gfx_coord_t x0, gfx_coord_t y0, gfx_coord_t x1,
                       gfx_coord_t y1, gfx_coord_t x2, gfx_coord_t y2, gfx_ink_t ink)
{
    const gfx_point_t corners[3] = {{x0, y0}, {x1, y1}, {x2, y2}};
    gfx_target_t target;
    gfx_fill_monotone(gfx_target_ink(&target, canvas, ink), corners, 3);
}
