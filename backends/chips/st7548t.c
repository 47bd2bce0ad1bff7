/* Sitronix ST7548T, datasheet version 1.2. Its conflicts are listed in docs/chips/st7548t.md. */
#include "gfx/chips/st7548t.h"

#include "common.h"
#include "gfx/flash.h"

enum {
    FUNCTION = 0x20, /* In both instruction sets. */
    FUNCTION_MX = 0x10,
    FUNCTION_MY = 0x08,
    FUNCTION_POWER_DOWN = 0x04,
    FUNCTION_VERTICAL = 0x02,
    FUNCTION_EXTENDED = 0x01,

    HIGH_RANGE = 0x04,
    DISPLAY_BLANK = 0x08,
    DISPLAY_ALL_ON = 0x09,
    DISPLAY_NORMAL = 0x0C,
    DISPLAY_INVERSE = 0x0D,
    Y_ADDRESS = 0x40,
    X_ADDRESS = 0x80,

    DATA_ORDER = 0x08, /* From here on, in the extended set. */
    DATA_ORDER_LSB_ON_TOP = 0x04,
    BIAS = 0x10,
    VOP = 0x80,
};

enum {
    MAX_CONTRAST = 127,
    RESET_PULSE_US = 10,
    RESET_US = 1100, /* "More than 1 ms". */
};

static const gfx_st7548t_setup_t *setup_of(const gfx_settings_t *settings)
{
    return (const gfx_st7548t_setup_t *)settings->setup;
}

uint16_t gfx_st7548t_millivolts(const gfx_st7548t_setup_t *setup, uint8_t contrast)
{
    const uint16_t steps = (uint16_t)(30 * (contrast & MAX_CONTRAST));
    return (uint16_t)(setup->high_range ? 6750 + steps : steps ? 2940 + steps : 0);
}

/* Both ranges end below the chip's limit, so any contrast is allowed. */
static gfx_status_t check(const gfx_panel_t *panel, const gfx_settings_t *settings)
{
    if (!gfx_is_within(setup_of(settings)->bias, 4, 11)) {
        return GFX_ERROR_ARGUMENT;
    }
    return gfx_is_within(panel->supply_mv, 2400, 3300) ? GFX_OK : GFX_ERROR_SUPPLY;
}

/* One command carries the mirrors, the power state, the addressing and the instruction set. */
static void set_function(gfx_script_t *script, gfx_power_t power, uint8_t modes)
{
    gfx_script_command(script, (uint8_t)(FUNCTION | modes |
                                         (script->mirror & GFX_MIRROR_X ? FUNCTION_MX : 0) |
                                         (script->mirror & GFX_MIRROR_Y ? FUNCTION_MY : 0) |
                                         (power >= GFX_POWER_SLEEP ? FUNCTION_POWER_DOWN : 0)));
}

static void walk(gfx_script_t *script, bool vertical)
{
    set_function(script, script->was, vertical ? FUNCTION_VERTICAL : 0);
}

static void configure(gfx_script_t *script)
{
    const gfx_st7548t_setup_t *const setup = setup_of(script->settings);
    set_function(script, script->was, FUNCTION_EXTENDED);
    gfx_script_command(script, (uint8_t)(BIAS | (11 - setup->bias)));
    gfx_script_command(script, DATA_ORDER | (setup->msb_on_top ? 0 : DATA_ORDER_LSB_ON_TOP));
    gfx_script_command(script, VOP | script->settings->contrast);
    set_function(script, script->was, 0);
    gfx_script_switch(script, HIGH_RANGE, setup->high_range);
}

static void resync(gfx_script_t *script)
{
    if (gfx_script_is_stopping(script)) {
        walk(script, false);
    } else {
        configure(script);
    }
}

static void start(gfx_script_t *script)
{
    if (!gfx_script_reset_or_wait(script, RESET_PULSE_US)) {
        set_function(script, GFX_POWER_SLEEP, 0);
        gfx_script_command(script, DISPLAY_BLANK);
    }
    gfx_script_wait(script, RESET_US);
    configure(script);
}

static void apply(gfx_script_t *script, uint8_t changed)
{
    if (changed & GFX_CHANGED_CONTRAST) {
        set_function(script, script->was, FUNCTION_EXTENDED);
        gfx_script_command(script, VOP | script->settings->contrast);
    }
    if (changed & (GFX_CHANGED_CONTRAST | GFX_CHANGED_MIRROR)) {
        set_function(script, script->was, 0);
    }
}

static void show(gfx_script_t *script)
{
    const gfx_settings_t *const settings = script->settings;
    gfx_script_command(script, settings->power != GFX_POWER_ON ? DISPLAY_BLANK
                               : settings->all_on              ? DISPLAY_ALL_ON
                               : settings->invert              ? DISPLAY_INVERSE
                                                               : DISPLAY_NORMAL);
    if (settings->power >= GFX_POWER_SLEEP || script->was >= GFX_POWER_SLEEP) {
        set_function(script, settings->power, 0);
    }
}

static void address(gfx_script_t *script, const gfx_run_t *run)
{
    if (!run->same_page) {
        gfx_script_command(script, Y_ADDRESS | run->page);
    }
    gfx_script_command(script, (uint8_t)(X_ADDRESS | run->column));
}

static void encode(const gfx_settings_t *settings, uint8_t *bytes, size_t length)
{
    static const uint8_t reversed[16] GFX_FLASH = {0, 8, 4, 12, 2, 10, 6, 14,
                                                   1, 9, 5, 13, 3, 11, 7, 15};
    for (size_t i = 0; setup_of(settings)->msb_on_top && i < length; i++) {
        bytes[i] = (uint8_t)(gfx_flash_byte(&reversed[bytes[i] & 15]) << 4 |
                             gfx_flash_byte(&reversed[bytes[i] >> 4]));
    }
}

/* The bias that the datasheet recommends for 65 lines. */
static const gfx_st7548t_setup_t default_setup = {.bias = 9, .high_range = true};

const gfx_chip_t gfx_chip_st7548t = {
    .name = "st7548t",
    .layout = &gfx_layout_pages,
    .columns = 102,
    .lines = 65,
    .icon_page = 9,
    .max_contrast = MAX_CONTRAST,
    .i2c_address = 0x3C,
    .features = GFX_CHIP_MIRROR_X | GFX_CHIP_MIRROR_Y | GFX_CHIP_INVERT | GFX_CHIP_ALL_ON,
    .status_buses = GFX_PARALLEL_BUSES,
    .default_setup = &default_setup,
    .setup_bytes = sizeof default_setup,
    .supply_bytes = sizeof default_setup,
    .check = check,
    .start = start,
    .apply = apply,
    .show = show,
    .address = address,
    .resync = resync,
    .walk = walk,
    .encode = encode,
    /* For 1.8 V logic. */
    .timing = {[GFX_BUS_SPI4] = {500, 250, 250, 60, 350},
               [GFX_BUS_SPI3] = {500, 250, 250, 40, 350},
               [GFX_BUS_I2C] = GFX_I2C_FAST_MODE,
               [GFX_BUS_8080] = {1000, 360, 280, 200, 200},
               [GFX_BUS_6800] = {640, 280, 360, 10, 200}},
};

/* V0 is 9 V, the datasheet's own test condition. */
const gfx_panel_t gfx_panel_st7548_102x65 = {
    .name = "st7548-102x65",
    .chip = &gfx_chip_st7548t,
    .width = 102,
    .height = 65,
    .supply_mv = 3300,
    .contrast = 75,
};

gfx_status_t gfx_st7548t_get_setup(const gfx_display_t *display, gfx_st7548t_setup_t *setup)
{
    return gfx_chip_get_setup(display, &gfx_chip_st7548t, setup);
}

gfx_status_t gfx_st7548t_set_setup(gfx_display_t *display, const gfx_st7548t_setup_t *setup)
{
    return gfx_chip_set_setup(display, &gfx_chip_st7548t, setup);
}
