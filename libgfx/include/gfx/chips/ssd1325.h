/** @file Solomon SSD1325 and SSD0323: an OLED of up to 128x80 pixels in 16 grays. */
#ifndef GFX_CHIPS_SSD1325_H
#define GFX_CHIPS_SSD1325_H

#include "gfx/display.h"

#ifdef __cplusplus
extern "C" {
#endif

/** The driver, for panels of your own. */
extern const gfx_chip_t gfx_chip_ssd1325;

/** A 128x64 module wired like the Newhaven NHD-2.7-12864. */
extern const gfx_panel_t gfx_panel_ssd1325_128x64;

/** The analog settings, for gfx_panel_t::setup: each is the parameter of the command named. */
typedef struct {
    uint8_t clock;              /**< B3: the oscillator's step, and the divider minus one. */
    uint8_t phases;             /**< B1: the clocks of precharge, and of reset. */
    uint8_t row_period;         /**< B2: the clocks of a row. */
    uint8_t precharge_voltage;  /**< BC. */
    uint8_t vcomh;              /**< BE. */
    uint8_t vsl;                /**< BF. */
    uint8_t compensation;       /**< B0. */
    uint8_t compensation_level; /**< B4. */
    uint8_t current_range;      /**< 0 to 2 for 84 to 86: a quarter, half or all of the current. */
    uint8_t grays[8];           /**< B8: each half byte is a level's width minus the one before. */
} gfx_ssd1325_setup_t;

#ifdef __cplusplus
}
#endif
#endif
