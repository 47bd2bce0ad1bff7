/* The ST7565's commands and sequences, which the ST7522 and other LCD controllers share. */
#ifndef GFX_CHIPS_ST7565_FAMILY_H
#define GFX_CHIPS_ST7565_FAMILY_H

#include "common.h"

enum {
    COLUMN_ZERO = 0x00,
    RESISTOR_RATIO = 0x20,
    POWER_CONTROL = 0x28,
    POWER_BOOSTER = 0x04,
    POWER_REGULATOR = 0x02,
    POWER_FOLLOWER = 0x01,
    START_LINE = 0x40,
    CONTRAST = 0x81,
    ADC_REVERSE = 0xA0,
    LARGER_BIAS = 0xA2, /* Of the chip's two fractions. */
    ALL_POINTS = 0xA4,
    REVERSE = 0xA6,
    DISPLAY = 0xAE,
    COM_SCAN = 0xC0,
    COM_SCAN_REVERSE = 0x08,
    RESET = 0xE2,
    END_MODIFY = 0xEE,
    BOOSTER_RATIO = 0xF8,
};

enum {
    MAX_CONTRAST = 63,
};

/* For a `start` without a reset pin: ends a half-sent command, and turns the display off. */
void gfx_st7565_blank(gfx_script_t *script);

/* Sends a chip's bias and supply settings, in a way that does not disturb a running one. */
typedef void (*gfx_st7565_configure_t)(gfx_script_t *script);

/* The usual end of such a function. `circuits` are the POWER_ bits. */
void gfx_st7565_power_up(gfx_script_t *script, uint8_t ratio, uint8_t circuits);

/* For the chips of 64 lines, whose `bias` is 7 or 9. */
gfx_status_t gfx_st7565_check_drive(uint8_t bias, uint8_t ratio);
void gfx_st7565_send_drive(gfx_script_t *script, uint8_t bias, uint8_t ratio, bool external_vout);

void gfx_st7565_start(gfx_script_t *script, uint32_t reset_us, gfx_st7565_configure_t configure);
void gfx_st7565_resync(gfx_script_t *script, gfx_st7565_configure_t configure);
void gfx_st7565_apply(gfx_script_t *script, uint8_t changed);
void gfx_st7565_show(gfx_script_t *script);

/* The members of gfx_chip_t that are the same for the whole family. */
#define GFX_ST7565_FAMILY                                                                          \
    .layout = &gfx_layout_pages, .icon_page = 8, .max_contrast = MAX_CONTRAST,                     \
    .address = gfx_address_page_and_nibbles

/* The same for those of 64 lines. The timing is the ST7565's at 1.8 V, which is the slowest. */
#define GFX_ST7565_132X64(setup)                                                                   \
    GFX_ST7565_FAMILY, GFX_SUPPLY_SETUP(setup),                                                    \
        .columns = 132, .lines = 64,                                                               \
        .features = GFX_CHIP_MIRROR_X | GFX_CHIP_MIRROR_Y | GFX_CHIP_INVERT | GFX_CHIP_ALL_ON |    \
                    GFX_CHIP_SCROLL,                                                               \
        .status_buses = GFX_PARALLEL_BUSES, .ram_buses = GFX_PARALLEL_BUSES,                       \
        .apply = gfx_st7565_apply, .show = gfx_st7565_show,                                        \
        .timing = {[GFX_BUS_SPI4] = {200, 80, 80, 60, 100},                                        \
                   [GFX_BUS_8080] = {640, 360, 280, 10, 200},                                      \
                   [GFX_BUS_6800] = {640, 280, 360, 10, 200}}

#endif
