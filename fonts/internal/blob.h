/* Reading what a sound blob says of itself. */
#ifndef GFX_BLOB_H
#define GFX_BLOB_H

#include "gfx/fontc.h"

enum {
    GFX_NOTICE_BYTES = 8192
};

/* Copies the notice, without its last newline, to GFX_NOTICE_BYTES at `notice`. */
void gfx_blob_notice(const uint8_t *blob, char *notice);

/* The flags of all its ranges together. */
unsigned gfx_blob_flags(const uint8_t *blob);

/* A new set of the characters that `font` has. Null if the heap is exhausted. */
gfx_charset_t *gfx_blob_characters(const gfx_font_t *font);

/* Writes a header that declares the font `name`. */
gfx_status_t gfx_save_declaration(const char *path, const char *name, gfx_error_t *error);

#endif
