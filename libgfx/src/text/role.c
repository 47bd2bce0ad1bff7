#include "role.h"

#include "gfx/flash.h"

typedef struct {
    uint16_t last;
    uint8_t more, role; /* `more` codes come before the last. */
} range_t;

#define RANGE(first, last, role)                                                                   \
    {                                                                                              \
        last, (last) - (first), GFX_ROLE_##role                                                    \
    }

// clang-format off
static const range_t ranges[] GFX_FLASH = {
    RANGE(0x000D, 0x000D, INVISIBLE), RANGE(0x00A0, 0x00A0, SPACE),
    RANGE(0x00AD, 0x00AD, INVISIBLE), RANGE(0x034F, 0x034F, INVISIBLE),
    RANGE(0x061C, 0x061C, INVISIBLE), RANGE(0x115F, 0x1160, INVISIBLE),
    RANGE(0x17B4, 0x17B5, INVISIBLE), RANGE(0x180B, 0x180F, INVISIBLE),
    RANGE(0x2000, 0x2000, EN_SPACE),  RANGE(0x2001, 0x2001, EM_SPACE),
    RANGE(0x2002, 0x2002, EN_SPACE),  RANGE(0x2003, 0x2003, EM_SPACE),
    RANGE(0x2004, 0x2006, SPACE),     RANGE(0x2007, 0x2007, EN_SPACE),
    RANGE(0x2008, 0x200A, SPACE),     RANGE(0x200B, 0x200F, INVISIBLE),
    RANGE(0x2028, 0x2029, SPACE),     RANGE(0x202A, 0x202E, INVISIBLE),
    RANGE(0x202F, 0x202F, SPACE),     RANGE(0x205F, 0x205F, SPACE),
    RANGE(0x2060, 0x206F, INVISIBLE), RANGE(0x3000, 0x3000, EM_SPACE),
    RANGE(0x3164, 0x3164, INVISIBLE), RANGE(0xFE00, 0xFE0F, INVISIBLE),
    RANGE(0xFEFF, 0xFEFF, INVISIBLE), RANGE(0xFFA0, 0xFFA0, INVISIBLE),
    RANGE(0xFFF0, 0xFFF8, INVISIBLE),
};
// clang-format on

gfx_role_t gfx_code_role(uint32_t code)
{
    if (code > 0xFFF8) {
        return code >> 12 == 0xE0 || code - 0x1BCA0 < 4 || code - 0x1D173 < 8 ? GFX_ROLE_INVISIBLE
                                                                              : GFX_ROLE_PLAIN;
    }
    const range_t *range = ranges;
    while (gfx_private_flash_16(&range->last) < (unsigned)code) {
        range++;
    }
    return gfx_private_flash_16(&range->last) - (unsigned)code <= gfx_flash_byte(&range->more)
               ? (gfx_role_t)gfx_flash_byte(&range->role)
               : GFX_ROLE_PLAIN;
}
