#include <string.h>

#include "samples.h"

enum {
    SIDE = 48
};

static uint8_t grays[SIDE][SIDE];

static const gfx_canvas_t *draw(gfx_image_options_t options, uint8_t depth, const uint8_t *alphas)
{
    static gfx_canvas_t canvas;
    static uint8_t bits[GFX_CANVAS_BYTES(SIDE, SIDE, 4)];
    const gfx_image_t image = {SIDE, SIDE, (const uint8_t *)grays, .alphas = alphas};
    gfx_canvas_init(&canvas, SIDE, SIDE, depth, 0, bits, sizeof bits);
    cr_assert_eq(gfx_image_draw(&image, &canvas, &options, NULL), GFX_OK);
    return &canvas;
}

/* How much more ink three columns from `x` on have than the next three, in percent. */
static int stripe_contrast(const gfx_canvas_t *canvas, int x)
{
    int sum = 0;
    for (int at = 0; at < 6 * SIDE; at++) {
        sum += (at % 6 < 3 ? 1 : -1) * gfx_canvas_pixel(canvas, x + at % 6, at / 6);
    }
    return 100 * sum / (15 * 3 * SIDE);
}

Test(local_contrast, brings_out_faint_detail_in_shade_and_in_light)
{
    for (int at = 0; at < SIDE * SIDE; at++) {
        const int x = at % SIDE;
        grays[at / SIDE][x] = 70 + 80 * x / SIDE + (x / 3 % 2 ? 24 : 0);
    }
    for (uint8_t depth = 1; depth <= 4; depth += 3) {
        for (int x = 6; x < SIDE; x += 30) {
            const int plain = stripe_contrast(draw((gfx_image_options_t){0}, depth, NULL), x);
            const gfx_image_options_t options = {.local_contrast = 100};
            const int raised = stripe_contrast(draw(options, depth, NULL), x);
            cr_expect(plain < 25 && raised > 35, "%d and %d at %d", plain, raised, x);
        }
    }
}

Test(local_contrast, leaves_black_and_white_art_as_it_is)
{
    uint32_t seed = 2;
    for (unsigned whites = 0; whites <= 16; whites++) {
        for (int at = 0; at < SIDE * SIDE; at++) {
            grays[at / SIDE][at % SIDE] = random_next(&seed) % 16 < whites ? 255 : 0;
        }
        const gfx_canvas_t *const canvas =
            draw((gfx_image_options_t){.local_contrast = 100}, 1, NULL);
        for (int at = 0; at < SIDE * SIDE; at++) {
            cr_assert_eq(!gfx_canvas_pixel(canvas, at % SIDE, at / SIDE),
                         grays[at / SIDE][at % SIDE] != 0);
        }
    }
}

Test(local_contrast, makes_no_halo_beside_transparent_parts)
{
    static uint8_t alphas[SIDE][SIDE];
    memset(grays, 119, sizeof grays);
    memset(alphas, 255, sizeof alphas / 2);
    const gfx_image_options_t options = {.method = &gfx_dither_none, .local_contrast = 100};
    const gfx_canvas_t *const canvas = draw(options, 4, (const uint8_t *)alphas);
    for (int y = 0; y < SIDE; y++) {
        cr_expect_eq(gfx_canvas_pixel(canvas, 0, y), y < SIDE / 2 ? 8 : 0);
    }
}

static bool gallery_matches_show(const char *panel, const char *option, const char *show_option)
{
    const char *const photo = GFX_SOURCE_DIR "/tests/image/files/baseline.jpg";
    const char *const outs[] = {scratch_path("gallery.pgm"), scratch_path("show.pgm")};
    const char *const gallery = GFX_BINARY_DIR "/bin/demo-gallery";
    cr_assert_eq(RUN(gallery, photo, panel, option, "--out", outs[0]).status, 0);
    cr_assert_eq(RUN_GFX("show", photo, panel, show_option, "--out", outs[1]).status, 0);
    size_t size = 0;
    const char *const shown = file_contents(outs[1], &size);
    return memcmp(file_contents(outs[0], NULL), shown, size) == 0;
}

Test(local_contrast, is_the_gallerys_default_in_black_and_white_only)
{
    const char *const mono = "--panel=st7565-128x64";
    const char *const nothing = "--fit=contain";
    cr_expect(gallery_matches_show(mono, nothing, "--local-contrast=1"));
    cr_expect(!gallery_matches_show(mono, nothing, nothing));
    cr_expect(gallery_matches_show(mono, "--local-contrast=0", nothing));
    cr_expect(gallery_matches_show("--panel=st7528-160x100", nothing, nothing));
}
