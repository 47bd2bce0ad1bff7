/* Packing for chips whose bytes are eight lines tall. */
#include "../canvas/raster.h"
#include "../internal/transpose.h"
#include "page_span.h"

static void pack_upright(const gfx_display_t *display, const gfx_placement_t *placement,
                         uint8_t *out)
{
    const gfx_canvas_t *const canvas = &display->canvas;
    const gfx_page_span_t span = gfx_page_span(display, placement);
    const size_t first_bit = (size_t)display->from * canvas->depth;
    const size_t count = (size_t)display->run.columns * canvas->depth;
    const size_t early = first_bit & 7;
    const bool flipped = placement->packer_mirror & GFX_MIRROR_Y;
    const ptrdiff_t stride = (ptrdiff_t)canvas->stride;
    const uint8_t *const row =
        gfx_raster_row(canvas, (int32_t)(flipped ? span.first + span.count - 1 : span.first));
    gfx_transpose(row + (first_bit >> 3), flipped ? -stride : stride, (uint8_t)span.count,
                  (early + count + 7) >> 3, out - early);
    if (span.skip) {
        for (size_t i = 0; i < count; i++) {
            out[i] = (uint8_t)(out[i] << span.skip);
        }
    }
}

/* Leaves a byte for each column and bit of the canvas's depth. */
static void pack_page(const gfx_display_t *display, const gfx_placement_t *placement, uint8_t *out)
{
    if (display->orientation & GFX_TURNED) {
        display->pack_turned(display, placement, out);
    } else {
        pack_upright(display, placement, out);
    }
    if (placement->packer_mirror & GFX_MIRROR_X) {
        const size_t plane_mask = display->canvas.depth - 1U;
        const size_t count = (size_t)display->run.columns * display->canvas.depth;
        for (size_t left = 0; left < count; left++) {
            /* The same plane of the opposite column. */
            const size_t right = (count - 1 - left) ^ plane_mask;
            if (left < right) {
                const uint8_t byte = out[left];
                out[left] = out[right];
                out[right] = byte;
            }
        }
    }
}

static void pack_gray_page(const gfx_display_t *display, const gfx_placement_t *placement,
                           uint8_t *out)
{
    pack_page(display, placement, out);
    if (display->canvas.depth == 1) {
        for (size_t column = display->run.columns; column--;) {
            uint8_t *const planes = out + 4 * column;
            planes[0] = planes[1] = planes[2] = planes[3] = out[column];
        }
    }
}

const gfx_layout_t gfx_layout_pages = {.depth = 1, .page_shift = 3, .pack = pack_page};

const gfx_layout_t gfx_layout_gray_pages = {
    .depth = 4, .page_shift = 3, .unit_shift = 2, .pack = pack_gray_page};
