/* Packing for chips whose bytes are eight or four lines tall. */
#include "../internal/chip_parts.h"
#include "../internal/transpose.h"
#include "layout.h"

static void pack_upright(const gfx_piece_t *piece, size_t count, uint8_t *out)
{
    const gfx_canvas_t *const canvas = piece->canvas;
    const size_t first_bit = piece->left * canvas->depth;
    const size_t early = first_bit & 7;
    ptrdiff_t stride = (ptrdiff_t)canvas->stride;
    const uint8_t *row = canvas->bits + piece->top * canvas->stride + (first_bit >> 3);
    if (piece->mirror & GFX_MIRROR_Y) {
        row += (ptrdiff_t)(piece->lines - 1) * stride;
        stride = -stride;
    }
    gfx_transpose(row, stride, (uint8_t)piece->lines, (early + count + 7) >> 3, out - early);
    if (piece->margin) {
        for (size_t i = 0; i < count; i++) {
            out[i] = (uint8_t)(out[i] << piece->margin);
        }
    }
}

/* Leaves a byte for each column and bit of the canvas's depth. */
static void pack_page(const gfx_piece_t *piece, uint8_t *out)
{
    const size_t count = piece->width * piece->canvas->depth;
    if (piece->turned) {
        piece->turned->pack_page(piece, out);
    } else {
        pack_upright(piece, count, out);
    }
    if (piece->mirror & GFX_MIRROR_X) {
        const size_t plane_mask = piece->canvas->depth - 1U;
        for (size_t left = 0; 2 * left < count; left++) {
            /* The same plane of the opposite column. */
            const size_t right = (count - 1 - left) ^ plane_mask;
            const uint8_t byte = out[left];
            out[left] = out[right];
            out[right] = byte;
        }
    }
}

static void pack_gray_page(const gfx_piece_t *piece, uint8_t *out)
{
    pack_page(piece, out);
    if (piece->canvas->depth == 1) {
        for (size_t column = piece->width; column--;) {
            uint8_t *const planes = out + 4 * column;
            planes[0] = planes[1] = planes[2] = planes[3] = out[column];
        }
    }
}

/* Moves the low four bits to every other place. */
static unsigned spread(unsigned bits)
{
    bits = (bits | bits << 2) & 0x33;
    return (bits | bits << 1) & 0x55;
}

/* Keeps each level's two high bits. */
static void pack_four_gray_page(const gfx_piece_t *piece, uint8_t *out)
{
    const size_t depth = piece->canvas->depth;
    pack_page(piece, out);
    for (size_t column = 0; column < piece->width; column++) {
        const uint8_t *const planes = out + depth * column;
        out[column] = (uint8_t)(spread(planes[0]) << 1 | spread(planes[depth > 1]));
    }
}

const gfx_layout_t gfx_layout_four_gray_pages = {
    .depth = 4, .page_shift = 2, .pack = pack_four_gray_page};

const gfx_layout_t gfx_layout_pages = {.depth = 1, .page_shift = 3, .pack = pack_page};

const gfx_layout_t gfx_layout_gray_pages = {
    .depth = 4, .page_shift = 3, .unit_shift = 2, .pack = pack_gray_page};
