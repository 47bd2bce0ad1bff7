#include "../internal/utf8.h"

#include "gfx/flash.h"

uint32_t gfx_utf8_decode(const char **text, const char *end)
{
    const char *at = *text;
    uint32_t code = (uint8_t)*at++;
    *text = at;
    if (code < 0xC0 || code > 0xF4) {
        return GFX_CODE_REPLACEMENT;
    }
    /* The lead byte's bit that calls for another byte. At the end, it lies just above the code. */
    uint32_t more = 0x40;
    do {
        const uint_fast8_t next = at != end ? (uint8_t)*at ^ 0x80U : 0x80;
        if (next >= 0x40) {
            return GFX_CODE_REPLACEMENT;
        }
        *text = ++at;
        code = code << 6 | next;
        more <<= 5;
    } while (code & more);
    code &= more - 1;
    const unsigned row = (unsigned)(code >> 8);
    if (code < 0x80 || code < more >> 5 || row >> 3 == 0xD8 >> 3 || row >> 8 > 0x10) {
        return GFX_CODE_REPLACEMENT; /* Overlong, a surrogate, or past Unicode's end. */
    }
    return code;
}

uint32_t gfx_utf8_next_flash(const char **text)
{
    char bytes[4] = {0};
    for (unsigned i = 0; i < sizeof bytes; i++) {
        bytes[i] = (char)gfx_flash_byte(*text + i);
        if ((uint8_t)bytes[i] < 0x80) {
            break;
        }
    }
    const char *at = bytes;
    const uint32_t code = gfx_utf8_next(&at, bytes + sizeof bytes);
    *text += at - bytes;
    return code;
}
