/* Chooses among the paths. */
#include "../internal/pack_paths.h"

static const gfx_pack_path_t paths[] = {
    {"portable", gfx_transpose_portable},
#if defined(GFX_PACK_X86)
    {"sse2", gfx_transpose_sse2},
    {"avx2", gfx_transpose_avx2},
#elif defined(GFX_PACK_NEON)
    {"neon", gfx_transpose_neon},
#endif
#if defined(GFX_PACK_GFNI)
    {"gfni", gfx_transpose_gfni},
#endif
};

static size_t usable_paths(void)
{
    /* Each test is one load from a table that the compiler's runtime fills in before main(). */
#if defined(GFX_PACK_X86)
    if (!__builtin_cpu_supports("avx2")) {
        return 2;
    }
#endif
#if defined(GFX_PACK_GFNI)
    if (!__builtin_cpu_supports("gfni")) {
        return 3;
    }
#endif
    return sizeof paths / sizeof paths[0];
}

const gfx_pack_path_t *gfx_pack_path_at(size_t index)
{
    return index < usable_paths() ? &paths[index] : NULL;
}

#if defined(GFX_PACK_X86) || defined(GFX_PACK_NEON)
void gfx_transpose(const uint8_t *top_row, ptrdiff_t stride, uint8_t rows, size_t bytes,
                   uint8_t *out)
{
    paths[usable_paths() - 1].transpose(top_row, stride, rows, bytes, out);
}
#endif
