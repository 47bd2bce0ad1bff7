/* What a compiled font says of its origin: its name, copyright and licence, a line each. */
#ifndef GFX_NOTICE_H
#define GFX_NOTICE_H

#include "blob.h"

/* Limits in bytes. A licence's whole text would outweigh many a font. */
enum {
    GFX_LONGEST_NAME = 128,
    GFX_LONGEST_COPYRIGHT = 560,
    GFX_LONGEST_LICENCE = 320,
    GFX_LONGEST_ADDRESS = 200,
};

/*
 * Adds `text`, which may be null and in any encoding, to the GFX_NOTICE_BYTES at `notice`: as one
 * line with single spaces, ended by "..." if it had to be cut. False if there is no room.
 */
bool gfx_notice_add(char *notice, const char *text, size_t longest);

/* Adds the first line. Either part may be null. */
void gfx_notice_add_name(char *notice, const char *family, const char *style);

#endif
