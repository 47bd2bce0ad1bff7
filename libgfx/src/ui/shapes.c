/* The look that the widgets have in common. */
#include "gfx/draw.h"

#include "widget.h"

enum {
    FULL = 16,
    MOST_RADIUS = 32,
    SCROLLBAR_WIDTH = 3,
    ROOMY_WIDTH = 48,
    LEAST_THUMB = 3,
};

void gfx_widget_fill(const gfx_widget_t *widget, gfx_area_t area, gfx_ink_t level)
{
    const gfx_rect_t rect = gfx_area_rect(area);
    gfx_fill_rect(widget->canvas, rect.x, rect.y, rect.width, rect.height,
                  gfx_widget_ink(widget, level));
}

void gfx_widget_blend(const gfx_widget_t *widget, int x, int y, int coverage, gfx_ink_t level)
{
    if (coverage < (widget->gray ? 1 : FULL * 5 / 8) || x != (gfx_coord_t)x ||
        y != (gfx_coord_t)y) {
        return;
    }
    if (widget->gray) {
        const int under = gfx_canvas_pixel(widget->canvas, (gfx_coord_t)x, (gfx_coord_t)y);
        level = (gfx_ink_t)((under * (FULL - coverage) + level * coverage + FULL / 2) / FULL);
    }
    gfx_draw_pixel(widget->canvas, (gfx_coord_t)x, (gfx_coord_t)y, gfx_widget_ink(widget, level));
}

/* Across the edge, coverage follows the squared distance, which needs no root. */
int gfx_disc_coverage(int32_t x, int32_t y, int32_t radius)
{
    const int32_t inside = (radius + 1) * (radius + 1) - x * x - y * y;
    return inside <= 0 ? 0 : inside >= 4 * radius ? FULL : (int)(inside * (FULL / 4) / radius);
}

void gfx_widget_round(const gfx_widget_t *widget, gfx_area_t area, int radius, gfx_ink_t level)
{
    radius =
        gfx_within(gfx_lesser(radius, gfx_lesser(area.width, area.height) / 2), 0, MOST_RADIUS);
    gfx_widget_fill(widget, gfx_area_inset(area, radius, 0), level);
    gfx_widget_fill(widget, gfx_area_inset(area, 0, radius), level);
    for (int y = 0; y < radius; y++) {
        for (int x = 0; x < radius; x++) {
            const int coverage =
                gfx_disc_coverage(2 * (radius - x) - 1, 2 * (radius - y) - 1, 2 * radius);
            for (unsigned corner = 0; corner < 4; corner++) {
                gfx_widget_blend(widget, area.x + (corner & 1 ? area.width - 1 - x : x),
                                 area.y + (corner & 2 ? area.height - 1 - y : y), coverage, level);
            }
        }
    }
}

void gfx_widget_card(const gfx_widget_t *widget, gfx_area_t area, int radius, gfx_ink_t border,
                     gfx_ink_t inside)
{
    gfx_widget_round(widget, area, radius, border);
    gfx_widget_round(widget, gfx_area_inset(area, 1, 1), radius - 1, inside);
}

gfx_area_t gfx_widget_band(const gfx_widget_t *widget, gfx_area_t area)
{
    gfx_widget_fill(widget, area, GFX_INK_TRACK - 1);
    if (area.height > widget->line) {
        gfx_widget_fill(widget, gfx_area_cut_bottom(&area, 1),
                        widget->gray ? GFX_INK_RULE : GFX_BLACK);
    }
    return gfx_area_inset(area, widget->pad + widget->gray * widget->pad / 2, 0);
}

/* On a low canvas, a whole line of text under the band matters more than the band's margin. */
void gfx_widget_place_band(gfx_widget_t *widget, const gfx_rect_t *box)
{
    if (box->height == 0) {
        const int all = widget->box.height;
        widget->box.height =
            gfx_lesser(all, gfx_within(all - widget->line, widget->line, widget->line + 3));
    }
}

gfx_area_t gfx_scrollbar_cut(gfx_area_t *area)
{
    const bool is_roomy = area->width >= ROOMY_WIDTH;
    const gfx_area_t bar = gfx_area_cut_right(area, is_roomy ? SCROLLBAR_WIDTH : 1);
    gfx_area_cut_right(area, is_roomy ? 2 : 1);
    return bar;
}

static int thumb_length(int height, int32_t visible, int32_t total)
{
    const int share = gfx_range_place((gfx_range_t){0, total}, visible, height);
    return gfx_lesser(gfx_greater(share, LEAST_THUMB), height - 1);
}

int gfx_scrollbar_place(int height, int32_t top, int32_t visible, int32_t total)
{
    return gfx_range_place((gfx_range_t){0, total - visible}, top,
                           height - thumb_length(height, visible, total));
}

void gfx_scrollbar_draw(const gfx_widget_t *widget, gfx_area_t area, int32_t top, int32_t visible,
                        int32_t total)
{
    if (total <= visible) {
        return;
    }
    gfx_widget_round(widget, area, 1, GFX_INK_TRACK - 1);
    for (int y = 0; !widget->gray && y < area.height; y += 2) {
        gfx_widget_fill(widget, (gfx_area_t){area.x + area.width / 2, area.y + y, 1, 1}, GFX_BLACK);
    }
    area.y += gfx_scrollbar_place(area.height, top, visible, total);
    area.height = thumb_length(area.height, visible, total);
    gfx_widget_round(widget, area, 1, GFX_INK_MUTED);
}
