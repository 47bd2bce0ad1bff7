/* Two chips on one glass. */
#include "gfx/chips/sed1522.h"
#include "gfx/chips/st7522.h"
#include "rig.h"

Test(cascades, the_duty_follows_the_lines_in_use)
{
    static const struct {
        const gfx_panel_t *panel;
        uint8_t first_com, height, duty;
    } cases[] = {
        {&gfx_panel_st7522_192x32, 0, 16, 0}, {&gfx_panel_st7522_192x32, 1, 16, 1},
        {&gfx_panel_st7522_192x32, 0, 32, 1}, {&gfx_panel_sed1522_138x16, 0, 8, 0},
        {&gfx_panel_sed1522_138x16, 0, 9, 1},
    };
    uint32_t seed = 1;
    for (size_t i = 0; i < COUNT(cases); i++) {
        gfx_panel_t panel = *cases[i].panel;
        panel.first_com = cases[i].first_com;
        panel.height = cases[i].height;
        rig_t rig;
        rig_open(&rig, (rig_config_t){.panel = &panel});
        draw_noise(rig.canvas, &seed);
        rig_flush_and_check(&rig);
        cr_expect_eq(rig_register(&rig, "duty"), cases[i].duty, "case %zu", i);
        cr_expect_eq(rig_register(&rig, "slave-duty"), cases[i].duty, "case %zu", i);
        rig_close(&rig);
    }
}

Test(cascades, a_master_on_the_right_has_the_right_half_and_the_supply)
{
    static const uint8_t icons[24] = {0x80, [23] = 0x02};
    gfx_panel_t panel = gfx_panel_st7522_192x32;
    panel.master_on_right = true;
    rig_t rig;
    rig_open(&rig, (rig_config_t){.panel = &panel, .framing = &gfx_framing_8080});
    gfx_draw_pixel(rig.canvas, 96, 0, GFX_BLACK);
    cr_assert_eq(gfx_display_set_icons(&rig.display, icons), GFX_OK);
    rig_flush_and_check(&rig);
    uint8_t byte = 0;
    cr_assert_eq(gfx_display_read_ram(&rig.display, GFX_MASTER, 0, 0, &byte, 1), GFX_OK);
    cr_expect_eq(byte, 1);
    cr_expect_eq(rig_register(&rig, "follower"), 1);
    for (int x = 0; x < panel.width; x++) {
        cr_expect_eq(gfx_sim_icons(rig.sim)[x], x == 0 || x == 190 ? 0 : 255, "icon %d", x);
    }
    rig_close(&rig);
}

Test(cascades, both_halves_are_the_same_way_up)
{
    for (size_t flipped = 0; flipped < 2; flipped++) {
        gfx_panel_t panel = gfx_panel_sed1522_138x16;
        panel.mirror[flipped] = GFX_MIRROR_Y;
        rig_t rig;
        rig_open(&rig, (rig_config_t){.panel = &panel});
        gfx_fill_rect(rig.canvas, 0, 0, panel.width, 1, GFX_BLACK);
        rig_flush_and_check(&rig);
        uint8_t byte = 0;
        cr_assert_eq(gfx_display_read_ram(&rig.display, GFX_SLAVE, 0, 0, &byte, 1), GFX_OK);
        cr_expect_eq(byte, flipped == 0 ? 0 : 1);
        rig_close(&rig);
    }
}

Test(cascades, the_slave_can_have_indicators_of_its_own)
{
    rig_t rig;
    rig_open(&rig, (rig_config_t){.panel = &gfx_panel_st7522_192x32_5v});
    gfx_st7522_setup_t setup;
    cr_assert_eq(gfx_st7522_get_setup(&rig.display, &setup), GFX_OK);
    setup.slave_indicators = 0x6;
    for (int round = 0; round < 3; round++) {
        setup.separate_indicators = round > 0;
        setup.indicators = round < 2 ? 0x9 : 0;
        cr_assert_eq(gfx_st7522_set_setup(&rig.display, &setup), GFX_OK);
        rig_flush_and_check(&rig);
        cr_expect_eq(gfx_sim_indicators(rig.sim), setup.indicators);
        cr_expect_eq(rig_register(&rig, "slave-indicator-on"), 1);
        cr_expect_eq(rig_register(&rig, "slave-indicators"), round ? 0x6 : 0x9);
    }
    setup.slave_indicators = 16;
    cr_expect_eq(gfx_st7522_set_setup(&rig.display, &setup), GFX_ERROR_ARGUMENT);
    rig_close(&rig);
}
