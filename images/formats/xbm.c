/* XBM: C source that defines a width and a height, then an array of rows, lowest bit leftmost. */
#include <string.h>
#include <strings.h>

#include "reader.h"

/* A run of letters and digits, or one other character. Empty at the end of the file. */
typedef struct {
    const char *text;
    size_t length;
} token_t;

typedef struct {
    const char *at, *end;
} source_t;

typedef struct {
    token_t width, height; /* Empty if not defined. */
    unsigned bits;         /* In an element of the array: 8, or 16 in the older X10 form. */
} header_t;

static bool is_word_character(char c)
{
    return c == '_' || (c >= '0' && c <= '9') || ((c | 0x20) >= 'a' && (c | 0x20) <= 'z');
}

static bool skip_text(source_t *source, const char *text)
{
    const size_t length = strlen(text);
    const bool is_next =
        (size_t)(source->end - source->at) >= length && memcmp(source->at, text, length) == 0;
    source->at += is_next ? length : 0;
    return is_next;
}

static void skip_blanks_and_comments(source_t *source)
{
    while (source->at < source->end) {
        if (skip_text(source, "/*")) {
            while (source->at < source->end && !skip_text(source, "*/")) {
                source->at++;
            }
        } else if (skip_text(source, "//")) {
            while (source->at < source->end && *source->at != '\n' && *source->at != '\r') {
                source->at++;
            }
        } else if (*source->at == ' ' || (*source->at >= '\t' && *source->at <= '\r')) {
            source->at++;
        } else {
            return;
        }
    }
}

static token_t next_token(source_t *source)
{
    skip_blanks_and_comments(source);
    const char *const start = source->at;
    while (source->at < source->end && is_word_character(*source->at)) {
        source->at++;
    }
    source->at += source->at == start && start < source->end;
    return (token_t){start, (size_t)(source->at - start)};
}

static bool ends_with(token_t token, const char *ending)
{
    const size_t length = strlen(ending);
    return token.length >= length &&
           strncasecmp(token.text + token.length - length, ending, length) == 0;
}

static bool is(token_t token, const char *text)
{
    return token.length == strlen(text) && ends_with(token, text);
}

/* A whole number as C spells it. Too large a number becomes UINT32_MAX. */
static bool parse_number(token_t token, uint32_t *number)
{
    static const char digits[] = "0123456789abcdef";
    while (ends_with(token, "u") || ends_with(token, "l")) {
        token.length--;
    }
    size_t base = token.length && token.text[0] == '0' ? 8 : 10;
    size_t at = 0;
    if (base == 8 && token.length > 2 && strchr("xXbB", token.text[1])) {
        base = (token.text[1] | 0x20) == 'x' ? 16 : 2;
        at = 2;
    }
    for (*number = 0; at < token.length; at++) {
        const char c = token.text[at];
        const char *const digit = memchr(digits, c >= 'A' ? c | 0x20 : c, base);
        if (!digit) {
            return false;
        }
        const uint64_t longer = (uint64_t)*number * base + (uint64_t)(digit - digits);
        *number = longer < UINT32_MAX ? (uint32_t)longer : UINT32_MAX;
    }
    return token.length > 0;
}

/* The value of the last macro that ends in `ending`; one named after the array comes first. */
static token_t find_macro(source_t source, token_t array, const char *ending)
{
    const size_t stem = array.length - (ends_with(array, "_bits") ? strlen("_bits") : 0);
    token_t found = {0};
    for (token_t token = next_token(&source); token.length; token = next_token(&source)) {
        const token_t name = is(token, "define") ? next_token(&source) : (token_t){0};
        if (ends_with(name, ending)) {
            found = next_token(&source);
            found = is(found, "(") ? next_token(&source) : found;
            if (name.length == stem + 1 + strlen(ending) &&
                strncasecmp(name.text, array.text, stem) == 0) {
                break;
            }
        }
    }
    return found;
}

/* Moves past the brace that opens the next array, or to the end. */
static header_t read_header(source_t *source)
{
    const char *const start = source->at;
    token_t array = {start, 0};
    token_t before = array;
    unsigned bits = 8;
    for (token_t token = next_token(source); token.length; token = next_token(source)) {
        if (is(token, "{") && array.length) {
            break;
        }
        if (is(token, "[")) {
            array = before;
        } else if (is(token, "short") || is(token, "uint16_t")) {
            bits = 16;
        } else if (is(token, ";")) {
            array.length = 0;
            bits = 8;
        }
        before = token;
    }
    const source_t head = {start, source->at};
    return (header_t){find_macro(head, array, "width"), find_macro(head, array, "height"), bits};
}

static source_t source_of(const gfx_reader_t *reader)
{
    return (source_t){(const char *)reader->bytes, (const char *)reader->bytes + reader->size};
}

bool gfx_is_xbm(const gfx_reader_t *reader)
{
    source_t source = source_of(reader);
    const header_t header = read_header(&source);
    return header.width.length || header.height.length;
}

/* The next element and any comma after it. */
static gfx_status_t read_element(gfx_reader_t *reader, source_t *source, unsigned bits,
                                 uint32_t *element)
{
    const token_t token = next_token(source);
    skip_blanks_and_comments(source);
    if (is(token, "}")) {
        return GFX_READER_CORRUPT(reader, "its array is too short for its width and height");
    }
    if (source->at == source->end) {
        return GFX_READER_TRUNCATED(reader);
    }
    if (!parse_number(token, element) || !(skip_text(source, ",") || *source->at == '}')) {
        return GFX_READER_CORRUPT(reader, "its array is not a list of numbers");
    }
    return *element >> bits ? GFX_READER_CORRUPT(reader, "a number is too large for its array")
                            : GFX_OK;
}

/* Only checks the array while the reader has no grays. */
static gfx_status_t read_array(gfx_reader_t *reader, source_t *source, unsigned bits)
{
    uint32_t element = 0;
    for (size_t y = 0; y < reader->height; y++) {
        for (size_t x = 0; x < reader->width; x++, element >>= 1) {
            const gfx_status_t status =
                x % bits ? GFX_OK : read_element(reader, source, bits, &element);
            if (status != GFX_OK) {
                return status;
            }
            if (reader->grays) {
                reader->grays[y * reader->width + x] = element & 1 ? 0 : 255;
            }
        }
    }
    const token_t last = next_token(source);
    if (!last.length) {
        return GFX_READER_TRUNCATED(reader);
    }
    /* A wrong width would shear the picture without a word. */
    return is(last, "}")
               ? GFX_OK
               : GFX_READER_CORRUPT(reader, "its array is too long for its width and height");
}

gfx_status_t gfx_read_xbm(gfx_reader_t *reader)
{
    source_t source = source_of(reader);
    const header_t header = read_header(&source);
    uint32_t width = 0;
    uint32_t height = 0;
    if (source.at == source.end) {
        return GFX_READER_TRUNCATED(reader);
    }
    if (!parse_number(header.width, &width) || !parse_number(header.height, &height)) {
        return GFX_READER_CORRUPT(reader, "it does not #define a width and a height as numbers");
    }
    source_t rest = source;
    gfx_status_t status = gfx_reader_set_size(reader, width, height);
    if (status == GFX_OK) {
        status = read_array(reader, &rest, header.bits);
    }
    if (status == GFX_OK) {
        status = gfx_reader_allocate(reader, false);
    }
    if (status != GFX_OK) {
        return status;
    }
    read_header(&rest);
    if (rest.at < rest.end) {
        reader->notice = GFX_READER_SEVERAL_PICTURES;
    }
    return read_array(reader, &source, header.bits);
}
