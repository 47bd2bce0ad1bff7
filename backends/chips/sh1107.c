/* Sino Wealth SH1107. Its RAM columns go to the COM outputs, so the two mirrors change places. */
#include "gfx/chips/sh1107.h"

#include "ssd1306_family.h"

enum {
    PAGE_MODE = 0x20,
    CONVERTER = 0x80, /* The parameter of DC_DC. */
    START_COLUMN = 0xDC,
};

static gfx_status_t check(const gfx_panel_t *panel, const gfx_settings_t *settings)
{
    (void)panel;
    const gfx_sh1107_setup_t *const setup = (const gfx_sh1107_setup_t *)settings->setup;
    return setup->converter_frequency > 7 ? GFX_ERROR_ARGUMENT : GFX_OK;
}

static void resync(gfx_script_t *script)
{
    const gfx_sh1107_setup_t *const setup = (const gfx_sh1107_setup_t *)script->settings->setup;
    gfx_script_command(script, NOP);
    gfx_script_command(script, END_MODIFY);
    gfx_ssd1306_send_drive(script, setup->clock, setup->precharge, setup->vcomh);
    gfx_script_set(script, MULTIPLEX, 127);
    gfx_script_set(script, START_COLUMN, 0);
    gfx_script_command(script, PAGE_MODE);
    gfx_script_set(script, DC_DC,
                   (uint8_t)(CONVERTER | setup->converter_frequency << 1 | !setup->external_vcc));
}

static void apply(gfx_script_t *script, uint8_t changed)
{
    script->mirror = (uint8_t)((script->mirror << 1 | script->mirror >> 1) & 3);
    gfx_ssd1306_apply(script, changed & (uint8_t)~GFX_CHANGED_SCROLL);
}

static const gfx_sh1107_setup_t default_setup = {.clock = 0x50, .precharge = 0x22, .vcomh = 0x35};

const gfx_chip_t gfx_chip_sh1107 = {
    .name = "sh1107",
    GFX_SSD1306_FAMILY(default_setup),
    .columns = 128,
    .lines = 128,
    .features = GFX_CHIP_MIRROR_X | GFX_CHIP_MIRROR_Y | GFX_CHIP_INVERT | GFX_CHIP_ALL_ON,
    .check = check,
    .resync = resync,
    .apply = apply,
    .show = gfx_ssd1306_show,
    .timing = {[GFX_BUS_SPI4] = {500, 200, 200, 300, 300}, [GFX_BUS_I2C] = GFX_I2C_FAST_MODE},
};

const gfx_panel_t gfx_panel_sh1107_128x128 = {
    .name = "sh1107-128x128",
    .chip = &gfx_chip_sh1107,
    .width = 128,
    .height = 128,
    .emissive = true,
    .supply_mv = 3300,
    .contrast = 0x2F,
};

const gfx_panel_t gfx_panel_sh1107_64x128 = {
    .name = "sh1107-64x128",
    .chip = &gfx_chip_sh1107,
    .width = 64,
    .height = 128,
    .first_seg = 32,
    .setup = &(const gfx_sh1107_setup_t){.clock = 0x51, .precharge = 0x22, .vcomh = 0x35},
    .emissive = true,
    .supply_mv = 3300,
    .contrast = 0x2F,
};
