/* What the back stack shares with the toast and the slide, which it reaches only by pointers. */
#ifndef GFX_SCREENS_H
#define GFX_SCREENS_H

#include "widget.h"

struct gfx_transition {
    /* Draws both screens, as they stand with `state.ticks_left` of `ticks` to go. */
    void (*draw)(gfx_screens_t *screens, gfx_ui_t *ui);
    uint8_t ticks;
};

struct gfx_toast_methods {
    /* Whether a toast has gone and left its place blank. If so that is the clip, which was `clip`.
     */
    bool (*uncover)(gfx_screens_t *screens, gfx_ui_t *ui, gfx_rect_t *clip);
    void (*draw)(gfx_screens_t *screens, gfx_ui_t *ui);
};

/* Draws the children that are on show. */
void gfx_screen_draw(const gfx_screen_t *screen, uint8_t focus, gfx_ui_t *ui);

#endif
