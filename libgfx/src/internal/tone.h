/* The steps behind gfx_tone_t, for rows and for whole pictures alike. */
#ifndef GFX_TONE_H
#define GFX_TONE_H

#include "gfx/dither.h"

enum {
    GFX_TONE_MOST_PERCENT = 1000
};

/* Tabulates levels, gamma and contrast. GFX_ERROR_ARGUMENT if any member is out of range. */
gfx_status_t gfx_tone_curve(const gfx_tone_t *tone, uint8_t curve[256]);

/* Sharpens `row`. `out` may be `above`, unless that is also `row`. */
void gfx_tone_sharpen(uint8_t *out, const uint8_t *above, const uint8_t *row, const uint8_t *below,
                      size_t width, uint16_t percent);

#endif
