/*
 * The compositor: puts a block of a glyph or a bitmap on a canvas of either depth. It goes down
 * columns of eight pixels, which leaves next to nothing to set up for each row.
 */
#ifndef GFX_COMPOSE_H
#define GFX_COMPOSE_H

#include <limits.h>

#include "source.h"

/* Pixels and where they go. The place is not empty, lies within the clip, and is marked elsewhere.
 */
typedef struct {
    gfx_source_t source;
    const gfx_canvas_t *canvas;
    uint16_t x, y, width, height;
    uint8_t ink; /* As gfx_raster_stroke_ink() gives it. */
    /* For a font's methods: what the clip has cut off a glyph's start. */
    uint8_t hidden_x, hidden_y;
} gfx_block_t;

typedef void gfx_painter_t(const gfx_block_t *block);

/* Draws the set pixels of a 1-bit source, at most 255 high, in the ink. */
void gfx_compose_stencil(const gfx_block_t *block);

/* Gives each pixel as much of the ink as its level in a 4-bit source; on 1 bpp, all or none. It
 * reads up to GFX_GLYPH_SLACK bytes past the source, even a staged one. */
void gfx_compose_blend(const gfx_block_t *block);

/*
 * Copies a staged column of the canvas's depth, inverted if the ink is GFX_INVERT. `cover` has a
 * byte for each row, whose set bits from the top down choose the pixels to copy.
 */
void gfx_compose_copy(const gfx_block_t *block, const uint8_t *cover);

/* The byte of the canvas that holds the block's first pixel. */
static GFX_INLINE uint8_t *gfx_block_corner(const gfx_block_t *block)
{
    const gfx_canvas_t *const canvas = block->canvas;
    return canvas->bits + (size_t)block->y * canvas->stride +
           (block->x >> (canvas->depth == 4 ? 1 : 3));
}

enum {
    GFX_UNSIGNED_BITS = CHAR_BIT * sizeof(unsigned),
};

/* All ones in each half of a byte whose pixel is set, of the top two in `pixels`. */
static GFX_INLINE unsigned gfx_pair_cover(unsigned pixels)
{
    static const uint8_t covers[] GFX_FLASH = {0x00, 0x0F, 0xF0, 0xFF};
    return gfx_flash_byte(covers + (pixels >> (GFX_UNSIGNED_BITS - 2)));
}

#endif
