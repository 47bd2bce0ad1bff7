#include "code_page.h"

#include <iconv.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "font_format.h"
#include "utf8.h"

/* Not every iconv has Mac Roman, which the names and character maps of older fonts are in. */
static uint32_t mac_roman_code(uint8_t byte)
{
    const char *upper_half =
        "ÄÅÇÉÑÖÜáàâäãåçéèêëíìîïñóòôöõúùûü†°¢£§•¶ß®©™´¨≠ÆØ∞±≤≥¥µ∂∑∏π∫ªºΩæø"
        "¿¡¬√ƒ≈∆«»…\u00A0ÀÃÕŒœ–—“”‘’÷◊ÿŸ⁄€‹›ﬁﬂ‡·‚„‰ÂÊÁËÈÍÎÏÌÓÔ\uF8FFÒÚÛÙıˆ˜¯˘˙˚¸˝˛ˇ";
    uint32_t code = byte;
    for (unsigned native = 0x80; native <= byte; native++) {
        code = gfx_utf8_next(&upper_half, NULL);
    }
    return code;
}

/* Returns 0 unless the bytes are exactly one character. */
static uint32_t decode_code(iconv_t converter, uint32_t native)
{
    char bytes[] = {(char)(native >> 8), (char)native};
    uint8_t wide[4];
    size_t left = native > 0xFF ? 2 : 1;
    char *from = bytes + sizeof bytes - left;
    char *to = (char *)wide;
    size_t room = sizeof wide;
    const bool is_read = iconv(converter, &from, &left, &to, &room) == 0;
    /* Some converters hold a letter back, in case a mark follows. */
    const bool is_whole = iconv(converter, NULL, NULL, &to, &room) == 0;
    iconv(converter, NULL, NULL, NULL, NULL);
    return is_read && is_whole && room == 0 ? gfx_le24(wide) : 0;
}

typedef struct {
    uint16_t first, last;
} span_t;

/*
 * The codes on which C libraries agree. They differ on GB2312 and GBK, but on GB18030 only where
 * its editions do. Some accept any second byte, or add a vendor's characters.
 */
typedef struct {
    const char *name, *iconv_name;
    uint8_t first_trail, last_trail;
    span_t spans[16];
} portable_set_t;

static const portable_set_t portable_sets[] = {
    {"GB2312",
     "GB18030",
     0xA1,
     0xFE,
     {{0xA1A1, 0xA1FE},
      {0xA2B1, 0xA2E2},
      {0xA2E5, 0xA6D8},
      {0xA7A1, 0xA8BA},
      {0xA8C5, 0xA9EF},
      {0xB0A1, 0xF7FE}}},
    {"GBK",
     "GB18030",
     0x40,
     0xFE,
     {{0x8140, 0xA6D8},
      {0xA6E0, 0xA6EB},
      {0xA6EE, 0xA6F2},
      {0xA6F4, 0xA8BB},
      {0xA8BD, 0xFE50},
      {0xFE54, 0xFE58},
      {0xFE5A, 0xFE60},
      {0xFE62, 0xFE65},
      {0xFE68, 0xFE6B},
      {0xFE6E, 0xFE75},
      {0xFE77, 0xFE7D},
      {0xFE80, 0xFE8F},
      {0xFE92, 0xFE9F}}},
    {"BIG5", "BIG5", 0x40, 0xFE, {{0xA140, 0xA3BF}, {0xA3E1, 0xC67E}, {0xC940, 0xF9FD}}},
    {"SHIFT_JIS", "SHIFT_JIS", 0x40, 0xFC, {{0xA1, 0xDF}, {0x8140, 0xEAA4}}},
    {"CP932", "SHIFT_JIS", 0x40, 0xFC, {{0xA1, 0xDF}, {0x8140, 0xEAA4}}},
    {"EUC-JP", "EUC-JP", 0xA1, 0xFE, {{0xA1A1, 0xF4A6}}},
    {"EUC-KR", "EUC-KR", 0xA1, 0xFE, {{0xA1A1, 0xA2E5}, {0xA3A1, 0xFDFE}}},
};

static const portable_set_t *find_portable_set(const char *encoding)
{
    for (size_t i = 0; i < sizeof portable_sets / sizeof portable_sets[0]; i++) {
        if (strcasecmp(encoding, portable_sets[i].name) == 0) {
            return &portable_sets[i];
        }
    }
    return NULL;
}

static uint32_t decode_portably(iconv_t converter, const portable_set_t *set, uint32_t native)
{
    enum {
        FULL_WIDTH_BACKSLASH = 0xFF3C
    };
    const span_t *span = set->spans;
    while (span->first && (native < span->first || native > span->last)) {
        span++;
    }
    if (!span->first || (native & 0xFF) < set->first_trail || (native & 0xFF) > set->last_trail) {
        return native < 0x80 ? native : 0;
    }
    const uint32_t code = decode_code(converter, native);
    const bool is_private = code >= 0xE000 && code < 0xF900;
    return is_private ? 0 : code == '\\' ? FULL_WIDTH_BACKSLASH : code;
}

typedef struct {
    iconv_t converter;
    const portable_set_t *set;
    bool is_mac, is_windows;
} page_t;

static bool open_page(page_t *page, const char *encoding)
{
    page->set = find_portable_set(encoding);
    page->is_mac = strcasecmp(encoding, "MACINTOSH") == 0;
    page->is_windows = strncasecmp(encoding, "CP", 2) == 0;
    const char *const name = page->set ? page->set->iconv_name : page->is_mac ? "ASCII" : encoding;
    page->converter = iconv_open("UTF-32LE", name);
    return (intptr_t)page->converter != -1;
}

static uint32_t decode(const page_t *page, uint32_t native)
{
    if (page->set) {
        return decode_portably(page->converter, page->set, native);
    }
    if (page->is_mac) {
        return native <= 0xFF ? mac_roman_code((uint8_t)native) : 0;
    }
    /* Some libraries fill the gaps in Windows' pages with control characters. */
    const uint32_t code = decode_code(page->converter, native);
    return page->is_windows && code >= 0x80 && code < 0xA0 ? 0 : code;
}

uint32_t *gfx_code_page_load(const char *encoding)
{
    page_t page;
    if (!open_page(&page, encoding)) {
        return NULL;
    }
    uint32_t *const codes = calloc(GFX_CODE_PAGE_CODES, sizeof *codes);
    for (uint32_t native = 0; codes && native < GFX_CODE_PAGE_CODES; native++) {
        if (native <= 0xFF || (native >= 0x8100 && !codes[native >> 8])) {
            codes[native] = decode(&page, native);
        }
    }
    iconv_close(page.converter);
    return codes;
}

gfx_status_t gfx_code_page_convert(const uint8_t *bytes, size_t size, const char *encoding,
                                   gfx_converted_t *result)
{
    free(result->text);
    *result = (gfx_converted_t){0};
    page_t page;
    if (!open_page(&page, encoding)) {
        return GFX_ERROR_ARGUMENT;
    }
    result->text = calloc(size + 1, 4);
    while (result->text && result->used < size) {
        const uint8_t *const at = bytes + result->used;
        uint32_t code = *at < 0x80 ? *at : decode(&page, *at);
        const bool is_pair = *at && !code;
        if (is_pair && result->used + 1 < size) {
            code = decode(&page, (uint32_t)at[0] << 8 | at[1]);
        }
        if (is_pair && !code) {
            break;
        }
        result->size += gfx_utf8_put(result->text + result->size, code);
        result->used += is_pair ? 2 : 1;
    }
    iconv_close(page.converter);
    return !result->text ? GFX_ERROR_MEMORY : result->used < size ? GFX_ERROR_FORMAT : GFX_OK;
}
