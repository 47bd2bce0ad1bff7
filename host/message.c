#include "host.h"

#include <string.h>

/* The length of the printable UTF-8 character at `text`, or 0. */
static size_t printable_length(const uint8_t *text)
{
    static const uint32_t smallest[] = {0, 0, 0xA0, 0x800, 0x10000};
    if (text[0] < 0x80) {
        return text[0] >= 0x20 && text[0] != 0x7F;
    }
    if (text[0] < 0xC2 || text[0] > 0xF4) {
        return 0;
    }
    const size_t length = text[0] >= 0xF0 ? 4 : text[0] >= 0xE0 ? 3 : 2;
    uint32_t code = text[0] & (0x7FU >> length);
    for (size_t i = 1; i < length; i++) {
        if ((text[i] & 0xC0) != 0x80) {
            return 0;
        }
        code = code << 6 | (text[i] & 0x3FU);
    }
    const bool is_surrogate = code >= 0xD800 && code <= 0xDFFF;
    return code >= smallest[length] && code <= 0x10FFFF && !is_surrogate ? length : 0;
}

void gfx_format_line(char *line, size_t size, const char *format, va_list arguments)
{
    enum {
        LONGEST_PIECE = 4
    };
    char raw[4096];
    vsnprintf(raw, sizeof raw, format, arguments);
    size_t used = 0;
    for (const char *at = raw; *at && used + LONGEST_PIECE < size;) {
        const size_t length = printable_length((const uint8_t *)at);
        if (length) {
            memcpy(line + used, at, length);
            used += length;
            at += length;
        } else {
            used += (size_t)snprintf(line + used, size - used, "\\x%02x", (uint8_t)*at++);
        }
    }
    line[used] = '\0';
}

void gfx_append(char *text, size_t size, const char *format, ...)
{
    const size_t used = strlen(text);
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text + used, size - used, format, arguments);
    va_end(arguments);
}

void gfx_set_error(gfx_error_t *error, const char *format, ...)
{
    if (error) {
        va_list arguments;
        va_start(arguments, format);
        gfx_format_line(error->message, sizeof error->message, format, arguments);
        va_end(arguments);
    }
}
