/** @file A picture that shows whether a panel is described correctly. `gfx tune` shows it too. */
#ifndef GFX_TEST_CARD_H
#define GFX_TEST_CARD_H

#include "gfx/canvas.h"

#ifdef __cplusplus
extern "C" {
#endif

/**
 * Fills the canvas with a frame on its outermost pixels, a tick every 8 pixels along the top and
 * the left, an F in the top left corner, a slanted line, and the 16 levels from 0 on the left. It
 * needs no font, and fits any size from 32x8 up.
 */
void gfx_draw_test_card(gfx_canvas_t *canvas);

#ifdef __cplusplus
}
#endif
#endif
