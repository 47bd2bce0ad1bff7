/** @file Sitronix ST7565: an LCD of up to 132x64 pixels. */
#ifndef GFX_CHIPS_ST7565_H
#define GFX_CHIPS_ST7565_H

#include "gfx/display.h"

#ifdef __cplusplus
extern "C" {
#endif

/** The driver, for panels of your own. */
extern const gfx_chip_t gfx_chip_st7565;

/** A 128x64 module wired like the EastRising ERC12864. */
extern const gfx_panel_t gfx_panel_st7565_128x64;

/** The analog settings, for gfx_panel_t::setup. */
typedef struct {
    uint8_t bias;      /**< 7 or 9, for 1/7 or 1/9. */
    uint8_t regulator; /**< The resistor ratio, 0 to 7. */
    uint8_t booster; /**< 5 or 6 times the supply (ST7565P and R); 0 for as wired, up to 4 times. */
    bool external_vout; /**< VOUT comes from outside; the booster stays off. */
} gfx_st7565_setup_t;

#ifdef __cplusplus
}
#endif
#endif
