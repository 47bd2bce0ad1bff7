/* Text files as people save them. Not installed. */
#ifndef GFX_TEXT_FILE_H
#define GFX_TEXT_FILE_H

#include "host.h"

enum {
    GFX_TEXT_FILE_LIMIT = 64 << 20
};

/*
 * Reads `path` ("-" for standard input) as UTF-8 with "\n" for line ends and no byte-order mark.
 * The caller frees `*text`, which ends at its only NUL.
 *
 * A byte-order mark decides the encoding. Otherwise `encoding`, a name that iconv knows, does. If
 * that is null: UTF-16 if there are zero bytes, else UTF-8, else GB18030. A guess leaves a line for
 * the user in `notice`, which is otherwise empty and may be null.
 */
gfx_status_t gfx_text_file_read(const char *path, const char *encoding, char **text,
                                gfx_error_t *notice, gfx_error_t *error);

/* The same for a file's contents. Messages begin with `label`. */
gfx_status_t gfx_text_decode(const uint8_t *bytes, size_t size, const char *label,
                             const char *encoding, char **text, gfx_error_t *notice,
                             gfx_error_t *error);

/* Converts `size` bytes to a new UTF-8 string. Null if they are not valid in `encoding`. */
char *gfx_text_to_utf8(const uint8_t *bytes, size_t size, const char *encoding);

/* Writes a code point's UTF-8, with no NUL, and returns the number of bytes: 1 to 4. */
size_t gfx_utf8_put(char *to, uint32_t code);

#endif
