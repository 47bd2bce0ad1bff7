#include <string.h>

#include "gfx/draw.h"
#include "gfx/image.h"
#include "support.h"

static const gfx_panel_t oled = {.emissive = true};

/* It starts at level 5, so that any dot left undrawn shows. */
static gfx_canvas_t *new_canvas(gfx_coord_t width, gfx_coord_t height, uint8_t depth)
{
    static gfx_canvas_t canvas;
    static uint8_t bits[GFX_CANVAS_BYTES(64, 64, 4)];
    cr_assert_eq(gfx_canvas_init(&canvas, width, height, depth, 0, bits, sizeof bits), GFX_OK);
    gfx_fill(&canvas, 5);
    return &canvas;
}

static void expect_drawn(const gfx_image_t *image, gfx_image_options_t options,
                         const char *expected)
{
    const size_t width = strcspn(expected, "\n");
    gfx_canvas_t *const canvas = new_canvas(width, strlen(expected) / (width + 1), 4);
    gfx_error_t error;
    cr_assert_eq(gfx_image_draw(image, canvas, &options, &error), GFX_OK, "%s", error.message);
    expect_picture(canvas, expected);
}

#define GRAY(level) (255 - 17 * (level))

static const gfx_image_t bars = {
    .width = 4,
    .height = 1,
    .grays = (const uint8_t[]){GRAY(1), GRAY(2), GRAY(3), GRAY(4)},
};

Test(fit, contain_cover_stretch_and_none)
{
    expect_drawn(&bars, (gfx_image_options_t){0}, "........\n11223344\n11223344\n........\n");
    expect_drawn(&bars, (gfx_image_options_t){.fit = GFX_FIT_COVER}, "2233\n2233\n");
    expect_drawn(&bars, (gfx_image_options_t){.fit = GFX_FIT_STRETCH}, "1234\n1234\n1234\n");
    expect_drawn(&bars, (gfx_image_options_t){.fit = GFX_FIT_NONE}, "......\n.1234.\n......\n");
    expect_drawn(&bars, (gfx_image_options_t){.fit = GFX_FIT_NONE}, "23\n");
}

Test(fit, margins_are_blank_on_an_oled_and_under_any_tone)
{
    expect_drawn(&bars, (gfx_image_options_t){.panel = &oled}, "....\nedcb\n....\n");
    expect_drawn(&bars, (gfx_image_options_t){.tone.contrast = 1, .method = &gfx_dither_none},
                 "....\n7777\n....\n");
}

Test(fit, stays_within_its_area)
{
    expect_drawn(&bars, (gfx_image_options_t){.area = {1, 1, 4, 2}},
                 "555555\n512345\n5....5\n555555\n");
}

Test(fit, a_sliver_keeps_one_dot)
{
    static const uint8_t black[5000];
    const gfx_image_t sliver = {.width = 1, .height = 5000, .grays = black};
    expect_drawn(&sliver, (gfx_image_options_t){0}, ".#.\n.#.\n");
    expect_drawn(&sliver, (gfx_image_options_t){.fit = GFX_FIT_COVER}, "###\n###\n");
}

Test(scale, averages_by_area_in_linear_light)
{
    /* Half of white's light is gray 188, a third 156 and two thirds 213, between two levels. */
    const gfx_image_options_t options = {.fit = GFX_FIT_STRETCH, .method = &gfx_dither_best};
    const uint8_t grays[] = {0, 255, 0, 255, 0, 255};
    expect_drawn(&(gfx_image_t){.width = 2, .height = 3, .grays = grays}, options, "4\n");
    expect_drawn(&(gfx_image_t){.width = 6, .height = 1, .grays = grays}, options, "6632\n");
    expect_drawn(&(gfx_image_t){.width = 1, .height = 3, .grays = grays}, options, "6\n6\n");
}

Test(scale, pixel_art_is_enlarged_without_seams)
{
    const gfx_image_options_t options = {.fit = GFX_FIT_STRETCH, .method = &gfx_dither_none};
    expect_drawn(&(gfx_image_t){.width = 2, .height = 1, .grays = (const uint8_t[]){255, 0}},
                 options, "..###\n");
    expect_drawn(&(gfx_image_t){.width = 2, .height = 1, .grays = (const uint8_t[]){254, 0}},
                 options, "..8##\n");
}

Test(alpha, lies_over_the_blank_colour_and_makes_the_mask)
{
    const gfx_image_t image = {
        .width = 4,
        .height = 1,
        .grays = (const uint8_t[]){0, 0, 255, 255},
        .alphas = (const uint8_t[]){0, 128, 127, 255},
    };
    uint8_t bits[3] = {0xFF, 0xFF, 0xFF};
    gfx_canvas_t mask;
    gfx_canvas_init(&mask, 4, 3, 1, 0, bits, sizeof bits);
    gfx_image_options_t options = {.method = &gfx_dither_none, .mask = &mask};
    expect_drawn(&image, options, "....\n.8..\n....\n");
    options.panel = &oled;
    expect_drawn(&image, options, "....\n..7#\n....\n");
    expect_picture(&mask, "....\n.#.#\n....\n");
}

Test(alpha, hidden_colours_neither_bleed_nor_set_the_levels)
{
    const gfx_image_t image = {
        .width = 4,
        .height = 1,
        .grays = (const uint8_t[]){0, 255, 100, 150},
        .alphas = (const uint8_t[]){0, 255, 255, 255},
    };
    const gfx_image_t pair = {.width = 2, .height = 1, image.grays, image.alphas};
    expect_drawn(&pair, (gfx_image_options_t){0}, ".\n");
    gfx_image_t dull = image;
    dull.alphas = (const uint8_t[]){0, 0, 255, 255};
    expect_drawn(&dull, (gfx_image_options_t){.auto_levels = true}, "..#.\n");
}

Test(draw, best_leaves_the_levels_own_grays_unchanged)
{
    uint32_t seed = 5;
    for (int run = 0; run < 4; run++) {
        uint8_t grays[31 * 17];
        for (size_t i = 0; i < sizeof grays; i++) {
            grays[i] = run & 1 ? random_next(&seed) % 16 * 17 : random_next(&seed) % 2 * 255;
        }
        gfx_canvas_t *const canvas = new_canvas(31, 17, run & 1 ? 4 : 1);
        const gfx_image_options_t options = {.method = &gfx_dither_best,
                                             .panel = run & 2 ? &oled : NULL};
        const gfx_image_t image = {.width = 31, .height = 17, .grays = grays};
        cr_assert_eq(gfx_image_draw(&image, canvas, &options, NULL), GFX_OK);
        for (size_t i = 0; i < sizeof grays; i++) {
            const gfx_ink_t ink = gfx_canvas_pixel(canvas, i % 31, i / 31);
            cr_assert_eq(run & 2 ? 17 * ink : GRAY(ink), grays[i]);
        }
    }
}

Test(draw, best_copes_with_the_smallest_pictures_but_not_with_rows)
{
    const gfx_image_t image = {.width = 1, .height = 1, .grays = (const uint8_t[]){GRAY(3) + 1}};
    const gfx_image_options_t options = {.method = &gfx_dither_best, .fit = GFX_FIT_STRETCH};
    expect_drawn(&image, options, "3\n");
    expect_drawn(&image, options, "3\n3\n");
    gfx_dither_t dither;
    const gfx_dither_config_t config = {{0, 0, 1, 1}, &gfx_dither_best, NULL};
    cr_expect_eq(gfx_dither_begin(&dither, new_canvas(1, 1, 1), &config, NULL, 0),
                 GFX_ERROR_UNSUPPORTED);
}

Test(draw, matches_feeding_the_rows_in_firmware)
{
    uint8_t grays[20][30];
    random_fill(&(uint32_t){9}, (uint8_t *)grays, sizeof grays);
    const gfx_tone_t tone = {.black = 9, .gamma = 140, .contrast = 80, .sharpen = 60};
    gfx_canvas_t *const canvas = new_canvas(30, 20, 4);
    const gfx_image_t image = {.width = 30, .height = 20, .grays = (uint8_t *)grays};
    cr_assert_eq(gfx_image_draw(&image, canvas, &(gfx_image_options_t){.tone = tone}, NULL),
                 GFX_OK);
    uint8_t whole[GFX_CANVAS_BYTES(30, 20, 4)];
    memcpy(whole, gfx_canvas_bitmap(canvas).bits, sizeof whole);

    int16_t errors[GFX_DITHER_WORDS(30)];
    uint8_t memory[GFX_TONE_BYTES(30)];
    gfx_dither_t dither;
    gfx_dither_begin(&dither, new_canvas(30, 20, 4), &(gfx_dither_config_t){.area = {0, 0, 30, 20}},
                     errors, sizeof errors);
    gfx_dither_set_tone(&dither, &tone, memory, sizeof memory);
    for (int y = 0; y < 20; y++) {
        gfx_dither_row(&dither, grays[y]);
    }
    cr_expect_arr_eq(gfx_canvas_bitmap(canvas).bits, whole, sizeof whole);
}

Test(draw, bad_options_are_named_and_change_nothing)
{
    const struct {
        gfx_image_options_t options;
        const char *word;
    } cases[] = {
        {{.frame = 1}, "frame"},
        {{.area = {0, 0, 4, -1}}, "empty"},
        {{.area = {0, 0, INT16_MAX, INT16_MAX}}, "megapixels"},
        {{.fit = (gfx_fit_t)9}, "fit"},
        {{.tone.gamma = 5000}, "tone"},
        {{.local_contrast = 1001}, "local contrast"},
        {{.threshold = 256}, "threshold"},
        {{.panel = &(const gfx_panel_t){.response = (const uint8_t[16]){0}}}, "response"},
    };
    gfx_canvas_t *const canvas = new_canvas(2, 1, 4);
    for (size_t i = 0; i < COUNT(cases); i++) {
        gfx_error_t error;
        cr_assert_neq(gfx_image_draw(&bars, canvas, &cases[i].options, &error), GFX_OK);
        cr_expect(strstr(error.message, cases[i].word), "%s", error.message);
    }
    cr_expect_eq(gfx_image_draw(&(gfx_image_t){0}, canvas, NULL, NULL), GFX_ERROR_ARGUMENT);
    expect_picture(canvas, "55\n");
}
