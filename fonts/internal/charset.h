/* The parts of character sets that only the compiler and the gfx command use. */
#ifndef GFX_CHARSET_H
#define GFX_CHARSET_H

#include "gfx/fontc.h"

void gfx_charset_add(gfx_charset_t *set, uint32_t code);

/* The other code point that tables give to the same GB2312 or Big5 character, or 0. */
uint32_t gfx_code_twin(uint32_t code);

/* Whether `path` has the extension of a C or C++ source. */
bool gfx_is_c_source(const char *path);

/* Replaces C source with the text of its literals, as a compiler would store them in UTF-8. */
void gfx_keep_c_literals(char *source);

#endif
