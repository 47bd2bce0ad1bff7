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
    const uint32_t row_bytes = ((block->to_bit & 7) + block->length + 7) >> 3;
    const size_t stride = block->length > piece ? BUFFER_BYTES : (size_t)row_bytes;
    const size_t batch = BUFFER_BYTES / stride;
    for (size_t row = 0; row < block->rows; row += batch) {
        const size_t rows = batch < block->rows - row ? batch : block->rows - row;
        const ptrdiff_t at = (ptrdiff_t)row * block->to_stride;
        for (uint32_t done = 0; done < block->length; done += piece) {
            const uint32_t length = piece < block->length - done ? piece : block->length - done;
            const uint32_t start = backwards ? block->length - done - length : done;
            const uint32_t to_bit = block->to_bit + start;
            gfx_bits_copy(&(gfx_bit_block_t){buffer, block->from + at, (ptrdiff_t)stride,
                                             block->from_stride, to_bit & 7,
                                             block->from_bit + start, length, rows});
            gfx_bits_copy(&(gfx_bit_block_t){block->to + at, buffer, block->to_stride,
                                             (ptrdiff_t)stride, to_bit, to_bit & 7, length, rows});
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
