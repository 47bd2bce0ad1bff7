/** @file Epson SED1522: 69x8 pixels, or 138x16 with a slave. It has no settings of its own. */
#ifndef GFX_CHIPS_SED1522_H
#define GFX_CHIPS_SED1522_H

#include "gfx/display.h"

#ifdef __cplusplus
extern "C" {
#endif

/** The driver, for panels of your own. */
extern const gfx_chip_t gfx_chip_sed1522;

extern const gfx_panel_t gfx_panel_sed1522_69x8;   /**< One chip. */
extern const gfx_panel_t gfx_panel_sed1522_138x16; /**< Master and slave. */

#ifdef __cplusplus
}
#endif
#endif
