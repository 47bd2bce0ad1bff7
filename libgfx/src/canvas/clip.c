#include "raster.h"

/* The clip is never negative, and small cores load unsigned numbers more quickly. */
bool gfx_raster_clip(const gfx_canvas_t *canvas, gfx_box_t *box)
{
    int32_t start = box->top;
    int32_t end = box->bottom;
    if (start < (uint16_t)canvas->clip_top) {
        start = box->top = (uint16_t)canvas->clip_top;
    }
    if (end > (uint16_t)canvas->clip_bottom) {
        end = box->bottom = (uint16_t)canvas->clip_bottom;
    }
    if (start >= end) {
        return false;
    }
    start = box->left;
    end = box->right;
    if (start < (uint16_t)canvas->clip_left) {
        start = box->left = (uint16_t)canvas->clip_left;
    }
    if (end > (uint16_t)canvas->clip_right) {
        end = box->right = (uint16_t)canvas->clip_right;
    }
    return start < end;
}
