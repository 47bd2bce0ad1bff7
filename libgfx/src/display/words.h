/* Memory read a word at a time. */
#ifndef GFX_WORDS_H
#define GFX_WORDS_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __GNUC__
typedef size_t __attribute__((may_alias)) gfx_any_word_t;
#else
typedef size_t gfx_any_word_t;
#endif

static inline bool gfx_is_word_aligned(const void *address)
{
    return (uintptr_t)address % sizeof(gfx_any_word_t) == 0;
}

#endif
