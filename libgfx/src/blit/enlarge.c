/* Blocks whose pixels become squares. */
#include "bits.h"
#include "transform.h"

enum {
    BAND_ROWS = GFX_STAGE_BYTES / 4,
};

/* The first 16 bits of the five pixels `n`, when each takes `run` bits. */
#define RUN(run, n, i)                                                                             \
    (((n) >> (4 - (i)) & 1) * (0xFFFFUL >> (run) * (i) / 2 >> ((run) * (i) + 1) / 2 ^              \
                               0xFFFFUL >> (run) * (i) / 2 >> ((run) * (i) + 1) / 2 >> (run)))
#define RUNS_1(run, n)                                                                             \
    (uint16_t)(RUN(run, n, 0) | RUN(run, n, 1) | RUN(run, n, 2) | RUN(run, n, 3) | RUN(run, n, 4))
#define RUNS_4(run, n)                                                                             \
    RUNS_1(run, n), RUNS_1(run, (n) + 1), RUNS_1(run, (n) + 2), RUNS_1(run, (n) + 3)
#define RUNS_16(run, n)                                                                            \
    RUNS_4(run, n), RUNS_4(run, (n) + 4), RUNS_4(run, (n) + 8), RUNS_4(run, (n) + 12)
#define RUNS(run) RUNS_16(run, 0), RUNS_16(run, 16)

/* For runs of 2 to 8 bits. Within one byte, a longer run looks like one of 8. */
static const uint16_t enlarged[] GFX_FLASH = {RUNS(2), RUNS(3), RUNS(4), RUNS(5),
                                              RUNS(6), RUNS(7), RUNS(8)};

/* The bits under `mask` in one byte of each row of the canvas. */
typedef struct {
    const uint16_t *table;
    uint_fast8_t first; /* Takes the first pixel of the source that shows to the top of a word. */
    uint_fast8_t shift; /* Takes an entry of the table to its place. */
    uint_fast8_t mask, clear, flip;
    ptrdiff_t from_stride;
    size_t stride;
    size_t step; /* Bytes of the canvas from one row of the source to the next... */
    size_t size; /* ...and to the end of the band. */
} column_t;

static GFX_INLINE void stencil_rows(const column_t *column, const uint8_t *from, uint8_t *to,
                                    bool is_black)
{
    const uintptr_t end = (uintptr_t)to + column->size;
    do {
        const unsigned pixels = (unsigned)*from << column->first >> (GFX_UNSIGNED_BITS - 5);
        const unsigned bits =
            gfx_private_flash_16(column->table + pixels) >> column->shift & column->mask;
        if (bits) {
            const unsigned cleared = bits & column->clear;
            const unsigned flipped = bits & column->flip;
            size_t at = column->step;
            do {
                at -= column->stride;
                to[at] = (uint8_t)(is_black ? to[at] | bits : (to[at] & ~cleared) ^ flipped);
            } while (at);
        }
        from += column->from_stride;
        to += column->step;
    } while ((uintptr_t)to != end);
}

GFX_NOINLINE static void set_column(const column_t *restrict column, const uint8_t *from,
                                    uint8_t *to)
{
    stencil_rows(column, from, to, true);
}

GFX_NOINLINE static void ink_column(const column_t *restrict column, const uint8_t *from,
                                    uint8_t *to)
{
    stencil_rows(column, from, to, false);
}

/* A band is rows of the source that all show at the same height. */
static void stencil_band(const gfx_transform_t *transform, column_t *column, const uint8_t *from,
                         uint8_t *to)
{
    const gfx_block_t *const block = &transform->block;
    const unsigned depth = block->canvas->depth;
    const unsigned run = transform->scale * depth;
    const unsigned short_run = run < 8 ? run : 8;
    column->table = enlarged + 32 * (size_t)(short_run - 2);
    column->first = (uint_fast8_t)(GFX_UNSIGNED_BITS - 8 + block->source.bit);
    unsigned offset = block->x * depth & 7;
    int lead = (int)(transform->across.lead * depth);
    for (int rest = (int)(block->width * depth + offset);; offset = 0) {
        column->mask = (uint_fast8_t)((rest < 8 ? 0xFF00U >> rest : 0xFF) & 0xFFU >> offset);
        column->shift = (uint_fast8_t)(8 + offset - (lead < 8 ? short_run - (unsigned)lead : 0));
        (block->ink == GFX_BLACK ? set_column : ink_column)(column, from, to++);
        if ((rest -= 8) <= 0) {
            break;
        }
        for (lead -= (int)(8 - offset); lead <= 0; lead += (int)run) {
            column->first++;
        }
    }
}

GFX_NOINLINE static void stencil_enlarged(const gfx_transform_t *transform)
{
    const gfx_block_t *const block = &transform->block;
    const unsigned scale = transform->scale;
    column_t column;
    column.clear = block->ink < GFX_INVERT ? 0xFF : 0;
    column.flip = (uint_fast8_t)(block->ink < GFX_INVERT ? block->ink * 0x11 : 0xFF);
    column.from_stride = block->source.stride;
    column.stride = block->canvas->stride;
    const uint8_t *from = block->source.bits;
    uint8_t *to = gfx_block_corner(block);
    unsigned height = transform->down.lead;
    for (unsigned rest = block->height;; height = scale) {
        unsigned rows = 1;
        if (rest <= height) {
            height = rest;
        } else if (height == scale) {
            rows = rest == transform->down.count * scale ? transform->down.count : rest / scale;
        }
        column.step = column.stride * height;
        column.size = column.step * rows;
        stencil_band(transform, &column, from, to);
        if ((rest -= rows * height) == 0) {
            break;
        }
        from += column.from_stride * (ptrdiff_t)rows;
        to += column.size;
    }
}

void gfx_transform_stencil(gfx_transform_t *transform)
{
    if (transform->scale == 1) {
        gfx_compose_stencil(&transform->block);
    } else {
        stencil_enlarged(transform);
    }
}

/* Eight pixels of a row and of its cover: `lead` of the first, and `scale` of each after it. */
static uint8_t enlarge_row(uint8_t *to, uint32_t levels, unsigned cover, unsigned lead,
                           unsigned scale)
{
    uint32_t wide = 0;
    unsigned wide_cover = 0;
    for (unsigned i = 0; i < 8; i++) {
        if (i == lead) {
            levels <<= 4;
            cover <<= 1;
            lead += scale;
        }
        wide = wide << 4 | levels >> 28;
        wide_cover = wide_cover << 1 | (cover >> 7 & 1);
    }
    gfx_store_32(to, wide);
    return (uint8_t)wide_cover;
}

GFX_NOINLINE static void enlarge_levels(const gfx_transform_t *transform, const uint8_t *cover,
                                        void (*painter)(const gfx_block_t *block,
                                                        const uint8_t *cover))
{
    const gfx_block_t *const block = &transform->block;
    const unsigned scale = transform->scale;
    uint8_t levels[GFX_STAGE_BYTES + GFX_GLYPH_SLACK];
    uint8_t covers[BAND_ROWS];
    gfx_block_t band = *block;
    gfx_source_staged(&band.source, levels, 4);
    for (unsigned x = 0, pixel = 0, next = transform->across.lead; x < block->width; x += 8) {
        for (; next <= x; next += scale) {
            pixel++;
        }
        band.x = (uint16_t)(block->x + x);
        band.y = block->y;
        band.width = (uint16_t)(block->width - x < 8 ? block->width - x : 8);
        band.height = 0;
        uint8_t wide[4] = {0};
        uint8_t wide_cover = 0;
        for (unsigned y = 0, row = 0, next_row = 0; y < block->height; y++) {
            if (y == next_row) {
                const uint32_t pixels =
                    gfx_load_32(block->source.bits + (ptrdiff_t)row * block->source.stride);
                wide_cover =
                    enlarge_row(wide, pixels << 4 * pixel,
                                cover ? (unsigned)cover[row] << pixel : UINT_MAX, next - x, scale);
                next_row += row++ ? scale : transform->down.lead;
            }
            gfx_store_32(levels + 4 * (size_t)band.height, gfx_load_32(wide));
            covers[band.height++] = wide_cover;
            if (band.height == BAND_ROWS || y + 1 == block->height) {
                painter(&band, covers);
                band.y += BAND_ROWS;
                band.height = 0;
            }
        }
    }
}

void gfx_transform_levels(const gfx_transform_t *transform, const uint8_t *cover,
                          void (*painter)(const gfx_block_t *block, const uint8_t *cover))
{
    if (transform->scale == 1) {
        painter(&transform->block, cover);
    } else {
        enlarge_levels(transform, cover, painter);
    }
}
