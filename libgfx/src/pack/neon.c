/* Sixteen blocks at a time, on 32-bit and 64-bit Arm. */
#include "../internal/pack_paths.h"

#ifdef GFX_PACK_NEON
#include <arm_neon.h>

GFX_PACK_INLINE void exchange(uint8x16_t *tile, int8_t apart, uint8_t mask)
{
    const uint8x16_t kept = vdupq_n_u8(mask);
    GFX_UNROLL
    for (int r = 0; r < GFX_PAGE_ROWS; r++) {
        if (!(r & apart)) {
            const uint8x16_t upper = tile[r];
            const uint8x16_t lower = tile[r + apart];
            tile[r] = vbslq_u8(kept, upper, vshlq_u8(lower, vdupq_n_s8(apart)));
            tile[r + apart] = vbslq_u8(kept, vshlq_u8(upper, vdupq_n_s8((int8_t)-apart)), lower);
        }
    }
}

/* Zipping columns that are four apart leaves a four-way interleave, which a store can do. */
GFX_PACK_INLINE void store_columns(const uint8x16_t *tile, uint8_t *out)
{
    uint8x16x4_t left;
    uint8x16x4_t right;
    GFX_UNROLL
    for (int column = 0; column < 4; column++) {
        const uint8x16x2_t zipped = vzipq_u8(tile[7 - column], tile[3 - column]);
        left.val[column] = zipped.val[0];
        right.val[column] = zipped.val[1];
    }
    vst4q_u8(out, left);
    vst4q_u8(out + sizeof left, right);
}

void gfx_transpose_neon(const uint8_t *top_row, ptrdiff_t stride, uint8_t rows, size_t bytes,
                        uint8_t *out)
{
    if (bytes < GFX_VECTOR_BYTES) {
        gfx_transpose_portable(top_row, stride, rows, bytes, out);
        return;
    }
    for (size_t done = 0; done < bytes; done += GFX_VECTOR_BYTES) {
        const size_t at = gfx_vector_start(done, GFX_VECTOR_BYTES, bytes);
        uint8x16_t tile[GFX_PAGE_ROWS];
        GFX_UNROLL
        for (int r = 0; r < GFX_PAGE_ROWS; r++) {
            tile[r] = r < rows ? vld1q_u8(top_row + r * stride + at) : vdupq_n_u8(0);
        }
        exchange(tile, 1, 0x55);
        exchange(tile, 2, 0x33);
        exchange(tile, 4, 0x0F);
        store_columns(tile, out + 8 * at);
    }
}
#endif
