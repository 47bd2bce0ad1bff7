/* What the host libraries and programs share: messages and whole files. Not installed. */
#ifndef GFX_HOST_H
#define GFX_HOST_H

#include <stdarg.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>

#include "gfx/error.h"

#define GFX_PRINTF(format_at, first_at) __attribute__((format(printf, format_at, first_at)))

/* Formats a line that is safe for a terminal: control characters and bad UTF-8 become escapes. */
void gfx_format_line(char *line, size_t size, const char *format, va_list arguments)
    GFX_PRINTF(3, 0);

/* Adds to the string in `text` as much as fits. */
void gfx_append(char *text, size_t size, const char *format, ...) GFX_PRINTF(3, 4);

/* Fills in `error`, which may be null. */
void gfx_set_error(gfx_error_t *error, const char *format, ...) GFX_PRINTF(2, 3);

/* For `return GFX_FAIL(error, status, format, ...)`. A macro, so that analysers see the status. */
#define GFX_FAIL(error, status, ...) (gfx_set_error(error, __VA_ARGS__), (status))

/* Where the last part of `path` begins. */
const char *gfx_file_name(const char *path);

/* What messages call `path`: "-" is standard input. */
const char *gfx_file_label(const char *path);

/* Reads all of `path` ("-" for standard input). The caller frees `*bytes`, which ends in a NUL. */
gfx_status_t gfx_file_read(const char *path, size_t limit, uint8_t **bytes, size_t *size,
                           gfx_error_t *error);

/* An output file that appears whole or not at all. Devices and pipes are written in place. */
typedef struct {
    FILE *stream;
    const char *path;
    char *destination;
    char *temporary;
} gfx_output_t;

gfx_status_t gfx_output_open(gfx_output_t *output, const char *path, gfx_error_t *error);

/* Closes the stream and puts the file in place. On failure an existing file stays as it was. */
gfx_status_t gfx_output_commit(gfx_output_t *output, gfx_error_t *error);

/* Drops what was written. Harmless on an output that is zeroed, committed or failed to open. */
void gfx_output_discard(gfx_output_t *output);

/* Whether `path` ends in `extension`, such as ".png", in either case. */
bool gfx_has_extension(const char *path, const char *extension);

/* ---- Generated C ---- */

/* Whether `name` can name a C object: an identifier that is no keyword. */
bool gfx_c_is_identifier(const char *name);

/* Makes an identifier of the file name in `path`, without its folder and extension. */
void gfx_c_identifier_from_path(const char *path, char *name, size_t size);

/* Writes `text` as a block comment that nothing in it can end. */
void gfx_c_write_comment(FILE *stream, const char *text);

/* Writes the lines of a byte array's initialiser, without the braces. */
void gfx_c_write_bytes(FILE *stream, const uint8_t *bytes, size_t size);

#endif
