/** @file Sitronix ST7920, in graphic mode: an LCD of 128x64 pixels, or of up to 256x32. */
#ifndef GFX_CHIPS_ST7920_H
#define GFX_CHIPS_ST7920_H

#include "gfx/display.h"

#ifdef __cplusplus
extern "C" {
#endif

/** The driver, for panels of your own. */
extern const gfx_chip_t gfx_chip_st7920;

/** The usual "12864" module. Its contrast is set by a potentiometer. */
extern const gfx_panel_t gfx_panel_st7920_128x64;

#ifdef __cplusplus
}
#endif
#endif
