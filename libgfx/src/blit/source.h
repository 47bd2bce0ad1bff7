/* The pixels of a bitmap or a glyph, as the compositor reads them. */
#ifndef GFX_SOURCE_H
#define GFX_SOURCE_H

#include "gfx/flash.h"

#include "../canvas/raster.h"
#include "../internal/mirror.h"

enum {
    GFX_GLYPH_SLACK = 4,   /* In a font's blob, the checksum makes the room. */
    GFX_LARGEST_READ = 64, /* Of a read callback. */
};

/*
 * The first pixel is `bit` bits into `bits`. Each row starts `stride` bytes and `skew` bits after
 * the one above. Only glyphs have a skew, and GFX_GLYPH_SLACK bytes after a glyph may be read.
 */
typedef struct {
    const uint8_t *bits;
    ptrdiff_t stride;
    uint8_t bit, skew;
    uint8_t depth;
    bool in_flash;
} gfx_source_t;

/* Makes `source` all of `bitmap`, if that is valid. */
bool gfx_source_from(gfx_source_t *source, const gfx_bitmap_t *bitmap);

/* Makes `source` the rows in a buffer: eight pixels each. */
static GFX_INLINE void gfx_source_staged(gfx_source_t *source, const uint8_t *stage, uint8_t depth)
{
    source->bits = stage;
    source->stride = (ptrdiff_t)depth;
    source->bit = source->skew = 0;
    source->depth = depth;
    source->in_flash = false;
}

static GFX_INLINE bool gfx_source_in_flash(const gfx_source_t *source)
{
    return GFX_SEPARATE_FLASH && source->in_flash;
}

static GFX_INLINE uint8_t gfx_source_byte(const gfx_source_t *source, const uint8_t *at)
{
    return gfx_source_in_flash(source) ? gfx_flash_byte(at) : *at;
}

/* Makes pixel x, y the first, except that it returns the bytes to add to `bits`. */
static GFX_INLINE ptrdiff_t gfx_source_seek(gfx_source_t *source, unsigned x, unsigned y)
{
    const unsigned bit = source->bit + y * source->skew + (x & 7) * source->depth;
    source->bit = bit & 7;
    return (ptrdiff_t)y * source->stride + (ptrdiff_t)((x >> 3) * source->depth + (bit >> 3));
}

static GFX_INLINE void gfx_source_skip(gfx_source_t *source, unsigned x, unsigned y)
{
    source->bits += gfx_source_seek(source, x, y);
}

/* A bit for each level of a word: set where adding its nibble of `lifts` carries. */
uint8_t gfx_levels_to_bits(uint32_t levels, uint32_t lifts);

/* The lifts that set the pixels of this level and up. */
#define GFX_LIFTS_FROM(level) ((16 - (level)) * UINT32_C(0x11111111))

/* Moves the first `count` pixels, at most 8, of some rows to `stage`. */
void gfx_source_unpack(gfx_source_t *source, unsigned count, unsigned rows, uint8_t *stage);

#endif
