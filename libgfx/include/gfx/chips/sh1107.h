/** @file Sino Wealth SH1107: a black and white OLED of up to 128x128 pixels. */
#ifndef GFX_CHIPS_SH1107_H
#define GFX_CHIPS_SH1107_H

#include "gfx/display.h"

#ifdef __cplusplus
extern "C" {
#endif

/** The driver, for panels of your own. */
extern const gfx_chip_t gfx_chip_sh1107;

extern const gfx_panel_t gfx_panel_sh1107_128x128; /**< The common 1.12 inch module. */
extern const gfx_panel_t gfx_panel_sh1107_64x128;  /**< The common 1.3 inch module, standing up. */

/** How a module is wired and powered, for gfx_panel_t::setup. */
typedef struct {
    uint8_t clock;     /**< The parameter of command D5. */
    uint8_t precharge; /**< The parameter of D9. */
    uint8_t vcomh;     /**< The parameter of DB. */
    bool external_vcc; /**< The panel voltage comes from outside; the converter stays off. */
    uint8_t converter_frequency; /**< 0 to 7: bits 3 to 1 of the parameter of AD. */
} gfx_sh1107_setup_t;

#ifdef __cplusplus
}
#endif
#endif
