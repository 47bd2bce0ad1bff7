/* The compositor for bitmaps that replace what is under them. */
#include "bits.h"
#include "compose.h"

static void copy_bits(const gfx_block_t *block, const uint8_t *cover)
{
    const bool straddles = (block->x & 7) + block->width > 8;
    const uint8_t *from = block->source.bits;
    const ptrdiff_t from_stride = block->source.stride;
    uint8_t *to = gfx_block_corner(block);
    const size_t stride = block->canvas->stride;
    const uintptr_t end = (uintptr_t)to + stride * block->height;
    const unsigned lift = 8 - (block->x & 7);
    const unsigned factor = 1U << lift << block->source.bit;
    const unsigned all = (0xFFU >> block->width ^ 0xFF) << lift;
    const unsigned flip = block->ink == GFX_INVERT ? 0xFF : 0;
    do {
        const unsigned mask = (unsigned)*cover++ << lift & all;
        const unsigned pixels = (*from ^ flip) * factor & mask;
        if (straddles) {
            to[1] = (uint8_t)((to[1] & ~mask) | pixels);
        }
        to[0] = (uint8_t)((to[0] & ~(mask >> 8)) | pixels >> 8);
        from += from_stride;
        to += stride;
    } while ((uintptr_t)to != end);
}

GFX_NOINLINE static void copy_levels(const gfx_block_t *block, const uint8_t *cover)
{
    const unsigned all = 0xFFU >> block->width ^ 0xFF;
    const uint32_t flip = block->ink == GFX_INVERT ? UINT32_MAX : 0;
    const uint8_t *from = block->source.bits;
    uint8_t *row = gfx_block_corner(block);
    for (unsigned rows = block->height; rows; rows--) {
        uint32_t levels = gfx_load_32(from) ^ flip;
        unsigned mask = (*cover++ & all) << (GFX_UNSIGNED_BITS - 8);
        uint8_t *to = row;
        if (block->x & 1) {
            gfx_put_bits(to++, (unsigned)(levels >> 28), gfx_pair_cover(mask >> 1));
            levels <<= 4;
            mask <<= 1;
        }
        for (; mask; mask <<= 2, levels <<= 8) {
            gfx_put_bits(to++, (unsigned)(levels >> 24), gfx_pair_cover(mask));
        }
        from += block->source.stride;
        row += block->canvas->stride;
    }
}

void gfx_compose_copy(const gfx_block_t *block, const uint8_t *cover)
{
    (block->canvas->depth == 4 ? copy_levels : copy_bits)(block, cover);
}
