#include <stdlib.h>
#include <string.h>

#include "dither_method.h"
#include "host.h"
#include "scale.h"
#include "tone.h"

/* The picture at its final size, and the room to work on it. */
typedef struct {
    gfx_rect_t area;
    gfx_private_levels_t levels;
    uint8_t blank;
    uint8_t *grays, *alphas, *spare;
    int16_t *errors;
} fitted_t;

static size_t pixel_count(const fitted_t *fitted)
{
    return (size_t)fitted->area.width * (size_t)fitted->area.height;
}

/* Art drawn in the panel's own levels is enlarged without seams, which would dither into specks. */
static bool is_enlarged_pixel_art(const gfx_image_t *still, const gfx_placement_t *placement,
                                  const gfx_private_levels_t *levels)
{
    if (placement->across.source_length > placement->across.dots ||
        placement->down.source_length > placement->down.dots) {
        return false;
    }
    for (size_t i = 0; i < (size_t)still->width * still->height; i++) {
        const uint8_t alpha = still->alphas ? still->alphas[i] : 255;
        const uint8_t gray = still->grays[i];
        const gfx_private_level_t *const below =
            gfx_dither_level(levels, gfx_light_of_gray[gray], gray);
        if (alpha && (alpha < 255 || (gray != below[0].gray && gray != below[1].gray))) {
            return false;
        }
    }
    return true;
}

/* Transparent pixels neither count towards the levels nor change. */
static void adjust_tone(fitted_t *fitted, gfx_tone_t tone, bool auto_levels)
{
    const size_t count = pixel_count(fitted);
    if (auto_levels) {
        uint32_t histogram[256] = {0};
        for (size_t i = 0; i < count; i++) {
            histogram[fitted->grays[i]] += fitted->alphas[i] == 255;
        }
        gfx_tone_auto_levels(&tone, histogram);
    }
    uint8_t curve[256];
    gfx_tone_curve(&tone, curve);
    for (size_t i = 0; i < count; i++) {
        fitted->spare[i] = curve[fitted->grays[i]];
    }
    const size_t width = (size_t)fitted->area.width;
    for (size_t at = 0; at < count; at += width) {
        const uint8_t *const row = fitted->spare + at;
        gfx_tone_sharpen(fitted->grays + at, at ? row - width : row, row,
                         at + width < count ? row + width : row, width, tone.sharpen);
    }
    for (size_t i = 0; i < count; i++) {
        if (!fitted->alphas[i]) {
            fitted->grays[i] = fitted->blank;
        }
    }
}

/* Draws `area` from `grays`, which cover the part of it that is `fitted`, and `margin` around. */
static void draw_with_margins(const fitted_t *fitted, const uint8_t *grays, uint8_t margin,
                              gfx_canvas_t *canvas, const gfx_dither_config_t *config)
{
    const size_t width = (size_t)config->area.width;
    gfx_dither_t dither;
    gfx_dither_begin(&dither, canvas, config, fitted->errors,
                     GFX_DITHER_WORDS(width) * sizeof *fitted->errors);
    for (int y = 0; y < config->area.height; y++) {
        memset(fitted->spare, margin, width);
        if (y >= fitted->area.y && y < fitted->area.y + fitted->area.height) {
            memcpy(fitted->spare + fitted->area.x, grays, (size_t)fitted->area.width);
            grays += fitted->area.width;
        }
        gfx_dither_row(&dither, fitted->spare);
    }
}

static bool draw_still(const gfx_image_t *still, gfx_canvas_t *canvas,
                       const gfx_image_options_t *options, fitted_t *fitted)
{
    gfx_placement_t placement =
        gfx_image_place(still, options->fit, options->area.width, options->area.height);
    placement.blank = fitted->blank;
    placement.hard_edges = is_enlarged_pixel_art(still, &placement, &fitted->levels);
    fitted->area =
        (gfx_rect_t){(gfx_coord_t)placement.across.margin, (gfx_coord_t)placement.down.margin,
                     (gfx_coord_t)placement.across.dots, (gfx_coord_t)placement.down.dots};
    if (!gfx_image_scale(still, &placement, fitted->grays, fitted->alphas)) {
        return false;
    }
    adjust_tone(fitted, options->tone, options->auto_levels);

    gfx_dither_config_t config = {options->area, options->method, options->panel};
    if (config.method && config.method->search) {
        if (!config.method->search(&fitted->levels, fitted->grays, fitted->area.width,
                                   fitted->area.height)) {
            return false;
        }
        config.method = &gfx_dither_none;
    }
    draw_with_margins(fitted, fitted->grays, fitted->blank, canvas, &config);

    if (options->mask) {
        for (size_t i = 0; i < pixel_count(fitted); i++) {
            fitted->alphas[i] = fitted->alphas[i] >= 128 ? 0 : 255;
        }
        config = (gfx_dither_config_t){.area = options->area, .method = &gfx_dither_none};
        draw_with_margins(fitted, fitted->alphas, 255, options->mask, &config);
    }
    return true;
}

static gfx_status_t check_options(const gfx_image_t *image, const gfx_image_options_t *options,
                                  gfx_error_t *error)
{
    uint8_t curve[256];
    if (options->frame && options->frame >= image->frame_count) {
        return GFX_FAIL(error, GFX_ERROR_ARGUMENT, "the image has no frame %u", options->frame);
    }
    if (options->area.width <= 0 || options->area.height <= 0) {
        return GFX_FAIL(error, GFX_ERROR_ARGUMENT, "the area to draw in is empty");
    }
    if (options->area.width * options->area.height > GFX_IMAGE_MAX_PIXELS) {
        return GFX_FAIL(error, GFX_ERROR_TOO_LARGE, "the area to draw in is over %d megapixels",
                        GFX_IMAGE_MAX_PIXELS / 1000000);
    }
    if ((unsigned)options->fit > GFX_FIT_NONE) {
        return GFX_FAIL(error, GFX_ERROR_ARGUMENT, "the fit is not a gfx_fit_t");
    }
    if (gfx_tone_curve(&options->tone, curve) != GFX_OK) {
        return GFX_FAIL(error, GFX_ERROR_ARGUMENT,
                        "the tone needs black below white, and percentages up to %d",
                        GFX_TONE_MOST_PERCENT);
    }
    return GFX_OK;
}

gfx_status_t gfx_image_draw(const gfx_image_t *image, gfx_canvas_t *canvas,
                            const gfx_image_options_t *options, gfx_error_t *error)
{
    if (!canvas || !image || !image->grays || !image->width || !image->height) {
        return GFX_FAIL(error, GFX_ERROR_ARGUMENT, "drawing needs a canvas and an image");
    }
    gfx_image_options_t chosen = options ? *options : (gfx_image_options_t){0};
    if (!chosen.area.width && !chosen.area.height) {
        chosen.area.width = gfx_canvas_width(canvas);
        chosen.area.height = gfx_canvas_height(canvas);
    }
    const gfx_status_t status = check_options(image, &chosen, error);
    if (status != GFX_OK) {
        return status;
    }
    fitted_t fitted = {0};
    if (gfx_dither_find_levels(&fitted.levels, chosen.panel, gfx_canvas_depth(canvas),
                               GFX_LIMIT_AT_LEVEL) != GFX_OK) {
        return GFX_FAIL(error, GFX_ERROR_PANEL, "the panel's response has only one gray");
    }
    /* Ink 0 lies at one end of the scale, whatever a noisy measurement says of its neighbours. */
    for (unsigned level = fitted.levels.count / 2U; level < fitted.levels.count; level++) {
        fitted.blank |= fitted.levels.at[level].bits ? 0 : 255;
    }

    const size_t skipped = (size_t)chosen.frame * image->width * image->height;
    const gfx_image_t still = {
        .width = image->width,
        .height = image->height,
        .grays = image->grays + skipped,
        .alphas = image->alphas ? image->alphas + skipped : NULL,
    };
    const size_t room = (size_t)chosen.area.width * (size_t)chosen.area.height;
    fitted.grays = malloc(room);
    fitted.alphas = malloc(room);
    fitted.spare = malloc(room);
    fitted.errors = calloc(GFX_DITHER_WORDS(chosen.area.width), sizeof *fitted.errors);
    const bool drawn = fitted.grays && fitted.alphas && fitted.spare && fitted.errors &&
                       draw_still(&still, canvas, &chosen, &fitted);
    free(fitted.grays);
    free(fitted.alphas);
    free(fitted.spare);
    free(fitted.errors);
    return drawn ? GFX_OK : GFX_FAIL(error, GFX_ERROR_MEMORY, "out of memory for the picture");
}
