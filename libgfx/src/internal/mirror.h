/* Bytes with their bits in the opposite order. */
#ifndef GFX_MIRROR_H
#define GFX_MIRROR_H

#include "gfx/flash.h"

extern const uint8_t gfx_mirrored_bytes[256];

static inline uint8_t gfx_mirror_byte(unsigned byte)
{
    return gfx_flash_byte(gfx_mirrored_bytes + byte);
}

#endif
