#include "encoding.h"

#include <errno.h>
#include <iconv.h>
#include <stdlib.h>
#include <string.h>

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

static uint32_t utf32_code(const uint8_t *bytes)
{
    return bytes[0] | (uint32_t)bytes[1] << 8 | (uint32_t)bytes[2] << 16;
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
        result->size += gfx_utf8_put(wide + result->size, utf32_code(at));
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
    return status;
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
    return is_read && is_whole && room == 0 ? utf32_code(wide) : 0;
}

static uint32_t *load_from_iconv(const char *encoding)
{
    iconv_t converter = iconv_open("UTF-32LE", encoding);
    if ((intptr_t)converter == -1) {
        return NULL;
    }
    uint32_t *const codes = calloc(GFX_CODE_PAGE_CODES, sizeof *codes);
    for (uint32_t native = 0; codes && native < GFX_CODE_PAGE_CODES; native++) {
        if (native <= 0xFF || (native >= 0x8100 && !codes[native >> 8])) {
            codes[native] = decode_code(converter, native);
        }
    }
    iconv_close(converter);
    return codes;
}

typedef struct {
    uint16_t first, last;
} span_t;

static bool is_in(uint32_t native, const span_t *spans)
{
    while (spans->first && (native < spans->first || native > spans->last)) {
        spans++;
    }
    return spans->first != 0;
}

static bool is_gb2312(uint32_t native)
{
    static const span_t spans[] = {
        {0xA1A1, 0xA1FE}, {0xA2B1, 0xA2E2}, {0xA2E5, 0xA6D8}, {0xA7A1, 0xA8BA},
        {0xA8C5, 0xA9EF}, {0xB0A1, 0xF7FE}, {0, 0},
    };
    return (native & 0xFF) >= 0xA1 && is_in(native, spans);
}

/* C libraries differ on GB2312 and GBK. On GB18030 they differ only where its editions do. */
static uint32_t *load_chinese(bool is_only_gb2312)
{
    static const span_t revised[] = {
        {0xA6D9, 0xA6DF}, {0xA6EC, 0xA6ED}, {0xA6F3, 0xA6F3}, {0xA8BC, 0xA8BC}, {0xFE51, 0xFE53},
        {0xFE59, 0xFE59}, {0xFE61, 0xFE61}, {0xFE66, 0xFE67}, {0xFE6C, 0xFE6D}, {0xFE76, 0xFE76},
        {0xFE7E, 0xFE7E}, {0xFE90, 0xFE91}, {0xFEA0, 0xFEA0}, {0, 0},
    };
    uint32_t *const codes = load_from_iconv("GB18030");
    for (uint32_t native = 0x80; codes && native < GFX_CODE_PAGE_CODES; native++) {
        const bool is_private = codes[native] >= 0xE000 && codes[native] < 0xF900;
        if (native <= 0xFF || is_private || is_in(native, revised) ||
            (is_only_gb2312 && !is_gb2312(native))) {
            codes[native] = 0;
        }
    }
    return codes;
}

uint32_t *gfx_code_page_load(const char *encoding)
{
    const bool is_only_gb2312 = strcmp(encoding, "GB2312") == 0;
    return is_only_gb2312 || strcmp(encoding, "GBK") == 0 ? load_chinese(is_only_gb2312)
                                                          : load_from_iconv(encoding);
}
