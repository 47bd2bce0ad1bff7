/*
 * Error diffusion. Rows run left to right and right to left in turn, and what a dot lacks or has
 * too much of goes to the neighbours still to be drawn. A row of errors has a spare cell at both
 * ends, for what falls off the picture.
 */
#include "../internal/dither_method.h"

/* Chooses the dot for `gray` and the error that has reached it, and returns the error left. */
GFX_DITHER_INLINE int choose_dot(const gfx_private_levels_t *levels, unsigned gray, int error,
                                 uint8_t *dot)
{
    const int32_t source = gfx_light(gray);
    const int32_t wanted = source + error;
    /* Black and white pass the error on, so that a plain background stays clean. */
    const int32_t aim = gray - 1 < 254 ? wanted : source;
    const gfx_private_level_t *const level = gfx_dither_level(levels, aim, gray);
    *dot = level->bits;
    return (int)(wanted - level->light);
}

/*
 * Seven sixteenths go ahead, and three, five and one below. One row of errors is enough: ahead of
 * the dot it holds this row's, and behind it the next row's.
 */
static void choose_floyd_steinberg(const gfx_dither_t *dither, gfx_dither_span_t *span)
{
    const ptrdiff_t step = span->backwards ? -1 : 1;
    const ptrdiff_t end = span->backwards ? -1 : (ptrdiff_t)span->count;
    const uint8_t *const grays = span->grays;
    uint8_t *const dots = span->dots;
    int16_t *const errors = dither->errors + 1 + span->first;
    int ahead = span->carry[0];
    int below_behind = span->carry[1];
    int below = span->carry[2];
    ptrdiff_t x = span->backwards ? (ptrdiff_t)span->count - 1 : 0;
    do {
        const int error = choose_dot(&dither->levels, grays[x], errors[x] + ahead, &dots[x]);
        const int part = error / 16;
        errors[x - step] = (int16_t)(below_behind + 3 * part);
        below_behind = below + 5 * part;
        below = part;
        ahead = error - 9 * part;
        x += step;
    } while (x != end);
    errors[x - step] = (int16_t)below_behind;
    span->carry[0] = ahead;
    span->carry[1] = below_behind;
    span->carry[2] = below;
}

const gfx_dither_method_t gfx_dither_floyd_steinberg = {
    .choose = choose_floyd_steinberg,
    .diffuses = true,
    .limit = GFX_LIMIT_MID_LIGHT,
};

/*
 * An eighth goes to each of two dots ahead, three below and one two below. Two rows of errors take
 * turns as this row's and the next's. Once read, a cell of this row is free for the row after that.
 */
static void choose_atkinson(const gfx_dither_t *dither, gfx_dither_span_t *span)
{
    const ptrdiff_t step = span->backwards ? -1 : 1;
    const ptrdiff_t end = span->backwards ? -1 : (ptrdiff_t)span->count;
    const size_t row_words = (size_t)dither->area.width + 2;
    const uint8_t *const grays = span->grays;
    uint8_t *const dots = span->dots;
    int16_t *const here = dither->errors + 1 + span->first + (span->backwards ? row_words : 0);
    int16_t *const next = dither->errors + 1 + span->first + (span->backwards ? 0 : row_words);
    int ahead = span->carry[0];
    int last = span->carry[1];
    int last_two = span->carry[2];
    ptrdiff_t x = span->backwards ? (ptrdiff_t)span->count - 1 : 0;
    do {
        const int32_t error = choose_dot(&dither->levels, grays[x], here[x] + ahead, &dots[x]);
        const int eighth = (int)(error / 16 * 2);
        here[x] = (int16_t)eighth;
        next[x - step] = (int16_t)(next[x - step] + last_two + eighth);
        ahead = (int)(last + error * 3 / 4 - 5 * eighth);
        last_two = last + eighth;
        last = eighth;
        x += step;
    } while (x != end);
    /* The cell below the row's last dot has no later dot to complete it. */
    if (span->first + (size_t)(x + 1) == (span->backwards ? 0 : row_words - 1)) {
        next[x - step] = (int16_t)(next[x - step] + last_two);
    }
    span->carry[0] = ahead;
    span->carry[1] = last;
    span->carry[2] = last_two;
}

/*
 * Dropping a quarter of the error pushes tones away from the point where the level changes.
 * Choosing by eye puts that point at mid-gray; halfway in light, most of a photograph would turn
 * black.
 */
const gfx_dither_method_t gfx_dither_atkinson = {
    .choose = choose_atkinson,
    .diffuses = true,
    .limit = GFX_LIMIT_MID_GRAY,
};
