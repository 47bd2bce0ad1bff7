/** @file Sitronix ST7522: 96x16 pixels, or 192x32 with a slave. */
#ifndef GFX_CHIPS_ST7522_H
#define GFX_CHIPS_ST7522_H

#include "gfx/display.h"

#ifdef __cplusplus
extern "C" {
#endif

/** The driver, for panels of your own. */
extern const gfx_chip_t gfx_chip_st7522;

extern const gfx_panel_t gfx_panel_st7522_96x16;     /**< One chip at 3.3 V. */
extern const gfx_panel_t gfx_panel_st7522_192x32;    /**< Master and slave at 3.3 V. */
extern const gfx_panel_t gfx_panel_st7522_96x16_5v;  /**< One chip at 5 V. */
extern const gfx_panel_t gfx_panel_st7522_192x32_5v; /**< Master and slave at 5 V. */

/** The chip's own settings. Changing a member above `oscillator` runs start-up again. */
typedef struct {
    bool booster;           /**< Doubles the supply. Without it CAP3 is tied to VSS or supplied. */
    bool follower;          /**< Makes V1 to V5. Without it they come from a divider outside. */
    uint8_t booster_input;  /**< Jbst, 0 to 3: 5/5, 4/5, 3/5 or 2/5 of the supply is doubled. */
    uint8_t reference;      /**< Jvref, 0 to 3: Rvref is 800, 600, 400 or 200 kilohms. */
    uint8_t ratio;          /**< RaRb, 0 to 7: the follower's gain is 2 to 5.5 in halves. */
    uint8_t bias;           /**< 5 or 6, for 1/5 or 1/6. */
    uint8_t cap3_decivolts; /**< Without the booster: CAP3's distance from VDD; 0 if tied to VSS. */
    uint8_t oscillator;     /**< Josc, 0 (slow) to 15 (fast); 8 after reset. */
    uint8_t indicators;     /**< The static indicator register's four bits. */
    bool separate_indicators; /**< The slave shows `slave_indicators`, not `indicators`. */
    uint8_t slave_indicators;
} gfx_st7522_setup_t;

/** Copies the current settings. @return GFX_ERROR_UNSUPPORTED on another chip. */
gfx_status_t gfx_st7522_get_setup(const gfx_display_t *display, gfx_st7522_setup_t *setup);

/**
 * Copies `setup` for the next flush to send.
 * @return GFX_ERROR_ARGUMENT, GFX_ERROR_SUPPLY, or GFX_ERROR_UNSUPPORTED on another chip.
 */
gfx_status_t gfx_st7522_set_setup(gfx_display_t *display, const gfx_st7522_setup_t *setup);

/** The LCD voltage, VDD - V5, that these settings give, by the datasheet's formula. */
uint16_t gfx_st7522_millivolts(const gfx_st7522_setup_t *setup, uint8_t contrast,
                               uint16_t supply_mv);

#ifdef __cplusplus
}
#endif
#endif
