/**
 * @file What the Arduino classes use besides the API, so that a sketch links less. Nothing in this
 * file is API: any release may change it.
 */
#ifndef GFX_PRIVATE_H
#define GFX_PRIVATE_H

#include "gfx/display.h"
#include "gfx/font.h"

#ifdef __cplusplus
extern "C" {
#endif

/*
 * gfx_display_next_step() for a display that was set up with `panel`. The flush passes the panel on
 * as an argument. So if it is a constant, link-time optimisation drops all that it does not need.
 */
gfx_status_t gfx_private_next_step(gfx_display_t *display, gfx_step_t *step,
                                   const gfx_panel_t *panel);

/* Turns every pixel of a display's canvas off, whatever the clip is. */
void gfx_private_clear(gfx_canvas_t *canvas);

/* gfx_draw_text() for one character of UTF-8, which is no newline or NUL. Returns its width. */
uint8_t gfx_private_draw_character(gfx_canvas_t *canvas, const gfx_font_t *font, gfx_coord_t x,
                                   gfx_coord_t y, const char *character, const char *end,
                                   gfx_ink_t ink);

#ifdef __cplusplus
}
#endif
#endif
