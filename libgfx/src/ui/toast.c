/* A toast is a band across the foot of the canvas, so that it hides no number in part. */
#include "screens.h"

enum {
    LEAST_LINES_FOR_BAND = 3, /* A lower canvas is covered whole. */
};

static GFX_NOINLINE void place(gfx_widget_t *widget, gfx_ui_t *ui)
{
    gfx_widget_init(widget, ui, &(gfx_rect_t){0});
    gfx_widget_set_font(widget, NULL);
    if (widget->box.height >= LEAST_LINES_FOR_BAND * widget->line) {
        widget->box = gfx_area_cut_bottom(&widget->box, (widget->line + 2 * widget->pad + 2) | 1);
    }
}

static int margin_of(const gfx_widget_t *widget)
{
    return widget->box.height > widget->line + 2;
}

static int excess_of(const gfx_screens_t *screens, const gfx_widget_t *widget)
{
    return gfx_widget_text_excess(widget, gfx_widget_words(widget, screens->state.toast.text),
                                  widget->box.width - 2 * widget->pad);
}

static bool uncover(gfx_screens_t *screens, gfx_ui_t *ui, gfx_rect_t *clip)
{
    gfx_widget_t widget;
    place(&widget, ui);
    if (screens->state.toast.ticks >= (uint32_t)gfx_marquee_period(excess_of(screens, &widget))) {
        screens->state.toast.text = NULL;
    }
    if (screens->state.toast.text || !screens->state.toast.shown || !ui->canvas->dirty) {
        return false;
    }
    /* The band is painted blank, which leaves it as the clip. */
    screens->state.toast.shown = 0;
    const bool is_visible = gfx_widget_begin(&widget, &widget.box, &(uint32_t){0}, 0);
    *clip = widget.outer_clip;
    ui->state.painted.width = 0;
    return is_visible;
}

static GFX_NOINLINE void paint_card(const gfx_widget_t *widget)
{
    const int margin = margin_of(widget);
    gfx_widget_round(widget, gfx_area_inset(widget->box, margin, margin), widget->pad + 2 * margin,
                     GFX_BLACK);
}

static void draw(gfx_screens_t *screens, gfx_ui_t *ui)
{
    if (!screens->state.toast.text) {
        return;
    }
    gfx_widget_t widget;
    place(&widget, ui);
    const char *const text = gfx_widget_words(&widget, screens->state.toast.text);
    const int shift = gfx_marquee_shift(excess_of(screens, &widget), screens->state.toast.ticks);
    uint32_t shown = gfx_ui_has_painted(ui, &widget.box) ? 0 : screens->state.toast.shown;
    if (gfx_widget_begin(&widget, &widget.box, &shown,
                         gfx_digest_text((uint32_t)shift, text, GFX_TEXT_ALL))) {
        paint_card(&widget);
        widget.box = gfx_area_inset(widget.box, widget.pad, 0);
        gfx_widget_text(&widget, &widget.box, text, GFX_ALIGN_CENTER, shift, GFX_WHITE);
        gfx_widget_end(&widget);
    }
    /* Never zero, which would say that there is nothing to take away. */
    screens->state.toast.shown = shown ? shown : 1;
}

void gfx_screens_toast(gfx_screens_t *screens, const char *text)
{
    static const struct gfx_toast_methods methods = {uncover, draw};
    screens->state.toast.methods = &methods;
    screens->state.toast.text = text;
    screens->state.toast.ticks = 0;
}
