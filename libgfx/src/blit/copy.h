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
    const unsigned left = (unsigned)box->left;
    const uint32_t width = (unsigned)box->right - left;
    const bool is_gray = canvas->depth == 4;
    return (gfx_bit_block_t){
        .to = gfx_raster_row(canvas, box->top) + (is_gray ? left >> 1 : left >> 3),
        .from = from->bits,
        .to_stride = (ptrdiff_t)canvas->stride,
        .from_stride = from->stride,
        .to_bit = (is_gray ? left << 2 : left) & 7,
        .from_bit = from->bit,
        .length = is_gray ? width << 2 : width,
        .rows = (size_t)(box->bottom - box->top),
    };
}

/* Copies and marks `box` of the buffer from x, y in `source`. Unless GFX_BYTEWISE, depths match. */
void gfx_blit_box(const gfx_canvas_t *canvas, const gfx_box_t *box, gfx_source_t *source,
                  unsigned x, unsigned y);

/* Copies `box` from the start of a source of the other depth, a pixel at a time. */
void gfx_blit_other_depth(const gfx_canvas_t *canvas, const gfx_box_t *box,
                          const gfx_source_t *source);

#endif
