/* Copies of pixels that need no conversion. */
#ifndef GFX_COPY_H
#define GFX_COPY_H

#include "gfx/blit.h"

#include "bits.h"
#include "source.h"

/* The strings of bits that take a source of the canvas's depth to `box` of the buffer. */
static inline gfx_bit_block_t gfx_box_bits(const gfx_canvas_t *canvas, const gfx_box_t *box,
                                           const gfx_source_t *from)
{
    return (gfx_bit_block_t){
        .to = gfx_raster_row(canvas, box->top),
        .from = from->bits,
        .to_stride = (ptrdiff_t)canvas->stride,
        .from_stride = from->stride,
        .to_bit = (uint32_t)box->left * canvas->depth,
        .from_bit = from->bit,
        .length = (uint32_t)(box->right - box->left) * canvas->depth,
        .rows = (size_t)(box->bottom - box->top),
    };
}

/* Copies `box` of the buffer from x, y in a bitmap of the canvas's depth, and marks it. */
void gfx_blit_box(const gfx_canvas_t *canvas, const gfx_box_t *box, const gfx_bitmap_t *bitmap,
                  int32_t x, int32_t y);

#endif
