/* Solomon SSD1306. */
#include "gfx/chips/ssd1306.h"

#include "ssd1306_family.h"

enum {
    FADE = 0x23,
    CHARGE_PUMP = 0x8D,
    PUMP_OFF = 0x10,
    PUMP_ON = 0x14,
    INTERNAL_IREF = 0xAD,
    IREF_ON = 0x10,
    IREF_HIGH = 0x20,
    CLOCK_DEFAULT = 0x80,
    ZOOM = 0xD6,
    PRECHARGE_DEFAULT = 0x22,
    PRECHARGE_FROM_PUMP = 0xF1,
    VCOMH_83_PERCENT = 0x30,
};

static const gfx_ssd1306_setup_t *setup_of(const gfx_settings_t *settings)
{
    return (const gfx_ssd1306_setup_t *)settings->setup;
}

static gfx_status_t check(const gfx_panel_t *panel, const gfx_settings_t *settings)
{
    const gfx_ssd1306_setup_t *const setup = setup_of(settings);
    if (setup->vcomh > 8 || (setup->iref && (setup->iref & ~IREF_HIGH) != IREF_ON)) {
        return GFX_ERROR_ARGUMENT;
    }
    return gfx_ssd1306_check_lines(panel);
}

static void resync(gfx_script_t *script)
{
    const gfx_ssd1306_setup_t *const setup = setup_of(script->settings);
    gfx_script_command(script, NOP);
    gfx_script_set(script, FADE, 0);
    gfx_script_set(script, ZOOM, 0);
    gfx_script_command(script, STOP_SCROLLING);
    const uint8_t usual_precharge = setup->external_vcc ? PRECHARGE_DEFAULT : PRECHARGE_FROM_PUMP;
    gfx_ssd1306_send_drive(script, setup->clock ? setup->clock : CLOCK_DEFAULT,
                           setup->precharge ? setup->precharge : usual_precharge,
                           (uint8_t)(setup->vcomh ? (setup->vcomh - 1) << 4 : VCOMH_83_PERCENT));
    gfx_ssd1306_send_lines(script, setup->sequential_com);
    if (setup->iref) {
        gfx_script_set(script, INTERNAL_IREF, setup->iref);
    }
    gfx_script_set(script, ADDRESSING_MODE, MODE_PAGES);
}

/* The pump starts before the display does, and stops after it. */
static void show(gfx_script_t *script)
{
    const bool is_asleep = script->settings->power >= GFX_POWER_SLEEP;
    if (is_asleep) {
        gfx_script_switch(script, DISPLAY, false);
    }
    gfx_script_set(script, CHARGE_PUMP,
                   is_asleep || setup_of(script->settings)->external_vcc ? PUMP_OFF : PUMP_ON);
    gfx_ssd1306_show(script);
}

static const gfx_ssd1306_setup_t default_setup = {.external_vcc = false};

const gfx_chip_t gfx_chip_ssd1306 = {
    .name = "ssd1306",
    GFX_SSD1306_FAMILY(default_setup),
    .columns = 128,
    .lines = 64,
    .features = GFX_SSD1306_FEATURES,
    .check = check,
    .resync = resync,
    .apply = gfx_ssd1306_apply,
    .show = show,
    .timing = {[GFX_BUS_SPI4] = {100, 20, 20, 20, 15}, [GFX_BUS_I2C] = GFX_I2C_FAST_MODE},
};

const gfx_panel_t gfx_panel_ssd1306_128x64 = {
    .name = "ssd1306-128x64",
    .chip = &gfx_chip_ssd1306,
    .width = 128,
    .height = 64,
    .mirror = {GFX_MIRROR_X | GFX_MIRROR_Y},
    .emissive = true,
    .supply_mv = 3300,
    .contrast = 0xCF,
};

const gfx_panel_t gfx_panel_ssd1306_128x32 = {
    .name = "ssd1306-128x32",
    .chip = &gfx_chip_ssd1306,
    .setup = &(const gfx_ssd1306_setup_t){.sequential_com = true},
    .width = 128,
    .height = 32,
    .mirror = {GFX_MIRROR_X | GFX_MIRROR_Y},
    .emissive = true,
    .supply_mv = 3300,
    .contrast = 0x8F,
};

const gfx_panel_t gfx_panel_ssd1306_72x40 = {
    .name = "ssd1306-72x40",
    .chip = &gfx_chip_ssd1306,
    .width = 72,
    .height = 40,
    .first_seg = 28,
    .setup = &(const gfx_ssd1306_setup_t){.precharge = PRECHARGE_DEFAULT,
                                          .vcomh = 3,
                                          .iref = IREF_ON | IREF_HIGH},
    .mirror = {GFX_MIRROR_X | GFX_MIRROR_Y},
    .emissive = true,
    .supply_mv = 3300,
    .contrast = 0xAF,
};

const gfx_panel_t gfx_panel_ssd1306_64x48 = {
    .name = "ssd1306-64x48",
    .chip = &gfx_chip_ssd1306,
    .width = 64,
    .height = 48,
    .first_seg = 32,
    .setup = &(const gfx_ssd1306_setup_t){.precharge = PRECHARGE_DEFAULT, .vcomh = 1},
    .mirror = {GFX_MIRROR_X | GFX_MIRROR_Y},
    .emissive = true,
    .supply_mv = 3300,
    .contrast = 0xCF,
};
