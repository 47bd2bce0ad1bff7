#include "../internal/utf8.h"

#include "gfx/flash.h"

uint32_t gfx_utf8_decode(const char **text, const char *end)
{
    const char *at = *text;
    const uint8_t lead = (uint8_t)*at++;
    uint32_t code = GFX_CODE_REPLACEMENT;
    /* Up to three bytes fit 16 bits, which small processors shift much sooner. */
    uint8_t next;
    if (lead >= 0xC0 && lead <= 0xF4 && at != end && (next = (uint8_t)*at ^ 0x80U) < 0x40) {
        at++;
        const unsigned two = (lead & 0x1FU) << 6 | next;
        if (lead < 0xE0) {
            code = two >= 0x80 ? two : code;
        } else if (at != end && (next = (uint8_t)*at ^ 0x80U) < 0x40) {
            at++;
            const uint16_t three = (uint16_t)(two << 6 | next);
            if (lead < 0xF0) {
                code = two >= 0x20 && two >> 5 != 0xD800 >> 11 ? three : code;
            } else if (at != end && (next = (uint8_t)*at ^ 0x80U) < 0x40) {
                at++;
                code = three >= 0x400 && three < 0x4400 ? (uint32_t)three << 6 | next : code;
            }
        }
    }
    *text = at;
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
