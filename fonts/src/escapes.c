/* The ways that JSON, YAML, .properties, .po, XML and their like spell a character in ASCII. */
#include <string.h>

#include "charset.h"
#include "encoding.h"
#include "utf8.h"

/* False if there are fewer than `count` digits. */
static bool take_hex(const char **at, unsigned count, uint32_t *code)
{
    const char *const start = *at;
    *code = gfx_take_digits(at, 16, count);
    return *at == start + count;
}

/* After the backslash: u6e29, u{6e29}, U0001F600, or two of the first kind for a surrogate pair. */
static uint32_t take_universal(const char **at)
{
    const char kind = *(*at)++;
    uint32_t code = 0;
    if (**at == '{') {
        ++*at;
        code = gfx_take_digits(at, 16, 6);
        return **at == '}' ? code : 0;
    }
    /* Apple's string files have four digits after a capital U. */
    const char *const digits = *at;
    if (kind == 'U' && take_hex(at, 8, &code) && code <= 0x10FFFF) {
        return code;
    }
    *at = digits;
    if (!take_hex(at, 4, &code)) {
        return 0;
    }
    uint32_t low = 0;
    const char *second = *at;
    if (code >> 10 == 0xD800 >> 10 && second[0] == '\\' && second[1] == kind &&
        (second += 2, take_hex(&second, 4, &low)) && low >> 10 == 0xDC00 >> 10) {
        *at = second;
        return 0x10000 + ((code & 0x3FF) << 10 | (low & 0x3FF));
    }
    return code;
}

/* \xb0 or \260. Returns 0, and stays, if neither is next. */
static uint8_t take_byte(const char **at)
{
    const char *digits = *at + 1;
    uint32_t value = 0;
    if (**at != '\\') {
        return 0;
    }
    if (*digits == 'x') {
        digits++;
        value = take_hex(&digits, 2, &value) ? value : 0;
    } else {
        value = gfx_take_digits(&digits, 8, 3);
    }
    value = value <= UINT8_MAX ? value : 0;
    *at = value ? digits : *at;
    return (uint8_t)value;
}

/* In a .po file they are bytes of UTF-8, and in YAML each is a code point. */
static uint32_t take_bytes(const char **at)
{
    char bytes[5] = "";
    const char *ends[4];
    const char *next = *at;
    for (size_t i = 0; i < 4; i++) {
        bytes[i] = (char)take_byte(&next);
        ends[i] = next;
    }
    const char *rest = bytes;
    const uint32_t code = gfx_utf8_next(&rest, NULL);
    const bool is_utf8 = gfx_utf8_is_valid((const uint8_t *)bytes, (size_t)(rest - bytes));
    *at = ends[is_utf8 ? rest - bytes - 1 : 0];
    return is_utf8 ? code : (uint8_t)bytes[0];
}

static bool is_named(const char *text, const char *name, size_t length)
{
    return strncmp(text, name, length) == 0 && text[length] == ';';
}

/* After the ampersand. */
static uint32_t named_entity(const char *text)
{
    /* From U+00A0 on. */
    static const char latin1[] =
        "nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg macr deg "
        "plusmn sup2 sup3 acute micro para middot cedil sup1 ordm raquo frac14 frac12 frac34 "
        "iquest Agrave Aacute Acirc Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml "
        "Igrave Iacute Icirc Iuml ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave "
        "Uacute Ucirc Uuml Yacute THORN szlig agrave aacute acirc atilde auml aring aelig ccedil "
        "egrave eacute ecirc euml igrave iacute icirc iuml eth ntilde ograve oacute ocirc otilde "
        "ouml divide oslash ugrave uacute ucirc uuml yacute thorn yuml ";
    static const struct {
        const char *name;
        uint16_t code;
    } others[] = {
        {"quot", '"'},      {"apos", '\''},    {"lt", '<'},       {"gt", '>'},
        {"euro", 0x20AC},   {"ndash", 0x2013}, {"mdash", 0x2014}, {"lsquo", 0x2018},
        {"rsquo", 0x2019},  {"ldquo", 0x201C}, {"rdquo", 0x201D}, {"bull", 0x2022},
        {"hellip", 0x2026}, {"trade", 0x2122}, {"larr", 0x2190},  {"uarr", 0x2191},
        {"rarr", 0x2192},   {"darr", 0x2193},  {"Omega", 0x03A9}, {"mu", 0x03BC},
    };
    uint32_t code = 0xA0;
    for (const char *name = latin1; *name; name += strcspn(name, " ") + 1, code++) {
        if (is_named(text, name, strcspn(name, " "))) {
            return code;
        }
    }
    for (size_t i = 0; i < sizeof others / sizeof others[0]; i++) {
        if (is_named(text, others[i].name, strlen(others[i].name))) {
            return others[i].code;
        }
    }
    return 0;
}

static uint32_t take_entity(const char **at)
{
    uint32_t code = 0;
    if (*++*at == '#') {
        const bool is_hex = (*++*at | 0x20) == 'x';
        *at += is_hex;
        code = gfx_take_digits(at, is_hex ? 16 : 10, 8);
    } else if ((code = named_entity(*at))) {
        *at = strchr(*at, ';');
    }
    return *(*at)++ == ';' ? code : 0;
}

/* Returns 0 if `at` starts no escape, and then leaves it anywhere. */
static uint32_t take_escape(const char **at)
{
    uint32_t code = 0;
    if (**at == '&') {
        code = take_entity(at);
    } else if (**at == '\\' && ((*at)[1] | 0x20) == 'u') {
        ++*at;
        code = take_universal(at);
    } else if (**at == '\\') {
        code = take_bytes(at);
    }
    return code <= 0x10FFFF && code >> 11 != 0xD800 >> 11 ? code : 0;
}

void gfx_resolve_escapes(char *text)
{
    char *to = text;
    for (const char *from = text; *from;) {
        const char *end = from;
        const uint32_t code = take_escape(&end);
        if (code) {
            to += gfx_utf8_put(to, code);
            from = end;
        } else {
            from += from[0] == '\\' && from[1] == '\\';
            *to++ = *from++;
        }
    }
    *to = '\0';
}
