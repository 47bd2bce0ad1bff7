#include "source.h"

bool gfx_source_from(gfx_source_t *source, const gfx_bitmap_t *bitmap)
{
    if (!bitmap) {
        return false;
    }
    const uint8_t depth = bitmap->depth & (uint8_t)~GFX_IN_FLASH;
    const unsigned width = bitmap->width > 0 ? (unsigned)bitmap->width : 0;
    const unsigned tight = depth == 4 ? (width + 1) >> 1 : (width + 7) >> 3;
    const unsigned stride = bitmap->stride ? bitmap->stride : tight;
    source->bits = bitmap->bits;
    source->stride = (ptrdiff_t)stride;
    source->bit = source->skew = 0;
    source->depth = depth;
    source->in_flash = depth != bitmap->depth;
    return bitmap->bits && (depth == 1 || depth == 4) && stride >= tight;
}

uint8_t gfx_levels_to_bits(uint32_t levels, uint32_t lifts)
{
    const uint32_t low_sums = (levels & 0x77777777U) + (lifts & 0x77777777U);
    uint32_t set = (((levels & lifts) | ((levels | lifts) & low_sums)) >> 3) & 0x11111111U;
    set = (set | set >> 3) & 0x03030303U;
    set |= set >> 6;
    return (uint8_t)((set & 0x0F) | ((set >> 12) & 0xF0));
}

void gfx_source_unpack(gfx_source_t *source, unsigned count, unsigned rows, uint8_t *stage)
{
    const uint8_t *from = source->bits;
    const unsigned length = count * source->depth;
    unsigned bit = source->bit;
    for (uint8_t *to = stage;; to += source->depth) {
        /* From the right, so that no byte past the last pixel is read. */
        size_t i = (bit + length - 1) >> 3;
        unsigned pair = gfx_source_byte(source, from + i);
        if (i < source->depth) {
            to[i] = (uint8_t)(pair << bit);
        }
        while (i--) {
            pair = (uint8_t)pair | (unsigned)gfx_source_byte(source, from + i) << 8;
            to[i] = (uint8_t)(pair << bit >> 8);
            pair >>= 8;
        }
        if (--rows == 0) {
            break;
        }
        bit += source->skew;
        from += source->stride + (ptrdiff_t)(bit >> 3);
        bit &= 7;
    }
    gfx_source_staged(source, stage, source->depth);
}
