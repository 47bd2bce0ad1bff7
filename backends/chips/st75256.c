/* Sitronix ST75256. It rests in command set 1. The packer does both mirrors. */
#include "gfx/chips/st75256.h"

#include "parameters.h"

enum {
    COMMAND_SET_1 = 0x30,
    COMMAND_SET_2 = 0x31,
};

enum {
    FIRST_LINE_IN_LOW_BITS = 0x0C,
    COLUMN_RANGE = 0x15,
    POWER_CONTROL = 0x20,
    POWER_ALL = 0x0B,
    ALL_ON = 0x23,
    MASTER = 0x6E,
    PAGE_RANGE = 0x75,
    SET_VOP = 0x81,
    SLEEP_OUT = 0x94,
    SLEEP_IN = 0x95,
    DISPLAY_NORMAL = 0xA6,
    END_PARTIAL = 0xA9,
    DISPLAY = 0xAE,
    SCAN_DIRECTION = 0xBC,
    DISPLAY_CONTROL = 0xCA,
    OSCILLATOR_ON = 0xD1,
    END_MODIFY = 0xEE,
    DISPLAY_MODE = 0xF0,
    MODE_MONO = 0x10,
    MODE_GRAY = 0x11,
};

enum {
    SET_2_GRAY_TABLE = 0x20,
    SET_2_ANALOG = 0x32,
    SET_2_INTERNAL_SUPPLY = 0x40,
    SET_2_BOOSTER = 0x51,
    BOOSTER_X8 = 0xFA,
    BOOSTER_X10 = 0xFB,
    SET_2_AUTO_READ = 0xD7,
    AUTO_READ_OFF = 0x9F,
};

enum {
    LEAST_BIAS = 9,
    MOST_BIAS = 14,
    MOST_REGULATOR = 5,
    WIDEST_PULSE = 31,
    RESET_US = 5000,
    WAKE_US = 10000,
};

static const uint32_t settle_us = 100000;

static const gfx_st75256_setup_t *setup_of(const gfx_settings_t *settings)
{
    return (const gfx_st75256_setup_t *)settings->setup;
}

static gfx_status_t check(const gfx_panel_t *panel, const gfx_settings_t *settings)
{
    (void)panel;
    const gfx_st75256_setup_t *const setup = setup_of(settings);
    bool is_valid = gfx_is_within(setup->bias, LEAST_BIAS, MOST_BIAS) &&
                    setup->regulator <= MOST_REGULATOR && setup->booster_clock <= 3;
    for (size_t i = 0; i < sizeof setup->grays; i++) {
        is_valid = is_valid && setup->grays[i] <= WIDEST_PULSE;
    }
    return is_valid ? GFX_OK : GFX_ERROR_ARGUMENT;
}

static void apply(gfx_script_t *script, uint8_t changed)
{
    if (changed & GFX_CHANGED_CONTRAST) {
        gfx_script_open_with(script, SET_VOP, script->settings->contrast);
        gfx_script_command(script, setup_of(script->settings)->regulator);
    }
}

static void send_analog(gfx_script_t *script, const gfx_st75256_setup_t *setup)
{
    gfx_script_open(script, COMMAND_SET_2);
    gfx_script_open_with(script, SET_2_AUTO_READ, AUTO_READ_OFF);
    gfx_script_open_with(script, SET_2_ANALOG, 0);
    gfx_script_set(script, setup->booster_clock, (uint8_t)(MOST_BIAS - setup->bias));
    gfx_script_open_with(script, SET_2_BOOSTER, setup->booster_x8 ? BOOSTER_X8 : BOOSTER_X10);
    gfx_script_open(script, SET_2_INTERNAL_SUPPLY);
    gfx_script_open(script, SET_2_GRAY_TABLE);
    for (size_t i = 0; i < sizeof setup->grays; i++) {
        gfx_script_command(script, setup->grays[i]);
    }
    gfx_script_open(script, COMMAND_SET_1);
}

/* Any command ends a half-sent one, since parameters come with A0 high. */
static void resync(gfx_script_t *script)
{
    const gfx_panel_t *const panel = script->panel;
    const gfx_st75256_setup_t *const setup = setup_of(script->settings);
    send_analog(script, setup);
    gfx_script_open(script, MASTER);
    gfx_script_open(script, OSCILLATOR_ON);
    gfx_script_open(script, END_MODIFY);
    gfx_script_open(script, END_PARTIAL);
    gfx_script_open(script, FIRST_LINE_IN_LOW_BITS);
    gfx_script_open_with(script, SCAN_DIRECTION, 0);
    gfx_script_open_with(script, DISPLAY_CONTROL, 0);
    gfx_script_set(script, (uint8_t)(panel->first_com + panel->height - 1), setup->inversion);
    gfx_script_open_with(script, DISPLAY_MODE, gfx_panel_depth(panel) > 1 ? MODE_GRAY : MODE_MONO);
    apply(script, GFX_CHANGED_CONTRAST);
    if (!gfx_script_is_stopping(script)) {
        gfx_script_open_with(script, POWER_CONTROL, POWER_ALL);
    }
}

static void start(gfx_script_t *script)
{
    gfx_script_reset_or_wait(script, RESET_US);
    gfx_script_wait(script, RESET_US);
    gfx_script_open(script, COMMAND_SET_1);
    gfx_script_open(script, DISPLAY);
    gfx_script_open(script, SLEEP_OUT);
    gfx_script_wait(script, WAKE_US);
    resync(script);
    gfx_script_wait(script, settle_us);
}

static void show(gfx_script_t *script)
{
    const gfx_settings_t *const settings = script->settings;
    if (settings->power < GFX_POWER_SLEEP) {
        gfx_script_open(script, SLEEP_OUT);
        if (script->was >= GFX_POWER_SLEEP) {
            gfx_script_wait(script, settle_us);
        }
    }
    gfx_script_open(script, settings->all_on ? ALL_ON : DISPLAY_NORMAL | settings->invert);
    gfx_script_open(script, DISPLAY | (settings->power == GFX_POWER_ON));
    if (settings->power >= GFX_POWER_SLEEP) {
        gfx_script_open(script, SLEEP_IN);
    }
    if (settings->power == GFX_POWER_OFF) {
        gfx_script_wait(script, settle_us);
    }
}

/* The window runs on to the last column, so that the next run may continue with no address. */
static void address(gfx_script_t *script, const gfx_run_t *run)
{
    if (!run->same_page) {
        gfx_script_command(script, PAGE_RANGE);
        gfx_script_set(script, run->page, run->page);
    }
    gfx_script_command(script, COLUMN_RANGE);
    gfx_script_set(script, (uint8_t)run->column, UINT8_MAX);
    gfx_script_command(script, WRITE_RAM);
}

/* The values that a working driver sends to the module. */
static const gfx_st75256_setup_t default_setup = {
    .bias = 14,
    .regulator = 5,
    .booster_clock = 1,
    .inversion = 0x20,
    .grays = {1, 3, 5, 7, 9, 11, 13, 16, 17, 19, 21, 23, 25, 27, 29, 31},
};

#define ST75256_EITHER_MODE                                                                        \
    .dialect = gfx_dialect_parameters_as_data, .columns = 256, .lines = 160, .max_contrast = 63,   \
    .i2c_address = 0x3C, .features = GFX_CHIP_INVERT | GFX_CHIP_ALL_ON,                            \
    GFX_SUPPLY_SETUP(default_setup), .check = check, .start = start, .resync = resync,             \
    .apply = apply, .show = show, .address = address,                                              \
    .timing = {[GFX_BUS_SPI4] = {250, 100, 100, 100, 100},                                         \
               [GFX_BUS_I2C] = GFX_I2C_FAST_MODE,                                                  \
               [GFX_BUS_8080] = {640, 360, 280, 20, 200},                                          \
               [GFX_BUS_6800] = {640, 280, 360, 20, 200}}

const gfx_chip_t gfx_chip_st75256 = {
    .name = "st75256", .layout = &gfx_layout_four_gray_pages, ST75256_EITHER_MODE};

const gfx_chip_t gfx_chip_st75256_mono = {
    .name = "st75256-mono", .layout = &gfx_layout_pages, ST75256_EITHER_MODE};

/* This has dithering use only the four grays that there are. */
static const uint8_t four_grays[16] = {255, 255, 255, 255, 170, 170, 170, 170,
                                       85,  85,  85,  85,  0,   0,   0,   0};

const gfx_panel_t gfx_panel_st75256_256x128 = {
    .name = "st75256-256x128",
    .chip = &gfx_chip_st75256,
    .response = four_grays,
    .width = 256,
    .height = 128,
    .supply_mv = 3300,
    .contrast = 0x36,
};

const gfx_panel_t gfx_panel_st75256_256x128_mono = {
    .name = "st75256-256x128-mono",
    .chip = &gfx_chip_st75256_mono,
    .width = 256,
    .height = 128,
    .supply_mv = 3300,
    .contrast = 0x36,
};
