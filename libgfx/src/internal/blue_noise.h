/* The blue-noise mask: a square tile of thresholds, each value equally often. */
#ifndef GFX_BLUE_NOISE_H
#define GFX_BLUE_NOISE_H

#include "gfx/flash.h"

enum {
    GFX_BLUE_NOISE_SIDE = 64
};

/* In flash. */
extern const uint8_t gfx_blue_noise_mask[GFX_BLUE_NOISE_SIDE * GFX_BLUE_NOISE_SIDE];

#endif
