/* Text files as people save them. Not installed. */
#ifndef GFX_TEXT_FILE_H
#define GFX_TEXT_FILE_H

#include "encoding.h"

enum {
    GFX_TEXT_FILE_LIMIT = 64 << 20
};

/*
 * Reads `path` ("-" for standard input) as UTF-8 with "\n" for line ends and no byte-order mark.
 * The caller frees `*text`, which ends at its only NUL.
 *
 * A byte-order mark decides the encoding. Otherwise `encoding`, a name that iconv knows, does. If
 * that is null: UTF-16 if there are zero bytes, else the most plausible reading. A guess leaves a
 * line for the user in `notice`, which is otherwise empty and may be null.
 */
gfx_status_t gfx_text_file_read(const char *path, const char *encoding, char **text,
                                gfx_error_t *notice, gfx_error_t *error);

/* The same for a file's contents. Messages begin with `label`. */
gfx_status_t gfx_text_decode(const uint8_t *bytes, size_t size, const char *label,
                             const char *encoding, char **text, gfx_error_t *notice,
                             gfx_error_t *error);

/* Like gfx_text_decode() for a word of the command line, where valid UTF-8 is never doubted. */
gfx_status_t gfx_text_argument_decode(const char *argument, const char *label, const char *encoding,
                                      char **text, gfx_error_t *notice, gfx_error_t *error);

#endif
