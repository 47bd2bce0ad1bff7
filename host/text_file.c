#include "text_file.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "guess.h"

static const char *marked_encoding(const uint8_t *bytes, size_t size)
{
    static const struct {
        const char *mark;
        size_t size;
        const char *encoding;
    } marks[] = {
        {"\xEF\xBB\xBF", 3, "UTF-8"},    {"\xFF\xFE\0\0", 4, "UTF-32LE"},
        {"\0\0\xFE\xFF", 4, "UTF-32BE"}, {"\xFF\xFE", 2, "UTF-16LE"},
        {"\xFE\xFF", 2, "UTF-16BE"},     {"\x84\x31\x95\x33", 4, "GB18030"},
    };
    for (size_t i = 0; i < sizeof marks / sizeof marks[0]; i++) {
        if (size >= marks[i].size && memcmp(bytes, marks[i].mark, marks[i].size) == 0) {
            return marks[i].encoding;
        }
    }
    return NULL;
}

/*
 * Zero bytes mean UTF-16, and the side they are on gives the order. Characters such as U+4E00 have
 * theirs on the other side, so newlines and spaces count for more. Zeros that only pad the end of a
 * file do not count.
 */
static const char *unmarked_utf16(const uint8_t *bytes, size_t size)
{
    size_t unpadded = size;
    while (unpadded && bytes[unpadded - 1] == 0) {
        unpadded--;
    }
    const bool ends_as_line = size - unpadded == 1 && unpadded && bytes[unpadded - 1] == '\n';
    if (size % 2 || (!memchr(bytes, 0, unpadded) && !ends_as_line)) {
        return NULL;
    }
    int64_t for_little = 0;
    for (size_t i = 0; i < size; i += 2) {
        const uint8_t other = bytes[i] | bytes[i + 1];
        const int64_t weight = other == '\n' || other == ' ' ? 16 : 1;
        for_little += (bytes[i + 1] == 0 ? weight : 0) - (bytes[i] == 0 ? weight : 0);
    }
    return for_little >= 0 ? "UTF-16LE" : "UTF-16BE";
}

static size_t prefix_length(const char *text, const char *prefix)
{
    return strncmp(text, prefix, strlen(prefix)) == 0 ? strlen(prefix) : 0;
}

static size_t line_end_length(const char *text)
{
    static const char *const ends[] = {"\r\r\n",   "\r\n",         "\r",          "\f",
                                       "\xC2\x85", "\xE2\x80\xA8", "\xE2\x80\xA9"};
    for (size_t i = 0; i < sizeof ends / sizeof ends[0]; i++) {
        if (*text == *ends[i] && prefix_length(text, ends[i])) {
            return strlen(ends[i]);
        }
    }
    return 0;
}

/* Drops byte-order marks, which joined files also have in the middle, and unifies line ends. */
static void tidy(char *text)
{
    char *to = text;
    for (const char *from = text; *from;) {
        const size_t line_end = line_end_length(from);
        if (line_end) {
            from += line_end;
            *to++ = '\n';
        } else if (*from == '\xEF' && prefix_length(from, "\xEF\xBB\xBF")) {
            from += 3;
        } else {
            *to++ = *from++;
        }
    }
    *to = '\0';
}

static size_t last_line_number(char *text)
{
    size_t line = 1;
    for (tidy(text); *text; text++) {
        line += *text == '\n';
    }
    return line;
}

static gfx_status_t decode(const uint8_t *bytes, size_t size, const char *label,
                           const char *encoding, gfx_converted_t *result, gfx_error_t *notice,
                           gfx_error_t *error)
{
    const char *const marked = marked_encoding(bytes, size);
    const char *const known = marked ? marked : encoding;
    if (marked && encoding && strncasecmp(encoding, marked, 3) != 0) {
        gfx_set_error(notice, "%s: its byte-order mark says %s, so it is not read as %s", label,
                      marked, encoding);
    }
    const char *guess = known ? NULL : unmarked_utf16(bytes, size);
    const char *const first = known ? known : guess ? guess : "UTF-8";
    const gfx_status_t status = known || guess
                                    ? gfx_convert(bytes, size, first, result)
                                    : gfx_guess_and_convert(bytes, size, label, result, notice);
    if (status == GFX_ERROR_FORMAT) {
        return GFX_FAIL(error, status, "%s: line %zu: byte 0x%02X is not valid %s%s; %s", label,
                        last_line_number(result->text), bytes[result->used], first,
                        known || guess ? "" : ", and no other common encoding fits",
                        marked ? "the file contradicts its byte-order mark"
                               : "name the file's encoding with --encoding");
    }
    if (status == GFX_ERROR_ARGUMENT) {
        return GFX_FAIL(error, status, "%s: unknown encoding '%s'; 'iconv -l' lists them", label,
                        first);
    }
    if (guess) {
        gfx_set_error(notice, "%s: no byte-order mark; read as %s; --encoding names another", label,
                      guess);
    }
    return status == GFX_OK ? status : GFX_FAIL(error, status, "%s: out of memory", label);
}

gfx_status_t gfx_text_decode(const uint8_t *bytes, size_t size, const char *label,
                             const char *encoding, char **text, gfx_error_t *notice,
                             gfx_error_t *error)
{
    enum {
        DOS_END_OF_FILE = 0x1A
    };
    *text = NULL;
    gfx_set_error(notice, "%s", "");
    gfx_converted_t result = {0};
    const gfx_status_t status = decode(bytes, size, label, encoding, &result, notice, error);
    if (status != GFX_OK) {
        free(result.text);
        return status;
    }
    while (result.size && (result.text[result.size - 1] == '\0' ||
                           result.text[result.size - 1] == DOS_END_OF_FILE)) {
        result.text[--result.size] = '\0';
    }
    if (strlen(result.text) != result.size) {
        gfx_set_error(notice, "%s", "");
        gfx_set_error(error, "%s: line %zu holds a NUL: this is not text, or needs --encoding",
                      label, last_line_number(result.text));
        free(result.text);
        return GFX_ERROR_FORMAT;
    }
    tidy(result.text);
    *text = result.text;
    return GFX_OK;
}

gfx_status_t gfx_text_argument_decode(const char *argument, const char *label, const char *encoding,
                                      char **text, gfx_error_t *notice, gfx_error_t *error)
{
    const uint8_t *const bytes = (const uint8_t *)argument;
    const size_t size = strlen(argument);
    encoding = gfx_utf8_is_valid(bytes, size) ? "UTF-8" : encoding;
    return gfx_text_decode(bytes, size, label, encoding, text, notice, error);
}

gfx_status_t gfx_text_file_read(const char *path, const char *encoding, char **text,
                                gfx_error_t *notice, gfx_error_t *error)
{
    *text = NULL;
    gfx_set_error(notice, "%s", "");
    uint8_t *bytes = NULL;
    size_t size = 0;
    gfx_status_t status = gfx_file_read(path, GFX_TEXT_FILE_LIMIT, &bytes, &size, error);
    if (status == GFX_OK) {
        status = gfx_text_decode(bytes, size, gfx_file_label(path), encoding, text, notice, error);
    }
    free(bytes);
    return status;
}
