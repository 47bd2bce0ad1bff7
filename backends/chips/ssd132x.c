/* Solomon SSD1325 and SSD1327, which differ in their size and their analog commands. */
#include "gfx/chips/ssd1325.h"
#include "gfx/chips/ssd1327.h"

#include "../../libgfx/src/internal/chip_parts.h"
#include "common.h"

enum {
    CONTRAST = 0x81,
    REMAP = 0xA0,
    REMAP_COLUMNS = 0x01,
    REMAP_NIBBLES = 0x02,
    REMAP_COM = 0x10,
    REMAP_COM_SPLIT = 0x40,
    START_LINE = 0xA1,
    DISPLAY_OFFSET = 0xA2,
    DISPLAY_NORMAL = 0xA4,
    DISPLAY_ALL_ON = 0xA5,
    DISPLAY_INVERSE = 0xA7,
    MULTIPLEX = 0xA8,
    DISPLAY = 0xAE,
    PHASE_LENGTH = 0xB1,
    CLOCK = 0xB3,
    GRAY_TABLE = 0xB8,
    LINEAR_GRAYS = 0xB9,
    PRECHARGE_VOLTAGE = 0xBC,
    VCOMH = 0xBE,
};

enum {
    SSD1325_CURRENT_RANGE = 0x84,
    SSD1325_CONFIGURATION = 0xAD,
    SSD1325_COMPENSATION = 0xB0,
    SSD1325_ROW_PERIOD = 0xB2,
    SSD1325_COMPENSATION_LEVEL = 0xB4,
    SSD1325_VSL = 0xBF,
};

enum {
    SSD1327_FUNCTION_A = 0xAB,
    SSD1327_GPIO = 0xB5,
    SSD1327_SECOND_PRECHARGE = 0xB6,
    SSD1327_FUNCTION_B = 0xD5,
    SSD1327_LOCK = 0xFD,
    SSD1327_UNLOCKED = 0x12,
};

enum {
    LEAST_MULTIPLEX = 16,
    RESET_US = 100,
    MOST_PARAMETERS = 15,
    WIDEST_PULSE = 63,
};

static const uint32_t discharge_us = 100000;

static gfx_status_t check(const gfx_panel_t *panel, bool has_valid_setup)
{
    if (panel->height < LEAST_MULTIPLEX) {
        return GFX_ERROR_PANEL;
    }
    return has_valid_setup ? GFX_OK : GFX_ERROR_ARGUMENT;
}

static gfx_status_t check_ssd1325(const gfx_panel_t *panel, const gfx_settings_t *settings)
{
    const gfx_ssd1325_setup_t *const setup = (const gfx_ssd1325_setup_t *)settings->setup;
    return check(panel, setup->current_range <= 2);
}

static gfx_status_t check_ssd1327(const gfx_panel_t *panel, const gfx_settings_t *settings)
{
    const gfx_ssd1327_setup_t *const setup = (const gfx_ssd1327_setup_t *)settings->setup;
    return check(panel, setup->gpio <= 3 &&
                            gfx_is_gray_table(setup->grays, sizeof setup->grays, WIDEST_PULSE));
}

static uint8_t display_mode(const gfx_settings_t *settings)
{
    return settings->all_on ? DISPLAY_ALL_ON : settings->invert ? DISPLAY_INVERSE : DISPLAY_NORMAL;
}

/* Fills up a half-sent command with one that `show` sends anyway. */
static void end_command(gfx_script_t *script)
{
    for (size_t i = 0; i < MOST_PARAMETERS; i++) {
        gfx_script_command(script, display_mode(script->settings));
    }
}

static void reset(gfx_script_t *script)
{
    if (!gfx_script_reset_or_wait(script, RESET_US)) {
        end_command(script);
    }
    gfx_script_wait(script, RESET_US);
}

static void send_gray_table(gfx_script_t *script, const uint8_t *grays, size_t count)
{
    gfx_script_command(script, GRAY_TABLE);
    for (size_t i = 0; i < count; i++) {
        gfx_script_command(script, grays[i]);
    }
}

static void configure_ssd1325(gfx_script_t *script)
{
    const gfx_ssd1325_setup_t *const setup = (const gfx_ssd1325_setup_t *)script->settings->setup;
    gfx_script_set(script, MULTIPLEX, (uint8_t)(script->panel->height - 1));
    gfx_script_set(script, CLOCK, setup->clock);
    gfx_script_set(script, SSD1325_CONFIGURATION, 0x02); /* VCC from outside. */
    gfx_script_command(script, SSD1325_CURRENT_RANGE | setup->current_range);
    send_gray_table(script, setup->grays, sizeof setup->grays);
    gfx_script_set(script, SSD1325_ROW_PERIOD, setup->row_period);
    gfx_script_set(script, PHASE_LENGTH, setup->phases);
    gfx_script_set(script, PRECHARGE_VOLTAGE, setup->precharge_voltage);
    gfx_script_set(script, SSD1325_COMPENSATION_LEVEL, setup->compensation_level);
    gfx_script_set(script, SSD1325_COMPENSATION, setup->compensation);
    gfx_script_set(script, VCOMH, setup->vcomh);
    gfx_script_set(script, SSD1325_VSL, setup->vsl);
}

static void start_ssd1325(gfx_script_t *script)
{
    reset(script);
    gfx_script_switch(script, DISPLAY, false);
    configure_ssd1325(script);
}

static void resync_ssd1325(gfx_script_t *script)
{
    end_command(script);
    configure_ssd1325(script);
}

static void configure_ssd1327(gfx_script_t *script)
{
    const gfx_ssd1327_setup_t *const setup = (const gfx_ssd1327_setup_t *)script->settings->setup;
    gfx_script_set(script, MULTIPLEX, (uint8_t)(script->panel->height - 1));
    gfx_script_set(script, SSD1327_FUNCTION_A, !setup->external_vdd);
    gfx_script_set(script, CLOCK, setup->clock);
    gfx_script_set(script, PHASE_LENGTH, setup->phases);
    gfx_script_set(script, SSD1327_SECOND_PRECHARGE, setup->second_precharge);
    gfx_script_set(script, PRECHARGE_VOLTAGE, setup->precharge_voltage);
    gfx_script_set(script, VCOMH, setup->vcomh);
    gfx_script_set(script, SSD1327_FUNCTION_B, setup->function_b);
    if (setup->gpio) {
        gfx_script_set(script, SSD1327_GPIO, setup->gpio);
    }
    if (setup->grays[sizeof setup->grays - 1]) {
        send_gray_table(script, setup->grays, sizeof setup->grays);
    } else {
        gfx_script_command(script, LINEAR_GRAYS);
    }
}

static void start_ssd1327(gfx_script_t *script)
{
    reset(script);
    gfx_script_set(script, SSD1327_LOCK, SSD1327_UNLOCKED);
    gfx_script_switch(script, DISPLAY, false);
    configure_ssd1327(script);
}

static void resync_ssd1327(gfx_script_t *script)
{
    end_command(script);
    gfx_script_set(script, SSD1327_LOCK, SSD1327_UNLOCKED);
    configure_ssd1327(script);
}

static void apply(gfx_script_t *script, uint8_t changed, uint8_t offset)
{
    if (changed & GFX_CHANGED_CONTRAST) {
        gfx_script_set(script, CONTRAST, script->settings->contrast);
    }
    if (changed & GFX_CHANGED_SCROLL) {
        gfx_script_set(script, START_LINE, script->start_line);
    }
    if (changed & GFX_CHANGED_MIRROR) {
        /* A byte's low half is on the lower SEG unless swapped, so a mirror undoes the swap. */
        const uint8_t along = script->mirror & GFX_MIRROR_X ? REMAP_COLUMNS : REMAP_NIBBLES;
        const uint8_t across = script->mirror & GFX_MIRROR_Y ? REMAP_COM : 0;
        gfx_script_set(script, REMAP, REMAP_COM_SPLIT | along | across);
        gfx_script_set(script, DISPLAY_OFFSET, offset);
    }
}

/* The offset counts against the scan, so this moves line 0 forward to the glass. */
static uint8_t forward_offset(const gfx_script_t *script)
{
    return script->first_line ? (uint8_t)(script->panel->chip->lines - script->first_line) : 0;
}

static void apply_ssd1325(gfx_script_t *script, uint8_t changed)
{
    apply(script, changed, forward_offset(script));
}

/* Reversed, this chip scans from the multiplex ratio's last COM, not from its own last. */
static void apply_ssd1327(gfx_script_t *script, uint8_t changed)
{
    apply(script, changed,
          script->mirror & GFX_MIRROR_Y ? script->panel->first_com : forward_offset(script));
}

/* Display off is also sleep. */
static void show(gfx_script_t *script)
{
    const gfx_settings_t *const settings = script->settings;
    gfx_script_command(script, display_mode(settings));
    gfx_script_switch(script, DISPLAY, settings->power == GFX_POWER_ON);
    if (settings->power == GFX_POWER_OFF) {
        gfx_script_wait(script, discharge_us);
    }
}

/* The analog values are those that working drivers send to the modules. */
static const gfx_ssd1325_setup_t ssd1325_setup = {
    .clock = 0x91, /* Oscillator step 9, divided by 2. */
    .phases = 0x55,
    .row_period = 81,
    .precharge_voltage = 0x10,
    .vcomh = 0x1C,
    .vsl = 0x0F,
    .compensation = 0x28, /* On. */
    .compensation_level = 2,
    .current_range = 2,
    .grays = {0x01, 0x11, 0x22, 0x32, 0x43, 0x54, 0x65, 0x76},
};

static const gfx_ssd1327_setup_t ssd1327_setup = {
    .clock = 0x00, /* The slowest oscillator, undivided. */
    .phases = 0xF1,
    .second_precharge = 15,
    .precharge_voltage = 0x08, /* VCOMH. */
    .vcomh = 0x07,             /* 0.86 VCC. */
    .function_b = 0x62,        /* Second precharge on. */
};

#define SSD132X_EITHER_CHIP                                                                        \
    .layout = &gfx_layout_gray_rows, .columns = 128,                                               \
    .features = GFX_CHIP_MIRROR_X | GFX_CHIP_MIRROR_Y | GFX_CHIP_INVERT | GFX_CHIP_ALL_ON |        \
                GFX_CHIP_SCROLL | GFX_CHIP_PLACES_LINES,                                           \
    .show = show, .address = gfx_address_window

const gfx_chip_t gfx_chip_ssd1325 = {
    .name = "ssd1325",
    .lines = 80,
    .max_contrast = 127,
    .default_setup = &ssd1325_setup,
    .setup_bytes = sizeof ssd1325_setup,
    .supply_bytes = sizeof ssd1325_setup,
    .check = check_ssd1325,
    .start = start_ssd1325,
    .resync = resync_ssd1325,
    .apply = apply_ssd1325,
    .dialect = gfx_dialect_nop_after_data,
    .timing = {[GFX_BUS_SPI4] = {250, 100, 100, 150, 150}},
    SSD132X_EITHER_CHIP,
};

const gfx_chip_t gfx_chip_ssd1327 = {
    .name = "ssd1327",
    .lines = 128,
    .max_contrast = 255,
    .i2c_address = 0x3C,
    .default_setup = &ssd1327_setup,
    .setup_bytes = sizeof ssd1327_setup,
    .supply_bytes = sizeof ssd1327_setup,
    .check = check_ssd1327,
    .start = start_ssd1327,
    .resync = resync_ssd1327,
    .apply = apply_ssd1327,
    .timing = {[GFX_BUS_SPI4] = {250, 100, 100, 60, 60}, [GFX_BUS_I2C] = GFX_I2C_FAST_MODE},
    SSD132X_EITHER_CHIP,
};

const gfx_panel_t gfx_panel_ssd1325_128x64 = {
    .name = "ssd1325-128x64",
    .chip = &gfx_chip_ssd1325,
    .width = 128,
    .height = 64,
    .first_com = 12,
    .mirror = {GFX_MIRROR_Y},
    .emissive = true,
    .supply_mv = 3300,
    .contrast = 0x70,
};

const gfx_panel_t gfx_panel_ssd1327_128x128 = {
    .name = "ssd1327-128x128",
    .chip = &gfx_chip_ssd1327,
    .width = 128,
    .height = 128,
    .mirror = {GFX_MIRROR_X | GFX_MIRROR_Y},
    .emissive = true,
    .supply_mv = 3300,
    .contrast = 0x80,
};
