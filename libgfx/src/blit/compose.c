#include "compose.h"

/*
 * A column is the dots under `mask` in one byte of each row of the source. Multiplied by `factor`,
 * they lie over two bytes of the canvas: small processors do that sooner than they shift.
 */
typedef struct {
    uint_fast8_t mask;
    unsigned factor;
} column_t;

static GFX_INLINE void set_rows(const gfx_block_t *block, const uint8_t *from, uint8_t *to,
                                column_t column, bool straddles)
{
    const gfx_source_t source = block->source;
    const size_t stride = block->canvas->stride;
    const uintptr_t end = (uintptr_t)to + stride * block->height;
    do {
        const unsigned dots =
            (uint_fast8_t)(gfx_source_byte(&source, from) & column.mask) * column.factor;
        if (straddles) {
            to[1] |= (uint8_t)dots;
        }
        to[0] |= (uint8_t)(dots >> 8);
        from += source.stride;
        to += stride;
    } while ((uintptr_t)to != end);
}

/* Most text: whole bytes that drive dots on 1 bpp. */
GFX_NOINLINE static void set_column(const gfx_block_t *block, const uint8_t *from, uint8_t *to,
                                    const column_t *column)
{
    if ((column->mask * column->factor & 0xFF) != 0) {
        set_rows(block, from, to, *column, true);
    } else {
        set_rows(block, from, to, *column, false);
    }
}

/* Touches no byte past a row's last set dot. */
GFX_NOINLINE static void ink_column(const gfx_block_t *block, const uint8_t *from, uint8_t *row,
                                    const column_t *column)
{
    const gfx_source_t *const source = &block->source;
    const unsigned clear = block->ink < GFX_INVERT ? UINT_MAX : 0;
    const unsigned flip = block->ink < GFX_INVERT ? block->ink * 0x1111U : UINT_MAX;
    unsigned bit = 0;
    for (unsigned rows = block->height; rows; rows--) {
        unsigned dots = gfx_source_byte(source, from);
        if (source->skew) {
            dots = (dots * 256 + gfx_source_byte(source, from + 1)) << bit >> 8;
            bit += source->skew;
            from += bit >> 3;
            bit &= 7;
        }
        dots = (dots & column->mask) * column->factor;
        if (block->canvas->depth == 4) {
            uint8_t *to = row;
            for (dots <<= GFX_UNSIGNED_BITS - 16; dots; dots <<= 2, to++) {
                *to ^= (uint8_t)(((*to & clear) ^ flip) & gfx_pair_cover(dots));
            }
        } else {
            const unsigned cleared = dots & clear;
            const unsigned flipped = dots & flip;
            if ((uint8_t)dots) {
                row[1] = (uint8_t)((row[1] & ~cleared) ^ flipped);
            }
            row[0] = (uint8_t)((row[0] & ~(cleared >> 8)) ^ flipped >> 8);
        }
        from += source->stride;
        row += block->canvas->stride;
    }
}

void gfx_compose_stencil(const gfx_block_t *block)
{
    const uint8_t *from = block->source.bits;
    unsigned bit = block->source.bit;
    unsigned x = block->x;
    do {
        const gfx_canvas_t *const canvas = block->canvas;
        uint8_t *const row = canvas->bits + (size_t)block->y * canvas->stride;
        const unsigned rest = block->x + block->width - x;
        column_t column;
        column.mask = (uint_fast8_t)((rest < 8 ? 0xFFU >> rest ^ 0xFF : 0xFF) >> bit);
        column.factor = 0x100U << bit;
        if (canvas->depth == 4) {
            column.factor >>= x & 1;
            ink_column(block, from, row + (x >> 1), &column);
        } else {
            column.factor >>= x & 7;
            (block->ink == GFX_BLACK && !block->source.skew ? set_column : ink_column)(
                block, from, row + (x >> 3), &column);
        }
        x += 8 - bit;
        bit = 0;
        from++;
    } while (x < block->x + block->width);
}
