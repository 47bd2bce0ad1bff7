/* The parts of the reader that FreeType does the work of. */
#ifndef GFX_FREETYPE_H
#define GFX_FREETYPE_H

#include <ft2build.h>
#include FT_FREETYPE_H

#include "source.h"

/* Fills in the source's indices. */
gfx_status_t gfx_freetype_map(gfx_source_t *source, FT_Face face, gfx_error_t *error);

/* Fills in the source's notice. `weight` is 0 unless it was set. */
void gfx_freetype_notice(gfx_source_t *source, FT_Face face, unsigned weight);

/* A PCF font's property, or null. */
const char *gfx_freetype_property(FT_Face face, const char *name);

#endif
