#include "scale.h"

#include <math.h>
#include <stdlib.h>

#include "light.h"

#define MID_GRAY 127.5

/* The source pixels under one dot. Those between `first` and `last` count in full. */
typedef struct {
    uint32_t first, last;
    double first_share, last_share, total;
} span_t;

typedef struct {
    span_t span;
    double value; /* Gray or light, times alpha. */
    double alpha;
} column_t;

static gfx_axis_t place_axis(uint32_t size, double scale, int room)
{
    const double scaled = fmax(1, round(size * scale));
    const double dots = fmin(scaled, room);
    /* Whole dots are cut off, so that pixels and dots stay aligned at whole scales. */
    return (gfx_axis_t){
        .source_start = floor((scaled - dots) / 2) * size / scaled,
        .source_length = dots * size / scaled,
        .source_size = size,
        .margin = (room - (int)dots) / 2,
        .dots = (int)dots,
    };
}

gfx_placement_t gfx_image_place(const gfx_image_t *still, gfx_fit_t fit, int width, int height)
{
    double across = (double)width / still->width;
    double down = (double)height / still->height;
    if (fit != GFX_FIT_STRETCH) {
        across = down = fit == GFX_FIT_CONTAIN ? fmin(across, down)
                        : fit == GFX_FIT_COVER ? fmax(across, down)
                                               : 1;
    }
    return (gfx_placement_t){
        .across = place_axis(still->width, across, width),
        .down = place_axis(still->height, down, height),
    };
}

static span_t span_of(const gfx_axis_t *axis, int dot, bool hard_edges)
{
    const double pitch = axis->source_length / axis->dots;
    const double start = axis->source_start + dot * pitch;
    const double end = start + pitch;
    const double last_pixel = axis->source_size - 1;
    const uint32_t first = (uint32_t)fmin(hard_edges ? start + pitch / 2 : start, last_pixel);
    const uint32_t last = (uint32_t)fmin(ceil(end) - 1, last_pixel);
    if (hard_edges || last <= first) {
        return (span_t){first, first, .first_share = 1, .total = 1};
    }
    return (span_t){first, last, first + 1 - start, end - last, pitch};
}

static double share_of(const span_t *span, uint32_t pixel)
{
    return pixel == span->first ? span->first_share : pixel == span->last ? span->last_share : 1;
}

/* What is averaged for each of the source's grays and alphas. */
typedef struct {
    double value[256], alpha[256];
} terms_t;

static double value_of(const gfx_mixing_t *mixing, uint8_t gray)
{
    return mixing->by_coverage ? gray : gfx_light_of_gray[gray];
}

static void add_row(column_t *column, const terms_t *terms, const uint8_t *grays,
                    const uint8_t *alphas, double row_share)
{
    double value = 0;
    double alpha = 0;
    for (uint32_t x = column->span.first; x <= column->span.last; x++) {
        const double opacity = share_of(&column->span, x) * terms->alpha[alphas ? alphas[x] : 255];
        value += opacity * terms->value[grays[x]];
        alpha += opacity;
    }
    column->value += value * row_share;
    column->alpha += alpha * row_share;
}

/* Sets dot `at` from the column's sums, and empties them. `spare` marks a dot that is half black.
 */
static void finish_dot(column_t *column, double rows, const gfx_mixing_t *mixing,
                       gfx_scaled_t *scaled, size_t at)
{
    const double opaque = 255 * rows * column->span.total;
    const double behind = (opaque - column->alpha) * value_of(mixing, mixing->blank);
    const double value = (column->value + behind) / opaque;
    scaled->grays[at] =
        mixing->by_coverage ? (uint8_t)lround(value) : gfx_gray_of_light((uint16_t)lround(value));
    scaled->alphas[at] = (uint8_t)lround(255 * column->alpha / opaque);
    scaled->spare[at] = fabs(value - MID_GRAY) < 1e-6;
    column->value = column->alpha = 0;
}

/* Whether the dots around, leaving out those half black, are all dark or all light. */
static bool lies_within(const gfx_scaled_t *scaled, int x, int y, bool dark)
{
    bool any = false;
    for (int row = y - (y > 0); row <= y + 1 && row < scaled->height; row++) {
        for (int column = x - (x > 0); column <= x + 1 && column < scaled->width; column++) {
            const size_t at = (size_t)row * (size_t)scaled->width + (size_t)column;
            if (!scaled->spare[at] && (scaled->grays[at] < MID_GRAY) != dark) {
                return false;
            }
            any |= !scaled->spare[at];
        }
    }
    return any;
}

/*
 * A dot that is half black goes to the stroke, or thin strokes of one colour would vanish. Strokes
 * have the picture's rarer colour, except inside an area of that colour.
 */
static void settle_halves(gfx_scaled_t *scaled)
{
    double balance = 0;
    for (size_t at = 0; at < gfx_scaled_count(scaled); at++) {
        balance += scaled->spare[at] ? 0 : scaled->grays[at] - MID_GRAY;
    }
    const bool strokes_are_dark = balance >= 0;
    size_t at = 0;
    for (int y = 0; y < scaled->height; y++) {
        for (int x = 0; x < scaled->width; x++, at++) {
            if (scaled->spare[at]) {
                const bool dark = strokes_are_dark != lies_within(scaled, x, y, strokes_are_dark);
                scaled->grays[at] = dark ? 127 : 128;
            }
        }
    }
}

bool gfx_image_scale(const gfx_image_t *still, const gfx_placement_t *placement,
                     const gfx_mixing_t *mixing, gfx_scaled_t *scaled)
{
    const int width = scaled->width = placement->across.dots;
    scaled->height = placement->down.dots;
    column_t *const columns = calloc((size_t)width, sizeof *columns);
    if (!columns) {
        return false;
    }
    terms_t terms;
    for (int i = 0; i < 256; i++) {
        terms.value[i] = value_of(mixing, mixing->gray_of[i]);
        terms.alpha[i] = mixing->alpha_of[i];
    }
    for (int x = 0; x < width; x++) {
        columns[x].span = span_of(&placement->across, x, mixing->hard_edges);
    }
    size_t done = 0;
    for (int y = 0; y < scaled->height; y++) {
        const span_t rows = span_of(&placement->down, y, mixing->hard_edges);
        for (uint32_t row = rows.first; row <= rows.last; row++) {
            const size_t at = (size_t)row * still->width;
            for (int x = 0; x < width; x++) {
                add_row(&columns[x], &terms, still->grays + at,
                        still->alphas ? still->alphas + at : NULL, share_of(&rows, row));
            }
        }
        for (int x = 0; x < width; x++) {
            finish_dot(&columns[x], rows.total, mixing, scaled, done++);
        }
    }
    free(columns);
    if (mixing->by_coverage) {
        settle_halves(scaled);
    }
    return true;
}
