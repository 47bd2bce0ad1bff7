/* TrueType fonts with older character maps, or with a range of weights. */
#include <stdlib.h>
#include <string.h>

#include "fonts.h"

typedef struct {
    uint8_t bytes[2048];
    size_t size, tables;
} sfnt_t;

enum {
    MOST_TABLES = 10
};

static void add_table(sfnt_t *font, const char *tag, const uint16_t *words, size_t count)
{
    uint8_t *const entry = font->bytes + 12 + 16 * font->tables++;
    font->bytes[5] = (uint8_t)font->tables;
    memcpy(entry, tag, 4);
    put_big_endian(put_big_endian(entry + 8, font->size, 4), 2 * count, 4);
    for (size_t i = 0; i < count; i++) {
        put_big_endian(font->bytes + font->size + 2 * i, words[i], 2);
    }
    font->size += (2 * count + 3) / 4 * 4;
}

#define ADD_TABLE(font, tag, ...)                                                                  \
    add_table(font, tag, (const uint16_t[]){__VA_ARGS__}, COUNT(((const uint16_t[]){__VA_ARGS__})))

/* An em of 64 units. Glyph 1, named "A", is blank. Glyph 2 is a bar of 16 by 64, and has `code`. */
static sfnt_t bar_font(uint16_t platform, uint16_t encoding, uint16_t code)
{
    sfnt_t font = {.bytes = {0, 1}, .size = 12 + 16 * MOST_TABLES};
    ADD_TABLE(&font, "cmap", 0, 1, platform, encoding, 0, 12, 6, 12, 0, code, 1, 2);
    ADD_TABLE(&font, "glyf", 1, 0, 0, 16, 64, 3, 0, 0x0101, 0x0101, 0, 0, 16, 0, 0, 64, 0, 0xFFC0);
    ADD_TABLE(&font, "head", 1, [6] = 0x5F0F, 0x3CF5, 0, 64, [26] = 0);
    ADD_TABLE(&font, "hhea", 1, 0, 64, [17] = 1);
    ADD_TABLE(&font, "hmtx", 64, 0, 0, 0);
    ADD_TABLE(&font, "loca", 0, 0, 0, 17);
    ADD_TABLE(&font, "maxp", 1, 0, 3, 4, 1, [15] = 0);
    ADD_TABLE(&font, "post", 2, [16] = 3, 0, 36, 0);
    return font;
}

static const char *saved(sfnt_t font)
{
    return scratch_file("a.ttf", font.bytes, font.size);
}

static const char thin_bar[] = "#...\n#...\n#...\n#...\n";

Test(truetype, an_older_character_map_is_believed_and_names_fill_its_gaps)
{
    static const struct {
        uint16_t platform, encoding, code;
        const char *text;
    } cases[] = {
        {3, 3, 0xD6D0, "中"}, {3, 4, 0xA4A4, "中"}, {3, 2, 0x9286, "中"},
        {3, 5, 0xB0A1, "가"}, {1, 0, 0xA1, "°"},    {1, 0, 0xB0, "∞"},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        const gfx_font_t font =
            COMPILED(saved(bar_font(cases[i].platform, cases[i].encoding, cases[i].code)),
                     "--size=4", "--range=all");
        expect_text(&font, cases[i].text, thin_bar);
        cr_expect(gfx_font_has_glyph(&font, 'A'), "case %zu", i);
        cr_expect_not(gfx_font_has_glyph(&font, cases[i].code), "case %zu", i);
    }
}

Test(truetype, a_variable_font_takes_a_weight)
{
    sfnt_t file = bar_font(3, 1, 'I');
    /* One axis, from 400 to 800. At its end the bar's right side has moved by 32 units. */
    ADD_TABLE(&file, "fvar", 1, 0, 16, 2, 1, 20, 0, 8, 'w' << 8 | 'g', 'h' << 8 | 't', 400, 0, 400,
              0, 800, 0, 0, 256);
    ADD_TABLE(&file, "gvar", 1, 0, 1, 0, 0, 28, 3, 0, 0, 28, 0, 0, 0, 11, 1, 10, 11, 0xA000, 0x4000,
              0x0007, 0, 0x2020, 0, 0, 0x8700);
    const char *const path = saved(file);
    static const char *const cases[][2] = {{"400", thin_bar},
                                           {"600", "##..\n##..\n##..\n##..\n"},
                                           {"800", "###.\n###.\n###.\n###.\n"}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        const gfx_font_t font = COMPILED(path, "--size=4", "--chars=I", "--weight", cases[i][0]);
        expect_text(&font, "I", cases[i][1]);
    }
    expect_run(RUN_GFX("font", path, "--size=4", "--weight=900", "--info"), 1,
               "has weights from 400 to 800, not 900");
}

Test(truetype, a_collections_face_is_chosen_by_name)
{
    expect_run(RUN_GFX("font", MICRO_HEI, "--size=9", "--face=wenquanyi micro hei mono", "--info"),
               0, "WenQuanYi Micro Hei Mono");
}

Test(truetype, the_environment_does_not_change_the_glyphs)
{
    const gfx_font_t plain = COMPILED(DEJAVU, "--size=13", "--bpp=4");
    setenv("FREETYPE_PROPERTIES", "truetype:interpreter-version=35", 1);
    const gfx_font_t other = COMPILED(DEJAVU, "--size=13", "--bpp=4");
    cr_assert_eq(plain.size, other.size);
    cr_expect_arr_eq(plain.blob, other.blob, plain.size);
}
