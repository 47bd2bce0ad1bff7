/*
 * Encodings of one or two bytes a character that keep ASCII. C libraries differ on some of their
 * codes, which are left out here, so that the same input gives the same output everywhere.
 */
#ifndef GFX_CODE_PAGE_H
#define GFX_CODE_PAGE_H

#include "encoding.h"

enum {
    GFX_CODE_PAGE_CODES = 0x10000
};

/*
 * A new array with the code point of each code (of two bytes, the first is the high one), or 0.
 * Null if the encoding is unknown.
 */
uint32_t *gfx_code_page_load(const char *encoding);

/* Like gfx_convert(), by that array's codes. */
gfx_status_t gfx_code_page_convert(const uint8_t *bytes, size_t size, const char *encoding,
                                   gfx_converted_t *result);

#endif
