#include "picture_options.h"

#include <stdlib.h>
#include <sys/stat.h>

#define METHOD_NAMES "none|bayer|blue-noise|floyd-steinberg|atkinson|best"
#define FIT_NAMES "contain|cover|stretch|none"

const picture_method_t picture_methods[PICTURE_METHODS] = {
    {"none", &gfx_dither_none},
    {"bayer", &gfx_dither_bayer},
    {"blue-noise", &gfx_dither_blue_noise},
    {"floyd-steinberg", &gfx_dither_floyd_steinberg},
    {"atkinson", &gfx_dither_atkinson},
    {"best", &gfx_dither_best},
};

static struct {
    const char *dither, *fit, *gamma, *contrast, *sharpen, *local_contrast, *threshold;
    bool auto_levels, invert, alpha_as_ink;
} given;

const cli_option_t picture_options[] = {
    {"dither", METHOD_NAMES, "how to mix levels; floyd-steinberg by default",
     .value = &given.dither},
    {"fit", FIT_NAMES, "how to size the picture; contain by default", .value = &given.fit},
    {"auto-levels", NULL, "stretch the grays to the whole range", .flag = &given.auto_levels},
    {"gamma", "N", "0.1 to 10; above 1 lightens the middle grays", .value = &given.gamma},
    {"contrast", "N", "0.1 to 10; 1 leaves the picture as it is", .value = &given.contrast},
    {"sharpen", "N", "0 to 10; 1 doubles the finest detail", .value = &given.sharpen},
    {"local-contrast", "N", "0 to 10; 1 makes a photograph clear in black and white",
     .value = &given.local_contrast},
    {"threshold", "0-255", "darker grays become black, and all others white",
     .value = &given.threshold},
    {"invert", NULL, "swap dark and light", .flag = &given.invert},
    {"alpha-as-ink", NULL, "turn on the opaque pixels, whatever their colour",
     .flag = &given.alpha_as_ink},
    {0},
};

static uint16_t percent_of(const char *option, const char *text, double least)
{
    if (!text) {
        return 0;
    }
    char *end = NULL;
    const double value = strtod(text, &end);
    if (end == text || *end || !(value >= least && value <= 10)) {
        cli_usage_error("--%s takes a number from %g to 10, such as 1.5, not '%s'", option, least,
                        text);
    }
    return (uint16_t)((value * 200 + 1) / 2);
}

gfx_image_options_t picture_options_chosen(void)
{
    gfx_image_options_t options = {
        .auto_levels = given.auto_levels,
        .tone.gamma = percent_of("gamma", given.gamma, 0.1),
        .tone.contrast = percent_of("contrast", given.contrast, 0.1),
        .tone.sharpen = percent_of("sharpen", given.sharpen, 0),
        .local_contrast = percent_of("local-contrast", given.local_contrast, 0),
        .invert = given.invert,
        .alpha_as_ink = given.alpha_as_ink,
    };
    if (given.dither) {
        options.method = picture_methods[cli_choice("dither", given.dither, METHOD_NAMES)].method;
    }
    if (given.threshold) {
        const int32_t threshold = cli_integer("threshold", given.threshold, 0, 255);
        /* To the library, 0 is no threshold. No gray is below -1 either. */
        options.threshold = (int16_t)(threshold ? threshold : -1);
        if (given.dither && options.method != &gfx_dither_none) {
            cli_notice("--threshold leaves only black and white, so --dither has no effect");
        }
    }
    if (given.fit) {
        options.fit = (gfx_fit_t)cli_choice("fit", given.fit, FIT_NAMES);
    }
    return options;
}

bool picture_tones_are_chosen(void)
{
    return given.auto_levels || given.gamma || given.contrast || given.sharpen ||
           given.local_contrast || given.threshold || given.alpha_as_ink;
}

void picture_report(const char *path, const gfx_image_t *image, const gfx_error_t *warning)
{
    if (image->notice) {
        cli_notice("%s: %s", gfx_file_label(path), image->notice);
    }
    if (warning->message[0]) {
        cli_notice("%s: warning: %s", gfx_file_label(path), warning->message);
    }
}

bool picture_load(gfx_image_t *image, const char *path, const char *const *outputs, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        struct stat input;
        struct stat output;
        if (outputs[i] && stat(path, &input) == 0 && stat(outputs[i], &output) == 0 &&
            input.st_dev == output.st_dev && input.st_ino == output.st_ino) {
            cli_notice("%s: is an input, and writing %s would replace it", path, outputs[i]);
            return false;
        }
    }
    gfx_error_t error;
    if (gfx_image_load(image, path, &error) != GFX_OK) {
        cli_notice("%s", error.message);
        return false;
    }
    return true;
}
