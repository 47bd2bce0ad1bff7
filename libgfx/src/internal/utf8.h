/* Reading UTF-8. */
#ifndef GFX_UTF8_H
#define GFX_UTF8_H

#include <stdbool.h>
#include <stdint.h>

#define GFX_CODE_REPLACEMENT UINT32_C(0xFFFD)

/* gfx_utf8_next() for a character that is not ASCII. */
uint32_t gfx_utf8_decode(const char **text, const char *end);

/*
 * Decodes the character at `*text` and steps past it. Reads neither `end`, which may be null, nor
 * beyond a NUL. A bad sequence gives one U+FFFD, and never swallows the character after it.
 */
static inline uint32_t gfx_utf8_next(const char **text, const char *end)
{
    return (uint8_t) * *text < 0x80 ? (uint8_t) * (*text)++ : gfx_utf8_decode(text, end);
}

/* The same for text in flash, which ends at a NUL. */
uint32_t gfx_utf8_next_flash(const char **text);

#endif
