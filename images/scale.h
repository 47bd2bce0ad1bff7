/* Where a picture goes in an area, and its pixels at that size. */
#ifndef GFX_SCALE_H
#define GFX_SCALE_H

#include "gfx/image.h"

/* The part of the source that is shown along one axis, and the dots that show it. */
typedef struct {
    double source_start, source_length;
    uint32_t source_size;
    int margin, dots;
} gfx_axis_t;

typedef struct {
    gfx_axis_t across, down;
} gfx_placement_t;

/* What the source's pixels stand for, and how several make one. */
typedef struct {
    uint8_t gray_of[256], alpha_of[256];
    uint8_t blank;    /* The gray behind transparent pixels. */
    bool hard_edges;  /* A dot takes the pixel under its centre, and mixes nothing. */
    bool by_coverage; /* Grays are averaged, not light, so dark and light strokes weigh the same. */
} gfx_mixing_t;

/* A picture at its final size, a byte a pixel. */
typedef struct {
    int width, height;
    uint8_t *grays, *alphas;
    uint8_t *spare; /* Room to work in, as large as each of the others. */
} gfx_scaled_t;

static inline size_t gfx_scaled_count(const gfx_scaled_t *scaled)
{
    return (size_t)scaled->width * (size_t)scaled->height;
}

gfx_placement_t gfx_image_place(const gfx_image_t *still, gfx_fit_t fit, int width, int height);

/* Fills `scaled`, whose planes have room for the placement's dots. False if memory ran out. */
bool gfx_image_scale(const gfx_image_t *still, const gfx_placement_t *placement,
                     const gfx_mixing_t *mixing, gfx_scaled_t *scaled);

#endif
