#include "../internal/blue_noise.h"

#include "../canvas/raster.h"
#include "../internal/dither_method.h"

static uint8_t mask_threshold(uint8_t x, uint8_t y)
{
    const unsigned side = GFX_BLUE_NOISE_SIDE;
    return gfx_blue_noise_mask[y % side * side + x % side];
}

const gfx_dither_method_t gfx_dither_blue_noise = {
    .draw = gfx_dither_draw_ordered,
    .threshold = mask_threshold,
};
