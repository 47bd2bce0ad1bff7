#include <string.h>

#include "raster.h"

gfx_status_t gfx_canvas_init(gfx_canvas_t *canvas, gfx_coord_t width, gfx_coord_t height,
                             uint8_t depth, uint16_t stride, void *memory, size_t size)
{
    if (!canvas || !memory || width <= 0 || height <= 0 || (depth != 1 && depth != 4)) {
        return GFX_ERROR_ARGUMENT;
    }
    const uint16_t tight = (uint16_t)(((uint32_t)width * depth + 7) / 8);
    if (stride == 0) {
        stride = tight;
    }
    if (stride < tight) {
        return GFX_ERROR_ARGUMENT;
    }
    if (size < (uint32_t)stride * (uint32_t)height) {
        return GFX_ERROR_MEMORY;
    }
    *canvas = (gfx_canvas_t){
        .bits = memory,
        .clip_right = width,
        .clip_bottom = height,
        .stride = stride,
        .depth = depth,
        .width = width,
        .height = height,
        .held = {0, 0, width, height},
    };
    return GFX_OK;
}

void gfx_set_bytes(void *bytes, uint8_t value, size_t count)
{
    if (GFX_BYTEWISE) {
        memset(bytes, value, count);
        return;
    }
    /* Without `volatile`, compilers turn this back into a call of memset(). */
    volatile uint8_t *const to = bytes;
    while (count-- != 0) {
        to[count] = value;
    }
}

gfx_coord_t gfx_canvas_width(const gfx_canvas_t *canvas)
{
    return canvas->width;
}

gfx_coord_t gfx_canvas_height(const gfx_canvas_t *canvas)
{
    return canvas->height;
}

uint8_t gfx_canvas_depth(const gfx_canvas_t *canvas)
{
    return canvas->depth;
}

gfx_bitmap_t gfx_canvas_bitmap(const gfx_canvas_t *canvas)
{
    return (gfx_bitmap_t){canvas->bits, canvas->held.width, canvas->held.height, canvas->stride,
                          canvas->depth};
}

void gfx_canvas_set_origin(gfx_canvas_t *canvas, gfx_coord_t x, gfx_coord_t y)
{
    canvas->origin_x = (int32_t)x - canvas->held.x;
    canvas->origin_y = (int32_t)y - canvas->held.y;
}

gfx_point_t gfx_canvas_origin(const gfx_canvas_t *canvas)
{
    return (gfx_point_t){(gfx_coord_t)(canvas->origin_x + canvas->held.x),
                         (gfx_coord_t)(canvas->origin_y + canvas->held.y)};
}

static void narrow_clip(gfx_canvas_t *canvas, gfx_box_t box)
{
    if (!gfx_raster_clip(canvas, &box)) {
        box = (gfx_box_t){0, 0, 0, 0};
    }
    canvas->clip_left = (gfx_coord_t)box.left;
    canvas->clip_top = (gfx_coord_t)box.top;
    canvas->clip_right = (gfx_coord_t)box.right;
    canvas->clip_bottom = (gfx_coord_t)box.bottom;
}

void gfx_canvas_set_clip(gfx_canvas_t *canvas, const gfx_rect_t *area)
{
    canvas->clip_left = 0;
    canvas->clip_top = 0;
    canvas->clip_right = canvas->held.width;
    canvas->clip_bottom = canvas->held.height;
    if (area) {
        const int32_t left = (int32_t)area->x - canvas->held.x;
        const int32_t top = (int32_t)area->y - canvas->held.y;
        narrow_clip(canvas, (gfx_box_t){left, top, left + area->width, top + area->height});
    }
}

gfx_rect_t gfx_canvas_clip(const gfx_canvas_t *canvas)
{
    return (gfx_rect_t){(gfx_coord_t)(canvas->clip_left + canvas->held.x),
                        (gfx_coord_t)(canvas->clip_top + canvas->held.y),
                        (gfx_coord_t)(canvas->clip_right - canvas->clip_left),
                        (gfx_coord_t)(canvas->clip_bottom - canvas->clip_top)};
}

gfx_rect_t gfx_canvas_narrow_clip(gfx_canvas_t *canvas, const gfx_rect_t *area)
{
    const gfx_rect_t before = gfx_canvas_clip(canvas);
    narrow_clip(canvas, gfx_raster_box(canvas, area->x, area->y, area->width, area->height));
    return before;
}

gfx_ink_t gfx_canvas_pixel(const gfx_canvas_t *canvas, gfx_coord_t x, gfx_coord_t y)
{
    const int32_t column = canvas->origin_x + x;
    const int32_t row = canvas->origin_y + y;
    if (column < 0 || row < 0 || column >= canvas->held.width || row >= canvas->held.height) {
        return GFX_WHITE;
    }
    return gfx_raster_level(gfx_raster_row(canvas, row), canvas->depth, (size_t)column);
}
