/* The samples are a ring: `next` is where the next one goes. */
#include "gfx/draw.h"

#include "widget.h"

enum {
    LEAST_FRAMED = 16, /* A smaller chart is all curve. */
    GRID_PITCH = 12,   /* At least this many dots between grid lines. */
};

void gfx_chart_add(gfx_chart_t *chart, int16_t sample)
{
    if (!chart->samples || !chart->capacity) {
        return;
    }
    const uint16_t at = chart->state.next < chart->capacity ? chart->state.next : 0;
    chart->samples[at] = sample;
    chart->state.next = (uint16_t)(at + 1);
    chart->state.count = (uint16_t)gfx_min((int32_t)chart->state.count + 1, chart->capacity);
}

void gfx_chart_clear(gfx_chart_t *chart)
{
    chart->state.count = 0;
}

static int32_t count_samples(const gfx_chart_t *chart)
{
    return chart->samples ? gfx_min(chart->state.count, chart->capacity) : 0;
}

/* The newest sample has the age 0. */
static int32_t sample_aged(const gfx_chart_t *chart, int32_t age)
{
    const int32_t at = gfx_min(chart->state.next, chart->capacity) - 1 - age;
    return chart->samples[at < 0 ? at + chart->capacity : at];
}

static gfx_range_t range_of(const gfx_chart_t *chart)
{
    if (chart->min || chart->max || chart->exact_range) {
        return gfx_range_of(chart->min, chart->max, true);
    }
    gfx_range_t range =
        chart->zero_line ? (gfx_range_t){0, 0} : (gfx_range_t){INT16_MAX, INT16_MIN};
    for (int32_t age = 0; age < count_samples(chart); age++) {
        range.min = gfx_min(range.min, sample_aged(chart, age));
        range.max = gfx_max(range.max, sample_aged(chart, age));
    }
    const int32_t headroom = range.min < range.max ? (range.max - range.min) / 8 : 1;
    return (gfx_range_t){range.min - headroom, range.max + headroom};
}

static gfx_point_t point_of(const gfx_chart_t *chart, gfx_area_t plot, gfx_range_t range,
                            int32_t age)
{
    const gfx_range_t ages = {0, gfx_max((int32_t)chart->capacity - 1, 1)};
    plot.x += plot.width - 1 - gfx_range_place(ages, age, plot.width - 1);
    plot.y += plot.height - 1 - gfx_range_place(range, sample_aged(chart, age), plot.height - 1);
    const gfx_rect_t corner = gfx_area_rect(plot);
    return (gfx_point_t){corner.x, corner.y};
}

/* On 1 bpp the level comes out as a pattern. */
static void shade(const gfx_widget_t *widget, gfx_point_t from, gfx_point_t to, int base)
{
    const int run = to.x - from.x;
    for (int i = 0; i <= run; i++) {
        const int y = from.y + (run ? (int)((int32_t)(to.y - from.y) * i / run) : 0);
        const gfx_rect_t column = gfx_area_rect((gfx_area_t){from.x + i, gfx_lesser(y, base) + 1, 1,
                                                             gfx_greater(base - y, y - base) - 1});
        gfx_fill_rect(widget->canvas, column.x, column.y, 1, column.height, GFX_INK_TRACK);
    }
}

static void paint_grid(const gfx_widget_t *widget, gfx_area_t plot, int bands)
{
    for (int i = 1; widget->gray && i < bands; i++) {
        gfx_widget_fill(widget,
                        (gfx_area_t){plot.x, plot.y + plot.height * i / bands, plot.width, 1},
                        GFX_INK_FAINT);
    }
}

/* Dashed on 1 bpp, to tell it from a flat curve. */
static void paint_zero_line(const gfx_widget_t *widget, gfx_area_t plot, int y)
{
    for (int x = 0; x < plot.width; x += 4) {
        const int length = gfx_lesser(widget->gray ? 4 : 2, plot.width - x);
        gfx_widget_fill(widget, (gfx_area_t){plot.x + x, y, length, 1}, GFX_INK_MUTED);
    }
}

static void paint(const gfx_chart_t *chart, const gfx_widget_t *widget)
{
    gfx_area_t plot = widget->box;
    if (gfx_min(plot.width, plot.height) > LEAST_FRAMED) {
        gfx_widget_card(widget, plot, 3, widget->gray ? GFX_INK_RULE : GFX_BLACK, GFX_WHITE);
        plot = gfx_area_inset(plot, 2, 2);
        paint_grid(widget, plot, chart->zero_line ? 0 : gfx_lesser(plot.height / GRID_PITCH, 4));
    }
    const gfx_range_t range = range_of(chart);
    const int32_t count = count_samples(chart);
    int base = plot.y + plot.height;
    if (chart->zero_line && range.min <= 0 && range.max >= 0) {
        base -= 1 + gfx_range_place(range, 0, plot.height - 1);
        paint_zero_line(widget, plot, base);
    } else if (chart->zero_line && range.max < 0) {
        base = plot.y - 1;
    }
    /* All the shading comes first, so that none of it covers the curve. */
    for (unsigned pass = chart->line_only; pass < 2; pass++) {
        for (int32_t age = 0; age < count; age++) {
            const gfx_point_t from = point_of(chart, plot, range, gfx_min(age + 1, count - 1));
            const gfx_point_t to = point_of(chart, plot, range, age);
            if (pass == 0) {
                shade(widget, from, to, base);
            } else {
                gfx_draw_smooth_line(widget->canvas, from.x, from.y, to.x, to.y, GFX_BLACK);
            }
        }
    }
}

void gfx_chart_draw(gfx_chart_t *chart, gfx_ui_t *ui)
{
    gfx_widget_t widget;
    gfx_widget_init(&widget, ui, &chart->box);
    uint32_t digest = gfx_digest(0, (uint32_t)(uint16_t)chart->min << 16 | (uint16_t)chart->max);
    digest = gfx_digest(digest, (uint32_t)chart->capacity << 3 | (uint32_t)chart->exact_range << 2 |
                                    (uint32_t)chart->zero_line << 1 | chart->line_only);
    for (int32_t age = 0; age < count_samples(chart); age++) {
        digest = gfx_digest(digest, (uint32_t)sample_aged(chart, age));
    }
    if (gfx_widget_begin(&widget, &widget.box, &chart->state.shown, digest)) {
        paint(chart, &widget);
        gfx_widget_end(&widget);
    }
}

static void draw_child(void *chart, gfx_ui_t *ui)
{
    gfx_chart_draw(chart, ui);
}

const struct gfx_child_kind gfx_private_child_chart = {.draw = draw_child};
