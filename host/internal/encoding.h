/* Other encodings to Unicode. Not every iconv can convert the other way. */
#ifndef GFX_ENCODING_H
#define GFX_ENCODING_H

#include "host.h"

/* Writes a code point's UTF-8, with no NUL, and returns the number of bytes: 1 to 4. */
size_t gfx_utf8_put(char *to, uint32_t code);

bool gfx_utf8_is_valid(const uint8_t *bytes, size_t size);

typedef struct {
    char *text; /* UTF-8, as far as the input was valid. */
    size_t size;
    size_t used; /* Bytes of the input. */
} gfx_converted_t;

/*
 * Frees `result->text` and replaces it. The caller frees the last one, even after a failure:
 * GFX_ERROR_ARGUMENT (no such encoding), GFX_ERROR_FORMAT or GFX_ERROR_MEMORY.
 */
gfx_status_t gfx_convert(const uint8_t *bytes, size_t size, const char *encoding,
                         gfx_converted_t *result);

/* Converts `size` bytes to a new UTF-8 string. Null if they are not valid in `encoding`. */
char *gfx_text_to_utf8(const uint8_t *bytes, size_t size, const char *encoding);

#endif
