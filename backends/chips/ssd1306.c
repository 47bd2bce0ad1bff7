/* Solomon SSD1306, in page addressing mode, whose addresses are the shortest. */
#include "gfx/chips/ssd1306.h"

#include "common.h"

enum {
    ADDRESSING_MODE = 0x20,
    MODE_PAGES = 0x02,
    FADE = 0x23,
    STOP_SCROLLING = 0x2E,
    START_LINE = 0x40,
    CONTRAST = 0x81,
    CHARGE_PUMP = 0x8D,
    PUMP_OFF = 0x10,
    PUMP_ON = 0x14,
    SEGMENT_REMAP = 0xA0,
    ENTIRE_DISPLAY = 0xA4,
    INVERSE = 0xA6,
    MULTIPLEX = 0xA8,
    INTERNAL_IREF = 0xAD,
    IREF_ON = 0x10,
    IREF_HIGH = 0x20,
    DISPLAY = 0xAE,
    COM_SCAN = 0xC0,
    COM_SCAN_REVERSE = 0x08,
    DISPLAY_OFFSET = 0xD3,
    CLOCK = 0xD5,
    CLOCK_DEFAULT = 0x80,
    ZOOM = 0xD6,
    PRECHARGE = 0xD9,
    PRECHARGE_DEFAULT = 0x22,
    PRECHARGE_FROM_PUMP = 0xF1,
    COM_PINS = 0xDA,
    PINS_SEQUENTIAL = 0x02,
    PINS_ALTERNATE = 0x12,
    VCOMH = 0xDB,
    VCOMH_83_PERCENT = 0x30,
    NOP = 0xE3,
};

enum {
    LEAST_MULTIPLEX = 16,
    RESET_US = 10,
};

static const uint32_t discharge_us = 100000;

static const gfx_ssd1306_setup_t *setup_of(const gfx_settings_t *settings)
{
    return (const gfx_ssd1306_setup_t *)settings->setup;
}

/* The chip scans, and reverses, only as many lines as the glass has, counted from COM0. */
static gfx_status_t check(const gfx_panel_t *panel, const gfx_settings_t *settings)
{
    const gfx_ssd1306_setup_t *const setup = setup_of(settings);
    if (setup->vcomh > 8 || (setup->iref && (setup->iref & ~IREF_HIGH) != IREF_ON)) {
        return GFX_ERROR_ARGUMENT;
    }
    return panel->first_com || panel->height < LEAST_MULTIPLEX ? GFX_ERROR_PANEL : GFX_OK;
}

static void configure(gfx_script_t *script)
{
    const gfx_ssd1306_setup_t *const setup = setup_of(script->settings);
    const uint8_t usual_precharge = setup->external_vcc ? PRECHARGE_DEFAULT : PRECHARGE_FROM_PUMP;
    gfx_script_command(script, STOP_SCROLLING);
    gfx_script_set(script, CLOCK, setup->clock ? setup->clock : CLOCK_DEFAULT);
    gfx_script_set(script, MULTIPLEX, (uint8_t)(script->panel->height - 1));
    gfx_script_set(script, DISPLAY_OFFSET, 0);
    gfx_script_set(script, COM_PINS, setup->sequential_com ? PINS_SEQUENTIAL : PINS_ALTERNATE);
    gfx_script_set(script, PRECHARGE, setup->precharge ? setup->precharge : usual_precharge);
    gfx_script_set(script, VCOMH,
                   (uint8_t)(setup->vcomh ? (setup->vcomh - 1) << 4 : VCOMH_83_PERCENT));
    if (setup->iref) {
        gfx_script_set(script, INTERNAL_IREF, setup->iref);
    }
    gfx_script_set(script, ADDRESSING_MODE, MODE_PAGES);
}

/* Ends a half-sent command, and the effects that otherwise only a reset ends. */
static void recover(gfx_script_t *script)
{
    gfx_script_command(script, NOP);
    gfx_script_set(script, FADE, 0);
    gfx_script_set(script, ZOOM, 0);
}

static void resync(gfx_script_t *script)
{
    recover(script);
    configure(script);
}

static void start(gfx_script_t *script)
{
    if (!gfx_script_reset_or_wait(script, RESET_US)) {
        recover(script);
    }
    gfx_script_wait(script, RESET_US);
    gfx_script_switch(script, DISPLAY, false);
    configure(script);
}

static void apply(gfx_script_t *script, uint8_t changed)
{
    if (changed & GFX_CHANGED_CONTRAST) {
        gfx_script_set(script, CONTRAST, script->settings->contrast);
    }
    if (changed & GFX_CHANGED_SCROLL) {
        gfx_script_command(script, START_LINE | script->start_line);
    }
    if (changed & GFX_CHANGED_MIRROR) {
        gfx_script_switch(script, SEGMENT_REMAP, script->mirror & GFX_MIRROR_X);
        gfx_script_command(script,
                           COM_SCAN | (script->mirror & GFX_MIRROR_Y ? COM_SCAN_REVERSE : 0));
    }
}

static void show(gfx_script_t *script)
{
    const gfx_settings_t *const settings = script->settings;
    if (settings->power >= GFX_POWER_SLEEP) {
        gfx_script_switch(script, DISPLAY, false);
        gfx_script_set(script, CHARGE_PUMP, PUMP_OFF);
        if (settings->power == GFX_POWER_OFF) {
            gfx_script_wait(script, discharge_us);
        }
        return;
    }
    gfx_script_switch(script, INVERSE, settings->invert && !settings->all_on);
    gfx_script_switch(script, ENTIRE_DISPLAY, settings->all_on);
    gfx_script_set(script, CHARGE_PUMP, setup_of(settings)->external_vcc ? PUMP_OFF : PUMP_ON);
    gfx_script_switch(script, DISPLAY, settings->power == GFX_POWER_ON);
}

static const gfx_ssd1306_setup_t default_setup = {.external_vcc = false};

const gfx_chip_t gfx_chip_ssd1306 = {
    .name = "ssd1306",
    .layout = &gfx_layout_pages,
    .columns = 128,
    .lines = 64,
    .max_contrast = 255,
    .i2c_address = 0x3C,
    .features = GFX_CHIP_MIRROR_X | GFX_CHIP_MIRROR_Y | GFX_CHIP_INVERT | GFX_CHIP_ALL_ON |
                GFX_CHIP_SCROLL | GFX_CHIP_PLACES_LINES,
    .default_setup = &default_setup,
    .setup_bytes = sizeof default_setup,
    .supply_bytes = sizeof default_setup,
    .check = check,
    .start = start,
    .apply = apply,
    .show = show,
    .address = gfx_address_page_and_nibbles,
    .resync = resync,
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
