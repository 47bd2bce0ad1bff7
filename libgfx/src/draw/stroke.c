/* Thick and dashed lines. */
#include "path.h"

/* The dash pattern in steps. A solid line has no period. */
typedef struct {
    uint32_t dash, period;
    uint32_t travelled; /* Up to the present line; whole periods may have been dropped. */
} dashes_t;

typedef struct {
    gfx_point_t from, to;
    int32_t dx, dy;
    int32_t steps; /* The length along the longer axis. */
    bool steep;
} line_t;

/*
 * Adds the dashes in a span that lies within the tile. A step is `pitch` long; the first pixel is
 * `position` into the pattern, and each next one `advance` further, which is at most a step.
 */
static void add_dashes(gfx_cover_t *cover, int32_t y, gfx_span_t span, const dashes_t *dashes,
                       uint32_t pitch, uint32_t position, int32_t advance)
{
    const int32_t dash = (int32_t)(dashes->dash * pitch);
    const int32_t period = (int32_t)(dashes->period * pitch);
    if (span.left >= span.right || period == 0) {
        return;
    }
    uint8_t *const bits = gfx_cover_row(cover, y);
    gfx_cover_touch(cover, span.left - cover->box.left, span.right - cover->box.left - 1);
    int32_t at = (int32_t)(position % (uint32_t)period);
    for (int32_t x = span.left - cover->box.left; x < span.right - cover->box.left; x++) {
        if (at < dash) {
            bits[x >> 3] |= (uint8_t)(0x80U >> (x & 7));
        }
        at += advance;
        if (at < 0) {
            at += period;
        } else if (at >= period) {
            at -= period;
        }
    }
}

static void add_thin_dashed(gfx_cover_t *cover, const line_t *line, const dashes_t *dashes)
{
    gfx_edge_t edge;
    const gfx_span_t rows = gfx_cover_edge(cover, &edge, line->from, line->to);
    for (int32_t y = rows.left; y < rows.right; y++) {
        const gfx_span_t span =
            gfx_span_overlap(gfx_edge_next(&edge), (gfx_span_t){cover->box.left, cover->box.right});
        const int32_t step = line->steep ? y - line->from.y : span.left - line->from.x;
        add_dashes(cover, y, span, dashes, 1, dashes->travelled + (uint32_t)gfx_abs(step),
                   line->dx < 0 ? -1 : 1);
    }
}

/* How many pixels along the shorter axis make a line `width` across: width * length / steps. */
static int32_t slanted_width(int32_t width, uint32_t shorter, uint32_t steps)
{
    const uint32_t slope = (shorter << 12) / steps;
    return (width * gfx_root(((uint32_t)1 << 24) + slope * slope) + 2048) >> 12;
}

/* Beyond this limit, only a value's sign matters anywhere in a tile's row. */
static int32_t saturate(int64_t value)
{
    const int32_t limit = (int32_t)1 << 30;
    return value < -limit ? -limit : value > limit ? limit : (int32_t)value;
}

/*
 * A thick line is a whole number of pixels thick along its shorter axis, so both edges have the
 * same stairs, and is cut square at its ends. An even width is centred on the pixels' top left
 * corners.
 */
static void add_thick(gfx_cover_t *cover, const line_t *line, int32_t width, const dashes_t *dashes)
{
    const int32_t dx = line->dx;
    const int32_t dy = line->dy;
    const int32_t steps = line->steps;
    const uint32_t shorter = (uint32_t)gfx_abs(line->steep ? dx : dy);
    const int32_t reach = slanted_width(width, shorter, (uint32_t)steps) * steps;
    const int64_t length_squared = (int64_t)gfx_square(dx) + gfx_square(dy);
    const uint32_t pitch = (uint32_t)steps + shorter * shorter / (uint32_t)steps;
    const int32_t sign = (line->steep ? dy > 0 : dx < 0) ? 1 : -1;
    const int32_t normal_x = sign * dy;
    const int32_t normal_y = -sign * dx;

    const int32_t margin = width / 2 + 2;
    const int32_t top = gfx_max(gfx_min(line->from.y, line->to.y) - margin, cover->box.top);
    const int32_t end = gfx_min(gfx_max(line->from.y, line->to.y) + margin, cover->box.bottom);
    const int32_t left = cover->box.left;
    const int32_t column = left - line->from.x;
    const int32_t row = top - line->from.y;
    /* At the start of each row: how far across the line (doubled) and how far along it. */
    int64_t across = 2 * ((int64_t)row * normal_y + (int64_t)column * normal_x) +
                     (width % 2 == 0 ? normal_x + normal_y : 0);
    int64_t along = (int64_t)row * dy + (int64_t)column * dx;
    for (int32_t y = top; y < end; y++, across += 2 * normal_y, along += dy) {
        gfx_span_t span = {0, cover->box.right - left};
        gfx_span_keep(&span, 2 * normal_x, reach + saturate(across));
        gfx_span_keep(&span, -2 * normal_x, reach - 1 - saturate(across));
        gfx_span_keep(&span, dx, saturate(along));
        gfx_span_keep(&span, -dx, saturate(length_squared - along));
        const gfx_span_t placed = {left + span.left, left + span.right};
        if (dashes->period == 0) {
            gfx_cover_add(cover, y, placed);
        } else if (span.left < span.right) {
            /* The distance can take 33 bits, so its upper part is reduced first. */
            const uint64_t distance = (uint64_t)(along + span.left * dx);
            const uint32_t reduced =
                (uint32_t)(distance >> 1) % (dashes->period * pitch) * 2 + (distance & 1);
            add_dashes(cover, y, placed, dashes, pitch,
                       reduced + pitch / 2 + dashes->travelled % dashes->period * pitch, dx);
        }
    }
}

/* Adds a disc `width` across, unless it would fall in a gap. Lengths here are in half pixels. */
static void add_joint(gfx_cover_t *cover, gfx_point_t centre, int32_t width, const dashes_t *dashes)
{
    if (!gfx_cover_is_near(cover, centre, centre, width / 2) ||
        (dashes->period != 0 && dashes->travelled % dashes->period >= dashes->dash)) {
        return;
    }
    const int32_t lean = width % 2 == 0;
    const int32_t top = gfx_max(centre.y - width / 2, cover->box.top);
    const int32_t end = gfx_min(centre.y - width / 2 + width, cover->box.bottom);
    for (int32_t y = top; y < end; y++) {
        const int32_t reach =
            gfx_root(gfx_square(width) - 2 - gfx_square(2 * (y - centre.y) + lean));
        gfx_cover_add(
            cover, y,
            (gfx_span_t){centre.x - (reach + lean) / 2, centre.x + (reach - lean) / 2 + 1});
    }
}

static void gather_stroke(const gfx_path_t *path, gfx_cover_t *cover)
{
    const gfx_stroke_t *const stroke = path->stroke;
    const int32_t width = stroke->thickness;
    dashes_t dashes = {stroke->dash, 0, 0};
    if (stroke->dash != 0) {
        dashes.period = dashes.dash + (stroke->gap != 0 ? stroke->gap : stroke->dash);
    }
    const size_t lines = gfx_path_lines(path);
    for (size_t i = 0; i < lines; i++) {
        line_t line = {.from = path->points[i], .to = gfx_path_next(path, i)};
        line.dx = (int32_t)line.to.x - line.from.x;
        line.dy = (int32_t)line.to.y - line.from.y;
        line.steep = gfx_abs(line.dy) > gfx_abs(line.dx);
        line.steps = gfx_abs(line.steep ? line.dy : line.dx);
        if (gfx_cover_is_near(cover, line.from, line.to, width / 2 + 2)) {
            if (width <= 1) {
                add_thin_dashed(cover, &line, &dashes);
            } else if (line.steps != 0) {
                add_thick(cover, &line, width, &dashes);
            }
            if (width > 1 && (i > 0 || path->closed || stroke->round_ends || line.steps == 0)) {
                add_joint(cover, line.from, width, &dashes);
            }
        }
        dashes.travelled += (uint32_t)line.steps;
        if (dashes.period != 0 && dashes.travelled > INT32_MAX) {
            dashes.travelled %= dashes.period;
        }
    }
    if (width > 1 && stroke->round_ends && !path->closed) {
        add_joint(cover, path->points[path->count - 1], width, &dashes);
    }
}

static bool is_plain(const gfx_stroke_t *stroke)
{
    return !stroke || (stroke->thickness <= 1 && stroke->dash == 0);
}

static void stroke_path(gfx_canvas_t *canvas, const gfx_path_t *path, gfx_ink_t ink)
{
    gfx_target_t target;
    gfx_path_paint(gfx_target_stroke(&target, canvas, ink), path, path->stroke->thickness / 2 + 2,
                   gather_stroke);
}

void gfx_stroke_polyline(gfx_canvas_t *canvas, const gfx_point_t *points, size_t count,
                         const gfx_stroke_t *stroke, gfx_ink_t ink)
{
    if (is_plain(stroke)) {
        gfx_draw_polyline(canvas, points, count, ink);
    } else {
        stroke_path(canvas, &(gfx_path_t){points, count, false, stroke}, ink);
    }
}

void gfx_stroke_polygon(gfx_canvas_t *canvas, const gfx_point_t *points, size_t count,
                        const gfx_stroke_t *stroke, gfx_ink_t ink)
{
    if (is_plain(stroke)) {
        gfx_draw_polygon(canvas, points, count, ink);
    } else {
        stroke_path(canvas, &(gfx_path_t){points, count, true, stroke}, ink);
    }
}

void gfx_stroke_line(gfx_canvas_t *canvas, gfx_coord_t x0, gfx_coord_t y0, gfx_coord_t x1,
                     gfx_coord_t y1, const gfx_stroke_t *stroke, gfx_ink_t ink)
{
    const gfx_point_t ends[2] = {{x0, y0}, {x1, y1}};
    gfx_stroke_polyline(canvas, ends, 2, stroke, ink);
}
