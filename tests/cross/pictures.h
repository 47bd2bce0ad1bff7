/*
 * Pictures that between them use all of the drawing code. They come in four sets, each linked with
 * scene.c into a program of its own, since an AVR cannot hold them all.
 */
#ifndef CROSS_PICTURES_H
#define CROSS_PICTURES_H

#include "../../bench/noise.h"
#include "gfx/canvas.h"

#define COUNT(array) (sizeof(array) / sizeof((array)[0]))

typedef struct {
    const char *name;
    /* Draws the same for the same seed. Fails only if a call that can fail does. */
    gfx_status_t (*draw)(gfx_canvas_t *canvas, uint32_t seed);
} picture_t;

/* A null name ends the table. */
extern const picture_t pictures[];

/* Random arguments are drawn beforehand, since compilers evaluate them in different orders. */
typedef struct {
    gfx_point_t at[4];
    gfx_coord_t width, height, radius;
    int16_t start, sweep;
} figure_t;

static inline int16_t between(uint32_t *seed, int32_t least, int32_t most)
{
    return (int16_t)(least + noise_next(seed) % (most - least + 1));
}

static inline figure_t near_figure(const gfx_canvas_t *canvas, uint32_t *seed)
{
    figure_t figure;
    for (size_t i = 0; i < COUNT(figure.at); i++) {
        figure.at[i].x = between(seed, -8, gfx_canvas_width(canvas));
        figure.at[i].y = between(seed, -8, gfx_canvas_height(canvas));
    }
    figure.width = between(seed, 1, 70);
    figure.height = between(seed, 1, 40);
    figure.radius = between(seed, 0, 30);
    figure.start = between(seed, -400, 400);
    figure.sweep = between(seed, -400, 400);
    return figure;
}

#endif
