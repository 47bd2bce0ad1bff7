#include <string.h>

#include "gfx/chips/sed1522.h"
#include "gfx/chips/st7528.h"
#include "rig.h"

static const uint8_t icons[24] = {0xC3, 0x5A};

/* A frame with a bit of everything: settings, icons, a tall line and scattered marks. */
static void prepare_frame(rig_t *rig, bool after_start)
{
    uint32_t seed = 7;
    if (after_start) {
        draw_random_marks(rig->canvas, &seed);
        rig_flush(rig);
        gfx_display_set_addressing(&rig->display, GFX_ADDRESSING_VERTICAL);
    }
    gfx_display_set_contrast(&rig->display, (uint8_t)(rig->config.panel->contrast + 1));
    gfx_display_set_icons(&rig->display, icons);
    rig->scroll = gfx_display_set_scroll(&rig->display, 3) == GFX_OK ? 3 : 0;
    gfx_st7528_setup_t setup;
    if (gfx_st7528_get_setup(&rig->display, &setup) == GFX_OK) {
        setup.frame_rate_hz = 91;
        cr_assert_eq(gfx_st7528_set_setup(&rig->display, &setup), GFX_OK);
    }
    gfx_fill_rect(rig->canvas, 17, 0, 1, 30, GFX_INVERT);
    gfx_fill_rect(rig->canvas, 60, 5, 3, 2, GFX_INVERT);
    gfx_fill_rect(rig->canvas, (gfx_coord_t)(rig->config.panel->width - 2), 1, 2, 1, GFX_INVERT);
}

static void fail_each_transfer(rig_config_t config, bool after_start, size_t most_cases)
{
    rig_t rig;
    rig_open(&rig, config);
    prepare_frame(&rig, after_start);
    rig.writes = 0;
    rig_flush_and_check(&rig);
    const size_t transfers = rig.writes;
    const char *const settings = format_text("%s", gfx_sim_settings(rig.sim));
    const uint8_t *const lit = gfx_sim_icons(rig.sim);
    const uint8_t first_icons[2] = {lit ? lit[0] : 0, lit ? lit[2] : 0};
    rig_close(&rig);

    for (size_t attempt = 0; attempt < 2 * transfers && attempt < most_cases; attempt++) {
        rig_open(&rig, config);
        prepare_frame(&rig, after_start);
        rig.writes_until_failure = (int32_t)(attempt / 2);
        rig.fails_half_way = attempt % 2;
        cr_assert_eq(gfx_display_flush(&rig.display), GFX_ERROR_BUS, "%s", rig_name(&rig));
        rig_flush(&rig);
        /* A half-sent command is misuse by itself. What is still wrong is reported again. */
        gfx_sim_clear_misuse(rig.sim);
        rig_expect_glass(&rig, rig.canvas);
        cr_assert(strcmp(gfx_sim_settings(rig.sim), settings) == 0, "%s, case %zu:\n%s\nnot\n%s",
                  rig_name(&rig), attempt, gfx_sim_settings(rig.sim), settings);
        const uint8_t *const now = gfx_sim_icons(rig.sim);
        cr_assert(!now || (now[0] == first_icons[0] && now[2] == first_icons[1]));
        gfx_fill_rect(rig.canvas, 3, 3, 20, 9, GFX_INVERT);
        rig_flush_and_check(&rig);
        rig_close(&rig);
    }
}

static void for_every_wiring(rig_config_t config, bool after_start, size_t most_cases)
{
    for (size_t i = 0; gfx_panel_at(i); i++) {
        for (size_t bus = 0; bus < COUNT(all_framings); bus++) {
            config.panel = gfx_panel_at(i);
            config.framing = all_framings[bus];
            if (panel_has(config.panel, config.framing)) {
                fail_each_transfer(config, after_start, most_cases);
            }
        }
    }
}

Test(faults, any_transfer_of_an_update)
{
    for_every_wiring((rig_config_t){0}, true, SIZE_MAX);
}

Test(faults, any_transfer_of_an_update_through_a_shadow)
{
    for_every_wiring((rig_config_t){.shadow = true}, true, SIZE_MAX);
}

Test(faults, any_transfer_of_start_up)
{
    for_every_wiring((rig_config_t){0}, false, SIZE_MAX);
}

/* With a byte to a transfer, the failure falls inside each two-byte command in turn. */
Test(faults, between_any_two_command_bytes)
{
    for (size_t i = 0; gfx_panel_at(i); i++) {
        rig_config_t config = {.panel = gfx_panel_at(i), .shadow = true};
        config.max_transfer = least_transfer(config.panel);
        fail_each_transfer(config, true, 400);
        config.no_reset_pin = true;
        fail_each_transfer(config, false, 80);
    }
}

Test(faults, a_failure_reported_by_the_application_is_made_up_for)
{
    rig_t rig;
    rig_open(&rig, (rig_config_t){.panel = &gfx_panel_st7528_160x100});
    rig_flush(&rig);
    gfx_fill_rect(rig.canvas, 10, 10, 30, 30, 9);
    gfx_step_t step;
    cr_assert_eq(gfx_display_next_step(&rig.display, &step), GFX_OK);
    cr_assert_eq(step.kind, GFX_STEP_WRITE);
    gfx_display_fail_step(&rig.display);
    rig_flush_and_check(&rig);
    rig_close(&rig);
}

Test(faults, a_refresh_undoes_a_brown_out)
{
    for (size_t i = 0; gfx_panel_at(i / 2); i++) {
        rig_t rig;
        rig_open(&rig, (rig_config_t){.panel = gfx_panel_at(i / 2), .shadow = i % 2});
        rig_orient(&rig, GFX_ROTATE_180, 0);
        cr_assert_eq(gfx_display_set_invert(&rig.display, rig.invert = true), GFX_OK);
        prepare_frame(&rig, true);
        rig_flush_and_check(&rig);
        const char *const settings = format_text("%s", gfx_sim_settings(rig.sim));
        gfx_sim_brown_out(rig.sim);
        cr_assert_str_neq(gfx_sim_settings(rig.sim), settings);
        gfx_display_refresh(&rig.display);
        rig_flush_and_check(&rig);
        cr_assert_str_eq(gfx_sim_settings(rig.sim), settings);
        rig_close(&rig);
    }
}

Test(faults, busy_is_waited_for_but_not_for_ever)
{
    rig_t rig;
    rig_open(&rig, (rig_config_t){.panel = &gfx_panel_sed1522_138x16});
    rig_flush(&rig);
    gfx_fill(rig.canvas, 7);
    gfx_sim_hold_busy(rig.sim, 20);
    rig_flush_and_check(&rig);

    gfx_fill(rig.canvas, GFX_INVERT);
    gfx_sim_hold_busy(rig.sim, UINT32_MAX);
    cr_assert_eq(gfx_display_flush(&rig.display), GFX_ERROR_TIMEOUT);
    gfx_sim_hold_busy(rig.sim, 0);
    rig_flush_and_check(&rig);
    rig_close(&rig);
}

Test(faults, a_wrong_i2c_address_is_reported_and_can_be_tried_again)
{
    rig_t rig;
    rig_open(&rig, (rig_config_t){.panel = &gfx_panel_nhd_c160100});
    const size_t size = GFX_DISPLAY_BYTES(160, 100, 4);
    rig.bus.address = 0x3C;
    cr_assert_eq(gfx_display_open(&rig.display, rig.config.panel, &rig.bus, rig.memory, size),
                 GFX_ERROR_NO_ACK);
    rig.bus.address = 0x3F;
    gfx_sim_clear_misuse(rig.sim);
    cr_assert_eq(gfx_display_open(&rig.display, rig.config.panel, &rig.bus, rig.memory, size),
                 GFX_OK);
    rig_expect_glass(&rig, rig.canvas);
    rig_close(&rig);
}
