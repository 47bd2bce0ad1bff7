/** @file Solomon SSD1327: an OLED of up to 128x128 pixels in 16 grays. */
#ifndef GFX_CHIPS_SSD1327_H
#define GFX_CHIPS_SSD1327_H

#include "gfx/display.h"

#ifdef __cplusplus
extern "C" {
#endif

/** The driver, for panels of your own. */
extern const gfx_chip_t gfx_chip_ssd1327;

/** The common 1.5 inch module. */
extern const gfx_panel_t gfx_panel_ssd1327_128x128;

/** The analog settings, for gfx_panel_t::setup: each is the parameter of the command named. */
typedef struct {
    uint8_t clock;             /**< B3: the oscillator's step, and the divider minus one. */
    uint8_t phases;            /**< B1: the clocks of precharge, and of reset. */
    uint8_t second_precharge;  /**< B6. */
    uint8_t precharge_voltage; /**< BC. */
    uint8_t vcomh;             /**< BE. */
    uint8_t function_b;        /**< D5. */
    bool external_vdd;         /**< AB: VDD comes from outside; its regulator stays off. */
    uint8_t grays[15];         /**< B8: levels 1 to 15, rising to at most 63. All zero for even. */
    uint8_t gpio; /**< B5: 3 sets the GPIO pin high, which powers some boards. 0 leaves it. */
} gfx_ssd1327_setup_t;

#ifdef __cplusplus
}
#endif
#endif
