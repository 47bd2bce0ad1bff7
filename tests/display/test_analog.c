/* The voltages and analog registers that panels and setups leave in the models. */
#include <math.h>
#include <string.h>

#include "gfx/chips/ssd1306.h"
#include "gfx/chips/ssd1325.h"
#include "gfx/chips/ssd1327.h"
#include "gfx/chips/st7522.h"
#include "gfx/chips/st7528.h"
#include "gfx/chips/st7565.h"
#include "rig.h"

/* Starts a panel, with another setup if one is given, and finds each line among the registers. */
static void expect_registers(gfx_panel_t panel, const void *setup, const char *lines)
{
    panel.setup = setup ? setup : panel.setup;
    rig_t rig;
    rig_open(&rig, (rig_config_t){.panel = &panel});
    gfx_sim_set_external_supply(rig.sim, true);
    rig_flush_and_check(&rig);
    const char *const settings = format_text("\n%s", gfx_sim_settings(rig.sim));
    for (const char *end; (end = strchr(lines, '\n')) != NULL; lines = end + 1) {
        const char *const line = format_text("\n%.*s\n", (int)(end - lines), lines);
        cr_expect(strstr(settings, line), "%s: no%sin:%s", panel.name, line, settings);
    }
    rig_close(&rig);
}

static gfx_status_t check(const gfx_panel_t *panel, const void *setup)
{
    gfx_settings_t settings = {.contrast = panel->contrast};
    memcpy(settings.setup, setup, panel->chip->setup_bytes);
    return panel->chip->check(panel, &settings);
}

Test(analog, st7522_at_5_volts_follows_the_datasheets_example)
{
    static const char example[] =
        "booster-input 2\nfollower-input 1\nratio 0\nbias 0\ncontrast 53\n";
    expect_registers(gfx_panel_st7522_96x16_5v, NULL, example);
    expect_registers(gfx_panel_st7522_192x32_5v, NULL, example);
}

Test(analog, the_newhaven_module_gets_its_makers_pulse_widths)
{
    static const uint8_t widths[] = {0x00, 0x06, 0x0B, 0x10, 0x15, 0x1A, 0x1E, 0x23,
                                     0x27, 0x2B, 0x2F, 0x32, 0x35, 0x38, 0x3A, 0x3C};
    const char *lines = "frame-rate 7\nthree-frames 1\npwm 2\nnormal-bias-power 0\npalette";
    for (size_t i = 0; i < 4 * COUNT(widths); i++) {
        lines = format_text("%s %u", lines, widths[i / 4]);
    }
    expect_registers(gfx_panel_nhd_c160100, NULL, format_text("%s\n", lines));
}

Test(analog, st7528_132x128_boosts_six_times_where_the_supply_allows)
{
    gfx_panel_t panel = gfx_panel_st7528_132x128;
    expect_registers(panel, NULL, "step-up 2\n");
    panel.supply_mv = 3000;
    expect_registers(panel, NULL, "step-up 3\n");
    panel.supply_mv = 2400;
    expect_registers(panel, NULL, "step-up 3\n");
}

Test(analog, st7528_takes_vref_and_vout_from_outside)
{
    gfx_panel_t panel = gfx_panel_st7528_160x100;
    gfx_st7528_setup_t setup = {.supply = GFX_ST7528_EXTERNAL_VOUT,
                                .regulator = 6,
                                .bias = 11,
                                .vref_decivolts = 25,
                                .vout_decivolts = 135};
    cr_expect_eq(gfx_st7528_millivolts(&setup, panel.contrast), 13000);
    expect_registers(panel, &setup, "booster 0\nregulator 1\n");

    setup.vout_decivolts = 120;
    cr_expect_eq(check(&panel, &setup), GFX_ERROR_SUPPLY);
    gfx_chip_t careless = *panel.chip;
    careless.check = NULL;
    gfx_panel_t unchecked = panel;
    unchecked.chip = &careless;
    unchecked.setup = &setup;
    rig_t rig;
    rig_open(&rig, (rig_config_t){.panel = &unchecked});
    rig_flush(&rig);
    cr_expect_str_eq(gfx_sim_misuse(rig.sim, 0), "V0 is 13.00 V, outside 3.50 to 12.00 V");
    rig_close(&rig);

    setup.vout_decivolts = 181;
    cr_expect_eq(check(&panel, &setup), GFX_ERROR_SUPPLY);
    setup.vout_decivolts = 0;
    setup.vref_decivolts = 30; /* V0 is 15.6 V. */
    cr_expect_eq(check(&panel, &setup), GFX_ERROR_SUPPLY);
    setup.vref_decivolts = 19;
    cr_expect_eq(check(&panel, &setup), GFX_ERROR_SUPPLY);
}

typedef struct {
    double off, on;
} rms_t;

static rms_t rms_of(rig_t *rig)
{
    const double gain = 2.3 + 0.7 * rig_register(rig, "ratio");
    const double v0 = gain * (1 - (63 - rig_register(rig, "contrast")) / 210.0) * 2.1;
    const double bias = 5 + rig_register(rig, "bias");
    const double lines = rig_register(rig, "duty");
    return (rms_t){v0 / bias * sqrt(((bias - 2) * (bias - 2) + lines - 1) / lines),
                   v0 / bias * sqrt((bias * bias + lines - 1) / lines)};
}

static void show_lines(rig_t *rig, uint8_t lines)
{
    gfx_st7528_setup_t setup;
    cr_assert_eq(gfx_st7528_get_setup(&rig->display, &setup), GFX_OK);
    setup.partial_lines = lines;
    cr_assert_eq(gfx_st7528_set_setup(&rig->display, &setup), GFX_OK);
    rig_flush(rig);
}

/* One step of the volume is 0.7% at most. */
static void expect_same_look(rig_t *rig, rms_t whole)
{
    const rms_t window = rms_of(rig);
    cr_assert(window.off < whole.off * 1.007 && window.on > whole.on * 0.993 &&
                  fabs(hypot(window.off, window.on) / hypot(whole.off, whole.on) - 1) < 0.01,
              "%s, %d lines: %.3f and %.3f V for %.3f and %.3f V", rig_name(rig),
              rig_register(rig, "duty"), window.off, window.on, whole.off, whole.on);
    cr_assert_eq(gfx_sim_misuse_count(rig->sim), 0, "%s", gfx_sim_misuse(rig->sim, 0));
}

Test(analog, st7528_partial_display_keeps_the_rms_voltages)
{
    static const gfx_panel_t *const panels[] = {&gfx_panel_st7528_132x128,
                                                &gfx_panel_st7528_160x100, &gfx_panel_erc16064};
    for (size_t i = 0; i < COUNT(panels); i++) {
        rig_t rig;
        rig_open(&rig, (rig_config_t){.panel = panels[i]});
        rig_flush(&rig);
        const char *const settings = format_text("%s", gfx_sim_settings(rig.sim));
        const rms_t whole = rms_of(&rig);
        for (uint8_t lines = (uint8_t)panels[i]->height; lines >= 16; lines--) {
            show_lines(&rig, lines);
            expect_same_look(&rig, whole);
        }
        cr_expect_eq(rig_register(&rig, "bias"), 0);
        show_lines(&rig, 0);
        cr_expect_str_eq(gfx_sim_settings(rig.sim), settings);
        rig_close(&rig);
    }
}

Test(analog, st7528_contrast_acts_alike_in_a_partial_display)
{
    rig_t rigs[2];
    for (size_t i = 0; i < COUNT(rigs); i++) {
        rig_open(&rigs[i], (rig_config_t){.panel = &gfx_panel_st7528_160x100});
        show_lines(&rigs[i], i ? 24 : 0);
    }
    for (uint8_t contrast = 0; contrast < 64; contrast++) {
        for (size_t i = 0; i < COUNT(rigs); i++) {
            cr_assert_eq(gfx_display_set_contrast(&rigs[i].display, contrast), GFX_OK);
            rig_flush(&rigs[i]);
        }
        expect_same_look(&rigs[1], rms_of(&rigs[0]));
    }
    rig_close(&rigs[0]);
    rig_close(&rigs[1]);
}

Test(analog, st7528_partial_display_does_what_the_supply_allows)
{
    const gfx_panel_t panel = gfx_panel_st7528_160x100;
    gfx_st7528_setup_t setup = {.booster = 5, .regulator = 1, .bias = 11, .partial_lines = 16};
    expect_registers(panel, &setup, "ratio 0\ncontrast 6\nbias 0\n"); /* The least V0, 3.5 V. */
    setup.regulator = 6;
    setup.external_resistors = true;
    expect_registers(panel, &setup, "contrast 0\nbias 6\n");
    setup.supply = GFX_ST7528_EXTERNAL_V0;
    expect_registers(panel, &setup, "contrast 21\nbias 6\n");
}

Test(analog, setups_hold_what_vendors_send)
{
    expect_registers(
        gfx_panel_ssd1306_128x64,
        &(gfx_ssd1306_setup_t){.clock = 0xF0, .precharge = 0x22, .vcomh = 5, .iref = 0x30},
        "clock 240\nprecharge 34\nvcomh 4\niref 3\n");
    expect_registers(gfx_panel_st7565_128x64, &(gfx_st7565_setup_t){9, 4, .booster = 6},
                     "step-up 3\nbooster 1\n");
    expect_registers(gfx_panel_st7565_128x64, &(gfx_st7565_setup_t){9, 4, .external_vout = true},
                     "booster 0\nregulator 1\n");
    expect_registers(gfx_panel_ssd1325_128x64,
                     &(gfx_ssd1325_setup_t){1, 2, 3, 4, 5, 6, 7, 3, 1, {1, 2, 3, 4, 5, 6, 7, 7}},
                     "clock 1\nphases 2\nrow-period 3\nprecharge-voltage 4\nvcomh 5\nvsl 6\n"
                     "compensation 7\ncompensation-level 3\ncurrent-range 1\n"
                     "palette 1 2 3 4 5 6 7 7\n");
    gfx_ssd1327_setup_t ssd1327 = {
        1, 2, 3, 4, 5, 2, true, {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 63}, 0};
    expect_registers(gfx_panel_ssd1327_128x128, &ssd1327,
                     "clock 1\nphases 2\nsecond-precharge 3\nprecharge-voltage 4\nvcomh 5\n"
                     "function-b 2\nregulator 0\npalette 0 1 2 3 4 5 6 7 8 9 10 11 12 13 63\n");

    ssd1327.grays[3] = 2;
    cr_expect_eq(check(&gfx_panel_ssd1327_128x128, &ssd1327), GFX_ERROR_ARGUMENT);
    cr_expect_eq(check(&gfx_panel_ssd1325_128x64, &(gfx_ssd1325_setup_t){.current_range = 3}),
                 GFX_ERROR_ARGUMENT);
    cr_expect_eq(check(&gfx_panel_ssd1306_128x64, &(gfx_ssd1306_setup_t){.iref = 0x20}),
                 GFX_ERROR_ARGUMENT);
    cr_expect_eq(check(&gfx_panel_st7565_128x64, &(gfx_st7565_setup_t){9, 4, .booster = 4}),
                 GFX_ERROR_ARGUMENT);
}
