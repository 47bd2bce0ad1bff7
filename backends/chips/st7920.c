/* Sitronix ST7920. It rests in the extended instruction set, with its text layer blank. */
#include "gfx/chips/st7920.h"

#include "../../libgfx/src/internal/chip_parts.h"
#include "common.h"

enum {
    FUNCTION_SET = 0x30, /* With the 8-bit interface. */
    FUNCTION_EXTENDED = 0x04,
    FUNCTION_GRAPHICS = 0x02,
};

enum {
    BASIC_CLEAR_TEXT = 0x01,
    BASIC_ENTRY_RIGHTWARDS = 0x06,
    BASIC_DISPLAY = 0x08,
    DISPLAY_ON = 0x04,
};

enum {
    EXTENDED_STANDBY = 0x01,
    EXTENDED_SELECT_SCROLL = 0x03,
    EXTENDED_SCROLL = 0x40,
    EXTENDED_ADDRESS = 0x80,
};

enum {
    /* A 64-line screen is folded: its lower half continues the upper half's lines. */
    COM_LINES = 32,
    FOLD_WORDS = 8,
    WORD_PIXELS = 16,
    RESET_US = 100,
    CLEAR_US = 1600,
};

static const uint32_t power_up_us = 40000;

static gfx_status_t check(const gfx_panel_t *panel, const gfx_settings_t *settings)
{
    (void)settings;
    const bool is_folded = panel->first_com + panel->height > COM_LINES;
    const bool is_wide = panel->first_seg + panel->width > FOLD_WORDS * WORD_PIXELS;
    return is_folded && is_wide ? GFX_ERROR_PANEL : GFX_OK;
}

/* One function set may change the instruction set or the graphics bit, not both. */
static void resync(gfx_script_t *script)
{
    const bool is_on = script->was == GFX_POWER_ON;
    const uint8_t function = FUNCTION_SET | (is_on ? FUNCTION_GRAPHICS : 0);
    gfx_script_command(script, function);
    gfx_script_wait(script, RESET_US);
    gfx_script_command(script, function);
    gfx_script_command(script, BASIC_CLEAR_TEXT);
    gfx_script_wait(script, CLEAR_US);
    gfx_script_command(script, BASIC_ENTRY_RIGHTWARDS);
    gfx_script_command(script, BASIC_DISPLAY | (is_on ? DISPLAY_ON : 0));
    gfx_script_command(script, function | FUNCTION_EXTENDED);
    gfx_script_command(script, EXTENDED_SELECT_SCROLL);
    gfx_script_command(script, EXTENDED_SCROLL);
}

static void start(gfx_script_t *script)
{
    gfx_script_reset_or_wait(script, RESET_US);
    gfx_script_wait(script, power_up_us);
    resync(script);
}

static void apply(gfx_script_t *script, uint8_t changed)
{
    (void)script;
    (void)changed;
}

static void show(gfx_script_t *script)
{
    const gfx_power_t power = script->settings->power;
    const uint8_t function = FUNCTION_SET | (power == GFX_POWER_ON ? FUNCTION_GRAPHICS : 0);
    gfx_script_command(script, function | FUNCTION_EXTENDED);
    gfx_script_command(script, function);
    gfx_script_command(script, BASIC_DISPLAY | (power == GFX_POWER_ON ? DISPLAY_ON : 0));
    gfx_script_command(script, function | FUNCTION_EXTENDED);
    if (power >= GFX_POWER_SLEEP) {
        gfx_script_command(script, EXTENDED_STANDBY);
    }
}

static void address(gfx_script_t *script, const gfx_run_t *run)
{
    const uint8_t fold = run->page >= COM_LINES ? FOLD_WORDS : 0;
    gfx_script_command(script, EXTENDED_ADDRESS | run->page % COM_LINES);
    gfx_script_command(script, (uint8_t)(EXTENDED_ADDRESS | (run->column + fold)));
}

const gfx_chip_t gfx_chip_st7920 = {
    .name = "st7920",
    .layout = &gfx_layout_word_rows,
    .dialect = gfx_dialect_paced,
    .columns = 256,
    .lines = 64,
    .features = GFX_CHIP_SELECT_HIGH,
    .check = check,
    .start = start,
    .resync = resync,
    .apply = apply,
    .show = show,
    .address = address,
    /* For 2.7 V. */
    .timing = {[GFX_BUS_SPI3] = {600, 300, 300, 60, 60}, [GFX_BUS_6800] = {1800, 500, 500, 10, 20}},
};

const gfx_panel_t gfx_panel_st7920_128x64 = {
    .name = "st7920-128x64",
    .chip = &gfx_chip_st7920,
    .width = 128,
    .height = 64,
    .supply_mv = 5000,
};
