/* A line of GBK text, then a table. */
#include "fuzz.h"
#include "gfx/gbk.h"

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    input_t input = {bytes, size};
    const input_t line = take_until(&input, '\n');
    uint8_t *const copy = copy_bytes(input);
    const gfx_gbk_table_t table = {.bytes = copy, .size = (uint32_t)input.size};
    const size_t room = GFX_GBK_TEXT_BYTES(line.size);
    char *const whole = calloc(room, 1);
    REQUIRE(whole);
    gfx_gbk_t gbk;
    gfx_gbk_open(&gbk, &table);
    REQUIRE(gfx_gbk_append(&gbk, whole, room, line.bytes, line.size) == line.size);
    REQUIRE(is_utf8(whole));

    gfx_gbk_reset(&gbk);
    const char *rest = whole;
    for (size_t i = 0; i < line.size; i++) {
        char piece[GFX_GBK_TEXT_BYTES(1)] = "";
        REQUIRE(gfx_gbk_append(&gbk, piece, sizeof piece, line.bytes + i, 1) == 1);
        REQUIRE(strncmp(rest, piece, strlen(piece)) == 0);
        rest += strlen(piece);
    }
    REQUIRE(!*rest);
    free(whole);
    free(copy);
    return 0;
}
