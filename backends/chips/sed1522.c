/* Epson SED1522. What its short datasheet leaves open is listed in docs/chips/sed1522.md. */
#include "gfx/chips/sed1522.h"

#include "common.h"

enum {
    COLUMN = 0x00,
    ADC_REVERSE = 0xA0,
    STATIC_DRIVE = 0xA4,
    DUTY_16 = 0xA8,
    DISPLAY = 0xAE,
    PAGE = 0xB8,
    START_LINE = 0xC0,
    RESET = 0xE2,
    END_MODIFY = 0xEE,
};

enum {
    STATUS_BUSY = 0x80,
    STATUS_RESETTING = 0x10,
    DRIVEN_COLUMNS = 69,
    COMS = 8,
    RESET_PULSE_US = 10,
    RESET_US = 1000,
};

static gfx_status_t check(const gfx_panel_t *panel, const gfx_settings_t *settings)
{
    (void)settings;
    if (panel->first_seg + (panel->width >> panel->cascade) > DRIVEN_COLUMNS ||
        panel->first_com + panel->height > (COMS << panel->cascade)) {
        return GFX_ERROR_PANEL;
    }
    return gfx_is_within(panel->supply_mv, 2400, 7000) ? GFX_OK : GFX_ERROR_SUPPLY;
}

/* The longer duty scans the slave's COM outputs too, so only a glass that uses them needs it. */
static void configure(gfx_script_t *script)
{
    gfx_script_switch(script, DUTY_16, script->panel->first_com + script->panel->height > COMS);
    gfx_script_command(script, END_MODIFY);
}

static void start(gfx_script_t *script)
{
    if (!gfx_script_reset_or_wait(script, RESET_PULSE_US)) {
        gfx_script_command(script, RESET);
    }
    gfx_script_wait(script, RESET_US);
    gfx_script_switch(script, DISPLAY, false);
    gfx_script_switch(script, STATIC_DRIVE, false);
    configure(script);
}

static void apply(gfx_script_t *script, uint8_t changed)
{
    if (changed & GFX_CHANGED_MIRROR) {
        gfx_script_switch(script, ADC_REVERSE, script->mirror & GFX_MIRROR_X);
    }
    if (changed & GFX_CHANGED_SCROLL) {
        gfx_script_command(script, START_LINE | script->start_line);
    }
}

/* Static drive lights every dot while the display is on, and saves power while it is off. */
static void show(gfx_script_t *script)
{
    const gfx_settings_t *const settings = script->settings;
    const bool is_on = settings->power == GFX_POWER_ON;
    gfx_script_switch(script, DISPLAY, is_on);
    gfx_script_switch(script, STATIC_DRIVE,
                      is_on ? settings->all_on : settings->power >= GFX_POWER_SLEEP);
}

static void address(gfx_script_t *script, const gfx_run_t *run)
{
    if (!run->same_page) {
        gfx_script_command(script, PAGE | run->page);
    }
    gfx_script_command(script, (uint8_t)(COLUMN | run->column));
}

const gfx_chip_t gfx_chip_sed1522 = {
    .name = "sed1522",
    .layout = &gfx_layout_pages,
    .columns = 80,
    .lines = 32,
    .features = GFX_CHIP_MIRROR_X | GFX_CHIP_ALL_ON | GFX_CHIP_SCROLL | GFX_CHIP_CASCADE |
                GFX_CHIP_RESET_SELECTS_BUS,
    .busy_mask = STATUS_BUSY | STATUS_RESETTING,
    .status_buses = GFX_PARALLEL_BUSES,
    .ram_buses = GFX_PARALLEL_BUSES,
    .check = check,
    .start = start,
    .apply = apply,
    .show = show,
    .address = address,
    .resync = configure,
    /* Twice the figures for 5 V, as the datasheet asks at 3 V. */
    .timing =
        {[GFX_BUS_8080] = {2000, 400, 400, 40, 120}, [GFX_BUS_6800] = {2000, 200, 200, 40, 120}},
};

const gfx_panel_t gfx_panel_sed1522_69x8 = {
    .name = "sed1522-69x8",
    .chip = &gfx_chip_sed1522,
    .width = 69,
    .height = 8,
    .supply_mv = 5000,
};

const gfx_panel_t gfx_panel_sed1522_138x16 = {
    .name = "sed1522-138x16",
    .chip = &gfx_chip_sed1522,
    .width = 138,
    .height = 16,
    .cascade = true,
    .supply_mv = 5000,
};
