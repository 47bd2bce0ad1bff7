/** @file UltraChip UC1701: an LCD of up to 132x64 pixels. */
#ifndef GFX_CHIPS_UC1701_H
#define GFX_CHIPS_UC1701_H

#include "gfx/display.h"

#ifdef __cplusplus
extern "C" {
#endif

/** The driver, for panels of your own. */
extern const gfx_chip_t gfx_chip_uc1701;

/** A 128x64 module wired like the Mini12864. */
extern const gfx_panel_t gfx_panel_uc1701_128x64;

/** How a module is wired and powered, for gfx_panel_t::setup. */
typedef struct {
    uint8_t bias;          /**< 7 or 9, for 1/7 or 1/9. */
    uint8_t regulator;     /**< The resistor ratio, 0 to 7. */
    bool low_compensation; /**< The voltage falls by 0.05% a degree, not by 0.11%. */
    bool external_vout;    /**< VOUT comes from outside; the booster stays off. */
} gfx_uc1701_setup_t;

#ifdef __cplusplus
}
#endif
#endif
