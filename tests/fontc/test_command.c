#include <string.h>
#include <unistd.h>

#include "fonts.h"
#include "named_font.h"

Test(font_command, compiles_the_characters_of_files_and_reports_the_rest)
{
    const char *const out = scratch_path("a.gfxf");
    const char *const source = write_text("menu.c", "\"\xCE\xC2\" /* \xB6\xC8 */");
    const char *const text = write_text("more.txt", "湿😀");
    const run_result_t result = RUN_GFX("font", BITMAP_SONG, "--chars-from", source, "--chars-from",
                                        text, "--chars", "A", "--out", out);
    expect_run(result, 0, "read as GB18030");
    expect_run(result, 0, "lacks 1 character: U+1F600 😀");
    gfx_named_font_t named;
    cr_assert_eq(gfx_named_font_open(&named, out, NULL), GFX_OK);
    cr_expect_str_eq(gfx_text_find_missing(&named.font, "温湿A-1.5OK?#度"), "度");
    gfx_named_font_close(&named);
}

Test(font_command, output_is_reproducible_and_carries_the_licence)
{
    const char *const outs[] = {scratch_path("a.c"), scratch_path("b.c")};
    for (size_t i = 0; i < COUNT(outs); i++) {
        expect_run(RUN_GFX("font", MICRO_HEI, "--size", "14", "--bpp", "4", "--name", "ui", "--out",
                           outs[i]),
                   0, "");
    }
    const char *const source = file_contents(outs[0], NULL);
    cr_expect_str_eq(source, file_contents(outs[1], NULL));
    cr_expect(strstr(source, "Copyright (c) 2008-2009 WenQuanYi") &&
              strstr(source, "Apache License"));
    cr_expect(strstr(source, "const gfx_font_t ui =") && strstr(source, "GFX_FONT_INIT_FLASH("));
}

Test(font_command, a_bundled_font_is_saved_under_the_name_that_the_header_declares)
{
    const char *const out = scratch_path("any.c");
    expect_run(RUN_GFX("font", "6x10", "--out", out), 0, "");
    cr_expect(strstr(file_contents(out, NULL), "const gfx_font_t gfx_font_6x10 ="));
}

Test(font_command, a_notice_is_added_whole_or_refused)
{
    expect_run(RUN_GFX("font", "cjk12", "--info"), 0, "Qianqian Fang. GNU GPL version 2");
    const char *const longest = format_text("%0254dx", 0);
    expect_run(RUN_GFX("font", DEJAVU, "--size", "9", "--notice", longest, "--info"), 0, longest);
    expect_run(
        RUN_GFX("font", DEJAVU, "--size", "9", "--notice", format_text("%sx", longest), "--info"),
        1, "255 bytes");
}

Test(font_command, a_fonts_own_words_stay_text)
{
    const char *const font = write_text(
        "a.bdf",
        "STARTFONT 2.1\nFONT a\nSIZE 2 72 72\nFONTBOUNDINGBOX 2 2 0 0\nSTARTPROPERTIES 1\n"
        "COPYRIGHT \"x */ y /* \xC2\xA9 \xC2\x9B ?\?/\"\nENDPROPERTIES\nCHARS 1\nSTARTCHAR A\n"
        "ENCODING 65\nSWIDTH 1 0\nDWIDTH 3 0\nBBX 2 2 0 0\nBITMAP\nC0\n40\nENDCHAR\nENDFONT\n");
    const char *const out = scratch_path("1 font.c");
    const run_result_t result = RUN_GFX("font", font, "--chars", "A", "--info", "--out", out);
    expect_run(result, 0, "x */ y /* (c) \\xc2\\x9b");
    expect_run(RUN(C_COMPILER, "-std=c11", "-Wall", "-Wextra", "-Wpedantic", "-Werror",
                   "-fsyntax-only", format_text("-I%s/libgfx/include", GFX_SOURCE_DIR), out),
               0, "");
}

Test(font_command, info_and_specimen)
{
    const char *const sheet = scratch_path("a.png");
    const run_result_t result = RUN_GFX("font", "--info", "small", "--specimen", sheet);
    expect_run(result, 0, "line height: 8\n");
    expect_run(result, 0, "glyphs:      96\nranges:      U+0020-U+007E,U+00B0\n");
    cr_expect_arr_eq(file_contents(sheet, NULL), "\x89PNG", 4);
    const char *const saved = scratch_path("a.gfxf");
    expect_run(RUN_GFX("font", "cjk16", "--out", saved), 0, "");
    expect_run(RUN_GFX("font", "--info", saved), 0, "Open Font License");
}

Test(font_command, bad_input_is_explained_and_leaves_no_file)
{
    const char *const out = scratch_path("out.gfxf");
    size_t size = 0;
    const char *const packed = file_contents(FIXED_6X10, &size);
    const char *const cut = scratch_file("cut.pcf.gz", packed, size / 2);
    const char *const cut_blob = scratch_file("cut.gfxf", gfx_font_small.blob, 500);
    const char *const words = write_text("words.txt", "not a font");
    const struct {
        const char *source, *option, *value;
        int status;
        const char *words;
    } cases[] = {
        {"absent.ttf", "--size", "9", 1, "absent.ttf: No such file"},
        {words, "--size", "9", 1, "words.txt: not a readable TTF"},
        {cut, "--size", "10", 1, "cut.pcf.gz: the gzip data is damaged"},
        {cut_blob, "--name", "a", 1, "cut.gfxf: the data is truncated"},
        {FIXED_6X10, "--size", "12", 1, "has no size 12; it has 10"},
        {FIXED_6X10, "--chars", "温", 1, "has none of the 1 characters"},
        {FIXED_6X10, "--chars-from", "absent.c", 1, "absent.c: No such file"},
        {FIXED_6X10, "--chars-from", write_text("empty.txt", "\n"), 1, "empty.txt: holds no"},
        {FIXED_6X10, "--strict", "--range=gb2312", 1, "lacks"},
        {MICRO_HEI, "--face", "2", 1, "has no face 2; its last is 1"},
        {DEJAVU, "--bpp", "4", 1, "needs a size"},
        {DEJAVU, "--size", "250", 1, "too large"},
        {DEJAVU, "--size", "0", 2, "--size"},
        {DEJAVU, "--bpp", "2", 2, "--bpp"},
        {DEJAVU, "--range", "gbx", 2, "'gbx' is none of ascii"},
        {DEJAVU, "--name", "a b", 2, "C identifier"},
        {DEJAVU, "--specimen", "a.jpg", 2, ".png"},
        {"cjk16", "--size", "12", 1, "has no size 12; it has 16"},
        {"cjk17", "--chars", "a", 1, "the bundled fonts are small"},
        {DEJAVU, "--size=9", "--weight=700", 1, "not a variable font"},
        {"6x10@E000", "--chars", "a", 2, "no code such as U+E000"},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        expect_run(RUN_GFX("font", cases[i].source, cases[i].option, cases[i].value, "--out", out),
                   cases[i].status, cases[i].words);
        cr_expect_neq(access(out, F_OK), 0, "case %zu", i);
    }
}

Test(font_command, a_source_file_is_not_replaced_by_its_font)
{
    const char *const source = write_text("menu.c", "\"a\"");
    expect_run(RUN_GFX("font", FIXED_6X10, "--chars-from", source, "--out", source), 1, "replace");
    cr_expect_str_eq(file_contents(source, NULL), "\"a\"");
}

Test(named_font, an_unknown_name_lists_the_known)
{
    gfx_named_font_t named;
    gfx_error_t error;
    cr_expect_eq(gfx_named_font_open(&named, "cjk17", &error), GFX_ERROR_FILE);
    cr_expect(strstr(error.message, "cjk17") && strstr(error.message, "small, 6x10, cjk12"));
    cr_expect_eq(gfx_named_font_open(&named, DEJAVU, &error), GFX_ERROR_FORMAT);
    cr_expect(strstr(error.message, "'gfx font' compiles"));
}

Test(small_font, the_c_file_is_the_picture)
{
    const char *const fresh = scratch_path("fresh.c");
    expect_run(RUN(format_text("%s/fonts/small/update", GFX_SOURCE_DIR), gfx_program, fresh), 0,
               "");
    cr_expect_str_eq(file_contents(fresh, NULL),
                     file_contents(GFX_SOURCE_DIR "/libgfx/src/text/font_small.c", NULL),
                     "run fonts/small/update");
}

static run_result_t configure_project(const char *command)
{
    write_text("CMakeLists.txt",
               "cmake_minimum_required(VERSION 3.21)\nproject(user C)\n"
               "include(\"" GFX_SOURCE_DIR "/cmake/GfxFont.cmake\")\n"
               "add_library(app OBJECT menu.c)\n"
               "target_include_directories(app PRIVATE \"" GFX_SOURCE_DIR "/libgfx/include\")\n"
               "gfx_add_font(app ui SOURCE \"" BITMAP_SONG "\" SIZE 12 TIGHT\n"
               "             CHARS \"a;[$°\" CHARS_FROM menu.c)\n"
               "gfx_add_font(app merged SOURCE cjk12 icons.hex@U+E000 TABULAR_DIGITS\n"
               "             CHARS \"温\uE041\" STRICT)\n");
    write_text("icons.hex", "0041:0102030405060708\n");
    write_text("menu.c", "#include \"ui.h\"\nconst void *used[] = {&ui, \"温\"};\n");
    return RUN(CMAKE_PROGRAM, "-S", scratch_path("."), "-B", scratch_path("build"),
               format_text("-DCMAKE_C_COMPILER=%s", C_COMPILER), "-DCMAKE_SYSTEM_NAME=Generic",
               format_text("-DGFX_COMMAND=%s", command));
}

static void expect_built_font_has(const char *characters)
{
    const char *const expected = scratch_path("ui.c");
    expect_run(RUN(CMAKE_PROGRAM, "--build", scratch_path("build")), 0, "");
    expect_run(RUN_GFX("font", BITMAP_SONG, "--tight", "--chars", "0123456789+-. #OK?a;[$°",
                       "--chars", characters, "--out", expected),
               0, "");
    cr_expect_str_eq(file_contents(scratch_path("build/gfx_fonts/app/ui.c"), NULL),
                     file_contents(expected, NULL));
}

Test(add_font, a_cross_build_follows_its_sources)
{
    expect_run(configure_project(gfx_program), 0, "");
    expect_built_font_has("温");
    write_text("menu.c", "#include \"ui.h\"\nconst void *used[] = {&ui, \"度\"};\n");
    write_text("icons.hex", "0041:1112131415161718\n");
    expect_built_font_has("度");
    const char *const merged = scratch_path("merged.c");
    expect_run(RUN_GFX("font", "cjk12", format_text("%s@U+E000", scratch_path("icons.hex")),
                       "--chars=温\uE041", "--out", merged),
               0, "");
    cr_expect_str_eq(file_contents(scratch_path("build/gfx_fonts/app/merged.c"), NULL),
                     file_contents(merged, NULL));
}

Test(add_font, a_missing_command_is_explained)
{
    expect_run(configure_project("/absent/gfx"), 1, "GFX_COMMAND is '/absent/gfx'");
}
