/** @file Solomon SSD1309: a black and white OLED of up to 128x64 pixels, with VCC from outside. */
#ifndef GFX_CHIPS_SSD1309_H
#define GFX_CHIPS_SSD1309_H

#include "gfx/display.h"

#ifdef __cplusplus
extern "C" {
#endif

/** The driver, for panels of your own. */
extern const gfx_chip_t gfx_chip_ssd1309;

extern const gfx_panel_t gfx_panel_ssd1309_128x64; /**< The common 2.42 inch module. */

/** How a module is wired and powered, for gfx_panel_t::setup. */
typedef struct {
    uint8_t clock;       /**< The parameter of command D5. */
    uint8_t precharge;   /**< The parameter of D9. */
    uint8_t vcomh;       /**< The parameter of DB. */
    bool sequential_com; /**< Rows are wired to COM outputs in order, not to each side in turn. */
} gfx_ssd1309_setup_t;

#ifdef __cplusplus
}
#endif
#endif
