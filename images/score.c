/* Shares no table or filter with the methods that it judges. */
#include "score.h"

#include <math.h>
#include <stdlib.h>

#define SIGMA 1.5

enum {
    RADIUS = 6
};

static double to_light(double gray)
{
    const double value = gray / 255;
    return value <= 0.04045 ? value / 12.92 : pow((value + 0.055) / 1.055, 2.4);
}

static double to_gray(double light)
{
    return 255 * (light <= 0.0031308 ? light * 12.92 : 1.055 * pow(light, 1 / 2.4) - 0.055);
}

/* Blurs along rows and writes them as columns, so that two calls blur both ways. */
static void blur_and_transpose(const double *in, double *out, int width, int height)
{
    double weights[2 * RADIUS + 1];
    double total = 0;
    for (int i = -RADIUS; i <= RADIUS; i++) {
        weights[i + RADIUS] = exp(-i * i / (2 * SIGMA * SIGMA));
        total += weights[i + RADIUS];
    }
    for (int y = 0; y < height; y++) {
        for (int x = 0; x < width; x++) {
            double sum = 0;
            for (int i = -RADIUS; i <= RADIUS; i++) {
                const int from = x + i < 0 ? 0 : x + i >= width ? width - 1 : x + i;
                sum += weights[i + RADIUS] * in[y * width + from];
            }
            out[x * height + y] = sum / total;
        }
    }
}

double gfx_image_score(const uint8_t *grays, const gfx_canvas_t *canvas)
{
    const int width = gfx_canvas_width(canvas);
    const int height = gfx_canvas_height(canvas);
    const size_t count = (size_t)width * (size_t)height;
    double *const source = calloc(3 * count, sizeof *source);
    if (!source) {
        return NAN;
    }
    double *const result = source + count;
    double *const scratch = result + count;
    for (int i = 0; i < width * height; i++) {
        const gfx_ink_t ink =
            gfx_canvas_pixel(canvas, (gfx_coord_t)(i % width), (gfx_coord_t)(i / width));
        source[i] = to_light(grays[i]);
        result[i] = to_light(255 - 17 * ink);
    }
    for (double *picture = source; picture != scratch; picture += count) {
        blur_and_transpose(picture, scratch, width, height);
        blur_and_transpose(scratch, picture, height, width);
    }
    double squares = 0;
    for (size_t i = 0; i < count; i++) {
        squares += pow(to_gray(source[i]) - to_gray(result[i]), 2);
    }
    free(source);
    return squares > 0 ? 10 * log10(255.0 * 255.0 * (double)count / squares) : INFINITY;
}
