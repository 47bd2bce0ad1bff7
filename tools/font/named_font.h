/* Fonts as command lines name them. Link gfx::named_font, which brings every bundled font. */
#ifndef GFX_NAMED_FONT_H
#define GFX_NAMED_FONT_H

#include "gfx/error.h"
#include "gfx/font.h"

#define GFX_FONT_NAMES "small, 6x10, cjk12, cjk16, sans12"

typedef struct {
    gfx_font_t font;
    uint8_t *file;
} gfx_named_font_t;

/* Null unless `name` is among GFX_FONT_NAMES. */
const gfx_font_t *gfx_bundled_font(const char *name);

/* Opens a bundled font, or else the .gfxf file at `name`. If it is neither, lists the names. */
gfx_status_t gfx_named_font_open(gfx_named_font_t *named, const char *name, gfx_error_t *error);

/* Harmless on one that is zeroed or failed to open. */
void gfx_named_font_close(gfx_named_font_t *named);

#endif
