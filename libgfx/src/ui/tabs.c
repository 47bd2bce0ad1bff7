#include "widget.h"

static gfx_event_t key_child(void *child, gfx_key_t key)
{
    gfx_tabs_t *const tabs = child;
    const uint8_t before = tabs->selected;
    tabs->selected = gfx_step_name(tabs->names, before, gfx_key_pressed(key));
    return tabs->selected == before ? GFX_EVENT_UNUSED : GFX_EVENT_CHANGED;
}

gfx_event_t gfx_tabs_key(gfx_tabs_t *tabs, gfx_key_t key)
{
    return gfx_event_public(key_child(tabs, key));
}

static const char *name_of(const gfx_tabs_t *tabs, const gfx_widget_t *widget, int index)
{
    return gfx_widget_words(widget, tabs->names[index]);
}

/* The selected tab is filled while it has the focus. Otherwise it opens onto its page. */
static GFX_NOINLINE void paint_selection(const gfx_tabs_t *tabs, const gfx_widget_t *widget,
                                         gfx_area_t area)
{
    const int radius = widget->pad + widget->gray;
    const int above = area.height > widget->line ? 0 : radius + 1; /* No edge through the text. */
    area.y -= above;
    area.height += above + radius + 1;
    gfx_widget_card(widget, area, radius,
                    tabs->focused || !widget->gray ? GFX_INK_ACCENT : GFX_INK_RULE,
                    tabs->focused ? GFX_INK_ACCENT : GFX_WHITE);
}

static void paint(const gfx_tabs_t *tabs, const gfx_widget_t *widget, int count)
{
    gfx_widget_band(widget, widget->box);
    gfx_area_t rest = widget->box;
    int spare = rest.width;
    for (int i = 0; i < count && spare >= 0; i++) {
        spare -= gfx_widget_text_width(widget, name_of(tabs, widget, i)) + 2 * widget->pad;
    }
    const bool is_alone = spare < 0;
    if (is_alone) {
        gfx_scrollbar_draw(widget, gfx_scrollbar_cut(&rest), tabs->selected, 1, count);
    }
    for (int i = 0; i < count; i++) {
        const bool is_selected = i == tabs->selected;
        const char *const name = name_of(tabs, widget, i);
        const int share = spare / (count - i);
        spare -= share;
        const gfx_area_t tab = gfx_area_cut_left(
            &rest, is_alone ? rest.width * is_selected
                            : gfx_widget_text_width(widget, name) + 2 * widget->pad + share);
        if (is_selected) {
            paint_selection(tabs, widget, tab);
        }
        gfx_widget_text(widget, &tab, name, GFX_ALIGN_CENTER, GFX_NO_MARQUEE,
                        !is_selected    ? GFX_INK_MUTED
                        : tabs->focused ? GFX_WHITE
                                        : GFX_BLACK);
    }
}

static void draw_child(void *child, gfx_ui_t *ui)
{
    gfx_tabs_t *const tabs = child;
    gfx_widget_t widget;
    gfx_widget_init(&widget, ui, &tabs->box);
    gfx_widget_set_font(&widget, tabs->font);
    gfx_widget_place_band(&widget, &tabs->box);
    const int count = gfx_count_names(tabs->names);
    uint32_t digest = gfx_digest(tabs->selected, tabs->focused);
    for (int i = 0; i < count; i++) {
        digest = gfx_digest_text(digest, name_of(tabs, &widget, i), GFX_TEXT_ALL);
    }
    if (gfx_widget_begin(&widget, &widget.box, &tabs->state.shown, digest)) {
        paint(tabs, &widget, count);
        gfx_widget_end(&widget);
    }
}

void gfx_tabs_draw(gfx_tabs_t *tabs, gfx_ui_t *ui)
{
    draw_child(tabs, ui);
}

static void set_focus(void *tabs, gfx_focus_t focus)
{
    ((gfx_tabs_t *)tabs)->focused = focus != GFX_FOCUS_NONE;
}

const struct gfx_child_kind gfx_private_child_tabs = {draw_child, key_child, set_focus, NULL,
                                                      GFX_ROLE_TABS};
