#include "ink.h"

#include "gfx/flash.h"

/* Level n sets the pixels whose entry in a 4x4 Bayer matrix is below n. The top row is lowest. */
static const uint16_t patterns[GFX_BLACK] GFX_FLASH = {
    0x0000, 0x0008, 0x0208, 0x020A, 0x0A0A, 0x0A4A, 0x1A4A, 0x1A5A,
    0x5A5A, 0x5A5E, 0x5B5E, 0x5B5F, 0x5F5F, 0x5FDF, 0x7FDF,
};

uint8_t gfx_level_pattern(const gfx_canvas_t *canvas, gfx_ink_t level, int y)
{
    const unsigned row = (unsigned)y + (uint16_t)canvas->held.y;
    const unsigned pixels = (unsigned)gfx_private_flash_16(&patterns[level]) >> (row * 4 & 15) & 15;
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
