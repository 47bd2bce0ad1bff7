#include "charset.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "code_page.h"
#include "font_format.h"

struct gfx_charset {
    uint8_t bits[GFX_CODE_BOX / 8];
    uint8_t optional_bits[GFX_CODE_BOX / 8];
    size_t count;
};

gfx_charset_t *gfx_charset_create(void)
{
    return calloc(1, sizeof(gfx_charset_t));
}

void gfx_charset_destroy(gfx_charset_t *set)
{
    free(set);
}

bool gfx_charset_has(const gfx_charset_t *set, uint32_t code)
{
    return set->bits[code / 8] & (1U << code % 8);
}

bool gfx_charset_needs(const gfx_charset_t *set, uint32_t code)
{
    return gfx_charset_has(set, code) && !(set->optional_bits[code / 8] & (1U << code % 8));
}

void gfx_charset_add_optional(gfx_charset_t *set, uint32_t code)
{
    if (code < GFX_CODE_BOX && !gfx_charset_has(set, code)) {
        set->bits[code / 8] |= (uint8_t)(1U << code % 8);
        set->optional_bits[code / 8] |= (uint8_t)(1U << code % 8);
        set->count++;
    }
}

void gfx_charset_add(gfx_charset_t *set, uint32_t code)
{
    if (code < GFX_CODE_BOX) {
        gfx_charset_add_optional(set, code);
        set->optional_bits[code / 8] &= (uint8_t) ~(1U << code % 8);
    }
}

size_t gfx_charset_count(const gfx_charset_t *set)
{
    return set->count;
}

bool gfx_charset_find(const gfx_charset_t *set, uint32_t *code_point)
{
    for (uint32_t code = *code_point; code < GFX_CODE_BOX; code++) {
        if (gfx_charset_has(set, code)) {
            *code_point = code;
            return true;
        }
    }
    return false;
}

uint32_t gfx_code_twin(uint32_t code)
{
    static const uint16_t twins[][2] = {
        {0x00B7, 0x30FB}, {0x2014, 0x2015}, {0x2022, 0x2027}, {0x301C, 0xFF5E}, {0x2016, 0x2225}};
    for (size_t i = 0; i < sizeof twins / sizeof twins[0]; i++) {
        if (code == twins[i][0] || code == twins[i][1]) {
            return code ^ twins[i][0] ^ twins[i][1];
        }
    }
    return 0;
}

static void add_span(gfx_charset_t *set, uint32_t first, uint32_t last)
{
    for (uint32_t code = first; code <= last; code++) {
        gfx_charset_add(set, code);
    }
}

typedef struct {
    const char *name;
    const char *encoding;
    uint16_t first, last; /* Codes in that encoding, of one byte or two. */
} named_set_t;

static const named_set_t named_sets[] = {
    {"ascii", "ASCII", 0x20, 0x7E},       {"latin1", "ISO-8859-1", 0xA0, 0xFF},
    {"gb2312", "GB2312", 0xA1A1, 0xF7FE}, {"gb2312-1", "GB2312", 0xA1A1, 0xD7F9},
    {"gbk", "GBK", 0x8140, 0xFEFE},       {"big5-common", "BIG5", 0xA140, 0xC67E},
};

static gfx_status_t add_named(gfx_charset_t *set, const named_set_t *named, gfx_error_t *error)
{
    uint32_t *const codes = gfx_code_page_load(named->encoding);
    if (!codes) {
        return GFX_FAIL(error, GFX_ERROR_UNSUPPORTED, "the set %s needs %s, which iconv lacks here",
                        named->name, named->encoding);
    }
    add_span(set, ' ', '~');
    for (uint32_t native = named->first; native <= named->last; native++) {
        if (codes[native]) {
            gfx_charset_add(set, codes[native]);
        }
        if (native > 0xFF && gfx_code_twin(codes[native])) {
            gfx_charset_add(set, gfx_code_twin(codes[native]));
        }
    }
    free(codes);
    return GFX_OK;
}

bool gfx_parse_code(const char **text, bool is_bare_hex, uint32_t *code)
{
    const bool has_prefix = strncasecmp(*text, "U+", 2) == 0 || strncasecmp(*text, "0x", 2) == 0;
    const char *const digits = *text + (has_prefix ? 2 : 0);
    const size_t count = strspn(digits, "0123456789abcdefABCDEF");
    if (!(has_prefix || is_bare_hex) || count == 0 || count > 6) {
        return false;
    }
    *code = (uint32_t)strtoul(digits, NULL, 16);
    *text = digits + count;
    return *code < GFX_CODE_BOX;
}

static gfx_status_t add_item(gfx_charset_t *set, const char *item, size_t length,
                             gfx_error_t *error)
{
    for (size_t i = 0; i < sizeof named_sets / sizeof named_sets[0]; i++) {
        if (strlen(named_sets[i].name) == length &&
            strncasecmp(item, named_sets[i].name, length) == 0) {
            return add_named(set, &named_sets[i], error);
        }
    }
    const char *at = item;
    uint32_t first = 0;
    bool is_valid = gfx_parse_code(&at, false, &first);
    uint32_t last = first;
    if (is_valid && *at == '-') {
        at++;
        is_valid = gfx_parse_code(&at, true, &last) && first <= last;
    }
    if (!is_valid || at != item + length) {
        return GFX_FAIL(error, GFX_ERROR_ARGUMENT,
                        "'%.*s' is none of ascii, latin1, gb2312, gb2312-1, gbk, big5-common, a "
                        "code point such as U+00B0, or a rising range such as U+0400-U+04FF",
                        (int)length, item);
    }
    add_span(set, first, last);
    return GFX_OK;
}

gfx_status_t gfx_charset_add_ranges(gfx_charset_t *set, const char *list, gfx_error_t *error)
{
    static const char separators[] = ", \t";
    list += strspn(list, separators);
    do {
        const size_t length = strcspn(list, separators);
        const gfx_status_t status = add_item(set, list, length, error);
        if (status != GFX_OK) {
            return status;
        }
        list += length + strspn(list + length, separators);
    } while (*list);
    return GFX_OK;
}
