/* Plain copies for 8-bit processors, where flash is short and words save no time. */
#include "../draw/ink.h"
#include "copy.h"

static uint8_t load(const uint8_t *from, bool xbm, bool in_flash)
{
    const uint8_t byte = in_flash ? gfx_flash_byte(from) : *from;
    return xbm ? gfx_mirror_byte(byte) : byte;
}

/* As in bits.c, a byte outside the source's string is replaced by another and masked off. */
void gfx_bits_copy_bytewise(const gfx_bit_block_t *block, bool xbm, bool in_flash)
{
    const uint8_t to_bit = block->to_bit;
    const uint8_t from_bit = block->from_bit;
    const uint8_t odd_bits = (block->length - 1) & 7;
    const size_t bytes = (size_t)((block->length - 1) >> 3);
    const size_t last = bytes + (to_bit + odd_bits > 7);
    const size_t final = bytes + (from_bit + odd_bits > 7);
    const uint8_t head = (uint8_t)(0xFFU >> to_bit);
    const uint8_t tail = (uint8_t)(0xFF80U >> ((to_bit + odd_bits) & 7));
    const unsigned factor = 0x100U >> ((to_bit - from_bit) & 7);
    const bool backwards = gfx_bits_move_later(block);
    const size_t ahead = (size_t)(from_bit > to_bit) - backwards;
    for (size_t done = 0; done < block->rows; done++) {
        const ptrdiff_t row = (ptrdiff_t)(backwards ? block->rows - 1 - done : done);
        uint8_t *const to = block->to + row * block->to_stride;
        const uint8_t *const from = block->from + row * block->from_stride;
        unsigned held = load(backwards ? from + final : from, xbm, in_flash) * factor;
        for (size_t at = backwards ? last : 0; at <= last; at = backwards ? at - 1 : at + 1) {
            const unsigned bits =
                load(at + ahead <= final ? from + (at + ahead) : from, xbm, in_flash) * factor;
            const uint8_t mask = (uint8_t)((at == 0 ? head : 0xFF) & (at == last ? tail : 0xFF));
            gfx_put_bits(to + at, backwards ? bits | held >> 8 : held | bits >> 8, mask);
            held = bits;
        }
    }
}

void gfx_blit_other_depth(const gfx_canvas_t *canvas, const gfx_box_t *box,
                          const gfx_source_t *source)
{
    const uint8_t *row = source->bits;
    for (int y = (int)box->top; y < (int)box->bottom; y++, row += source->stride) {
        uint8_t *const to = gfx_raster_row(canvas, y);
        const uint8_t *from = row;
        uint8_t bit = source->bit;
        for (unsigned x = (unsigned)box->left; x < (unsigned)box->right; x++) {
            const uint8_t pixels = (uint8_t)(gfx_source_byte(source, from) << bit);
            if (source->depth == 1) {
                gfx_put_bits(to + (x >> 1), pixels >= 0x80 ? 0xFF : 0, (x & 1) ? 0x0F : 0xF0);
            } else {
                gfx_put_bits(to + (x >> 3),
                             pixels >= 0xF0 ? 0xFF : gfx_level_pattern(canvas, pixels >> 4, y),
                             0x80U >> (x & 7));
            }
            bit = (bit + source->depth) & 7;
            from += bit == 0;
        }
    }
}
