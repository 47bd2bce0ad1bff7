#include "copy.h"

void gfx_scroll(gfx_canvas_t *canvas, gfx_coord_t x, gfx_coord_t y, gfx_coord_t width,
                gfx_coord_t height, gfx_coord_t dx, gfx_coord_t dy, gfx_ink_t ink)
{
    gfx_box_t box = gfx_raster_box(canvas, x, y, width, height);
    if ((dx == 0 && dy == 0) || !gfx_raster_clip(canvas, &box)) {
        return;
    }
    const gfx_box_t moved = {box.left + gfx_max(dx, 0), box.top + gfx_max(dy, 0),
                             box.right + gfx_min(dx, 0), box.bottom + gfx_min(dy, 0)};
    if (moved.left >= moved.right || moved.top >= moved.bottom) {
        gfx_raster_fill(canvas, &box, ink);
        return;
    }
    gfx_source_t own = {
        .bits = canvas->bits, .stride = (ptrdiff_t)canvas->stride, .depth = canvas->depth};
    gfx_blit_box(canvas, &moved, &own, (unsigned)(moved.left - dx), (unsigned)(moved.top - dy));
    gfx_raster_fill(canvas, &(gfx_box_t){box.left, box.top, box.right, moved.top}, ink);
    gfx_raster_fill(canvas, &(gfx_box_t){box.left, moved.top, moved.left, moved.bottom}, ink);
    gfx_raster_fill(canvas, &(gfx_box_t){moved.right, moved.top, box.right, moved.bottom}, ink);
    gfx_raster_fill(canvas, &(gfx_box_t){box.left, moved.bottom, box.right, box.bottom}, ink);
}
