/* The arithmetic of layout. */
#include "widget.h"

static gfx_coord_t coord(int value)
{
    return (gfx_coord_t)gfx_within(value, INT16_MIN, INT16_MAX);
}

gfx_rect_t gfx_area_rect(gfx_area_t area)
{
    return (gfx_rect_t){coord(area.x), coord(area.y), coord(area.width), coord(area.height)};
}

gfx_area_t gfx_area_inset(gfx_area_t area, int x, int y)
{
    return (gfx_area_t){area.x + x, area.y + y, gfx_greater(area.width - 2 * x, 0),
                        gfx_greater(area.height - 2 * y, 0)};
}

gfx_area_t gfx_area_middle(gfx_area_t area, int width, int height)
{
    return (gfx_area_t){area.x + (area.width - width) / 2, area.y + (area.height - height) / 2,
                        width, height};
}

gfx_area_t gfx_area_cut_left(gfx_area_t *area, int size)
{
    const gfx_area_t slice = {area->x, area->y, gfx_within(size, 0, area->width), area->height};
    area->x += slice.width;
    area->width -= slice.width;
    return slice;
}

gfx_area_t gfx_area_cut_right(gfx_area_t *area, int size)
{
    size = gfx_within(size, 0, area->width);
    area->width -= size;
    return (gfx_area_t){area->x + area->width, area->y, size, area->height};
}

gfx_area_t gfx_area_cut_top(gfx_area_t *area, int size)
{
    const gfx_area_t slice = {area->x, area->y, area->width, gfx_within(size, 0, area->height)};
    area->y += slice.height;
    area->height -= slice.height;
    return slice;
}

gfx_area_t gfx_area_cut_bottom(gfx_area_t *area, int size)
{
    size = gfx_within(size, 0, area->height);
    area->height -= size;
    return (gfx_area_t){area->x, area->y + area->height, area->width, size};
}

gfx_range_t gfx_range_of(int32_t min, int32_t max, bool is_exact)
{
    return min || max || is_exact ? (gfx_range_t){gfx_min(min, max), gfx_max(min, max)}
                                  : (gfx_range_t){0, 100};
}

int gfx_range_place(gfx_range_t range, int32_t value, int span)
{
    if (value >= range.max || value <= range.min) {
        return value >= range.max ? span : 0;
    }
    uint32_t part = (uint32_t)value - (uint32_t)range.min;
    uint32_t whole = (uint32_t)range.max - (uint32_t)range.min;
    while (whole > UINT16_MAX) {
        part >>= 1;
        whole >>= 1;
    }
    return (int)((part * (uint32_t)span + whole / 2) / whole);
}
