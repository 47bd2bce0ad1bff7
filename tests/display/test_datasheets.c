/* Orders and limits that leave no mark on a model's final state, checked on the wire. */
#include "gfx/chips/st7525.h"
#include "gfx/chips/st7528.h"
#include "gfx/chips/st7548t.h"
#include "rig.h"

/* Carries out the steps up to and including the next write, and returns that one. */
static gfx_transfer_t next_write(rig_t *rig)
{
    gfx_step_t step;
    do {
        cr_assert_eq(gfx_display_next_step(&rig->display, &step), GFX_OK);
        cr_assert_neq(step.kind, GFX_STEP_DONE);
        cr_assert_eq(gfx_display_run_step(&rig->display, &step), GFX_OK);
    } while (step.kind != GFX_STEP_WRITE);
    return step.transfer;
}

Test(datasheets, st7525_ends_a_half_sent_contrast_within_its_voltage_limits)
{
    gfx_panel_t panel = gfx_panel_st7525_192x64;
    panel.supply_mv = 2700;
    rig_t rig;
    rig_open(&rig, (rig_config_t){.panel = &panel, .max_transfer = 1});
    rig_flush(&rig);
    cr_assert_eq(gfx_display_set_contrast(&rig.display, 150), GFX_OK);
    rig.writes_until_failure = 1;
    cr_assert_eq(gfx_display_flush(&rig.display), GFX_ERROR_BUS);
    next_write(&rig);
    cr_expect(rig_register(&rig, "contrast") == 137);
    rig_expect_glass(&rig, rig.canvas);
    rig_flush_and_check(&rig);
    cr_expect(rig_register(&rig, "contrast") == 150);
    rig_close(&rig);
}

Test(datasheets, st7528_is_set_up_in_power_save_when_the_board_supplies_every_level)
{
    gfx_panel_t panel = gfx_panel_st7528_160x100;
    panel.setup =
        &(const gfx_st7528_setup_t){.supply = GFX_ST7528_EXTERNAL_ALL, .booster = 3, .bias = 11};
    rig_t rig;
    rig_open(&rig, (rig_config_t){.panel = &panel, .max_transfer = 1});
    gfx_sim_set_external_supply(rig.sim, true);
    gfx_fill(rig.canvas, 9);
    cr_expect_eq(next_write(&rig).bytes[0], 0xA9);
    while (rig_register(&rig, "sleep") == 1) {
        next_write(&rig);
    }
    cr_expect(rig_register(&rig, "duty") == 100 && rig_register(&rig, "oscillator") == 1);
    rig_flush_and_check(&rig);
    rig_close(&rig);
}

/* The recipe of docs/chips/st7548t.md. */
Test(datasheets, st7548t_can_be_turned_without_its_my_bit)
{
    gfx_chip_t chip = gfx_chip_st7548t;
    chip.features &= (uint16_t)~GFX_CHIP_MIRROR_Y;
    gfx_panel_t panel = gfx_panel_st7548_102x65;
    panel.chip = &chip;
    uint32_t seed = 5;
    rig_t rig;
    rig_open(&rig, (rig_config_t){.panel = &panel, .shadow = true});
    for (int turn = 0; turn < 4; turn++) {
        rig_orient(&rig, (gfx_rotation_t)turn, 0);
        draw_noise(rig.canvas, &seed);
        rig_flush_and_check(&rig);
        cr_expect(rig_register(&rig, "mirror-com") == 0);
    }
    rig_close(&rig);
}
