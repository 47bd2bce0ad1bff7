/* Sending everything to a running chip: a resend, and taking a panel over. */
#include <string.h>

#include "gfx/chips/st7525.h"
#include "gfx/chips/st7528.h"
#include "rig.h"

static const uint8_t icons[24] = {0xC3, 0x5A};

static const uint32_t longest_instruction_us = 1600; /* The ST7920's. */

/* A byte to a transfer where the bus allows, so that every state in between can be seen. */
static void open_by_the_byte(rig_t *rig, const gfx_panel_t *panel)
{
    rig_open(rig,
             (rig_config_t){.panel = panel, .shadow = true, .max_transfer = least_transfer(panel)});
}

static void set_scene(rig_t *rig)
{
    uint32_t seed = 3;
    rig_orient(rig, GFX_ROTATE_180, 0);
    cr_assert_eq(gfx_display_set_invert(&rig->display, rig->invert = true), GFX_OK);
    rig->scroll = gfx_display_set_scroll(&rig->display, 5) == GFX_OK ? 5 : 0;
    gfx_display_set_icons(&rig->display, icons);
    draw_noise(rig->canvas, &seed);
}

/* The glass is compared after each command byte. */
static void flush_unseen(rig_t *rig)
{
    static uint8_t before[256 * 128];
    const size_t dots = (size_t)rig->config.panel->width * (size_t)rig->config.panel->height;
    cr_assert_leq(dots, sizeof before);
    memcpy(before, gfx_sim_glass(rig->sim), dots);
    gfx_step_t step;
    for (size_t count = 0;; count++) {
        cr_assert_eq(gfx_display_next_step(&rig->display, &step), GFX_OK);
        if (step.kind == GFX_STEP_DONE) {
            cr_assert_gt(count, dots / 8, "%s", rig_name(rig));
            return;
        }
        if (step.kind == GFX_STEP_RESET ||
            (step.kind == GFX_STEP_WAIT && step.microseconds > longest_instruction_us)) {
            cr_assert_fail("%s: a reset or a wait at step %zu", rig_name(rig), count);
        }
        cr_assert_eq(gfx_display_run_step(&rig->display, &step), GFX_OK);
        if (step.kind == GFX_STEP_WAIT) {
            continue;
        }
        const bool is_i2c = rig->config.framing == &gfx_framing_i2c;
        const bool is_data = is_i2c ? step.transfer.bytes[0] & 0x40 : step.transfer.a0;
        if (!is_data && memcmp(before, gfx_sim_glass(rig->sim), dots) != 0) {
            cr_assert_fail("%s: blinks at step %zu", rig_name(rig), count);
        }
    }
}

Test(resend, never_shows_on_a_healthy_glass)
{
    for (size_t i = 0; gfx_panel_at(i); i++) {
        rig_t rig;
        open_by_the_byte(&rig, gfx_panel_at(i));
        set_scene(&rig);
        for (int state = 0; state < 3; state++) {
            rig_set_all_on(&rig, state == 1);
            rig.dark = state == 2;
            gfx_display_set_power(&rig.display, rig.dark ? GFX_POWER_SLEEP : GFX_POWER_ON);
            rig_flush(&rig);
            const char *const settings = format_text("%s", gfx_sim_settings(rig.sim));
            gfx_display_resend(&rig.display);
            flush_unseen(&rig);
            rig_expect_glass(&rig, rig.canvas);
            cr_assert_str_eq(gfx_sim_settings(rig.sim), settings);
        }
        cr_assert_eq(gfx_display_close(&rig.display), GFX_OK);
        gfx_display_resend(&rig.display);
        cr_expect_eq(rig_flush(&rig), 0, "%s", rig_name(&rig));
        rig_close(&rig);
    }
}

Test(resend, never_shows_in_a_partial_display)
{
    gfx_panel_t panels[] = {gfx_panel_erc16064, gfx_panel_st7525_192x64};
    panels[0].setup = &(const gfx_st7528_setup_t){
        .booster = 5, .regulator = 6, .bias = 9, .partial_first = 9, .partial_lines = 20};
    panels[1].setup =
        &(const gfx_st7525_setup_t){.bias = 9, .partial_first = 9, .partial_lines = 20};
    for (size_t i = 0; i < COUNT(panels); i++) {
        rig_t rig;
        open_by_the_byte(&rig, &panels[i]);
        set_scene(&rig);
        rig_flush(&rig);
        gfx_display_resend(&rig.display);
        flush_unseen(&rig);
        rig_close(&rig);
    }
}

Test(resend, brings_back_a_chip_that_lost_everything)
{
    for (size_t i = 0; gfx_panel_at(i); i++) {
        rig_t rig;
        rig_open(&rig, (rig_config_t){.panel = gfx_panel_at(i), .shadow = i % 2});
        set_scene(&rig);
        rig_flush(&rig);
        const char *const settings = format_text("%s", gfx_sim_settings(rig.sim));
        gfx_sim_brown_out(rig.sim);
        gfx_display_resend(&rig.display);
        rig_flush(&rig);
        gfx_sim_clear_misuse(rig.sim); /* The supplies came up without their waits. */
        rig_expect_glass(&rig, rig.canvas);
        cr_assert_str_eq(gfx_sim_settings(rig.sim), settings);
        rig_close(&rig);
    }
}

/* A spark on the bus looks like a command, which may still be waiting for its parameters. */
Test(resend, undoes_any_stray_command)
{
    for (size_t i = 0; gfx_panel_at(i); i++) {
        gfx_panel_t panel = *gfx_panel_at(i);
        panel.width = 16;
        panel.buses = 0;
        rig_t rig;
        rig_open(&rig, (rig_config_t){.panel = &panel});
        set_scene(&rig);
        rig_flush(&rig);
        for (unsigned stray = 0; stray <= UINT8_MAX; stray++) {
            uint8_t byte = (uint8_t)stray;
            const gfx_transfer_t spark = {&byte, 1, GFX_MASTER, .word_bits = 8};
            cr_assert_eq(rig.model.write(rig.model.context, &spark), GFX_OK);
            gfx_display_resend(&rig.display);
            rig_flush(&rig);
            gfx_sim_clear_misuse(rig.sim);
            rig_expect_glass(&rig, rig.canvas);
        }
        rig_close(&rig);
    }
}

Test(take_over, keeps_the_picture_on_the_glass)
{
    for (size_t i = 0; gfx_panel_at(i); i++) {
        rig_t rig;
        open_by_the_byte(&rig, gfx_panel_at(i));
        set_scene(&rig);
        rig_flush(&rig);
        rig_run_again(&rig);
        cr_assert_eq(gfx_display_take_over(&rig.display, GFX_POWER_ON), GFX_OK);
        set_scene(&rig);
        flush_unseen(&rig);
        rig_expect_glass(&rig, rig.canvas);
        cr_expect_eq(gfx_display_take_over(&rig.display, GFX_POWER_ON), GFX_ERROR_IN_PROGRESS);
        rig_close(&rig);
    }
}

Test(take_over, from_every_state_ends_as_a_start_up_does)
{
    for (size_t i = 0; gfx_panel_at(i); i++) {
        rig_t rig;
        rig_open(&rig, (rig_config_t){.panel = gfx_panel_at(i)});
        rig_flush(&rig);
        const char *const settings = format_text("%s", gfx_sim_settings(rig.sim));
        for (int state = GFX_POWER_ON; state <= GFX_POWER_OFF + 1; state++) {
            set_scene(&rig);
            const gfx_status_t status = gfx_display_set_power(&rig.display, (gfx_power_t)state);
            rig_flush(&rig);
            rig_run_again(&rig);
            rig.rotation = GFX_ROTATE_0;
            rig.scroll = rig.invert = false;
            cr_assert_eq(gfx_display_take_over(&rig.display, (gfx_power_t)state), status);
            gfx_fill(rig.canvas, 5);
            rig_flush_and_check(&rig);
            cr_assert_str_eq(gfx_sim_settings(rig.sim), settings, "%s from %d", rig_name(&rig),
                             state);
        }
        rig_close(&rig);
    }
}
