/* What a dithering method is, and what the methods share. */
#ifndef GFX_DITHER_METHOD_H
#define GFX_DITHER_METHOD_H

#include "gfx/dither.h"

#include "light.h"

/* One row of the picture on its way to the canvas. */
typedef struct {
    const gfx_canvas_t *canvas;
    const uint8_t *grays;
    const uint8_t *curve; /* Maps each gray first, unless null. */
    uint8_t *bits;        /* The canvas's row, if any of it is visible. */
    int32_t left, top;    /* Of the row's first pixel, in buffer coordinates. */
    int32_t first, end;   /* The visible pixels, counted from the row's first. */
    int32_t marked_cell;  /* The last that was marked dirty. */
    gfx_coord_t index;    /* Of the row in the picture. */
} gfx_dither_line_t;

struct gfx_dither_method {
    /* Null for a method that needs the whole picture. */
    void (*draw)(const gfx_dither_t *dither, gfx_dither_line_t *line);
    /* Ordered methods: how far towards the lighter level a gray must be at this dot, of 256. */
    uint8_t (*threshold)(uint8_t x, uint8_t y);
    /* Whole-picture methods: replaces each gray with a level's. False if memory ran out. */
    bool (*search)(const gfx_private_levels_t *levels, uint8_t *grays, int width, int height);
    bool diffuses;
};

gfx_status_t gfx_dither_find_levels(gfx_private_levels_t *levels, const gfx_panel_t *panel,
                                    uint8_t depth);

/* Draws row `index` of the picture, which has passed any filter. */
void gfx_dither_draw(const gfx_dither_t *dither, gfx_coord_t index, const uint8_t *grays,
                     const uint8_t *curve);

/* Sets pixel `x` of the line, which is visible. */
void gfx_dither_put(gfx_dither_line_t *line, int32_t x, gfx_ink_t ink);

/* The `draw` of every method that has a `threshold`. */
void gfx_dither_draw_ordered(const gfx_dither_t *dither, gfx_dither_line_t *line);

static inline uint8_t gfx_dither_gray(const gfx_dither_line_t *line, int32_t x)
{
    return line->curve ? line->curve[line->grays[x]] : line->grays[x];
}

/* The darker of the two neighbouring levels between which `light` lies. */
static inline unsigned gfx_dither_level_below(const gfx_private_levels_t *levels, int32_t light)
{
    unsigned level = 0;
    for (unsigned step = levels->count >> 1; step; step >>= 1) {
        if (light > levels->light[level + step]) {
            level += step;
        }
    }
    return level + 1 < levels->count ? level : level - 1;
}

/* The level that looks nearest to `light`, which is not always the nearest in light. */
static inline unsigned gfx_dither_level_by_eye(const gfx_private_levels_t *levels, int32_t light)
{
    const unsigned below = gfx_dither_level_below(levels, light);
    const unsigned middle = ((unsigned)levels->gray[below] + levels->gray[below + 1]) / 2;
    return below + (light > gfx_light_of_gray[middle]);
}

#endif
