/* Sitronix ST7565. Only the booster ratio is not common to its P, R and V variants. */
#include "gfx/chips/st7565.h"

#include "st7565_family.h"

enum {
    BOOSTER_RATIO = 0xF8,
    RESET_US = 10,
};

static const gfx_st7565_setup_t *setup_of(const gfx_settings_t *settings)
{
    return (const gfx_st7565_setup_t *)settings->setup;
}

static gfx_status_t check(const gfx_panel_t *panel, const gfx_settings_t *settings)
{
    (void)panel;
    const gfx_st7565_setup_t *const setup = setup_of(settings);
    const bool is_valid = (setup->bias == 7 || setup->bias == 9) && setup->regulator <= 7 &&
                          (!setup->booster || gfx_is_within(setup->booster, 5, 6));
    return is_valid ? GFX_OK : GFX_ERROR_ARGUMENT;
}

static void configure(gfx_script_t *script)
{
    const gfx_st7565_setup_t *const setup = setup_of(script->settings);
    gfx_script_switch(script, LARGER_BIAS, setup->bias == 7);
    if (setup->booster) {
        gfx_script_set(script, BOOSTER_RATIO, setup->booster == 5 ? 1 : 3);
    }
    gfx_st7565_power_up(script, setup->regulator,
                        (setup->external_vout ? 0 : POWER_BOOSTER) | POWER_REGULATOR |
                            POWER_FOLLOWER);
}

static void start(gfx_script_t *script)
{
    gfx_st7565_start(script, RESET_US, configure);
}

static void resync(gfx_script_t *script)
{
    gfx_st7565_resync(script, configure);
}

static const gfx_st7565_setup_t default_setup = {.bias = 7, .regulator = 7};

const gfx_chip_t gfx_chip_st7565 = {
    .name = "st7565",
    GFX_ST7565_FAMILY,
    .columns = 132,
    .lines = 64,
    .features =
        GFX_CHIP_MIRROR_X | GFX_CHIP_MIRROR_Y | GFX_CHIP_INVERT | GFX_CHIP_ALL_ON | GFX_CHIP_SCROLL,
    .status_buses = GFX_PARALLEL_BUSES,
    .ram_buses = GFX_PARALLEL_BUSES,
    .default_setup = &default_setup,
    .setup_bytes = sizeof default_setup,
    .supply_bytes = sizeof default_setup,
    .check = check,
    .start = start,
    .resync = resync,
    .apply = gfx_st7565_apply,
    .show = gfx_st7565_show,
    /* For 1.8 V logic. */
    .timing = {[GFX_BUS_SPI4] = {200, 80, 80, 60, 100},
               [GFX_BUS_8080] = {640, 360, 280, 10, 200},
               [GFX_BUS_6800] = {640, 280, 360, 10, 200}},
};

const gfx_panel_t gfx_panel_st7565_128x64 = {
    .name = "st7565-128x64",
    .chip = &gfx_chip_st7565,
    .width = 128,
    .height = 64,
    .mirror = {GFX_MIRROR_Y},
    .supply_mv = 3300,
    .contrast = 24,
};
