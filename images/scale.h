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
    uint8_t blank;   /* The gray behind transparent pixels. */
    bool hard_edges; /* A dot takes the pixel under its centre, and mixes nothing. */
} gfx_placement_t;

gfx_placement_t gfx_image_place(const gfx_image_t *still, gfx_fit_t fit, int width, int height);

/* Fills `grays` and `alphas`, each of across.dots x down.dots. False if memory ran out. */
bool gfx_image_scale(const gfx_image_t *still, const gfx_placement_t *placement, uint8_t *grays,
                     uint8_t *alphas);

#endif
