/* Inks as operations on bytes, and runs of pixels as bytes with masks, the same at both depths. */
#ifndef GFX_INK_H
#define GFX_INK_H

#include "../canvas/raster.h"

/*
 * A raster operation: of the bits to be drawn, those in `clear` are cleared and then those in
 * `flip` are flipped. A level clears all and flips its own bits; GFX_INVERT only flips all.
 */
typedef struct {
    uint8_t clear, flip;
} gfx_rop_t;

/* The operation of an ink that makes no pattern. */
static GFX_INLINE gfx_rop_t gfx_rop(gfx_ink_t ink)
{
    return ink >= GFX_INVERT ? (gfx_rop_t){0, 0xFF} : (gfx_rop_t){0xFF, (uint8_t)(ink * 0x11)};
}

static GFX_INLINE void gfx_rop_apply(uint8_t *byte, unsigned mask, gfx_rop_t rop)
{
    *byte = (uint8_t)(*byte ^ (((*byte & rop.clear) ^ rop.flip) & mask));
}

/* Whether filling with `ink` makes a pattern, which repeats every four rows. */
static GFX_INLINE bool gfx_ink_is_patterned(const gfx_canvas_t *canvas, gfx_ink_t ink)
{
    return ink < GFX_BLACK && ink > GFX_WHITE && canvas->depth == 1;
}

/* Any byte of the buffer's row `y` when a 1-bpp canvas is filled with `level`, which is below 15.
 */
uint8_t gfx_level_pattern(const gfx_canvas_t *canvas, gfx_ink_t level, int y);

/* The operation that fills the buffer's row `y` with any ink. */
static inline gfx_rop_t gfx_rop_for_row(const gfx_canvas_t *canvas, gfx_ink_t ink, int y)
{
    gfx_rop_t rop = gfx_rop(ink);
    if (gfx_ink_is_patterned(canvas, ink)) {
        rop.flip = gfx_level_pattern(canvas, ink, y);
    }
    return rop;
}

/* The operation that strokes a byte's first pixel with `ink`, and leaves the others alone. */
static GFX_INLINE gfx_rop_t gfx_pixel_rop(unsigned depth, gfx_ink_t ink)
{
    const uint8_t first = depth == 1 ? 0x80 : 0xF0;
    return ink >= GFX_INVERT ? (gfx_rop_t){0, first}
                             : (gfx_rop_t){first, (uint8_t)(ink << 4 & first)};
}

/* The byte of a row that holds pixel `x`. With a 16-bit int, x * depth could overflow. */
static GFX_INLINE size_t gfx_pixel_byte(unsigned x, unsigned depth)
{
    return sizeof x > 2 ? x * depth >> 3 : depth == 1 ? x >> 3 : x >> 1;
}

/* How many bits of that byte come before the pixel. */
static GFX_INLINE unsigned gfx_pixel_place(unsigned x, unsigned depth)
{
    return x * depth & 7;
}

/* The bytes of a row that hold the pixels from `left` up to `right`, at least one. */
typedef struct {
    size_t first, more;  /* The first byte, and how many follow it. */
    unsigned head, tail; /* The masks of the first byte and of the last, in the low eight bits. */
} gfx_extent_t;

static GFX_INLINE gfx_extent_t gfx_extent(int left, int right, unsigned depth)
{
    const size_t first = gfx_pixel_byte((unsigned)left, depth);
    const unsigned last_bit = (unsigned)right * depth - 1;
    const size_t last =
        sizeof last_bit > 2 ? last_bit >> 3 : gfx_pixel_byte((unsigned)right - 1, depth);
    return (gfx_extent_t){first, last - first, 0xFFU >> gfx_pixel_place((unsigned)left, depth),
                          0xFF80U >> (last_bit & 7)};
}

/* From so many bytes on, memset() and gfx_invert_bytes() repay their set-up. */
enum {
    GFX_LONG_SET = 28,
    GFX_LONG_INVERT = 12,
};

void gfx_invert_bytes(uint8_t *bytes, size_t count);

#endif
