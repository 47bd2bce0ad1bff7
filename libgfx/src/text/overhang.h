/* Ink that lies outside a text's measured size, as an italic's or a tall accent's does. */
#ifndef GFX_OVERHANG_H
#define GFX_OVERHANG_H

#include "gfx/font.h"

typedef struct {
    int left, right;  /* Before the start and after the end: in pixels, from 0 up. */
    int above, below; /* From the baseline. */
} gfx_overhang_t;

/* Of the first line of `text`, as far as the last character that starts within `width`. */
gfx_overhang_t gfx_text_overhang_within(const gfx_font_t *font, const char *text, const char *end,
                                        int32_t width);

/* Of the whole first line of `text`, which may be null. */
static inline gfx_overhang_t gfx_text_overhang(const gfx_font_t *font, const char *text)
{
    return gfx_text_overhang_within(font, text ? text : "", NULL, INT16_MAX);
}

#endif
