/* Thirty-two page bytes at a time, from a turned canvas. */
#include "../internal/turned_page.h"

#ifdef GFX_PACK_X86
#include <immintrin.h>

#define AVX2 __attribute__((target("avx2")))
#define VECTOR_FUNCTION AVX2 GFX_PACK_INLINE
/* The same byte shuffle for each word of a vector. -128 makes a zero. */
#define EACH_WORD(a, b, c, d)                                                                      \
    _mm256_broadcastsi128_si256(_mm_setr_epi8(a, b, c, d, (a) + 4, (b) + 4, (c) + 4, (d) + 4,      \
                                              (a) + 8, (b) + 8, (c) + 8, (d) + 8, (a) + 12,        \
                                              (b) + 12, (c) + 12, (d) + 12))

VECTOR_FUNCTION __m256i word_everywhere(const uint8_t *at)
{
    int32_t word;
    __builtin_memcpy(&word, at, sizeof word);
    return _mm256_set1_epi32(word);
}

/* A word from each of eight rows. AVX2's own gather is slower on many processors. */
VECTOR_FUNCTION __m256i gather(const uint8_t *row, size_t stride)
{
    __m256i pairs[4];
    GFX_UNROLL
    for (size_t i = 0; i < 4; i++) {
        pairs[i] = _mm256_blend_epi32(word_everywhere(row + 2 * i * stride),
                                      word_everywhere(row + (2 * i + 1) * stride), 0xAA);
    }
    return _mm256_blend_epi32(_mm256_blend_epi32(pairs[0], pairs[1], 0xCC),
                              _mm256_blend_epi32(pairs[2], pairs[3], 0xCC), 0xF0);
}

/* Returns bytes of eight lines, with the first in bit 7. */
typedef __m256i lines_reader_t(const uint8_t *row, size_t stride, unsigned early);

VECTOR_FUNCTION __m256i mono_lines(const uint8_t *row, size_t stride, unsigned early)
{
    const __m256i two_bytes = EACH_WORD(1, 0, -128, -128);
    __m256i halves[2];
    GFX_UNROLL
    for (size_t i = 0; i < 2; i++, row += 16 * stride) {
        const __m256i pairs =
            _mm256_packus_epi32(_mm256_shuffle_epi8(gather(row, stride), two_bytes),
                                _mm256_shuffle_epi8(gather(row + 8 * stride, stride), two_bytes));
        halves[i] = _mm256_srli_epi16(_mm256_slli_epi16(pairs, (int)early), 8);
    }
    return _mm256_permutevar8x32_epi32(_mm256_packus_epi16(halves[0], halves[1]),
                                       _mm256_setr_epi32(0, 4, 1, 5, 2, 6, 3, 7));
}

VECTOR_FUNCTION __m256i swap_bits(__m256i words, int mask, int distance)
{
    const __m256i difference =
        (words ^ _mm256_srli_epi32(words, distance)) & _mm256_set1_epi32(mask);
    return words ^ difference ^ _mm256_slli_epi32(difference, distance);
}

VECTOR_FUNCTION __m256i gray_lines(const uint8_t *row, size_t stride, unsigned early)
{
    __m256i dots = _mm256_shuffle_epi8(gather(row, stride), EACH_WORD(3, 2, 1, 0));
    if (early) {
        dots = _mm256_slli_epi32(dots, 4) | _mm256_srli_epi32(gather(row + 1, stride), 28);
    }
    dots = swap_bits(swap_bits(swap_bits(dots, 0x0A0A0A0A, 3), 0x00CC00CC, 6), 0x0000F0F0, 12);
    return _mm256_shuffle_epi8(dots, EACH_WORD(3, 1, 2, 0));
}

/* What each value of a byte's low nibble, or of its high one, adds to the page byte. */
VECTOR_FUNCTION __m256i nibble_table(const gfx_turned_page_t *page, bool high)
{
    const int unused = (int)(8 - page->lines);
    __m128i table = page->flipped
                        ? _mm_setr_epi8(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15)
                        : _mm_setr_epi8(0, 8, 4, 12, 2, 10, 6, 14, 1, 9, 5, 13, 3, 11, 7, 15);
    table = _mm_slli_epi16(table, high == page->flipped ? 4 : 0);
    table =
        _mm_srli_epi16(table, page->flipped ? unused : 0) & _mm_set1_epi8((char)(0xFF >> unused));
    return _mm256_broadcastsi128_si256(table);
}

VECTOR_FUNCTION void pack_columns(const gfx_turned_page_t *page, unsigned depth,
                                  lines_reader_t *read_lines, uint8_t *out)
{
    const gfx_turned_page_t run = *page;
    const __m256i low = nibble_table(page, false);
    const __m256i high = nibble_table(page, true);
    const __m256i nibble = _mm256_set1_epi8(15);
    const size_t at_once = sizeof(__m256i) / depth;
    for (size_t done = 0; done < run.columns; done += at_once) {
        const size_t at = gfx_vector_start(done, at_once, run.columns);
        const uint8_t *const row = run.from + at * run.stride;
        const __m256i lines = read_lines(row, run.stride, run.early);
        _mm256_storeu_si256((void *)(out + at * depth),
                            _mm256_shuffle_epi8(low, lines & nibble) |
                                _mm256_shuffle_epi8(high, _mm256_srli_epi16(lines, 4) & nibble));
    }
}

AVX2 static void pack_mono(const gfx_turned_page_t *page, uint8_t *out)
{
    pack_columns(page, 1, mono_lines, out);
}

AVX2 static void pack_gray(const gfx_turned_page_t *page, uint8_t *out)
{
    pack_columns(page, 4, gray_lines, out);
}

#ifdef GFX_PACK_GFNI
#define GFNI __attribute__((target("avx2,gfni")))

/* With each line in the high nibble of a byte of its own, a column is a block to transpose. */
GFNI GFX_PACK_INLINE __m256i gray_lines_gfni(const uint8_t *row, size_t stride, unsigned early)
{
    const __m256i planes = _mm256_set1_epi32(0x10204080);
    const __m256i even = gather(row, stride);
    const __m256i odd = _mm256_slli_epi16(even, 4);
    (void)early;
    const __m256i first = _mm256_gf2p8affine_epi64_epi8(planes, _mm256_unpacklo_epi8(even, odd), 0);
    const __m256i second =
        _mm256_gf2p8affine_epi64_epi8(planes, _mm256_unpackhi_epi8(even, odd), 0);
    return (__m256i)_mm256_shuffle_ps((__m256)first, (__m256)second, 0x88);
}

GFNI static void pack_gray_gfni(const gfx_turned_page_t *page, uint8_t *out)
{
    pack_columns(page, 4, gray_lines_gfni, out);
}
#endif

bool gfx_pack_turned_avx2(const gfx_turned_page_t *page, uint8_t *out)
{
    if (page->columns * page->depth < sizeof(__m256i) || !__builtin_cpu_supports("avx2")) {
        return false;
    }
#ifdef GFX_PACK_GFNI
    /* Pages that start in mid-byte are rare, and take the other path on any processor. */
    if (page->depth == 4 && !page->early && __builtin_cpu_supports("gfni")) {
        pack_gray_gfni(page, out);
        return true;
    }
#endif
    (page->depth == 1 ? pack_mono : pack_gray)(page, out);
    return true;
}
#endif
