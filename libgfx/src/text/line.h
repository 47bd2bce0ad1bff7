/* Walking along a line of text, and finding where it ends. */
#ifndef GFX_LINE_H
#define GFX_LINE_H

#include "glyph.h"

/* What decides the width of a text. */
typedef struct {
    const gfx_font_t *font;
    int32_t scale;
    int32_t letter_spacing;
} gfx_setting_t;

gfx_setting_t gfx_text_setting(const gfx_font_t *font, const gfx_text_options_t *options);

/* Null if the text ends at a NUL alone. No string is longer than PTRDIFF_MAX. */
static inline const char *gfx_text_end(const char *text, size_t length)
{
    return length > (size_t)PTRDIFF_MAX ? NULL : text + length;
}

static inline bool gfx_text_has_more(const char *at, const char *end)
{
    return at != end && *at;
}

static inline const char *gfx_text_past_newline(const char *at, const char *end)
{
    return gfx_text_has_more(at, end) ? at + 1 : at;
}

/* A place on a line. */
typedef struct {
    bool has_begun;
    int32_t x;         /* The cursor's position for the last glyph. */
    int32_t width;     /* Its position after it. */
    gfx_glyph_t glyph; /* The last one. */
} gfx_walk_t;

static inline void gfx_walk_begin(gfx_walk_t *walk)
{
    walk->has_begun = false;
    walk->width = 0;
    gfx_glyph_begin(&walk->glyph);
}

void gfx_walk_on(gfx_walk_t *walk, const gfx_setting_t *setting, uint32_t code);

/* Text to draw runs up to `end`, and the next line starts at `next`. */
typedef struct {
    const char *end, *next;
    int32_t width;
    bool is_hyphenated; /* A hyphen follows, which `width` does not count. */
} gfx_line_t;

/* The line up to the next newline. */
gfx_line_t gfx_line_whole(const gfx_setting_t *setting, const char *text, const char *end);

/* The line that gfx_text_break_line() describes. */
gfx_line_t gfx_line_wrapped(const gfx_setting_t *setting, const char *text, const char *end,
                            int32_t width);

/* The most of the line that fits `width` with `suffix` after it. The result's width has both. */
gfx_line_t gfx_line_shortened(const gfx_setting_t *setting, const char *text, const char *end,
                              int32_t width, const char *suffix);

#endif
