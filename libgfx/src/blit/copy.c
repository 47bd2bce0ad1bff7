/* Copies a box of pixels that need no conversion. */
#include "source.h"

void gfx_blit_box(const gfx_canvas_t *canvas, const gfx_box_t *box, const gfx_bitmap_t *bitmap,
                  int32_t x, int32_t y)
{
    gfx_bit_block_t block = {
        .to = gfx_raster_row(canvas, box->top),
        .from = bitmap->bits + (size_t)y * gfx_bitmap_stride(bitmap),
        .to_stride = (ptrdiff_t)canvas->stride,
        .from_stride = (ptrdiff_t)gfx_bitmap_stride(bitmap),
        .to_bit = (uint32_t)box->left * canvas->depth,
        .from_bit = (uint32_t)x * canvas->depth,
        .length = (uint32_t)(box->right - box->left) * canvas->depth,
        .rows = (size_t)(box->bottom - box->top),
    };
    gfx_bits_move(&block);
    gfx_raster_mark(canvas, box);
}
