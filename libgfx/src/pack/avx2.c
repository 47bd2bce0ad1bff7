/* Thirty-two blocks at a time. */
#include "../internal/pack_paths.h"

#ifdef GFX_PACK_X86
#include <immintrin.h>

#define AVX2 __attribute__((target("avx2")))

typedef __m256i vector_t;
#define VECTOR_FUNCTION AVX2 GFX_PACK_INLINE
#define VECTOR(operation) _mm256_##operation
#include "x86_rounds.h"

#include "avx2_runs.h"

AVX2 void gfx_transpose_avx2(const uint8_t *top_row, ptrdiff_t stride, uint8_t rows, size_t bytes,
                             uint8_t *out)
{
    transpose_run(top_row, stride, rows, bytes, out);
}
#endif
