/** @file Sitronix ST75256: an LCD of up to 256x160 pixels, in 4 grays or in black and white. */
#ifndef GFX_CHIPS_ST75256_H
#define GFX_CHIPS_ST75256_H

#include "gfx/display.h"

#ifdef __cplusplus
extern "C" {
#endif

/** The driver, for panels of your own. */
extern const gfx_chip_t gfx_chip_st75256;

/** The same chip in black and white, which sends half as many bytes. */
extern const gfx_chip_t gfx_chip_st75256_mono;

/** A module wired like the JLX256128. Levels 0-3, 4-7, 8-11 and 12-15 show as one gray each. */
extern const gfx_panel_t gfx_panel_st75256_256x128;
extern const gfx_panel_t gfx_panel_st75256_256x128_mono; /**< The same in black and white. */

/** The analog settings, for gfx_panel_t::setup. */
typedef struct {
    uint8_t bias;      /**< 9 to 14, for 1/9 to 1/14. */
    uint8_t regulator; /**< 0 to 5. The LCD voltage is 3.6 V + 40 mV x (64 x this + contrast). */
    uint8_t booster_clock; /**< The second parameter of command 32: 0 to 3. */
    uint8_t inversion;     /**< The third parameter of CA, which sets frame and line inversion. */
    bool booster_x8;       /**< The booster makes 8 times the supply, not 10. */
    uint8_t grays[16];     /**< The gray table of command 20; each at most 31. */
} gfx_st75256_setup_t;

#ifdef __cplusplus
}
#endif
#endif
