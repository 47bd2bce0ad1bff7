/* The blitter: moves strings of bits, so it serves both depths. */
#ifndef GFX_BITS_H
#define GFX_BITS_H

#include "source.h"

/* A block of `rows` strings of `length` bits; neither is zero. Strides may be negative. */
typedef struct {
    uint8_t *to;
    const uint8_t *from;
    ptrdiff_t to_stride, from_stride;
    uint8_t to_bit, from_bit; /* Where each string starts in its first byte. */
    uint32_t length;
    size_t rows;
} gfx_bit_block_t;

/* Copies a block. It touches only the bytes that hold the strings, and keeps their other bits. */
void gfx_bits_copy(const gfx_bit_block_t *block);

/* The same from a source that is XBM or in separate flash, or both. */
void gfx_bits_convert(const gfx_bit_block_t *block, bool xbm, bool in_flash);

/* Whether gfx_bits_copy() takes the rows in order and lets each overlap its own copy. */
bool gfx_bits_go_by_memmove(const gfx_bit_block_t *block);

/* Copies a block with positive strides. If they are equal, it may overlap its copy. */
void gfx_bits_move(gfx_bit_block_t *block);

/* Does all of that in one small loop, for GFX_BYTEWISE. */
void gfx_bits_copy_bytewise(const gfx_bit_block_t *block, bool xbm, bool in_flash);

/* Copies a block with positive strides in the way that its source needs. */
static GFX_INLINE void gfx_bits_transfer(gfx_bit_block_t *block, bool xbm, bool in_flash)
{
    if (GFX_BYTEWISE) {
        gfx_bits_copy_bytewise(block, xbm, in_flash);
    } else if (xbm || in_flash) {
        gfx_bits_convert(block, xbm, in_flash);
    } else {
        gfx_bits_move(block);
    }
}

/* Bytes from a block's first bit to that of its copy, modulo the size of memory. */
static inline uintptr_t gfx_bits_distance(const gfx_bit_block_t *block)
{
    return (uintptr_t)block->to - (uintptr_t)block->from;
}

static inline bool gfx_bits_may_overlap(const gfx_bit_block_t *block)
{
    const size_t size = block->rows * (size_t)block->to_stride;
    return block->to_stride == block->from_stride &&
           (gfx_bits_distance(block) <= size || 0 - gfx_bits_distance(block) <= size);
}

/* Whether the copy of a block that it may overlap comes after it in memory. */
static inline bool gfx_bits_move_later(const gfx_bit_block_t *block)
{
    const uintptr_t distance = gfx_bits_distance(block);
    return distance ? distance <= UINTPTR_MAX / 2 : block->to_bit > block->from_bit;
}

/* The widest value that the processor handles at once. */
#ifndef GFX_WIDE_WORDS
#define GFX_WIDE_WORDS (UINTPTR_MAX > 0xFFFFFFFFU)
#endif
#if GFX_WIDE_WORDS
typedef uint64_t gfx_word_t;
#else
typedef uint32_t gfx_word_t;
#endif

/* Whether a word at any address takes one access. Where not, its bytes are quicker one by one. */
#ifndef GFX_UNALIGNED_WORDS
#if GFX_WIDE_WORDS || defined(__ARM_FEATURE_UNALIGNED) || defined(__i386__) || defined(__powerpc__)
#define GFX_UNALIGNED_WORDS 1
#else
#define GFX_UNALIGNED_WORDS 0
#endif
#endif

/*
 * Words are read and written bytewise, leftmost bit highest, which is right at any alignment and
 * in either byte order. Where the processor can do that in one access, compilers see it.
 */
static inline uint32_t gfx_load_32(const uint8_t *bytes)
{
    return (uint32_t)bytes[0] << 24 | (uint32_t)bytes[1] << 16 | (uint32_t)bytes[2] << 8 | bytes[3];
}

static inline void gfx_store_32(uint8_t *bytes, uint32_t value)
{
    bytes[3] = (uint8_t)value;
    bytes[2] = (uint8_t)(value >> 8);
    bytes[1] = (uint8_t)(value >> 16);
    bytes[0] = (uint8_t)(value >> 24);
}

static inline gfx_word_t gfx_load_word(const uint8_t *bytes)
{
#if GFX_WIDE_WORDS
    return (uint64_t)gfx_load_32(bytes) << 32 | gfx_load_32(bytes + 4);
#else
    return gfx_load_32(bytes);
#endif
}

static inline void gfx_store_word(uint8_t *bytes, gfx_word_t value)
{
#if GFX_WIDE_WORDS
    gfx_store_32(bytes, (uint32_t)(value >> 32));
    bytes += 4;
#endif
    gfx_store_32(bytes, (uint32_t)value);
}

#endif
