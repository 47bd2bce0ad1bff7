#include "role.h"

#include "gfx/flash.h"

// clang-format off
#define RANGES(RANGE) \
    RANGE(0x000D, 0x000D, INVISIBLE) RANGE(0x00A0, 0x00A0, SPACE) \
    RANGE(0x00AD, 0x00AD, INVISIBLE) RANGE(0x034F, 0x034F, INVISIBLE) \
    RANGE(0x061C, 0x061C, INVISIBLE) RANGE(0x115F, 0x1160, INVISIBLE) \
    RANGE(0x17B4, 0x17B5, INVISIBLE) RANGE(0x180B, 0x180F, INVISIBLE) \
    RANGE(0x2000, 0x2000, EN_SPACE)  RANGE(0x2001, 0x2001, EM_SPACE) \
    RANGE(0x2002, 0x2002, EN_SPACE)  RANGE(0x2003, 0x2003, EM_SPACE) \
    RANGE(0x2004, 0x2006, SPACE)     RANGE(0x2007, 0x2007, EN_SPACE) \
    RANGE(0x2008, 0x200A, SPACE)     RANGE(0x200B, 0x200F, INVISIBLE) \
    RANGE(0x2028, 0x2029, SPACE)     RANGE(0x202A, 0x202E, INVISIBLE) \
    RANGE(0x202F, 0x202F, SPACE)     RANGE(0x205F, 0x205F, SPACE) \
    RANGE(0x2060, 0x206F, INVISIBLE) RANGE(0x3000, 0x3000, EM_SPACE) \
    RANGE(0x3164, 0x3164, INVISIBLE) RANGE(0xFE00, 0xFE0F, INVISIBLE) \
    RANGE(0xFEFF, 0xFEFF, INVISIBLE) RANGE(0xFFA0, 0xFFA0, INVISIBLE) \
    RANGE(0xFFF0, 0xFFF8, INVISIBLE) RANGE(0xFFFF, 0xFFFF, PLAIN)
// clang-format on

/* Each range's last code; and how many codes come before that, above the range's role. */
#define LAST(first, last, role) last,
#define REST(first, last, role) ((last) - (first)) << 4 | GFX_ROLE_##role,
static const uint16_t lasts[] GFX_FLASH = {RANGES(LAST)};
static const uint8_t rests[] GFX_FLASH = {RANGES(REST)};

gfx_role_t gfx_code_role(uint32_t code)
{
    if ((code >> 10) - (0x3400 >> 10) < 0xC800 >> 10) { /* Spares hanzi and Hangul the search. */
        return GFX_ROLE_PLAIN;
    }
    if (code >> 16) {
        return code >> 12 == 0xE0 || code - 0x1BCA0 < 4 || code - 0x1D173 < 8 ? GFX_ROLE_INVISIBLE
                                                                              : GFX_ROLE_PLAIN;
    }
    size_t range = 0;
    while (gfx_private_flash_16(&lasts[range]) < (unsigned)code) {
        range++;
    }
    const uint_fast8_t rest = gfx_flash_byte(&rests[range]);
    return gfx_private_flash_16(&lasts[range]) - (unsigned)code <= rest / 16U
               ? (gfx_role_t)(rest % 16U)
               : GFX_ROLE_PLAIN;
}
