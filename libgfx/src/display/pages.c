/* Packing for chips whose bytes are eight or four lines tall. */
#include "../internal/chip_parts.h"
#include "../internal/transpose.h"
#include "layout.h"

GFX_APART static void pack_upright(const gfx_piece_t *piece, uint8_t *out)
{
    const gfx_canvas_t *const canvas = piece->canvas;
    const size_t first_bit = piece->left * canvas->depth;
    const size_t early = first_bit & 7;
    ptrdiff_t stride = (ptrdiff_t)canvas->stride;
    size_t top = piece->top;
    if (piece->mirror & GFX_MIRROR_Y) {
        top += piece->lines - 1U;
        stride = -stride;
    }
    gfx_transpose(canvas->bits + top * canvas->stride + (first_bit >> 3), stride,
                  (uint8_t)piece->lines, (early + piece->width * canvas->depth + 7) >> 3,
                  out - early);
}

/* Leaves a byte for each column and bit of the canvas's depth. */
static void pack_page(const gfx_piece_t *piece, uint8_t *out)
{
    if (piece->turned) {
        piece->turned->pack_page(piece, out);
    } else {
        pack_upright(piece, out);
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
    } else if (piece->mirror & GFX_MIRROR_X) {
        /* Reversing the page will put each column's planes back in order. */
        for (uint8_t *planes = out; planes != out + 4 * piece->width; planes += 4) {
            const uint8_t highest = planes[0];
            const uint8_t second = planes[1];
            planes[0] = planes[3];
            planes[1] = planes[2];
            planes[2] = second;
            planes[3] = highest;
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
