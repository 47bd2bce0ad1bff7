/*
 * Error diffusion. Rows run left to right and right to left in turn, and what a dot lacks or has
 * too much of goes to the neighbours still to be drawn.
 *
 * Two rows of errors take turns as this row's and the next's, each with a spare cell at both ends.
 * Once read, a cell of this row is free for the row after the next.
 */
#include "../canvas/raster.h"
#include "../internal/dither_method.h"

/* Shares of the error in sixteenths. The next dot gets what is left of `total`. */
typedef struct {
    uint8_t total, two_ahead, below_behind, below, below_ahead, two_below;
    bool by_eye;
} kernel_t;

static unsigned nearest_in_light(const gfx_private_levels_t *levels, int32_t light)
{
    const unsigned below = gfx_dither_level_below(levels, light);
    return below + (2 * light > (int32_t)levels->light[below] + levels->light[below + 1]);
}

static void diffuse(const gfx_dither_t *dither, gfx_dither_line_t *line, const kernel_t *kernel)
{
    const gfx_private_levels_t *const levels = &dither->levels;
    const int32_t width = dither->area.width;
    const bool backwards = line->index & 1;
    const int32_t step = backwards ? -1 : 1;
    int16_t *const here = dither->errors + 1 + (backwards ? width + 2 : 0);
    int16_t *const next = dither->errors + 1 + (backwards ? 0 : width + 2);
    next[-1] = next[width] = 0;
    int32_t ahead = 0;
    int32_t two_ahead = 0;
    for (int32_t x = backwards ? width - 1 : 0; x >= 0 && x < width; x += step) {
        const uint8_t gray = gfx_dither_gray(line, x);
        const int32_t source = gfx_light_of_gray[gray];
        const int32_t wanted = source + here[x] + ahead;
        /* Black and white pass the error on, so that a plain background stays clean. */
        const int32_t aim = gray == 0 || gray == 255 ? source : wanted;
        const unsigned level =
            kernel->by_eye ? gfx_dither_level_by_eye(levels, aim) : nearest_in_light(levels, aim);
        if (x >= line->first && x < line->end) {
            gfx_dither_put(line, x, levels->ink[level]);
        }

        const int32_t error = wanted - levels->light[level];
        const int32_t part = error / 16;
        next[x - step] = (int16_t)(next[x - step] + part * kernel->below_behind);
        next[x] = (int16_t)(next[x] + part * kernel->below);
        next[x + step] = (int16_t)(next[x + step] + part * kernel->below_ahead);
        here[x] = (int16_t)(part * kernel->two_below);
        ahead = two_ahead + error * kernel->total / 16 -
                part * (kernel->two_ahead + kernel->below_behind + kernel->below +
                        kernel->below_ahead + kernel->two_below);
        two_ahead = part * kernel->two_ahead;
    }
}

static void draw_floyd_steinberg(const gfx_dither_t *dither, gfx_dither_line_t *line)
{
    static const kernel_t kernel = {.total = 16, .below_behind = 3, .below = 5, .below_ahead = 1};
    diffuse(dither, line, &kernel);
}

const gfx_dither_method_t gfx_dither_floyd_steinberg = {
    .draw = draw_floyd_steinberg,
    .diffuses = true,
};

/*
 * Dropping a quarter of the error pushes tones away from the point where the level changes.
 * Choosing by eye puts that point at mid-gray; halfway in light, most of a photograph would turn
 * black.
 */
static void draw_atkinson(const gfx_dither_t *dither, gfx_dither_line_t *line)
{
    static const kernel_t kernel = {
        .total = 12,
        .two_ahead = 2,
        .below_behind = 2,
        .below = 2,
        .below_ahead = 2,
        .two_below = 2,
        .by_eye = true,
    };
    diffuse(dither, line, &kernel);
}

const gfx_dither_method_t gfx_dither_atkinson = {.draw = draw_atkinson, .diffuses = true};
