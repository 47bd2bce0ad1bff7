/* The compositor for anti-aliased glyphs. */
#include "compose.h"

enum {
    BAND_ROWS = 16,
};

/* The level that `coverage` of the level `over` gives on the level `under`, to the nearest. */
#define BLEND(under, over, coverage)                                                               \
    (((over) * (coverage) + (under) * (15 - (coverage)) + 8) * 17 >> 8)

#define BLACK_4(u, c)                                                                              \
    BLEND(u, 15, c), BLEND((u) + 1, 15, c), BLEND((u) + 2, 15, c), BLEND((u) + 3, 15, c)
#define BLACK_16(c) BLACK_4(0, c), BLACK_4(4, c), BLACK_4(8, c), BLACK_4(12, c)
#define BLACK_64(c) BLACK_16(c), BLACK_16((c) + 1), BLACK_16((c) + 2), BLACK_16((c) + 3)

/* The same for full ink, by coverage and then by `under`. */
static const uint8_t blackened[] GFX_FLASH = {BLACK_64(0), BLACK_64(4), BLACK_64(8), BLACK_64(12)};

static GFX_WIDE_STEP void blacken_pair(uint8_t *to, unsigned coverage)
{
    const unsigned under = *to;
    const unsigned swapped = (under >> 4 ^ coverage) & 15;
    *to = (uint8_t)(gfx_flash_byte(blackened + (coverage ^ swapped)) * 16U +
                    gfx_flash_byte(blackened + (under ^ swapped << 4)));
}

static GFX_INLINE unsigned blend_pair(unsigned under, unsigned over, unsigned coverage)
{
    return BLEND(under >> 4, over >> 4, coverage >> 4) << 4 |
           BLEND(under & 15, over & 15, coverage & 15);
}

/* Eight levels of a glyph, from the top of a word down. `bit` counts from the source's start. */
static GFX_INLINE uint32_t load_levels(const gfx_source_t *source, int32_t bit)
{
    const uint8_t *const from = source->bits + (ptrdiff_t)(bit >> 3);
    uint32_t levels = gfx_source_byte(source, from);
    levels = levels * 256 + gfx_source_byte(source, from + 1);
    levels = levels * 256 + gfx_source_byte(source, from + 2);
    levels = levels * 256 + gfx_source_byte(source, from + 3);
    return (bit & 4) ? levels << 4 | gfx_source_byte(source, from + 4) >> 4 : levels;
}

/* Bits from one row of the source to the next. */
static GFX_INLINE int32_t pitch_of(const gfx_source_t *source)
{
    return (int32_t)source->stride * 8 + source->skew;
}

/* These take levels from the top of a word down, and stop after the last that is not 0. */
GFX_NOINLINE static uint8_t *blacken_row(uint8_t *to, uint32_t levels)
{
    /* Unrolled, since a loop would add a sixth. */
    blacken_pair(to, (unsigned)(levels >> 24));
    if (levels << 8) {
        blacken_pair(to + 1, (unsigned)(levels << 8 >> 24));
        if (levels << 16) {
            blacken_pair(to + 2, (unsigned)(levels << 16 >> 24));
            if (levels << 24) {
                blacken_pair(to + 3, (unsigned)(levels << 24 >> 24));
            }
        }
    }
    return to; /* Spares the caller a register. */
}

GFX_NOINLINE static void blend_row(uint8_t *to, uint32_t levels, unsigned ink)
{
    do {
        *to = (uint8_t)blend_pair(*to, ink < GFX_INVERT ? ink * 0x11 : *to ^ 0xFFU,
                                  (unsigned)(levels >> 24));
        to++;
        levels <<= 8;
    } while (levels);
}

static GFX_INLINE void blend_rows(const gfx_block_t *column, bool is_black)
{
    const gfx_source_t source = column->source;
    const uint32_t mask = UINT32_MAX << (32 - 4 * column->width);
    const unsigned shift = 4 * (column->x & 1U);
    const size_t stride = column->canvas->stride;
    uint8_t *row = column->canvas->bits + column->y * stride + column->x / 2;
    const uintptr_t end = (uintptr_t)row + stride * column->height;
    const int32_t pitch = pitch_of(&source);
    int32_t bit = source.bit;
    do {
        const uint32_t levels = (load_levels(&source, bit) & mask) >> shift;
        if (levels && is_black) {
            row = blacken_row(row, levels);
        } else if (levels) {
            blend_row(row, levels, column->ink);
        }
        bit += pitch;
        row += stride;
    } while ((uintptr_t)row != end);
}

GFX_NOINLINE static void blacken_column(const gfx_block_t *column)
{
    blend_rows(column, true);
}

GFX_NOINLINE static void blend_column(const gfx_block_t *column)
{
    blend_rows(column, false);
}

GFX_NOINLINE static void threshold_column(const gfx_block_t *column)
{
    uint8_t pixels[BAND_ROWS];
    gfx_block_t band = *column;
    gfx_source_staged(&band.source, pixels, 1);
    const gfx_source_t *const source = &column->source;
    for (unsigned row = 0; row < column->height; band.y += BAND_ROWS) {
        for (band.height = 0; band.height < BAND_ROWS && row < column->height;
             band.height++, row++) {
            const uint32_t levels =
                load_levels(source, source->bit + (int32_t)row * pitch_of(source));
            pixels[band.height] = gfx_levels_to_bits(levels, GFX_LIFTS_FROM(8));
        }
        gfx_compose_stencil(&band);
    }
}

static GFX_INLINE void paint_column(const gfx_block_t *column)
{
    if (column->canvas->depth == 1) {
        threshold_column(column);
    } else if (column->ink == GFX_BLACK) {
        blacken_column(column);
    } else {
        blend_column(column);
    }
}

GFX_NOINLINE static void paint_columns(const gfx_block_t *block)
{
    gfx_block_t column = *block;
    for (unsigned rest = block->width;; column.x += column.width) {
        const unsigned room = 8 - (column.x & 1U);
        column.width = (uint16_t)(rest < room ? rest : room);
        paint_column(&column);
        rest -= column.width;
        if (rest == 0) {
            break;
        }
        gfx_source_skip(&column.source, column.width, 0);
    }
}

void gfx_compose_blend(const gfx_block_t *block)
{
    if (block->width + (block->x & 1) <= 8) {
        paint_column(block);
    } else {
        paint_columns(block);
    }
}
