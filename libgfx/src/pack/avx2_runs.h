/*
 * Loading and storing thirty-two blocks at a time, for the paths with AVX2's registers. The
 * including file defines vector_t, VECTOR_FUNCTION, transpose_tile() and page_bytes().
 */
#ifndef GFX_AVX2_RUNS_H
#define GFX_AVX2_RUNS_H

/* Takes sixteen bytes of each row from its start, and sixteen from `second` bytes further on. */
VECTOR_FUNCTION void transpose_halves(const uint8_t *top_row, ptrdiff_t stride, uint8_t rows,
                                      size_t second, uint8_t *out)
{
    vector_t tile[GFX_PAGE_ROWS];
    GFX_UNROLL
    for (int r = 0; r < GFX_PAGE_ROWS; r++) {
        if (r >= rows) {
            tile[r] = _mm256_setzero_si256();
        } else if (second == GFX_VECTOR_BYTES) {
            tile[r] = _mm256_loadu_si256((const void *)(top_row + r * stride));
        } else {
            tile[r] = _mm256_loadu2_m128i((const void *)(top_row + r * stride + second),
                                          (const void *)(top_row + r * stride));
        }
    }
    transpose_tile(tile);
    GFX_UNROLL
    for (size_t i = 0; i < GFX_PAGE_ROWS; i += 2, out += sizeof(vector_t)) {
        const vector_t a = page_bytes(tile, i);
        const vector_t b = page_bytes(tile, i + 1);
        _mm256_storeu_si256((void *)out, _mm256_permute2x128_si256(a, b, 0x20));
        _mm256_storeu_si256((void *)(out + 8 * second), _mm256_permute2x128_si256(a, b, 0x31));
    }
}

VECTOR_FUNCTION void transpose_long_run(const uint8_t *top_row, ptrdiff_t stride, uint8_t rows,
                                        size_t bytes, uint8_t *out)
{
    for (size_t done = 0; done < bytes; done += sizeof(vector_t)) {
        const size_t at = gfx_vector_start(done, sizeof(vector_t), bytes);
        transpose_halves(top_row + at, stride, rows, GFX_VECTOR_BYTES, out + 8 * at);
    }
}

VECTOR_FUNCTION void transpose_run(const uint8_t *top_row, ptrdiff_t stride, uint8_t rows,
                                   size_t bytes, uint8_t *out)
{
    if (bytes <= GFX_VECTOR_BYTES) {
        gfx_transpose_sse2(top_row, stride, rows, bytes, out);
    } else if (bytes < sizeof(vector_t)) {
        transpose_halves(top_row, stride, rows, bytes - GFX_VECTOR_BYTES, out);
    } else if (rows == GFX_PAGE_ROWS) {
        /* A copy of the loop that need not count rows. */
        transpose_long_run(top_row, stride, GFX_PAGE_ROWS, bytes, out);
    } else {
        transpose_long_run(top_row, stride, rows, bytes, out);
    }
}

#endif
