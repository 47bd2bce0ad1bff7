/* The compositor for 1-bit sources that are drawn in one ink. */
#include "compose.h"

enum {
    /* Whether the loop that sets pixels can hold two columns in a register. */
    TAKES_PAIRS = UINT_MAX > 0xFFFF,
};

/*
 * A column is the pixels under `mask` in one byte of each row of the source. Multiplied by
 * `factor`, they lie over two bytes of the canvas: small processors do that sooner than they shift.
 */
typedef struct {
    uint_fast8_t mask;
    unsigned factor;
} column_t;

static GFX_INLINE void set_rows(const gfx_block_t *block, const uint8_t *from, uint8_t *to,
                                column_t column, unsigned bytes, bool straddles)
{
    const gfx_source_t source = block->source;
    const size_t stride = block->canvas->stride;
    const uintptr_t end = (uintptr_t)to + stride * block->height;
    do {
        unsigned bits = (uint_fast8_t)(gfx_source_byte(&source, from + bytes - 1) & column.mask);
        if (bytes == 2) {
            bits |= (unsigned)gfx_source_byte(&source, from) << 8;
        }
        bits *= column.factor;
        if (straddles) {
            to[bytes] |= (uint8_t)bits;
        }
        bits >>= 8;
        if (bytes == 2) {
            to[1] |= (uint8_t)bits;
            bits >>= 8;
        }
        to[0] |= (uint8_t)bits;
        from += source.stride;
        to += stride;
    } while ((uintptr_t)to != end);
}

static GFX_INLINE void set_columns(const gfx_block_t *block, const uint8_t *from, uint8_t *to,
                                   column_t column, unsigned bytes)
{
    if ((column.mask * column.factor & 0xFF) != 0) {
        set_rows(block, from, to, column, bytes, true);
    } else {
        set_rows(block, from, to, column, bytes, false);
    }
}

/* Most text: rows that start on a byte, and turn pixels on at 1 bpp. */
GFX_NOINLINE static void set_column(const gfx_block_t *block, const uint8_t *from, uint8_t *to,
                                    const column_t *column)
{
    set_columns(block, from, to, *column, 1);
}

/* A whole column and then `column`. */
GFX_NOINLINE static void set_pair(const gfx_block_t *block, const uint8_t *from, uint8_t *to,
                                  const column_t *column)
{
    set_columns(block, from, to, *column, 2);
}

/* Touches no byte past a row's last set pixel. */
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

void gfx_compose_stencil(const gfx_block_t *block)
{
    const gfx_canvas_t *const canvas = block->canvas;
    const uint8_t *from = block->source.bits;
    uint8_t *to = canvas->bits + (size_t)block->y * canvas->stride;
    uint_fast8_t bit = block->source.bit;
    unsigned x = block->x;
    int rest = (int)(block->width + bit);
    do {
        column_t column;
        column.mask =
            (uint_fast8_t)((rest < 8 ? (uint8_t)(0xFF00U >> rest) : 0xFF) & (0xFFU >> bit));
        column.factor = 0x100U << bit;
        if (canvas->depth == 4) {
            column.factor >>= x & 1;
            ink_column(block, from, to + (x >> 1), &column);
        } else {
            column.factor >>= x & 7;
            if (block->ink != GFX_BLACK || block->source.skew) {
                ink_column(block, from, to + (x >> 3), &column);
            } else if (TAKES_PAIRS && rest > 8 && bit == 0) {
                rest -= 8;
                column.mask = rest < 8 ? (uint8_t)(0xFF00U >> rest) : 0xFF;
                set_pair(block, from++, to + (x >> 3), &column);
                x += 8;
            } else {
                set_column(block, from, to + (x >> 3), &column);
            }
        }
        x += 8U - bit;
        bit = 0;
        from++;
        rest -= 8;
    } while (rest > 0);
}
