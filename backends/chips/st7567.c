/* Sitronix ST7567: an ST7565 with its capacitors inside. */
#include "gfx/chips/st7567.h"

#include "st7565_family.h"

static const uint32_t reset_us = 1000;

static gfx_status_t check(const gfx_panel_t *panel, const gfx_settings_t *settings)
{
    (void)panel;
    const gfx_st7567_setup_t *const setup = (const gfx_st7567_setup_t *)settings->setup;
    return gfx_st7565_check_drive(setup->bias, setup->regulator);
}

static void configure(gfx_script_t *script)
{
    const gfx_st7567_setup_t *const setup = (const gfx_st7567_setup_t *)script->settings->setup;
    gfx_script_set(script, BOOSTER_RATIO, setup->booster_x5);
    gfx_st7565_send_drive(script, setup->bias, setup->regulator, setup->external_vout);
}

static void start(gfx_script_t *script)
{
    gfx_st7565_start(script, reset_us, configure);
}

static void resync(gfx_script_t *script)
{
    gfx_st7565_resync(script, configure);
}

static const gfx_st7567_setup_t default_setup = {.bias = 7, .regulator = 3};

const gfx_chip_t gfx_chip_st7567 = {
    .name = "st7567",
    GFX_ST7565_132X64(default_setup),
    .check = check,
    .start = start,
    .resync = resync,
};

const gfx_panel_t gfx_panel_st7567_128x64 = {
    .name = "st7567-128x64",
    .chip = &gfx_chip_st7567,
    .width = 128,
    .height = 64,
    .mirror = {GFX_MIRROR_X},
    .supply_mv = 3300,
    .contrast = 10,
};
