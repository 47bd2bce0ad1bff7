/*
 * A picture is split into broad shapes (a blur) and detail (the rest). The shapes are spread about
 * a middle that follows the exposure. The detail is divided by how busy its surroundings are, so
 * that faint features become as clear as strong ones. Tones run from 0 for black to 1 here.
 */
#include "local_contrast.h"

#include <math.h>
#include <stdlib.h>

#include "light.h"

/* Chosen by eye at 128x64. The first two keep plain black and plain white as they are. */
#define EXPOSURE_FOLLOWED 0.4
#define SHAPE_GAIN 1.75
#define DETAIL_GAIN 0.6
#define NOISE 0.08      /* Detail much fainter than this is not raised any further. */
#define SHAPES_ACROSS 8 /* The picture's side, in blur radii. */

typedef struct {
    const gfx_scaled_t *picture;
    size_t radius;
    double *weights; /* The blurred alphas. */
    double *sums;    /* One more than the longer side. */
} blur_t;

static void sum_along(const blur_t *blur, double *line, size_t count, size_t step)
{
    for (size_t i = 0; i < count; i++) {
        blur->sums[i + 1] = blur->sums[i] + line[i * step];
    }
    for (size_t i = 0; i < count; i++) {
        const size_t end = i + blur->radius < count ? i + blur->radius + 1 : count;
        line[i * step] = blur->sums[end] - blur->sums[i > blur->radius ? i - blur->radius : 0];
    }
}

/* Sums of value times alpha under a tent, which is a box applied twice. */
static void sum_around(const blur_t *blur, double *plane)
{
    const size_t width = (size_t)blur->picture->width;
    const size_t height = (size_t)blur->picture->height;
    for (size_t i = 0; i < width * height; i++) {
        plane[i] *= blur->picture->alphas[i];
    }
    for (int pass = 0; pass < 2; pass++) {
        for (size_t y = 0; y < height; y++) {
            sum_along(blur, plane + y * width, width, 1);
        }
        for (size_t x = 0; x < width; x++) {
            sum_along(blur, plane + x, height, width);
        }
    }
}

/* Neither transparent pixels nor what lies past the edges count. */
static void blur_plane(const blur_t *blur, double *plane)
{
    sum_around(blur, plane);
    for (size_t i = 0; i < gfx_scaled_count(blur->picture); i++) {
        plane[i] = fmax(plane[i], 0) / fmax(blur->weights[i], 1);
    }
}

static double mean_tone(const gfx_scaled_t *picture)
{
    double sum = 0;
    double weight = 0;
    for (size_t i = 0; i < gfx_scaled_count(picture); i++) {
        sum += picture->alphas[i] * picture->grays[i] / 255.0;
        weight += picture->alphas[i];
    }
    return sum / fmax(weight, 1);
}

/* Among large black and white pixels, the eye takes half of each for mid-gray. */
static double gray_of_tone(double tone, bool for_two_level_dither)
{
    tone = fmin(fmax(tone, 0), 1);
    return for_two_level_dither ? gfx_gray_of_light((uint16_t)lround(tone * GFX_FULL_LIGHT))
                                : 255 * tone;
}

bool gfx_raise_local_contrast(gfx_scaled_t *picture, uint16_t percent, bool for_two_level_dither)
{
    const size_t count = gfx_scaled_count(picture);
    double *const memory = calloc(4 * count + 1, sizeof *memory);
    if (!memory) {
        return false;
    }
    double *const shapes = memory;
    double *const busyness = memory + count;
    const blur_t blur = {
        .picture = picture,
        .radius = (size_t)ceil(sqrt((double)count) / SHAPES_ACROSS),
        .weights = memory + 2 * count,
        .sums = memory + 3 * count,
    };
    for (size_t i = 0; i < count; i++) {
        blur.weights[i] = 1;
        shapes[i] = picture->grays[i] / 255.0;
    }
    sum_around(&blur, blur.weights);
    blur_plane(&blur, shapes);
    for (size_t i = 0; i < count; i++) {
        busyness[i] = pow(picture->grays[i] / 255.0 - shapes[i], 2);
    }
    blur_plane(&blur, busyness);

    const double middle = 0.5 + EXPOSURE_FOLLOWED * (mean_tone(picture) - 0.5);
    const double share = fmin(percent / 100.0, 1);
    const double gain = DETAIL_GAIN * fmax(percent / 100.0, 1);
    for (size_t i = 0; i < count; i++) {
        const uint8_t gray = picture->grays[i];
        const double detail = (gray / 255.0 - shapes[i]) / (sqrt(busyness[i]) + NOISE);
        const double tone = 0.5 + SHAPE_GAIN * (shapes[i] - middle) + gain * detail;
        picture->grays[i] =
            (uint8_t)lround(gray + share * (gray_of_tone(tone, for_two_level_dither) - gray));
    }
    free(memory);
    return true;
}
