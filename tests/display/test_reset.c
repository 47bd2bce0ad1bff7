/* Modules that reset themselves, shared reset lines, and the length of waits. */
#include <string.h>

#include "gfx/chips/ssd1306.h"
#include "gfx/chips/st7525.h"
#include "rig.h"

static void open_self_resetting(rig_t *rig, const gfx_panel_t *panel, uint32_t hold_ms)
{
    rig_open(rig, (rig_config_t){.panel = panel, .no_reset_pin = true});
    gfx_sim_set_reset_hold(rig->sim, hold_ms * 1000);
    gfx_fill(rig->canvas, GFX_BLACK);
}

static bool is_blank(rig_t *rig)
{
    const gfx_panel_t *const panel = rig->config.panel;
    const uint8_t *const glass = gfx_sim_glass(rig->sim);
    return glass[0] == (panel->emissive ? 0 : 255) &&
           memcmp(glass, glass + 1, (size_t)(panel->width * panel->height - 1)) == 0;
}

Test(reset, every_chip_outwaits_a_supervisor_at_power_up_and_after_a_brown_out)
{
    for (size_t i = 0; gfx_panel_at(i); i++) {
        rig_t rig;
        open_self_resetting(&rig, gfx_panel_at(i), 300);
        rig_flush_and_check(&rig);
        gfx_sim_brown_out(rig.sim);
        gfx_display_refresh(&rig.display);
        rig_flush_and_check(&rig);
        rig_close(&rig);
    }
}

Test(reset, a_start_up_that_comes_too_soon_leaves_the_glass_blank)
{
    gfx_panel_t panel = gfx_panel_ssd1306_128x64;
    panel.reset_wait_ms = 100;
    rig_t rig;
    open_self_resetting(&rig, &panel, 200);
    rig_flush(&rig);
    cr_expect(is_blank(&rig));
    cr_expect_str_eq(gfx_sim_misuse(rig.sim, 0), "write while the module holds the chip in reset");
    rig_close(&rig);
}

Test(reset, the_wait_is_the_buss_or_else_the_panels)
{
    static const struct {
        uint16_t panel_ms, bus_ms;
        uint32_t expected_us;
    } cases[] = {{0, 0, 300000},
                 {700, 0, 700000},
                 {700, 1, 1000},
                 {0, 16000, 16000000},
                 {UINT16_MAX, 0, 65535000}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        gfx_panel_t panel = gfx_panel_st7525_192x64;
        panel.reset_wait_ms = cases[i].panel_ms;
        rig_t rig;
        rig_open(&rig, (rig_config_t){.panel = &panel, .no_reset_pin = true});
        rig.bus.reset_wait_ms = cases[i].bus_ms;
        gfx_step_t step;
        cr_assert_eq(gfx_display_next_step(&rig.display, &step), GFX_OK);
        cr_expect_eq(step.kind, GFX_STEP_WAIT);
        cr_expect_eq(step.microseconds, cases[i].expected_us, "case %zu", i);
        rig_close(&rig);
    }
}

static uint32_t longest_wait_of_flush(rig_t *rig)
{
    uint32_t longest = 0;
    gfx_step_t step;
    do {
        cr_assert_eq(gfx_display_next_step(&rig->display, &step), GFX_OK);
        cr_assert_eq(gfx_display_run_step(&rig->display, &step), GFX_OK);
        if (step.kind == GFX_STEP_WAIT && step.microseconds > longest) {
            longest = step.microseconds;
        }
    } while (step.kind != GFX_STEP_DONE);
    return longest;
}

Test(reset, no_wait_is_longer_than_the_header_says)
{
    for (size_t i = 0; gfx_panel_at(i / 2); i++) {
        rig_t rig;
        rig_open(&rig, (rig_config_t){.panel = gfx_panel_at(i / 2), .no_reset_pin = i % 2});
        cr_expect_leq(longest_wait_of_flush(&rig), i % 2 ? 300000 : 250000, "%s", rig_name(&rig));
        cr_assert_eq(gfx_display_set_power(&rig.display, GFX_POWER_OFF), GFX_OK);
        cr_expect_leq(longest_wait_of_flush(&rig), 250000, "%s", rig_name(&rig));
        rig_close(&rig);
    }
}

static rig_t pair[2];

static gfx_status_t drive_shared_line(void *context, bool high)
{
    (void)context;
    for (size_t i = 0; i < COUNT(pair); i++) {
        pair[i].model.reset(pair[i].model.context, high);
    }
    return GFX_OK;
}

static void open_pair(const gfx_panel_t *panel)
{
    for (size_t i = 0; i < COUNT(pair); i++) {
        open_self_resetting(&pair[i], panel, 0);
    }
}

Test(reset, a_display_that_drives_a_shared_line_blanks_the_other)
{
    open_pair(&gfx_panel_ssd1306_128x64);
    pair[1].bus.reset = drive_shared_line;
    rig_flush_and_check(&pair[0]);
    rig_flush_and_check(&pair[1]);
    cr_expect(is_blank(&pair[0]));
    rig_close(&pair[0]);
    rig_close(&pair[1]);
}

/* The recipe of docs/chips.md. */
Test(reset, displays_share_a_line_that_the_program_pulses)
{
    for (size_t i = 0; gfx_panel_at(i); i++) {
        open_pair(gfx_panel_at(i));
        const bool rests_low = (gfx_panel_at(i)->chip->features & GFX_CHIP_RESET_SELECTS_BUS) != 0;
        drive_shared_line(NULL, rests_low);
        for (size_t side = 0; side < COUNT(pair); side++) {
            pair[side].bus.wait(pair[side].bus.context, 1000);
            pair[side].bus.reset_wait_ms = 1;
        }
        drive_shared_line(NULL, !rests_low);
        rig_flush(&pair[0]);
        rig_flush_and_check(&pair[1]);
        gfx_display_refresh(&pair[1].display);
        rig_flush_and_check(&pair[1]);
        cr_assert_eq(gfx_display_close(&pair[1].display), GFX_OK);
        rig_expect_glass(&pair[0], pair[0].canvas);
        rig_close(&pair[0]);
        rig_close(&pair[1]);
    }
}
