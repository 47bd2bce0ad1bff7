#include "blue_noise.h"
#include "canvas/raster.h"
#include "fixture.h"
#include "light.h"

static const gfx_dither_method_t *const methods[] = {
    &gfx_dither_bayer,    &gfx_dither_blue_noise, &gfx_dither_floyd_steinberg,
    &gfx_dither_atkinson, &gfx_dither_none,
};

enum {
    ORDERED_METHODS = 2,
    TONE_KEEPING_METHODS = 3,
};

static const gfx_panel_t oled = {.emissive = true};

/* `response` is null for an LCD's even levels. */
static double mean_light(const gfx_canvas_t *canvas, const uint8_t *response)
{
    double sum = 0;
    for (int i = 0; i < SIDE * SIDE; i++) {
        const gfx_ink_t ink = gfx_canvas_pixel(canvas, i % SIDE, i / SIDE);
        sum += light_of(response ? response[ink] : 255 - 17 * ink);
    }
    return sum / (SIDE * SIDE);
}

static double flat_light(gfx_dither_config_t config, uint8_t depth, uint8_t gray)
{
    sheet_t sheet;
    const picture_t picture = flat_picture(gray);
    feed(blank_sheet(&sheet, depth), config, NULL, &picture);
    return mean_light(&sheet.canvas, config.panel ? config.panel->response : NULL);
}

Test(light, follows_the_srgb_curve_both_ways)
{
    for (int gray = 0; gray < 256; gray++) {
        cr_expect_eq(gfx_light_of_gray[gray], lround(GFX_FULL_LIGHT * light_of(gray)));
        cr_expect_eq(gfx_gray_of_light(gfx_light_of_gray[gray]), gray);
    }
}

Test(dither, keeps_the_light_of_every_gray)
{
    for (size_t m = 0; m < TONE_KEEPING_METHODS; m++) {
        for (int gray = 0; gray < 256; gray += 3) {
            const gfx_dither_config_t config = {.method = methods[m]};
            cr_expect_float_eq(flat_light(config, 1, gray), light_of(gray), 0.007, "%d", gray);
            cr_expect_float_eq(flat_light(config, 4, gray), light_of(gray), 0.001, "%d", gray);
        }
    }
}

Test(dither, atkinson_keeps_mid_gray_and_clears_the_ends)
{
    const gfx_dither_config_t config = {.method = &gfx_dither_atkinson};
    cr_expect_float_eq(flat_light(config, 1, 128), light_of(128), 0.03);
    cr_expect_eq(flat_light(config, 1, 40), 0);
    cr_expect_float_eq(flat_light(config, 1, 240), 1, 1e-9);
}

Test(dither, none_takes_the_nearest_gray)
{
    const gfx_dither_config_t config = {.method = &gfx_dither_none};
    for (int gray = 0; gray < 256; gray++) {
        const int nearest = (gray + 8) / 17 * 17;
        cr_expect_float_eq(flat_light(config, 1, gray), gray >= 128, 1e-9);
        cr_expect_float_eq(flat_light(config, 4, gray), light_of(nearest), 1e-9);
    }
}

Test(dither, floyd_steinberg_is_serpentine_with_the_classic_weights)
{
    /* Floating point drifts from integers in the end, so only the first rows are compared. */
    enum {
        WIDTH = 12,
        HEIGHT = 6
    };
    const picture_t picture = random_picture(3);
    sheet_t sheet;
    feed(blank_sheet(&sheet, 1), (gfx_dither_config_t){.area = {0, 0, WIDTH, HEIGHT}}, NULL,
         &picture);
    double errors[HEIGHT + 1][WIDTH + 2] = {{0}};
    for (int y = 0; y < HEIGHT; y++) {
        const int step = y % 2 ? -1 : 1;
        for (int x = y % 2 ? WIDTH : 1; x >= 1 && x <= WIDTH; x += step) {
            const double wanted = light_of(picture.at[y][x - 1]) + errors[y][x];
            const double error = wanted - (wanted > 0.5);
            cr_assert_eq(gfx_canvas_pixel(&sheet.canvas, x - 1, y), wanted > 0.5 ? 0 : 15);
            errors[y][x + step] += error * 7 / 16;
            errors[y + 1][x - step] += error * 3 / 16;
            errors[y + 1][x] += error * 5 / 16;
            errors[y + 1][x + step] += error / 16;
        }
    }
}

Test(dither, bayer_at_a_quarter_and_a_half_is_regular)
{
    picture_t picture = flat_picture(137);
    memset(picture.at[4], 187, sizeof picture.at[4]);
    memset(picture.at[5], 187, sizeof picture.at[5]);
    uint8_t bits[6];
    gfx_canvas_t canvas;
    gfx_canvas_init(&canvas, 8, 6, 1, 0, bits, sizeof bits);
    feed(&canvas, (gfx_dither_config_t){.method = &gfx_dither_bayer}, NULL, &picture);
    expect_picture(&canvas, ".#.#.#.#\n########\n.#.#.#.#\n########\n.#.#.#.#\n#.#.#.#.\n");
}

Test(dither, the_levels_own_grays_are_unchanged)
{
    for (size_t run = 0; run < 4 * COUNT(methods); run++) {
        const uint8_t depth = run & 1 ? 4 : 1;
        const gfx_panel_t *const panel = run & 2 ? &oled : NULL;
        picture_t picture = random_picture(run);
        for (int i = 0; i < SIDE * SIDE; i++) {
            uint8_t *const gray = &picture.at[i / SIDE][i % SIDE];
            *gray = depth == 1 ? *gray % 2 * 255 : *gray % 16 * 17;
        }
        sheet_t sheet;
        feed(blank_sheet(&sheet, depth),
             (gfx_dither_config_t){.method = methods[run / 4], .panel = panel}, NULL, &picture);
        for (int i = 0; i < SIDE * SIDE; i++) {
            const int level = picture.at[i / SIDE][i % SIDE] / 17;
            cr_assert_eq(gfx_canvas_pixel(&sheet.canvas, i % SIDE, i / SIDE),
                         panel ? level : 15 - level);
        }
    }
}

Test(dither, black_beside_a_bright_picture_stays_clean)
{
    picture_t picture = flat_picture(246);
    for (int y = 0; y < SIDE; y++) {
        memset(picture.at[y] + SIDE / 2, 0, SIDE / 2);
    }
    for (size_t m = 0; m < COUNT(methods); m++) {
        sheet_t sheet;
        feed(blank_sheet(&sheet, 4), (gfx_dither_config_t){.method = methods[m]}, NULL, &picture);
        for (int y = 0; y < SIDE; y++) {
            cr_assert_eq(gfx_canvas_pixel(&sheet.canvas, SIDE / 2, y), GFX_BLACK);
        }
    }
}

Test(dither, aims_at_a_measured_response)
{
    /* Short of black and white, uneven, out of order once, and with two levels alike. */
    static const uint8_t response[16] = {230, 228, 222, 210, 190, 160, 165, 120,
                                         100, 85,  75,  68,  64,  62,  60,  60};
    const gfx_panel_t panel = {.response = response};
    for (size_t m = 0; m < TONE_KEEPING_METHODS; m++) {
        for (int gray = 0; gray < 256; gray += 15) {
            const double aim = light_of(60) + light_of(gray) * (light_of(230) - light_of(60));
            const gfx_dither_config_t config = {.method = methods[m], .panel = &panel};
            cr_expect_float_eq(flat_light(config, 4, gray), aim, 0.004, "%d", gray);
            cr_expect_float_eq(flat_light(config, 1, gray), aim, 0.007, "%d", gray);
        }
    }
}

Test(dither, ordered_methods_are_fixed_to_the_canvas)
{
    const picture_t picture = flat_picture(150);
    for (size_t m = 0; m < ORDERED_METHODS; m++) {
        sheet_t sheet;
        feed(blank_sheet(&sheet, 1), (gfx_dither_config_t){.method = methods[m]}, NULL, &picture);
        const sheet_t before = sheet;
        gfx_canvas_set_origin(&sheet.canvas, 3, -2);
        feed(&sheet.canvas, (gfx_dither_config_t){{-8, 9, 41, 30}, methods[m], NULL}, NULL,
             &picture);
        cr_expect_arr_eq(sheet.bits, before.bits, sizeof sheet.bits);
    }
}

Test(dither, a_clip_or_a_strip_shows_its_part_of_the_whole)
{
    uint32_t seed = 1;
    for (size_t run = 0; run < 200; run++) {
        const uint8_t depth = run & 1 ? 4 : 1;
        const picture_t picture = random_picture(run);
        const gfx_tone_t tone = {.sharpen = run & 2 ? 100 : 0};
        const gfx_dither_config_t config = {
            .area = {random_between(&seed, -20, 20), random_between(&seed, -20, 20),
                     random_between(&seed, 1, SIDE), random_between(&seed, 1, SIDE)},
            .method = methods[run % COUNT(methods)],
        };
        const gfx_rect_t part = {random_between(&seed, 0, 40), random_between(&seed, 0, 40),
                                 random_between(&seed, 1, 24), random_between(&seed, 1, 24)};
        sheet_t whole;
        sheet_t clipped;
        sheet_t strip;
        blank_sheet(&whole, depth);
        gfx_canvas_set_clip(blank_sheet(&clipped, depth), &part);
        blank_sheet(&strip, depth)->held = part;
        gfx_canvas_set_clip(&strip.canvas, NULL);
        gfx_canvas_t *const canvases[] = {&whole.canvas, &clipped.canvas, &strip.canvas};
        for (int i = 0; i < 3; i++) {
            gfx_canvas_set_origin(canvases[i], 5, 3);
            feed(canvases[i], config, &tone, &picture);
            gfx_canvas_set_origin(canvases[i], 0, 0);
        }
        for (int i = 0; i < SIDE * SIDE; i++) {
            const int x = i % SIDE;
            const int y = i / SIDE;
            const bool inside =
                x >= part.x && x < part.x + part.width && y >= part.y && y < part.y + part.height;
            const gfx_ink_t expected = inside ? gfx_canvas_pixel(&whole.canvas, x, y) : 0;
            cr_assert_eq(gfx_canvas_pixel(&clipped.canvas, x, y), expected, "run %zu", run);
            cr_assert_eq(gfx_canvas_pixel(&strip.canvas, x, y), expected, "run %zu", run);
        }
    }
}

Test(dither, fills_its_area_and_no_more)
{
    uint8_t bits[4 * 4] = {0};
    gfx_canvas_t canvas;
    gfx_canvas_init(&canvas, 7, 4, 4, 0, bits, sizeof bits);
    gfx_canvas_set_origin(&canvas, 2, 0);
    const picture_t picture = flat_picture(255 - 17 * 9);
    feed(&canvas, (gfx_dither_config_t){.area = {-1, 1, 3, 2}}, NULL, &picture);
    feed(&canvas, (gfx_dither_config_t){.area = {INT16_MAX, INT16_MAX, 9, 9}}, NULL, &picture);
    feed(&canvas, (gfx_dither_config_t){.area = {INT16_MIN, INT16_MIN, 9, 9}}, NULL, &picture);
    expect_picture(&canvas, ".......\n.999...\n.999...\n.......\n");
}

Test(dither, marks_only_the_cells_that_change)
{
    picture_t picture = random_picture(7);
    picture.at[20][23] = picture.at[20][24] = 0;
    const gfx_dither_config_t config = {.method = &gfx_dither_blue_noise};
    sheet_t sheet;
    feed(blank_sheet(&sheet, 1), config, NULL, &picture);
    uint8_t dirty[SIDE / GFX_CELL_SIZE] = {0};
    sheet.canvas.dirty = dirty;
    picture.at[20][23] = picture.at[20][24] = 255;
    feed(&sheet.canvas, config, NULL, &picture);
    const uint8_t expected[sizeof dirty] = {[2] = 0x30};
    cr_expect_arr_eq(dirty, expected, sizeof dirty);
}

Test(dither, refuses_what_it_cannot_do_and_then_draws_nothing)
{
    sheet_t sheet;
    gfx_canvas_t *const canvas = blank_sheet(&sheet, 1);
    int16_t errors[GFX_DITHER_WORDS(8)];
    gfx_dither_t dither;
    gfx_dither_config_t config = {.area = {0, 0, 8, 8}};
    cr_expect_eq(gfx_dither_begin(&dither, canvas, &config, errors, sizeof errors), GFX_OK);
    cr_expect_eq(gfx_dither_begin(&dither, canvas, &config, errors, sizeof errors - 1),
                 GFX_ERROR_MEMORY);
    gfx_dither_row(&dither, (const uint8_t[8]){0});
    cr_expect_eq(sheet.bits[0], 0);
    cr_expect_eq(gfx_dither_begin(&dither, NULL, &config, errors, 99), GFX_ERROR_ARGUMENT);
    cr_expect_eq(gfx_dither_begin(&dither, canvas, NULL, errors, 99), GFX_ERROR_ARGUMENT);
    config.method = &gfx_dither_bayer;
    cr_expect_eq(gfx_dither_begin(&dither, canvas, &config, NULL, 0), GFX_OK);
    config.panel = &(const gfx_panel_t){.response = (const uint8_t[16]){0}};
    cr_expect_eq(gfx_dither_begin(&dither, canvas, &config, NULL, 0), GFX_ERROR_PANEL);
    config.area.height = 0;
    cr_expect_eq(gfx_dither_begin(&dither, canvas, &config, NULL, 0), GFX_ERROR_ARGUMENT);
}

Test(blue_noise, the_committed_mask_is_what_the_generator_prints)
{
    const run_result_t result = RUN(GFX_BINARY_DIR "/bin/gfx-make-blue-noise");
    cr_assert_eq(result.status, 0);
    cr_expect_str_eq(result.out,
                     file_contents(GFX_SOURCE_DIR "/libgfx/src/dither/blue_noise_mask.c", NULL));
}

Test(blue_noise, has_next_to_no_low_frequencies)
{
    const int side = GFX_BLUE_NOISE_SIDE;
    const double white_noise_power = side * side * 256.0 * 256 / 12;
    for (int wave = 1; wave < 25; wave++) {
        const int across = wave % 5;
        const int down = wave / 5;
        double real = 0;
        double imaginary = 0;
        for (int i = 0; i < side * side; i++) {
            const int phase = i % side * across + i / side * down;
            real += gfx_blue_noise_mask[i] * cos(2 * M_PI * phase / side);
            imaginary += gfx_blue_noise_mask[i] * sin(2 * M_PI * phase / side);
        }
        cr_expect_lt(real * real + imaginary * imaginary, white_noise_power / 100);
    }
}
