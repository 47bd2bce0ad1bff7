/* Sitronix ST7522, datasheet version 1.0c. Its conflicts are listed in docs/chips/st7522.md. */
#include "gfx/chips/st7522.h"

#include "st7565_family.h"

enum {
    DUTY_33 = 0xA8,
    INDICATORS_OFF = 0xAC,
    INDICATORS_ON = 0xAD,
    BOOSTER_INPUT = 0xF0,
    OSCILLATOR = 0xF1,
    FOLLOWER_INPUT = 0xF8,
};

enum {
    COMS = 16,
    RESET_US = 100,
};

/* "More than 200 ms". */
static const uint32_t settle_us = 201000;

static const gfx_st7522_setup_t *setup_of(const gfx_settings_t *settings)
{
    return (const gfx_st7522_setup_t *)settings->setup;
}

/* Vref, which is VDD * Rvref / (1M + 20k * (63 - contrast)), times a gain counted in halves. */
static uint32_t amplified_reference(const gfx_st7522_setup_t *setup, uint8_t contrast,
                                    uint16_t supply_mv, uint32_t gain_halves)
{
    const uint32_t rvref = 10U * (4U - (setup->reference & 3U));
    const uint32_t divider = 50U + MAX_CONTRAST - (contrast & MAX_CONTRAST);
    return supply_mv * rvref * gain_halves / (2 * divider);
}

uint16_t gfx_st7522_millivolts(const gfx_st7522_setup_t *setup, uint8_t contrast,
                               uint16_t supply_mv)
{
    return (uint16_t)amplified_reference(setup, contrast, supply_mv, 4U + setup->ratio);
}

static gfx_status_t check(const gfx_panel_t *panel, const gfx_settings_t *settings)
{
    const gfx_st7522_setup_t *const setup = setup_of(settings);
    if (panel->first_com + panel->height > (COMS << panel->cascade)) {
        return GFX_ERROR_PANEL;
    }
    if (setup->booster_input > 3 || setup->reference > 3 || setup->ratio > 7 ||
        !gfx_is_within(setup->bias, 5, 6) || setup->oscillator > 15 ||
        (setup->indicators | setup->slave_indicators) > 15) {
        return GFX_ERROR_ARGUMENT;
    }
    const uint32_t vdd = panel->supply_mv;
    const uint32_t cap3 = setup->booster          ? 2 * vdd * (5U - setup->booster_input) / 5
                          : setup->cap3_decivolts ? setup->cap3_decivolts * 100U
                                                  : vdd;
    const uint32_t v5 = gfx_st7522_millivolts(setup, settings->contrast, panel->supply_mv);
    const uint32_t vref = amplified_reference(setup, settings->contrast, panel->supply_mv, 2);
    const bool follower_fits = v5 >= 3500 && v5 + 500 <= cap3 && vref >= 1200;
    return gfx_is_within(vdd, 2700, 5500) && gfx_is_within(cap3, 3500, 7000) &&
                   (follower_fits || !setup->follower)
               ? GFX_OK
               : GFX_ERROR_SUPPLY;
}

/* The longer duty scans the slave's COM outputs too, so only a glass that uses them needs it. */
static void select_duty(gfx_script_t *script)
{
    gfx_script_switch(script, DUTY_33, script->panel->first_com + script->panel->height > COMS);
}

static void power_up(gfx_script_t *script, bool booster_first)
{
    const gfx_st7522_setup_t *const setup = setup_of(script->settings);
    select_duty(script);
    gfx_script_switch(script, LARGER_BIAS, setup->bias == 5);

    script->chips = GFX_MASTER;
    gfx_script_set(script, BOOSTER_INPUT, (uint8_t)(setup->booster_input << 6));
    gfx_script_set(script, FOLLOWER_INPUT, setup->reference);
    const uint8_t booster = setup->booster ? POWER_BOOSTER : 0;
    const uint8_t both = booster | (setup->follower ? POWER_FOLLOWER : 0);
    gfx_st7565_power_up(script, setup->ratio, booster_first ? booster : both);
    if (booster_first) {
        gfx_script_command(script, POWER_CONTROL | both);
    }
}

static void keep_powered(gfx_script_t *script)
{
    power_up(script, false);
}

static void resync(gfx_script_t *script)
{
    gfx_st7565_resync(script, keep_powered);
}

static void start(gfx_script_t *script)
{
    const bool was_reset = gfx_script_reset_or_wait(script, RESET_US);
    /* Two chips need their duty within the reset time. It is repeated in case they missed it. */
    if (script->panel->cascade) {
        select_duty(script);
    }
    if (!was_reset) {
        gfx_st7565_blank(script);
        gfx_script_command(script, POWER_CONTROL);
        gfx_script_command(script, RESET);
    }
    gfx_script_wait(script, RESET_US);
    power_up(script, true);
    gfx_script_wait(script, settle_us);
}

static void apply(gfx_script_t *script, uint8_t changed)
{
    gfx_st7565_apply(script, changed & (GFX_CHANGED_MIRROR | GFX_CHANGED_SCROLL));
    if (script->chips == GFX_MASTER) {
        gfx_st7565_apply(script, changed & GFX_CHANGED_CONTRAST);
    }
    if (script->chips == GFX_MASTER && (changed & GFX_CHANGED_SETUP)) {
        gfx_script_set(script, OSCILLATOR, setup_of(script->settings)->oscillator);
    }
}

static void power_off(gfx_script_t *script)
{
    gfx_script_switch(script, DISPLAY, false);
    gfx_script_switch(script, ALL_POINTS, true);
    gfx_script_command(script, INDICATORS_OFF);
    if (!gfx_script_reset(script, RESET_US)) {
        gfx_script_command(script, POWER_CONTROL);
    }
}

static void show_indicators(gfx_script_t *script)
{
    const gfx_st7522_setup_t *const setup = setup_of(script->settings);
    const gfx_power_t power = script->settings->power;
    const bool differ = setup->separate_indicators && script->panel->cascade;
    const bool any_lit = setup->indicators || (differ && setup->slave_indicators);
    if (power == GFX_POWER_SLEEP || (power != GFX_POWER_STANDBY && !any_lit)) {
        gfx_script_command(script, INDICATORS_OFF);
    } else if (differ) {
        script->chips = GFX_SLAVE;
        gfx_script_set(script, INDICATORS_ON, setup->slave_indicators);
        script->chips = GFX_MASTER;
        gfx_script_set(script, INDICATORS_ON, setup->indicators);
        script->chips = GFX_MASTER | GFX_SLAVE;
    } else {
        gfx_script_set(script, INDICATORS_ON, setup->indicators);
    }
}

/* Display off with all points on is the power saver: standby with indicators on, else sleep. */
static void show(gfx_script_t *script)
{
    const gfx_settings_t *const settings = script->settings;
    if (settings->power == GFX_POWER_OFF) {
        power_off(script);
        return;
    }
    show_indicators(script);
    if (settings->power >= GFX_POWER_STANDBY) {
        gfx_script_switch(script, DISPLAY, false);
        gfx_script_switch(script, ALL_POINTS, true);
        return;
    }
    const bool all_on = settings->all_on && settings->power == GFX_POWER_ON;
    if (!all_on || script->was >= GFX_POWER_STANDBY) {
        gfx_script_switch(script, ALL_POINTS, false);
    }
    if (script->was >= GFX_POWER_STANDBY) {
        gfx_script_wait(script, settle_us);
    }
    /* Reversed, all points on would be all white. */
    gfx_script_switch(script, REVERSE, settings->invert && !all_on);
    gfx_script_switch(script, DISPLAY, settings->power == GFX_POWER_ON);
    if (all_on) {
        gfx_script_switch(script, ALL_POINTS, true);
    }
}

/* At 3.3 V: CAP3 is 6.6 V and V5 is 4.95 V from VDD. */
static const gfx_st7522_setup_t default_setup = {
    .booster = true, .follower = true, .reference = 1, .ratio = 2, .bias = 6, .oscillator = 8};

const gfx_chip_t gfx_chip_st7522 = {
    .name = "st7522",
    GFX_ST7565_FAMILY,
    .columns = 96,
    .lines = 32,
    .features = GFX_CHIP_MIRROR_X | GFX_CHIP_INVERT | GFX_CHIP_ALL_ON | GFX_CHIP_SCROLL |
                GFX_CHIP_STANDBY | GFX_CHIP_CASCADE,
    .status_buses = GFX_PARALLEL_BUSES,
    .ram_buses = GFX_PARALLEL_BUSES,
    .default_setup = &default_setup,
    .setup_bytes = sizeof default_setup,
    .supply_bytes = offsetof(gfx_st7522_setup_t, oscillator),
    .check = check,
    .start = start,
    .resync = resync,
    .apply = apply,
    .show = show,
    /* The clock's high time is the 5 V column's, the one figure that is longer there. */
    .timing = {[GFX_BUS_SPI4] = {500, 300, 200, 60, 2200},
               [GFX_BUS_8080] = {3400, 530, 1100, 10, 1200},
               [GFX_BUS_6800] = {4400, 260, 2300, 25, 1100}},
};

const gfx_panel_t gfx_panel_st7522_96x16 = {
    .name = "st7522-96x16",
    .chip = &gfx_chip_st7522,
    .width = 96,
    .height = 16,
    .supply_mv = 3300,
    .contrast = 0x35,
};

const gfx_panel_t gfx_panel_st7522_192x32 = {
    .name = "st7522-192x32",
    .chip = &gfx_chip_st7522,
    .width = 192,
    .height = 32,
    .cascade = true,
    .supply_mv = 3300,
    .contrast = 0x35,
};

/* The datasheet's software example: CAP3 is 6 V and V5 is 5 V from VDD. */
static const gfx_st7522_setup_t setup_5v = {.booster = true,
                                            .follower = true,
                                            .booster_input = 2,
                                            .reference = 1,
                                            .ratio = 0,
                                            .bias = 6,
                                            .oscillator = 8};

const gfx_panel_t gfx_panel_st7522_96x16_5v = {
    .name = "st7522-96x16-5v",
    .chip = &gfx_chip_st7522,
    .setup = &setup_5v,
    .width = 96,
    .height = 16,
    .supply_mv = 5000,
    .contrast = 0x35,
};

const gfx_panel_t gfx_panel_st7522_192x32_5v = {
    .name = "st7522-192x32-5v",
    .chip = &gfx_chip_st7522,
    .setup = &setup_5v,
    .width = 192,
    .height = 32,
    .cascade = true,
    .supply_mv = 5000,
    .contrast = 0x35,
};

gfx_status_t gfx_st7522_get_setup(const gfx_display_t *display, gfx_st7522_setup_t *setup)
{
    return gfx_chip_get_setup(display, &gfx_chip_st7522, setup);
}

gfx_status_t gfx_st7522_set_setup(gfx_display_t *display, const gfx_st7522_setup_t *setup)
{
    return gfx_chip_set_setup(display, &gfx_chip_st7522, setup);
}
