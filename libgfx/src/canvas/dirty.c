#include "raster.h"

void gfx_raster_mark_span(const gfx_canvas_t *canvas, int y, int left, int right)
{
    if (canvas->dirty) {
        gfx_set_bits(gfx_raster_cells(canvas, (unsigned)y), (unsigned)left >> GFX_CELL_SHIFT,
                     (unsigned)(right - 1) >> GFX_CELL_SHIFT);
    }
}

void gfx_raster_mark_area(const gfx_canvas_t *canvas, unsigned left, unsigned top, unsigned right,
                          unsigned bottom)
{
    if (!canvas->dirty) {
        return;
    }
    if (GFX_BYTEWISE) {
        for (; top < bottom; top = (top | (GFX_CELL_SIZE - 1)) + 1) {
            for (unsigned x = left; x < right; x = (x | (GFX_CELL_SIZE - 1)) + 1) {
                gfx_raster_mark_pixel(canvas, x, top);
            }
        }
        return;
    }
    const size_t stride = gfx_raster_dirty_stride(canvas);
    const size_t above = (top >> GFX_CELL_SHIFT) * stride;
    uint8_t *const row = canvas->dirty + above;
    const size_t below = ((bottom - 1) >> GFX_CELL_SHIFT) * stride - above;
    const unsigned first = left >> GFX_CELL_SHIFT;
    const unsigned last = (right - 1) >> GFX_CELL_SHIFT;
    uint8_t *column = row + (last >> 3);
    for (unsigned mask = 0xFF80U >> (last & 7);; column--, mask = 0xFF) {
        const bool is_first = column == row + (first >> 3);
        if (is_first) {
            mask &= 0xFFU >> (first & 7);
        }
        for (size_t at = below;; at -= stride) {
            column[at] |= (uint8_t)mask;
            if (at == 0) {
                break;
            }
        }
        if (is_first) {
            return;
        }
    }
}

void gfx_canvas_invalidate(gfx_canvas_t *canvas, const gfx_rect_t *area)
{
    canvas->invalidated = true; /* A strip drawn before now is out of date. */
    gfx_box_t box = {0, 0, canvas->width, canvas->height};
    if (area) {
        const int32_t right = (int32_t)area->x + area->width;
        const int32_t bottom = (int32_t)area->y + area->height;
        box.left = area->x > 0 ? area->x : 0;
        box.top = area->y > 0 ? area->y : 0;
        box.right = right < box.right ? right : box.right;
        box.bottom = bottom < box.bottom ? bottom : box.bottom;
    }
    if (box.left < box.right && box.top < box.bottom) {
        gfx_raster_mark(canvas, &box);
    }
}
