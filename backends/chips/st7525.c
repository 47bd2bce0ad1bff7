/* Sitronix ST7525, datasheet version 1.2. Its conflicts are listed in docs/chips/st7525.md. */
#include "gfx/chips/st7525.h"

#include "common.h"
#include "gfx/flash.h"

enum {
    SCROLL_LINE = 0x40,
    CONTRAST = 0x81,
    PARTIAL_MODE = 0x84,
    ADDRESS_CONTROL = 0x88,
    ADDRESS_WRAP = 0x01,
    ADDRESS_PAGE_FIRST = 0x02,
    FRAME_RATE = 0xA0,
    ALL_PIXELS = 0xA4,
    INVERSE = 0xA6,
    DISPLAY = 0xAE,
    SCAN_DIRECTION = 0xC0, /* MX is bit 1 and MY bit 2. */
    BIAS = 0xE8,
    COM_END = 0xF1,
    PARTIAL_START = 0xF2,
    PARTIAL_END = 0xF3,
    SERIAL_READ = 0xFE, /* Of the status; the next is of data. */
};

enum {
    LINES = 64,
    LEAST_LINES = 10,
    FRAME_RATES = 4,
    RESET_US = 1000,
};

static const uint32_t discharge_us = 250000;

static const gfx_st7525_setup_t *setup_of(const gfx_settings_t *settings)
{
    return (const gfx_st7525_setup_t *)settings->setup;
}

/* FRAME_RATES if the chip has no such rate. */
static uint_fast8_t frame_rate_code(const gfx_st7525_setup_t *setup)
{
    static const uint8_t hertz[FRAME_RATES] GFX_FLASH = {76, 95, 132, 168};
    const uint8_t wanted = setup->frame_rate_hz ? setup->frame_rate_hz : 95;
    uint_fast8_t code = 0;
    while (code < FRAME_RATES && gfx_flash_byte(&hertz[code]) != wanted) {
        code++;
    }
    return code;
}

/* Vop / bias, in units of 10 uV. The datasheet's four rows are all multiples of this. */
static uint32_t bias_step(uint8_t contrast)
{
    return 80000 + UINT32_C(204) * contrast;
}

uint16_t gfx_st7525_millivolts(const gfx_st7525_setup_t *setup, uint8_t contrast)
{
    return (uint16_t)((setup->bias * bias_step(contrast) + 50) / 100);
}

static gfx_status_t check(const gfx_panel_t *panel, const gfx_settings_t *settings)
{
    const gfx_st7525_setup_t *const setup = setup_of(settings);
    const int_fast16_t lines = setup->partial_lines ? setup->partial_lines : panel->height;
    if (!gfx_is_within(setup->bias, 6, 9) || frame_rate_code(setup) == FRAME_RATES ||
        setup->partial_first + lines > panel->height ||
        (lines < LEAST_LINES && (setup->partial_lines || setup->short_duty))) {
        return GFX_ERROR_ARGUMENT;
    }
    /* Vop is at most 11.5 V, and VG, two steps, lies from 1.8 V to 0.4 V below the supply. */
    const uint32_t step = bias_step(settings->contrast);
    return gfx_is_within(panel->supply_mv, 2400, 3600) && setup->bias * step <= 1150000 &&
                   gfx_is_within(step, 90000, (panel->supply_mv - UINT32_C(400)) * 50)
               ? GFX_OK
               : GFX_ERROR_SUPPLY;
}

static void walk(gfx_script_t *script, bool vertical)
{
    gfx_script_command(script,
                       (uint8_t)(ADDRESS_CONTROL + ADDRESS_WRAP + vertical * ADDRESS_PAGE_FIRST));
}

/* The first may end a half-sent contrast command: as 137 it is far milder than NOP's 227. */
static void resync(gfx_script_t *script)
{
    walk(script, false);
    walk(script, false);
}

/* The supplies start with the display, so every setting can follow in `apply`. */
static void start(gfx_script_t *script)
{
    if (!gfx_script_reset_or_wait(script, RESET_US)) {
        resync(script);
        gfx_script_switch(script, DISPLAY, false);
    }
    gfx_script_wait(script, RESET_US);
}

static void apply(gfx_script_t *script, uint8_t changed)
{
    const gfx_st7525_setup_t *const setup = setup_of(script->settings);
    if (changed & GFX_CHANGED_CONTRAST) {
        gfx_script_set(script, CONTRAST, script->settings->contrast);
    }
    if (changed & GFX_CHANGED_SCROLL) {
        gfx_script_command(script, (uint8_t)(SCROLL_LINE + script->start_line));
    }
    if (changed & (GFX_CHANGED_MIRROR | GFX_CHANGED_SETUP)) {
        const int_fast16_t end =
            setup->short_duty ? script->first_line + script->panel->height : LINES;
        gfx_script_command(script, (uint8_t)(SCAN_DIRECTION + (script->mirror << 1)));
        gfx_script_command(script, (uint8_t)(FRAME_RATE + frame_rate_code(setup)));
        gfx_script_command(script, (uint8_t)(BIAS + setup->bias - 6));
        gfx_script_set(script, COM_END, (uint8_t)(end - 1));
        if (setup->partial_lines) {
            const uint8_t first = (uint8_t)(script->first_line + setup->partial_first);
            gfx_script_set(script, PARTIAL_START, first);
            gfx_script_set(script, PARTIAL_END, (uint8_t)(first + setup->partial_lines - 1));
        }
        gfx_script_switch(script, PARTIAL_MODE, setup->partial_lines);
    }
}

/* Display off is also this chip's power-down. */
static void show(gfx_script_t *script)
{
    const gfx_settings_t *const settings = script->settings;
    gfx_script_switch(script, INVERSE, settings->invert && !settings->all_on);
    gfx_script_switch(script, ALL_PIXELS, settings->all_on);
    gfx_script_switch(script, DISPLAY, settings->power == GFX_POWER_ON);
    if (settings->power == GFX_POWER_OFF) {
        gfx_script_wait(script, discharge_us);
    }
}

static void announce_read(gfx_script_t *script, bool ram)
{
    gfx_script_switch(script, SERIAL_READ, ram);
}

static const gfx_st7525_setup_t default_setup = {.bias = 9};

const gfx_chip_t gfx_chip_st7525 = {
    .name = "st7525",
    .layout = &gfx_layout_pages,
    .columns = 192,
    .lines = LINES,
    .icon_page = 8,
    .max_contrast = 255,
    .i2c_address = 0x38,
    .features = GFX_CHIP_MIRROR_X | GFX_CHIP_MIRROR_Y | GFX_CHIP_INVERT | GFX_CHIP_ALL_ON |
                GFX_CHIP_SCROLL | GFX_CHIP_I2C_A0_ADDRESS | GFX_CHIP_LONG_STATUS,
    .status_buses = GFX_PARALLEL_BUSES | 1 << GFX_BUS_SPI4,
    .ram_buses = GFX_PARALLEL_BUSES | 1 << GFX_BUS_SPI4,
    .default_setup = &default_setup,
    .setup_bytes = sizeof default_setup,
    .supply_bytes = offsetof(gfx_st7525_setup_t, frame_rate_hz),
    .check = check,
    .start = start,
    .apply = apply,
    .show = show,
    .address = gfx_address_page_and_nibbles,
    .resync = resync,
    .walk = walk,
    .announce_read = announce_read,
    .timing = {[GFX_BUS_SPI4] = {110, 40, 40, 20, 10},
               [GFX_BUS_I2C] = GFX_I2C_FAST_MODE,
               [GFX_BUS_8080] = {200, 100, 100, 5, 10},
               [GFX_BUS_6800] = {200, 100, 100, 5, 10}},
};

/* Vop is 9.86 V. */
const gfx_panel_t gfx_panel_st7525_192x64 = {
    .name = "st7525-192x64",
    .chip = &gfx_chip_st7525,
    .width = 192,
    .height = 64,
    .supply_mv = 3300,
    .contrast = 145,
};

gfx_status_t gfx_st7525_get_setup(const gfx_display_t *display, gfx_st7525_setup_t *setup)
{
    return gfx_chip_get_setup(display, &gfx_chip_st7525, setup);
}

gfx_status_t gfx_st7525_set_setup(gfx_display_t *display, const gfx_st7525_setup_t *setup)
{
    return gfx_chip_set_setup(display, &gfx_chip_st7525, setup);
}
