/*
 * The packer's one kernel: eight canvas rows become page bytes.
 *
 * Bit r of out[8 * i + b] is bit 7 - b of byte i of row r. At 1 bpp that is a byte for each column
 * with the top row in D0. At 4 bpp it is four bytes for each column, most significant plane first.
 */
#ifndef GFX_TRANSPOSE_H
#define GFX_TRANSPOSE_H

#include <stddef.h>
#include <stdint.h>

/*
 * Reads `bytes` bytes from each of `rows` rows (1 to 8; the rest count as zero) and writes
 * 8 * `bytes`. `stride` may be negative, which turns the page upside down. Nothing is aligned.
 */
void gfx_transpose(const uint8_t *top_row, ptrdiff_t stride, uint8_t rows, size_t bytes,
                   uint8_t *out);

#endif
