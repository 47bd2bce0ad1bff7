/* What the tools know of Unicode's characters. */
#ifndef GFX_UNICODE_H
#define GFX_UNICODE_H

#include <stdbool.h>
#include <stdint.h>

#include "gfx/font.h"

typedef enum {
    GFX_CHARACTER_PLAIN,
    GFX_CHARACTER_MARK,      /* Lies over the character before it. */
    GFX_CHARACTER_SPACE,     /* Of any width; also the line and paragraph separators. */
    GFX_CHARACTER_IGNORABLE, /* Draws nothing, as a joiner or a soft hyphen. */
} gfx_character_kind_t;

gfx_character_kind_t gfx_character_kind(uint32_t code);

/* Whether a mark spans the characters on both its sides, as a tie does. */
bool gfx_mark_is_double(uint32_t code);

/* A new string with UTF-8 `text` in its composed form, NFC. Null if the heap is exhausted. */
char *gfx_text_compose(const char *text);

/* The same, but a character stays as it is where the font has more of that form's glyphs. */
char *gfx_text_compose_for(const gfx_font_t *font, const char *text);

#endif
