/* Spaces, invisible characters and marks, whatever the font holds. */
#include <string.h>

#include "font_format.h"
#include "large_mono.h"
#include "paper.h"
#include "unifont_all.h"

static const gfx_font_t *const fonts[] = {&gfx_font_small, &gfx_font_6x10,   &gfx_font_cjk12,
                                          &gfx_font_cjk16, &gfx_font_sans12, &large_mono,
                                          &unifont_all};

/* Whether `text` looks like `first` with `second` drawn from `x` on. */
static bool looks_like(const gfx_font_t *font, const char *text, const char *first, int x,
                       const char *second)
{
    gfx_canvas_t actual = paper_new(120, 40, 4);
    gfx_canvas_t expected = paper_copy(&actual);
    gfx_draw_text(&actual, font, 0, 0, text, GFX_BLACK);
    gfx_draw_text(&expected, font, 0, 0, first, GFX_BLACK);
    gfx_draw_text(&expected, font, (gfx_coord_t)x, 0, second, GFX_BLACK);
    const bool match = papers_match(&actual, &expected);
    paper_free(&actual);
    paper_free(&expected);
    return match;
}

Test(roles, spaces_are_blank_and_take_room)
{
    const char *const spaces[] = {"\u00A0", "\u2002", "\u2003", "\u2007", "\u2009",
                                  "\u200A", "\u2028", "\u202F", "\u205F", "\u3000"};
    for (size_t i = 0; i < COUNT(fonts) * COUNT(spaces); i++) {
        const gfx_font_t *const font = fonts[i / COUNT(spaces)];
        const char *const space = spaces[i % COUNT(spaces)];
        const int width = gfx_text_width(font, space);
        cr_expect_gt(width, 0, "case %zu", i);
        cr_expect(looks_like(font, format_text("5%sV", space), "5",
                             gfx_text_width(font, "5") + width, "V"),
                  "case %zu", i);
        cr_expect_null(gfx_text_find_missing(font, space));
    }
    cr_expect_eq(gfx_text_width(&large_mono, "\u202F"), gfx_text_width(&large_mono, " "));
    cr_expect_eq(gfx_text_width(&large_mono, "\u2007"), gfx_text_width(&large_mono, "0"));
    cr_expect_eq(gfx_text_width(&large_mono, "\u3000"), gfx_text_width(&large_mono, "00"));
    cr_expect(looks_like(NULL, "a b", "a", 10, "b"));
}

Test(roles, ignorable_characters_take_no_room)
{
    cr_assert(gfx_font_has_glyph(&unifont_all, 0xAD));
    for (size_t i = 0; i < COUNT(fonts); i++) {
        const char *const text = "H\u00ADH\u2060\u202AH\u202C\u034F\uFE0F\U000E0100H\r";
        cr_expect(looks_like(fonts[i], text, "HHHH", 0, ""), "font %zu", i);
        cr_expect_eq(gfx_text_width(fonts[i], text), gfx_text_width(fonts[i], "HHHH"));
        cr_expect_null(gfx_text_find_missing(fonts[i], text));
    }
}

/* Release 1.0.0 compiled a mark in a cell of its own. */
Test(roles, a_mark_with_an_advance_lies_over_its_base)
{
    uint8_t blob[GFX_HEADER_BYTES + 2 * GFX_RANGE_BYTES + 8] = {[GFX_HEADER_ASCENT] = 4};
    const uint8_t data = GFX_HEADER_BYTES + 2 * GFX_RANGE_BYTES;
    const uint8_t base[] = {'e', 0, 0, 0, 0, GFX_FLAG_PADDED, 0, 0, 0, 0, 3, 2, 0, 2, 4, data};
    const uint8_t mark[] = {0x34, 0x0E, 0, 0, 0,   GFX_FLAG_PADDED | GFX_FLAG_LAST, 0, 0, 0, 0, 2,
                            1,    1,    4, 4, data};
    memcpy(blob + GFX_HEADER_BYTES, base, sizeof base);
    memcpy(blob + GFX_HEADER_BYTES + GFX_RANGE_BYTES, mark, sizeof mark);
    blob[data] = blob[data + 1] = 0xE0;
    const gfx_font_t font = {.blob = blob, .size = sizeof blob};
    gfx_canvas_t paper = paper_new(8, 4, 1);
    cr_expect_eq(
        gfx_draw_text_styled(&paper, &font, 0, 0, "e\u0E34e", GFX_TEXT_ALL, GFX_BLACK, NULL).width,
        8);
    expect_picture(&paper, ".##.....\n"
                           "........\n"
                           "###.###.\n"
                           "###.###.\n");
    paper_free(&paper);
}
