/* Sixteen blocks at a time. */
#include "../internal/pack_paths.h"

#ifdef GFX_PACK_X86
#include <emmintrin.h>

typedef __m128i vector_t;
#define VECTOR_FUNCTION GFX_PACK_INLINE
#define VECTOR(operation) _mm_##operation
#include "x86_rounds.h"

void gfx_transpose_sse2(const uint8_t *top_row, ptrdiff_t stride, uint8_t rows, size_t bytes,
                        uint8_t *out)
{
    if (bytes < GFX_VECTOR_BYTES) {
        gfx_transpose_portable(top_row, stride, rows, bytes, out);
        return;
    }
    for (size_t done = 0; done < bytes; done += GFX_VECTOR_BYTES) {
        const size_t at = gfx_vector_start(done, GFX_VECTOR_BYTES, bytes);
        vector_t tile[GFX_PAGE_ROWS];
        GFX_UNROLL
        for (int r = 0; r < GFX_PAGE_ROWS; r++) {
            tile[r] = r < rows ? _mm_loadu_si128((const void *)(top_row + r * stride + at))
                               : _mm_setzero_si128();
        }
        transpose_tile(tile);
        GFX_UNROLL
        for (size_t i = 0; i < GFX_PAGE_ROWS; i++) {
            _mm_storeu_si128((void *)(out + 8 * at + i * GFX_VECTOR_BYTES), page_bytes(tile, i));
        }
    }
}
#endif
