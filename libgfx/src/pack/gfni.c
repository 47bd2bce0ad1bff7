/* Thirty-two blocks at a time, with an instruction that transposes whole blocks. */
#include "../internal/pack_paths.h"

#ifdef GFX_PACK_GFNI
#include <immintrin.h>

#define GFNI __attribute__((target("avx2,gfni")))

typedef __m256i vector_t;
#define VECTOR_FUNCTION GFNI GFX_PACK_INLINE

/* Brings each block's eight bytes together, bottom row first, as the affine instruction wants. */
VECTOR_FUNCTION void transpose_tile(vector_t *tile)
{
    vector_t pairs[GFX_PAGE_ROWS];
    vector_t fours[GFX_PAGE_ROWS];
    GFX_UNROLL
    for (int r = 0; r < GFX_PAGE_ROWS; r += 2) {
        pairs[r / 2] = _mm256_unpacklo_epi8(tile[r + 1], tile[r]);
        pairs[r / 2 + 4] = _mm256_unpackhi_epi8(tile[r + 1], tile[r]);
    }
    GFX_UNROLL
    for (int r = 0; r < GFX_PAGE_ROWS; r += 2) {
        fours[r] = _mm256_unpacklo_epi16(pairs[r + 1], pairs[r]);
        fours[r + 1] = _mm256_unpackhi_epi16(pairs[r + 1], pairs[r]);
    }
    GFX_UNROLL
    for (int r = 0; r < GFX_PAGE_ROWS; r += 2) {
        const vector_t *const upper = &fours[(r & 4) + (r & 2) / 2];
        tile[r] = _mm256_unpacklo_epi32(upper[2], upper[0]);
        tile[r + 1] = _mm256_unpackhi_epi32(upper[2], upper[0]);
    }
}

/* A block is a matrix of bits, and multiplying it by a single bit picks out that column. */
VECTOR_FUNCTION vector_t page_bytes(const vector_t *tile, size_t index)
{
    return _mm256_gf2p8affine_epi64_epi8(_mm256_set1_epi64x(0x0102040810204080), tile[index], 0);
}

#include "avx2_runs.h"

GFNI void gfx_transpose_gfni(const uint8_t *top_row, ptrdiff_t stride, uint8_t rows, size_t bytes,
                             uint8_t *out)
{
    transpose_run(top_row, stride, rows, bytes, out);
}
#endif
