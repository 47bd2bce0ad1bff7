/* Characters that have no ink, whatever the font holds for them. */
#ifndef GFX_ROLE_H
#define GFX_ROLE_H

#include "../canvas/raster.h"

typedef enum {
    GFX_ROLE_PLAIN,
    GFX_ROLE_INVISIBLE, /* Unicode's default-ignorable characters, and CR. */
    /* Spaces. Where the font lacks one, it is as wide as a space, a digit, or two digits. */
    GFX_ROLE_SPACE,
    GFX_ROLE_EN_SPACE,
    GFX_ROLE_EM_SPACE,
} gfx_role_t;

gfx_role_t gfx_code_role(uint32_t code);

#endif
