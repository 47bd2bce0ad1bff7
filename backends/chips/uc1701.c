/* UltraChip UC1701: the ST7565's commands, and one for temperature compensation. */
#include "gfx/chips/uc1701.h"

#include "st7565_family.h"

enum {
    ADVANCED_CONTROL = 0xFA,
    ADVANCED_FIXED = 0x10,
    ADVANCED_STEEP = 0x80,
    RESET_US = 5000,
};

static gfx_status_t check(const gfx_panel_t *panel, const gfx_settings_t *settings)
{
    (void)panel;
    const gfx_uc1701_setup_t *const setup = (const gfx_uc1701_setup_t *)settings->setup;
    return gfx_st7565_check_drive(setup->bias, setup->regulator);
}

static void configure(gfx_script_t *script)
{
    const gfx_uc1701_setup_t *const setup = (const gfx_uc1701_setup_t *)script->settings->setup;
    gfx_script_set(script, ADVANCED_CONTROL,
                   ADVANCED_FIXED | (setup->low_compensation ? 0 : ADVANCED_STEEP));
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

static const gfx_uc1701_setup_t default_setup = {.bias = 9, .regulator = 3};

const gfx_chip_t gfx_chip_uc1701 = {
    .name = "uc1701",
    GFX_ST7565_132X64(default_setup),
    .check = check,
    .start = start,
    .resync = resync,
};

const gfx_panel_t gfx_panel_uc1701_128x64 = {
    .name = "uc1701-128x64",
    .chip = &gfx_chip_uc1701,
    .width = 128,
    .height = 64,
    .mirror = {GFX_MIRROR_Y},
    .supply_mv = 3300,
    .contrast = 0x27,
};
