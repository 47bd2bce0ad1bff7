/* Linear light, in which brightness adds up, and the sRGB grays that stand for it. */
#ifndef GFX_LIGHT_H
#define GFX_LIGHT_H

#include "gfx/flash.h"

/* White. Fifteen bits, so that a difference fits int16_t. */
#define GFX_FULL_LIGHT 32767

/* In flash. */
extern const uint16_t gfx_light_of_gray[256];

/* A macro, because even an inlined call upsets the registers of diffusion's loop on a Cortex-M0. */
#define gfx_light(gray)                                                                            \
    (GFX_SEPARATE_FLASH ? gfx_private_flash_16(&gfx_light_of_gray[gray]) : gfx_light_of_gray[gray])

/* The gray whose light is nearest. */
uint8_t gfx_gray_of_light(uint16_t light);

#endif
