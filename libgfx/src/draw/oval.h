/*
 * An oval is a box whose corners are quarters of an ellipse: a circle, an ellipse or a rounded
 * rectangle. The pixel x, y from a corner's centre is inside if x*x / A + y*y / B < 1, where A and
 * B are the radii's gfx_oval_bound(). That puts the edge just under half a pixel beyond the radius,
 * which leaves no lone pixel at the poles. Its outline is the pixels with a neighbour outside.
 */
#ifndef GFX_OVAL_H
#define GFX_OVAL_H

#include "target.h"

/*
 * How many pixels a corner's row `y` goes beyond its centre. Neither radius is negative, `y` is at
 * most the second, and the answer is known to be at most `guess`, which is at most the first.
 */
typedef int gfx_reach_t(int radius_x, int radius_y, int y, int guess);

/* Only the second needs 64 bits. */
gfx_reach_t gfx_circle_reach, gfx_ellipse_reach;

typedef struct {
    int32_t left, upper, right, lower; /* The corners' centres. */
    int radius_x, radius_y;
    gfx_reach_t *reach;
    int first, last; /* The corners' visible rows, by their distance from the centres. */
} gfx_oval_t;

static inline uint32_t gfx_oval_bound(int radius)
{
    return radius == 0 ? 1 : gfx_square(radius) + (uint32_t)radius;
}

/*
 * Each of these sets up `oval` from a caller's shape, and tells whether its box is in sight. The
 * second rounds the corners as far towards `radius` as they go.
 */
bool gfx_oval_about(gfx_oval_t *oval, const gfx_canvas_t *canvas, gfx_coord_t x, gfx_coord_t y,
                    int radius_x, int radius_y, gfx_reach_t *reach);
bool gfx_oval_within(gfx_oval_t *oval, const gfx_canvas_t *canvas, const gfx_rect_t *rect,
                     int radius);

/* A thickness that leaves no hole in any oval. */
#define GFX_OVAL_SOLID ((int32_t)INT16_MAX + 1)

/* A corner's rim, a row at a time from the centre. */
typedef struct {
    int outer, inner; /* The row's furthest pixel and its nearest, which is 0 if it has no hole. */
    int next, hole;   /* The reach of the next row, and of the last row of the hole. */
} gfx_rim_t;

/* Prepares for the oval's first visible row. */
static inline gfx_rim_t gfx_rim_start(const gfx_oval_t *oval)
{
    return (gfx_rim_t){0, 0,
                       oval->reach(oval->radius_x, oval->radius_y, oval->first, oval->radius_x),
                       oval->radius_x};
}

/* Moves on to row `y` of a rim whose thickness is at least 1. */
static GFX_INLINE void gfx_rim_next(gfx_rim_t *rim, const gfx_oval_t *oval, int32_t thickness,
                                    int y)
{
    rim->outer = rim->next;
    rim->inner = 0;
    if (y == oval->radius_y) {
        return;
    }
    rim->next = oval->reach(oval->radius_x, oval->radius_y, y + 1, rim->outer);
    if (thickness <= oval->radius_y - y && thickness <= oval->radius_x) {
        /* Thicker rims include the outline. */
        rim->inner = rim->next < rim->outer ? rim->next + 1 : rim->outer;
        if (thickness > 1) {
            rim->hole =
                oval->reach(oval->radius_x - (int)thickness, oval->radius_y - (int)thickness, y,
                            (int)gfx_min(rim->hole, oval->radius_x - thickness));
            rim->inner = rim->hole < rim->inner ? rim->hole + 1 : rim->inner;
        }
    }
}

/* Fills all of an oval, or its rim. */
void gfx_oval_fill(gfx_target_t *target, const gfx_oval_t *oval);
void gfx_oval_stroke(gfx_target_t *target, const gfx_oval_t *oval, int32_t thickness);

/* Beyond this radius, the sums for a thin ellipse would need more than 32 bits. */
#define GFX_OUTLINE_MOST 255

/* Draws the outline of an oval whose radii are equal, or at most that. */
void gfx_oval_outline(const gfx_canvas_t *canvas, const gfx_oval_t *oval, gfx_ink_t ink);

#endif
