/* Feeds the compositor a source that is flipped, turned or enlarged, a small block at a time. */
#ifndef GFX_TRANSFORM_H
#define GFX_TRANSFORM_H

#include "compose.h"

enum {
    /* A block is at most eight dots wide, and as high as this holds. */
    GFX_STAGE_BYTES = 32,
};

/* A bitmap or a mask, and room for a block of it on its way. */
typedef struct {
    bool xbm;
    gfx_source_t whole; /* Unless it has a skew, its first dot starts a byte. */
    uint8_t stage[GFX_STAGE_BYTES];
} gfx_layer_t;

/* The block that is being drawn, along one axis of the canvas. */
typedef struct {
    unsigned first, count; /* Its dots in the source, not all of which need show. */
    unsigned lead;         /* What shows of the nearest of them, once enlarged. */
} gfx_slice_t;

typedef struct gfx_transform gfx_transform_t;

struct gfx_transform {
    bool flip_x, flip_y; /* Of the source, before it is transposed. */
    bool transposed;     /* Rows become columns. */
    bool is_overlapped;  /* What is drawn is also read, so rows go one at a time... */
    bool backwards;      /* ...and perhaps from the last dot back, as memmove would. */
    uint_fast8_t scale;
    gfx_layer_t *dots, *mask;     /* The mask lies over the dots, or is null. */
    unsigned x, y, width, height; /* The part of the source to draw. */
    int32_t left, top;            /* The result's corner. */

    /*
     * Draws `block`, of which the caller sets the canvas and the ink. Its place is what shows of
     * the result. Its source, like `mask_block`, is in RAM, has no skew and is not yet enlarged.
     */
    void (*paint)(gfx_transform_t *transform);
    gfx_block_t block;
    gfx_slice_t across, down;
    gfx_source_t mask_block;
};

/* Gives the part of the result that is within the clip, if there is any. */
bool gfx_transform_clip(const gfx_transform_t *transform, gfx_box_t *box);

/* Draws that part. */
void gfx_transform_draw(gfx_transform_t *transform, const gfx_box_t *box);

/* For `paint`: gfx_compose_stencil() at any scale. */
void gfx_transform_stencil(gfx_transform_t *transform);

/* For `paint`: hands `painter` a 4-bit block at any scale. `cover` is gfx_compose_copy()'s. */
void gfx_transform_levels(const gfx_transform_t *transform, const uint8_t *cover,
                          void (*painter)(const gfx_block_t *block, const uint8_t *cover));

#endif
