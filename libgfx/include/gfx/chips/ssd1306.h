/** @file Solomon SSD1306: a black and white OLED of up to 128x64 pixels. */
#ifndef GFX_CHIPS_SSD1306_H
#define GFX_CHIPS_SSD1306_H

#include "gfx/display.h"

#ifdef __cplusplus
extern "C" {
#endif

/** The driver, for panels of your own. */
extern const gfx_chip_t gfx_chip_ssd1306;

extern const gfx_panel_t gfx_panel_ssd1306_128x64; /**< The common 0.96 inch module. */
extern const gfx_panel_t gfx_panel_ssd1306_128x32; /**< The common 0.91 inch module. */
extern const gfx_panel_t gfx_panel_ssd1306_72x40;  /**< The common 0.42 inch module. */
extern const gfx_panel_t gfx_panel_ssd1306_64x48;  /**< The common 0.66 inch module. */

/** How a module is wired and powered, for gfx_panel_t::setup. */
typedef struct {
    bool external_vcc;   /**< The panel voltage comes from outside; the charge pump stays off. */
    bool sequential_com; /**< Rows are wired to COM outputs in order, not to each side in turn. */
    uint8_t clock;       /**< The parameter of command D5; 0 for 0x80. */
    uint8_t precharge;   /**< The parameter of D9; 0 for 0xF1, or for 0x22 with `external_vcc`. */
    uint8_t vcomh;       /**< 1 to 8 for the parameters 0x00 to 0x70 of DB; 0 for 0x30. */
    uint8_t iref;        /**< The parameter of AD, 0x10 or 0x30; 0 for a resistor on IREF. */
} gfx_ssd1306_setup_t;

#ifdef __cplusplus
}
#endif
#endif
