/* Sino Wealth SH1106: 132 columns, page addressing only, and a pump that stops with the display. */
#include "gfx/chips/sh1106.h"

#include "ssd1306_family.h"

enum {
    PUMP_VOLTAGE = 0x30,
};

static gfx_status_t check(const gfx_panel_t *panel, const gfx_settings_t *settings)
{
    const gfx_sh1106_setup_t *const setup = (const gfx_sh1106_setup_t *)settings->setup;
    return setup->pump > 3 ? GFX_ERROR_ARGUMENT : gfx_ssd1306_check_lines(panel);
}

static void resync(gfx_script_t *script)
{
    const gfx_sh1106_setup_t *const setup = (const gfx_sh1106_setup_t *)script->settings->setup;
    gfx_script_command(script, NOP);
    gfx_script_command(script, END_MODIFY);
    gfx_ssd1306_send_drive(script, setup->clock, setup->precharge, setup->vcomh);
    gfx_ssd1306_send_lines(script, setup->sequential_com);
    gfx_script_command(script, PUMP_VOLTAGE | setup->pump);
    gfx_script_set(script, DC_DC, DC_DC_OFF | !setup->external_vcc);
}

static const gfx_sh1106_setup_t default_setup = {
    .clock = 0x80, .precharge = 0xF1, .vcomh = 0x40, .pump = 2};

const gfx_chip_t gfx_chip_sh1106 = {
    .name = "sh1106",
    GFX_SSD1306_FAMILY(default_setup),
    .columns = 132,
    .lines = 64,
    .features = GFX_SSD1306_FEATURES,
    .check = check,
    .resync = resync,
    .apply = gfx_ssd1306_apply,
    .show = gfx_ssd1306_show,
    /* For 1.65 V logic. */
    .timing = {[GFX_BUS_SPI4] = {500, 200, 200, 300, 300}, [GFX_BUS_I2C] = GFX_I2C_FAST_MODE},
};

const gfx_panel_t gfx_panel_sh1106_128x64 = {
    .name = "sh1106-128x64",
    .chip = &gfx_chip_sh1106,
    .width = 128,
    .height = 64,
    .first_seg = 2,
    .mirror = {GFX_MIRROR_X | GFX_MIRROR_Y},
    .emissive = true,
    .supply_mv = 3300,
    .contrast = 0xCF,
};
