/* What lets one demo suit every panel: a font for the canvas, and boxes cut from its area. */
#ifndef DEMO_LAYOUT_H
#define DEMO_LAYOUT_H

#include "gfx/ui.h"

/* False on a canvas too low or too narrow for hanzi, where the demos speak English. */
bool fits_chinese(const gfx_canvas_t *canvas);

/* Chinese where it fits, with anti-aliased Latin letters on a gray panel. */
const gfx_font_t *font_for(const gfx_canvas_t *canvas);

/* The whole canvas. */
gfx_rect_t area_of(const gfx_canvas_t *canvas);

/* `area` less `x` on the left and right, and `y` above and below. */
gfx_rect_t inset(gfx_rect_t area, int x, int y);

/* Each returns a slice of `area`, and takes it and the gap beside it off `area`. */
gfx_rect_t cut_left(gfx_rect_t *area, int width, int gap);
gfx_rect_t cut_right(gfx_rect_t *area, int width, int gap);
gfx_rect_t cut_top(gfx_rect_t *area, int height, int gap);
gfx_rect_t cut_bottom(gfx_rect_t *area, int height, int gap);

#endif
