/* Sitronix ST7528, datasheet version 2.3. Its conflicts are listed in docs/chips/st7528.md. */
#include "gfx/chips/st7528.h"

#include "common.h"
#include "gfx/flash.h"
#include "st7528_drive.h"

enum {
    MODE = 0x38, /* In both instruction sets. */
    MODE_EXTENDED = 0x01,
    MODE_EFFICIENT = 0x04,

    COLUMN_ZERO = 0x00,
    REGULATOR = 0x20,
    POWER_CONTROL = 0x28,
    POWER_CONVERTER = 0x04,
    POWER_REGULATOR = 0x02,
    POWER_FOLLOWER = 0x01,
    START_LINE = 0x40,
    FIRST_COM = 0x44,
    DUTY = 0x48,
    N_LINE_INVERSION = 0x4C,
    BIAS = 0x50,
    STEP_UP = 0x64,
    VOLUME = 0x81,
    FRC_PWM = 0x90,
    FRC_3 = 0x04,
    PWM_60 = 0x02,
    ADC_REVERSE = 0xA0,
    ICONS = 0xA2,
    ENTIRE_DISPLAY = 0xA4,
    REVERSE = 0xA6,
    POWER_SAVE = 0xA9,
    OSCILLATOR_ON = 0xAB,
    DISPLAY = 0xAE,
    SHL = 0xC0,
    SHL_REVERSE = 0x08,
    RELEASE_POWER_SAVE = 0xE1,
    RESET = 0xE2,
    RELEASE_N_LINE = 0xE4,
    END_MODIFY = 0xEE,
    BIAS_POWER = 0xF3,
    BIAS_POWER_NORMAL = 0x04,

    PULSE_WIDTH = 0x80, /* In the extended set: plus 4 * level, plus the frame. */
};

enum {
    LEAST_DUTY = 16,
    ICON_PAGE = 16,
    FRAME_RATES = 16,
    RESET_US = 10,
    FOLLOWER_US = 10000,
};

static const uint32_t booster_us = 200000;

static const gfx_st7528_setup_t *setup_of(const gfx_settings_t *settings)
{
    return (const gfx_st7528_setup_t *)settings->setup;
}

/* FRAME_RATES if the chip has no such rate. */
static uint8_t frame_rate_code(const gfx_st7528_setup_t *setup)
{
    static const uint8_t hertz[FRAME_RATES] GFX_FLASH = {77, 51, 55, 58, 63, 67,  68,  70,
                                                         73, 75, 80, 85, 91, 102, 113, 123};
    uint8_t code = 0;
    while (setup->frame_rate_hz && code < FRAME_RATES &&
           gfx_flash_byte(&hertz[code]) != setup->frame_rate_hz) {
        code++;
    }
    return code;
}

static uint8_t duty_of(const gfx_panel_t *panel, const gfx_st7528_setup_t *setup)
{
    return setup->partial_lines ? setup->partial_lines : (uint8_t)panel->height;
}

static bool has_valid_options(const gfx_panel_t *panel, const gfx_settings_t *settings)
{
    const gfx_st7528_setup_t *const setup = setup_of(settings);
    const uint8_t duty = duty_of(panel, setup);
    const uint8_t every = setup->inversion_lines;
    /* An even number of inversions a frame would put DC on the glass. */
    const bool is_balanced = !every || (duty + (settings->icons ? 1U : 0U)) % (2U * every) != 0;
    return setup->supply <= GFX_ST7528_EXTERNAL_ALL &&
           (!setup->booster || gfx_is_within(setup->booster, 3, 6)) && setup->regulator <= 7 &&
           gfx_is_within(setup->bias, 5, 12) && frame_rate_code(setup) < FRAME_RATES &&
           (!every || gfx_is_within(every, 3, 33)) && is_balanced && duty >= LEAST_DUTY &&
           setup->partial_first + duty <= panel->height &&
           (!setup->frc_frames || gfx_is_within(setup->frc_frames, 3, 4)) &&
           (!setup->pwm_steps || setup->pwm_steps == 45 || setup->pwm_steps == 60);
}

static gfx_status_t check(const gfx_panel_t *panel, const gfx_settings_t *settings)
{
    if (panel->height < LEAST_DUTY) {
        return GFX_ERROR_PANEL;
    }
    if (!has_valid_options(panel, settings)) {
        return GFX_ERROR_ARGUMENT;
    }
    return gfx_st7528_is_within_limits(panel, setup_of(settings), settings->contrast)
               ? GFX_OK
               : GFX_ERROR_SUPPLY;
}

static void select_instructions(gfx_script_t *script, uint8_t extended)
{
    const gfx_st7528_setup_t *const setup = setup_of(script->settings);
    gfx_script_set(script, MODE,
                   (uint8_t)(frame_rate_code(setup) << 4 |
                             (setup->low_efficiency ? 0 : MODE_EFFICIENT) | extended));
}

/* Zero is harmless as any two-byte command's parameter, and as a command. */
static void end_command(gfx_script_t *script)
{
    gfx_script_command(script, COLUMN_ZERO);
    select_instructions(script, 0);
}

/* The chip ignores a window that leaves its range, so one that shrinks moves at the second try. */
static void place_window(gfx_script_t *script)
{
    const gfx_st7528_setup_t *const setup = setup_of(script->settings);
    const uint8_t first = (uint8_t)(script->first_line + setup->partial_first);
    gfx_script_set(script, FIRST_COM, first);
    gfx_script_set(script, DUTY, duty_of(script->panel, setup));
    gfx_script_command(script, SHL | (script->mirror & GFX_MIRROR_Y ? SHL_REVERSE : 0));
    gfx_script_switch(script, ADC_REVERSE, script->mirror & GFX_MIRROR_X);
    gfx_script_set(script, FIRST_COM, first);
}

/* The gain falls before the volume changes and rises after it, so V0 does not overshoot. */
static void send_drive(gfx_script_t *script)
{
    const gfx_st7528_setup_t *const setup = setup_of(script->settings);
    const gfx_st7528_drive_t drive =
        gfx_st7528_drive(script->panel, setup, script->settings->contrast);
    const bool is_lowered = drive.regulator < setup->regulator;
    if (is_lowered) {
        gfx_script_command(script, REGULATOR | drive.regulator);
    }
    gfx_script_set(script, VOLUME, drive.volume);
    if (!is_lowered) {
        gfx_script_command(script, REGULATOR | drive.regulator);
    }
    gfx_script_command(script, (uint8_t)(BIAS | (drive.bias - 5)));
}

static void select_booster(gfx_script_t *script)
{
    const uint8_t times = gfx_st7528_booster(script->panel, setup_of(script->settings));
    gfx_script_command(script, (uint8_t)(STEP_UP | (times - 3)));
}

static void ramp_supplies(gfx_script_t *script)
{
    const gfx_st7528_setup_t *const setup = setup_of(script->settings);
    uint8_t power = POWER_CONTROL;
    if (setup->supply == GFX_ST7528_INTERNAL) {
        power |= POWER_CONVERTER;
        gfx_script_command(script, STEP_UP);
        gfx_script_wait(script, booster_us);
        gfx_script_command(script, power);
        select_booster(script);
        gfx_script_wait(script, booster_us);
    }
    if (setup->supply <= GFX_ST7528_EXTERNAL_VOUT) {
        power |= POWER_REGULATOR;
        gfx_script_command(script, power);
    }
    gfx_script_wait(script, FOLLOWER_US);
    if (setup->supply <= GFX_ST7528_EXTERNAL_V0) {
        gfx_script_command(script, power | POWER_FOLLOWER);
    }
}

static void start(gfx_script_t *script)
{
    const gfx_st7528_setup_t *const setup = setup_of(script->settings);
    if (!gfx_script_reset_or_wait(script, RESET_US)) {
        end_command(script);
        gfx_script_switch(script, DISPLAY, false);
        gfx_script_command(script, POWER_CONTROL);
        gfx_script_command(script, RELEASE_POWER_SAVE);
        gfx_script_command(script, RESET);
    }
    gfx_script_wait(script, RESET_US);
    /* Outside levels are there from the start, so power save keeps them off the glass meanwhile. */
    const bool is_external = setup->supply == GFX_ST7528_EXTERNAL_ALL;
    if (is_external) {
        gfx_script_command(script, POWER_SAVE);
    }
    select_instructions(script, 0);
    place_window(script);
    gfx_script_command(script, OSCILLATOR_ON);
    send_drive(script);
    ramp_supplies(script);
    if (is_external) {
        gfx_script_command(script, RELEASE_POWER_SAVE);
    }
}

static void resync(gfx_script_t *script)
{
    const uint8_t supply = setup_of(script->settings)->supply;
    end_command(script);
    if (gfx_script_is_stopping(script)) {
        return;
    }
    gfx_script_command(script, END_MODIFY);
    gfx_script_command(script, OSCILLATOR_ON);
    send_drive(script);
    if (supply == GFX_ST7528_INTERNAL) {
        select_booster(script);
    }
    /* Each supply from outside replaces one more circuit. */
    gfx_script_command(script, POWER_CONTROL |
                                   (POWER_CONVERTER | POWER_REGULATOR | POWER_FOLLOWER) >> supply);
    if (script->was < GFX_POWER_SLEEP) {
        gfx_script_command(script, RELEASE_POWER_SAVE);
    }
}

/* Spreads each level's drive over the frames, so that FRC refines what PWM can do. */
static void send_palette(gfx_script_t *script)
{
    const gfx_st7528_setup_t *const setup = setup_of(script->settings);
    const uint16_t frames = setup->frc_frames == 3 ? 3 : 4;
    const uint16_t steps = setup->pwm_steps == 45 ? 45 : 60;
    bool is_given = false;
    for (size_t level = 0; level < sizeof setup->palette; level++) {
        is_given = is_given || setup->palette[level];
    }
    gfx_script_command(script, FRC_PWM | (frames == 3 ? FRC_3 : 0) | (steps == 60 ? PWM_60 : 0));
    select_instructions(script, MODE_EXTENDED);
    for (size_t level = 0; level < sizeof setup->palette; level++) {
        const size_t drive = is_given ? setup->palette[level] : level * 17;
        const size_t total = (drive * steps * frames + 127) / 255;
        for (size_t frame = 0; frame < 4; frame++) {
            gfx_script_set(script, (uint8_t)(PULSE_WIDTH + 4 * level + frame),
                           (uint8_t)((total + frame % frames) / frames));
        }
    }
    select_instructions(script, 0);
}

static void apply(gfx_script_t *script, uint8_t changed)
{
    const gfx_st7528_setup_t *const setup = setup_of(script->settings);
    if ((changed & GFX_CHANGED_SETUP) ||
        ((changed & GFX_CHANGED_CONTRAST) && setup->partial_lines)) {
        send_drive(script);
    } else if (changed & GFX_CHANGED_CONTRAST) {
        gfx_script_set(script, VOLUME, script->settings->contrast);
    }
    if (changed & (GFX_CHANGED_MIRROR | GFX_CHANGED_SETUP)) {
        place_window(script);
    }
    if (changed & (GFX_CHANGED_SCROLL | GFX_CHANGED_SETUP)) {
        const uint16_t line = (uint16_t)(script->start_line + setup->partial_first);
        gfx_script_set(script, START_LINE, (uint8_t)(line % script->panel->chip->lines));
    }
    if ((changed & GFX_CHANGED_ICONS) && !script->settings->icons) {
        gfx_script_switch(script, ICONS, false);
    }
    if (changed & GFX_CHANGED_SETUP) {
        if (setup->inversion_lines) {
            gfx_script_set(script, N_LINE_INVERSION, (uint8_t)(setup->inversion_lines - 2));
        } else {
            gfx_script_command(script, RELEASE_N_LINE);
        }
        gfx_script_set(script, BIAS_POWER, setup->bias_power_save ? 0 : BIAS_POWER_NORMAL);
        send_palette(script);
    }
}

static void show(gfx_script_t *script)
{
    const gfx_settings_t *const settings = script->settings;
    if (settings->power >= GFX_POWER_SLEEP) {
        gfx_script_switch(script, DISPLAY, false);
        gfx_script_command(script, POWER_SAVE);
        return;
    }
    if (script->was >= GFX_POWER_SLEEP) {
        gfx_script_command(script, RELEASE_POWER_SAVE);
    }
    gfx_script_switch(script, REVERSE, settings->invert);
    gfx_script_switch(script, ENTIRE_DISPLAY, settings->all_on);
    gfx_script_switch(script, DISPLAY, settings->power == GFX_POWER_ON);
}

/* No page command reaches the icons: turning them on points at their page. */
static void address(gfx_script_t *script, const gfx_run_t *run)
{
    gfx_run_t rest = *run;
    if (run->page == ICON_PAGE) {
        gfx_script_switch(script, ICONS, true);
        rest.same_page = true;
    }
    gfx_address_page_and_nibbles(script, &rest);
}

static const gfx_st7528_setup_t default_setup = {.booster = 5, .regulator = 6, .bias = 11};

/* The two modes differ only in the shape of the RAM. Timing is for 1.8 V logic. */
#define ST7528_EITHER_MODE                                                                         \
    .layout = &gfx_layout_gray_pages, .icon_page = ICON_PAGE, .max_contrast = MAX_CONTRAST,        \
    .i2c_address = 0x3C,                                                                           \
    .features = GFX_CHIP_MIRROR_X | GFX_CHIP_MIRROR_Y | GFX_CHIP_INVERT | GFX_CHIP_ALL_ON |        \
                GFX_CHIP_SCROLL | GFX_CHIP_PLACES_LINES | GFX_CHIP_HIDES_ICONS |                   \
                GFX_CHIP_SPI3_COUNTED,                                                             \
    .status_buses = GFX_PARALLEL_BUSES, .ram_buses = GFX_PARALLEL_BUSES,                           \
    .default_setup = &default_setup, .setup_bytes = sizeof default_setup,                          \
    .supply_bytes = offsetof(gfx_st7528_setup_t, low_efficiency), .check = check, .start = start,  \
    .apply = apply, .show = show, .address = address, .resync = resync,                            \
    .timing = {[GFX_BUS_SPI4] = {200, 80, 80, 60, 100},                                            \
               [GFX_BUS_SPI3] = {200, 80, 80, 40, 100},                                            \
               [GFX_BUS_I2C] = GFX_I2C_FAST_MODE,                                                  \
               [GFX_BUS_8080] = {640, 360, 280, 10, 200},                                          \
               [GFX_BUS_6800] = {640, 280, 360, 10, 200}}

const gfx_chip_t gfx_chip_st7528_mode0 = {
    .name = "st7528-mode0", .columns = 132, .lines = 128, ST7528_EITHER_MODE};

const gfx_chip_t gfx_chip_st7528_mode1 = {
    .name = "st7528-mode1", .columns = 160, .lines = 100, ST7528_EITHER_MODE};

gfx_status_t gfx_st7528_get_setup(const gfx_display_t *display, gfx_st7528_setup_t *setup)
{
    return gfx_chip_get_setup(display, &gfx_chip_st7528_mode1, setup);
}

gfx_status_t gfx_st7528_set_setup(gfx_display_t *display, const gfx_st7528_setup_t *setup)
{
    return gfx_chip_set_setup(display, &gfx_chip_st7528_mode1, setup);
}
