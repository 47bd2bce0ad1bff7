/** @file Sitronix ST7528: 132x128 or 160x100 pixels in 16 grays. */
#ifndef GFX_CHIPS_ST7528_H
#define GFX_CHIPS_ST7528_H

#include "gfx/display.h"

#ifdef __cplusplus
extern "C" {
#endif

extern const gfx_chip_t gfx_chip_st7528_mode0; /**< The driver with the MODE pin low: 132x128. */
extern const gfx_chip_t gfx_chip_st7528_mode1; /**< The driver with the MODE pin high: 160x100. */

extern const gfx_panel_t gfx_panel_st7528_132x128; /**< All of mode 0. */
extern const gfx_panel_t gfx_panel_st7528_160x100; /**< All of mode 1. */
extern const gfx_panel_t gfx_panel_nhd_c160100;    /**< Newhaven NHD-C160100DiZ, on I2C. */
extern const gfx_panel_t gfx_panel_erc16064;       /**< EastRising ERC16064, 160x64. */

/** Values of gfx_st7528_setup_t::supply: how much of the LCD supply comes from outside. */
enum {
    GFX_ST7528_INTERNAL,      /**< None. */
    GFX_ST7528_EXTERNAL_VOUT, /**< VOUT; the booster stays off. */
    GFX_ST7528_EXTERNAL_V0,   /**< V0; only the follower runs. */
    GFX_ST7528_EXTERNAL_ALL,  /**< V0 to V4. */
};

/** The chip's own settings. Changing one of the first five runs start-up again. */
typedef struct {
    uint8_t supply;          /**< GFX_ST7528_INTERNAL and so on. */
    uint8_t booster;         /**< VOUT is 3 to 6 times the supply; 0 for the most within 18 V. */
    uint8_t regulator;       /**< 0 to 7, for a gain of 2.3 to 7.2. */
    uint8_t bias;            /**< 5 to 12, for 1/5 to 1/12. */
    bool external_resistors; /**< INTRS is low, so V0 cannot be checked. */
    bool low_efficiency;     /**< Booster efficiency level 1, which draws less current. */
    bool bias_power_save;    /**< Saves 100 to 200 uA. */
    /** 51, 55, 58, 63, 67, 68, 70, 73, 75, 77, 80, 85, 91, 102, 113 or 123; 0 for 77. */
    uint8_t frame_rate_hz;
    /** Inverts every 3 to 33 lines; 0 for every frame. Duty / this may not be an even number. */
    uint8_t inversion_lines;
    uint8_t partial_first; /**< Partial display: the first line of the picture to show. */
    /**
     * And how many, from 16 up; 0 for all. `regulator`, `bias` and the contrast stay those of the
     * whole screen: the driver works out lower ones for the window.
     */
    uint8_t partial_lines;
    uint8_t frc_frames;     /**< 3 or 4; 0 for 4. */
    uint8_t pwm_steps;      /**< 45 or 60; 0 for 60. */
    uint8_t palette[16];    /**< Each level's darkness, 0 to 255. All zero for even steps. */
    uint8_t vref_decivolts; /**< With REF low: the voltage at VEXT, 20 to 33. 0 if REF is high. */
    uint8_t vout_decivolts; /**< With GFX_ST7528_EXTERNAL_VOUT: its voltage, to 180; 0 for 180. */
} gfx_st7528_setup_t;

/** Copies the current settings. @return GFX_ERROR_UNSUPPORTED on another chip. */
gfx_status_t gfx_st7528_get_setup(const gfx_display_t *display, gfx_st7528_setup_t *setup);

/**
 * Copies `setup` for the next flush to send.
 * @return GFX_ERROR_ARGUMENT, GFX_ERROR_SUPPLY, or GFX_ERROR_UNSUPPORTED on another chip.
 */
gfx_status_t gfx_st7528_set_setup(gfx_display_t *display, const gfx_st7528_setup_t *setup);

/**
 * Fills the palette with 255 * (level / 15) ^ gamma. Above 100 the middle grays get lighter.
 * @param gamma_percent 10 to 1000, or the result is GFX_ERROR_ARGUMENT.
 */
gfx_status_t gfx_st7528_palette_from_gamma(gfx_st7528_setup_t *setup, uint16_t gamma_percent);

/** The whole screen's V0 at 25 degrees Celsius with the internal resistors, by the datasheet. */
uint16_t gfx_st7528_millivolts(const gfx_st7528_setup_t *setup, uint8_t contrast);

#ifdef __cplusplus
}
#endif
#endif
