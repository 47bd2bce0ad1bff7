/* BDF, PSF, .hex and Windows fonts. */
#include <string.h>

#include "fonts.h"

#define HEAD "STARTFONT 2.1\nFONT a\nSIZE 4 72 72\nFONTBOUNDINGBOX 3 4 0 -1\n"
#define ROWS "BITMAP\n40\nA0\nE0\n"
#define GLYPH(code) "STARTCHAR a\nENCODING " #code "\nDWIDTH 4 0\nBBX 3 3 0 0\n" ROWS "ENDCHAR\n"

static const char tent[] = ".#..\n#.#.\n###.\n....\n";

Test(bdf, careless_files_give_the_same_glyph)
{
    static const char *const files[] = {
        HEAD "CHARS 1\n" GLYPH(65) "ENDFONT\n",
        HEAD GLYPH(65),
        HEAD "CHARS 900\n" GLYPH(65) "ENDFONT",
        HEAD "CHARS 1\n" GLYPH(66) GLYPH(-1) GLYPH(65) GLYPH(65) "ENDFONT\n",
        "\xEF\xBB\xBF\nCOMMENT caf\xE9\n" HEAD "\n" GLYPH(65),
        HEAD "STARTPROPERTIES 7\nFONT_ASCENT 3\nFONT_DESCENT -1\n" GLYPH(65),
        HEAD "DWIDTH 4 0\nSTARTCHAR\nENCODING -1 65\nBITMAP\n4000\na0ff\nE\nENDCHAR\n",
        HEAD "STARTCHAR a\r\n\tENCODING  0x41\r\nDWIDTH 4.0\r\nBBX 3 3 0 0 \r\n" ROWS
             "FF\n" GLYPH(66),
    };
    for (size_t i = 0; i < COUNT(files); i++) {
        const gfx_font_t font = COMPILED(write_text("a.bdf", files[i]), "--size=4", "--chars=A");
        expect_text(&font, "A", tent);
    }
}

Test(bdf, damage_is_named_with_its_line)
{
    static const char *const cases[][2] = {
        {HEAD, "the font ends before its first glyph"},
        {HEAD "CHARS 2\n" GLYPH(65), "line 14: the file is cut short"},
        {HEAD "STARTCHAR a\nENCODING 65\nBITMAP\n40\n", "line 8: the file ends inside a glyph"},
        {HEAD "STARTCHAR a\nENCODING 65\nBITMAP\n4G\nENDCHAR\n", "line 8: a row of the bitmap"},
        {HEAD "STARTCHAR a\nENCODING 65\nBBX 9999 1 0 0\n" ROWS, "line 8: the glyph needs a BBX"},
        {HEAD "STARTCHAR a\n" ROWS, "line 6: the glyph has no ENCODING"},
        {HEAD "CHARSET_REGISTRY \"CNS\"\nCHARSET_ENCODING \"1\"\n" GLYPH(8481),
         "CNS-1, is not known"},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        expect_refused(write_text("a.bdf", cases[i][0]), cases[i][1]);
    }
}

Test(bdf, the_character_set_comes_from_the_properties_or_the_name)
{
#define NAMED(set) HEAD "FONT -x-x-medium-r-normal--4-40-72-72-c-40-" set "\n"
    static const char *const cases[][2] = {
        {NAMED("big5.eten-0") GLYPH(42148), "中"},
        {NAMED("GB2312.1980-0") GLYPH(22096), "中"},
        {NAMED("gb2312.1980-1") GLYPH(54992), "中"},
        {NAMED("jisx0208.1983-0") GLYPH(17254), "中"},
        {NAMED("microsoft-cp1251") GLYPH(198), "Ж"},
        {NAMED("iso8859-1") "CHARSET_REGISTRY \"KOI8\"\nCHARSET_ENCODING \"R\"\n" GLYPH(246), "Ж"},
        {NAMED("FontSpecific-0") GLYPH(1575), "\u0627"},
        {HEAD "CHARSET_REGISTRY \"FontSpecific\"\nCHARSET_ENCODING \"0\"\n" GLYPH(57345), "\uE001"},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        const gfx_font_t font = COMPILED(write_text("a.bdf", cases[i][0]));
        expect_text(&font, cases[i][1], tent);
    }
}

Test(bdf, gray_levels_are_kept)
{
    const gfx_font_t font =
        COMPILED(write_text("a.bdf", "STARTFONT 2.3\nSIZE 1 72 72 2\nFONTBOUNDINGBOX 4 1 0 0\n"
                                     "STARTCHAR a\nENCODING 65\nBITMAP\n1B\nENDCHAR\n"),
                 "--bpp=4");
    expect_text(&font, "A", ".5a#\n");
    const gfx_font_t mono = COMPILED(scratch_path("a.bdf"));
    expect_text(&mono, "A", "..##\n");
}

Test(bdf, ink_outside_the_line_box_is_named_with_the_remedy)
{
    const char *const path =
        write_text("a.bdf", HEAD GLYPH(65) "STARTCHAR a\nENCODING 214\nBBX 3 3 0 2\n" ROWS
                                           "STARTCHAR a\nENCODING 231\nBBX 3 3 0 -2\n" ROWS);
    const run_result_t result = RUN_GFX("font", path, "--chars=AÖç", "--info");
    expect_run(result, 0, "2 characters: U+00D6 Ö, U+00E7 ç; --tight");
    const run_result_t tight = RUN_GFX("font", path, "--chars=AÖç", "--tight", "--info");
    expect_run(tight, 0, "line height: 7\n");
    cr_expect_str_empty(tight.err);
    expect_run(RUN_GFX("font", DEJAVU, "--size=14", "--chars=aẴ", "--info"), 0,
               "1 character: U+1EB4");
}

Test(pcf, a_font_specific_set_keeps_its_own_codes)
{
    const gfx_font_t font = COMPILED(X11_FONTS "/cuarabic12.pcf.gz");
    cr_expect(gfx_font_has_glyph(&font, 0x0628) && gfx_text_width(&font, "\u0628") > 4);
}

Test(psf, version_2_follows_its_table)
{
    static const char file[] = "\x72\xB5\x4A\x86\0\0\0\0\x20\0\0\0\1\0\0\0"
                               "\2\0\0\0\4\0\0\0\4\0\0\0\4\0\0\0"
                               "\x40\xA0\xE0\0\xA0\xE0\xA0\0"
                               "ΔЖ\xFE"
                               "e\u0301\xFFH\xFF";
    const gfx_font_t font = COMPILED(scratch_file("a.psf", file, sizeof file - 1), "--range=all");
    expect_text(&font, "Δ", tent);
    expect_text(&font, "ЖH", ".#..#.#.\n#.#.###.\n###.#.#.\n........\n");
    cr_expect_eq(gfx_font_ascent(&font), 3);
    cr_expect_not(gfx_font_has_glyph(&font, 'e'));
    expect_refused(scratch_file("a.psf", file, 36), "ends inside its glyphs");
    expect_refused(scratch_file("a.psf", file, 44), "ends inside its");
}

Test(psf, version_1_without_a_table_is_code_page_437)
{
    uint8_t file[4 + 256 * 2] = {0x36, 0x04, 0, 2};
    memcpy(file + 4 + 2 * (size_t)0xF8, (const uint8_t[]){0x81, 0x7E}, 2);
    const gfx_font_t font = COMPILED(scratch_file("a.psf", file, sizeof file), "--chars=°");
    expect_text(&font, "°", "#......#\n.######.\n");
}

Test(hex, narrow_and_wide_glyphs_are_unifonts)
{
    const gfx_font_t font = COMPILED(
        write_text("a.hex",
                   "# Two glyphs\r\n0041:0000000018242442427E424242420000\r\n"
                   "4E00:0000000000000000000000000000fffe00000000000000000000000000000000"),
        "--range=all");
    cr_expect(look_alike(&font, "A一", &gfx_font_cjk16, "A一"));
    expect_refused(write_text("a.hex", "0041:0000000018242442427E424242420000\n0042:00\n"),
                   "line 2 is not a code");
}

/* A Windows font of version 2 with one glyph, 0xC6. */
static const char *windows_font(uint8_t charset)
{
    enum {
        HEADER = 118,
        BITS = HEADER + 2 * 4
    };
    const uint8_t file[BITS + 32] = {[1] = 2,
                                     [2] = sizeof file,
                                     [68] = 4,
                                     [70] = 72,
                                     [72] = 72,
                                     [74] = 3,
                                     [85] = charset,
                                     [88] = 4,
                                     [95] = 0xC6,
                                     [96] = 0xC6,
                                     [105] = BITS + 4,
                                     [HEADER] = 4,
                                     [HEADER + 2] = BITS,
                                     [BITS] = 0x40,
                                     0xA0,
                                     0xE0,
                                     0,
                                     'a'};
    return scratch_file("a.fnt", file, sizeof file);
}

Test(fon, the_code_page_is_followed)
{
    static const struct {
        uint8_t charset;
        const char *text;
    } cases[] = {{0, "Æ"}, {204, "Ж"}, {238, "Ć"}, {161, "Ζ"}, {255, "╞"}, {77, "∆"}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        const gfx_font_t font = COMPILED(windows_font(cases[i].charset));
        expect_text(&font, cases[i].text, tent);
    }
}
