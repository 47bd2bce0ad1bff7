/* Settings and code as people type and paste them. */
#ifndef GFX_PANEL_TYPED_TEXT_H
#define GFX_PANEL_TYPED_TEXT_H

#include "host.h"

/*
 * Decodes text in which only comments and names are more than ASCII, so that a wrong guess at the
 * code page does no harm. Wide letters and signs, curly quotes and every kind of blank become
 * ASCII's, and invisible characters go. The caller frees `*text`.
 */
gfx_status_t typed_text_decode(const uint8_t *bytes, size_t size, const char *label, char **text,
                               gfx_error_t *error);

/* Turns ASCII's capitals into small letters, whatever the locale. */
void typed_text_lower(char *text);

#endif
