/* The parts of character sets that only the compiler and the gfx command use. */
#ifndef GFX_CHARSET_H
#define GFX_CHARSET_H

#include "gfx/fontc.h"

void gfx_charset_add(gfx_charset_t *set, uint32_t code);

/* Adds one that is compiled if the source has it, and not missed otherwise. */
void gfx_charset_add_optional(gfx_charset_t *set, uint32_t code);

/* `code` must be within Unicode. */
bool gfx_charset_has(const gfx_charset_t *set, uint32_t code);

/* Whether it is a member that is not optional. */
bool gfx_charset_needs(const gfx_charset_t *set, uint32_t code);

/* gfx_charset_add_file() for a file that was read already. A NUL follows its bytes. */
gfx_status_t gfx_charset_add_contents(gfx_charset_t *set, const uint8_t *bytes, size_t size,
                                      const char *path, const char *encoding, gfx_error_t *notice,
                                      gfx_error_t *error);

/* False for controls, joiners and the like, and for all spaces but the plain one. */
bool gfx_code_needs_glyph(uint32_t code);

static inline bool gfx_is_digit(uint32_t code)
{
    return code >= '0' && code <= '9';
}

/* "U+4E00" or "0x4E00". Bare digits could be decimal or hex, so they need `is_bare_hex`. */
bool gfx_parse_code(const char **text, bool is_bare_hex, uint32_t *code);

/* Steps past at most `most` digits of `base`, and returns their value. */
uint32_t gfx_take_digits(const char **text, uint32_t base, unsigned most);

/* The other code point that tables give to the same GB2312 or Big5 character, or 0. */
uint32_t gfx_code_twin(uint32_t code);

/* Whether `path` has the extension of a C or C++ source. */
bool gfx_is_c_source(const char *path);

/* Replaces C source with the text of its literals, as a compiler would store them in UTF-8. */
void gfx_keep_c_literals(char *source);

/* Replaces backslash escapes and XML's references with their characters, which are never longer. */
void gfx_resolve_escapes(char *text);

#endif
