/* The compositor for 1-bit sources that are drawn in one ink. */
#include "compose.h"

/*
 * A column is the pixels under `mask` in one byte of each row of the source. Multiplied by
 * `factor`, they lie over two bytes of the canvas: small processors do that sooner than they shift.
 */
typedef struct {
    uint_fast8_t mask;
    unsigned factor;
} column_t;

/* How many bytes of a row of the source lie over how many of the canvas. */
typedef enum {
    ONE_OVER_ONE,
    ONE_OVER_TWO,
    TWO_OVER_TWO, /* Byte for byte. */
    TWO_OVER_THREE,
} overlap_t;

static GFX_INLINE void set_row(const gfx_source_t *source, const uint8_t *from, uint8_t *to,
                               column_t column, overlap_t overlap)
{
    const size_t last = overlap >= TWO_OVER_TWO;
    unsigned bits = (uint_fast8_t)(gfx_source_byte(source, from + last) & column.mask);
    if (overlap == TWO_OVER_TWO) {
        to[1] |= (uint8_t)bits;
        to[0] |= gfx_source_byte(source, from);
        return;
    }
    bits *= column.factor;
    if (overlap != ONE_OVER_ONE) {
        to[last + 1] |= (uint8_t)bits;
    }
    if (overlap == TWO_OVER_THREE) {
        bits = bits >> 8 | gfx_source_byte(source, from) * column.factor;
        to[1] |= (uint8_t)bits;
    }
    to[0] |= (uint8_t)(bits >> 8);
}

static GFX_INLINE void set_rows(const gfx_block_t *block, const uint8_t *from, uint8_t *to,
                                column_t column, overlap_t overlap)
{
    const gfx_source_t source = block->source;
    const size_t stride = block->canvas->stride;
    const uintptr_t end = (uintptr_t)to + stride * block->height;
    do {
        set_row(&source, from, to, column, overlap);
        from += source.stride;
        to += stride;
    } while ((uintptr_t)to != end);
}

/* Most text: rows that start on a byte, and turn pixels on at 1 bpp. */
GFX_NOINLINE static void set_column(const gfx_block_t *block, const uint8_t *from, uint8_t *to,
                                    const column_t *column)
{
    if ((column->mask * column->factor & 0xFF) != 0) {
        set_rows(block, from, to, *column, ONE_OVER_TWO);
    } else {
        set_rows(block, from, to, *column, ONE_OVER_ONE);
    }
}

/* Unrolled over a whole column and then `column`, if they lie byte for byte or reach into a third
 * byte. */
GFX_NOINLINE static void set_pair(const gfx_block_t *block, const uint8_t *from, uint8_t *to,
                                  const column_t *column)
{
    if (column->factor == 0x100) {
        set_rows(block, from, to, *column, TWO_OVER_TWO);
    } else {
        set_rows(block, from, to, *column, TWO_OVER_THREE);
    }
}

/* set_column() at 4 bpp. Like ink_column(), it touches no byte past a row's last set pixel. */
GFX_NOINLINE static void set_levels(const gfx_block_t *block, const uint8_t *from, uint8_t *row,
                                    const column_t *column)
{
    const uintptr_t end = (uintptr_t)row + (size_t)block->canvas->stride * block->height;
    do {
        unsigned bits = (gfx_source_byte(&block->source, from) & column->mask) * column->factor
                        << (GFX_UNSIGNED_BITS - 16);
        uint8_t *to = row;
        do {
            *to++ |= (uint8_t)gfx_pair_cover(bits);
            bits <<= 2;
        } while (bits);
        from += block->source.stride;
        row += block->canvas->stride;
    } while ((uintptr_t)row != end);
}

/* Any ink, skew and depth. */
GFX_NOINLINE static void ink_column(const gfx_block_t *block, const uint8_t *from, uint8_t *row,
                                    const column_t *column)
{
    const gfx_source_t *const source = &block->source;
    const uint_fast8_t clear = block->ink < GFX_INVERT ? 0xFF : 0;
    const uint_fast8_t flip = (uint_fast8_t)(block->ink < GFX_INVERT ? block->ink * 0x11 : 0xFF);
    uint_fast8_t bit = 0;
    for (uint_fast8_t rows = (uint_fast8_t)block->height; rows; rows--) {
        unsigned bits = gfx_source_byte(source, from);
        if (source->skew) {
            bits = (bits * 256 + gfx_source_byte(source, from + 1)) << bit >> 8;
            bit = (uint_fast8_t)(bit + source->skew);
            from += bit >> 3;
            bit &= 7;
        }
        bits = (bits & column->mask) * column->factor;
        if (block->canvas->depth == 4) {
            uint8_t *to = row;
            for (bits <<= GFX_UNSIGNED_BITS - 16; bits; bits <<= 2, to++) {
                *to ^= (uint8_t)(((*to & clear) ^ flip) & gfx_pair_cover(bits));
            }
        } else {
            if ((uint8_t)bits) {
                row[1] ^= (uint8_t)(((row[1] & clear) ^ flip) & bits);
            }
            row[0] ^= (uint8_t)(((row[0] & clear) ^ flip) & bits >> 8);
        }
        from += source->stride;
        row += block->canvas->stride;
    }
}

GFX_COMPACT void gfx_compose_stencil(const gfx_block_t *block)
{
    const bool is_plain = block->ink == GFX_BLACK && !block->source.skew;
    const uint8_t *from = block->source.bits;
    unsigned x = block->x;
    uint_fast8_t bit = block->source.bit;
    int rest = (int)(block->width + bit);
    do {
        const gfx_canvas_t *const canvas = block->canvas;
        uint8_t *to = canvas->bits + (size_t)block->y * canvas->stride;
        void (*draw)(const gfx_block_t *, const uint8_t *, uint8_t *, const column_t *) =
            set_column;
        unsigned bytes = 1;
        column_t column;
        if (canvas->depth == 4) {
            column.factor = 0x100U << bit >> (x & 1);
            to += x >> 1;
            draw = GFX_BYTEWISE ? ink_column : set_levels;
        } else {
            column.factor = 0x100U << bit >> (x & 7);
            to += x >> 3;
            if (!GFX_BYTEWISE && rest > 8 && is_plain && bit == 0 &&
                ((x & 7) == 0 || (x & 7) + (unsigned)rest > 16)) {
                draw = set_pair;
                bytes = 2;
            }
        }
        rest -= (int)(8 * bytes);
        column.mask = (uint_fast8_t)(0xFFU >> bit);
        if (rest < 0) {
            column.mask &= (uint_fast8_t)(0xFFU << -rest);
        }
        x += 8 * bytes - bit;
        from += bytes;
        (is_plain ? draw : ink_column)(block, from - bytes, to, &column);
        bit = 0;
    } while (rest > 0);
}
