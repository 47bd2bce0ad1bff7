/* How much a dithered picture looks like its source. For the benchmark and the tests. */
#ifndef GFX_SCORE_H
#define GFX_SCORE_H

#include "gfx/canvas.h"

/*
 * PSNR in dB between `grays`, a picture of the canvas's size, and the canvas on an LCD whose levels
 * are sRGB multiples of 17. Both are turned into linear light, blurred by a Gaussian of sigma 1.5
 * with edges repeated, and turned back. Infinite if they are the same; NaN if memory runs out.
 */
double gfx_image_score(const uint8_t *grays, const gfx_canvas_t *canvas);

#endif
