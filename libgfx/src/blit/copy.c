#include "copy.h"

void gfx_blit_box(const gfx_canvas_t *canvas, const gfx_box_t *box, const gfx_bitmap_t *bitmap,
                  int32_t x, int32_t y)
{
    gfx_source_t from = {.bits = bitmap->bits,
                         .stride = (ptrdiff_t)gfx_bitmap_stride(bitmap),
                         .depth = bitmap->depth};
    gfx_source_skip(&from, (unsigned)x, (unsigned)y);
    gfx_bit_block_t bits = gfx_box_bits(canvas, box, &from);
    gfx_bits_move(&bits);
    gfx_raster_mark(canvas, box);
}
