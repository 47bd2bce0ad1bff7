/* The label, the status bar and the console, as the glass shows them. */
#include <string.h>

#include "stage.h"

TestSuite(label, .init = stage_mono);
TestSuite(status_bar, .init = stage_mono);
TestSuite(console, .init = stage_mono);

Test(label, aligns_its_text)
{
    for (int i = 0; i < 3; i++) {
        gfx_label_draw(&(gfx_label_t){.box = {(gfx_coord_t)(21 * i), 0, 20, 11},
                                      .text = "Hi",
                                      .align = (gfx_align_t)i,
                                      .inverse = true},
                       &ui);
    }
    expect_glass((gfx_rect_t){0, 0, 62, 11},
                 "####################.####################.####################\n"
                 "####################.####################.####################\n"
                 "#.##.#.#############.#######.##.#.#######.############.##.#.##\n"
                 "#.##.###############.#######.##.#########.############.##.####\n"
                 "#.##.#.#############.#######.##.#.#######.############.##.#.##\n"
                 "#....#.#############.#######....#.#######.############....#.##\n"
                 "#.##.#.#############.#######.##.#.#######.############.##.#.##\n"
                 "#.##.#.#############.#######.##.#.#######.############.##.#.##\n"
                 "#.##.#.#############.#######.##.#.#######.############.##.#.##\n"
                 "####################.####################.####################\n"
                 "####################.####################.####################\n");
}

static int ink_on_screen(void)
{
    int ink = 0;
    for (const char *at = all_glass(); *at; at++) {
        ink += *at != '.' && *at != '\n';
    }
    gfx_fill(ui.canvas, GFX_WHITE);
    return ink;
}

Test(label, keeps_overhanging_ink_where_it_has_room)
{
    stage_gray();
    ui.font = &gfx_font_sans12;
    const char *const text = "Jeff";
    gfx_draw_text(ui.canvas, ui.font, 10, 10, text, GFX_BLACK);
    const int whole = ink_on_screen();
    const gfx_coord_t width = gfx_text_width(ui.font, text);
    gfx_label_draw(&(gfx_label_t){.box = {10, 10, width, 20}, .text = text}, &ui);
    cr_assert_lt(ink_on_screen(), whole, "the text has to overhang");
    for (int i = 0; i < 3 * 4; i++) {
        gfx_label_draw(&(gfx_label_t){.box = {10, 10, (gfx_coord_t)(width + 2 + i / 3), 20},
                                      .text = text,
                                      .align = (gfx_align_t)(i % 3)},
                       &ui);
        cr_expect_eq(ink_on_screen(), whole, "case %d", i);
    }
}

Test(label, ends_a_long_text_in_an_ellipsis)
{
    gfx_label_t label = {.box = {3, 5, 40, 8}, .text = "Temperature outside"};
    gfx_label_draw(&label, &ui);
    expect_glass(label.box, "#####...................................\n"
                            "..#.....................................\n"
                            "..#....##..####..###...##..#.#..........\n"
                            "..#...#..#.#.#.#.#..#.#..#.##...........\n"
                            "..#...####.#.#.#.#..#.####.#............\n"
                            "..#...#....#.#.#.#..#.#....#............\n"
                            "..#....###.#.#.#.###...###.#...#.#.#....\n"
                            ".................#......................\n");
}

Test(label, moves_a_marquee_to_its_end_and_starts_again)
{
    gfx_label_t label = {.box = {0, 0, 40, 8}, .text = "Temperature outside", .marquee = true};
    const gfx_coord_t excess = (gfx_coord_t)(gfx_text_width(&gfx_font_small, label.text) - 40);
    const int moving = (excess + 1) / 2;
    for (int tick = 0; tick < 2 * (moving + 20); tick++) {
        const int step = tick % (moving + 20) - 10;
        const int shift = step < 0 ? 0 : step >= moving ? excess : 2 * step;
        gfx_fill_rect(ui.canvas, 0, 16, 192, 8, GFX_WHITE);
        gfx_draw_text(ui.canvas, &gfx_font_small, (gfx_coord_t)-shift, 16, label.text, GFX_BLACK);
        gfx_label_draw(&label, &ui);
        cr_assert_str_eq(glass_in(label.box), glass_in((gfx_rect_t){0, 16, 40, 8}), "%d", tick);
        gfx_label_key(&label, GFX_KEY_TICK);
    }
}

Test(status_bar, holds_three_texts_and_a_battery)
{
    gfx_status_bar_t bar = {.box = {0, 0, 76, 11},
                            .left = "Hall",
                            .center = "On",
                            .right = "9",
                            .has_battery = true,
                            .battery = 50};
    gfx_status_bar_draw(&bar, &ui);
    expect_glass(bar.box,
                 "............................................................................\n"
                 "..#..#......#..#.................###..................##....#############...\n"
                 "..#..#......#..#................#...#................#..#...#...........#...\n"
                 "..#..#..##..#..#................#...#.###............#..#...#.#####.....##..\n"
                 "..####....#.#..#................#...#.#..#...........#..#...#.#####.....##..\n"
                 "..#..#..###.#..#................#...#.#..#............###...#.#####.....##..\n"
                 "..#..#.#..#.#..#................#...#.#..#..............#...#...........#...\n"
                 "..#..#..###..#..#................###..#..#............##....#############...\n"
                 "............................................................................\n"
                 "............................................................................\n"
                 "############################################################################\n");
}

Test(status_bar, drops_the_centre_and_shortens_the_left)
{
    gfx_status_bar_t bar = {.box = {0, 0, 60, 11},
                            .left = "Living room",
                            .center = "On",
                            .right = "9",
                            .has_battery = true,
                            .battery = 1};
    gfx_status_bar_draw(&bar, &ui);
    expect_glass(bar.box, "............................................................\n"
                          "..#....#.......#......................##....#############...\n"
                          "..#..................................#..#...#...........#...\n"
                          "..#....#.#...#.#.###...###...........#..#...#.#.........##..\n"
                          "..#....#.#...#.#.#..#.#..#...........#..#...#.#.........##..\n"
                          "..#....#..#.#..#.#..#.#..#............###...#.#.........##..\n"
                          "..#....#..#.#..#.#..#..###..............#...#...........#...\n"
                          "..####.#...#...#.#..#....#.#.#.#......##....#############...\n"
                          "......................###...................................\n"
                          "............................................................\n"
                          "############################################################\n");
}

Test(status_bar, takes_the_top_of_the_canvas_by_default)
{
    gfx_status_bar_draw(&(gfx_status_bar_t){0}, &ui);
    const gfx_rect_t rule = {0, 10, 192, 1};
    cr_expect_eq(strspn(glass_in(rule), "#"), 192);
    expect_glass(rule, glass_in(rule));
}

static char buffer[64];
static gfx_console_t console = {.box = {0, 0, 50, 16}, .buffer = buffer, .size = sizeof buffer};

static void expect_lines(const char *keys, const char *lines)
{
    for (; *keys; keys++) {
        gfx_console_key(&console, key_named(*keys));
    }
    gfx_console_draw(&console, &ui);
    gfx_fill_rect(ui.canvas, 0, 32, 45, 16, GFX_WHITE);
    gfx_draw_text(ui.canvas, &gfx_font_small, 0, 32, lines, GFX_BLACK);
    const char *const shown = glass_in((gfx_rect_t){0, 0, 45, 16});
    cr_expect_str_eq(shown, glass_in((gfx_rect_t){0, 32, 45, 16}), "not '%s':\n%s", lines, shown);
}

Test(console, wraps_and_has_a_scrollbar)
{
    gfx_console_write(&console, "Boot\nRadio\nSensor is ready\n");
    gfx_console_draw(&console, &ui);
    expect_glass(console.box, ".###............................#...............#.\n"
                              "#.................................................\n"
                              "#.....##..###...###..##..#.#....#..###..........#.\n"
                              ".##..#..#.#..#.#....#..#.##.....#.#...............\n"
                              "...#.####.#..#..##..#..#.#......#..##...........#.\n"
                              "...#.#....#..#....#.#..#.#......#....#............\n"
                              "###...###.#..#.###...##..#......#.###...........#.\n"
                              "..................................................\n"
                              ".................#.............................###\n"
                              ".................#.............................###\n"
                              "#.#..##...##...###.#..#........................###\n"
                              "##..#..#....#.#..#.#..#........................###\n"
                              "#...####..###.#..#.#..#........................###\n"
                              "#...#....#..#.#..#..###........................###\n"
                              "#....###..###..###....#........................###\n"
                              "...................###.........................###\n");
}

Test(console, follows_the_newest_line_unless_scrolled_back)
{
    gfx_console_write(&console, "one\ntwo\nth");
    gfx_console_write(&console, "ree\n");
    expect_lines("", "two\nthree");
    expect_lines("uuu", "one\ntwo");
    gfx_console_write(&console, "four\nfive\n");
    expect_lines("", "one\ntwo");
    expect_lines("d", "two\nthree");
    expect_lines("o", "four\nfive");
    gfx_console_clear(&console);
    expect_lines("u", "");
}

Test(console, drops_whole_lines_when_full)
{
    console.size = 12;
    gfx_console_write(&console, "one\ntwo\nsix\n");
    gfx_console_write(&console, "x");
    expect_lines("uuu", "two\nsix");
}

Test(console, keeps_whole_characters_from_the_end_of_a_text_too_long)
{
    console.size = 4;
    gfx_console_write(&console, "1°2°3°");
    expect_lines("", "3°");
    gfx_console_write(&console, "abc");
    expect_lines("", "abc");
    console = (gfx_console_t){.box = console.box, .buffer = buffer};
    gfx_console_write(&console, "no room");
    expect_lines("", "");
}
