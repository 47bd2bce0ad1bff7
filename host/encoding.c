#include "encoding.h"

#include <errno.h>
#include <iconv.h>
#include <stdlib.h>
#include <string.h>

#include "code_page.h"
#include "font_format.h"
#include "utf8.h"

size_t gfx_utf8_put(char *to, uint32_t code)
{
    static const uint8_t leads[] = {0, 0x00, 0xC0, 0xE0, 0xF0};
    const size_t length = code < 0x80 ? 1 : code < 0x800 ? 2 : code < 0x10000 ? 3 : 4;
    for (size_t i = length - 1; i > 0; i--, code >>= 6) {
        to[i] = (char)(0x80 | (code & 0x3F));
    }
    to[0] = (char)(leads[length] | code);
    return length;
}

bool gfx_utf8_is_valid(const uint8_t *bytes, size_t size)
{
    const char *const end = (const char *)bytes + size;
    for (const char *at = (const char *)bytes; at < end;) {
        const char *const start = at;
        if (gfx_utf8_next(&at, end) == GFX_CODE_REPLACEMENT &&
            (at - start != 3 || memcmp(start, "\xEF\xBF\xBD", 3) != 0)) {
            return false;
        }
    }
    return true;
}

/*
 * By way of UTF-32, because iconv lets codes past U+10FFFF through from UTF-8 to UTF-8. Returns
 * GFX_ERROR_TOO_LARGE if there are more characters than `most`.
 */
static gfx_status_t convert_up_to(size_t most, const uint8_t *bytes, size_t size,
                                  const char *encoding, gfx_converted_t *result)
{
    free(result->text);
    *result = (gfx_converted_t){0};
    iconv_t converter = iconv_open("UTF-32LE", encoding);
    if ((intptr_t)converter == -1) {
        return GFX_ERROR_ARGUMENT;
    }
    size_t room = 4 * most;
    char *const wide = malloc(room + 1);
    if (!wide) {
        iconv_close(converter);
        return GFX_ERROR_MEMORY;
    }
    char *from = (char *)bytes;
    char *to = wide;
    size_t left = size;
    bool is_full = iconv(converter, &from, &left, &to, &room) == (size_t)-1 && errno == E2BIG;
    is_full |= iconv(converter, NULL, NULL, &to, &room) == (size_t)-1 && errno == E2BIG;
    iconv_close(converter);
    for (const uint8_t *at = (uint8_t *)wide; at < (uint8_t *)to; at += 4) {
        result->size += gfx_utf8_put(wide + result->size, gfx_le24(at));
    }
    wide[result->size] = '\0';
    result->text = wide;
    result->used = size - left;
    return is_full ? GFX_ERROR_TOO_LARGE : left ? GFX_ERROR_FORMAT : GFX_OK;
}

/* In a few encodings, such as TSCII, a byte can stand for several characters. */
gfx_status_t gfx_convert(const uint8_t *bytes, size_t size, const char *encoding,
                         gfx_converted_t *result)
{
    gfx_status_t status = GFX_ERROR_TOO_LARGE;
    for (size_t most = size + 4; status == GFX_ERROR_TOO_LARGE; most *= 2) {
        status = convert_up_to(most, bytes, size, encoding, result);
    }
    const bool is_unknown = status == GFX_ERROR_ARGUMENT;
    return is_unknown ? gfx_code_page_convert(bytes, size, encoding, result) : status;
}

char *gfx_text_to_utf8(const uint8_t *bytes, size_t size, const char *encoding)
{
    gfx_converted_t result = {0};
    if (gfx_convert(bytes, size, encoding, &result) != GFX_OK) {
        free(result.text);
        return NULL;
    }
    return result.text;
}
