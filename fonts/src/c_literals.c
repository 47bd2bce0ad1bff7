/* Just enough of C's lexing to tell literals from comments. The result is never the longer. */
#include <ctype.h>
#include <string.h>

#include "charset.h"
#include "text_file.h"

typedef struct {
    const char *from;
    char *to;
    /* For ' and for ": the end of the last line on which one had no partner. */
    const char *unpaired_until[2];
} scan_t;

bool gfx_is_c_source(const char *path)
{
    static const char *const extensions[] = {".c",  ".h",   ".cc",  ".cpp", ".cxx",
                                             ".hh", ".hpp", ".hxx", ".ino"};
    for (size_t i = 0; i < sizeof extensions / sizeof extensions[0]; i++) {
        if (gfx_has_extension(path, extensions[i])) {
            return true;
        }
    }
    return false;
}

static void splice_lines(char *source)
{
    char *to = source;
    for (const char *from = source; *from;) {
        if (from[0] == '\\' && from[1] == '\n') {
            from += 2;
        } else if (strncmp(from, "\\\r\n", 3) == 0) {
            from += 3;
        } else {
            *to++ = *from++;
        }
    }
    *to = '\0';
}

uint32_t gfx_take_digits(const char **text, uint32_t base, unsigned most)
{
    static const char digits[] = "0123456789abcdef";
    uint32_t value = 0;
    for (; most; most--, ++*text) {
        const char *const digit = memchr(digits, tolower((uint8_t) * *text), base);
        if (!digit) {
            break;
        }
        value = value * base + (uint32_t)(digit - digits);
    }
    return value;
}

/* After the backslash. A narrow string's numeric escapes are bytes; a wide one's are codes. */
static void take_escape(scan_t *scan, bool is_wide)
{
    const char kind = *scan->from;
    const bool is_octal = kind >= '0' && kind <= '7';
    const bool is_universal = kind == 'u' || kind == 'U';
    if (!is_octal && !is_universal && kind != 'x') {
        scan->from++;
        *scan->to++ = strchr("abefnrv", kind) ? '\n' : kind == 't' ? '\t' : kind;
        return;
    }
    scan->from += is_octal ? 0 : 1;
    const uint32_t value = is_octal ? gfx_take_digits(&scan->from, 8, 3)
                                    : gfx_take_digits(&scan->from, 16, kind == 'u' ? 4 : 8);
    if (value == 0 || value > 0x10FFFF) {
        *scan->to++ = '\n';
    } else if (is_wide || is_universal || value > 0xFF) {
        scan->to += gfx_utf8_put(scan->to, value);
    } else {
        *scan->to++ = (char)value;
    }
}

/*
 * A quote with no partner on its line, as in "#error can't", starts no literal. Nor can the escaped
 * ones after it, and searching from each would take time by the square of the line's length.
 */
static void take_quoted(scan_t *scan, bool is_wide)
{
    const char quote = *scan->from++;
    const char **const unpaired_until = &scan->unpaired_until[quote == '"'];
    const char *close = scan->from > *unpaired_until ? scan->from : *unpaired_until;
    while (*close && *close != quote && *close != '\n') {
        close += close[0] == '\\' && close[1] ? 2 : 1;
    }
    if (*close != quote) {
        *unpaired_until = close;
        return;
    }
    while (scan->from < close) {
        const char c = *scan->from++;
        if (c == '\\') {
            take_escape(scan, is_wide);
        } else {
            *scan->to++ = c;
        }
    }
    scan->from = close + 1;
}

/* R"tag(...)tag" */
static void take_raw(scan_t *scan)
{
    enum {
        LONGEST_TAG = 16
    };
    const char *const tag = scan->from + 1;
    size_t tag_length = 0;
    while (tag_length < LONGEST_TAG && !strchr("(\n", tag[tag_length])) {
        tag_length++;
    }
    char close[LONGEST_TAG + sizeof ")\""];
    if (tag[tag_length] != '(') {
        scan->from = tag;
        return;
    }
    snprintf(close, sizeof close, ")%.*s\"", (int)tag_length, tag);
    const char *const body = tag + tag_length + 1;
    const char *const end = strstr(body, close);
    const size_t length = end ? (size_t)(end - body) : strlen(body);
    memmove(scan->to, body, length);
    scan->to += length;
    scan->from = body + length + (end ? strlen(close) : 0);
}

static bool is_word_character(char c)
{
    return isalnum((uint8_t)c) || c == '_';
}

/* An identifier, a number with its digit separators, or a literal with its prefix. */
static void take_word(scan_t *scan)
{
    const char *const word = scan->from;
    const bool is_number = isdigit((uint8_t)*word);
    while (is_word_character(*scan->from) || (is_number && *scan->from == '\'')) {
        scan->from++;
    }
    const size_t length = (size_t)(scan->from - word);
    if (*scan->from == '"' && length <= 3 && word[length - 1] == 'R') {
        take_raw(scan);
    } else if (*scan->from == '"' || *scan->from == '\'') {
        take_quoted(scan, length == 1);
    }
}

static bool starts_include(const char *at)
{
    return *at == '#' && strncmp(at + 1 + strspn(at + 1, " \t"), "include", 7) == 0;
}

void gfx_keep_c_literals(char *source)
{
    splice_lines(source);
    scan_t scan = {source, source, {source, source}};
    while (*scan.from) {
        if (strncmp(scan.from, "//", 2) == 0) {
            scan.from += strcspn(scan.from, "\n");
        } else if (strncmp(scan.from, "/*", 2) == 0) {
            const char *const end = strstr(scan.from + 2, "*/");
            scan.from = end ? end + 2 : scan.from + strlen(scan.from);
        } else if (starts_include(scan.from)) {
            scan.from += strcspn(scan.from, "\"\n");
            if (*scan.from == '"') {
                scan.from += 1 + strcspn(scan.from + 1, "\"\n");
                scan.from += *scan.from == '"';
            }
        } else if (*scan.from == '"' || *scan.from == '\'') {
            take_quoted(&scan, false);
        } else if (is_word_character(*scan.from)) {
            take_word(&scan);
        } else {
            scan.from++;
        }
    }
    *scan.to = '\0';
}
