/* Blocks whose dots become squares. */
#include "../draw/ink.h"
#include "bits.h"
#include "transform.h"

enum {
    /* The bits of a row that are drawn at once. At any offset in a byte, they fit a word. */
    WINDOW_BITS = 24,
    BAND_ROWS = GFX_STAGE_BYTES / 4,
};

/* Part of a block's width: `mask` of the word that starts at `to`, from the source's `dot` on. */
typedef struct {
    uint32_t nibbles[16]; /* What each four dots become. */
    unsigned dot, half;   /* Four dots take `half` bits. */
    unsigned skipped, offset;
    uint32_t mask;
    uint8_t *to;
} window_t;

static GFX_INLINE void paint_squares(uint8_t *to, uint32_t dots, size_t stride, size_t size,
                                     gfx_dab_t rop)
{
    for (; dots; dots <<= 8, to++) {
        const unsigned mask = (unsigned)(dots >> 24);
        if (mask) {
            const unsigned cleared = rop.clear & mask;
            const unsigned flipped = rop.flip & mask;
            size_t at = size;
            do {
                at -= stride;
                to[at] = (uint8_t)((to[at] & ~cleared) ^ flipped);
            } while (at);
        }
    }
}

GFX_NOINLINE static void stencil_window(const gfx_transform_t *transform, const window_t *window)
{
    const gfx_block_t *const block = &transform->block;
    const gfx_dab_t rop = gfx_dab_plain((gfx_ink_t)block->ink);
    const size_t stride = block->canvas->stride;
    const size_t step = stride * transform->scale;
    const uint8_t *from = block->source.bits;
    uint8_t *to = window->to;
    size_t size = stride * transform->down.lead;
    for (size_t rest = stride * block->height; rest; from += block->source.stride) {
        size = size < rest ? size : rest;
        const unsigned byte = (uint8_t)(*from << window->dot);
        const uint32_t dots =
            window->nibbles[byte >> 4] | window->nibbles[byte & 15] >> window->half;
        paint_squares(to, (dots << window->skipped >> window->offset) & window->mask, stride, size,
                      rop);
        to += size;
        rest -= size;
        size = step;
    }
}

GFX_NOINLINE static void stencil_enlarged(const gfx_transform_t *transform)
{
    const gfx_block_t *const block = &transform->block;
    const unsigned depth = block->canvas->depth;
    const unsigned run = transform->scale * depth;
    window_t window;
    window.nibbles[0] = 0;
    for (unsigned bit = 1, start = 3 * run; bit < 16; bit *= 2, start -= run) {
        const uint32_t ones =
            start < 32 ? (run < 32 ? ~(UINT32_MAX >> run) : UINT32_MAX) >> start : 0;
        for (unsigned i = 0; i < bit; i++) {
            window.nibbles[bit + i] = window.nibbles[i] | ones;
        }
    }
    window.half = run < 8 ? 4 * run : 31;
    window.dot = block->source.bit;
    window.to = gfx_block_corner(block);
    window.offset = block->x * depth & 7;
    unsigned lead = transform->across.lead * depth;
    for (unsigned rest = block->width * depth; rest;) {
        unsigned length = lead < WINDOW_BITS ? lead : WINDOW_BITS;
        unsigned dots = 0;
        window.skipped = run <= WINDOW_BITS ? run - lead : 0;
        if ((lead -= length) == 0) {
            for (dots = 1; window.skipped + length + run <= WINDOW_BITS; dots++) {
                length += run;
            }
            lead = run;
        }
        length = length < rest ? length : rest;
        window.mask = ~(UINT32_MAX >> length) >> window.offset;
        stencil_window(transform, &window);
        window.dot += dots;
        window.to += (window.offset + length) >> 3;
        window.offset = (window.offset + length) & 7;
        rest -= length;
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

/* Eight dots of a row and of its cover: `lead` of the first, and `scale` of each after it. */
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

void gfx_transform_levels(const gfx_transform_t *transform, const uint8_t *cover,
                          void (*painter)(const gfx_block_t *block, const uint8_t *cover))
{
    const gfx_block_t *const block = &transform->block;
    const unsigned scale = transform->scale;
    if (scale == 1) {
        painter(block, cover);
        return;
    }
    uint8_t levels[GFX_STAGE_BYTES];
    uint8_t covers[BAND_ROWS];
    gfx_block_t band = *block;
    gfx_source_staged(&band.source, levels, 4);
    for (unsigned x = 0, dot = 0, next = transform->across.lead; x < block->width; x += 8) {
        for (; next <= x; next += scale) {
            dot++;
        }
        band.x = block->x + x;
        band.y = block->y;
        band.width = block->width - x < 8 ? block->width - x : 8;
        band.height = 0;
        uint8_t wide[4] = {0};
        uint8_t wide_cover = 0;
        for (unsigned y = 0, row = 0, next_row = 0; y < block->height; y++) {
            if (y == next_row) {
                const uint32_t dots =
                    gfx_load_32(block->source.bits + (ptrdiff_t)row * block->source.stride);
                wide_cover =
                    enlarge_row(wide, dots << 4 * dot,
                                cover ? (unsigned)cover[row] << dot : UINT_MAX, next - x, scale);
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
