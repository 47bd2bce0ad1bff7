#include "../internal/tone.h"

#include <string.h>

#include "../canvas/raster.h"
#include "../internal/dither_method.h"

enum {
    CURVE_BYTES = 256,
    LOG_FRACTION_BITS = 14,
    OUTLIERS_ONE_IN = 200,
    NARROWEST_RANGE = 16, /* Stretching less than this would show only noise. */
};

static uint8_t clamp_gray(int32_t value)
{
    return (uint8_t)(value < 0 ? 0 : value > 255 ? 255 : value);
}

/* Rounded to the nearest. `divisor` is positive. */
static int32_t divide(int32_t value, int32_t divisor)
{
    return (value + (value < 0 ? -divisor : divisor) / 2) / divisor;
}

/* log2(510 / halves) in fixed point: how many stops `halves` / 2 lies under white. */
static uint32_t stops_under_white(unsigned halves)
{
    const uint32_t one = (uint32_t)1 << 15;
    uint32_t ratio = 510 * one / halves;
    uint32_t stops = 0;
    for (; ratio >= 2 * one; ratio >>= 1) {
        stops++;
    }
    /* Squaring doubles a logarithm, which brings its next bit before the point. */
    for (unsigned bit = 0; bit < LOG_FRACTION_BITS; bit++) {
        ratio = ratio * ratio >> 15;
        stops <<= 1;
        if (ratio >= 2 * one) {
            ratio >>= 1;
            stops++;
        }
    }
    return stops;
}

/* 255 * (gray / 255) ^ (100 / gamma), by bisecting the points where its rounding changes. */
static uint8_t apply_gamma(uint8_t gray, uint16_t gamma)
{
    if (gray == 0 || gamma == 0) {
        return gray;
    }
    const uint32_t wanted = stops_under_white(2U * gray) * 100;
    unsigned result = 0;
    for (unsigned step = 128; step; step >>= 1) {
        if (stops_under_white(2 * (result + step) - 1) * gamma >= wanted) {
            result += step;
        }
    }
    return (uint8_t)result;
}

gfx_status_t gfx_tone_curve(const gfx_tone_t *tone, uint8_t curve[256])
{
    const int32_t range = (tone->white ? tone->white : 255) - tone->black;
    if (range <= 0 || tone->gamma > GFX_TONE_MOST_PERCENT ||
        tone->contrast > GFX_TONE_MOST_PERCENT || tone->sharpen > GFX_TONE_MOST_PERCENT) {
        return GFX_ERROR_ARGUMENT;
    }
    const int32_t contrast = tone->contrast ? tone->contrast : 100;
    for (int32_t gray = 0; gray < CURVE_BYTES; gray++) {
        const uint8_t stretched = clamp_gray(divide((gray - tone->black) * 255, range));
        const int32_t twice_from_middle = 2 * apply_gamma(stretched, tone->gamma) - 255;
        curve[gray] = clamp_gray(divide(twice_from_middle * contrast + 255 * 100, 200));
    }
    return GFX_OK;
}

void gfx_tone_sharpen(uint8_t *out, const uint8_t *above, const uint8_t *row, const uint8_t *below,
                      size_t width, uint16_t percent)
{
    for (size_t x = 0; x < width; x++) {
        const int32_t around = above[x] + below[x] + row[x - (x > 0)] + row[x + (x + 1 < width)];
        /* The pixel less a blur that is half itself and half its four neighbours, times 8. */
        const int32_t detail = 4 * row[x] - around;
        out[x] = clamp_gray(row[x] + divide(detail * percent, 8 * 100));
    }
}

/* Rows -1, 0, 1... take turns in three slots after the curve. */
static uint8_t *kept_row(const gfx_dither_t *dither, int32_t index)
{
    return dither->tone + CURVE_BYTES + (size_t)((index + 3) % 3) * (size_t)dither->area.width;
}

/* The result replaces the row above, which is not needed again. */
static void draw_sharpened(const gfx_dither_t *dither, gfx_coord_t index, const uint8_t *below)
{
    uint8_t *const above = kept_row(dither, index - 1);
    gfx_tone_sharpen(above, above, kept_row(dither, index), below, (size_t)dither->area.width,
                     dither->sharpen);
    gfx_dither_draw(dither, index, above, NULL);
}

static void sharpen_filter(gfx_dither_t *dither, const uint8_t *grays)
{
    const gfx_coord_t index = dither->rows_fed;
    const size_t width = (size_t)dither->area.width;
    uint8_t *const newest = kept_row(dither, index);
    for (size_t x = 0; x < width; x++) {
        newest[x] = dither->tone[grays[x]];
    }
    if (index == 0) {
        memcpy(kept_row(dither, -1), newest, width);
    } else {
        draw_sharpened(dither, (gfx_coord_t)(index - 1), newest);
    }
    if (index == dither->area.height - 1) {
        draw_sharpened(dither, index, newest);
    }
}

gfx_status_t gfx_dither_set_tone(gfx_dither_t *dither, const gfx_tone_t *tone, uint8_t *memory,
                                 size_t size)
{
    if (!dither || !tone) {
        return GFX_ERROR_ARGUMENT;
    }
    if (dither->rows_fed) {
        return GFX_ERROR_IN_PROGRESS;
    }
    const size_t width = tone->sharpen ? (size_t)dither->area.width : 0;
    if (!memory || size < CURVE_BYTES || (size - CURVE_BYTES) / 3 < width) {
        return GFX_ERROR_MEMORY;
    }
    const gfx_status_t status = gfx_tone_curve(tone, memory);
    if (status == GFX_OK) {
        dither->tone = memory;
        dither->sharpen = tone->sharpen;
        dither->filter = tone->sharpen ? sharpen_filter : NULL;
    }
    return status;
}

void gfx_tone_auto_levels(gfx_tone_t *tone, const uint32_t histogram[256])
{
    uint32_t total = 0;
    for (unsigned gray = 0; gray < 256; gray++) {
        total += histogram[gray];
    }
    const uint32_t outliers = total / OUTLIERS_ONE_IN;
    int black = 0;
    for (uint32_t seen = histogram[0]; black < 255 && seen <= outliers;) {
        seen += histogram[++black];
    }
    int white = 255;
    for (uint32_t seen = histogram[255]; white > 0 && seen <= outliers;) {
        seen += histogram[--white];
    }
    const bool is_flat = white - black < NARROWEST_RANGE;
    tone->black = (uint8_t)(is_flat ? 0 : black);
    tone->white = (uint8_t)(is_flat ? 255 : white);
}
