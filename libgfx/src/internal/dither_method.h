/*
 * What a dithering method is, and what the methods share.
 *
 * A row is cut into spans. A method turns a span's grays into dots, a byte each, in a tight loop
 * that knows nothing of clips or depths. The dots are then packed and written as whole bytes.
 */
#ifndef GFX_DITHER_METHOD_H
#define GFX_DITHER_METHOD_H

#include "gfx/dither.h"

#include "light.h"

#ifdef __GNUC__
#define GFX_DITHER_INLINE __attribute__((always_inline)) static inline
#else
#define GFX_DITHER_INLINE static inline
#endif

typedef struct {
    const uint8_t *grays;
    uint8_t *dots;  /* Gets each pixel's bits. May be the same memory as `grays`. */
    size_t count;   /* At least 1. */
    size_t first;   /* The column in the picture. */
    bool backwards; /* Diffusion takes this row's spans, and their pixels, from the right. */
    uint8_t x, y;   /* The low bits of the position on the canvas. */
    int carry[3];   /* Errors on their way to the row's next span. Zero at first. */
} gfx_dither_span_t;

/* Where between two levels a method's `limit` lies. */
typedef enum {
    GFX_LIMIT_AT_LEVEL,  /* At the lighter one: gfx_dither_level() is the level below. */
    GFX_LIMIT_MID_LIGHT, /* Halfway in light. */
    GFX_LIMIT_MID_GRAY,  /* Halfway to the eye. */
} gfx_dither_limit_t;

struct gfx_dither_method {
    /* Null for a method that needs the whole picture. */
    void (*choose)(const gfx_dither_t *dither, gfx_dither_span_t *span);
    /* Whole-picture methods: replaces each gray with a level's. False if memory ran out. */
    bool (*search)(const gfx_private_levels_t *levels, uint8_t *grays, int width, int height);
    /* Ordered methods: a square tile of how far towards the lighter level a gray must be, of 256.
     */
    const uint8_t *thresholds;
    uint8_t side; /* Of that tile: a power of two. */
    bool diffuses;
    gfx_dither_limit_t limit;
};

gfx_status_t gfx_dither_find_levels(gfx_private_levels_t *levels, const gfx_panel_t *panel,
                                    uint8_t depth, gfx_dither_limit_t limit);

/* Draws row `index` of the picture, which has passed any filter. `curve` may be null. */
void gfx_dither_draw(const gfx_dither_t *dither, gfx_coord_t index, const uint8_t *grays,
                     const uint8_t *curve);

/* The `choose` of every method that has `thresholds`. */
void gfx_dither_choose_ordered(const gfx_dither_t *dither, gfx_dither_span_t *span);

/*
 * The level for `light`: the last whose `limit` it is above. The search starts where `gray` would
 * lie among even levels, which is seldom more than a step away.
 */
GFX_DITHER_INLINE const gfx_private_level_t *gfx_dither_level(const gfx_private_levels_t *levels,
                                                              int32_t light, unsigned gray)
{
    const gfx_private_level_t *level = &levels->at[gray * levels->count >> 8];
    while (light > level[1].limit) {
        level++;
    }
    while (light <= level->limit) {
        level--;
    }
    return level;
}

#endif
