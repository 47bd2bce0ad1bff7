/*
 * RAM that the canvas does not cover: the icon row, and the pages beyond the glass, which scrolling
 * brings into view. Each call puts its next piece into the buffer, as `display->run`, and returns
 * false after the last.
 */
#ifndef GFX_SPARE_H
#define GFX_SPARE_H

#include "gfx/display.h"

/* All that is needed until a program inverts, or uses icons or scrolling. */
bool gfx_spare_blank_icons(gfx_display_t *display);

/* The same once it inverts. */
bool gfx_spare_invertible_icons(gfx_display_t *display);

bool gfx_spare_next(gfx_display_t *display);

#endif
