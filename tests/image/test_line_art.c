/* Line art and icons: coverage, the threshold, inverting, alpha as ink, and the warning. */
#include <string.h>

#include "gfx/blit.h"
#include "ring_outside.h"
#include "samples.h"

#define ROW(...)                                                                                   \
    (&(gfx_image_t){.width = sizeof((const uint8_t[]){__VA_ARGS__}),                               \
                    .height = 1,                                                                   \
                    .grays = (const uint8_t[]){__VA_ARGS__}})
#define OPTIONS(...) ((gfx_image_options_t){.fit = GFX_FIT_STRETCH, __VA_ARGS__})
#define PLAIN .method = (&gfx_dither_none)

static const gfx_panel_t oled = {.emissive = true};

/* Returns the warning. */
static const char *expect_row(const gfx_image_t *image, gfx_image_options_t options, uint8_t depth,
                              const char *expected)
{
    static gfx_error_t warning = {"stale"};
    uint8_t bits[32] = {0};
    gfx_canvas_t canvas;
    gfx_canvas_init(&canvas, strlen(expected), 1, depth, 0, bits, sizeof bits);
    options.warning = &warning;
    cr_assert_eq(gfx_image_draw(image, &canvas, &options, NULL), GFX_OK);
    expect_picture(&canvas, format_text("%s\n", expected));
    return warning.message;
}

/* Black for '#' and white for anything else. */
static const gfx_image_t *strokes(const char *text)
{
    static uint8_t grays[64];
    static gfx_image_t image = {.height = 1, .grays = grays};
    for (image.width = 0; text[image.width]; image.width++) {
        grays[image.width] = text[image.width] == '#' ? 0 : 255;
    }
    return &image;
}

/* Clear, a third opaque, two thirds opaque, and opaque. */
static const gfx_image_t *icon(uint8_t gray)
{
    static const uint8_t alphas[] = {0, 85, 170, 255};
    static uint8_t grays[4];
    static const gfx_image_t image = {.width = 4, .height = 1, .grays = grays, .alphas = alphas};
    memset(grays + 1, gray, 3);
    return &image;
}

Test(coverage, a_pixel_belongs_to_a_stroke_that_covers_half)
{
    expect_row(strokes("....#.......##......###........."), OPTIONS(PLAIN), 1, "...#.#..");
    expect_row(strokes("####.#######..######...#########"), OPTIONS(PLAIN), 1, "###.#.##");
    expect_row(strokes("...##.......#..."), OPTIONS(.threshold = 128), 1, ".##...#.");
    expect_row(strokes("###...#########...###"), OPTIONS(PLAIN), 4, "#.###.#");
    expect_row(strokes("#....."), OPTIONS(PLAIN), 4, "5.");
    expect_row(strokes(".#####"), OPTIONS(PLAIN), 4, "a#");
}

Test(coverage, dark_and_light_strokes_survive_in_one_picture)
{
    expect_row(strokes("..#...........####.#####"), OPTIONS(PLAIN), 1, ".#.....##.##");
}

Test(coverage, a_negative_gives_the_negative_at_any_size)
{
    uint32_t seed = 3;
    for (int run = 0; run < 200; run++) {
        uint8_t grays[2][24 * 24];
        for (size_t i = 0; i < sizeof grays[0]; i++) {
            grays[0][i] = random_next(&seed) % 4 ? 255 : 0;
            grays[1][i] = ~grays[0][i];
        }
        const int width = 5 + run % 20;
        const int height = 4 + run / 20 * 2;
        uint8_t bits[3][GFX_CANVAS_BYTES(24, 24, 1)];
        gfx_canvas_t canvases[3];
        for (int i = 0; i < 3; i++) {
            const gfx_image_t image = {.width = 24, .height = 24, .grays = grays[i % 2]};
            gfx_canvas_init(&canvases[i], width, height, 1, 0, bits[i], sizeof bits[i]);
            gfx_image_draw(&image, &canvases[i], &OPTIONS(PLAIN, .invert = i == 2), NULL);
        }
        for (int at = 0; at < width * height; at++) {
            const gfx_ink_t ink = gfx_canvas_pixel(&canvases[0], at % width, at / width);
            cr_assert_neq(gfx_canvas_pixel(&canvases[1], at % width, at / width), ink);
            cr_assert_neq(gfx_canvas_pixel(&canvases[2], at % width, at / width), ink);
        }
    }
}

Test(threshold, splits_the_sources_grays_at_either_depth_and_by_any_method)
{
    const gfx_image_t *const grays = ROW(0, 1, 199, 200, 254, 255);
    for (uint8_t depth = 1; depth <= 4; depth += 3) {
        expect_row(grays, OPTIONS(.threshold = 200), depth, "###...");
        expect_row(grays, OPTIONS(.threshold = 200, .method = &gfx_dither_best), depth, "###...");
        expect_row(grays, OPTIONS(.threshold = 200, .invert = true), depth, "...###");
        expect_row(grays, OPTIONS(.threshold = 200, .panel = &oled), depth, "...###");
        expect_row(grays, OPTIONS(.threshold = 1), depth, "#.....");
        expect_row(grays, OPTIONS(.threshold = 255), depth, "#####.");
    }
    expect_row(strokes("#......."), OPTIONS(.threshold = 200), 1, "#.");
}

Test(invert, leaves_margins_and_transparent_parts_blank)
{
    expect_row(ROW(0, 85, 255), (gfx_image_options_t){.invert = true}, 4, "..5#.");
    expect_row(icon(255), OPTIONS(PLAIN, .invert = true), 4, ".5a#");
    expect_row(icon(0), OPTIONS(PLAIN, .invert = true, .panel = &oled), 4, ".5a#");
}

Test(alpha_as_ink, gives_the_same_bits_for_any_colour_on_any_panel)
{
    for (int run = 0; run < 8; run++) {
        const gfx_image_t *const image = icon(run / 2 * 85);
        gfx_image_options_t options = OPTIONS(.alpha_as_ink = true, .panel = run % 2 ? &oled : 0);
        cr_expect_str_empty(expect_row(image, options, 4, ".5a#"));
        expect_row(image, options, 1, "..##");
        options.invert = true;
        expect_row(image, options, 4, "#a5.");
        options.threshold = 171;
        expect_row(image, options, 1, "#...");
        options.invert = false;
        expect_row(image, options, 1, ".###");
    }
}

static void expect_words(const char *message, const char *outcome, const char *remedy)
{
    cr_expect(strstr(message, outcome) && strstr(message, remedy), "%s", message);
}

Test(warning, names_a_remedy_for_a_lost_picture)
{
    const char *const both = "--alpha-as-ink or --invert";
    expect_words(expect_row(icon(255), OPTIONS(), 1, "...."), "out blank", both);
    expect_words(expect_row(icon(0), OPTIONS(.panel = &oled), 4, "...."), "out blank", both);
    expect_words(expect_row(icon(34), OPTIONS(PLAIN, .panel = &oled), 4, ".112"), "almost", both);
    expect_words(expect_row(icon(0), OPTIONS(.invert = true), 1, "...."), "blank", "leave out");
    expect_words(expect_row(strokes("#......."), OPTIONS(PLAIN), 1, ".."), "blank", "--threshold");
    expect_words(expect_row(ROW(0, 99), (gfx_image_options_t){PLAIN}, 1, ".##."), "solid",
                 "--threshold");
    expect_words(expect_row(ROW(0, 255), OPTIONS(.alpha_as_ink = true), 1, "##"), "solid",
                 "no transparent");
}

Test(warning, spares_plain_sources_and_pictures_that_are_only_clipped)
{
    cr_expect_str_empty(expect_row(ROW(250, 250), OPTIONS(.threshold = 128), 1, ".."));
    cr_expect_str_empty(expect_row(ROW(0, 0), OPTIONS(), 1, "##"));
    cr_expect_str_empty(expect_row(strokes("..#."), OPTIONS(.area = {0, 0, 4, 1}), 1, ".."));
    const gfx_image_t clear = {2, 1, (const uint8_t[]){0, 9}, .alphas = (const uint8_t[]){0, 0}};
    cr_expect_str_empty(expect_row(&clear, OPTIONS(), 1, ".."));
}

Test(line_art, both_commands_warn_and_take_the_remedies)
{
    const sample_t png = png_sample((png_spec_t){2, 1, 8, 4, .rows = "\0\0\0\0\xFF", .size = 5});
    const char *const input = scratch_file("bell.png", png.bytes, png.size);
    const char *const out = scratch_path("out.pgm");
    const char *const panel = "--panel=ssd1306-128x64";
    for (int run = 0; run < 4; run++) {
        const char *const command = run % 2 ? "show" : "image";
        run_result_t result = RUN_GFX(command, input, panel, "--out", out);
        cr_expect_eq(result.status, 0);
        expect_words(result.err, "bell.png: warning", "--alpha-as-ink or --invert");
        result =
            RUN_GFX(command, input, panel, run / 2 ? "--invert" : "--alpha-as-ink", "--out", out);
        cr_expect(result.status == 0 && !*result.err, "%s", result.err);
        const uint8_t *const row = (const uint8_t *)strstr(file_contents(out, NULL), "255\n") + 4;
        cr_expect(row[63] == 0 && row[64] == 255);
    }
}

Test(line_art, the_commands_threshold_goes_from_0_to_255)
{
    static const char *const cases[][2] = {
        {"0", "\xFF\xFF\xFF"}, {"1", "\0\xFF\xFF"}, {"255", "\0\0\xFF"}};
    const char *const input = scratch_file("in.pgm", BYTES("P2 3 1 255 0 254 255"));
    const char *const out = scratch_path("out.pgm");
    for (size_t i = 0; i < COUNT(cases); i++) {
        cr_assert_eq(RUN_GFX("image", input, "--threshold", cases[i][0], "--out", out).status, 0);
        cr_expect_arr_eq(file_contents(out, NULL) + strlen("P5\n3 1\n255\n"), cases[i][1], 3);
    }
}

Test(gfx_add_image, takes_the_options_for_line_art)
{
    uint8_t bits[GFX_CANVAS_BYTES(4, 4, 4)] = {0};
    gfx_canvas_t canvas;
    gfx_canvas_init(&canvas, 4, 4, 4, 0, bits, sizeof bits);
    gfx_blit(&canvas, &ring_outside, 0, 0);
    expect_picture(&canvas, "#..#\n....\n....\n#..#\n");
}
