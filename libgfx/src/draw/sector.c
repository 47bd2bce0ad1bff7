/* Arcs and sectors: the rows of a ring, cut by the half-planes of two radii. */
#include "oval.h"

/* The spans of one row in order of their left ends, to be painted as their union. */
typedef struct {
    gfx_span_t spans[6];
    size_t count;
} row_t;

typedef struct {
    gfx_unit_t first, middle, last;
    int32_t sweep; /* 1 to 360. */
} wedge_t;

static void add_overlap(row_t *row, gfx_span_t a, gfx_span_t b)
{
    const gfx_span_t span = gfx_span_overlap(a, b);
    if (span.left >= span.right) {
        return;
    }
    size_t at = row->count++;
    for (; at > 0 && row->spans[at - 1].left > span.left; at--) {
        row->spans[at] = row->spans[at - 1];
    }
    row->spans[at] = span;
}

static void paint_union(gfx_target_t *target, const row_t *row, int32_t x, int y)
{
    for (size_t i = 0; i < row->count;) {
        gfx_span_t span = row->spans[i++];
        for (; i < row->count && row->spans[i].left <= span.right; i++) {
            span.right = gfx_max(span.right, row->spans[i].right);
        }
        gfx_target_span(target, y, x + span.left, x + span.right);
    }
}

/*
 * Keeps the pixels clockwise (`side` 1) or anticlockwise (-1) of the line through the centre along
 * `unit`, and those of the thin line itself. `span` and `y` count from the centre.
 */
static void keep_side(gfx_span_t *span, int32_t y, gfx_unit_t unit, int32_t side)
{
    const int32_t half_pixel = gfx_max(gfx_abs(unit.x), gfx_abs(unit.y)) / 2;
    gfx_span_keep(span, -side * unit.y, side * unit.x * y + half_pixel);
}

static void keep_ahead(gfx_span_t *span, int32_t y, gfx_unit_t unit)
{
    gfx_span_keep(span, unit.x, unit.y * y);
}

/* Adds what lies in the wedge of a ring's row, `whole` being the visible row of its disc. */
static void add_wedge(row_t *row, const wedge_t *wedge, int32_t y, gfx_span_t whole,
                      const gfx_span_t parts[2])
{
    gfx_span_t inside[2] = {whole, {0, 0}};
    if (wedge->sweep < 360) {
        const bool reflex = wedge->sweep > 180;
        inside[reflex] = whole;
        keep_side(&inside[0], y, wedge->first, 1);
        keep_side(&inside[reflex], y, wedge->last, -1);
        /* The thin lines of a narrow wedge still overlap behind the centre. */
        if (wedge->sweep < 90) {
            keep_ahead(&inside[0], y, wedge->middle);
        }
    }
    for (size_t i = 0; i < 2; i++) {
        add_overlap(row, inside[i], parts[0]);
        add_overlap(row, inside[i], parts[1]);
    }
}

static void add_radius(row_t *row, gfx_unit_t unit, int32_t y, gfx_span_t span)
{
    if (y != 0 && (y < 0) != (unit.y < 0)) {
        return;
    }
    keep_side(&span, y, unit, 1);
    keep_side(&span, y, unit, -1);
    keep_ahead(&span, y, unit);
    add_overlap(row, span, span);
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
    const wedge_t wedge = {gfx_unit_at(start), gfx_unit_at(start + sweep / 2),
                           gfx_unit_at(start + sweep), sweep};
    const gfx_span_t visible = {canvas->clip_left - oval.left, canvas->clip_right - oval.left};
    gfx_rim_t rim = gfx_rim_start(&oval);
    for (int32_t distance = oval.first; distance <= oval.last; distance++) {
        gfx_rim_next(&rim, &oval, thickness, (int)distance);
        const gfx_span_t parts[2] = {{-rim.outer, 1 - rim.inner},
                                     {rim.inner, (int32_t)rim.outer + 1}};
        const gfx_span_t whole =
            gfx_span_overlap((gfx_span_t){parts[0].left, parts[1].right}, visible);
        for (int32_t at = -distance; at <= distance; at += gfx_max(2 * distance, 1)) {
            if (oval.upper + at < canvas->clip_top || oval.upper + at >= canvas->clip_bottom) {
                continue;
            }
            row_t row;
            row.count = 0;
            add_wedge(&row, &wedge, at, whole, parts);
            if (with_radii && sweep < 360) {
                add_radius(&row, wedge.first, at, whole);
                add_radius(&row, wedge.last, at, whole);
            }
            paint_union(target, &row, oval.left, (int)(oval.upper + at));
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
