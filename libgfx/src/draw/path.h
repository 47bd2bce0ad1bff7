/*
 * Shapes made of any number of lines. The lines may overlap, yet no pixel may be painted twice and
 * there is no heap to sort them in. So the shape is gathered as bits, a small tile at a time, and
 * each tile's runs are then painted.
 */
#ifndef GFX_PATH_H
#define GFX_PATH_H

#include "edge.h"
#include "target.h"

enum {
    GFX_COVER_BYTES = 128,
    GFX_COVER_WIDTH = 256, /* The most pixels across. */
};

/* Which pixels of `box` a shape has. Like a path's points, `box` counts from the origin. */
typedef struct {
    gfx_box_t box;
    size_t stride;
    int32_t first, last; /* No bit is set outside these columns of the tile. */
    uint8_t bits[GFX_COVER_BYTES];
} gfx_cover_t;

typedef struct {
    const gfx_point_t *points;
    size_t count;
    bool closed;
    const gfx_stroke_t *stroke; /* Null where there is none. */
} gfx_path_t;

/* The number of lines: line i goes from point i to gfx_path_next(). A lone point is one line. */
static inline size_t gfx_path_lines(const gfx_path_t *path)
{
    return path->count - (!path->closed && path->count > 1);
}

static inline gfx_point_t gfx_path_next(const gfx_path_t *path, size_t index)
{
    return path->points[index + 1 < path->count ? index + 1 : 0];
}

/* Paints what `gather` adds to each tile, all of which lies within `margin` of the points' box. */
void gfx_path_paint(gfx_target_t *target, const gfx_path_t *path, int32_t margin,
                    void (*gather)(const gfx_path_t *path, gfx_cover_t *cover));

static inline uint8_t *gfx_cover_row(gfx_cover_t *cover, int32_t y)
{
    return cover->bits + (size_t)(y - cover->box.top) * cover->stride;
}

static inline void gfx_cover_touch(gfx_cover_t *cover, int32_t first, int32_t last)
{
    cover->first = gfx_min(cover->first, first);
    cover->last = gfx_max(cover->last, last);
}

/* Adds what lies in the tile of a span, maybe empty, in one of its rows. */
void gfx_cover_add(gfx_cover_t *cover, int32_t y, gfx_span_t span);

/* Whether the box of `a` and `b`, grown by `margin`, has any pixel of the tile. */
static inline bool gfx_cover_is_near(const gfx_cover_t *cover, gfx_point_t a, gfx_point_t b,
                                     int32_t margin)
{
    return gfx_max(a.y, b.y) + margin >= cover->box.top &&
           gfx_min(a.y, b.y) - margin < cover->box.bottom &&
           gfx_max(a.x, b.x) + margin >= cover->box.left &&
           gfx_min(a.x, b.x) - margin < cover->box.right;
}

/* Starts `edge` in the tile, and gives the rows that the line has there as a span, maybe empty. */
gfx_span_t gfx_cover_edge(const gfx_cover_t *cover, gfx_edge_t *edge, gfx_point_t a, gfx_point_t b);

/* Whether a polygon's outline goes down only once, so that each row is one span. */
bool gfx_is_monotone(const gfx_point_t *points, size_t count);

/* Fills such a polygon, of at least three points. */
void gfx_fill_monotone(gfx_target_t *target, const gfx_point_t *points, size_t count);

#endif
