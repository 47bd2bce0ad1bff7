#include "layout.h"

bool fits_chinese(const gfx_canvas_t *canvas)
{
    return gfx_canvas_width(canvas) >= 48 &&
           gfx_canvas_height(canvas) >= gfx_font_line_height(&gfx_font_cjk12);
}

const gfx_font_t *font_for(const gfx_canvas_t *canvas)
{
    static const gfx_font_t smooth = GFX_FONT_CHAIN(&gfx_font_sans12, &gfx_font_cjk12);
    if (!fits_chinese(canvas)) {
        return &gfx_font_small;
    }
    const bool has_room = gfx_canvas_width(canvas) >= 100 && gfx_canvas_height(canvas) >= 100;
    return gfx_canvas_depth(canvas) == 4 && has_room ? &smooth : &gfx_font_cjk12;
}

static gfx_rect_t rect(int x, int y, int width, int height)
{
    return (gfx_rect_t){(gfx_coord_t)x, (gfx_coord_t)y, (gfx_coord_t)width, (gfx_coord_t)height};
}

gfx_rect_t area_of(const gfx_canvas_t *canvas)
{
    return rect(0, 0, gfx_canvas_width(canvas), gfx_canvas_height(canvas));
}

gfx_rect_t inset(gfx_rect_t area, int x, int y)
{
    return rect(area.x + x, area.y + y, area.width - 2 * x, area.height - 2 * y);
}

gfx_rect_t cut_left(gfx_rect_t *area, int width, int gap)
{
    const gfx_rect_t slice = rect(area->x, area->y, width, area->height);
    *area = rect(area->x + width + gap, area->y, area->width - width - gap, area->height);
    return slice;
}

gfx_rect_t cut_right(gfx_rect_t *area, int width, int gap)
{
    *area = rect(area->x, area->y, area->width - width - gap, area->height);
    return rect(area->x + area->width + gap, area->y, width, area->height);
}

gfx_rect_t cut_top(gfx_rect_t *area, int height, int gap)
{
    const gfx_rect_t slice = rect(area->x, area->y, area->width, height);
    *area = rect(area->x, area->y + height + gap, area->width, area->height - height - gap);
    return slice;
}

gfx_rect_t cut_bottom(gfx_rect_t *area, int height, int gap)
{
    *area = rect(area->x, area->y, area->width, area->height - height - gap);
    return rect(area->x, area->y + area->height + gap, area->width, height);
}
