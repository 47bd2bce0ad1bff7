/* The analog settings are those that working drivers for such modules send. */
#include "gfx/chips/st7528.h"

/* 12.9 V asks for the 6x booster, which is within the limit of VOUT at supplies up to 3 V. */
const gfx_panel_t gfx_panel_st7528_132x128 = {
    .name = "st7528-132x128",
    .chip = &gfx_chip_st7528_mode0,
    .setup = &(const gfx_st7528_setup_t){.booster = 0, .regulator = 7, .bias = 11},
    .width = 132,
    .height = 128,
    .supply_mv = 3300,
    .contrast = 32,
};

const gfx_panel_t gfx_panel_st7528_160x100 = {
    .name = "st7528-160x100",
    .chip = &gfx_chip_st7528_mode1,
    .width = 160,
    .height = 100,
    .supply_mv = 3300,
    .contrast = 21,
};

/* From Newhaven's start-up code, whose pulse widths are out of 60. */
static const gfx_st7528_setup_t newhaven_setup = {
    .booster = 5,
    .regulator = 6,
    .bias = 11,
    .bias_power_save = true,
    .frame_rate_hz = 70,
    .frc_frames = 3,
    .palette = {0, 26, 47, 68, 89, 111, 128, 149, 166, 183, 200, 213, 225, 238, 247, 255},
};

const gfx_panel_t gfx_panel_nhd_c160100 = {
    .name = "nhd-c160100",
    .chip = &gfx_chip_st7528_mode1,
    .setup = &newhaven_setup,
    .width = 160,
    .height = 100,
    .mirror = {GFX_MIRROR_Y},
    .supply_mv = 3300,
    .contrast = 21,
    .buses = 1 << GFX_BUS_I2C,
    .i2c_address = 0x3F,
};

const gfx_panel_t gfx_panel_erc16064 = {
    .name = "erc16064",
    .chip = &gfx_chip_st7528_mode1,
    .setup = &(const gfx_st7528_setup_t){.booster = 5, .regulator = 6, .bias = 9},
    .width = 160,
    .height = 64,
    .first_com = 18,
    .mirror = {GFX_MIRROR_Y},
    .supply_mv = 3300,
    .contrast = 11,
};
