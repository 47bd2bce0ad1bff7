/* Panel files, and the same panel as C. docs/panels.md describes the format. */
#ifndef GFX_PANEL_FILE_H
#define GFX_PANEL_FILE_H

#include "members.h"

#define PANEL_FILE_VERSION_KEY "version"

enum {
    PANEL_FILE_VERSION = 1,
    PANEL_FILE_LIMIT = 1 << 20,
};

/* Gives a panel that its driver accepts, or a message with the line and the cause. */
gfx_status_t panel_file_read(const char *path, panel_draft_t *draft, gfx_error_t *error);

/* The same for a file's contents. */
gfx_status_t panel_file_parse(const uint8_t *bytes, size_t size, const char *path,
                              panel_draft_t *draft, gfx_error_t *error);

/* Writes every member with its meaning. `notes` are lines for a comment at the top, or null. */
void panel_file_print(FILE *stream, const panel_draft_t *draft, const char *notes);

/* Writes C, with an object named after the file, if `path` ends in ".c"; else a panel file. */
gfx_status_t panel_file_write(const char *path, const panel_draft_t *draft, const char *notes,
                              gfx_error_t *error);

#endif
