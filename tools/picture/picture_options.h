/* The options that say how a picture is drawn, the same in every program. */
#ifndef GFX_PICTURE_OPTIONS_H
#define GFX_PICTURE_OPTIONS_H

#include "cli.h"
#include "gfx/image.h"

/* For cli_command_t. */
extern const cli_option_t picture_options[];

/* What the command line chose. Exits on wrong usage. */
gfx_image_options_t picture_options_chosen(void);

/* Whether the command line says anything about how light or dark the picture is. */
bool picture_tones_are_chosen(void);

typedef struct {
    const char *name;
    const gfx_dither_method_t *method;
} picture_method_t;

enum {
    PICTURE_METHODS = 6
};

extern const picture_method_t picture_methods[PICTURE_METHODS];

/* Loads `path`, unless it is one of `outputs`, any of which may be null. A failure is printed. */
bool picture_load(gfx_image_t *image, const char *path, const char *const *outputs, size_t count);

/* Prints what was left out when `path` was read, and any warning from drawing it. */
void picture_report(const char *path, const gfx_image_t *image, const gfx_error_t *warning);

#endif
