/** @file Sitronix ST7548T: 102x65 pixels. gfx_display_set_addressing() is its V bit. */
#ifndef GFX_CHIPS_ST7548T_H
#define GFX_CHIPS_ST7548T_H

#include "gfx/display.h"

#ifdef __cplusplus
extern "C" {
#endif

/** The driver, for panels of your own. */
extern const gfx_chip_t gfx_chip_st7548t;

/** All of the RAM, at 3.3 V. */
extern const gfx_panel_t gfx_panel_st7548_102x65;

/** The chip's own settings. Changing any runs start-up again. */
typedef struct {
    uint8_t bias;    /**< 4 to 11, for 1/4 to 1/11. */
    bool high_range; /**< PRS: the contrast counts up from 6.75 V, not from 2.94 V. */
    bool msb_on_top; /**< DO = 0. The driver reverses each byte, so the picture stays the same. */
} gfx_st7548t_setup_t;

/** Copies the current settings. @return GFX_ERROR_UNSUPPORTED on another chip. */
gfx_status_t gfx_st7548t_get_setup(const gfx_display_t *display, gfx_st7548t_setup_t *setup);

/**
 * Copies `setup` for the next flush to send.
 * @return GFX_ERROR_ARGUMENT, GFX_ERROR_SUPPLY, or GFX_ERROR_UNSUPPORTED on another chip.
 */
gfx_status_t gfx_st7548t_set_setup(gfx_display_t *display, const gfx_st7548t_setup_t *setup);

/** The LCD voltage V0 by the datasheet's formula; 0 where that turns the charge pump off. */
uint16_t gfx_st7548t_millivolts(const gfx_st7548t_setup_t *setup, uint8_t contrast);

#ifdef __cplusplus
}
#endif
#endif
