#include "ssd1306_family.h"

enum {
    RESET_US = 10,
};

static const uint32_t discharge_us = 100000;

gfx_status_t gfx_ssd1306_check(const gfx_panel_t *panel, const gfx_settings_t *settings)
{
    (void)settings;
    return gfx_ssd1306_check_lines(panel);
}

void gfx_ssd1306_start(gfx_script_t *script)
{
    gfx_script_reset_or_wait(script, RESET_US);
    gfx_script_wait(script, RESET_US);
    gfx_script_command(script, NOP);
    gfx_script_switch(script, DISPLAY, false);
    script->panel->chip->resync(script);
}

void gfx_ssd1306_send_drive(gfx_script_t *script, uint8_t clock, uint8_t precharge, uint8_t vcomh)
{
    gfx_script_set(script, CLOCK, clock);
    gfx_script_set(script, PRECHARGE, precharge);
    gfx_script_set(script, VCOMH, vcomh);
    gfx_script_set(script, DISPLAY_OFFSET, 0);
}

void gfx_ssd1306_send_lines(gfx_script_t *script, bool sequential_com)
{
    gfx_script_set(script, MULTIPLEX, (uint8_t)(script->panel->height - 1));
    gfx_script_set(script, COM_PINS, sequential_com ? PINS_SEQUENTIAL : PINS_ALTERNATE);
}

void gfx_ssd1306_apply(gfx_script_t *script, uint8_t changed)
{
    if (changed & GFX_CHANGED_CONTRAST) {
        gfx_script_set(script, CONTRAST, script->settings->contrast);
    }
    if (changed & GFX_CHANGED_SCROLL) {
        gfx_script_command(script, START_LINE | script->start_line);
    }
    if (changed & GFX_CHANGED_MIRROR) {
        gfx_script_switch(script, SEGMENT_REMAP, script->mirror & GFX_MIRROR_X);
        gfx_script_command(script,
                           COM_SCAN | (script->mirror & GFX_MIRROR_Y ? COM_SCAN_REVERSE : 0));
    }
}

void gfx_ssd1306_show(gfx_script_t *script)
{
    const gfx_settings_t *const settings = script->settings;
    gfx_script_switch(script, INVERSE, settings->invert && !settings->all_on);
    gfx_script_switch(script, ENTIRE_DISPLAY, settings->all_on);
    gfx_script_switch(script, DISPLAY, settings->power == GFX_POWER_ON);
    if (settings->power == GFX_POWER_OFF) {
        gfx_script_wait(script, discharge_us);
    }
}
