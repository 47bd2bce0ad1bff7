/** @file Sitronix ST7567: an LCD of up to 132x64 pixels. */
#ifndef GFX_CHIPS_ST7567_H
#define GFX_CHIPS_ST7567_H

#include "gfx/display.h"

#ifdef __cplusplus
extern "C" {
#endif

/** The driver, for panels of your own. */
extern const gfx_chip_t gfx_chip_st7567;

/** A 128x64 module wired like the JLX12864. */
extern const gfx_panel_t gfx_panel_st7567_128x64;

/** How a module is wired and powered, for gfx_panel_t::setup. */
typedef struct {
    uint8_t bias;       /**< 7 or 9, for 1/7 or 1/9. */
    uint8_t regulator;  /**< The resistor ratio, 0 to 7. */
    bool booster_x5;    /**< The booster makes 5 times the supply, not 4. */
    bool external_vout; /**< VOUT comes from outside; the booster stays off. */
} gfx_st7567_setup_t;

#ifdef __cplusplus
}
#endif
#endif
