/* Seven-segment digits, readings, the chart's options, icons and printf. */
#include <string.h>

#define GFX_PRINTF_BYTES 16
#include "gfx/printf.h"
#include "stage.h"

TestSuite(readings, .init = stage_mono);

Test(readings, digits_need_no_font)
{
    cr_expect_eq(gfx_draw_digits(ui.canvas, 0, 0, 13, "-4.2:8", GFX_BLACK), 48);
    cr_expect_eq(gfx_digits_width(13, "-4.2:8"), 46);
    expect_glass((gfx_rect_t){0, 0, 46, 13}, "..........................####..........####..\n"
                                             "..........................####..........####..\n"
                                             "..........##....##............##..##..##....##\n"
                                             "..........##....##............##..##..##....##\n"
                                             "..........##....##............##......##....##\n"
                                             "..####......####..........####..........####..\n"
                                             "..####......####..........####..........####..\n"
                                             "................##......##............##....##\n"
                                             "................##......##............##....##\n"
                                             "................##......##........##..##....##\n"
                                             "................##......##........##..##....##\n"
                                             "....................##....####..........####..\n"
                                             "....................##....####..........####..\n");
}

Test(readings, digits_of_any_size_differ_and_fill_their_box)
{
    for (gfx_coord_t height = 7; height <= 64; height++) {
        const char *pictures[16];
        const gfx_rect_t box = {0, 0, gfx_digits_width(height, "8"), height};
        for (size_t i = 0; i < COUNT(pictures); i++) {
            const char *const text = format_text("%zX", i);
            gfx_draw_digits(ui.canvas, 0, 0, height, text, GFX_INVERT);
            pictures[i] = glass_in(box);
            gfx_draw_digits(ui.canvas, 0, 0, height, text, GFX_WHITE);
            cr_assert_null(strchr(glass_in((gfx_rect_t){0, 0, 48, 64}), '#'));
            for (size_t other = 0; other < i; other++) {
                cr_assert_str_neq(pictures[i], pictures[other]);
            }
        }
        gfx_draw_digits(ui.canvas, 0, 0, height, "8", GFX_BLACK);
        expect_glass(box, pictures[8]);
        cr_expect(strchr(glass_in((gfx_rect_t){(gfx_coord_t)(box.width - 1), 0, 1, height}), '#'));
        cr_expect(strchr(glass_in((gfx_rect_t){0, (gfx_coord_t)(height - 1), box.width, 1}), '#'));
        gfx_fill(ui.canvas, GFX_WHITE);
    }
}

Test(readings, digits_take_any_arguments)
{
    cr_expect_eq(gfx_draw_digits(ui.canvas, 5, 0, 6, "8", GFX_BLACK), 5);
    cr_expect_eq(gfx_draw_digits(ui.canvas, 5, 0, 20, NULL, GFX_BLACK), 5);
    cr_expect_eq(gfx_draw_digits(ui.canvas, 300, 0, INT16_MAX, "888", GFX_BLACK), INT16_MAX);
    cr_expect_eq(gfx_digits_width(INT16_MIN, "8"), 0);
    cr_expect_eq(stage_flush(), 0);
}

Test(readings, a_reading_fills_its_box_and_sends_only_the_digit_that_changed)
{
    gfx_reading_t reading = {.box = {0, 0, 192, 32}, .value = 1285, .decimals = 1};
    gfx_draw_digits(ui.canvas, 0, 32, 32, "128.5", GFX_BLACK);
    gfx_reading_draw(&reading, &ui);
    cr_expect_str_eq(glass_in(reading.box), glass_in((gfx_rect_t){0, 32, 192, 32}));
    reading.value++;
    gfx_reading_draw(&reading, &ui);
    const uint64_t bytes = stage_flush();
    cr_expect(bytes > 0 && bytes <= (uint64_t)4 * (32 + 3), "%d bytes", (int)bytes);
}

Test(readings, a_reading_shows_other_words_in_the_font)
{
    const gfx_rect_t box = {0, 0, 100, 32};
    gfx_label_draw(&(gfx_label_t){.box = box, .text = "OFF"}, &ui);
    const char *const label = all_glass();
    gfx_reading_draw(&(gfx_reading_t){.box = box, .text = "OFF"}, &ui);
    cr_expect_str_eq(all_glass(), label);
}

Test(readings, a_chart_has_a_zero_line_a_line_only_mode_and_a_clear_call)
{
    int16_t samples[2];
    gfx_chart_t chart = {.box = {0, 0, 9, 5},
                         .samples = samples,
                         .capacity = 2,
                         .min = -2,
                         .max = 2,
                         .zero_line = true,
                         .line_only = true};
    gfx_chart_add(&chart, 2);
    gfx_chart_add(&chart, 2);
    gfx_chart_draw(&chart, &ui);
    expect_glass(chart.box, "#########\n.........\n##..##..#\n.........\n.........\n");
    gfx_chart_clear(&chart);
    gfx_chart_draw(&chart, &ui);
    expect_glass(chart.box, ".........\n.........\n##..##..#\n.........\n.........\n");

    stage_gray();
    chart.line_only = false;
    gfx_chart_add(&chart, -2);
    gfx_chart_add(&chart, -2);
    gfx_chart_draw(&chart, &ui);
    expect_glass(chart.box, ".........\n.........\nbbbbbbbbb\n444444444\n#########\n");
}

Test(readings, a_status_bar_shows_icons_before_its_right_end)
{
    gfx_status_bar_t bar = {.box = {0, 0, 26, 8},
                            .icons = {&gfx_icon_check, NULL, &gfx_icon_signal[3]}};
    gfx_status_bar_draw(&bar, &ui);
    expect_glass(bar.box, "..........................\n"
                          "...........#..............\n"
                          "..........##......#.......\n"
                          "....#....##.......#.......\n"
                          "....##..##......#.#.......\n"
                          ".....####.......#.#.......\n"
                          "......##......#.#.#.......\n"
                          "..............#.#.#.#.....\n");
}

static void expect_text(gfx_coord_t end, const char *text)
{
    cr_expect_eq(gfx_draw_text(ui.canvas, &gfx_font_cjk16, 0, 16, text, GFX_BLACK), end, "%s",
                 text);
    cr_expect_str_eq(glass_in((gfx_rect_t){0, 0, 192, 16}), glass_in((gfx_rect_t){0, 16, 192, 16}));
    gfx_fill(ui.canvas, GFX_WHITE);
}

#define PRINT(...) gfx_draw_printf(ui.canvas, &gfx_font_cjk16, 0, 0, GFX_BLACK, __VA_ARGS__)

Test(readings, printf_splits_neither_a_character_nor_a_number)
{
    expect_text(PRINT("%s %5.1f", "温度", 23.54), "温度  23.5");
    expect_text(PRINT("%015d", 7), "000000000000007");
    expect_text(PRINT("a%s", "温度湿度电压"), "a温度湿...");
    expect_text(PRINT("Pay now %.2f", 10000.0), "Pay now ...");
}
