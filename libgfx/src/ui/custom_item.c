/* A row that the program draws. */
#include "item.h"

static uint32_t digest(const gfx_item_t *item)
{
    const gfx_custom_t *const custom = item->custom;
    const uint32_t which = gfx_digest((uint32_t)(uintptr_t)custom->draw, (uint32_t)custom->width);
    return gfx_digest_bytes(gfx_digest(which, (uint32_t)(uintptr_t)custom->data), custom->data,
                            custom->size);
}

static gfx_event_t press(const gfx_item_t *item, gfx_key_t key, void *context)
{
    const uint32_t before = digest(item);
    if (!item->custom->key || !item->custom->key(key, item->custom->data)) {
        return GFX_EVENT_UNUSED;
    }
    return digest(item) == before ? GFX_EVENT_NONE : gfx_item_act(item, context, GFX_EVENT_CHANGED);
}

static int width(const gfx_widget_t *widget, const gfx_row_t *row)
{
    (void)widget;
    return row->item->custom->width > 0 ? gfx_lesser(row->item->custom->width, GFX_LONGEST)
                                        : GFX_MARK_WHOLE_ROW;
}

static void draw(const gfx_widget_t *widget, const gfx_row_t *row, const gfx_area_t *area,
                 gfx_ink_t ink)
{
    const gfx_custom_t *const custom = row->item->custom;
    const gfx_rect_t box = gfx_area_rect(*area);
    gfx_canvas_narrow_clip(widget->canvas, &box);
    if (custom->draw) {
        /* A gfx_fill() of a row that is the whole canvas has covered no other widget. */
        const uint16_t wipes = widget->canvas->wipes;
        custom->draw(widget->canvas, &box, ink == GFX_INK_MUTED ? GFX_BLACK : ink, custom->data);
        widget->canvas->wipes = wipes;
    }
}

static const gfx_mark_t mark = {width, draw, digest};

const struct gfx_item_kind gfx_private_item_custom = {
    .mark = &mark, .press = press, .is_custom = true};
