/* Noticing that a picture was lost on its way to the screen. */
#ifndef GFX_BLANK_CHECK_H
#define GFX_BLANK_CHECK_H

#include "scale.h"

/* Fills in options->warning if the part `shown` of `result` has lost what `still` shows. */
void gfx_warn_if_blank(const gfx_image_t *still, const gfx_mixing_t *mixing,
                       const gfx_canvas_t *result, gfx_rect_t shown,
                       const gfx_image_options_t *options);

#endif
