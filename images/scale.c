#include "scale.h"

#include <math.h>
#include <stdlib.h>

#include "light.h"

/* The source pixels under one dot. Those between `first` and `last` count in full. */
typedef struct {
    uint32_t first, last;
    double first_share, last_share, total;
} span_t;

typedef struct {
    span_t span;
    double light; /* Times alpha. */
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

static void add_row(column_t *column, const uint8_t *grays, const uint8_t *alphas, double row_share)
{
    double light = 0;
    double alpha = 0;
    for (uint32_t x = column->span.first; x <= column->span.last; x++) {
        const double opacity = share_of(&column->span, x) * (alphas ? alphas[x] : 255);
        light += opacity * gfx_light_of_gray[grays[x]];
        alpha += opacity;
    }
    column->light += light * row_share;
    column->alpha += alpha * row_share;
}

bool gfx_image_scale(const gfx_image_t *still, const gfx_placement_t *placement, uint8_t *grays,
                     uint8_t *alphas)
{
    const int width = placement->across.dots;
    column_t *const columns = calloc((size_t)width, sizeof *columns);
    if (!columns) {
        return false;
    }
    for (int x = 0; x < width; x++) {
        columns[x].span = span_of(&placement->across, x, placement->hard_edges);
    }
    for (int y = 0; y < placement->down.dots; y++) {
        const span_t rows = span_of(&placement->down, y, placement->hard_edges);
        for (uint32_t row = rows.first; row <= rows.last; row++) {
            const size_t at = (size_t)row * still->width;
            for (int x = 0; x < width; x++) {
                add_row(&columns[x], still->grays + at, still->alphas ? still->alphas + at : NULL,
                        share_of(&rows, row));
            }
        }
        for (column_t *column = columns; column < columns + width; column++) {
            const double opaque = 255 * rows.total * column->span.total;
            const double behind = (opaque - column->alpha) * gfx_light_of_gray[placement->blank];
            *grays++ = gfx_gray_of_light((uint16_t)lround((column->light + behind) / opaque));
            *alphas++ = (uint8_t)lround(255 * column->alpha / opaque);
            column->light = column->alpha = 0;
        }
    }
    free(columns);
    return true;
}
