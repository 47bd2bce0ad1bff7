#include "item.h"

static gfx_event_t flip(const gfx_item_t *item, gfx_key_t key, void *context)
{
    if (key != GFX_KEY_OK) {
        return GFX_EVENT_UNUSED;
    }
    *item->toggle = !*item->toggle;
    return gfx_item_act(item, context, GFX_EVENT_CHANGED);
}

static uint32_t digest(const gfx_item_t *item)
{
    return *item->toggle;
}

/* Odd, so that the knob has a middle. */
static int switch_height(const gfx_widget_t *widget)
{
    return gfx_greater(widget->line * 3 / 4, 6) | 1;
}

static int switch_width(const gfx_widget_t *widget, const gfx_row_t *row)
{
    (void)row;
    return 2 * switch_height(widget) - 1;
}

/* On is a solid track with the knob on the right; off is an outline with the knob on the left. */
static void draw_switch(const gfx_widget_t *widget, const gfx_row_t *row, const gfx_area_t *area,
                        gfx_ink_t ink)
{
    const bool on = *row->item->toggle;
    const gfx_ink_t paper = gfx_row_paper(row);
    const int height = gfx_lesser(switch_height(widget), area->height);
    const gfx_area_t track = gfx_area_middle(*area, area->width, height);
    gfx_widget_card(widget, track, height / 2, ink, on ? ink : paper);
    gfx_area_t slot = gfx_area_inset(track, 2, 2);
    const int size = gfx_lesser(slot.height, slot.width);
    gfx_widget_round(widget, on ? gfx_area_cut_right(&slot, size) : gfx_area_cut_left(&slot, size),
                     size / 2, on ? paper : ink);
}

static const gfx_mark_t mark = {switch_width, draw_switch, digest};

const struct gfx_item_kind gfx_item_toggle = {.mark = &mark, .press = flip};
