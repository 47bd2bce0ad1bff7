/* Packing for chips that take a line at a time, 16 pixels a word: the canvas's own layout. */
#include <string.h>

#include "../internal/chip_parts.h"
#include "layout.h"

static void pack_line(const gfx_piece_t *piece, uint8_t *out)
{
    const gfx_canvas_t *const canvas = piece->canvas;
    const bool is_mirrored = piece->mirror & GFX_MIRROR_X;
    const size_t left = piece->left / 16 * 16;
    const size_t width = (piece->left + piece->width + 15) / 16 * 16 - left;
    if (!piece->turned && !is_mirrored) {
        memcpy(out, canvas->bits + piece->top * canvas->stride + left / 8, width / 8);
        return;
    }
    /* Such chips take far longer over a byte than this does. */
    for (size_t i = 0; i < width; i++) {
        const size_t along = left + (is_mirrored ? width - 1 - i : i);
        const size_t x = piece->turned ? piece->top : along;
        const size_t y = piece->turned ? along : piece->top;
        const unsigned pixel =
            (unsigned)canvas->bits[y * canvas->stride + x / 8] >> (7 - x % 8) & 1;
        out[i / 8] = (uint8_t)((unsigned)out[i / 8] << 1 | pixel);
    }
}

const gfx_layout_t gfx_layout_word_rows = {
    .depth = 1, .column_shift = 4, .unit_shift = 1, .pack = pack_line};
