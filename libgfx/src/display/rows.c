/* Packing for chips that take two gray dots a byte, row by row: the canvas's own layout. */
#include <string.h>

#include "../internal/chip_parts.h"
#include "layout.h"

/* Two 1-bit dots, in the low bits, as two gray ones. */
static inline uint8_t widen_pair(unsigned dots)
{
    return (uint8_t)(((dots & 3) * 9 & 0x11) * 15);
}

static void pack_upright_line(const gfx_piece_t *piece, size_t line, uint8_t *out,
                              const uint8_t *end)
{
    const gfx_canvas_t *const canvas = piece->canvas;
    const uint8_t *const row = canvas->bits + line * canvas->stride;
    if (canvas->depth == 4) {
        memcpy(out, row + piece->left / 2, (size_t)(end - out));
        return;
    }
    const uint8_t *from = row + (piece->left >> 3);
    for (unsigned early = piece->left & 7; out < end; out += 4, from++) {
        /* Past a row's end there is still the display's memory. */
        const unsigned dots = (unsigned)from[0] << early | (unsigned)from[1] >> (8 - early);
        out[0] = widen_pair(dots >> 6);
        out[1] = widen_pair(dots >> 4);
        out[2] = widen_pair(dots >> 2);
        out[3] = widen_pair(dots);
    }
}

static void pack_turned_line(const gfx_piece_t *piece, size_t line, uint8_t *out,
                             const uint8_t *end)
{
    const size_t stride = piece->canvas->stride;
    const unsigned depth = piece->canvas->depth;
    const unsigned shift = 8 - depth - (unsigned)(line * depth & 7);
    const unsigned mask = ((1U << depth) - 1) << shift;
    const unsigned scale = depth == 1 ? GFX_BLACK : 1;
    const uint8_t *from = piece->canvas->bits + piece->left * stride + (line * depth >> 3);
    for (; out < end; from += 2 * stride) {
        *out++ = (uint8_t)((((from[0] & mask) << 4 | (from[stride] & mask)) >> shift) * scale);
    }
}

static void reverse_dots(uint8_t *left, uint8_t *end)
{
    while (left < end) {
        const uint8_t first = *left;
        const uint8_t last = *--end;
        *left++ = (uint8_t)(last << 4 | last >> 4);
        *end = (uint8_t)(first << 4 | first >> 4);
    }
}

static void pack_rows(const gfx_piece_t *piece, uint8_t *out)
{
    for (size_t i = 0; i < piece->lines; i++) {
        const size_t line = piece->top + (piece->mirror & GFX_MIRROR_Y ? piece->lines - 1 - i : i);
        uint8_t *const end = out + piece->width / 2;
        (piece->turned ? pack_turned_line : pack_upright_line)(piece, line, out, end);
        if (piece->mirror & GFX_MIRROR_X) {
            reverse_dots(out, end);
        }
        out = end;
    }
}

const gfx_layout_t gfx_layout_gray_rows = {
    .depth = 4, .column_shift = 1, .has_windows = true, .pack = pack_rows};

const gfx_layout_t gfx_layout_gray_words = {
    .depth = 4, .column_shift = 2, .unit_shift = 1, .has_windows = true, .pack = pack_rows};
