#include <string.h>

#include "gfx/draw.h"
#include "overhanging.h"
#include "paper.h"

/* The lines of `text` in a box `columns` half-width characters wide, with "|" after each. */
static const char *wrapped(const char *text, int columns)
{
    const char *lines = "";
    while (*text) {
        const gfx_text_line_t line =
            gfx_text_break_line(&gfx_font_cjk16, 8 * columns, text, GFX_TEXT_ALL, NULL);
        cr_assert_gt(line.next, 0);
        cr_assert_eq(line.width,
                     gfx_text_width(&gfx_font_cjk16, format_text("%.*s", (int)line.length, text)));
        lines = format_text("%s%.*s%s|", lines, (int)line.length, text, line.hyphenated ? "-" : "");
        text += line.next;
    }
    return lines;
}

Test(text_wrap, latin_breaks_at_spaces_and_hyphens)
{
    cr_expect_str_eq(wrapped("the quick brown fox", 9), "the quick|brown fox|");
    cr_expect_str_eq(wrapped("one    two", 4), "one|two|");
    cr_expect_str_eq(wrapped("full     \nnext", 4), "full|next|");
    cr_expect_str_eq(wrapped("a\r\n\r\n  b\n", 8), "a||  b|");
    cr_expect_str_eq(wrapped("back-light", 8), "back-|light|");
    cr_expect_str_eq(wrapped("min -25", 6), "min|-25|");
    cr_expect_str_eq(wrapped("a incomprehensible", 8), "a|incompre|hensible|");
    cr_expect_str_eq(wrapped("is 5\u00A0V", 5), "is|5\u00A0V|");
}

Test(text_wrap, chinese_breaks_between_characters_but_keeps_words_and_numbers)
{
    cr_expect_str_eq(wrapped("温度湿度电压", 8), "温度湿度|电压|");
    cr_expect_str_eq(wrapped("温度23.5°C正常", 8), "温度|23.5°C正|常|");
    cr_expect_str_eq(wrapped("打开WiFi设置", 6), "打开|WiFi设|置|");
}

Test(text_wrap, punctuation_carries_its_neighbour_along)
{
    cr_expect_str_eq(wrapped("温度湿度。电压", 8), "温度湿|度。电压|");
    cr_expect_str_eq(wrapped("温度湿（度）", 8), "温度湿|（度）|");
    cr_expect_str_eq(wrapped("温度湿度。）电", 8), "温度湿|度。）电|");
    cr_expect_str_eq(wrapped("温度《湿》，电", 10), "温度|《湿》，电|");
    cr_expect_str_eq(wrapped("温度湿“度”", 7), "温度湿|“度”|");
    cr_expect_str_eq(wrapped("温度湿度 ，电", 8), "温度湿|度 ，电|");
    cr_expect_str_eq(wrapped("abcdefgh。", 8), "abcdefg|h。|");
}

Test(text_wrap, punctuation_follows_unicode)
{
    cr_expect_str_eq(wrapped("Connecting…please wait", 14), "Connecting…|please wait|");
    cr_expect_str_eq(wrapped("input/output/monitor", 15), "input/output/|monitor|");
    cr_expect_str_eq(wrapped("on 24/7", 6), "on|24/7|");
    cr_expect_str_eq(wrapped("温度开/关", 6), "温度|开/关|");
    cr_expect_str_eq(wrapped("温度チェック", 6), "温度|チェッ|ク|");
    const int syllable = gfx_text_width(&gfx_font_cjk16, "설") / 8;
    cr_expect_str_eq(wrapped("설정 메뉴", 3 * syllable + 1), "설정|메뉴|");
}

Test(text_wrap, quotation_marks_stay_with_what_they_hold)
{
    cr_expect_str_eq(wrapped("»schnell« weg", 11), "»schnell«|weg|");
    cr_expect_str_eq(wrapped("so »schnell«", 10), "so|»schnell«|");
    cr_expect_str_eq(wrapped("„schnell“ weg", 11), "„schnell“|weg|");
    cr_expect_str_eq(wrapped("il dit « oui » ici", 9), "il dit|« oui »|ici|");
    cr_expect_str_eq(wrapped("« a oui » ici", 8), "« a|oui »|ici|");
    cr_expect_str_eq(wrapped("“温度”湿", 6), "“温度”|湿|");
}

Test(text_wrap, spaces_and_joiners_of_all_kinds)
{
    cr_expect_str_eq(wrapped("one\u2009two", 5), "one|two|");
    cr_expect_str_eq(wrapped("one\u3000two\tsix", 5), "one|two|six|");
    cr_expect_str_eq(wrapped("one\u200Btwo", 5), "one|two|");
    cr_expect_str_eq(wrapped("is 5\u202FV", 5), "is|5\u202FV|");
    cr_expect_str_eq(wrapped("温度\u2060湿", 4), "温|度\u2060湿|");
    cr_expect_str_eq(wrapped("a\u2028b\fc", 9), "a|b|c|");
    cr_expect_str_eq(wrapped("\uFEFF温度", 1), "\uFEFF温|度|");
}

Test(text_wrap, a_soft_hyphen_shows_only_at_a_break)
{
    cr_expect_str_eq(wrapped("Tem\u00ADpe\u00ADratur", 10), "Tem\u00ADpe\u00ADratur|");
    cr_expect_str_eq(wrapped("Tem\u00ADpe\u00ADratur", 6), "Tem\u00ADpe\u00AD-|ratur|");
    cr_expect_str_eq(wrapped("Tem\u00ADpe\u00ADra", 5), "Tem\u00AD-|pe\u00ADra|");
    cr_expect_str_eq(wrapped("ab\u00AD cd", 4), "ab\u00AD|cd|");
}

Test(text_wrap, a_mark_never_starts_a_line)
{
    cr_expect_str_eq(wrapped("abe\u0301d", 3), "abe\u0301|d|");
    cr_expect_str_eq(wrapped("e\u0301\u0323a", 0), "e\u0301\u0323|a|");
}

Test(text_wrap, every_line_takes_something)
{
    cr_expect_str_eq(wrapped("温。度", 1), "温|。|度|");
    cr_expect_str_eq(wrapped("。。。", 4), "。。|。|");
    cr_expect_str_eq(wrapped("ab", -1), "a|b|");
    cr_expect_eq(gfx_text_break_line(&gfx_font_small, 9, NULL, 5, NULL).next, 0);
}

typedef struct {
    gfx_coord_t x, y;
    const char *text;
} placed_t;

/* A box at 4, 2 must look like these plain texts, cut to the box. */
static gfx_text_extent_t expect_box(gfx_coord_t width, gfx_coord_t height, const char *text,
                                    gfx_text_options_t options, const placed_t *placed)
{
    const gfx_font_t *const font = &gfx_font_6x10;
    const gfx_rect_t box = {4, 2, width, height};
    gfx_canvas_t actual = paper_new(80, 48, 4);
    gfx_fill(&actual, 2);
    gfx_canvas_t expected = paper_copy(&actual);
    const gfx_text_extent_t drawn =
        gfx_draw_text_box(&actual, font, &box, text, GFX_TEXT_ALL, GFX_BLACK, &options);
    cr_expect_eq(gfx_canvas_clip(&actual).width, 80);
    gfx_canvas_set_clip(&expected, &box);
    if (options.opaque) {
        gfx_fill(&expected, options.background);
    }
    for (; placed->text; placed++) {
        gfx_draw_text(&expected, font, box.x + placed->x, box.y + placed->y, placed->text,
                      GFX_BLACK);
    }
    cr_expect(papers_match(&actual, &expected), "'%s'", text);
    const gfx_text_extent_t measured = gfx_text_measure(font, &box, text, strlen(text), &options);
    cr_expect(measured.width == drawn.width && measured.height == drawn.height &&
              measured.lines == drawn.lines && measured.length == drawn.length &&
              measured.truncated == drawn.truncated);
    paper_free(&actual);
    paper_free(&expected);
    return drawn;
}

#define OPTIONS(...) ((gfx_text_options_t){__VA_ARGS__})
#define PLACED(...) ((const placed_t[]){__VA_ARGS__, {0}})

Test(text_box, alignment_and_spacing)
{
    expect_box(40, 30, "ab\nc", OPTIONS(0), PLACED({0, 0, "ab\nc"}));
    expect_box(40, 30, "ab\nc",
               OPTIONS(.align = GFX_ALIGN_CENTER, .vertical_align = GFX_ALIGN_CENTER),
               PLACED({14, 5, "ab"}, {17, 15, "c"}));
    const gfx_text_extent_t extent =
        expect_box(40, 30, "ab\nc",
                   OPTIONS(.align = GFX_ALIGN_END, .vertical_align = GFX_ALIGN_END,
                           .letter_spacing = 2, .line_spacing = 3, .opaque = true, .background = 5),
                   PLACED({26, 7, "a"}, {34, 7, "b"}, {34, 20, "c"}));
    cr_expect(extent.width == 14 && extent.height == 23 && extent.lines == 2 && !extent.truncated);
}

Test(text_box, only_whole_lines_are_drawn)
{
    const gfx_text_extent_t extent =
        expect_box(40, 29, "one two three", OPTIONS(.wrap = true), PLACED({0, 0, "one\ntwo"}));
    cr_expect(extent.truncated && extent.lines == 2 && extent.length == strlen("one two "));
    cr_expect_eq(expect_box(40, 5, "a\nb", OPTIONS(0), PLACED({0, 0, "a"})).length, 2);
    cr_expect(expect_box(20, 10, "wider", OPTIONS(0), PLACED({0, 0, "wider"})).truncated);
    cr_expect_eq(expect_box(0, 10, "a", OPTIONS(0), PLACED({0, 0, ""})).length, 0);
    cr_expect_eq(expect_box(9, 9, "", OPTIONS(.opaque = true), PLACED({0, 0, ""})).lines, 0);
}

Test(text_box, ellipsis)
{
    const gfx_text_options_t cut = {.ellipsis = true};
    const gfx_text_options_t both = {.ellipsis = true, .wrap = true};
    cr_expect_not(expect_box(30, 10, "exact\n", cut, PLACED({0, 0, "exact"})).truncated);
    cr_expect(expect_box(30, 10, "longer", cut, PLACED({0, 0, "long…"})).truncated);
    expect_box(30, 20, "one two\nb", cut, PLACED({0, 0, "one…\nb"}));
    cr_expect_eq(expect_box(36, 20, "one two three", both, PLACED({0, 0, "one\ntwo t…"})).length,
                 strlen("one two t"));
    cr_expect_eq(expect_box(36, 10, "one \ntwo", both, PLACED({0, 0, "one…"})).length,
                 strlen("one \n"));
    const gfx_rect_t box = {0, 0, 20, 8};
    cr_expect_eq(gfx_text_measure(&gfx_font_small, &box, "aaaaaaa", 7, &cut).width,
                 gfx_text_width(&gfx_font_small, "aa..."));
}

Test(text_box, a_hyphen_counts_in_its_line)
{
    const gfx_text_extent_t extent =
        expect_box(36, 20, "Tem\u00ADperat", OPTIONS(.wrap = true, .align = GFX_ALIGN_END),
                   PLACED({12, 0, "Tem-"}, {6, 10, "perat"}));
    cr_expect(extent.lines == 2 && !extent.truncated);
}

static int count_ink(gfx_canvas_t *paper)
{
    int count = 0;
    for (size_t i = 0; i < paper_bytes(paper); i++) {
        count += __builtin_popcount(paper->bits[i]);
    }
    gfx_fill(paper, GFX_WHITE);
    return count;
}

Test(text_box, overhanging_ink_is_kept_where_the_box_has_room)
{
    gfx_canvas_t paper = paper_new(160, 160, 1);
    const char *const texts[] = {"Jd", "ď", "Ẳ", "Ẳď\nJď"};
    for (size_t i = 0; i < COUNT(texts) * 2 * 4 * 9; i++) {
        const char *const text = texts[i % COUNT(texts)];
        const size_t way = i / COUNT(texts);
        gfx_text_options_t options = {
            .scale = 1 + way % 2, .direction = way / 2 % 4, .wrap = way % 3 == 0};
        const gfx_text_extent_t size = gfx_draw_text_styled(&paper, &overhanging, 20, 20, text,
                                                            GFX_TEXT_ALL, GFX_BLACK, &options);
        const int whole = count_ink(&paper);
        gfx_rect_t box = {20, 20, size.width, size.height};
        gfx_draw_text_box(&paper, &overhanging, &box, text, GFX_TEXT_ALL, GFX_BLACK, &options);
        cr_assert_lt(count_ink(&paper), whole, "'%s' has to overhang", text);
        box.width += 7 * options.scale;
        box.height += 7 * options.scale;
        options.align = way / 8 % 3;
        options.vertical_align = way / 24;
        gfx_draw_text_box(&paper, &overhanging, &box, text, GFX_TEXT_ALL, GFX_BLACK, &options);
        cr_expect_eq(count_ink(&paper), whole, "'%s', way %zu", text, way);
    }
    paper_free(&paper);
}

Test(text_box, pages_add_up_to_the_text)
{
    static const char text[] = "温度（湿度）、电压。The quick brown fox\n\n返回主菜单，背光亮度！";
    const gfx_text_options_t options = {.wrap = true};
    for (gfx_coord_t width = 16; width < 120; width += 7) {
        const gfx_rect_t box = {0, 0, width, 40};
        size_t lines = 0;
        for (size_t at = 0; text[at];) {
            const gfx_text_extent_t page =
                gfx_text_measure(&gfx_font_cjk16, &box, text + at, GFX_TEXT_ALL, &options);
            cr_assert(page.length > 0 && page.width <= width && page.lines <= 2);
            at += page.length;
            lines += page.lines;
            cr_assert_eq(page.truncated, text[at] != '\0');
        }
        const gfx_rect_t tall = {0, 0, width, INT16_MAX};
        cr_expect_eq(gfx_text_measure(&gfx_font_cjk16, &tall, text, GFX_TEXT_ALL, &options).lines,
                     lines);
    }
}

Test(text_box, a_turned_box_wraps_along_its_height)
{
    gfx_canvas_t paper = paper_new(18, 9, 4);
    const gfx_text_options_t options = {
        .direction = GFX_TEXT_CLOCKWISE, .wrap = true, .opaque = true, .background = 1};
    const gfx_text_extent_t extent = gfx_draw_text_box(
        &paper, &gfx_font_small, &(gfx_rect_t){1, 1, 16, 7}, "L F", GFX_TEXT_ALL, 15, &options);
    cr_expect(extent.width == 16 && extent.height == 5);
    expect_picture(&paper, "..................\n"
                           ".1#######1#######.\n"
                           ".1111#11#1#111111.\n"
                           ".1111#11#1#111111.\n"
                           ".1111111#1#111111.\n"
                           ".1111111111111111.\n"
                           ".1111111111111111.\n"
                           ".1111111111111111.\n"
                           "..................\n");
    paper_free(&paper);
}
