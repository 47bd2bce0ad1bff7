/* Copies that may overlap their source. */
#include "bits.h"

enum {
    BUFFER_BYTES = GFX_WIDE_WORDS ? 1024 : 128,
};

/* Copies pieces through a buffer, going along each row from its end if `backwards`. */
GFX_NOINLINE static void copy_through_buffer(const gfx_bit_block_t *block, bool backwards)
{
    uint8_t buffer[BUFFER_BYTES] = {0};
    const uint32_t piece = 8 * (BUFFER_BYTES - 1);
    const uint32_t row_bytes = (block->to_bit + block->length + 7) >> 3;
    const size_t stride = block->length > piece ? BUFFER_BYTES : (size_t)row_bytes;
    const size_t batch = BUFFER_BYTES / stride;
    for (size_t row = 0; row < block->rows; row += batch) {
        const size_t rows = batch < block->rows - row ? batch : block->rows - row;
        const ptrdiff_t at = (ptrdiff_t)row * block->to_stride;
        for (uint32_t done = 0; done < block->length; done += piece) {
            const uint32_t length = piece < block->length - done ? piece : block->length - done;
            const uint32_t start = backwards ? block->length - done - length : done;
            const uint32_t to_bit = block->to_bit + start;
            const uint32_t from_bit = block->from_bit + start;
            gfx_bit_block_t half = {buffer,
                                    block->from + at + (from_bit >> 3),
                                    (ptrdiff_t)stride,
                                    block->from_stride,
                                    to_bit & 7,
                                    from_bit & 7,
                                    length,
                                    rows};
            gfx_bits_copy(&half);
            half.to = block->to + at + (to_bit >> 3);
            half.to_stride = block->to_stride;
            half.from = buffer;
            half.from_stride = (ptrdiff_t)stride;
            half.from_bit = half.to_bit;
            gfx_bits_copy(&half);
        }
    }
}

void gfx_bits_move(gfx_bit_block_t *block)
{
    if (!gfx_bits_may_overlap(block)) {
        gfx_bits_copy(block);
        return;
    }
    const ptrdiff_t stride = block->to_stride;
    const bool backwards = gfx_bits_move_later(block);
    if (backwards) {
        const ptrdiff_t last_row = (ptrdiff_t)(block->rows - 1) * stride;
        block->to += last_row;
        block->from += last_row;
        block->to_stride = block->from_stride = -stride;
    }
    if (gfx_bits_go_by_memmove(block)) {
        gfx_bits_copy(block);
    } else {
        copy_through_buffer(block, backwards);
    }
}
