/* Arcs and sectors: the rows of a ring, cut by the half-planes of two radii. */
#include "oval.h"

enum {
    ROUNDING_ROWS = 3, /* How far a pixel can lie outside the exact wedge. */
};

/* The pixels x, y from the centre for which across * x + down * y + offset >= 0. */
typedef struct {
    int32_t across, down, offset;
} half_plane_t;

/* All counts from the centre. */
typedef struct {
    gfx_target_t *target;
    int32_t centre_x, centre_y;
    int32_t sweep; /* 1 to 360. */
    int32_t y;     /* The present row. */
    half_plane_t after_first, before_last, ahead;
    gfx_unit_t first, last;
    /* Radii may overlap the rest, so with them a row's spans wait here, by their left ends. */
    bool has_radii;
    size_t count;
    gfx_span_t spans[6];
} slice_t;

static GFX_WIDE_STEP void paint_span(const slice_t *slice, int32_t left, int32_t right)
{
    gfx_target_span(slice->target, (int)(slice->centre_y + slice->y), slice->centre_x + left,
                    slice->centre_x + right);
}

GFX_NOINLINE static void queue_span(slice_t *slice, int32_t left, int32_t right)
{
    gfx_span_t *at = slice->spans + slice->count++;
    for (; at != slice->spans && at[-1].left > left; at--) {
        at[0] = at[-1];
    }
    *at = (gfx_span_t){left, right};
}

static GFX_WIDE_STEP void add_span(slice_t *slice, int32_t left, int32_t right)
{
    if (left < right && slice->has_radii) {
        queue_span(slice, left, right);
    } else if (left < right) {
        paint_span(slice, left, right);
    }
}

static void paint_union(slice_t *slice)
{
    for (size_t i = 0; i < slice->count;) {
        gfx_span_t span = slice->spans[i++];
        for (; i < slice->count && slice->spans[i].left <= span.right; i++) {
            span.right = gfx_max(span.right, slice->spans[i].right);
        }
        paint_span(slice, span.left, span.right);
    }
    slice->count = 0;
}

/*
 * The pixels clockwise (`side` 1) or anticlockwise (-1) of the line through the centre along
 * `unit`, and those of the thin line itself.
 */
static half_plane_t side_of(gfx_unit_t unit, int32_t side)
{
    return (half_plane_t){-side * unit.y, side * unit.x,
                          gfx_max(gfx_abs(unit.x), gfx_abs(unit.y)) / 2};
}

/* A ring's spans are short, so they are seldom cut. */
static GFX_WIDE_STEP gfx_span_t keep(gfx_span_t span, int32_t y, const half_plane_t *half)
{
    const int32_t offset = half->down * y + half->offset;
    const int32_t first = half->across * span.left + offset;
    const int32_t last = half->across * (span.right - 1) + offset;
    if ((first | last) >= 0) {
        return span;
    }
    if ((first & last) < 0) {
        return (gfx_span_t){span.left, span.left};
    }
    gfx_span_t cut = span;
    gfx_span_keep(&cut, half->across, offset);
    return cut;
}

/* Adds what lies in the wedge of a span. */
static void add_wedge(slice_t *slice, int32_t left, int32_t right)
{
    gfx_span_t inside = {left, right};
    if (slice->sweep < 360) {
        inside = keep(inside, slice->y, &slice->after_first);
        if (slice->sweep > 180) {
            add_span(slice, inside.left, inside.right);
            inside = inside.left == left ? (gfx_span_t){inside.right, right}
                                         : (gfx_span_t){left, inside.left};
        }
        if (inside.left == inside.right) {
            return;
        }
        inside = keep(inside, slice->y, &slice->before_last);
        /* The thin lines of a narrow wedge still overlap behind the centre. */
        if (slice->sweep < 90) {
            inside = keep(inside, slice->y, &slice->ahead);
        }
    }
    add_span(slice, inside.left, inside.right);
}

static void add_radius(slice_t *slice, gfx_unit_t unit, int32_t reach)
{
    const int32_t y = slice->y;
    if (y != 0 && (y < 0) != (unit.y < 0)) {
        return;
    }
    gfx_span_t span = {-reach, reach + 1};
    const int32_t half_pixel = side_of(unit, 1).offset;
    gfx_span_keep(&span, -unit.y, half_pixel + unit.x * y);
    gfx_span_keep(&span, unit.y, half_pixel - unit.x * y);
    gfx_span_keep(&span, unit.x, unit.y * y);
    add_span(slice, span.left, span.right);
}

static void paint_row(slice_t *slice, const gfx_rim_t *rim, int32_t y)
{
    slice->y = y;
    if (rim->inner != 0) {
        add_wedge(slice, -rim->outer, 1 - rim->inner);
    }
    add_wedge(slice, rim->inner != 0 ? rim->inner : -rim->outer, (int32_t)rim->outer + 1);
    if (slice->has_radii) {
        add_radius(slice, slice->first, rim->outer);
        add_radius(slice, slice->last, rim->outer);
        paint_union(slice);
    }
}

/* No pixel of the wedge from `inner` to `outer` pixels out is further down (1) or up (-1). */
static int32_t furthest_row(const slice_t *slice, int32_t start, int32_t inner, int32_t outer,
                            int32_t way)
{
    const uint32_t to_pole = (uint32_t)(90 * way - start + 360 * INT32_C(200)) % 360;
    if (to_pole <= (uint32_t)slice->sweep) {
        return outer;
    }
    const int32_t sine = gfx_max(way * slice->first.y, way * slice->last.y);
    return sine * (sine < 0 ? inner : outer) / (INT32_C(1) << GFX_UNIT_SHIFT) + ROUNDING_ROWS;
}

static void paint_slice(gfx_target_t *target, gfx_coord_t x, gfx_coord_t y, gfx_coord_t radius,
                        int32_t start, int32_t sweep, int32_t thickness, bool with_radii)
{
    const gfx_canvas_t *const canvas = target->canvas;
    gfx_oval_t oval;
    if (sweep == 0 || thickness <= 0 ||
        !gfx_oval_about(&oval, canvas, x, y, radius, radius, gfx_circle_reach)) {
        return;
    }
    start += gfx_min(sweep, 0);
    sweep = gfx_min(gfx_abs(sweep), 360);
    slice_t slice;
    slice.target = target;
    slice.centre_x = oval.left;
    slice.centre_y = oval.upper;
    slice.count = 0;
    slice.first = gfx_unit_at(start);
    slice.last = gfx_unit_at(start + sweep);
    slice.after_first = side_of(slice.first, 1);
    slice.before_last = side_of(slice.last, -1);
    const gfx_unit_t middle = gfx_unit_at(start + sweep / 2);
    slice.ahead = (half_plane_t){middle.x, middle.y, 0};
    slice.sweep = sweep;
    slice.has_radii = with_radii && sweep < 360;
    const int32_t inner = with_radii ? 0 : gfx_max(radius - thickness, 0);
    const int32_t top =
        gfx_max(-furthest_row(&slice, start, inner, radius, -1), canvas->clip_top - oval.upper);
    const int32_t bottom = gfx_min(furthest_row(&slice, start, inner, radius, 1),
                                   canvas->clip_bottom - 1 - oval.upper);
    const int32_t first = gfx_max(gfx_max(top, -bottom), 0);
    const int32_t last = gfx_min(gfx_max(-top, bottom), radius);
    if (top > bottom || first > last) {
        return;
    }
    oval.first = (int)first;
    gfx_rim_t rim = gfx_rim_start(&oval);
    for (int32_t distance = first; distance <= last; distance++) {
        gfx_rim_next(&rim, &oval, thickness, (int)distance);
        if (-distance >= top) {
            paint_row(&slice, &rim, -distance);
        }
        if (distance <= bottom && distance != 0) {
            paint_row(&slice, &rim, distance);
        }
    }
}

void gfx_stroke_arc(gfx_canvas_t *canvas, gfx_coord_t x, gfx_coord_t y, gfx_coord_t radius,
                    int16_t start, int16_t sweep, gfx_coord_t thickness, gfx_ink_t ink)
{
    gfx_target_t target;
    paint_slice(gfx_target_stroke(&target, canvas, ink), x, y, radius, start, sweep, thickness,
                false);
}

void gfx_draw_arc(gfx_canvas_t *canvas, gfx_coord_t x, gfx_coord_t y, gfx_coord_t radius,
                  int16_t start, int16_t sweep, gfx_ink_t ink)
{
    gfx_stroke_arc(canvas, x, y, radius, start, sweep, 1, ink);
}

void gfx_draw_sector(gfx_canvas_t *canvas, gfx_coord_t x, gfx_coord_t y, gfx_coord_t radius,
                     int16_t start, int16_t sweep, gfx_ink_t ink)
{
    gfx_target_t target;
    paint_slice(gfx_target_stroke(&target, canvas, ink), x, y, radius, start, sweep, 1, true);
}

void gfx_fill_sector(gfx_canvas_t *canvas, gfx_coord_t x, gfx_coord_t y, gfx_coord_t radius,
                     int16_t start, int16_t sweep, gfx_ink_t ink)
{
    gfx_target_t target;
    paint_slice(gfx_target_ink(&target, canvas, ink), x, y, radius, start, sweep, GFX_OVAL_SOLID,
                true);
}

void gfx_paint_sector(gfx_canvas_t *canvas, gfx_coord_t x, gfx_coord_t y, gfx_coord_t radius,
                      int16_t start, int16_t sweep, const gfx_brush_t *brush)
{
    gfx_target_t target;
    paint_slice(gfx_target_brush(&target, canvas, brush), x, y, radius, start, sweep,
                GFX_OVAL_SOLID, true);
}
