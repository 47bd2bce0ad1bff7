#include "copy.h"

void gfx_blit_box(const gfx_canvas_t *canvas, const gfx_box_t *box, gfx_source_t *source,
                  unsigned x, unsigned y)
{
    gfx_source_skip(source, x, y);
    if (GFX_BYTEWISE && source->depth != canvas->depth) {
        gfx_blit_other_depth(canvas, box, source);
    } else {
        gfx_bit_block_t bits = gfx_box_bits(canvas, box, source);
        gfx_bits_transfer(&bits, false, gfx_source_in_flash(source));
    }
    gfx_raster_mark(canvas, box);
}
