/* Methods in which a dot depends only on its own gray and its place on the canvas. */
#include "../canvas/raster.h"
#include "../internal/dither_method.h"

static void draw_nearest(const gfx_dither_t *dither, gfx_dither_line_t *line)
{
    const gfx_private_levels_t *const levels = &dither->levels;
    for (int32_t x = line->first; x < line->end; x++) {
        const int32_t light = gfx_light_of_gray[gfx_dither_gray(line, x)];
        gfx_dither_put(line, x, levels->ink[gfx_dither_level_by_eye(levels, light)]);
    }
}

const gfx_dither_method_t gfx_dither_none = {.draw = draw_nearest};

void gfx_dither_draw_ordered(const gfx_dither_t *dither, gfx_dither_line_t *line)
{
    const gfx_private_levels_t *const levels = &dither->levels;
    const int32_t canvas_left = line->left + line->canvas->held.x;
    const uint8_t canvas_y = (uint8_t)(line->top + line->canvas->held.y);
    for (int32_t x = line->first; x < line->end; x++) {
        const int32_t light = gfx_light_of_gray[gfx_dither_gray(line, x)];
        const unsigned below = gfx_dither_level_below(levels, light);
        const int32_t gap = levels->light[below + 1] - levels->light[below];
        const int32_t threshold = dither->method->threshold((uint8_t)(canvas_left + x), canvas_y);
        /* Half a step is added to the threshold, so that both levels' own grays stay solid. */
        const bool lighter = (light - levels->light[below]) * 512 > (2 * threshold + 1) * gap;
        gfx_dither_put(line, x, levels->ink[below + lighter]);
    }
}

/* The 16x16 matrix: the bits of x ^ y and of y, interleaved and reversed. */
static uint8_t bayer_threshold(uint8_t x, uint8_t y)
{
    static const uint8_t spread_and_reversed[16] = {
        0x00, 0x40, 0x10, 0x50, 0x04, 0x44, 0x14, 0x54,
        0x01, 0x41, 0x11, 0x51, 0x05, 0x45, 0x15, 0x55,
    };
    return (uint8_t)(spread_and_reversed[(x ^ y) & 15] << 1 | spread_and_reversed[y & 15]);
}

const gfx_dither_method_t gfx_dither_bayer = {
    .draw = gfx_dither_draw_ordered,
    .threshold = bayer_threshold,
};
