#include "gfx/draw.h"

#include "ink.h"

void gfx_draw_pixel(gfx_canvas_t *canvas, gfx_coord_t x, gfx_coord_t y, gfx_ink_t ink)
{
    const int32_t column = canvas->origin_x + x;
    const int32_t row = canvas->origin_y + y;
    if (row < (uint16_t)canvas->clip_top || row >= (uint16_t)canvas->clip_bottom ||
        column < (uint16_t)canvas->clip_left || column >= (uint16_t)canvas->clip_right) {
        return;
    }
    gfx_raster_mark_pixel(canvas, (unsigned)column, (unsigned)row);
    const unsigned depth = canvas->depth;
    uint8_t *const byte = gfx_raster_row(canvas, row) + gfx_pixel_byte((unsigned)column, depth);
    const unsigned place = gfx_pixel_place((unsigned)column, depth);
    const gfx_rop_t rop = gfx_pixel_rop(depth, ink);
    *byte = (uint8_t)((*byte & ~(rop.clear >> place)) ^ (rop.flip >> place));
}
