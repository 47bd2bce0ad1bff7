#include <string.h>

#include "fonts.h"

/*
 * Runs take 2 bits each, and the other fields 3. A glyph is its code and length; then, from the low
 * bit: width 3, height 3, left 0, bottom 0 and advance 3 (the last three plus 4); and the runs of
 * blank and inked pixels (1, 1), used twice, and (1, 3), (0, 1). 0x2103 is the same, moved down.
 */
#define HEADER "\\2\\0\\2\\2\\3\\3\\3\\3\\3\\3\\4\\0\\377\\3\\377\\3\\377\\0\\0\\0\\0\\0\\10"
#define NARROW "A\\6\\33\\371\\252\\21\\0\\0"
#define INDEX "\\0\\4\\377\\377"
#define WIDE "!\\3\\7\\33\\367\\252\\21\\0"
#define ARRAY(name, bytes)                                                                         \
    "const uint8_t " name "[44] U8G2_FONT_SECTION(\"" name "\") =\n  \"" HEADER "\"\n  \"" bytes   \
    "\";\n"

static const char both[] = ".#....\n#.#.#.\n####.#\n...###\n";

Test(u8g2, an_array_is_read_however_it_is_written)
{
    static const char *const files[] = {
        ARRAY("u8g2_font_a", NARROW INDEX WIDE),
        /* Older converters wrote no index. */
        ARRAY("u8g2_font_a", NARROW WIDE),
        "#include <u8g2.h>\r\nstatic const uint8_t logo[] = {1, 2};\r\n#ifdef BIG\r\n" ARRAY(
            "mine", NARROW "\" /* = */ \"" INDEX WIDE) "#endif",
        "const unsigned char mine[] PROGMEM = {2, 0, 2, 2, 3, 3, 3, 3, 3, 3, 4, 0, 255, 3, 255, "
        "3,\n"
        "255, 0, 0, 0, 0, 0, 8, 65, 6, 0x1b, 0xF9, 0xaa, 17, 0, 0, // wide\n"
        "0x21, 3, 7, 27, 0xf7, 0xaa, 17, 0, 0,};",
    };
    for (size_t i = 0; i < COUNT(files); i++) {
        const gfx_font_t font = COMPILED(write_text("a.c", files[i]));
        expect_text(&font, "A℃", both);
    }
}

Test(u8g2, one_of_many_is_chosen_by_name_and_keeps_its_own_notice)
{
    const char *const path = write_text(
        "fonts.c", "/*\n  Fontname: One\n  Copyright: (c) First\n*/\n" ARRAY(
                       "u8g2_font_one_tr",
                       NARROW "\\0") "/*\n  Fontname: Two\n  Copyright: (c) Second\n  Glyphs: 2/2\n"
                                     "*/\n" ARRAY("u8g2_font_two_te", NARROW INDEX WIDE));
    expect_refused(path, "holds 2 u8g2 fonts (u8g2_font_one_tr, u8g2_font_two_te); --face NAME");
    expect_run(RUN_GFX("font", path, "--face=three", "--info"), 1, "has no such face");
    const run_result_t two = RUN_GFX("font", path, "--face=u8g2_font_two_te", "--info");
    expect_run(two, 0, "Fontname: Two\nnotice:      Copyright: (c) Second\nsize:");
    cr_expect_null(strstr(two.out, "First"));
    expect_run(two, 0, "ranges:      U+0041,U+2103\n");
    expect_run(RUN_GFX("font", format_text("%s:one_tr", path), "--info"), 0, "U+0041\n");
    expect_run(RUN_GFX("font", path, "--face=1", "--chars=℃", "--info"), 0,
               "ranges:      U+2103\n");
}

Test(u8g2, damage_and_other_kinds_of_array_are_named)
{
    static const char *const cases[][2] = {
        {ARRAY("u8g2_font_a", "A\\6\\33"), "u8g2_font_a is damaged or cut short"},
        {ARRAY("u8g2_font_a", NARROW INDEX "!\\3\\4\\33\\0"), "is damaged"},
        {"const uint8_t u8g2_font_a[] = \"" HEADER NARROW "\\0\\4", "is damaged"},
        {ARRAY("u8x8_font_a", ""), "u8x8_font_a is for u8x8 or u8glib"},
        {"const uint8_t logo[] = {1, 2};", "not a readable TTF"},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        expect_refused(write_text("a.c", cases[i][0]), cases[i][1]);
    }
}

Test(u8g2, the_output_of_its_converter_has_the_glyphs_that_went_in)
{
    const gfx_font_t font = COMPILED(corpus_path("cases/u8g2-sample.c"));
    const gfx_font_t source = COMPILED(corpus_path("cases/u8g2-sample.bdf"), "--range=all");
    cr_expect(look_alike(&font, " 1Agj°é度温置设", &source, " 1Agj°é度温置设"));
}
