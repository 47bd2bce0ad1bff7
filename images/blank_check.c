#include "blank_check.h"

#include <stdlib.h>

#include "host.h"

enum {
    FAINT = 64 /* Grays from the blank colour. */
};

typedef struct {
    bool is_plain;  /* All pixels look the same. */
    bool is_faint;  /* All that are not transparent lie close to the blank colour. */
    double opacity; /* The mean, from 0 to 1. */
} survey_t;

static survey_t survey_source(const gfx_image_t *still, const gfx_mixing_t *mixing)
{
    const size_t count = (size_t)still->width * still->height;
    const uint8_t first_alpha = still->alphas ? still->alphas[0] : 255;
    survey_t survey = {.is_plain = true, .is_faint = true};
    uint64_t alpha_sum = 0;
    for (size_t i = 0; i < count; i++) {
        const uint8_t alpha = still->alphas ? still->alphas[i] : 255;
        const uint8_t gray = still->grays[i];
        survey.is_plain &= alpha == first_alpha && (!alpha || gray == still->grays[0]);
        survey.is_faint &= !alpha || abs(mixing->gray_of[gray] - mixing->blank) < FAINT;
        alpha_sum += alpha;
    }
    survey.opacity = (double)alpha_sum / 255 / (double)count;
    return survey;
}

/* From 0 for blank to 1 for solid. */
static double mean_ink(const gfx_canvas_t *result, gfx_rect_t shown)
{
    double sum = 0;
    for (int y = shown.y; y < shown.y + shown.height; y++) {
        for (int x = shown.x; x < shown.x + shown.width; x++) {
            sum += gfx_canvas_pixel(result, (gfx_coord_t)x, (gfx_coord_t)y);
        }
    }
    return sum / ((double)GFX_BLACK * shown.width * shown.height);
}

static const char *remedy(const gfx_image_t *still, const gfx_image_options_t *options)
{
    if (options->alpha_as_ink && !still->alphas) {
        return "it has no transparent parts, so leave out --alpha-as-ink";
    }
    if (still->alphas && !options->alpha_as_ink) {
        return options->invert ? "try --alpha-as-ink, or leave out --invert"
                               : "try --alpha-as-ink or --invert";
    }
    return options->threshold ? "try another --threshold, or a larger size"
                              : "try --threshold, --auto-levels or a larger size";
}

void gfx_warn_if_blank(const gfx_image_t *still, const gfx_mixing_t *mixing,
                       const gfx_canvas_t *result, gfx_rect_t shown,
                       const gfx_image_options_t *options)
{
    const double ink = mean_ink(result, shown);
    const bool is_uniform = ink <= 0 || ink >= 1;
    if (!is_uniform && !still->alphas) {
        return;
    }
    const survey_t source = survey_source(still, mixing);
    /* Icons are often dark gray, not black, which leaves a few pixels on an OLED. */
    const bool is_faint = source.is_faint && ink < source.opacity / 4;
    if (!source.is_plain && (is_uniform || is_faint)) {
        const char *const outcome = !is_uniform ? "almost blank" : ink > 0 ? "solid" : "blank";
        gfx_set_error(options->warning, "the picture comes out %s; %s", outcome,
                      remedy(still, options));
    }
}
