/*
 * Polygons whose outline goes down once and up once, as that of every triangle and convex polygon
 * does. A row is one span, from the leftmost pixel of the two chains of edges to their rightmost.
 */
#include "path.h"

/* One way from the top point to the bottom one. All but the points are in buffer coordinates. */
typedef struct {
    gfx_edge_t edge;
    int32_t end;    /* The edge's last row. */
    size_t at, hop; /* The point there, and what to add to that for the next. */
} chain_t;

typedef struct {
    gfx_target_t *target;
    gfx_span_t drawn; /* In the present row of cells. */
    int32_t corner;   /* The next row in which a chain turns. */
    int stop;         /* The row after the present row of cells, or after the last. */
    chain_t chains[2];
    const gfx_point_t *points;
    size_t count, bottom;
} outline_t;

/* The span of row `y`, in which a chain or both go on to other edges. */
GFX_NOINLINE static gfx_span_t turn(outline_t *outline, int32_t y)
{
    const gfx_canvas_t *const canvas = outline->target->canvas;
    gfx_span_t span = {INT32_MAX, INT32_MIN};
    for (chain_t *chain = outline->chains; chain != outline->chains + 2;) {
        if (chain->end >= y) {
            span = gfx_span_hull(span, gfx_edge_next(&chain->edge));
        }
        if (chain->end > y || chain->at == outline->bottom) {
            chain++;
            continue;
        }
        const gfx_point_t *const from = &outline->points[chain->at];
        chain->at += chain->hop;
        if (chain->at >= outline->count) {
            chain->at -= outline->count;
        }
        const gfx_point_t *const to = &outline->points[chain->at];
        chain->end = to->y + canvas->origin_y;
        if (chain->end >= y) {
            gfx_edge_start(&chain->edge, from, to, canvas->origin_x, y - canvas->origin_y);
        }
    }
    outline->corner = gfx_min(outline->chains[0].end, outline->chains[1].end);
    return span;
}

/* Fills rows of one row of cells. Their spans touch each other, so one mark does for them all. */
GFX_NOINLINE static void fill_rows(outline_t *outline, int y)
{
    outline->drawn = (gfx_span_t){INT16_MAX, 0};
    do {
        gfx_span_t span;
        if (y < outline->corner) {
            span = gfx_edge_step(&outline->chains[0].edge);
            span = gfx_span_hull(span, gfx_edge_step(&outline->chains[1].edge));
        } else {
            span = turn(outline, y);
        }
        /* Only an end that goes beyond what is drawn can be outside the clip. */
        gfx_target_t *const target = outline->target;
        if (span.left < outline->drawn.left) {
            outline->drawn.left = span.left =
                gfx_max(span.left, (uint16_t)target->canvas->clip_left);
        }
        if (span.right > outline->drawn.right) {
            outline->drawn.right = span.right =
                gfx_min(span.right, (uint16_t)target->canvas->clip_right);
        }
        if (span.left < span.right) {
            target->span(target, y, (int)span.left, (int)span.right);
        }
    } while (++y != outline->stop);
    if (outline->drawn.left < outline->drawn.right) {
        gfx_raster_mark_span(outline->target->canvas, y - 1, (int)outline->drawn.left,
                             (int)outline->drawn.right);
    }
}

bool gfx_is_monotone(const gfx_point_t *points, size_t count)
{
    int turns = 0;
    int heading = 0;
    for (size_t i = 0; i < count; i++) {
        const int y = points[i].y;
        const int next = points[i + 1 < count ? i + 1 : 0].y;
        if (y != next && heading != (y < next ? 1 : -1)) {
            heading = y < next ? 1 : -1;
            /* The first heading counts too, so starting on the way down or up makes three. */
            if (++turns > 3) {
                return false;
            }
        }
    }
    return true;
}

void gfx_fill_monotone(gfx_target_t *target, const gfx_point_t *points, size_t count)
{
    const gfx_point_t *top = points;
    const gfx_point_t *bottom = points;
    for (const gfx_point_t *point = points + 1; point != points + count; point++) {
        if (point->y < top->y) {
            top = point;
        } else if (point->y >= bottom->y) {
            bottom = point;
        }
    }
    const gfx_canvas_t *const canvas = target->canvas;
    const int32_t first = gfx_max(canvas->origin_y + top->y, (uint16_t)canvas->clip_top);
    const int32_t end = gfx_min(canvas->origin_y + bottom->y + 1, (uint16_t)canvas->clip_bottom);
    if (first >= end) {
        return;
    }
    outline_t outline;
    outline.target = target;
    outline.points = points;
    outline.count = count;
    outline.bottom = (size_t)(bottom - points);
    outline.corner = outline.chains[0].end = outline.chains[1].end = -1;
    outline.chains[0].at = outline.chains[1].at = (size_t)(top - points);
    outline.chains[0].hop = 1;
    outline.chains[1].hop = count - 1;
    int y = (int)first;
    do {
        outline.stop = (int)gfx_min((int32_t)(y | (GFX_CELL_SIZE - 1)) + 1, end);
        fill_rows(&outline, y);
        y = outline.stop;
    } while (y != (int)end);
}
