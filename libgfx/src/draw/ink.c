#include "ink.h"

#include "gfx/flash.h"

/* Level n sets the pixels whose entry in a 4x4 Bayer matrix is below n. A byte holds two rows. */
static const uint8_t patterns[GFX_BLACK][2] GFX_FLASH = {
    {0x00, 0x00}, {0x08, 0x00}, {0x08, 0x02}, {0x0A, 0x02}, {0x0A, 0x0A},
    {0x4A, 0x0A}, {0x4A, 0x1A}, {0x5A, 0x1A}, {0x5A, 0x5A}, {0x5E, 0x5A},
    {0x5E, 0x5B}, {0x5F, 0x5B}, {0x5F, 0x5F}, {0xDF, 0x5F}, {0xDF, 0x7F},
};

uint8_t gfx_level_pattern(const gfx_canvas_t *canvas, gfx_ink_t level, int y)
{
    const unsigned row = (unsigned)y + (uint16_t)canvas->held.y;
    const unsigned pixels = gfx_flash_byte(&patterns[level][row >> 1 & 1]) >> (row & 1) * 4 & 15;
    return (uint8_t)(pixels * 0x111U << ((uint16_t)canvas->held.x & 3) >> 4);
}

void gfx_invert_bytes(uint8_t *bytes, size_t count)
{
#if defined(__GNUC__) && UINTPTR_MAX > UINT16_MAX && GFX_FOR_SPEED
    typedef uintptr_t __attribute__((may_alias)) word_t;
    if (count >= 2 * sizeof(word_t)) {
        for (; (uintptr_t)bytes % sizeof(word_t) != 0; count--) {
            *bytes++ ^= 0xFF;
        }
        word_t *word = (void *)bytes;
        bytes += count - count % sizeof(word_t);
        count %= sizeof(word_t);
        do {
            *word = ~*word;
        } while (++word != (void *)bytes);
    }
#endif
    while (count-- != 0) {
        bytes[count] ^= 0xFF;
    }
}
