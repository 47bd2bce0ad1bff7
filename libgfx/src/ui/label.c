#include "../text/overhang.h"
#include "widget.h"

void gfx_label_key(gfx_label_t *label, gfx_key_t key)
{
    label->state.ticks += key == GFX_KEY_TICK;
}

/* Moves the text in from an edge that would cut its ink, if there is room for that. */
static GFX_NOINLINE void spare_overhang(const gfx_widget_t *widget, const char *text,
                                        gfx_align_t align, gfx_area_t *area)
{
    const gfx_overhang_t overhang = gfx_text_overhang(widget->font, text);
    const int margin = area->x - widget->box.x;
    const int left = gfx_within(overhang.left - margin, 0, GFX_LONGEST);
    const int right = gfx_within(overhang.right - margin, 0, GFX_LONGEST);
    const int spare = area->width - gfx_widget_text_width(widget, text);
    if (left + right <= spare &&
        (align != GFX_ALIGN_CENTER || spare < 2 * gfx_greater(left, right))) {
        area->x += left;
        area->width -= left + right;
    }
}

void gfx_label_draw(gfx_label_t *label, gfx_ui_t *ui)
{
    gfx_widget_t widget;
    gfx_widget_init(&widget, ui, &label->box);
    gfx_widget_set_font(&widget, label->font);
    const char *const words = gfx_widget_words(&widget, label->text);
    const uint32_t text = gfx_digest_text(0, words, GFX_TEXT_ALL);
    if (text != label->state.text) {
        label->state.text = text;
        label->state.ticks = 0;
    }
    gfx_area_t area = gfx_area_inset(widget.box, label->inverse ? widget.pad : 0, 0);
    const int shift = label->marquee
                          ? gfx_marquee_shift(gfx_widget_text_excess(&widget, words, area.width),
                                              label->state.ticks)
                          : GFX_NO_MARQUEE;
    const uint32_t style = (uint32_t)label->align << 1 | label->inverse;
    if (gfx_widget_begin(&widget, &widget.box, &label->state.shown,
                         gfx_digest(gfx_digest(text, (uint32_t)shift), style))) {
        if (label->inverse) {
            gfx_widget_fill(&widget, widget.box, GFX_BLACK);
        }
        spare_overhang(&widget, words, label->align, &area);
        gfx_widget_text(&widget, &area, words, label->align, shift,
                        label->inverse ? GFX_WHITE : GFX_BLACK);
        gfx_widget_end(&widget);
    }
}

static void draw_child(void *label, gfx_ui_t *ui)
{
    gfx_label_draw(label, ui);
}

static gfx_event_t key_child(void *label, gfx_key_t key)
{
    gfx_label_key(label, key);
    return GFX_EVENT_UNUSED;
}

const struct gfx_child_kind gfx_private_child_label = {.draw = draw_child, .key = key_child};
