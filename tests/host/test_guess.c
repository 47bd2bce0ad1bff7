#include <stdlib.h>
#include <string.h>

#include "support.h"
#include "text_file.h"

/* Expects `bytes` to be read as `expected`, and returns the notice. */
static const char *expect_reading(const char *bytes, const char *expected)
{
    char *text = NULL;
    gfx_error_t notice;
    gfx_error_t error;
    cr_assert_eq(
        gfx_text_decode((const uint8_t *)bytes, strlen(bytes), "a", NULL, &text, &notice, &error),
        GFX_OK, "%s: %s", expected, error.message);
    cr_expect_str_eq(text, expected);
    free(text);
    return format_text("%s", notice.message);
}

Test(guess, real_utf8_stays_what_it_is_without_a_word)
{
    static const char *const texts[] = {
        "Ρυθμίσεις", "ένα",   "Файл", "вода", "меню",       "өңделмеген",   "שלום", "ספר",
        "קלט",       "دما",   "Ծանր", "Łódź", "domů",       "ıslak",        "ș și", "23°C",
        "µA ±½",     "10 kΩ", "温度", "ทิด",   "Cafe\u0301", "\uE000\uE001",
    };
    for (size_t i = 0; i < COUNT(texts); i++) {
        cr_expect_str_empty(expect_reading(texts[i], texts[i]));
    }
}

Test(guess, gbk_that_is_also_valid_utf8_is_read_as_hanzi)
{
    static const char *const cases[][2] = {
        {"\xCF\xB5\xCD\xB3", "系统"},     {"\xD7\xB4\xCC\xAC", "状态"},
        {"\xC4\xA3\xCA\xBD", "模式"},     {"\xD0\xA3\xD7\xBC\n", "校准\n"},
        {"\xCD\xA3\xD6\xB9", "停止"},     {"\xCD\xA8\xD6\xAA", "通知"},
        {"5 \xD0\xA1\xCA\xB1", "5 小时"}, {"\xCD\xBC\xC6\xAC", "图片"},
        {"SD\xC4\xBF\xC2\xBC", "SD目录"}, {"\xD2\xBB\xD0\xA9", "一些"},
        {"\xCE\xB4\xD6\xAA", "未知"},     {"\xCA\xB5\xCA\xB1\xD6\xB5", "实时值"},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        cr_assert(gfx_utf8_is_valid((const uint8_t *)cases[i][0], strlen(cases[i][0])));
        const char *const notice = expect_reading(cases[i][0], cases[i][1]);
        cr_expect(strstr(notice, "--encoding GB18030 or --encoding UTF-8"), "%s", notice);
    }
}

Test(guess, two_plausible_readings_are_both_shown)
{
    cr_expect_str_eq(
        expect_reading("a\nλ", "a\nλ"),
        "a: line 2: the text is read as UTF-8, \"λ\", but may be GB18030 (GBK), \"位\"; "
        "--encoding UTF-8 or --encoding GB18030 settles it");
    cr_expect(strstr(expect_reading("\xD3\x8D\xCF\xA2", "ӍϢ"), "may be GB18030 (GBK), \"訊息\""));
}

Test(guess, older_encodings_are_told_apart)
{
    static const char *const cases[][3] = {
        {"-5\xB0"
         "F",
         "-5°F", "CP1252"},
        {"Gr\xF6\xDF"
         "e \xFC"
         "ber 9 \xB5m",
         "Größe über 9 µm", "CP1252"},
        {"\x93r\xE9glages\x94 3\x80", "“réglages” 3€", "CP1252"},
        {"\xCD\xE0\xF1\xF2\xF0\xEE\xE9\xEA\xE8", "Настройки", "CP1251"},
        {"\xB7\xB5\xBB\xD8\xD6\xF7\xB2\xCB\xB5\xA5", "返回主菜单", "GB18030"},
        {"\xD4\x4F\xB6\xA8\xBA\xCD\xEB\x8A\xD4\xB4", "設定和電源", "GB18030"},
        {"\xB3\x5D\xA9\x77\xB7\xC5\xAB\xD7", "設定溫度", "BIG5"},
        {"\x83\x81\x83\x6A\x83\x85\x81\x5B\x82\xC9\x96\xDF\x82\xE9\\", "メニューに戻る\\", "CP932"},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        const char *const notice = expect_reading(cases[i][0], cases[i][1]);
        cr_expect(strstr(notice, format_text("read as %s", cases[i][2])), "%s", notice);
    }
}

Test(guess, each_part_of_a_mixed_file_keeps_its_meaning)
{
    const char *const notice = expect_reading("# \xD7\xA2\xCA\xCD\nlabel = \"湿度\"\n\xB5\xE7\n",
                                              "# 注释\nlabel = \"湿度\"\n电\n");
    cr_expect(strstr(notice, "what is not UTF-8 is read as GB18030"), "%s", notice);
}

Test(guess, a_named_encoding_is_never_doubted)
{
    char *text = NULL;
    gfx_error_t notice;
    cr_assert_eq(gfx_text_decode((const uint8_t *)"ϵͳ", 4, "a", "UTF-8", &text, &notice, NULL),
                 GFX_OK);
    cr_expect_str_eq(text, "ϵͳ");
    cr_expect_str_empty(notice.message);
    free(text);
}
