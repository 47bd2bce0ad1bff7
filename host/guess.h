#ifndef GFX_GUESS_H
#define GFX_GUESS_H

#include "encoding.h"

/*
 * Converts bytes that have neither a byte-order mark nor a named encoding, by the most plausible
 * reading. Unless that is plainly UTF-8, `notice` gets a line. Returns what gfx_convert() does;
 * after GFX_ERROR_FORMAT, `result` shows how far UTF-8 went.
 */
gfx_status_t gfx_guess_and_convert(const uint8_t *bytes, size_t size, const char *label,
                                   gfx_converted_t *result, gfx_error_t *notice);

#endif
