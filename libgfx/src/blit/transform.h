/* Feeds the compositor a source that is flipped, turned or enlarged, a small block at a time. */
#ifndef GFX_TRANSFORM_H
#define GFX_TRANSFORM_H

#include "compose.h"

enum {
    /* A block is at most eight pixels wide, and as high as this holds. */
    GFX_STAGE_BYTES = 32,
};

/* The block that is being drawn, along one axis of the canvas. */
typedef struct {
    uint16_t first; /* Its pixels in the source, not all of which need show. */
    uint8_t count;
    uint8_t lead; /* What shows of the nearest of them, once enlarged. */
} gfx_slice_t;

typedef struct gfx_transform gfx_transform_t;

/* Small members come first, where small processors reach them soonest. */
struct gfx_transform {
    bool flip_x, flip_y; /* Of the source, before it is transposed. */
    bool transposed;     /* Rows become columns. */
    bool xbm;
    bool backwards; /* Blocks go from the last one back, as memmove would. */
    uint8_t band; /* The most rows in a block: a power of two, and 8 for levels or if transposed. */
    uint8_t scale;
    gfx_slice_t across, down;
    uint16_t x, y, width, height; /* The part of the source to draw. */

    /*
     * The caller sets the canvas and the ink. The place is what shows of the result. The source is
     * in RAM, has no skew and is not yet enlarged.
     */
    gfx_block_t block;
    void (*paint)(gfx_transform_t *transform); /* Draws `block`. */

    gfx_source_t whole; /* Unless it has a skew, its first pixel starts a byte. */
    int32_t left, top;  /* The result's corner. */
};

/* Gives the part of the result that is within the clip, if there is any. */
bool gfx_transform_clip(const gfx_transform_t *transform, gfx_box_t *box);

/* Draws that part. */
void gfx_transform_draw(gfx_transform_t *transform, const gfx_box_t *box);

/* For `paint`: turns a whole `source`, such as a mask, into its share of the present block. */
void gfx_transform_orient(const gfx_transform_t *transform, gfx_source_t *source,
                          uint8_t stage[GFX_STAGE_BYTES]);

/* For `paint`: gfx_compose_stencil() at any scale. */
void gfx_transform_stencil(gfx_transform_t *transform);

/* For `paint`: hands `painter` a 4-bit block at any scale. `cover` is gfx_compose_copy()'s. */
void gfx_transform_levels(const gfx_transform_t *transform, const uint8_t *cover,
                          void (*painter)(const gfx_block_t *block, const uint8_t *cover));

#endif
