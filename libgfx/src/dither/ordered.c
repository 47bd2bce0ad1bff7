/* Methods in which a dot depends only on its own gray and its place on the canvas. */
#include <limits.h>

#include "../canvas/raster.h"
#include "../internal/dither_method.h"

static void choose_nearest(const gfx_dither_t *dither, gfx_dither_span_t *span)
{
    const gfx_private_levels_t *const levels = &dither->levels;
    const uint8_t *const grays = span->grays;
    uint8_t *const dots = span->dots;
    for (size_t i = span->count; i--;) {
        dots[i] = gfx_dither_level(levels, gfx_light(grays[i]), grays[i])->bits;
    }
}

const gfx_dither_method_t gfx_dither_none = {.choose = choose_nearest, .limit = GFX_LIMIT_MID_GRAY};

/*
 * Where each gray lies among sixteen even levels: 256 times the level below it, plus the way to the
 * next in 256ths of the light between them, plus 255. Less a threshold, its high byte is a level.
 */
static const uint16_t place_of_gray[256] GFX_FLASH = {
    255,  269,  283,  297,  311,  325,  338,  352,  366,  380,  393,  408,  422,  439,  455,  473,
    492,  511,  522,  533,  545,  558,  570,  584,  598,  613,  627,  643,  659,  676,  692,  711,
    729,  747,  767,  779,  792,  804,  818,  831,  845,  860,  874,  889,  904,  920,  936,  953,
    970,  987,  1005, 1023, 1036, 1049, 1062, 1076, 1090, 1104, 1118, 1133, 1148, 1163, 1179, 1195,
    1211, 1228, 1245, 1262, 1279, 1292, 1306, 1319, 1333, 1347, 1362, 1376, 1391, 1406, 1421, 1437,
    1453, 1469, 1485, 1501, 1518, 1535, 1548, 1562, 1576, 1590, 1604, 1619, 1634, 1648, 1663, 1679,
    1694, 1710, 1726, 1742, 1758, 1774, 1791, 1805, 1819, 1833, 1847, 1861, 1876, 1890, 1905, 1920,
    1936, 1951, 1967, 1982, 1998, 2014, 2030, 2047, 2061, 2075, 2089, 2103, 2118, 2132, 2147, 2162,
    2177, 2192, 2208, 2223, 2239, 2255, 2271, 2287, 2303, 2317, 2331, 2345, 2360, 2374, 2389, 2404,
    2419, 2434, 2449, 2464, 2480, 2495, 2511, 2527, 2543, 2559, 2573, 2587, 2602, 2616, 2631, 2645,
    2660, 2675, 2690, 2705, 2721, 2736, 2752, 2767, 2783, 2799, 2815, 2829, 2843, 2858, 2872, 2887,
    2902, 2917, 2932, 2947, 2962, 2977, 2992, 3008, 3024, 3039, 3055, 3071, 3085, 3100, 3114, 3129,
    3143, 3158, 3173, 3188, 3203, 3218, 3233, 3249, 3264, 3280, 3295, 3311, 3327, 3341, 3356, 3370,
    3385, 3399, 3414, 3429, 3444, 3459, 3474, 3490, 3505, 3520, 3536, 3551, 3567, 3583, 3597, 3612,
    3626, 3641, 3656, 3671, 3685, 3700, 3715, 3731, 3746, 3761, 3776, 3792, 3808, 3823, 3839, 3853,
    3868, 3882, 3897, 3912, 3927, 3942, 3957, 3972, 3987, 4002, 4017, 4033, 4048, 4064, 4079, 4095,
};

/* Pixels whose thresholds lie side by side in the tile. */
typedef struct {
    const uint8_t *grays, *thresholds;
    uint8_t *dots;
    size_t count;
} run_t;

/* Half a step is added to each threshold, so that both levels' own grays stay solid. */
GFX_NOINLINE static void choose_of_two(const gfx_private_levels_t *levels, const run_t *pixels)
{
    const run_t run = *pixels;
    const unsigned lighter = levels->at[1].bits;
    size_t i = run.count - 1;
    do {
        const unsigned short_by =
            gfx_light(run.grays[i]) - 64U - 128U * gfx_flash_byte(&run.thresholds[i]);
        run.dots[i] = (uint8_t)(short_by >> (sizeof short_by * CHAR_BIT - 1) ^ lighter);
    } while (i--);
}

GFX_NOINLINE static void choose_of_even(const gfx_private_levels_t *levels, const run_t *pixels)
{
    const run_t run = *pixels;
    const unsigned darkest = levels->at[0].bits;
    size_t i = run.count - 1;
    do {
        run.dots[i] = (uint8_t)(((unsigned)gfx_private_flash_16(&place_of_gray[run.grays[i]]) -
                                 gfx_flash_byte(&run.thresholds[i])) >>
                                    8 ^
                                darkest);
    } while (i--);
}

GFX_NOINLINE static void choose_of_measured(const gfx_private_levels_t *levels, const run_t *run)
{
    for (size_t i = 0; i < run->count; i++) {
        const uint16_t light = gfx_light(run->grays[i]);
        const gfx_private_level_t *const below = gfx_dither_level(levels, light, run->grays[i]);
        const uint32_t gap = (uint32_t)below[1].light - below->light;
        const uint32_t above = (uint32_t)light - below->light;
        run->dots[i] =
            below[above * 512 > (2U * gfx_flash_byte(&run->thresholds[i]) + 1) * gap].bits;
    }
}

void gfx_dither_choose_ordered(const gfx_dither_t *dither, gfx_dither_span_t *span)
{
    const gfx_private_levels_t *const levels = &dither->levels;
    const size_t side = dither->method->side;
    const uint8_t *const tile_row = dither->method->thresholds + (span->y & (side - 1)) * side;
    size_t column = span->x & (side - 1);
    for (size_t done = 0; done < span->count; done += side - column, column = 0) {
        const size_t left = span->count - done;
        const run_t run = {span->grays + done, tile_row + column, span->dots + done,
                           left < side - column ? left : side - column};
        if (levels->count == 2) {
            choose_of_two(levels, &run);
        } else if (levels->measured) {
            choose_of_measured(levels, &run);
        } else {
            choose_of_even(levels, &run);
        }
    }
}

/* The bits of x ^ y and of y, interleaved and reversed. */
static const uint8_t bayer_matrix[16 * 16] GFX_FLASH = {
    0x00, 0x80, 0x20, 0xa0, 0x08, 0x88, 0x28, 0xa8, 0x02, 0x82, 0x22, 0xa2, 0x0a, 0x8a, 0x2a, 0xaa,
    0xc0, 0x40, 0xe0, 0x60, 0xc8, 0x48, 0xe8, 0x68, 0xc2, 0x42, 0xe2, 0x62, 0xca, 0x4a, 0xea, 0x6a,
    0x30, 0xb0, 0x10, 0x90, 0x38, 0xb8, 0x18, 0x98, 0x32, 0xb2, 0x12, 0x92, 0x3a, 0xba, 0x1a, 0x9a,
    0xf0, 0x70, 0xd0, 0x50, 0xf8, 0x78, 0xd8, 0x58, 0xf2, 0x72, 0xd2, 0x52, 0xfa, 0x7a, 0xda, 0x5a,
    0x0c, 0x8c, 0x2c, 0xac, 0x04, 0x84, 0x24, 0xa4, 0x0e, 0x8e, 0x2e, 0xae, 0x06, 0x86, 0x26, 0xa6,
    0xcc, 0x4c, 0xec, 0x6c, 0xc4, 0x44, 0xe4, 0x64, 0xce, 0x4e, 0xee, 0x6e, 0xc6, 0x46, 0xe6, 0x66,
    0x3c, 0xbc, 0x1c, 0x9c, 0x34, 0xb4, 0x14, 0x94, 0x3e, 0xbe, 0x1e, 0x9e, 0x36, 0xb6, 0x16, 0x96,
    0xfc, 0x7c, 0xdc, 0x5c, 0xf4, 0x74, 0xd4, 0x54, 0xfe, 0x7e, 0xde, 0x5e, 0xf6, 0x76, 0xd6, 0x56,
    0x03, 0x83, 0x23, 0xa3, 0x0b, 0x8b, 0x2b, 0xab, 0x01, 0x81, 0x21, 0xa1, 0x09, 0x89, 0x29, 0xa9,
    0xc3, 0x43, 0xe3, 0x63, 0xcb, 0x4b, 0xeb, 0x6b, 0xc1, 0x41, 0xe1, 0x61, 0xc9, 0x49, 0xe9, 0x69,
    0x33, 0xb3, 0x13, 0x93, 0x3b, 0xbb, 0x1b, 0x9b, 0x31, 0xb1, 0x11, 0x91, 0x39, 0xb9, 0x19, 0x99,
    0xf3, 0x73, 0xd3, 0x53, 0xfb, 0x7b, 0xdb, 0x5b, 0xf1, 0x71, 0xd1, 0x51, 0xf9, 0x79, 0xd9, 0x59,
    0x0f, 0x8f, 0x2f, 0xaf, 0x07, 0x87, 0x27, 0xa7, 0x0d, 0x8d, 0x2d, 0xad, 0x05, 0x85, 0x25, 0xa5,
    0xcf, 0x4f, 0xef, 0x6f, 0xc7, 0x47, 0xe7, 0x67, 0xcd, 0x4d, 0xed, 0x6d, 0xc5, 0x45, 0xe5, 0x65,
    0x3f, 0xbf, 0x1f, 0x9f, 0x37, 0xb7, 0x17, 0x97, 0x3d, 0xbd, 0x1d, 0x9d, 0x35, 0xb5, 0x15, 0x95,
    0xff, 0x7f, 0xdf, 0x5f, 0xf7, 0x77, 0xd7, 0x57, 0xfd, 0x7d, 0xdd, 0x5d, 0xf5, 0x75, 0xd5, 0x55,
};

const gfx_dither_method_t gfx_dither_bayer = {
    .choose = gfx_dither_choose_ordered,
    .thresholds = bayer_matrix,
    .side = 16,
};
