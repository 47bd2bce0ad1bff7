#include "st7565_family.h"

/* The datasheets leave both to the module's capacitors. */
static const uint32_t settle_us = 50000;
static const uint32_t discharge_us = 250000;

/* Zero is harmless as any two-byte command's parameter, and as a command. */
static void end_command(gfx_script_t *script)
{
    gfx_script_command(script, COLUMN_ZERO);
}

void gfx_st7565_blank(gfx_script_t *script)
{
    end_command(script);
    gfx_script_switch(script, DISPLAY, false);
    gfx_script_switch(script, ALL_POINTS, false);
}

void gfx_st7565_power_up(gfx_script_t *script, uint8_t ratio, uint8_t circuits)
{
    gfx_script_command(script, RESISTOR_RATIO | ratio);
    gfx_script_set(script, CONTRAST, script->settings->contrast);
    gfx_script_command(script, POWER_CONTROL | circuits);
}

gfx_status_t gfx_st7565_check_drive(uint8_t bias, uint8_t ratio)
{
    return (bias == 7 || bias == 9) && ratio <= 7 ? GFX_OK : GFX_ERROR_ARGUMENT;
}

void gfx_st7565_send_drive(gfx_script_t *script, uint8_t bias, uint8_t ratio, bool external_vout)
{
    gfx_script_switch(script, LARGER_BIAS, bias == 7);
    gfx_st7565_power_up(script, ratio,
                        (external_vout ? 0 : POWER_BOOSTER) | POWER_REGULATOR | POWER_FOLLOWER);
}

void gfx_st7565_start(gfx_script_t *script, uint32_t reset_us, gfx_st7565_configure_t configure)
{
    if (!gfx_script_reset_or_wait(script, reset_us)) {
        gfx_st7565_blank(script);
        gfx_script_command(script, RESET);
    }
    gfx_script_wait(script, reset_us);
    configure(script);
    gfx_script_wait(script, settle_us);
}

void gfx_st7565_resync(gfx_script_t *script, gfx_st7565_configure_t configure)
{
    end_command(script);
    gfx_script_command(script, END_MODIFY);
    if (!gfx_script_is_stopping(script)) {
        configure(script);
    }
}

void gfx_st7565_apply(gfx_script_t *script, uint8_t changed)
{
    if (changed & GFX_CHANGED_MIRROR) {
        if (script->panel->chip->features & GFX_CHIP_MIRROR_Y) {
            gfx_script_command(script,
                               COM_SCAN | (script->mirror & GFX_MIRROR_Y ? COM_SCAN_REVERSE : 0));
        }
        gfx_script_switch(script, ADC_REVERSE, script->mirror & GFX_MIRROR_X);
    }
    if (changed & GFX_CHANGED_CONTRAST) {
        gfx_script_set(script, CONTRAST, script->settings->contrast);
    }
    if (changed & GFX_CHANGED_SCROLL) {
        gfx_script_command(script, START_LINE | script->start_line);
    }
}

/* Display off with all points on is the power saver. */
void gfx_st7565_show(gfx_script_t *script)
{
    const gfx_settings_t *const settings = script->settings;
    const bool is_on = settings->power == GFX_POWER_ON;
    gfx_script_switch(script, REVERSE, settings->invert && !settings->all_on);
    if (!is_on || !settings->all_on || script->was != GFX_POWER_ON) {
        gfx_script_switch(script, ALL_POINTS, false);
    }
    gfx_script_switch(script, DISPLAY, is_on);
    if (is_on ? settings->all_on : settings->power >= GFX_POWER_SLEEP) {
        gfx_script_switch(script, ALL_POINTS, true);
    }
    if (settings->power == GFX_POWER_OFF) {
        gfx_script_wait(script, discharge_us);
    }
}
