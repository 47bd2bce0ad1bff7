/* Compiled fonts, as libgfx draws them, against FreeType's own bitmaps. */
#include <ft2build.h>
#include FT_FREETYPE_H
#include <stdlib.h>
#include <string.h>

#include "fonts.h"
#include "text_file.h"
#include "unicode.h"

typedef struct {
    const char *path;
    gfx_fontc_options_t options;
    const char *ranges;
} recipe_t;

static gfx_charset_t *characters(const char *ranges)
{
    gfx_charset_t *const set = gfx_charset_create();
    cr_assert_eq(gfx_charset_add_ranges(set, ranges, NULL), GFX_OK);
    return set;
}

/* The caller frees the font's blob. */
static gfx_font_t compile(recipe_t recipe)
{
    gfx_charset_t *const set = characters(recipe.ranges);
    recipe.options.characters = set;
    uint8_t *blob = NULL;
    size_t size = 0;
    gfx_error_t error;
    gfx_font_t font;
    cr_assert_eq(gfx_fontc_compile(recipe.path, &recipe.options, &blob, &size, &error), GFX_OK,
                 "%s", error.message);
    cr_assert_eq(gfx_font_open(&font, blob, size), GFX_OK);
    cr_assert_eq(gfx_font_verify(&font), GFX_OK);
    gfx_charset_destroy(set);
    return font;
}

/* Unpacked first, or FreeType would do so again for every glyph. */
static FT_Face open_face(FT_Library library, recipe_t recipe)
{
    const char *path = recipe.path;
    if (gfx_has_extension(path, ".gz")) {
        path = scratch_path("unpacked.pcf");
        cr_assert_eq(RUN("/bin/sh", "-c", "gzip -dc \"$0\" >\"$1\"", recipe.path, path).status, 0);
    }
    FT_Face face = NULL;
    cr_assert_eq(FT_New_Face(library, path, recipe.options.face, &face), 0);
    cr_assert_eq(FT_Set_Pixel_Sizes(face, 0, recipe.options.size), 0);
    return face;
}

static int freetype_level(const FT_Bitmap *bitmap, int x, int y)
{
    if (x < 0 || y < 0 || x >= (int)bitmap->width || y >= (int)bitmap->rows) {
        return 0;
    }
    const uint8_t *const row = bitmap->buffer + y * bitmap->pitch;
    return bitmap->pixel_mode == FT_PIXEL_MODE_MONO ? (row[x / 8] >> (7 - x % 8) & 1) * 15
                                                    : (row[x] + 8) / 17;
}

static bool draws_as(const gfx_font_t *font, uint32_t code, FT_Face face, FT_UInt index, bool gray)
{
    enum {
        SIDE = 64,
        PEN = 20,
        BASELINE = 40
    };
    uint8_t memory[GFX_CANVAS_BYTES(SIDE, SIDE, 4)] = {0};
    gfx_canvas_t canvas;
    char text[5] = "";
    gfx_utf8_put(text, code);
    gfx_canvas_init(&canvas, SIDE, SIDE, 4, 0, memory, sizeof memory);
    const int end = gfx_draw_text(&canvas, font, PEN, BASELINE - gfx_font_ascent(font), text, 15);
    bool same = !FT_Load_Glyph(face, index, FT_LOAD_RENDER | (gray ? 0 : FT_LOAD_TARGET_MONO));
    FT_GlyphSlot slot = face->glyph;
    for (int y = 0; y < SIDE; y++) {
        for (int x = 0; x < SIDE; x++) {
            same &= (memory[(y * SIDE + x) / 2] >> (x % 2 ? 0 : 4) & 15) ==
                    freetype_level(&slot->bitmap, x - PEN - slot->bitmap_left,
                                   y - BASELINE + slot->bitmap_top);
        }
    }
    return same && end - PEN == slot->advance.x / 64;
}

static void expect_freetype(const gfx_font_t *font, recipe_t recipe, size_t least)
{
    FT_Library library = NULL;
    cr_assert_eq(FT_Init_FreeType(&library), 0);
    FT_Face face = open_face(library, recipe);
    gfx_charset_t *const set = characters(recipe.ranges);
    size_t compared = 0;
    for (uint32_t code = 0; gfx_charset_find(set, &code); code++) {
        const FT_UInt index = FT_Get_Char_Index(face, code);
        const bool is_drawn = gfx_character_kind(code) != GFX_CHARACTER_IGNORABLE;
        if (index && is_drawn && !draws_as(font, code, face, index, recipe.options.depth == 4)) {
            cr_assert_fail("U+%04X of %s", code, recipe.path);
        }
        compared += index != 0;
    }
    cr_expect_geq(compared, least);
    gfx_charset_destroy(set);
    FT_Done_FreeType(library);
}

Test(fontc_glyphs, cjk16_is_unifont)
{
    expect_freetype(&gfx_font_cjk16, (recipe_t){UNIFONT, {.size = 16}, "gb2312,latin1"}, 7540);
    cr_expect_eq(gfx_font_line_height(&gfx_font_cjk16), 16);
    cr_expect_eq(gfx_font_ascent(&gfx_font_cjk16), 14);
    cr_expect_leq(gfx_font_cjk16.size, 250000);
}

Test(fontc_glyphs, cjk12_is_bitmap_song)
{
    /* Its digits are spaced out, and it lacks Å. */
    const char *const ranges = "U+20-2F,U+3A-7E,U+A0-AC,U+AE-C4,U+C6-FF";
    expect_freetype(&gfx_font_cjk12, (recipe_t){BITMAP_SONG, {.size = 12}, ranges}, 179);
    const gfx_font_t plain = COMPILED(BITMAP_SONG, "--range=gb2312");
    expect_freetype(&plain, (recipe_t){BITMAP_SONG, {.size = 12}, "gb2312"}, 7530);
    for (uint32_t code = 0x100; code < 0x10000; code++) {
        char text[5] = "";
        gfx_utf8_put(text, code);
        if (gfx_font_has_glyph(&plain, code) && !look_alike(&plain, text, &gfx_font_cjk12, text)) {
            cr_assert_fail("U+%04X", code);
        }
    }
    cr_expect_eq(gfx_font_line_height(&gfx_font_cjk12), 13);
    cr_expect_leq(gfx_font_cjk12.size, 160000);
}

Test(fontc_glyphs, the_latin_fonts_are_their_sources)
{
    expect_freetype(&gfx_font_6x10, (recipe_t){FIXED_6X10, {.size = 10}, "latin1"}, 191);
    expect_freetype(&gfx_font_sans12, (recipe_t){DEJAVU, {.size = 12, .depth = 4}, "latin1"}, 191);
}

Test(fontc_glyphs, outlines_at_both_depths)
{
    static const recipe_t recipes[] = {
        {DEJAVU,
         {.size = 23},
         "latin1,U+0370-U+0482,U+048A-U+04FF,U+1D538-U+1D56B,U+1F600-U+1F640"},
        {DEJAVU, {.size = 9, .depth = 4, .tight = true}, "latin1,U+2190-U+21FF"},
        {MICRO_HEI, {.size = 16, .face = 1}, "ascii,U+4E00-U+4EFF,U+6E29,U+9F9F"},
        {MICRO_HEI, {.size = 24, .depth = 4}, "ascii,U+4E00-U+4E7F"},
    };
    for (size_t i = 0; i < COUNT(recipes); i++) {
        const gfx_font_t font = compile(recipes[i]);
        expect_freetype(&font, recipes[i], 200);
        free((void *)font.blob);
    }
}

Test(fontc_glyphs, charmaps_that_are_not_unicode)
{
    static const struct {
        const char *file;
        uint8_t size;
        uint32_t code, native;
    } cases[] = {
        {"gb16st", 16, 0x6E29, 0x4E42},    {"gb16st", 16, 0x00B7, 0x2124},
        {"gb16st", 16, 0x30FB, 0x2124},    {"gb24st", 24, 0x2014, 0x212A},
        {"jiskan16", 16, 0x3042, 0x2422},  {"hanglg16", 16, 0xAC00, 0x3021},
        {"6x10-KOI8-R", 10, 0x0416, 0xF6}, {"6x10-ISO8859-5", 10, 0x0416, 0xB6},
    };
    FT_Library library = NULL;
    cr_assert_eq(FT_Init_FreeType(&library), 0);
    for (size_t i = 0; i < COUNT(cases); i++) {
        const recipe_t recipe = {format_text("%s/%s.pcf.gz", X11_FONTS, cases[i].file),
                                 {.size = cases[i].size},
                                 format_text("U+%04X", cases[i].code)};
        const gfx_font_t font = compile(recipe);
        FT_Face face = open_face(library, recipe);
        cr_assert_eq(FT_Set_Charmap(face, face->charmaps[0]), 0);
        cr_expect(draws_as(&font, cases[i].code, face, FT_Get_Char_Index(face, cases[i].native), 0),
                  "case %zu", i);
        FT_Done_Face(face);
        free((void *)font.blob);
    }
    FT_Done_FreeType(library);
}

/* Appends a table to a TrueType font, under the directory entry of one that FreeType ignores. */
static void swap_table(uint8_t *font, size_t *size, const char *old_tag, const char *tag,
                       const uint8_t *table, size_t length)
{
    uint8_t *entry = font + 12;
    while (memcmp(entry, old_tag, 4) != 0) {
        entry += 16;
        cr_assert_lt(entry, font + 12 + 16 * (size_t)font[5]);
    }
    memcpy(entry, tag, 4);
    put_big_endian(put_big_endian(entry + 8, *size, 4), length, 4);
    memcpy(font + *size, table, length);
    *size += length;
}

/* DejaVu Sans, with a solid 8x2 bitmap embedded at 16 pixels for one character. */
static const char *font_with_a_strike(FT_Library library, uint32_t code)
{
    static const uint8_t bitmaps[] = {0, 2, 0, 0, 2, 8, 0, 2, 9, 0xFF, 0xFF};
    const FT_UInt index =
        FT_Get_Char_Index(open_face(library, (recipe_t){DEJAVU, {.size = 16}, NULL}), code);
    /* A header of 8 bytes, one size of 48, one range of 8, and its index in format 1. */
    uint8_t places[80] = {[1] = 2,  [7] = 1,  [11] = 56, [15] = 24, [19] = 1, [52] = 16, [53] = 16,
                          [54] = 1, [55] = 1, [63] = 8,  [65] = 1,  [67] = 1, [71] = 4,  [79] = 7};
    put_big_endian(put_big_endian(places + 48, index, 2), index, 2);
    put_big_endian(put_big_endian(places + 56, index, 2), index, 2);
    size_t size = 0;
    const char *const original = file_contents(DEJAVU, &size);
    uint8_t *const font = malloc(size + sizeof places + sizeof bitmaps);
    cr_assert_not_null(font);
    memcpy(font, original, size);
    swap_table(font, &size, "GPOS", "EBLC", places, sizeof places);
    swap_table(font, &size, "GSUB", "EBDT", bitmaps, sizeof bitmaps);
    const char *const path = scratch_file(format_text("strike-%u.ttf", code), font, size);
    free(font);
    return path;
}

Test(fontc_glyphs, embedded_bitmaps_serve_one_bit_and_outlines_serve_gray)
{
    static const struct {
        uint32_t code;
        uint8_t depth;
        bool is_bitmap;
    } cases[] = {{'A', 1, true}, {'A', 4, false}, {' ', 4, true}};
    FT_Library library = NULL;
    cr_assert_eq(FT_Init_FreeType(&library), 0);
    for (size_t i = 0; i < COUNT(cases); i++) {
        const uint32_t code = cases[i].code;
        recipe_t recipe = {
            font_with_a_strike(library, code), {.size = 16, .depth = cases[i].depth}, "ascii"};
        const gfx_font_t font = compile(recipe);
        recipe.path = cases[i].is_bitmap ? recipe.path : DEJAVU;
        FT_Face face = open_face(library, recipe);
        cr_expect(draws_as(&font, code, face, FT_Get_Char_Index(face, code), cases[i].depth == 4),
                  "case %zu", i);
        cr_expect_eq(face->glyph->bitmap.rows == 2, cases[i].is_bitmap, "case %zu", i);
        free((void *)font.blob);
    }
    FT_Done_FreeType(library);
}

Test(fontc_glyphs, kerning_is_freetypes)
{
    recipe_t recipe = {DEJAVU, {.size = 30}, "ascii"};
    const gfx_font_t font = compile(recipe);
    recipe.options.no_kerning = true;
    const gfx_font_t unkerned = compile(recipe);
    FT_Library library = NULL;
    cr_assert_eq(FT_Init_FreeType(&library), 0);
    FT_Face face = open_face(library, recipe);
    int pairs = 0;
    for (int i = 0; i < 95 * 95; i++) {
        const char text[] = {(char)(' ' + i / 95), (char)(' ' + i % 95), '\0'};
        FT_Vector kerning;
        FT_Get_Kerning(face, FT_Get_Char_Index(face, text[0]), FT_Get_Char_Index(face, text[1]),
                       FT_KERNING_DEFAULT, &kerning);
        if (gfx_text_width(&font, text) - gfx_text_width(&unkerned, text) != kerning.x / 64) {
            cr_assert_fail("'%s'", text);
        }
        pairs += kerning.x != 0;
    }
    cr_expect_gt(pairs, 100);
    FT_Done_FreeType(library);
    free((void *)font.blob);
    free((void *)unkerned.blob);
}

Test(fontc_glyphs, a_subset_holds_what_was_asked_for_and_little_else)
{
    const char *ranges = "U+0000-U+000D";
    for (uint32_t code = 0x4E00; code < 0x9F00; code += 211) {
        ranges = format_text("%s,U+%04X", ranges, code);
    }
    const gfx_font_t font = compile((recipe_t){UNIFONT, {.size = 16}, ranges});
    for (uint32_t code = ' '; code < 0x10000; code++) {
        const bool is_wanted = code >= 0x4E00 && code < 0x9F00 && (code - 0x4E00) % 211 == 0;
        if (gfx_font_has_glyph(&font, code) != is_wanted) {
            cr_assert_fail("U+%04X", code);
        }
    }
    cr_expect_eq(gfx_text_width(&font, "\r"), 0);
    cr_expect_lt(font.size, 99 * 32 + 1300);
    free((void *)font.blob);
}
