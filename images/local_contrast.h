/* Making a photograph's subject stand out where there are few pixels and few levels. */
#ifndef GFX_LOCAL_CONTRAST_H
#define GFX_LOCAL_CONTRAST_H

#include "scale.h"

/* False if memory ran out. */
bool gfx_raise_local_contrast(gfx_scaled_t *picture, uint16_t percent, bool for_two_level_dither);

#endif
