/* The compositor for 1-bit sources that are drawn in one ink. */
#include "compose.h"

#include "../draw/ink.h"

/*
 * A column is the pixels under `mask` in one byte of each row of the source. Multiplied by
 * `factor`, they lie over two bytes of the canvas: small processors do that sooner than they shift.
 */
typedef struct {
    uint_fast8_t mask;
    unsigned factor;
    size_t stride; /* The canvas's. */
    uintptr_t end; /* Where the row after the last would be. */
} column_t;

typedef void kernel_t(const gfx_block_t *block, const uint8_t *from, uint8_t *to,
                      const column_t *column);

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
    do {
        set_row(&source, from, to, column, overlap);
        from += source.stride;
        to += column.stride;
    } while ((uintptr_t)to != column.end);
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
    do {
        unsigned bits = (gfx_source_byte(&block->source, from) & column->mask) * column->factor
                        << (GFX_UNSIGNED_BITS - 16);
        uint8_t *to = row;
        do {
            *to++ |= (uint8_t)gfx_pair_cover(bits);
            bits <<= 2;
        } while (bits);
        from += block->source.stride;
        row += column->stride;
    } while ((uintptr_t)row != column->end);
}

/* Draws pixels from the top of a word down, and touches no byte past the last that is set. */
static GFX_INLINE void ink_row(uint8_t *to, unsigned bits, gfx_rop_t rop, uint_fast8_t per_byte)
{
    if (GFX_BYTEWISE && per_byte == 8) { /* Unrolled, since a shift takes a loop there. */
        gfx_rop_apply(to, bits >> (GFX_UNSIGNED_BITS - 8), rop);
        if ((uint8_t)(bits >> (GFX_UNSIGNED_BITS - 16))) {
            gfx_rop_apply(to + 1, bits >> (GFX_UNSIGNED_BITS - 16), rop);
        }
        return;
    }
    for (; bits; bits <<= per_byte) {
        const unsigned cover =
            per_byte == 2 ? gfx_pair_cover(bits) : bits >> (GFX_UNSIGNED_BITS - 8);
        gfx_rop_apply(to++, cover, rop);
    }
}

/* Any ink, skew and depth. */
GFX_NOINLINE static void ink_column(const gfx_block_t *block, const uint8_t *from, uint8_t *row,
                                    const column_t *column)
{
    const gfx_source_t *const source = &block->source;
    const gfx_rop_t rop = gfx_rop(block->ink);
    const uint_fast8_t per_byte = block->canvas->depth == 1 ? 8 : 2;
    uint_fast8_t bit = 0;
    do {
        unsigned bits = gfx_source_byte(source, from);
        if (source->skew) {
            bits = (bits * 256 + gfx_source_byte(source, from + 1)) << bit >> 8;
            bit = (uint_fast8_t)(bit + source->skew);
            from += bit >> 3;
            bit &= 7;
        }
        ink_row(row, (bits & column->mask) * column->factor << (GFX_UNSIGNED_BITS - 16), rop,
                per_byte);
        from += source->stride;
        row += column->stride;
    } while ((uintptr_t)row != column->end);
}

GFX_COMPACT void gfx_compose_stencil(const gfx_block_t *block)
{
    const uint8_t *from = block->source.bits;
    unsigned x = block->x;
    uint_fast8_t bit = block->source.bit;
    int rest = (int)(block->width + bit);
    do {
        const gfx_canvas_t *const canvas = block->canvas;
        const uint_fast8_t depth = canvas->depth;
        uint8_t *const to = gfx_raster_row(canvas, block->y) + gfx_pixel_byte(x, depth);
        const uint_fast8_t place = (uint_fast8_t)(x & (depth == 1 ? 7 : 1));
        column_t column = {(uint_fast8_t)(0xFFU >> bit), 0x100U << bit >> place, canvas->stride,
                           (uintptr_t)to + (size_t)canvas->stride * block->height};
        const uint8_t *const first = from++;
        rest -= 8;
        x += 8U - bit;
        kernel_t *draw = ink_column;
        if (!GFX_BYTEWISE && block->ink == GFX_BLACK && !block->source.skew) {
            if (depth == 1) {
                draw = set_column;
                if (rest > 0 && bit == 0 && (place == 0 || (int)place + rest > 8)) {
                    draw = set_pair;
                    from++;
                    rest -= 8;
                    x += 8;
                }
            } else {
                draw = set_levels;
            }
        }
        if (rest < 0) {
            column.mask &= (uint_fast8_t)(0xFFU << -rest);
        }
        draw(block, first, to, &column);
        bit = 0;
    } while (rest > 0);
}
