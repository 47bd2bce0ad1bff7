/* Reading what a sound blob says of itself. */
#ifndef GFX_BLOB_H
#define GFX_BLOB_H

#include "gfx/fontc.h"

enum {
    GFX_NOTICE_BYTES = 1700
};

/* Copies the notice, without its last newline, to GFX_NOTICE_BYTES at `notice`. */
void gfx_blob_notice(const uint8_t *blob, char *notice);

/* The flags of all its ranges together. */
unsigned gfx_blob_flags(const uint8_t *blob);

/* A new set of the characters that `font` has. Null if the heap is exhausted. */
gfx_charset_t *gfx_blob_characters(const gfx_font_t *font);

#endif
