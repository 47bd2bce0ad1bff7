/**
 * @file Drawing gray pictures with a canvas's 2 or 16 levels, a row at a time.
 *
 * A gray is an sRGB value from 0 (black) to 255 (white), as cameras and decoders give it. Levels
 * are mixed in linear light, so that an area is as bright as its source. A picture made only of the
 * levels' own grays is drawn unchanged, and pure black and white never get stray pixels.
 */
#ifndef GFX_DITHER_H
#define GFX_DITHER_H

#include "gfx/canvas.h"
#include "gfx/panel.h"

#ifdef __cplusplus
extern "C" {
#endif

/** A way to choose levels. Floyd-Steinberg is always linked, and the others only if named. */
typedef struct gfx_dither_method gfx_dither_method_t;

/** The level that looks nearest. For line art. Needs no memory. */
extern const gfx_dither_method_t gfx_dither_none;

/** A regular pattern, fixed to the canvas. Needs no memory. */
extern const gfx_dither_method_t gfx_dither_bayer;

/** An even grain, fixed to the canvas. For animation. Needs no memory, and 4 KB of flash. */
extern const gfx_dither_method_t gfx_dither_blue_noise;

/** Serpentine error diffusion. For still photographs. */
extern const gfx_dither_method_t gfx_dither_floyd_steinberg;

/** Diffusion of three quarters of the error: more contrast, less detail in shade and highlights. */
extern const gfx_dither_method_t gfx_dither_atkinson;

/** Elements in the `int16_t` array that error diffusion needs for rows of `width` pixels. */
#define GFX_DITHER_WORDS(width) (2 * ((size_t)(width) + 2))

/** Bytes that gfx_dither_set_tone() needs. Without sharpening, `width` may be given as 0. */
#define GFX_TONE_BYTES(width) (256 + 3 * (size_t)(width))

/** What gfx_dither_begin() needs. Members left zero take their defaults. */
typedef struct {
    gfx_rect_t area;                   /**< Where the picture goes, from the origin. Required. */
    const gfx_dither_method_t *method; /**< Null for Floyd-Steinberg. */
    /**
     * Gives `emissive` and `response`; null for an LCD with even levels. Black and white become the
     * darkest and the lightest level of a response, so that no detail is lost.
     */
    const gfx_panel_t *panel;
} gfx_dither_config_t;

/** Changes to a picture's tones, made in the order of the members. Zero changes nothing. */
typedef struct {
    uint8_t black, white; /**< The grays to stretch to 0 and 255. A `white` of 0 means 255. */
    uint16_t gamma;       /**< In percent, up to 1000. Above 100 lightens the middle grays. */
    uint16_t contrast;    /**< In percent, up to 1000, about mid-gray. */
    uint16_t sharpen;     /**< In percent, up to 1000. 100 doubles the finest detail. */
} gfx_tone_t;

/** One level. The members are private. */
typedef struct {
    int32_t limit;
    uint16_t light;
    uint8_t gray, bits;
} gfx_private_level_t;

/** The levels that a canvas can show, darkest first. The members are private. */
typedef struct {
    uint8_t count;
    bool measured;
    gfx_private_level_t at[17];
} gfx_private_levels_t;

/** A picture being drawn. The members are private. */
typedef struct gfx_dither {
    gfx_canvas_t *canvas;
    const gfx_dither_method_t *method;
    void (*filter)(struct gfx_dither *dither, const uint8_t *grays);
    int16_t *errors;
    uint8_t *tone;
    gfx_rect_t area;
    gfx_private_levels_t levels;
    gfx_coord_t rows_fed;
    uint16_t sharpen;
} gfx_dither_t;

/**
 * Starts a picture. In strip mode, start it and feed it from its first row for every strip.
 *
 * @param memory GFX_DITHER_WORDS() elements, in use until the last row; null if the method needs
 *               none.
 * @param size   Of `memory`, in bytes.
 * @return GFX_ERROR_ARGUMENT, GFX_ERROR_MEMORY, GFX_ERROR_PANEL for a response whose grays are all
 *         the same, or GFX_ERROR_UNSUPPORTED for a method that needs the whole picture. After an
 *         error, rows are ignored.
 */
gfx_status_t gfx_dither_begin(gfx_dither_t *dither, gfx_canvas_t *canvas,
                              const gfx_dither_config_t *config, int16_t *memory, size_t size);

/**
 * Sets the tones of the picture; call it before the first row. With sharpening, each row is drawn
 * when the next is fed, and the last at once.
 *
 * @param memory GFX_TONE_BYTES() bytes, in use until the last row.
 * @return GFX_ERROR_ARGUMENT, GFX_ERROR_MEMORY, or GFX_ERROR_IN_PROGRESS after the first row.
 */
gfx_status_t gfx_dither_set_tone(gfx_dither_t *dither, const gfx_tone_t *tone, uint8_t *memory,
                                 size_t size);

/**
 * Draws the next row from `area.width` grays, which are not needed afterwards. Only pixels that
 * change are marked for the next flush. Rows past `area.height` are ignored.
 */
void gfx_dither_row(gfx_dither_t *dither, const uint8_t *grays);

/**
 * Sets `black` and `white` so that a picture uses the whole range, ignoring its darkest and
 * lightest 0.5 %. A nearly flat picture is left as it is.
 *
 * @param histogram How many pixels have each gray; for a camera, in the frame before.
 */
void gfx_tone_auto_levels(gfx_tone_t *tone, const uint32_t histogram[256]);

#ifdef __cplusplus
}
#endif
#endif
