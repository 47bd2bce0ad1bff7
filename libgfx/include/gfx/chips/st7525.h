/** @file Sitronix ST7525: 192x64 pixels. gfx_display_set_addressing() is its address control. */
#ifndef GFX_CHIPS_ST7525_H
#define GFX_CHIPS_ST7525_H

#include "gfx/display.h"

#ifdef __cplusplus
extern "C" {
#endif

/** The driver, for panels of your own. */
extern const gfx_chip_t gfx_chip_st7525;

/** All of the RAM, at 3.3 V. */
extern const gfx_panel_t gfx_panel_st7525_192x64;

/** The chip's own settings. Changing the bias runs start-up again. */
typedef struct {
    uint8_t bias;          /**< 6 to 9, for 1/6 to 1/9. */
    uint8_t frame_rate_hz; /**< 76, 95, 132 or 168; 0 for 95. */
    bool short_duty;       /**< Ends the scan at the screen's last line, not at line 63. */
    uint8_t partial_first; /**< Partial display: the first line of the picture to show, */
    uint8_t partial_lines; /**< and how many, from 10 up; 0 for all. */
} gfx_st7525_setup_t;

/** Copies the current settings. @return GFX_ERROR_UNSUPPORTED on another chip. */
gfx_status_t gfx_st7525_get_setup(const gfx_display_t *display, gfx_st7525_setup_t *setup);

/**
 * Copies `setup` for the next flush to send.
 * @return GFX_ERROR_ARGUMENT, GFX_ERROR_SUPPLY, or GFX_ERROR_UNSUPPORTED on another chip.
 */
gfx_status_t gfx_st7525_set_setup(gfx_display_t *display, const gfx_st7525_setup_t *setup);

/** The LCD voltage Vop at 25 degrees Celsius, by the datasheet's formula. */
uint16_t gfx_st7525_millivolts(const gfx_st7525_setup_t *setup, uint8_t contrast);

#ifdef __cplusplus
}
#endif
#endif
