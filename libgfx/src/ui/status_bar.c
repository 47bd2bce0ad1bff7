#include "widget.h"

enum {
    ICONS = sizeof((gfx_status_bar_t){0}).icons / sizeof(const gfx_bitmap_t *),
};

static gfx_area_t battery_body(const gfx_widget_t *widget)
{
    const int height = gfx_greater(widget->line * 5 / 8, 6) | 1;
    return (gfx_area_t){0, 0, 2 * height - 1, height};
}

/* A battery that is not flat shows at least one column. */
static int charge_width(const gfx_status_bar_t *bar, const gfx_widget_t *widget)
{
    const int room = battery_body(widget).width - 4;
    return gfx_greater(gfx_range_place((gfx_range_t){0, 100}, bar->battery, room),
                       bar->battery > 0);
}

static GFX_NOINLINE void paint_battery(const gfx_widget_t *widget, gfx_area_t *rest, int charge)
{
    gfx_area_t body = battery_body(widget);
    const gfx_area_t tip = gfx_area_cut_right(rest, 1);
    body = gfx_area_middle(gfx_area_cut_right(rest, body.width), body.width, body.height);
    gfx_widget_fill(widget, gfx_area_middle(tip, 1, body.height - 4), GFX_INK_ACCENT);
    gfx_widget_fill(widget, body, GFX_INK_ACCENT);
    gfx_widget_fill(widget, gfx_area_inset(body, 1, 1), GFX_WHITE);
    body = gfx_area_inset(body, 2, 2);
    gfx_widget_fill(widget, gfx_area_cut_left(&body, charge), GFX_INK_ACCENT);
    gfx_area_cut_right(rest, widget->pad);
}

static void paint_text(const gfx_widget_t *widget, gfx_area_t area, const char *text)
{
    gfx_widget_text(widget, &area, text, GFX_ALIGN_START, GFX_NO_MARQUEE, GFX_BLACK);
}

/* Takes the battery, the text on the right and the icons off `rest`. */
static GFX_NOINLINE void paint_right(const gfx_status_bar_t *bar, const gfx_widget_t *widget,
                                     gfx_area_t *rest)
{
    const char *const right = gfx_widget_words(widget, bar->right);
    const int gap = widget->line / 3;
    const int width = gfx_widget_text_width(widget, right);
    if (bar->has_battery && width + battery_body(widget).width + gap <= rest->width) {
        paint_battery(widget, rest, charge_width(bar, widget));
    }
    paint_text(widget, gfx_area_cut_right(rest, width), right);
    for (size_t i = ICONS; i--;) {
        if (bar->icons[i] && bar->icons[i]->width <= rest->width - gap) {
            gfx_area_cut_right(rest, gap);
            const gfx_area_t area = gfx_area_cut_right(rest, bar->icons[i]->width);
            gfx_widget_icon(widget, &area, bar->icons[i], GFX_INK_ACCENT);
        }
    }
}

static void paint(const gfx_status_bar_t *bar, const gfx_widget_t *widget)
{
    const gfx_area_t whole = gfx_widget_band(widget, widget->box);
    gfx_area_t rest = whole;
    const int gap = widget->line / 3;
    paint_right(bar, widget, &rest);
    gfx_area_cut_right(&rest, rest.width < whole.width ? gap : 0);
    const char *text = gfx_widget_words(widget, bar->left);
    paint_text(widget, gfx_area_cut_left(&rest, gfx_widget_text_width(widget, text)), text);
    gfx_area_cut_left(&rest, rest.x > whole.x ? gap : 0);

    text = gfx_widget_words(widget, bar->center);
    gfx_area_t center = gfx_area_middle(whole, gfx_widget_text_width(widget, text), whole.height);
    if (center.width <= rest.width) {
        center.x = gfx_within(center.x, rest.x, rest.x + rest.width - center.width);
        paint_text(widget, center, text);
    } else if (rest.width == whole.width) {
        paint_text(widget, whole, text);
    }
}

void gfx_status_bar_draw(gfx_status_bar_t *bar, gfx_ui_t *ui)
{
    gfx_widget_t widget;
    gfx_widget_init(&widget, ui, &bar->box);
    gfx_widget_set_font(&widget, bar->font);
    gfx_widget_place_band(&widget, &bar->box);
    uint32_t digest =
        gfx_digest(0, bar->has_battery ? 1 + (uint32_t)charge_width(bar, &widget) : 0);
    digest = gfx_digest_text(digest, gfx_widget_words(&widget, bar->left), GFX_TEXT_ALL);
    digest = gfx_digest_text(digest, gfx_widget_words(&widget, bar->center), GFX_TEXT_ALL);
    digest = gfx_digest_text(digest, gfx_widget_words(&widget, bar->right), GFX_TEXT_ALL);
    for (size_t i = 0; i < ICONS; i++) {
        digest = gfx_digest_icon(digest, bar->icons[i]);
    }
    if (gfx_widget_begin(&widget, &widget.box, &bar->state.shown, digest)) {
        paint(bar, &widget);
        gfx_widget_end(&widget);
    }
}

static void draw_child(void *bar, gfx_ui_t *ui)
{
    gfx_status_bar_draw(bar, ui);
}

const struct gfx_child_kind gfx_private_child_status_bar = {.draw = draw_child};
