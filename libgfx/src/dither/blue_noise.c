#include "../internal/blue_noise.h"

#include "../internal/dither_method.h"

const gfx_dither_method_t gfx_dither_blue_noise = {
    .choose = gfx_dither_choose_ordered,
    .thresholds = gfx_blue_noise_mask,
    .side = GFX_BLUE_NOISE_SIDE,
};
