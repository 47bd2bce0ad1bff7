#include "oddness.h"

#include <stdbool.h>
#include <string.h>

#include "utf8.h"

static bool is_between(uint32_t code, uint32_t first, uint32_t last)
{
    return code >= first && code <= last;
}

static bool is_small(uint32_t code)
{
    return is_between(code, 'a', 'z');
}

static bool is_letter(uint32_t code)
{
    return is_small(code | 0x20);
}

static bool is_among(uint8_t byte, const char *list)
{
    return byte && strchr(list, byte);
}

/* ---- UTF-8: GBK that is misread gives characters from U+00A1 to U+07FF, of any script ---- */

typedef enum {
    NO_SCRIPT,
    ANY_SCRIPT,
    LATIN,
    GREEK,
    CYRILLIC,
    ARMENIAN,
    HEBREW,
    ARABIC,
} script_t;

typedef enum {
    EVERYDAY,
    BESIDE_EVERYDAY, /* Believable next to an everyday letter of its script. */
    AFTER_LETTER,    /* A mark. */
    RARE,
} use_t;

typedef struct {
    uint32_t first, last;
    script_t script;
    use_t use;
} block_t;

/* The first that fits counts. */
static const block_t blocks[] = {
    {'A', 'Z', LATIN, EVERYDAY},
    {'a', 'z', LATIN, EVERYDAY},
    {0x80, 0x9F, NO_SCRIPT, RARE},
    {0xD7, 0xD7, NO_SCRIPT, EVERYDAY},
    {0xF7, 0xF7, NO_SCRIPT, EVERYDAY},
    {0, 0xBF, NO_SCRIPT, EVERYDAY},
    {0x132, 0x135, LATIN, BESIDE_EVERYDAY},
    {0x138, 0x138, LATIN, BESIDE_EVERYDAY},
    {0x13F, 0x140, LATIN, BESIDE_EVERYDAY},
    {0xC0, 0x17E, LATIN, EVERYDAY},
    {0x218, 0x21B, LATIN, EVERYDAY},
    {0x17F, 0x2BC, LATIN, BESIDE_EVERYDAY},
    {0x300, 0x328, ANY_SCRIPT, AFTER_LETTER},
    {0x384, 0x3CE, GREEK, EVERYDAY},
    {0x400, 0x45F, CYRILLIC, EVERYDAY},
    {0x460, 0x4FF, CYRILLIC, BESIDE_EVERYDAY},
    {0x531, 0x556, ARMENIAN, BESIDE_EVERYDAY},
    {0x559, 0x58A, ARMENIAN, EVERYDAY},
    {0x5B0, 0x5C7, HEBREW, AFTER_LETTER},
    {0x5D0, 0x5EA, HEBREW, EVERYDAY},
    {0x5F0, 0x5F4, HEBREW, BESIDE_EVERYDAY},
    {0x600, 0x6FF, ARABIC, EVERYDAY},
    {0, 0x8FF, NO_SCRIPT, RARE},
    {0xE000, 0xF8FF, NO_SCRIPT, RARE},
    {0, UINT32_MAX, NO_SCRIPT, EVERYDAY},
};

static block_t block_of(uint32_t code)
{
    const block_t *block = blocks;
    while (!is_between(code, block->first, block->last)) {
        block++;
    }
    return *block;
}

/* Neighbours that words do not have: a Cyrillic capital after a small letter, or a fraction. */
static bool is_odd_pair(uint32_t before, uint32_t code)
{
    return (is_between(before, 0x430, 0x4FF) && is_between(code, 0x410, 0x42F)) ||
           (before >= 0x100 && is_between(code, 0xBC, 0xBE));
}

static bool is_believable(uint32_t before, uint32_t code, uint32_t after)
{
    const block_t left = block_of(before);
    const block_t own = block_of(code);
    const block_t right = block_of(after);
    const bool are_letters = before >= 0x80 && left.script >= LATIN && own.script >= LATIN;
    if ((are_letters && left.script != own.script) || is_odd_pair(before, code)) {
        return false;
    }
    if (own.use == BESIDE_EVERYDAY) {
        return (left.script == own.script && left.use == EVERYDAY) ||
               (right.script == own.script && right.use == EVERYDAY);
    }
    if (own.use == AFTER_LETTER) {
        return own.script == ANY_SCRIPT ? left.script != NO_SCRIPT : left.script == own.script;
    }
    return own.use == EVERYDAY;
}

size_t gfx_oddness_utf8(const uint8_t *bytes, size_t size)
{
    const char *at = (const char *)bytes;
    const char *const end = at + size;
    size_t oddness = 0;
    uint32_t before = 0;
    for (uint32_t code = 0; at < end || code;) {
        const uint32_t after = at < end ? gfx_utf8_next(&at, end) : 0;
        oddness += code < 0x80 || is_believable(before, code, after) ? 0 : GFX_ODD_RARE;
        before = code;
        code = after;
    }
    return oddness;
}

/* ---- Two bytes a character: each standard keeps its common characters together ---- */

/* `rarity` gets a code of two bytes, or a lone byte from `first_lone` to `last_lone`. */
static size_t double_byte_oddness(const uint8_t *bytes, size_t size, size_t (*rarity)(unsigned),
                                  uint8_t first_lone, uint8_t last_lone)
{
    size_t oddness = 0;
    uint8_t before = 0;
    for (size_t i = 0; i < size;) {
        unsigned code = bytes[i++];
        if (code < 0x80) {
            before = (uint8_t)code;
            continue;
        }
        if (!is_between(code, first_lone, last_lone) && i < size) {
            code = code << 8 | bytes[i++];
        }
        const uint8_t after = i < size ? bytes[i] : 0;
        const bool is_in_word = is_letter(before) && is_small(after);
        oddness += rarity(code) + (is_in_word ? GFX_ODD_UNCOMMON : 0) +
                   (is_letter(before) || is_letter(after) ? GFX_ODD_SLIGHT : 0);
        before = 0;
    }
    return oddness;
}

static size_t gbk_rarity(unsigned code)
{
    if ((code & 0xFF) < 0xA1 || !is_between(code, 0xA1A1, 0xF7FE) ||
        is_between(code, 0xAAA1, 0xAFFE)) {
        return GFX_ODD_UNCOMMON + GFX_ODD_SLIGHT;
    }
    const bool is_other_script = is_between(code, 0xA4A1, 0xA8FE);
    return is_other_script ? GFX_ODD_SLIGHT : code <= 0xD7F9 ? 0 : GFX_ODD_UNCOMMON;
}

static size_t big5_rarity(unsigned code)
{
    return is_between(code, 0xA140, 0xC67E) ? 0 : GFX_ODD_RARE;
}

/* Its kanji lie where GBK has traditional hanzi, so only kana can speak for it. */
static size_t shift_jis_rarity(unsigned code)
{
    const bool is_kana = is_between(code, 0x8140, 0x8176) || is_between(code, 0x829F, 0x8396);
    return is_kana ? 0 : code <= 0xFF ? GFX_ODD_UNCOMMON + GFX_ODD_SLIGHT : GFX_ODD_RARE;
}

size_t gfx_oddness_gbk(const uint8_t *bytes, size_t size)
{
    return double_byte_oddness(bytes, size, gbk_rarity, 0x80, 0x80);
}

size_t gfx_oddness_big5(const uint8_t *bytes, size_t size)
{
    return double_byte_oddness(bytes, size, big5_rarity, 0x80, 0x80);
}

size_t gfx_oddness_shift_jis(const uint8_t *bytes, size_t size)
{
    return double_byte_oddness(bytes, size, shift_jis_rarity, 0xA1, 0xDF);
}

/* ---- Windows' code pages: capitals from 0xC0, small letters from 0xE0, and the same signs ---- */

static size_t sign_oddness(uint8_t before, uint8_t byte)
{
    static const char everyday[] = "\x84\x85\x91\x92\x93\x94\x95\x96\x97\x99\xA0\xA7\xA9\xAB\xAE"
                                   "\xB0\xB1\xB5\xB7\xB9\xBB";
    return !is_among(byte, everyday) ? GFX_ODD_RARE : before >= 0x80 ? GFX_ODD_SLIGHT : 0;
}

static bool is_capital_after_small(uint8_t before, uint8_t byte)
{
    return (before >= 0xE0 || is_small(before)) &&
           (is_between(byte, 0xC0, 0xDE) || is_between(byte, 'A', 'Z'));
}

/* Erased flash and padding read as ÿÿ or яя, with which no word starts. */
static size_t filler_oddness(uint8_t before, uint8_t byte, uint8_t after)
{
    return before < 0x80 && byte == 0xFF && after == 0xFF ? 2 * GFX_ODD_RARE : 0;
}

size_t gfx_oddness_cp1252(const uint8_t *bytes, size_t size)
{
    static const char own[] =
        "\x80\x8A\x8C\x8E\x9A\x9C\x9E\xA1\xA2\xA3\xA5\xAA\xB2\xB3\xBA\xBD\xBF";
    size_t oddness = 0;
    for (size_t i = 0, run = 0; i < size; i++) {
        const uint8_t before = i ? bytes[i - 1] : 0;
        const uint8_t byte = bytes[i];
        run = byte >= 0x80 ? run + 1 : 0;
        oddness += filler_oddness(before, byte, i + 1 < size ? bytes[i + 1] : 0);
        if (byte >= 0xC0 || is_among(byte, own)) {
            /* Accented letters come one or two at a time. */
            oddness += run > 2 ? GFX_ODD_RARE : run == 2 ? GFX_ODD_SLIGHT : 0;
        } else if (byte >= 0x80) {
            oddness += sign_oddness(before, byte);
        }
        if ((before | byte) >= 0x80 && (is_capital_after_small(before, byte) ||
                                        (before >= 0xC0 && is_among(byte, "@[\\]^_`{|}~")))) {
            oddness += GFX_ODD_RARE;
        }
    }
    return oddness;
}

size_t gfx_oddness_cp1251(const uint8_t *bytes, size_t size)
{
    static const char own[] = "\x88\x90\x9A\x9C\x9E\xA2\xA8\xAA\xAF\xB2\xB3\xB8\xBA\xBC\xBF";
    size_t oddness = GFX_ODD_UNCOMMON; /* Any one or two hanzi may pass for a Cyrillic word. */
    for (size_t i = 0; i < size; i++) {
        const uint8_t before = i ? bytes[i - 1] : 0;
        const uint8_t byte = bytes[i];
        if (byte >= 0xC0 || is_among(byte, own)) {
            const uint8_t after = i + 1 < size ? bytes[i + 1] : 0;
            const bool touches_latin = is_letter(before) || is_letter(after);
            oddness += touches_latin || is_capital_after_small(before, byte) ? GFX_ODD_RARE : 0;
            oddness += (byte < 0xC0 ? GFX_ODD_SLIGHT : 0) + filler_oddness(before, byte, after);
            oddness += before < 0x80 && after < 0x80 && after >= '@' ? GFX_ODD_RARE : 0;
        } else if (byte >= 0x80) {
            oddness += sign_oddness(before, byte);
        }
    }
    return oddness;
}
