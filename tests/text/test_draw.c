#include <stdlib.h>
#include <string.h>

#include "large_mono.h"
#include "paper.h"
#include "text_file.h"
#include "utf8.h"

Test(text_draw, the_line_box_starts_at_the_point_given)
{
    gfx_canvas_t paper = paper_new(16, 10, 1);
    cr_expect_eq(gfx_draw_text(&paper, &gfx_font_small, 1, 1, "Hg°", GFX_BLACK), 15);
    expect_picture(&paper, "................\n"
                           ".#..#.......#...\n"
                           ".#..#......#.#..\n"
                           ".#..#..###..#...\n"
                           ".####.#..#......\n"
                           ".#..#.#..#......\n"
                           ".#..#..###......\n"
                           ".#..#....#......\n"
                           "......###.......\n"
                           "................\n");
    paper_free(&paper);
}

Test(text_draw, a_missing_glyph_is_a_box_and_can_be_found)
{
    static const char text[] = "i温\r\xEF\xBB\xBFi";
    gfx_canvas_t paper = paper_new(9, 8, 1);
    gfx_draw_text(&paper, &gfx_font_small, 0, 0, text, GFX_BLACK);
    expect_picture(&paper, "#......#.\n"
                           "..####...\n"
                           "#.#..#.#.\n"
                           "#.#..#.#.\n"
                           "#.#..#.#.\n"
                           "#.#..#.#.\n"
                           "#.####.#.\n"
                           ".........\n");
    cr_expect_eq(gfx_text_find_missing(&gfx_font_small, text), text + 1);
    cr_expect_null(gfx_text_find_missing(&gfx_font_cjk16, text));
    cr_expect_null(gfx_text_find_missing(&gfx_font_small, "a\tb\r\n"));
    cr_expect_not(gfx_font_has_glyph(&gfx_font_small, 0x110000));
    paper_free(&paper);
}

Test(text_draw, a_chain_shares_one_baseline)
{
    static const gfx_font_t chain = GFX_FONT_CHAIN(&gfx_font_6x10, &gfx_font_cjk16);
    cr_expect_eq(gfx_font_ascent(&chain), 14);
    cr_expect_eq(gfx_font_line_height(&chain), 16);
    gfx_canvas_t chained = paper_new(40, 16, 1);
    gfx_canvas_t apart = paper_copy(&chained);
    cr_expect_eq(gfx_draw_text(&chained, &chain, 0, 0, "A温B", GFX_BLACK), 28);
    gfx_draw_text(&apart, &gfx_font_6x10, 0, 14 - 8, "A", GFX_BLACK);
    gfx_draw_text(&apart, &gfx_font_cjk16, 6, 0, "温", GFX_BLACK);
    gfx_draw_text(&apart, &gfx_font_6x10, 22, 14 - 8, "B", GFX_BLACK);
    cr_expect(papers_match(&chained, &apart));
    paper_free(&chained);
    paper_free(&apart);
}

Test(text_draw, widths)
{
    cr_expect_eq(gfx_text_width(&gfx_font_cjk16, "温度 23.5°C"), 2 * 16 + 7 * 8);
    cr_expect_eq(gfx_text_width(&gfx_font_6x10, "ab\r\nabc\na"), 18);
    cr_expect_eq(gfx_text_width(&gfx_font_6x10, "\t"), 6);
    cr_expect_eq(gfx_text_width(&gfx_font_6x10, NULL), 0);
    cr_expect_lt(gfx_text_width(&gfx_font_sans12, "To"),
                 gfx_text_width(&gfx_font_sans12, "T") + gfx_text_width(&gfx_font_sans12, "o"));
    cr_expect_null(gfx_text_find_missing(&large_mono, "𝔸😀"));
}

Test(text_draw, cjk16_has_both_mappings_of_gb2312_punctuation)
{
    cr_expect_null(gfx_text_find_missing(&gfx_font_cjk16, "·・—―°℃～〜\xFF"));
    cr_expect_null(gfx_text_find_missing(&gfx_font_cjk12, "·・—―°℃～〜"));
}

Test(text_utf8, every_character_is_read_back)
{
    for (uint32_t code = 1; code <= 0x10FFFF; code++) {
        char bytes[5] = "";
        const size_t length = gfx_utf8_put(bytes, code);
        const char *at = bytes;
        const bool is_surrogate = code >= 0xD800 && code <= 0xDFFF;
        if (gfx_utf8_next(&at, NULL) != (is_surrogate ? 0xFFFD : code) || at != bytes + length) {
            cr_assert_fail("U+%04X", code);
        }
    }
    char bytes[5] = "";
    gfx_utf8_put(bytes, 0x1F600);
    cr_expect_str_eq(bytes, "😀");
}

Test(text_utf8, a_bad_sequence_is_one_replacement_and_spares_what_follows)
{
    static const char *const bad[] = {
        "\x80",
        "\xBF",
        "\xC0\x80",
        "\xC1\xBF",
        "\xC2",
        "\xE6",
        "\xE6\xB8",
        "\xE0\x9F\xBF",
        "\xF0\x8F\xBF\xBF",
        "\xF4\x90\x80\x80",
        "\xF0\x9F\x98",
        "\xED\xA0\x80",
        "\xF5",
        "\xFF",
    };
    for (size_t i = 0; i < COUNT(bad); i++) {
        const char *at = format_text("%sA", bad[i]);
        cr_expect_eq(gfx_utf8_next(&at, NULL), 0xFFFD, "case %zu", i);
        cr_expect_str_eq(at, "A", "case %zu", i);
    }
}

Test(text_utf8, a_counted_text_is_not_read_past_its_end)
{
    static const uint8_t whole[] = "A温";
    for (size_t length = 2; length < 4; length++) {
        char *const cut = malloc(length);
        cr_assert_not_null(cut);
        memcpy(cut, whole, length);
        gfx_canvas_t paper = paper_new(32, 16, 1);
        const gfx_text_extent_t extent =
            gfx_draw_text_styled(&paper, &gfx_font_cjk16, 0, 0, cut, length, GFX_BLACK, NULL);
        cr_expect_eq(extent.width, gfx_text_width(&gfx_font_cjk16, "A\xFF"));
        paper_free(&paper);
        free(cut);
    }
}

Test(text_limits, far_coordinates_draw_nothing)
{
    static const gfx_coord_t far[] = {INT16_MIN, INT16_MAX};
    gfx_canvas_t paper = paper_new(40, 20, 1);
    gfx_canvas_t blank = paper_copy(&paper);
    for (unsigned i = 0; i < 64; i++) {
        const gfx_text_options_t options = {.direction = i >> 4,
                                            .scale = 255,
                                            .opaque = true,
                                            .background = GFX_BLACK,
                                            .wrap = true};
        const gfx_coord_t x = far[i & 1];
        const gfx_coord_t y = far[i >> 1 & 1];
        gfx_canvas_set_origin(&paper, (i & 4) ? x : 0, (i & 8) ? y : 0);
        gfx_draw_text(&paper, &gfx_font_cjk16, x, y, "温度\nA", GFX_BLACK);
        gfx_draw_text_styled(&paper, &gfx_font_cjk16, x, y, "温\nA", 5, GFX_BLACK, &options);
        gfx_draw_text_box(&paper, &gfx_font_cjk16, &(gfx_rect_t){x, y, INT16_MAX, INT16_MAX}, "温",
                          3, GFX_BLACK, &options);
    }
    cr_expect(papers_match(&paper, &blank));
    gfx_canvas_set_origin(&paper, INT16_MIN, INT16_MIN);
    cr_expect_eq(gfx_draw_text(&paper, &gfx_font_6x10, INT16_MAX, INT16_MAX, "A", 15), INT16_MAX);
    gfx_draw_text(&blank, &gfx_font_6x10, -1, -1, "A", GFX_BLACK);
    cr_expect(papers_match(&paper, &blank));
    paper_free(&paper);
    paper_free(&blank);
}

/* At this scale the text is wider, or taller, than 32 bits can count. */
Test(text_limits, a_very_long_text_does_not_come_round_again)
{
    enum {
        LENGTH = 1100000
    };
    char *const text = calloc(LENGTH + 1, 1);
    cr_assert_not_null(text);
    gfx_canvas_t paper = paper_new(40, 20, 1);
    gfx_canvas_t blank = paper_copy(&paper);
    const gfx_text_options_t large = {.scale = 255};
    memset(text, 'W', LENGTH);
    cr_expect_eq(gfx_draw_text(&paper, &gfx_font_cjk16, 40, 0, text, GFX_BLACK), INT16_MAX);
    cr_expect_eq(gfx_text_width(&gfx_font_cjk16, text), INT16_MAX);
    cr_expect_eq(
        gfx_draw_text_styled(&paper, &gfx_font_cjk16, 40, 0, text, LENGTH, 15, &large).width,
        INT16_MAX);
    memset(text, '\n', LENGTH - 1);
    const gfx_text_extent_t tall =
        gfx_draw_text_styled(&paper, &gfx_font_cjk16, 0, 0, text, LENGTH, GFX_BLACK, &large);
    cr_expect_eq(tall.height, INT16_MAX);
    cr_expect_eq(tall.lines, LENGTH);
    cr_expect(papers_match(&paper, &blank));
    paper_free(&paper);
    paper_free(&blank);
    free(text);
}
