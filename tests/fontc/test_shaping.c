/* Cutting fonts down, merging them, and what the compiler changes in their glyphs. */
#include <string.h>

#include "fonts.h"

Test(subset, a_bundled_font_keeps_its_glyphs_metrics_and_licence)
{
    static const struct {
        const char *name;
        const gfx_font_t *whole;
        const char *text, *licence;
    } cases[] = {
        {"small", &gfx_font_small, "Ag°1", "MIT"},
        {"6x10", &gfx_font_6x10, "Agé1", "Public domain"},
        {"sans12", &gfx_font_sans12, "AVToé", "Bitstream"},
        {"cjk12", &gfx_font_cjk12, "温度¥1µm²", "GNU GPL"},
        {"cjk16", &gfx_font_cjk16, "温度¥1µm²o\u030B", "Open Font License"},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        const gfx_font_t font = COMPILED(cases[i].name, "--strict", "--chars", cases[i].text);
        cr_expect(look_alike(&font, cases[i].text, cases[i].whole, cases[i].text), "case %zu", i);
        cr_expect_eq(gfx_font_line_height(&font), gfx_font_line_height(cases[i].whole));
        cr_expect_not(gfx_font_has_glyph(&font, 'Z'));
        cr_expect(memmem(font.blob, font.size, cases[i].licence, strlen(cases[i].licence)));
    }
}

Test(subset, all_of_a_blob_is_the_same_blob)
{
    const gfx_font_t *const fonts[] = {&gfx_font_sans12, &gfx_font_cjk12, &gfx_font_cjk16};
    for (size_t i = 0; i < COUNT(fonts); i++) {
        const gfx_font_t again =
            COMPILED(scratch_file("a.gfxf", fonts[i]->blob, fonts[i]->size), "--range=all");
        cr_assert_eq(again.size, fonts[i]->size, "case %zu", i);
        cr_expect_arr_eq(again.blob, fonts[i]->blob, again.size, "case %zu", i);
    }
}

static const char *icons(void)
{
    return write_text("icons.bdf",
                      "STARTFONT 2.1\nFONTBOUNDINGBOX 2 12 0 0\nCOPYRIGHT \"Icons\"\n"
                      "STARTCHAR a\nENCODING 65\nBBX 2 2 0 10\nBITMAP\n80\n40\nENDCHAR");
}

Test(merge, icons_sit_beside_text_on_one_baseline)
{
    const gfx_font_t alone = COMPILED(icons());
    const char *const moved = format_text("%s@U+E000", icons());
    const gfx_font_t font = COMPILED("6x10", moved, "cjk12", "--chars=Ag温\uE041", "--strict");
    cr_expect(look_alike(&font, "Ag", &gfx_font_6x10, "Ag"));
    cr_expect(look_alike(&font, "温", &gfx_font_cjk12, "温"));
    cr_expect(look_alike(&font, "\uE041", &alone, "A"));
    cr_expect_eq(gfx_font_ascent(&font), 12);
    cr_expect_eq(gfx_font_line_height(&font), 14);
    const run_result_t info = RUN_GFX("font", scratch_path("compiled.gfxf"), "--info");
    cr_expect(strstr(info.out, "Public domain") && strstr(info.out, "Icons") &&
              strstr(info.out, "GNU GPL"));
    expect_run(RUN_GFX("font", "small", moved, "--info"), 0, "U+0020-U+007E,U+00B0,U+E041\n");
}

Test(merge, the_size_and_depth_are_for_the_sources_that_have_a_choice)
{
    const gfx_font_t latin = COMPILED(DEJAVU, "--size=14", "--bpp=4");
    const gfx_font_t font = COMPILED(DEJAVU, "cjk16", "--size=14", "--bpp=4", "--chars=AV温");
    cr_expect(look_alike(&font, "AV", &latin, "AV"));
    cr_expect(look_alike(&font, "温", &gfx_font_cjk16, "温"));
}

Test(merge, a_source_that_gives_nothing_is_named)
{
    expect_run(RUN_GFX("font", "small", icons(), "--info"), 0, "icons.bdf: gives no character");
    expect_run(RUN_GFX("font", "small", "6x10", "--chars=aé温", "--strict", "--info"), 1,
               "lacks 1 character: U+6E29");
}

static void expect_one_width(const gfx_font_t *font, int width)
{
    for (int i = 0; i < 100; i++) {
        cr_expect_eq(gfx_text_width(font, format_text("%02d", i)), 2 * width, "%02d", i);
    }
}

Test(digits, tabular_ones_have_the_width_of_the_widest)
{
    expect_one_width(&gfx_font_cjk12, 7);
    const gfx_font_t font = COMPILED(
        write_text("a.hex", "0031:8000000000000000\n0041:8000000000000000\n0032:"
                            "0000000000000000000000000000000000000000000000000000000000000000\n"),
        "--tabular-digits", "--tight");
    expect_text(&font, "A1",
                "#...........#...........\n........................\n"
                "........................\n........................\n"
                "........................\n........................\n"
                "........................\n");
    const gfx_font_t outline = COMPILED(MICRO_HEI, "--size=20", "--tabular-digits");
    expect_one_width(&outline, gfx_text_width(&outline, "0"));
}

Test(marks, those_of_a_terminal_font_lie_over_their_base)
{
    const gfx_font_t font = COMPILED(
        write_text("a.bdf", "STARTFONT 2.1\nFONTBOUNDINGBOX 3 3 0 0\n"
                            "STARTCHAR x\nENCODING 120\nBITMAP\n00\n00\nE0\n"
                            "STARTCHAR acute\nENCODING 769\nBITMAP\n40\n00\n00\n"
                            "STARTCHAR tie\nENCODING 865\nBBX 6 1 0 1\nBITMAP\n78\nENDFONT\n"),
        "--range=all");
    expect_text(&font, "x\u0301x\u0361x", ".#.......\n....####.\n#########\n");
    const gfx_font_t thai = COMPILED(UNIFONT, "--chars=ที่นี่");
    cr_expect_eq(gfx_text_width(&thai, "ที่นี่"), 16);
    cr_expect_not(look_alike(&thai, "ที", &thai, "ท"));
}

Test(header, either_kind_serves_c_and_cpp)
{
    expect_run(RUN_GFX("font", "small", "--chars=a", "--out", scratch_path("one.c"), "--header",
                       scratch_path("one.h")),
               0, "");
    expect_run(RUN_GFX("font", "sans12", "--out", scratch_path("two.h")), 0, "");
    const char *const program =
        write_text("main.c", "#include \"one.h\"\n#include \"two.h\"\n#include \"two.h\"\n"
                             "const gfx_font_t *fonts[] = {&one, &two};\n");
    const char *const languages[] = {"-xc", "-xc++"};
    for (size_t i = 0; i < COUNT(languages); i++) {
        expect_run(RUN(C_COMPILER, "-Wall", "-Wextra", "-Werror", "-fsyntax-only",
                       format_text("-I%s/libgfx/include", GFX_SOURCE_DIR), scratch_path("one.c"),
                       languages[i], program),
                   0, "");
    }
    expect_run(RUN_GFX("font", "small", "--out", scratch_path("a.gfxf"), "--header=a.h"), 2,
               "goes with --out F.c");
}
