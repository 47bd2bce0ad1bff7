/* Compiling one font of several sources, as the gfx command does. */
#ifndef GFX_MERGE_H
#define GFX_MERGE_H

#include "gfx/fontc.h"

enum {
    GFX_MAX_FONT_INPUTS = 16
};

typedef struct {
    const char *path;
    const uint8_t *bytes; /* If not null, the contents, and `path` is only a name for them. */
    size_t size;
    uint16_t face;
    const char *face_name; /* If not null, it chooses instead of `face`. */
    bool has_face;         /* Without either, a C file has to hold only one font. */
    uint32_t offset;       /* Added to each of its codes. */
} gfx_font_input_t;

typedef struct {
    gfx_font_input_t inputs[GFX_MAX_FONT_INPUTS];
    size_t count;
    /*
     * The characters are only a default. A source gives all that it has if it was cut down before,
     * or else would give nothing.
     */
    bool has_default_characters;

    gfx_charset_t *overhanging; /* If not null, gains those that leave the line box. */
    size_t glyph_counts[GFX_MAX_FONT_INPUTS]; /* Set to what each input gave. */
} gfx_merge_t;

/* Like gfx_fontc_compile(). A character comes from the first input that has it. */
gfx_status_t gfx_merge_fonts(gfx_merge_t *merge, const gfx_fontc_options_t *options, uint8_t **blob,
                             size_t *size, gfx_error_t *error);

#endif
