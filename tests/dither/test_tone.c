#include "fixture.h"
#include "tone.h"

static void expect_curve(gfx_tone_t tone, const uint8_t (*points)[2], size_t count)
{
    uint8_t curve[256];
    cr_assert_eq(gfx_tone_curve(&tone, curve), GFX_OK);
    for (size_t i = 0; i < count; i++) {
        cr_expect_eq(curve[points[i][0]], points[i][1], "%d gave %d", points[i][0],
                     curve[points[i][0]]);
    }
}

Test(tone, zero_and_a_hundred_percent_change_nothing)
{
    for (int gray = 0; gray < 256; gray++) {
        const uint8_t same[][2] = {{gray, gray}};
        expect_curve((gfx_tone_t){0}, same, 1);
        expect_curve((gfx_tone_t){.white = 255, .gamma = 100, .contrast = 100}, same, 1);
    }
}

Test(tone, gamma_is_a_power)
{
    for (uint16_t gamma = 10; gamma <= 1000; gamma += 15) {
        uint8_t curve[256];
        cr_assert_eq(gfx_tone_curve(&(gfx_tone_t){.gamma = gamma}, curve), GFX_OK);
        for (int gray = 0; gray < 256; gray++) {
            cr_assert_float_eq(curve[gray], 255 * pow(gray / 255.0, 100.0 / gamma), 0.7);
        }
    }
}

Test(tone, levels_and_contrast_stretch)
{
    const uint8_t levels[][2] = {{0, 0}, {50, 0}, {70, 51}, {150, 255}, {200, 255}};
    expect_curve((gfx_tone_t){.black = 50, .white = 150}, levels, COUNT(levels));
    const uint8_t more[][2] = {{40, 0}, {100, 45}, {155, 210}, {215, 255}};
    expect_curve((gfx_tone_t){.contrast = 300}, more, COUNT(more));
    const uint8_t less[][2] = {{0, 64}, {255, 191}};
    expect_curve((gfx_tone_t){.contrast = 50}, less, COUNT(less));
}

Test(tone, auto_levels_skip_outliers_and_flat_pictures)
{
    uint32_t histogram[256] = {[0] = 2, [60] = 500, [180] = 500, [255] = 2};
    gfx_tone_t tone = {.gamma = 120};
    gfx_tone_auto_levels(&tone, histogram);
    cr_expect(tone.black == 60 && tone.white == 180 && tone.gamma == 120);
    histogram[180] = 0;
    histogram[63] = 500;
    gfx_tone_auto_levels(&tone, histogram);
    cr_expect(tone.black == 0 && tone.white == 255);
    gfx_tone_auto_levels(&tone, (const uint32_t[256]){0});
    cr_expect(tone.black == 0 && tone.white == 255);
}

Test(tone, sharpening_reaches_every_row_and_repeats_the_edges)
{
    picture_t picture = flat_picture(255 - 17 * 8);
    picture.at[0][0] = picture.at[2][3] = picture.at[4][6] = 255 - 17 * 9;
    uint8_t bits[4 * 5];
    gfx_canvas_t canvas;
    gfx_canvas_init(&canvas, 7, 5, 4, 0, bits, sizeof bits);
    const gfx_tone_t tone = {.sharpen = 800};
    feed(&canvas, (gfx_dither_config_t){.area = {0, 0, 7, 5}}, &tone, &picture);
    expect_picture(&canvas, "b788888\n7887888\n887d788\n8887887\n888887b\n");
    feed(&canvas, (gfx_dither_config_t){.area = {0, 0, 7, 1}}, &tone, &picture);
    expect_picture(&canvas, "a788888\n7887888\n887d788\n8887887\n888887b\n");
}

Test(tone, the_curve_applies_with_and_without_sharpening)
{
    const picture_t picture = flat_picture(100);
    for (uint16_t sharpen = 0; sharpen <= 100; sharpen += 100) {
        sheet_t sheet;
        const gfx_tone_t tone = {.black = 80, .white = 180, .sharpen = sharpen};
        feed(blank_sheet(&sheet, 4), (gfx_dither_config_t){0}, &tone, &picture);
        cr_expect_eq(gfx_canvas_pixel(&sheet.canvas, 9, SIDE - 1), 12);
    }
}

Test(tone, refuses_bad_values_short_memory_and_a_late_call)
{
    sheet_t sheet;
    gfx_dither_t dither;
    const gfx_dither_config_t config = {{0, 0, 8, 8}, &gfx_dither_none, NULL};
    cr_assert_eq(gfx_dither_begin(&dither, blank_sheet(&sheet, 1), &config, NULL, 0), GFX_OK);
    uint8_t memory[GFX_TONE_BYTES(8)];
    const gfx_tone_t wrong[] = {
        {.black = 9, .white = 9}, {.black = 255},    {.gamma = 1001},
        {.contrast = 1001},       {.sharpen = 1001},
    };
    for (size_t i = 0; i < COUNT(wrong); i++) {
        cr_expect_eq(gfx_dither_set_tone(&dither, &wrong[i], memory, sizeof memory),
                     GFX_ERROR_ARGUMENT);
    }
    const gfx_tone_t sharp = {.sharpen = 50};
    cr_expect_eq(gfx_dither_set_tone(&dither, &sharp, memory, sizeof memory - 1), GFX_ERROR_MEMORY);
    cr_expect_eq(gfx_dither_set_tone(&dither, &(gfx_tone_t){0}, memory, GFX_TONE_BYTES(0)), GFX_OK);
    gfx_dither_row(&dither, (const uint8_t[8]){0});
    cr_expect_eq(gfx_dither_set_tone(&dither, &sharp, memory, sizeof memory),
                 GFX_ERROR_IN_PROGRESS);
}
