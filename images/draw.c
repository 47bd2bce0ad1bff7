#include <stdlib.h>
#include <string.h>

#include "blank_check.h"
#include "dither_method.h"
#include "host.h"
#include "local_contrast.h"
#include "scale.h"
#include "tone.h"

/* The picture on its way to the canvas, and the room to work on it. */
typedef struct {
    gfx_rect_t area; /* The part of the options' area that is not margin. */
    gfx_private_levels_t levels;
    gfx_mixing_t mixing;
    gfx_scaled_t picture;
    int16_t *errors;
    gfx_canvas_t proof; /* A second result, free of the caller's clip, for the warning. */
} fitted_t;

static void choose_mixing(gfx_mixing_t *mixing, const gfx_image_options_t *options)
{
    const uint8_t flip = options->invert ? 255 : 0;
    for (unsigned i = 0; i < 256; i++) {
        mixing->gray_of[i] = (uint8_t)(options->alpha_as_ink ? 255U - mixing->blank : i ^ flip);
        mixing->alpha_of[i] = (uint8_t)(options->alpha_as_ink ? i ^ flip : i);
    }
    mixing->by_coverage = options->method == &gfx_dither_none;
}

/* Art drawn in the panel's own levels is enlarged without seams, which would dither into specks. */
static bool is_enlarged_pixel_art(const gfx_image_t *still, const gfx_placement_t *placement,
                                  const fitted_t *fitted)
{
    if (placement->across.source_length > placement->across.dots ||
        placement->down.source_length > placement->down.dots) {
        return false;
    }
    for (size_t i = 0; i < (size_t)still->width * still->height; i++) {
        const uint8_t alpha = fitted->mixing.alpha_of[still->alphas ? still->alphas[i] : 255];
        const uint8_t gray = fitted->mixing.gray_of[still->grays[i]];
        const gfx_private_level_t *const below =
            gfx_dither_level(&fitted->levels, gfx_light_of_gray[gray], gray);
        if (alpha && (alpha < 255 || (gray != below[0].gray && gray != below[1].gray))) {
            return false;
        }
    }
    return true;
}

/* Transparent pixels do not count towards the levels. */
static void adjust_tone(gfx_scaled_t *picture, gfx_tone_t tone, bool auto_levels)
{
    const size_t count = gfx_scaled_count(picture);
    if (auto_levels) {
        uint32_t histogram[256] = {0};
        for (size_t i = 0; i < count; i++) {
            histogram[picture->grays[i]] += picture->alphas[i] == 255;
        }
        gfx_tone_auto_levels(&tone, histogram);
    }
    uint8_t curve[256];
    gfx_tone_curve(&tone, curve);
    for (size_t i = 0; i < count; i++) {
        picture->spare[i] = curve[picture->grays[i]];
    }
    const size_t width = (size_t)picture->width;
    for (size_t at = 0; at < count; at += width) {
        const uint8_t *const row = picture->spare + at;
        gfx_tone_sharpen(picture->grays + at, at ? row - width : row, row,
                         at + width < count ? row + width : row, width, tone.sharpen);
    }
}

/* The threshold is a gray of the source, so it is mirrored where black has become white. */
static void apply_threshold(fitted_t *fitted, const gfx_image_options_t *options)
{
    const bool ink_is_white = options->alpha_as_ink && fitted->mixing.blank == 0;
    const int first_white =
        ink_is_white != options->invert ? 256 - options->threshold : options->threshold;
    for (size_t i = 0; i < gfx_scaled_count(&fitted->picture); i++) {
        fitted->picture.grays[i] = fitted->picture.grays[i] < first_white ? 0 : 255;
    }
}

/* Leaves the grays that go to the dither. False if memory ran out. */
static bool prepare_picture(const gfx_image_t *still, const gfx_image_options_t *options,
                            fitted_t *fitted)
{
    gfx_scaled_t *const picture = &fitted->picture;
    const gfx_placement_t placement =
        gfx_image_place(still, options->fit, options->area.width, options->area.height);
    choose_mixing(&fitted->mixing, options);
    fitted->mixing.hard_edges = is_enlarged_pixel_art(still, &placement, fitted);
    fitted->area =
        (gfx_rect_t){(gfx_coord_t)placement.across.margin, (gfx_coord_t)placement.down.margin,
                     (gfx_coord_t)placement.across.dots, (gfx_coord_t)placement.down.dots};
    if (!gfx_image_scale(still, &placement, &fitted->mixing, picture)) {
        return false;
    }
    adjust_tone(picture, options->tone, options->auto_levels);
    const bool is_two_level_dither = fitted->levels.count == 2 && !fitted->mixing.by_coverage;
    if (options->local_contrast &&
        !gfx_raise_local_contrast(picture, options->local_contrast, is_two_level_dither)) {
        return false;
    }
    if (options->threshold) {
        apply_threshold(fitted, options);
    }
    for (size_t i = 0; i < gfx_scaled_count(picture); i++) {
        if (!picture->alphas[i]) {
            picture->grays[i] = fitted->mixing.blank;
        }
    }
    return true;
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
        memset(fitted->picture.spare, margin, width);
        if (y >= fitted->area.y && y < fitted->area.y + fitted->area.height) {
            memcpy(fitted->picture.spare + fitted->area.x, grays, (size_t)fitted->area.width);
            grays += fitted->area.width;
        }
        gfx_dither_row(&dither, fitted->picture.spare);
    }
}

static bool draw_still(const gfx_image_t *still, gfx_canvas_t *canvas,
                       const gfx_image_options_t *options, fitted_t *fitted)
{
    gfx_scaled_t *const picture = &fitted->picture;
    if (!prepare_picture(still, options, fitted)) {
        return false;
    }
    gfx_dither_config_t config = {options->area, options->method, options->panel};
    if (config.method && config.method->search) {
        if (!config.method->search(&fitted->levels, picture->grays, picture->width,
                                   picture->height)) {
            return false;
        }
        config.method = &gfx_dither_none;
    }
    draw_with_margins(fitted, picture->grays, fitted->mixing.blank, canvas, &config);

    if (options->warning) {
        config.area.x = config.area.y = 0;
        draw_with_margins(fitted, picture->grays, fitted->mixing.blank, &fitted->proof, &config);
        gfx_warn_if_blank(still, &fitted->mixing, &fitted->proof, fitted->area, options);
    }
    if (options->mask) {
        for (size_t i = 0; i < gfx_scaled_count(picture); i++) {
            picture->alphas[i] = picture->alphas[i] >= 128 ? 0 : 255;
        }
        config = (gfx_dither_config_t){.area = options->area, .method = &gfx_dither_none};
        draw_with_margins(fitted, picture->alphas, 255, options->mask, &config);
    }
    return true;
}

/* False if memory ran out. */
static bool draw_with_memory(const gfx_image_t *still, gfx_canvas_t *canvas,
                             const gfx_image_options_t *options, fitted_t *fitted)
{
    const gfx_rect_t area = options->area;
    const size_t room = (size_t)area.width * (size_t)area.height;
    uint8_t *const planes = calloc(4, room);
    fitted->errors = calloc(GFX_DITHER_WORDS(area.width), sizeof *fitted->errors);
    bool drawn = false;
    if (planes && fitted->errors) {
        fitted->picture =
            (gfx_scaled_t){.grays = planes, .alphas = planes + room, .spare = planes + 2 * room};
        gfx_canvas_init(&fitted->proof, area.width, area.height, gfx_canvas_depth(canvas), 0,
                        planes + 3 * room, room);
        drawn = draw_still(still, canvas, options, fitted);
    }
    free(planes);
    free(fitted->errors);
    return drawn;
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
    if (options->local_contrast > GFX_TONE_MOST_PERCENT) {
        return GFX_FAIL(error, GFX_ERROR_ARGUMENT, "the local contrast is over %d percent",
                        GFX_TONE_MOST_PERCENT);
    }
    if (options->threshold > 255) {
        return GFX_FAIL(error, GFX_ERROR_ARGUMENT, "the threshold is over 255");
    }
    return GFX_OK;
}

gfx_status_t gfx_image_draw(const gfx_image_t *image, gfx_canvas_t *canvas,
                            const gfx_image_options_t *options, gfx_error_t *error)
{
    if (options && options->warning) {
        options->warning->message[0] = '\0';
    }
    if (!canvas || !image || !image->grays || !image->width || !image->height) {
        return GFX_FAIL(error, GFX_ERROR_ARGUMENT, "drawing needs a canvas and an image");
    }
    gfx_image_options_t chosen = options ? *options : (gfx_image_options_t){0};
    if (!chosen.area.width && !chosen.area.height) {
        chosen.area.width = gfx_canvas_width(canvas);
        chosen.area.height = gfx_canvas_height(canvas);
    }
    if (chosen.threshold || (chosen.alpha_as_ink && !chosen.method)) {
        chosen.method = &gfx_dither_none;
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
        fitted.mixing.blank |= fitted.levels.at[level].bits ? 0 : 255;
    }

    const size_t skipped = (size_t)chosen.frame * image->width * image->height;
    const gfx_image_t still = {
        .width = image->width,
        .height = image->height,
        .grays = image->grays + skipped,
        .alphas = image->alphas ? image->alphas + skipped : NULL,
    };
    return draw_with_memory(&still, canvas, &chosen, &fitted)
               ? GFX_OK
               : GFX_FAIL(error, GFX_ERROR_MEMORY, "out of memory for the picture");
}
