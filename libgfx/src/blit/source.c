#include "source.h"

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
        /* From the right, so that no byte past the last dot is read. */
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
