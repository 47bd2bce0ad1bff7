/** @file Solomon SSD1322: an OLED of up to 480x128 pixels in 16 grays. */
#ifndef GFX_CHIPS_SSD1322_H
#define GFX_CHIPS_SSD1322_H

#include "gfx/display.h"

#ifdef __cplusplus
extern "C" {
#endif

/** The driver, for panels of your own. */
extern const gfx_chip_t gfx_chip_ssd1322;

/** The common 3.12 inch module, wired like the Newhaven NHD-3.12-25664. */
extern const gfx_panel_t gfx_panel_ssd1322_256x64;

/** The analog settings, for gfx_panel_t::setup. Each is the parameter of the command named. */
typedef struct {
    uint8_t clock;             /**< B3. */
    uint8_t phases;            /**< B1. */
    uint8_t second_precharge;  /**< B6. */
    uint8_t precharge_voltage; /**< BB. */
    uint8_t vcomh;             /**< BE. */
    uint8_t master_current;    /**< C7: 0 to 15. */
    uint8_t vsl;               /**< B4, the first. */
    uint8_t low_gray_quality;  /**< B4, the second. */
    uint8_t enhancement;       /**< D1, the first. */
    bool external_vdd;         /**< AB: VDD comes from outside; its regulator stays off. */
    bool single_com;           /**< A0: each row has one COM output, not two. */
    bool split_com;            /**< A0: rows are wired to each side in turn. */
    uint8_t grays[15];         /**< B8: levels 1 to 15, rising to at most 180. All zero for even. */
} gfx_ssd1322_setup_t;

#ifdef __cplusplus
}
#endif
#endif
