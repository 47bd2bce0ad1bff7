#include "raster.h"

void gfx_raster_mark_span(const gfx_canvas_t *canvas, int y, int left, int right)
{
    if (canvas->dirty) {
        gfx_set_bits(gfx_raster_cells(canvas, (unsigned)y), (unsigned)left >> GFX_CELL_SHIFT,
                     (unsigned)(right - 1) >> GFX_CELL_SHIFT);
    }
}

void gfx_raster_mark(const gfx_canvas_t *canvas, const gfx_box_t *box)
{
    if (!canvas->dirty) {
        return;
    }
    const size_t stride = gfx_raster_dirty_stride(canvas);
    const unsigned top = (unsigned)box->top >> GFX_CELL_SHIFT;
    const size_t below = ((((unsigned)box->bottom - 1) >> GFX_CELL_SHIFT) - top) * stride;
    const unsigned first = (unsigned)box->left >> GFX_CELL_SHIFT;
    const unsigned last = ((unsigned)box->right - 1) >> GFX_CELL_SHIFT;
    uint8_t *column = canvas->dirty + top * stride + (first >> 3);
    unsigned mask = 0xFFU >> (first & 7);
    for (unsigned more = (last >> 3) - (first >> 3);; more--, column++, mask = 0xFF) {
        if (more == 0) {
            mask &= 0xFF80U >> (last & 7);
        }
        for (size_t at = below;; at -= stride) {
            column[at] |= (uint8_t)mask;
            if (at == 0) {
                break;
            }
        }
        if (more == 0) {
            break;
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
