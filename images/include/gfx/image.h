/**
 * @file Image files on a host: reading them, and fitting and dithering them to a canvas.
 *
 * Link gfx::image. It reads PNG, JPEG, BMP, GIF, XBM and Netpbm (P1 to P6), and knows them by their
 * contents, not their names. Calls on different images and canvases may run in parallel.
 */
#ifndef GFX_IMAGE_H
#define GFX_IMAGE_H

#include "gfx/dither.h"
#include "gfx/error.h"

#ifdef __cplusplus
extern "C" {
#endif

/** The most pixels in an image, all frames together. */
#define GFX_IMAGE_MAX_PIXELS 128000000

/**
 * A picture or an animation in sRGB grays, upright. To draw pixels of your own, fill in `width`,
 * `height` and `grays`, leave the rest zero, and do not call gfx_image_free().
 */
typedef struct {
    uint32_t width, height;
    const uint8_t *grays;      /**< One byte per pixel, row after row, frame after frame. */
    const uint8_t *alphas;     /**< Likewise, 255 for opaque. Null if every pixel is opaque. */
    uint32_t frame_count;      /**< 0 means 1. */
    const uint32_t *delays_ms; /**< How long each frame stays. Null unless there are several. */
    const char *notice;        /**< For the user: what part of the file was left out. Or null. */
} gfx_image_t;

/**
 * Reads the file at `path`, or standard input for "-". On failure `image` is left empty.
 * @return GFX_ERROR_FILE, or the errors of gfx_image_decode().
 */
gfx_status_t gfx_image_load(gfx_image_t *image, const char *path, gfx_error_t *error);

/**
 * Reads a file's contents, which are not needed afterwards. Messages call it `name`.
 * @return GFX_ERROR_ARGUMENT, _FORMAT, _TRUNCATED, _CORRUPT, _TOO_LARGE or _MEMORY.
 */
gfx_status_t gfx_image_decode(gfx_image_t *image, const void *bytes, size_t size, const char *name,
                              gfx_error_t *error);

/** Frees what was loaded or decoded, and leaves `image` empty. Harmless on an empty image. */
void gfx_image_free(gfx_image_t *image);

/** How a picture is sized to an area. It is always centred. */
typedef enum {
    GFX_FIT_CONTAIN, /**< As large as fits, with blank margins. */
    GFX_FIT_COVER,   /**< Fills the area, and what sticks out is cut off. */
    GFX_FIT_STRETCH, /**< Fills the area, and loses its proportions. */
    GFX_FIT_NONE,    /**< Keeps its size. */
} gfx_fit_t;

/** Searches for the pixels that look most like the picture. For gfx_image_draw() only. */
extern const gfx_dither_method_t gfx_dither_best;

/** How to draw an image. Members left zero take their defaults. */
typedef struct {
    gfx_rect_t area; /**< From the origin. With no width and no height, the canvas's size. */
    gfx_fit_t fit;
    const gfx_dither_method_t *method; /**< Null for Floyd-Steinberg; with `alpha_as_ink`, none. */
    const gfx_panel_t *panel;          /**< As in gfx_dither_config_t. */
    gfx_tone_t tone;
    bool auto_levels; /**< Takes the tone's `black` and `white` from the picture. */
    uint32_t frame;
    /** If set, the same area of this canvas gets 15 where the picture is at least half opaque. */
    gfx_canvas_t *mask;
    /** For photographs on few pixels: brings out faint detail. In percent, up to 1000; try 100. */
    uint16_t local_contrast;
    /** Unless 0, source grays below this become black and all others white. At most 255. */
    int16_t threshold;
    /** Swaps dark and light. With `alpha_as_ink`, swaps opaque and transparent instead. */
    bool invert;
    /** Opaque pixels are on, whatever their colour. `threshold` counts them as black. */
    bool alpha_as_ink;
    /** If set, says when the result is blank or solid though the image is not. Else it gets "". */
    gfx_error_t *warning;
} gfx_image_options_t;

/**
 * Scales a frame and dithers it over all of the area. Margins and transparent parts show the
 * panel's blank colour, ink 0. `options` may be null.
 *
 * Scaling normally averages brightness. With gfx_dither_none or a threshold the picture is line
 * art, and scaling averages coverage: a pixel takes the colour of a stroke that covers at least
 * half of it.
 *
 * @return GFX_ERROR_ARGUMENT, _PANEL, _TOO_LARGE or _MEMORY; the canvas is then unchanged.
 */
gfx_status_t gfx_image_draw(const gfx_image_t *image, gfx_canvas_t *canvas,
                            const gfx_image_options_t *options, gfx_error_t *error);

#ifdef __cplusplus
}
#endif
#endif
