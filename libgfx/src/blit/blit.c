/* Plain copies, which go straight from the bitmap to the canvas. */
#include "copy.h"

void gfx_blit(gfx_canvas_t *canvas, const gfx_bitmap_t *bitmap, gfx_coord_t x, gfx_coord_t y)
{
    gfx_source_t source;
    if (!gfx_source_from(&source, bitmap)) {
        return;
    }
    if (!GFX_BYTEWISE && source.depth != canvas->depth) {
        gfx_blit_with(canvas, bitmap, x, y, NULL);
        return;
    }
    const gfx_box_t whole = gfx_raster_box(canvas, x, y, bitmap->width, bitmap->height);
    gfx_box_t box = whole;
    if (gfx_raster_clip(canvas, &box)) {
        gfx_blit_box(canvas, &box, &source, (unsigned)(box.left - whole.left),
                     (unsigned)(box.top - whole.top));
    }
}
