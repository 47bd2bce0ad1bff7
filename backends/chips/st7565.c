/* Sitronix ST7565. Only the booster ratio is not common to its P, R and V variants. */
#include "gfx/chips/st7565.h"

#include "st7565_family.h"

enum {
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
    if (setup->booster && !gfx_is_within(setup->booster, 5, 6)) {
        return GFX_ERROR_ARGUMENT;
    }
    return gfx_st7565_check_drive(setup->bias, setup->regulator);
}

static void configure(gfx_script_t *script)
{
    const gfx_st7565_setup_t *const setup = setup_of(script->settings);
    if (setup->booster) {
        gfx_script_set(script, BOOSTER_RATIO, setup->booster == 5 ? 1 : 3);
    }
    gfx_st7565_send_drive(script, setup->bias, setup->regulator, setup->external_vout);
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
    GFX_ST7565_132X64(default_setup),
    .check = check,
    .start = start,
    .resync = resync,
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
