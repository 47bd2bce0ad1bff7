/*
 * Emscripten's C library, musl, reads GB18030's characters beyond U+FFFF as codes that are all too
 * high by the same amount. This measures that amount, which is 0 where the fault is mended.
 */
#include <iconv.h>
#include <stdint.h>
#include <string.h>

enum {
    FIRST_BEYOND = 0x10000
};

__typeof__(iconv) original_iconv __asm__("__real_iconv");
__typeof__(iconv) replaced_iconv __asm__("__wrap_iconv");

static uint32_t measure_excess(iconv_t gb18030)
{
    char first_beyond[] = "\x90\x30\x81\x30";
    uint32_t code = FIRST_BEYOND;
    original_iconv(gb18030, &(char *){first_beyond}, &(size_t){4}, &(char *){(char *)&code},
                   &(size_t){sizeof code});
    return code - FIRST_BEYOND;
}

size_t replaced_iconv(iconv_t converter, char **from, size_t *left, char **to, size_t *room)
{
    /* In musl, converters that have no state are equal if their encodings are. */
    static iconv_t gb18030;
    static uint32_t excess;
    if (!gb18030) {
        gb18030 = iconv_open("UTF-32LE", "GB18030");
        excess = measure_excess(gb18030);
    }
    char *at = to ? *to : NULL;
    const size_t result = original_iconv(converter, from, left, to, room);
    for (uint32_t code; converter == gb18030 && at && at < *to; at += sizeof code) {
        memcpy(&code, at, sizeof code);
        code -= code >= FIRST_BEYOND + excess ? excess : 0;
        memcpy(at, &code, sizeof code);
    }
    return result;
}
