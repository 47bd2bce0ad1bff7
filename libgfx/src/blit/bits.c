#include "bits.h"

#include <string.h>

#if GFX_WIDE_WORDS && defined(__GNUC__) && (defined(__SSE2__) || defined(__ARM_NEON))
#define GFX_BITS_VECTORS 1
#else
#define GFX_BITS_VECTORS 0
#endif

enum {
    WORD_BYTES = sizeof(gfx_word_t),
    WORD_BITS = 8 * WORD_BYTES,
    /* Unshifted rows of this many bytes are worth a call of memmove. */
    LONG_ROW = GFX_UNALIGNED_WORDS ? 8 * WORD_BYTES : 16,
};

/*
 * A block as bytes. Byte i of a copy is the source's bytes i + skip - 1 and i + skip, moved right
 * by `shift`. At a string's ends one of those may lie outside it; its bits are masked off anyway,
 * so the other is read twice.
 */
typedef struct {
    uint8_t *to;
    const uint8_t *from;
    ptrdiff_t to_stride, from_stride;
    size_t rows;
    unsigned shift;
    size_t skip;
    size_t last, final;  /* The last byte of the copy, and of the source. */
    unsigned head, tail; /* The string's bits in the copy's first byte and its last. */
} plan_t;

/* Copies the bits of `mask` in one column, from the source's bytes `earlier` and `later`. */
GFX_NOINLINE static void copy_column(const plan_t *plan, size_t column, size_t earlier,
                                     size_t later, unsigned mask)
{
    uint8_t *to = plan->to + column;
    const uint8_t *from = plan->from + earlier;
    const uint8_t *const end = to + plan->to_stride * (ptrdiff_t)(plan->rows - 1);
    later -= earlier;
    for (;; to += plan->to_stride, from += plan->from_stride) {
        gfx_put_bits(to, ((unsigned)from[0] << 8 | from[later]) >> plan->shift, mask);
        if (to == end) {
            break;
        }
    }
}

/* Copies four columns of whole bytes: a word's worth, for processors that need words aligned. */
GFX_NOINLINE static void copy_four_columns(const plan_t *plan, size_t column)
{
    uint8_t *to = plan->to + column;
    const uint8_t *from = plan->from + column + plan->skip - 1;
    const uint8_t *const end = to + plan->to_stride * (ptrdiff_t)(plan->rows - 1);
    const unsigned lift = 8 - plan->shift;
    for (;; to += plan->to_stride, from += plan->from_stride) {
        unsigned bits = (unsigned)from[4] << lift >> 8;
        bits |= (unsigned)from[3] << lift;
        to[3] = (uint8_t)bits;
        bits = bits >> 8 | (unsigned)from[2] << lift;
        to[2] = (uint8_t)bits;
        bits = bits >> 8 | (unsigned)from[1] << lift;
        to[1] = (uint8_t)bits;
        to[0] = (uint8_t)(bits >> 8 | (unsigned)from[0] << lift);
        if (to == end) {
            break;
        }
    }
}

/* Going down columns leaves almost nothing to set up for each row. */
static void copy_by_columns(const plan_t *plan)
{
    const size_t last = plan->last;
    const size_t skip = plan->skip;
    if (last == 0) {
        copy_column(plan, 0, 0, plan->final, plan->head & plan->tail);
        return;
    }
    copy_column(plan, 0, 0, skip, plan->head);
    copy_column(plan, last, last + skip - 1, plan->final, plan->tail);
    for (size_t column = 1; column < last;) {
        if (last > 4 && last - column > 1) {
            column = column < last - 4 ? column : last - 4;
            copy_four_columns(plan, column);
            column += 4;
        } else {
            copy_column(plan, column, column + skip - 1, column + skip, 0xFF);
            column++;
        }
    }
}

static inline gfx_word_t shift_word(gfx_word_t before, gfx_word_t word, unsigned shift)
{
    return before << 1 << (WORD_BITS - 1 - shift) | word >> shift;
}

/* For rows of more than a word. The last word may go over part of the one before it. */
static void copy_by_words(const plan_t plan)
{
    const gfx_word_t kept = (gfx_word_t)(~plan.head & 0xFF) << (WORD_BITS - 8);
    for (size_t row = 0; row < plan.rows; row++) {
        uint8_t *const to = plan.to + (ptrdiff_t)row * plan.to_stride;
        const uint8_t *const start = plan.from + (ptrdiff_t)row * plan.from_stride;
        const uint8_t *const from = start + plan.skip;
        gfx_word_t word = gfx_load_word(from);
        const gfx_word_t first = shift_word(start[0], word, plan.shift);
        gfx_store_word(to, first ^ ((first ^ (gfx_word_t)to[0] << (WORD_BITS - 8)) & kept));
        for (size_t at = WORD_BYTES; at < plan.last; at += WORD_BYTES) {
            at = at < plan.last - WORD_BYTES ? at : plan.last - WORD_BYTES;
            word = gfx_load_word(from + at);
            gfx_store_word(to + at, shift_word(from[at - 1], word, plan.shift));
        }
        gfx_put_bits(to + plan.last, ((unsigned)word << 8 | start[plan.final]) >> plan.shift,
                     plan.tail);
    }
}

#if GFX_BITS_VECTORS
/* Makes `size` bytes from those at `from` and one on. The mask undoes what crosses a byte's edge.
 */
#define SHIFT_VECTOR(size, to, from, shift)                                                        \
    do {                                                                                           \
        uint64_t __attribute__((vector_size(size))) earlier, later;                                \
        memcpy(&earlier, (from), size);                                                            \
        memcpy(&later, (from) + 1, size);                                                          \
        const uint64_t low = UINT64_MAX / 0xFF * (0xFFU >> (shift));                               \
        later = (earlier << (8 - (shift)) & ~low) | (later >> (shift)&low);                        \
        memcpy((to), &later, size);                                                                \
    } while (0)

static GFX_INLINE void shift_vector(size_t size, uint8_t *to, const uint8_t *from, unsigned shift)
{
    if (size == 32) {
        SHIFT_VECTOR(32, to, from, shift);
    } else {
        SHIFT_VECTOR(16, to, from, shift);
    }
}

/* For rows with at least `size` bytes between their ends. The last vector may go over another. */
static GFX_INLINE void copy_by_vectors(const plan_t plan, size_t size)
{
    const size_t final_vector = plan.last - size;
    const uint8_t *const last_row = plan.to + plan.to_stride * (ptrdiff_t)(plan.rows - 1);
    const uint8_t *start = plan.from;
    for (uint8_t *to = plan.to;; to += plan.to_stride, start += plan.from_stride) {
        const uint8_t *const from = start + plan.skip;
        gfx_put_bits(to, ((unsigned)start[0] << 8 | from[0]) >> plan.shift, plan.head);
        gfx_put_bits(to + plan.last,
                     ((unsigned)from[plan.last - 1] << 8 | start[plan.final]) >> plan.shift,
                     plan.tail);
        for (size_t at = 1; at < final_vector; at += size) {
            shift_vector(size, to + at, from + at - 1, plan.shift);
        }
        shift_vector(size, to + final_vector, from + final_vector - 1, plan.shift);
        if (to == last_row) {
            break;
        }
    }
}

#ifdef __SSE2__
__attribute__((target("avx2,bmi2"))) static void copy_by_avx2(const plan_t *plan)
{
    if (plan->last > 32) {
        copy_by_vectors(*plan, 32);
    } else {
        copy_by_vectors(*plan, 16);
    }
}
#endif

GFX_NOINLINE static void copy_long_rows(const plan_t *plan)
{
#ifdef __SSE2__
    if (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("bmi2")) {
        copy_by_avx2(plan);
        return;
    }
#endif
    copy_by_vectors(*plan, 16);
}
#endif

static void copy_unshifted(const plan_t *plan)
{
    /* Whole edge bytes go along with the rest, which keeps aligned rows aligned. */
    const size_t start = plan->head != 0xFF;
    const size_t end = plan->last + ((plan->tail & 0xFF) == 0xFF);
    const bool edges = start != 0 || end == plan->last;
    uint8_t *to = plan->to;
    const uint8_t *from = plan->from;
    for (size_t rows = plan->rows;; to += plan->to_stride, from += plan->from_stride) {
        if (edges) {
            const unsigned first = from[0];
            const unsigned final = from[plan->last];
            memmove(to + start, from + start, end - start);
            gfx_put_bits(to, first, plan->head);
            gfx_put_bits(to + plan->last, final, plan->tail);
        } else {
            memmove(to, from, end);
        }
        if (--rows == 0) {
            break;
        }
    }
}

bool gfx_bits_go_by_memmove(const gfx_bit_block_t *block)
{
    return block->to_bit == block->from_bit && block->length >= 8 * LONG_ROW;
}

void gfx_bits_copy(const gfx_bit_block_t *block)
{
    const unsigned to_bit = block->to_bit;
    const unsigned from_bit = block->from_bit;
    const uint32_t last_bit = to_bit + block->length - 1;
    const plan_t plan = {
        .to = block->to,
        .from = block->from,
        .to_stride = block->to_stride,
        .from_stride = block->from_stride,
        .rows = block->rows,
        .shift = (to_bit - from_bit) & 7,
        .skip = from_bit > to_bit,
        .last = (size_t)(last_bit >> 3),
        .final = (size_t)((from_bit + block->length - 1) >> 3),
        .head = 0xFFU >> to_bit,
        .tail = 0xFF80U >> (last_bit & 7),
    };
    if (gfx_bits_go_by_memmove(block)) {
        copy_unshifted(&plan);
#if GFX_BITS_VECTORS
    } else if (plan.last > 16) {
        copy_long_rows(&plan);
#endif
    } else if (GFX_UNALIGNED_WORDS && plan.last >= WORD_BYTES) {
        copy_by_words(plan);
    } else {
        copy_by_columns(&plan);
    }
}
