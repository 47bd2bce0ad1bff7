#include <stdlib.h>
#include <string.h>

#include "gfx/fontc.h"
#include "support.h"
#include "text_file.h"

Test(charset, named_sets_and_ranges)
{
    static const struct {
        const char *list;
        size_t count;
    } cases[] = {
        {"ascii", 95},
        {"Latin1", 191},
        /* ASCII, symbols, hanzi, and the twins that GB2312 does not hold itself. */
        {"gb2312", 95 + 682 + 6763 + 3},
        {"gb2312-1", 95 + 682 + 3755 + 3},
        /* The 21,791 of code page 936, 81 that GB18030 gave code points, and two twins. */
        {"gbk", 95 + 21791 + 81 + 2},
        {"U+0400-U+04FF, u+b0,0x30-39,U+0401", 256 + 1 + 10},
        {"U+10FFFF", 1},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        gfx_charset_t *const set = gfx_charset_create();
        cr_expect_eq(gfx_charset_add_ranges(set, cases[i].list, NULL), GFX_OK);
        cr_expect_eq(gfx_charset_count(set), cases[i].count, "%s has %zu", cases[i].list,
                     gfx_charset_count(set));
        gfx_charset_destroy(set);
    }
}

Test(charset, big5_common_has_its_5401_hanzi)
{
    gfx_charset_t *const set = gfx_charset_create();
    cr_assert_eq(gfx_charset_add_ranges(set, "big5-common", NULL), GFX_OK);
    size_t hanzi = 0;
    for (uint32_t code = 0x4E00; gfx_charset_find(set, &code) && code < 0xA000; code++) {
        hanzi++;
    }
    /* Its symbols include nine units of measure written as hanzi. */
    cr_expect(hanzi >= 5401 + 9 && hanzi <= 5401 + 12, "%zu", hanzi);
    gfx_charset_destroy(set);
}

Test(charset, a_bad_item_is_named)
{
    static const char *const bad[] = {"",   "gbx",      "32-126",     "U+42-U+41",
                                      "U+", "U+110000", "U+41-U+42x", "U+41-"};
    gfx_charset_t *const set = gfx_charset_create();
    for (size_t i = 0; i < COUNT(bad); i++) {
        gfx_error_t error;
        cr_assert_eq(gfx_charset_add_ranges(set, bad[i], &error), GFX_ERROR_ARGUMENT, "%s", bad[i]);
        cr_expect(strstr(error.message, format_text("'%s'", bad[i])), "%s", error.message);
    }
    gfx_charset_destroy(set);
}

/* The members in order, but for those that every C source gets. */
static const char *characters_of(const char *name, const char *contents)
{
    gfx_charset_t *const set = gfx_charset_create();
    const char *const path = scratch_file(name, contents, strlen(contents));
    cr_assert_eq(gfx_charset_add_file(set, path, NULL, NULL, NULL), GFX_OK);
    const char *members = "";
    size_t implied = 0;
    for (uint32_t code = 0; gfx_charset_find(set, &code); code++) {
        char text[5] = "";
        gfx_utf8_put(text, code);
        const bool is_implied = code < 0x80 && strchr("0123456789+-. #OK?", (int)code);
        implied += is_implied;
        members = is_implied ? members : format_text("%s%s", members, text);
    }
    cr_expect_eq(implied, gfx_has_extension(name, ".txt") ? 0 : 18);
    gfx_charset_destroy(set);
    return members;
}

Test(charset, a_text_file_gives_all_that_it_would_draw)
{
    cr_expect_str_eq(characters_of("a.txt", "\xEF\xBB\xBF/*温*/\r\n\"a\"\x01"), "\"*/a温");
}

Test(charset, a_c_source_gives_its_literals)
{
    static const char *const cases[][2] = {
        {"#include \"x.h\"\n/* 注 \"q\" */ f(\"温\", 'b'); // 释 \"r\"\n", "b温"},
        {"\"a//b\" \"/*c*/\"", "*/abc"},
        {"\"\\\"\\\\\\n\" '\\'' '\"' z", "\"'\\"},
        {"\"\\xe6\\xb8\" \"\\xa9\" \"\\302\\260\\0\" u8\"\\u5ea6\\U0001F600\"", "°度温😀"},
        {"L\"\\xb0\\x6e29\"", "°温"},
        {"R\"x(a\")\\n)x\" b", "\")\\an"},
        {"n = 1'000; f(\"a\"); m = 2'000;", "a"},
        {"#error can't\n\"a\"", "a"},
        {"// 注 \\\n\"释\"\n\"a\\\nb\"", "ab"},
        {"\"%02X\"", "%ABCDEFX"},
        {"\"a\" /* open", "a"},
        {"\"a\" \"open\\", "a"},
        /* In GBK, the second byte of this character is a backslash. */
        {"\"\xD5\x5C\" /* \"b\" */", "誠"},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        cr_expect_str_eq(characters_of("a.c", cases[i][0]), cases[i][1]);
    }
}

Test(charset, a_c_source_may_have_comments_in_another_encoding)
{
    cr_expect_str_eq(characters_of("a.c", "/* \xCB\xB5\xC3\xF7 */ f(\"电压\"); // \xB5\xA5"),
                     "压电");
    cr_expect_str_eq(characters_of("a.ino", "// 20 \xB0\n\"Grüß\""), "Grßü");
    cr_expect_str_eq(characters_of("a.cpp", "// 说明\n\"\xB5\xE7\xD1\xB9\""), "压电");
    cr_expect_str_eq(characters_of("a.h", "\"\xD0\xA3\xD7\xBC\""), "准校");
}

/* Those beyond ASCII, in order. */
static const char *wide_characters_of(const char *name, const char *contents)
{
    gfx_charset_t *const set = gfx_charset_create();
    const char *const path = scratch_file(name, contents, strlen(contents));
    cr_assert_eq(gfx_charset_add_file(set, path, NULL, NULL, NULL), GFX_OK);
    const char *members = "";
    for (uint32_t code = 0x80; gfx_charset_find(set, &code); code++) {
        char text[5] = "";
        gfx_utf8_put(text, code);
        members = format_text("%s%s", members, text);
    }
    gfx_charset_destroy(set);
    return members;
}

Test(charset, escapes_spell_characters_in_files_of_translations)
{
    static const char *const cases[][3] = {
        {"a.json", "{\"a\": \"\\u7535\\u538B \\ud83d\\ude00 \\\\u6e29\"}", "压电😀"},
        {"a.properties", "a=\\u00b0\\u7535", "°电"},
        {"a.yaml", "a: \"\\xb0 \\u7535 \\U0001F600\"", "°电😀"},
        {"a.po", "msgstr \"\\347\\224\\265\\xe5\\x8e\\x8b\"", "压电"},
        {"a.xml", "<a>&#30005;&#x538B;&deg;&euro;&nothing; &amp;</a>", "°€压电"},
        {"a.rs", "\"\\u{7535}\"", "电"},
        {"a.strings", "\"a\" = \"\\U7535\";", "电"},
        {"a.json", "\"\\ud83d \\u75 &#x110000; \\u0000\"", ""},
        {"a.txt", "\\u7535 &deg;", ""},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        cr_expect_str_eq(wide_characters_of(cases[i][0], cases[i][1]), cases[i][2]);
    }
}

Test(charset, decomposed_text_needs_both_forms_and_invisible_characters_need_none)
{
    cr_expect_str_eq(wide_characters_of("a.txt", "n\u0303 か\u3099"), "ñ\u0303かが\u3099");
    cr_expect_str_eq(characters_of("a.txt", "a\u200D\uFE0F\u2060b"), "ab");
    gfx_charset_t *const set = gfx_charset_create();
    gfx_charset_t *const missing = gfx_charset_create();
    gfx_charset_add_text(set, "a\u00ADb\u202Fc\u2009");
    const gfx_fontc_options_t options = {.characters = set, .missing = missing};
    uint8_t *blob = NULL;
    size_t size = 0;
    gfx_font_t font;
    cr_assert_eq(
        gfx_fontc_compile(X11_FONTS "/6x10-ISO8859-1.pcf.gz", &options, &blob, &size, NULL),
        GFX_OK);
    cr_assert_eq(gfx_font_open(&font, blob, size), GFX_OK);
    cr_expect(gfx_font_has_glyph(&font, '-') && gfx_font_has_glyph(&font, ' '));
    cr_expect_eq(gfx_charset_count(missing), 0);
    free(blob);
    gfx_charset_destroy(set);
    gfx_charset_destroy(missing);
}
