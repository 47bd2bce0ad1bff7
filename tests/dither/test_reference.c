/* Every method against a plain one that decides a pixel at a time, on random work. */
#include "blue_noise.h"
#include "dither_method.h"
#include "fixture.h"
#include "gfx/draw.h"

enum {
    WIDE = 200,
    HIGH = 20,
    CELLS_STRIDE = (WIDE + 63) / 64,
};

typedef enum {
    NONE,
    BAYER,
    BLUE_NOISE,
    FLOYD_STEINBERG,
    ATKINSON,
    METHOD_COUNT
} method_t;

static const gfx_dither_method_t *const methods[METHOD_COUNT] = {
    &gfx_dither_none,     &gfx_dither_bayer, &gfx_dither_blue_noise, &gfx_dither_floyd_steinberg,
    &gfx_dither_atkinson,
};

typedef struct {
    method_t method;
    gfx_private_levels_t levels;
    int errors[HIGH + 2][WIDE + 4];
} reference_t;

static int bayer_threshold(int x, int y)
{
    int threshold = 0;
    for (int bit = 0; bit < 4; bit++) {
        threshold = threshold << 2 | ((x ^ y) >> bit & 1) << 1 | (y >> bit & 1);
    }
    return threshold;
}

/* `x` and `y` are on the canvas. */
static const gfx_private_level_t *level_for(const reference_t *reference, int light, int x, int y)
{
    const gfx_private_level_t *below = reference->levels.at;
    while (below + 2 < reference->levels.at + reference->levels.count && light > below[1].light) {
        below++;
    }
    if (reference->method == FLOYD_STEINBERG) {
        return below + (2 * light > below[0].light + below[1].light);
    }
    if (reference->method == NONE || reference->method == ATKINSON) {
        return below + (light > gfx_light_of_gray[(below[0].gray + below[1].gray) / 2]);
    }
    const int threshold = reference->method == BAYER
                              ? bayer_threshold(x & 15, y & 15)
                              : gfx_blue_noise_mask[(y & 63) * GFX_BLUE_NOISE_SIDE + (x & 63)];
    const int gap = below[1].light - below[0].light;
    return below + ((light - below[0].light) * 512 > (2 * threshold + 1) * gap);
}

/* `x` and `y` are in the picture. */
static void pass_on(reference_t *reference, int error, int x, int y)
{
    const int step = y % 2 ? -1 : 1;
    const int part = error / 16;
    int *const here = &reference->errors[y][x + 2];
    int *const below = &reference->errors[y + 1][x + 2];
    if (reference->method == FLOYD_STEINBERG) {
        here[step] += error - 9 * part;
        below[-step] += 3 * part;
        below[0] += 5 * part;
        below[step] += part;
    } else if (reference->method == ATKINSON) {
        here[step] += error * 3 / 4 - 10 * part;
        here[step + step] += 2 * part;
        below[-1] += 2 * part;
        below[0] += 2 * part;
        below[1] += 2 * part;
        reference->errors[y + 2][x + 2] += 2 * part;
    }
}

/* Only pixels that change are drawn, so that only their cells are marked. */
static void draw_row(reference_t *reference, gfx_canvas_t *canvas, gfx_rect_t area, int y,
                     const uint8_t *grays)
{
    for (int i = 0; i < area.width; i++) {
        const int x = y % 2 ? area.width - 1 - i : i;
        const int source = gfx_light_of_gray[grays[x]];
        const int wanted = source + reference->errors[y][x + 2];
        const gfx_private_level_t *const level =
            level_for(reference, grays[x] % 255 ? wanted : source, area.x + x, area.y + y);
        pass_on(reference, wanted - level->light, x, y);
        const gfx_ink_t ink = level->bits * (canvas->depth == 1 ? GFX_BLACK : 1);
        if (gfx_canvas_pixel(canvas, area.x + x, area.y + y) != ink) {
            gfx_draw_pixel(canvas, area.x + x, area.y + y, ink);
        }
    }
}

typedef struct {
    gfx_canvas_t canvas;
    uint8_t bits[GFX_CANVAS_BYTES(WIDE, HIGH, 4)];
    uint8_t dirty[(HIGH + 7) / 8 * CELLS_STRIDE];
} tracked_t;

static void start_canvas(tracked_t *tracked, uint32_t seed)
{
    memset(tracked, 0, sizeof *tracked);
    if (random_between(&seed, 0, 1)) {
        random_fill(&seed, tracked->bits, sizeof tracked->bits);
    }
    cr_assert_eq(gfx_canvas_init(&tracked->canvas, random_between(&seed, 1, WIDE), HIGH,
                                 random_between(&seed, 0, 1) ? 4 : 1, 0, tracked->bits,
                                 sizeof tracked->bits),
                 GFX_OK);
    tracked->canvas.dirty = tracked->dirty;
    if (random_between(&seed, 0, 1)) {
        gfx_canvas_set_clip(&tracked->canvas,
                            &(gfx_rect_t){random_between(&seed, 0, 90), random_between(&seed, 0, 9),
                                          random_between(&seed, 1, 150), 9});
    }
}

Test(dither, sets_and_marks_what_the_reference_does)
{
    uint32_t seed = 5;
    for (uint32_t run = 0; run < 3000; run++) {
        tracked_t expected;
        tracked_t actual;
        start_canvas(&expected, seed);
        start_canvas(&actual, seed);
        uint8_t response[16];
        random_fill(&seed, response, sizeof response);
        response[GFX_BLACK] = response[0] ^ 0x80;
        const gfx_panel_t panel = {.emissive = run % 2, .response = run % 3 ? NULL : response};
        reference_t reference = {.method = run % METHOD_COUNT};
        const gfx_dither_config_t config = {
            {random_between(&seed, -70, 90), random_between(&seed, -5, 9),
             random_between(&seed, 1, WIDE), random_between(&seed, 1, HIGH)},
            methods[reference.method],
            &panel,
        };
        int16_t errors[GFX_DITHER_WORDS(WIDE)];
        gfx_dither_t dither;
        cr_assert_eq(gfx_dither_begin(&dither, &actual.canvas, &config, errors, sizeof errors),
                     GFX_OK);
        reference.levels = dither.levels;
        for (int y = 0; y < config.area.height; y++) {
            /* Some pictures are mostly white or black, and so leave cells as they were. */
            uint8_t grays[WIDE];
            memset(grays, run % 4 < 2 ? 255 : 0, sizeof grays);
            random_fill(&seed, grays + (run % 7 ? 0 : 60), run % 7 ? WIDE : 9);
            gfx_dither_row(&dither, grays);
            draw_row(&reference, &expected.canvas, config.area, y, grays);
        }
        cr_assert_arr_eq(actual.bits, expected.bits, sizeof actual.bits, "run %u", run);
        cr_assert_arr_eq(actual.dirty, expected.dirty, sizeof actual.dirty, "run %u", run);
    }
}
