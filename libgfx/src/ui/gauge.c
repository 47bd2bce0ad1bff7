/* The dial is a ring that is open at the bottom. Lengths within it are in half dots. */
#include "gfx/draw.h"

#include "widget.h"

enum {
    START = 150, /* Degrees clockwise from three o'clock. */
    SWEEP = 240,
    UNIT = 1024,
    FULL = 16,
    LEAST_DIAMETER = 7,
    MOST_DIAMETER = 4095,
    GAP = 3,
};

typedef struct {
    gfx_area_t dial; /* The square around the whole circle, of which the top 3/4 is drawn. */
    gfx_area_t figures;
    bool has_needle;
} layout_t;

static int dial_height(int diameter)
{
    return diameter * 3 / 4 + 1;
}

static int ring_thickness(int diameter)
{
    return gfx_greater(diameter / 10, 2);
}

/* The largest dial in `area`, centred. An odd diameter puts the hub on a dot. */
static gfx_area_t fit_dial(gfx_area_t area)
{
    const int most = gfx_lesser(gfx_lesser(area.width, (area.height * 4 - 1) / 3), MOST_DIAMETER);
    const int diameter = most < LEAST_DIAMETER ? 0 : (most - 1) | 1;
    gfx_area_t dial = gfx_area_middle(area, diameter, dial_height(diameter));
    dial.height = diameter;
    return dial;
}

static GFX_NOINLINE void lay_out(const gfx_widget_t *widget, int text_width, layout_t *layout)
{
    gfx_area_t rest = widget->box;
    *layout = (layout_t){.dial = fit_dial(rest), .figures = rest};
    const int hole = layout->dial.width - 2 * ring_thickness(layout->dial.width);
    if (text_width + widget->line / 2 <= hole && 2 * widget->line <= hole) {
        layout->figures = gfx_area_middle(layout->dial, text_width, widget->line);
        return;
    }
    layout->has_needle = true;
    const int beside =
        fit_dial((gfx_area_t){0, 0, rest.width - text_width - GAP, rest.height}).width;
    const int above =
        fit_dial((gfx_area_t){0, 0, rest.width, rest.height - widget->line - 1}).width;
    if (above > beside) {
        rest = gfx_area_middle(rest, rest.width, dial_height(above) + 1 + widget->line);
        layout->figures = gfx_area_cut_bottom(&rest, widget->line);
        gfx_area_cut_bottom(&rest, 1);
    } else if (beside) {
        rest = gfx_area_middle(rest, beside + GAP + text_width, rest.height);
        layout->figures = gfx_area_cut_right(&rest, text_width);
        gfx_area_cut_right(&rest, GAP);
    } else {
        rest.width = 0;
    }
    layout->dial = fit_dial(rest);
}

static gfx_point_t direction(int degrees)
{
    return gfx_point_on_circle(0, 0, UNIT, (int16_t)(START + degrees));
}

/* Sixteenths of the dot at x, y that lie clockwise of the line through the hub along `way`. */
static int clockwise_of(gfx_point_t way, int32_t x, int32_t y)
{
    return (int)gfx_clamp(FULL / 2 + (way.x * y - way.y * x) / (2 * UNIT / FULL), 0, FULL);
}

static void paint_ring(const gfx_widget_t *widget, gfx_area_t dial, int inset, int thickness,
                       int sweep, gfx_ink_t level)
{
    const gfx_point_t first = direction(0);
    const gfx_point_t last = direction(sweep);
    const int outer = dial.width - 2 * inset;
    const gfx_canvas_t *const canvas = widget->canvas;
    const int top =
        (int)gfx_clamp(canvas->clip_top - canvas->origin_y, dial.y, dial.y + dial.height);
    const int left =
        (int)gfx_clamp(canvas->clip_left - canvas->origin_x, dial.x, dial.x + dial.width);
    const int bottom =
        (int)gfx_clamp(canvas->clip_bottom - canvas->origin_y, top, dial.y + dial.height);
    const int right =
        (int)gfx_clamp(canvas->clip_right - canvas->origin_x, left, dial.x + dial.width);
    for (int row = top; sweep && row < bottom; row++) {
        for (int column = left; column < right; column++) {
            const int x = 2 * (column - dial.x) + 1 - dial.width;
            const int y = 2 * (row - dial.y) + 1 - dial.width;
            const int ring =
                gfx_disc_coverage(x, y, outer) - gfx_disc_coverage(x, y, outer - 2 * thickness);
            if (ring > 0) {
                const int after = clockwise_of(first, x, y);
                const int before = FULL - clockwise_of(last, x, y);
                const int within = sweep <= 180 ? gfx_greater(after + before - FULL, 0)
                                                : gfx_greater(after, before);
                /* On 1 bpp, half a dot has to count as one, or a thin ring would have gaps. */
                gfx_widget_blend(widget, column, row, ring * within / FULL + !widget->gray * 2,
                                 level);
            }
        }
    }
}

static GFX_NOINLINE void paint_dial(const gfx_widget_t *widget, const layout_t *layout, int sweep)
{
    const gfx_area_t dial = layout->dial;
    const int thickness = ring_thickness(dial.width);
    const bool is_tiny = dial.width < 2 * LEAST_DIAMETER;
    paint_ring(widget, dial, 0, widget->gray ? thickness : 1, SWEEP,
               widget->gray ? GFX_INK_TRACK : GFX_BLACK);
    paint_ring(widget, dial, 0, thickness, is_tiny ? 0 : sweep, GFX_INK_ACCENT);
    if (layout->has_needle) {
        const int hub_size = is_tiny ? 1 : (dial.width / 9) | 3;
        const gfx_rect_t hub = gfx_area_rect(gfx_area_middle(dial, 1, 1));
        const int reach = dial.width / 2 - (is_tiny ? 1 : thickness + 2);
        const gfx_point_t tip =
            gfx_point_on_circle(hub.x, hub.y, (gfx_coord_t)reach, (int16_t)(START + sweep));
        gfx_draw_smooth_line(widget->canvas, hub.x, hub.y, tip.x, tip.y, GFX_BLACK);
        gfx_widget_round(widget, gfx_area_middle(dial, hub_size, hub_size), hub_size, GFX_BLACK);
    }
}

static int width_of(const gfx_gauge_t *gauge, const gfx_widget_t *widget, int32_t value)
{
    char text[GFX_VALUE_BYTES];
    return gfx_widget_text_width(widget, gfx_write_value(text, value, gauge->decimals,
                                                         gfx_widget_words(widget, gauge->unit)));
}

void gfx_gauge_draw(gfx_gauge_t *gauge, gfx_ui_t *ui)
{
    gfx_widget_t widget;
    gfx_widget_init(&widget, ui, &gauge->box);
    gfx_widget_set_font(&widget, gauge->font);
    const gfx_range_t range = gfx_range_of(gauge->min, gauge->max, gauge->exact_range);
    const int sweep = gfx_range_place(range, gauge->value, SWEEP);
    /* Room for the widest reading keeps the dial still as the value changes. */
    const int width = width_of(gauge, &widget, gauge->value);
    const int room = gfx_greater(width, gfx_greater(width_of(gauge, &widget, range.min),
                                                    width_of(gauge, &widget, range.max)));
    char text[GFX_VALUE_BYTES];
    gfx_write_value(text, gauge->value, gauge->decimals,
                    width > widget.box.width ? NULL : gfx_widget_words(&widget, gauge->unit));
    const uint32_t digest = gfx_digest((uint32_t)sweep, (uint32_t)room << 8);
    if (gfx_widget_begin(&widget, &widget.box, &gauge->state.shown,
                         gfx_digest_text(digest, text, GFX_TEXT_ALL))) {
        layout_t layout;
        lay_out(&widget, room, &layout);
        if (layout.dial.width) {
            paint_dial(&widget, &layout, sweep);
        }
        if (gfx_widget_text_excess(&widget, text, layout.figures.width) <= 0) {
            gfx_widget_text(&widget, &layout.figures, text, GFX_ALIGN_CENTER, 0, GFX_BLACK);
        }
        gfx_widget_end(&widget);
    }
}

static void draw_child(void *gauge, gfx_ui_t *ui)
{
    gfx_gauge_draw(gauge, ui);
}

const struct gfx_child_kind gfx_private_child_gauge = {.draw = draw_child};
