/* Reading UTF-8. */
#ifndef GFX_UTF8_H
#define GFX_UTF8_H

#include <stdbool.h>
#include <stdint.h>

#define GFX_CODE_REPLACEMENT UINT32_C(0xFFFD)

/*
 * Decodes the character at `*text` and steps past it. Reads neither `end`, which may be null, nor
 * beyond a NUL. A bad sequence gives one U+FFFD, and never swallows the character after it.
 */
static inline uint32_t gfx_utf8_next(const char **text, const char *end)
{
    const char *at = *text;
    uint32_t code = (uint8_t)*at++;
    if (code >= 0x80) {
#ifndef __OPTIMIZE_SIZE__
        /* CJK text: after these leads, any two continuation bytes are valid. */
        if (code - 0xE1 <= 0xEC - 0xE1 && at != end && ((uint8_t)at[0] ^ 0x80U) < 0x40 &&
            at + 1 != end && ((uint8_t)at[1] ^ 0x80U) < 0x40) {
            *text = at + 2;
            return (code & 0x0F) << 12 | ((uint8_t)at[0] ^ 0x80U) << 6 | ((uint8_t)at[1] ^ 0x80U);
        }
#endif
        /* `more` follows the lead byte's next length bit, as the payload pushes it upwards. */
        uint32_t more = 0x40;
        const uint32_t lead = code;
        while ((code & more) && lead <= 0xF4 && at != end && ((uint8_t)*at & 0xC0) == 0x80) {
            code = code << 6 | ((uint8_t)*at++ & 0x3FU);
            more <<= 5;
        }
        const uint32_t unfinished = code & more;
        code &= more - 1;
        if (unfinished || code < 0x80 || code < more >> 5 || code > 0x10FFFF ||
            code >> 11 == 0xD800 >> 11) {
            code = GFX_CODE_REPLACEMENT;
        }
    }
    *text = at;
    return code;
}

/* Characters that take no room if the font lacks them: CR, joiners, variation selectors, BOM. */
static inline bool gfx_code_is_invisible(uint32_t code)
{
    return code == '\r' || code - 0x200B <= 4 || code >> 4 == 0xFE0 || code == 0xFEFF;
}

#endif
