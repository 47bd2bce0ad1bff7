/* Solomon SSD1322. */
#include "gfx/chips/ssd1322.h"

#include "parameters.h"

enum {
    USE_GRAY_TABLE = 0x00,
    REMAP = 0xA0,
    REMAP_COLUMNS = 0x02,
    REMAP_HIGH_NIBBLE_FIRST = 0x04,
    REMAP_COM = 0x10,
    REMAP_COM_SPLIT = 0x20,
    COM_SINGLE = 0x01,
    COM_DUAL = 0x11,
    START_LINE = 0xA1,
    DISPLAY_OFFSET = 0xA2,
    DISPLAY_ALL_ON = 0xA5,
    DISPLAY_NORMAL = 0xA6,
    END_PARTIAL = 0xA9,
    FUNCTION = 0xAB,
    DISPLAY = 0xAE,
    PHASE_LENGTH = 0xB1,
    CLOCK = 0xB3,
    ENHANCEMENT_A = 0xB4,
    SECOND_PRECHARGE = 0xB6,
    GRAY_TABLE = 0xB8,
    LINEAR_GRAYS = 0xB9,
    PRECHARGE_VOLTAGE = 0xBB,
    VCOMH = 0xBE,
    CONTRAST = 0xC1,
    MASTER_CURRENT = 0xC7,
    MULTIPLEX = 0xCA,
    ENHANCEMENT_B = 0xD1,
    ENHANCEMENT_B_FIXED = 0x20,
    LOCK = 0xFD,
    UNLOCKED = 0x12,
};

enum {
    LEAST_MULTIPLEX = 16,
    MOST_DUAL_LINES = 64,
    WIDEST_PULSE = 180,
    RESET_US = 1000,
};

static const uint32_t discharge_us = 100000;

static const gfx_ssd1322_setup_t *setup_of(const gfx_settings_t *settings)
{
    return (const gfx_ssd1322_setup_t *)settings->setup;
}

/* The chip scans, and reverses, only as many lines as the screen has, counted from COM0. */
static gfx_status_t check(const gfx_panel_t *panel, const gfx_settings_t *settings)
{
    const gfx_ssd1322_setup_t *const setup = setup_of(settings);
    if (setup->master_current > 15 || (setup->split_com && !setup->single_com) ||
        !gfx_is_gray_table(setup->grays, sizeof setup->grays, WIDEST_PULSE)) {
        return GFX_ERROR_ARGUMENT;
    }
    const bool fits = !panel->first_com && panel->height >= LEAST_MULTIPLEX &&
                      (setup->single_com || panel->height <= MOST_DUAL_LINES);
    return fits ? GFX_OK : GFX_ERROR_PANEL;
}

static void send_grays(gfx_script_t *script, const gfx_ssd1322_setup_t *setup)
{
    if (!setup->grays[sizeof setup->grays - 1]) {
        gfx_script_open(script, LINEAR_GRAYS);
        return;
    }
    gfx_script_open(script, GRAY_TABLE);
    for (size_t i = 0; i < sizeof setup->grays; i++) {
        gfx_script_command(script, setup->grays[i]);
    }
    gfx_script_open(script, USE_GRAY_TABLE);
}

/* Any command ends a half-sent one, since parameters come with A0 high. */
static void resync(gfx_script_t *script)
{
    const gfx_ssd1322_setup_t *const setup = setup_of(script->settings);
    gfx_script_open_with(script, LOCK, UNLOCKED);
    gfx_script_open_with(script, CLOCK, setup->clock);
    gfx_script_open_with(script, MULTIPLEX, (uint8_t)(script->panel->height - 1));
    gfx_script_open_with(script, DISPLAY_OFFSET, 0);
    gfx_script_open_with(script, FUNCTION, !setup->external_vdd);
    gfx_script_open_with(script, ENHANCEMENT_A, setup->vsl);
    gfx_script_command(script, setup->low_gray_quality);
    gfx_script_open_with(script, MASTER_CURRENT, setup->master_current);
    send_grays(script, setup);
    gfx_script_open_with(script, PHASE_LENGTH, setup->phases);
    gfx_script_open_with(script, ENHANCEMENT_B, setup->enhancement);
    gfx_script_command(script, ENHANCEMENT_B_FIXED);
    gfx_script_open_with(script, PRECHARGE_VOLTAGE, setup->precharge_voltage);
    gfx_script_open_with(script, SECOND_PRECHARGE, setup->second_precharge);
    gfx_script_open_with(script, VCOMH, setup->vcomh);
    gfx_script_open(script, END_PARTIAL);
}

static void start(gfx_script_t *script)
{
    gfx_script_reset_or_wait(script, RESET_US);
    gfx_script_wait(script, RESET_US);
    gfx_script_open_with(script, LOCK, UNLOCKED);
    gfx_script_open(script, DISPLAY);
    resync(script);
}

static void apply(gfx_script_t *script, uint8_t changed)
{
    const gfx_ssd1322_setup_t *const setup = setup_of(script->settings);
    if (changed & GFX_CHANGED_CONTRAST) {
        gfx_script_open_with(script, CONTRAST, script->settings->contrast);
    }
    if (changed & GFX_CHANGED_SCROLL) {
        gfx_script_open_with(script, START_LINE, script->start_line);
    }
    if (changed & GFX_CHANGED_MIRROR) {
        gfx_script_open_with(script, REMAP,
                             REMAP_HIGH_NIBBLE_FIRST | (setup->split_com ? REMAP_COM_SPLIT : 0) |
                                 (script->mirror & GFX_MIRROR_X ? REMAP_COLUMNS : 0) |
                                 (script->mirror & GFX_MIRROR_Y ? REMAP_COM : 0));
        gfx_script_command(script, setup->single_com ? COM_SINGLE : COM_DUAL);
    }
}

/* Display off is also sleep. */
static void show(gfx_script_t *script)
{
    const gfx_settings_t *const settings = script->settings;
    gfx_script_open(script, settings->all_on ? DISPLAY_ALL_ON : DISPLAY_NORMAL | settings->invert);
    gfx_script_open(script, DISPLAY | (settings->power == GFX_POWER_ON));
    if (settings->power == GFX_POWER_OFF) {
        gfx_script_wait(script, discharge_us);
    }
}

static void address(gfx_script_t *script, const gfx_run_t *run)
{
    gfx_address_window(script, run);
    gfx_script_command(script, WRITE_RAM);
}

/* The values that working drivers send to the module. */
static const gfx_ssd1322_setup_t default_setup = {
    .clock = 0x91,
    .phases = 0xE2,
    .second_precharge = 8,
    .precharge_voltage = 0x1F,
    .vcomh = 7,
    .master_current = 15,
    .vsl = 0xA0, /* From outside. */
    .low_gray_quality = 0xFD,
    .enhancement = 0xA2,
};

const gfx_chip_t gfx_chip_ssd1322 = {
    .name = "ssd1322",
    .layout = &gfx_layout_gray_words,
    .dialect = gfx_dialect_parameters_as_data,
    .columns = 480,
    .lines = 128,
    .max_contrast = 255,
    .features = GFX_CHIP_MIRROR_X | GFX_CHIP_MIRROR_Y | GFX_CHIP_INVERT | GFX_CHIP_ALL_ON |
                GFX_CHIP_SCROLL | GFX_CHIP_PLACES_LINES,
    GFX_SUPPLY_SETUP(default_setup),
    .check = check,
    .start = start,
    .resync = resync,
    .apply = apply,
    .show = show,
    .address = address,
    .timing = {[GFX_BUS_SPI4] = {100, 40, 40, 20, 60},
               [GFX_BUS_8080] = {400, 200, 200, 20, 20},
               [GFX_BUS_6800] = {400, 200, 200, 20, 20}},
};

const gfx_panel_t gfx_panel_ssd1322_256x64 = {
    .name = "ssd1322-256x64",
    .chip = &gfx_chip_ssd1322,
    .width = 256,
    .height = 64,
    .first_seg = 112,
    .mirror = {GFX_MIRROR_X},
    .emissive = true,
    .supply_mv = 3300,
    .contrast = 0x9F,
};
