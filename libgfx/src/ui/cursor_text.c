/* The text of an edit, with its cursor. */
#include "item.h"

static GFX_NOINLINE void paint_cursor(const gfx_widget_t *widget, const gfx_area_t *area,
                                      const gfx_bitmap_t *icon)
{
    const int height = gfx_lesser(area->height, (widget->line + 2) | 1);
    gfx_widget_round(widget, gfx_area_middle(*area, area->width - 2, height), 1 + widget->gray,
                     GFX_INK_ACCENT);
    gfx_widget_icon(widget, area, icon, GFX_WHITE);
}

/* Short of room, what follows the cursor gives way first, and then what is before it. */
void gfx_cursor_text_draw(const gfx_widget_t *widget, const gfx_row_t *row, const gfx_area_t *area,
                          char buffer[GFX_VALUE_BYTES])
{
    gfx_cursor_text_t text;
    row->item->kind->editing->split(widget, row, buffer, &text);
    char hidden = '\0';
    if (text.before_end) {
        hidden = *text.before_end;
        *text.before_end = '\0';
    }
    const int before = gfx_widget_text_width(widget, text.before);
    const int inside = text.at ? gfx_widget_text_width(widget, text.at) : text.icon->width;
    const int cursor = gfx_lesser(inside + 2 * GFX_CURSOR_MARGIN, area->width);
    gfx_area_t part = *area;
    part.width = gfx_lesser(before, area->width - cursor);
    gfx_widget_text(widget, &part, text.before, GFX_ALIGN_END, before - part.width, GFX_BLACK);
    if (text.before_end) {
        *text.before_end = hidden;
    }
    part.x += part.width;
    part.width = cursor;
    paint_cursor(widget, &part, text.at ? NULL : text.icon);
    gfx_widget_text(widget, &part, text.at, GFX_ALIGN_CENTER, GFX_NO_MARQUEE, GFX_WHITE);
    part.x += cursor;
    part.width = area->x + area->width - part.x;
    gfx_widget_text(widget, &part, text.after, GFX_ALIGN_START, GFX_NO_MARQUEE, GFX_BLACK);
}
