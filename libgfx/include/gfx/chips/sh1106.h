/** @file Sino Wealth SH1106: a black and white OLED of up to 132x64 pixels. */
#ifndef GFX_CHIPS_SH1106_H
#define GFX_CHIPS_SH1106_H

#include "gfx/display.h"

#ifdef __cplusplus
extern "C" {
#endif

/** The driver, for panels of your own. */
extern const gfx_chip_t gfx_chip_sh1106;

/** The common 1.3 inch module, which is often sold as an SSD1306. */
extern const gfx_panel_t gfx_panel_sh1106_128x64;

/** How a module is wired and powered, for gfx_panel_t::setup. */
typedef struct {
    uint8_t clock;       /**< The parameter of command D5. */
    uint8_t precharge;   /**< The parameter of D9. */
    uint8_t vcomh;       /**< The parameter of DB. */
    uint8_t pump;        /**< The pump's voltage, 0 to 3: commands 30 to 33. */
    bool sequential_com; /**< Rows are wired to COM outputs in order, not to each side in turn. */
    bool external_vcc;   /**< The panel voltage comes from outside; the converter stays off. */
} gfx_sh1106_setup_t;

#ifdef __cplusplus
}
#endif
#endif
