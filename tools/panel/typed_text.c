#include "typed_text.h"

#include <string.h>

#include "text_file.h"

enum {
    KEPT = -1,
    DROPPED = 0,
    WIDE_OFFSET = 0xFF01 - '!',
};

static int plain_form(uint32_t code)
{
    if (code == '\t' || code == 0xA0 || (code >= 0x2000 && code <= 0x200A) || code == 0x202F ||
        code == 0x3000) {
        return ' ';
    }
    if (code == 0xAD || (code >= 0x200B && code <= 0x200F) || code == 0x2060 || code == 0xFEFF) {
        return DROPPED;
    }
    if (code >= 0xFF01 && code <= 0xFF5E) {
        return (int)code - WIDE_OFFSET;
    }
    if (code >= 0x2010 && code <= 0x2013) {
        return '-';
    }
    return code == 0x201C || code == 0x201D ? '"' : code == 0x3001 ? ',' : KEPT;
}

/* `text` is valid UTF-8. */
static void make_plain(char *text)
{
    char *to = text;
    while (*text) {
        const uint8_t lead = (uint8_t)*text;
        const size_t length = lead < 0x80 ? 1 : lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
        uint32_t code = length == 1 ? lead : lead & (0x7FU >> length);
        for (size_t i = 1; i < length; i++) {
            code = code << 6 | ((uint8_t)text[i] & 0x3FU);
        }
        const int plain = plain_form(code);
        if (plain == KEPT) {
            memmove(to, text, length);
            to += length;
        } else if (plain != DROPPED) {
            *to++ = (char)plain;
        }
        text += length;
    }
    *to = '\0';
}

/* The line of a NUL that is too rare to belong to UTF-16, or 0. */
static size_t find_stray_nul(const uint8_t *bytes, size_t size)
{
    size_t nuls = 0;
    size_t line = 1;
    for (size_t i = 0; i < size; i++) {
        nuls += !bytes[i];
        line += !nuls && bytes[i] == '\n';
    }
    return nuls && nuls < size / 16 ? line : 0;
}

gfx_status_t typed_text_decode(const uint8_t *bytes, size_t size, const char *label, char **text,
                               gfx_error_t *error)
{
    const size_t line = find_stray_nul(bytes, size);
    if (line) {
        return GFX_FAIL(error, GFX_ERROR_FORMAT, "%s:%zu: a NUL byte, which is not text", label,
                        line);
    }
    gfx_status_t status = gfx_text_decode(bytes, size, label, NULL, text, NULL, error);
    if (status != GFX_OK && !memchr(bytes, 0, size)) {
        status = gfx_text_decode(bytes, size, label, "ISO-8859-1", text, NULL, error);
    }
    if (status == GFX_OK) {
        make_plain(*text);
    }
    return status;
}

void typed_text_lower(char *text)
{
    for (; *text; text++) {
        *text = (char)(*text >= 'A' && *text <= 'Z' ? *text - 'A' + 'a' : *text);
    }
}
