/*
 * The path for microcontrollers, in 32-bit words. One block at a time needs no alignment and little
 * flash or stack. Builds for speed take four at a time wherever all the rows can be read as words.
 */
#include "../internal/pack_paths.h"

/* Swaps the bits of `*lower` under `mask` with those `shift` places higher in `*upper`. */
GFX_PACK_INLINE void exchange(uint32_t *upper, uint32_t *lower, unsigned shift, uint32_t mask)
{
    const uint32_t difference = ((*upper >> shift) ^ *lower) & mask;
    *lower ^= difference;
    *upper ^= difference << shift;
}

/* Finishes a word that holds every other row of a block, and stores every other column. */
GFX_PACK_INLINE void store_half(uint32_t half, uint8_t *out)
{
    exchange(&half, &half, 6, 0x00CC00CC);
    exchange(&half, &half, 12, 0x0000F0F0);
    out[6] = (uint8_t)half;
    out[4] = (uint8_t)(half >> 8);
    out[2] = (uint8_t)(half >> 16);
    out[0] = (uint8_t)(half >> 24);
}

GFX_PACK_INLINE const uint8_t *two_rows_down(const uint8_t *row, ptrdiff_t stride)
{
    row += 2 * stride;
#ifdef __GNUC__
    /* Without this the compiler keeps an offset for each row, and runs out of registers. */
    __asm__("" : "+r"(row));
#endif
    return row;
}

GFX_PACK_INLINE void transpose_blocks(const uint8_t *top_row, ptrdiff_t stride, uint8_t rows,
                                      size_t bytes, uint8_t *out)
{
    for (const uint8_t *const end = top_row + bytes; top_row != end; top_row++, out += 8) {
        /* Rows 0, 2, 4 and 6 from the low byte up, and rows 1, 3, 5 and 7. */
        uint32_t even;
        uint32_t odd;
        if (rows == GFX_PAGE_ROWS) {
            const uint8_t *row = top_row;
            even = row[0];
            odd = row[stride];
            row = two_rows_down(row, stride);
            even |= (uint32_t)row[0] << 8;
            odd |= (uint32_t)row[stride] << 8;
            row = two_rows_down(row, stride);
            even |= (uint32_t)row[0] << 16;
            odd |= (uint32_t)row[stride] << 16;
            row = two_rows_down(row, stride);
            even |= (uint32_t)row[0] << 24;
            odd |= (uint32_t)row[stride] << 24;
        } else {
            const uint8_t *row = top_row + (rows - 1) * stride;
            even = *row;
            odd = 0;
            for (unsigned left = rows; --left;) {
                const uint32_t below = odd;
                row -= stride;
                odd = even;
                even = below << 8 | *row;
            }
        }
        exchange(&even, &odd, 1, 0x55555555);
        store_half(even, out + 1);
        store_half(odd, out);
    }
}

#if defined(__GNUC__) && !defined(__OPTIMIZE_SIZE__) && SIZE_MAX >= UINT32_MAX

/* Each loop needs every register, and spills when it is merged into its caller. */
#define LOOP __attribute__((noinline)) static

typedef uint32_t __attribute__((may_alias)) word_t;

LOOP void transpose_short_page(const uint8_t *top_row, ptrdiff_t stride, uint8_t rows, size_t bytes,
                               uint8_t *out)
{
    transpose_blocks(top_row, stride, rows % GFX_PAGE_ROWS, bytes, out);
}

LOOP void transpose_bytes(const uint8_t *top_row, ptrdiff_t stride, size_t bytes, uint8_t *out)
{
    transpose_blocks(top_row, stride, GFX_PAGE_ROWS, bytes, out);
}

/* Each byte of `column` belongs to another block. */
GFX_PACK_INLINE void store_column(uint32_t column, uint8_t *out)
{
    GFX_UNROLL
    for (unsigned block = 0; block < sizeof column; block++) {
        const unsigned lane = __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__ ? 3 - block : block;
        out[8 * block] = (uint8_t)(column >> 8 * lane);
    }
}

/* `top_row`, `stride` and `bytes` are all multiples of a word. */
LOOP void transpose_words(const uint8_t *top_row, ptrdiff_t stride, size_t bytes, uint8_t *out)
{
    const uint8_t *const end = top_row + bytes;
    for (; top_row != end; top_row += sizeof(word_t), out += 8 * sizeof(word_t)) {
        uint32_t tile[GFX_PAGE_ROWS];
        const uint8_t *row = top_row;
        GFX_UNROLL
        for (int r = 0; r < GFX_PAGE_ROWS; r += 2) {
            row = r ? two_rows_down(row, stride) : row;
            tile[r] = *(const word_t *)(const void *)row;
            tile[r + 1] = *(const word_t *)(const void *)(row + stride);
            exchange(&tile[r], &tile[r + 1], 1, 0x55555555);
            if (r & 2) {
                exchange(&tile[r - 2], &tile[r], 2, 0x33333333);
                exchange(&tile[r - 1], &tile[r + 1], 2, 0x33333333);
            }
        }
        GFX_UNROLL
        for (int r = 0; r < 4; r++) {
            exchange(&tile[r], &tile[r + 4], 4, 0x0F0F0F0F);
            store_column(tile[r], out + 7 - r);
            store_column(tile[r + 4], out + 3 - r);
        }
    }
}

void gfx_transpose_portable(const uint8_t *top_row, ptrdiff_t stride, uint8_t rows, size_t bytes,
                            uint8_t *out)
{
    const size_t head = (0 - (uintptr_t)top_row) % sizeof(word_t);
    if (rows < GFX_PAGE_ROWS) {
        transpose_short_page(top_row, stride, rows, bytes, out);
    } else if (bytes < head + sizeof(word_t) || (size_t)stride % sizeof(word_t)) {
        transpose_bytes(top_row, stride, bytes, out);
    } else {
        const size_t done = bytes - (bytes - head) % sizeof(word_t);
        if (head) {
            transpose_bytes(top_row, stride, head, out);
        }
        transpose_words(top_row + head, stride, done - head, out + 8 * head);
        if (done < bytes) {
            transpose_bytes(top_row + done, stride, bytes - done, out + 8 * done);
        }
    }
}

#else

void gfx_transpose_portable(const uint8_t *top_row, ptrdiff_t stride, uint8_t rows, size_t bytes,
                            uint8_t *out)
{
    transpose_blocks(top_row, stride, rows, bytes, out);
}

#endif
