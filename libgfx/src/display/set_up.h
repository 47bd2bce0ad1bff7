/* What strips and orientations need of setting a display up. */
#ifndef GFX_SET_UP_H
#define GFX_SET_UP_H

#include "gfx/display.h"

/* gfx_display_init(), for a canvas of which only `strip_rows` are in memory; 0 for all. */
gfx_status_t gfx_display_set_up(gfx_display_t *display, const gfx_display_config_t *config,
                                uint8_t strip_rows);

/* Gives the canvas the size that the orientation calls for, blank and with nothing marked. */
void gfx_display_shape_canvas(gfx_display_t *display);

#endif
