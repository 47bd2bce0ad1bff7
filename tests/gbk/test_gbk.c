#include <string.h>

#include "encoding.h"
#include "gfx/gbk.h"
#include "support.h"

#define BAD "\uFFFD"

static const char *converted(const gfx_gbk_table_t *table, const char *bytes, size_t piece)
{
    gfx_gbk_t gbk;
    char text[64] = "";
    cr_assert_eq(gfx_gbk_open(&gbk, table), GFX_OK);
    for (size_t left = strlen(bytes); left;) {
        const size_t count = left < piece ? left : piece;
        cr_assert_eq(gfx_gbk_append(&gbk, text, sizeof text, bytes, count), count);
        bytes += count;
        left -= count;
    }
    return format_text("%s", text);
}

Test(gbk, pieces_of_any_size_give_the_same_text)
{
    static const char *const cases[][3] = {
        {"\xCE\xC2\xB6\xC8 23\xA1\xE3\n", "温度 23°\n", "温度 23°\n"},
        /* The second byte of 镕 is an F, and of 誠 a backslash. */
        {"\xD6\xEC\xE9\x46\xD5\x5C\xFE\x9F", "朱" BAD BAD BAD, "朱镕誠䶮"},
        {"\xC2\xEA\xA1\xA4\xA1\xAA\x80", "玛·—€", "玛·—€"},
        {"\xCE"
         "12\xCE\n\xB6\xC8",
         BAD "12" BAD "\n度", BAD "12" BAD "\n度"},
        {"\xFF\xCE\xFF\xAA\xA1z", BAD BAD BAD BAD "z", BAD BAD BAD BAD "z"},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        for (size_t piece = 1; piece < 10; piece++) {
            cr_expect_str_eq(converted(&gfx_table_gb2312, cases[i][0], piece), cases[i][1]);
            cr_expect_str_eq(converted(&gfx_table_gbk, cases[i][0], piece), cases[i][2]);
        }
    }
}

/* The tables come from the C library's GB18030. These are its separate GB2312 and GBK. */
static size_t count_agreeing(const gfx_gbk_table_t *table, const char *encoding)
{
    gfx_gbk_t gbk;
    cr_assert_eq(gfx_gbk_open(&gbk, table), GFX_OK);
    size_t count = 0;
    for (unsigned native = 0x8140; native <= 0xFEFE; native++) {
        const uint8_t pair[] = {native >> 8, native & 0xFF};
        char text[GFX_GBK_TEXT_BYTES(2)] = "";
        gfx_gbk_append(&gbk, text, sizeof text, pair, sizeof pair);
        char *const expected = gfx_text_to_utf8(pair, sizeof pair, encoding);
        count += expected && strcmp(text, expected) == 0;
        free(expected);
    }
    return count;
}

Test(gbk, every_character_agrees_with_the_c_library)
{
    /* For two marks, its GB2312 has older code points than GBK. */
    cr_expect_eq(count_agreeing(&gfx_table_gb2312, "GB2312"), 7445 - 2);
    cr_expect_eq(count_agreeing(&gfx_table_gbk, "GBK"), 21791);
}

Test(gbk, a_full_string_loses_nothing)
{
    gfx_gbk_t gbk;
    gfx_gbk_open(&gbk, &gfx_table_gb2312);
    static const char bytes[] = "\xCE\xC2\0\xB6\xC8!";
    char text[7] = "a";
    const size_t taken = gfx_gbk_append(&gbk, text, sizeof text, bytes, 6);
    cr_expect_str_eq(text, "a温");
    text[0] = '\0';
    cr_expect_eq(gfx_gbk_append(&gbk, text, sizeof text, bytes + taken, 6 - taken), 6 - taken);
    cr_expect_str_eq(text, "度!");
    cr_expect_eq(gfx_gbk_append(&gbk, NULL, 0, "a", 1), 0);
}

Test(gbk, a_reset_drops_half_a_character)
{
    gfx_gbk_t gbk;
    gfx_gbk_open(&gbk, &gfx_table_gb2312);
    char text[8] = "";
    gfx_gbk_append(&gbk, text, sizeof text, "\xCE", 1);
    cr_expect(gfx_gbk_reset(&gbk));
    cr_expect_not(gfx_gbk_reset(&gbk));
    gfx_gbk_append(&gbk, text, sizeof text, "\xB6\xC8", 2);
    cr_expect_str_eq(text, "度");
}

typedef struct {
    const char *bytes;
    size_t size;
    bool is_broken;
} flash_t;

static gfx_status_t read_flash(void *context, uint32_t offset, uint8_t *bytes, size_t size)
{
    const flash_t *const flash = context;
    cr_assert_leq(offset + size, flash->size);
    memcpy(bytes, flash->bytes + offset, size);
    return flash->is_broken ? GFX_ERROR_BUS : GFX_OK;
}

Test(gbk, the_commands_table_serves_from_external_flash)
{
    const char *const path = scratch_path("gbk.bin");
    cr_assert_eq(RUN_GFX("table", "gbk", "--out", path).status, 0);
    flash_t flash = {0};
    flash.bytes = file_contents(path, &flash.size);
    const gfx_gbk_table_t table = {.size = 1 << 16, .read = read_flash, .context = &flash};
    cr_expect_str_eq(converted(&table, "\x81\x40\xFE\x9F", 1), "丂䶮");

    gfx_gbk_t gbk;
    char text[8] = "";
    gfx_gbk_open(&gbk, &table);
    flash.is_broken = true;
    gfx_gbk_append(&gbk, text, sizeof text, "\xB6\xC8z", 3);
    cr_expect_str_eq(text, BAD "z");
    cr_expect_eq(gfx_gbk_open(&gbk, &table), GFX_ERROR_BUS);
    cr_expect_eq(RUN_GFX("table", "big5", "--out", path).status, 2);
}

Test(gbk, a_bad_table_is_refused_and_ascii_still_passes)
{
    const struct {
        gfx_gbk_table_t table;
        gfx_status_t status;
    } cases[] = {
        {{.size = 100}, GFX_ERROR_ARGUMENT},
        {{.bytes = gfx_table_gbk.bytes, .size = 3}, GFX_ERROR_TRUNCATED},
        {{.bytes = gfx_table_gbk.bytes, .size = gfx_table_gbk.size - 1}, GFX_ERROR_TRUNCATED},
        {{.bytes = (const uint8_t *)"GFXF\1....", .size = 10}, GFX_ERROR_FORMAT},
        {{.bytes = (const uint8_t *)"GFXG\2....", .size = 10}, GFX_ERROR_VERSION},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        gfx_gbk_t gbk;
        char text[8] = "";
        cr_expect_eq(gfx_gbk_open(&gbk, &cases[i].table), cases[i].status, "case %zu", i);
        gfx_gbk_append(&gbk, text, sizeof text, "a\xB6\xC8", 3);
        cr_expect_str_eq(text, "a" BAD);
    }
}
