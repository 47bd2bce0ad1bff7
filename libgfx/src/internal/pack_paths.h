/*
 * The implementations of gfx_transpose(), and the reference that they are checked against.
 *
 * The vector ones hold a piece of each row in a register, so that every byte lane has an 8x8 block
 * of bits spread over eight registers. Three rounds of exchanges turn all those blocks at once:
 * single bits between rows 1 apart, pairs between rows 2 apart, and nibbles between rows 4 apart.
 * Register r then holds column 7 - r of every block, and what remains is to interleave the bytes.
 */
#ifndef GFX_PACK_PATHS_H
#define GFX_PACK_PATHS_H

#include "gfx/canvas.h"
#include "transpose.h"

#if defined(__GNUC__) && defined(__SSE2__)
#define GFX_PACK_X86 1
#if __GNUC__ >= 11 || (defined(__clang__) && __clang_major__ >= 14)
#define GFX_PACK_GFNI 1
#endif
#elif defined(__GNUC__) && defined(__ARM_NEON) && !defined(__ARM_BIG_ENDIAN)
#define GFX_PACK_NEON 1
#endif

/* Keeps a short loop's array in registers, unless the build asks for small code. */
#if !defined(__OPTIMIZE_SIZE__) && (defined(__clang__) || (defined(__GNUC__) && __GNUC__ >= 8))
#define GFX_UNROLL _Pragma("GCC unroll 8")
#else
#define GFX_UNROLL
#endif

#ifdef __GNUC__
#define GFX_PACK_INLINE __attribute__((always_inline)) static inline
#else
#define GFX_PACK_INLINE static inline
#endif

enum {
    GFX_PAGE_ROWS = 8,
    GFX_VECTOR_BYTES = 16, /* Vector paths hand shorter runs to the portable one. */
};

typedef void gfx_transpose_t(const uint8_t *top_row, ptrdiff_t stride, uint8_t rows, size_t bytes,
                             uint8_t *out);

#if defined(GFX_PACK_X86) || defined(GFX_PACK_NEON)
gfx_transpose_t gfx_transpose_portable;
#else
/* The only path is the kernel itself, at no cost in flash or stack. */
#define gfx_transpose_portable gfx_transpose
#endif

#if defined(GFX_PACK_X86)
gfx_transpose_t gfx_transpose_sse2;
gfx_transpose_t gfx_transpose_avx2;
gfx_transpose_t gfx_transpose_gfni;
#elif defined(GFX_PACK_NEON)
gfx_transpose_t gfx_transpose_neon;
#endif

/* Where a vector starts: at `wanted`, or overlapping the one before so as to end with the run. */
static inline size_t gfx_vector_start(size_t wanted, size_t vector_bytes, size_t bytes)
{
    return wanted < bytes - vector_bytes ? wanted : bytes - vector_bytes;
}

typedef struct {
    const char *name;
    gfx_transpose_t *transpose;
} gfx_pack_path_t;

/* The paths that this processor can run, slowest first, and null past the last. */
const gfx_pack_path_t *gfx_pack_path_at(size_t index);

/* gfx_pack_bitmap() by one path, for arguments that are known to be good. */
void gfx_pack_with(gfx_transpose_t *transpose, const gfx_bitmap_t *bitmap, uint8_t *pages);

/* The same, a pixel at a time. */
void gfx_pack_reference(const gfx_bitmap_t *bitmap, uint8_t *pages);

#endif
