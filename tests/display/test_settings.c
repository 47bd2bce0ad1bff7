/* Refusals, the chips' own settings, icons, and reading back. */
#include <math.h>
#include <string.h>

#include "gfx/chips/sed1522.h"
#include "gfx/chips/st7522.h"
#include "gfx/chips/st7525.h"
#include "gfx/chips/st7528.h"
#include "gfx/chips/st7548t.h"
#include "rig.h"

/* The bus has no callbacks, so nothing can have been sent. */
static gfx_status_t try_init(const gfx_panel_t *panel, gfx_bus_t bus, size_t size)
{
    static uint8_t memory[16384];
    gfx_display_t display;
    const gfx_display_config_t config = {panel, &bus, memory, size ? size : sizeof memory, 0};
    const gfx_status_t status = gfx_display_init(&display, &config);
    if (status != GFX_OK) {
        cr_expect_eq(gfx_display_flush(&display), GFX_ERROR_ARGUMENT);
        cr_expect_eq(gfx_display_set_contrast(&display, 1), GFX_ERROR_ARGUMENT);
        gfx_fill(gfx_display_canvas(&display), GFX_BLACK);
    }
    return status;
}

static gfx_status_t try_setup(gfx_panel_t panel, const void *setup, uint16_t supply_mv,
                              uint8_t contrast)
{
    panel.setup = setup;
    panel.supply_mv = supply_mv;
    panel.contrast = contrast;
    return try_init(&panel, (gfx_bus_t){.framing = &gfx_framing_8080}, 0);
}

Test(settings, init_names_what_is_wrong)
{
    const gfx_bus_t spi = {.framing = &gfx_framing_spi4};
    gfx_panel_t panel = gfx_panel_st7525_192x64;
    cr_expect_eq(try_init(&panel, spi, GFX_DISPLAY_BYTES(192, 64, 1)), GFX_OK);
    cr_expect_eq(try_init(&panel, spi, GFX_DISPLAY_BYTES(192, 64, 1) - 1), GFX_ERROR_MEMORY);
    cr_expect_eq(try_init(NULL, spi, 0), GFX_ERROR_ARGUMENT);
    cr_expect_eq(try_init(&panel, (gfx_bus_t){0}, 0), GFX_ERROR_ARGUMENT);
    cr_expect_eq(try_init(&gfx_panel_sed1522_69x8, spi, 0), GFX_ERROR_WRONG_BUS);
    cr_expect_eq(try_init(&gfx_panel_nhd_c160100, spi, 0), GFX_ERROR_WRONG_BUS);
    cr_expect_eq(try_init(&panel, (gfx_bus_t){.framing = &gfx_framing_i2c, .max_transfer = 1}, 0),
                 GFX_ERROR_TRANSFER_LIMIT);
    panel.first_seg = 1;
    cr_expect_eq(try_init(&panel, spi, 0), GFX_ERROR_PANEL);
    panel = gfx_panel_st7522_96x16;
    panel.height = 32;
    cr_expect_eq(try_init(&panel, spi, 0), GFX_ERROR_PANEL);
    cr_expect_null(gfx_panel_find("st7522"));
}

Test(settings, the_fastest_clock_allows_for_its_longer_half)
{
    cr_expect_eq(gfx_panel_clock_hz(&gfx_panel_st7522_96x16, GFX_BUS_SPI4), 1666666);
    cr_expect_eq(gfx_panel_clock_hz(&gfx_panel_erc16064, GFX_BUS_SPI4), 5000000);
    cr_expect_eq(gfx_panel_clock_hz(&gfx_panel_nhd_c160100, GFX_BUS_I2C), 400000);
    cr_expect_eq(gfx_panel_clock_hz(&gfx_panel_nhd_c160100, GFX_BUS_SPI4), 0);
}

Test(settings, voltages_follow_the_datasheets_examples)
{
    const gfx_st7522_setup_t example = {
        .booster = true, .follower = true, .booster_input = 2, .reference = 1, .bias = 6};
    cr_expect_eq(gfx_st7522_millivolts(&example, 0x35, 5000), 5000);
    cr_expect_eq(try_setup(gfx_panel_st7522_192x32, &example, 5000, 0x35), GFX_OK);
    cr_expect_eq(gfx_st7528_millivolts(&(gfx_st7528_setup_t){.regulator = 7}, 63), 15120);
    cr_expect_eq(gfx_st7528_millivolts(&(gfx_st7528_setup_t){.regulator = 1}, 32), 5370);
    cr_expect_eq(gfx_st7525_millivolts(&(gfx_st7525_setup_t){.bias = 6}, 255), 7921);
    cr_expect_eq(gfx_st7525_millivolts(&(gfx_st7525_setup_t){.bias = 9}, 234), 11496);
    cr_expect_eq(gfx_st7548t_millivolts(&(gfx_st7548t_setup_t){.high_range = true}, 75), 9000);
    cr_expect_eq(gfx_st7548t_millivolts(&(gfx_st7548t_setup_t){0}, 1), 2970);
    cr_expect_eq(gfx_st7548t_millivolts(&(gfx_st7548t_setup_t){0}, 0), 0);
}

Test(settings, forbidden_voltages_are_refused)
{
    /* CAP3 at 10 V; V5 too near CAP3; Vref under 1.2 V. */
    cr_expect_eq(try_setup(gfx_panel_st7522_96x16, NULL, 5000, 0x20), GFX_ERROR_SUPPLY);
    gfx_st7522_setup_t st7522 = {
        .booster = true, .follower = true, .reference = 1, .ratio = 4, .bias = 6};
    cr_expect_eq(try_setup(gfx_panel_st7522_96x16, &st7522, 3300, 0x35), GFX_ERROR_SUPPLY);
    cr_expect_eq(try_setup(gfx_panel_st7522_96x16, &st7522, 3300, 0x30), GFX_OK);
    cr_expect_eq(try_setup(gfx_panel_st7522_96x16, &st7522, 3300, 30), GFX_ERROR_SUPPLY);

    /* VOUT at 19.8 V; V0 over 15 V; V0 over VOUT. */
    gfx_st7528_setup_t st7528 = {.booster = 6, .regulator = 7, .bias = 11};
    cr_expect_eq(try_setup(gfx_panel_st7528_160x100, &st7528, 3300, 32), GFX_ERROR_SUPPLY);
    cr_expect_eq(try_setup(gfx_panel_st7528_160x100, &st7528, 3000, 61), GFX_OK);
    cr_expect_eq(try_setup(gfx_panel_st7528_160x100, &st7528, 3000, 62), GFX_ERROR_SUPPLY);
    st7528.booster = 3;
    cr_expect_eq(try_setup(gfx_panel_st7528_160x100, &st7528, 3000, 32), GFX_ERROR_SUPPLY);

    /* VG within 0.4 V of the supply. */
    cr_expect_eq(try_setup(gfx_panel_st7525_192x64, NULL, 2400, 145), GFX_ERROR_SUPPLY);
    cr_expect_eq(try_setup(gfx_panel_st7548_102x65, NULL, 5000, 75), GFX_ERROR_SUPPLY);

    rig_t rig;
    rig_open(&rig, (rig_config_t){.panel = &gfx_panel_st7525_192x64});
    rig_flush(&rig);
    uint8_t least = 0;
    uint8_t most = 0;
    cr_assert_eq(gfx_display_contrast_range(&rig.display, &least, &most), GFX_OK);
    cr_expect(least == 50 && most == 234, "%u to %u", least, most);
    cr_expect_eq(gfx_display_set_contrast(&rig.display, 235), GFX_ERROR_SUPPLY);
    cr_expect_eq(rig_flush(&rig), 0);
    rig_close(&rig);
}

Test(settings, what_a_chip_lacks_is_unsupported)
{
    rig_t rig;
    uint8_t byte = 0;
    gfx_st7528_setup_t setup;
    rig_open(&rig, (rig_config_t){.panel = &gfx_panel_sed1522_69x8, .shadow = true});
    cr_expect_eq(gfx_display_set_contrast(&rig.display, 1), GFX_ERROR_UNSUPPORTED);
    cr_expect_eq(gfx_display_set_icons(&rig.display, &byte), GFX_ERROR_UNSUPPORTED);
    cr_expect_eq(gfx_display_set_power(&rig.display, GFX_POWER_STANDBY), GFX_ERROR_UNSUPPORTED);
    cr_expect_eq(gfx_display_set_addressing(&rig.display, GFX_ADDRESSING_VERTICAL),
                 GFX_ERROR_UNSUPPORTED);
    cr_expect_eq(gfx_st7528_get_setup(&rig.display, &setup), GFX_ERROR_UNSUPPORTED);
    cr_expect_eq(gfx_display_set_scroll(&rig.display, 32), GFX_ERROR_ARGUMENT);
    rig_close(&rig);
    rig_open(&rig, (rig_config_t){.panel = &gfx_panel_st7548_102x65, .framing = &gfx_framing_8080});
    cr_expect_eq(gfx_display_set_scroll(&rig.display, 1), GFX_ERROR_UNSUPPORTED);
    cr_expect_eq(gfx_display_read_ram(&rig.display, GFX_MASTER, 0, 0, &byte, 1),
                 GFX_ERROR_UNSUPPORTED);
    rig_close(&rig);
}

Test(settings, icons_stay_in_place_in_every_orientation)
{
    uint32_t seed = 21;
    uint8_t icons[24];
    for (size_t i = 0; gfx_panel_at(i); i++) {
        rig_t rig;
        rig_open(&rig, (rig_config_t){.panel = gfx_panel_at(i)});
        random_fill(&seed, icons, sizeof icons);
        const bool has_icons = gfx_display_set_icons(&rig.display, icons) == GFX_OK;
        cr_assert_eq(has_icons, gfx_sim_icons(rig.sim) != NULL, "%s", rig_name(&rig));
        for (int turn = 0; has_icons && turn < 5; turn++) {
            rig_orient(&rig, (gfx_rotation_t)(turn % 4), 0);
            cr_assert_eq(gfx_display_set_invert(&rig.display, rig.invert = turn % 3), GFX_OK);
            if (turn == 4) {
                cr_assert_eq(gfx_display_set_icons(&rig.display, NULL), GFX_OK);
            }
            rig_flush_and_check(&rig);
            const uint8_t *const row = gfx_sim_icons(rig.sim);
            for (int x = 0; x < rig.config.panel->width; x++) {
                const bool is_lit = turn < 4 && (icons[x / 8] << x % 8 & 0x80);
                cr_assert_eq(row[x], is_lit ? 0 : 255, "%s: icon %d", rig_name(&rig), x);
            }
        }
        rig_close(&rig);
    }
}

Test(settings, inverting_lights_no_icon)
{
    for (size_t i = 0; gfx_panel_at(i); i++) {
        rig_t rig;
        rig_open(&rig, (rig_config_t){.panel = gfx_panel_at(i)});
        for (int round = 0; round < 3 && gfx_sim_icons(rig.sim); round++) {
            cr_assert_eq(gfx_display_set_invert(&rig.display, rig.invert = round % 2), GFX_OK);
            rig_flush_and_check(&rig);
            cr_expect_null(memchr(gfx_sim_icons(rig.sim), 0, (size_t)rig.config.panel->width), "%s",
                           rig_name(&rig));
        }
        rig_close(&rig);
    }
}

Test(settings, st7522_indicators_outlast_standby_but_not_sleep)
{
    rig_t rig;
    rig_open(&rig, (rig_config_t){.panel = &gfx_panel_st7522_192x32});
    gfx_fill(rig.canvas, 6);
    rig_flush(&rig);
    gfx_st7522_setup_t setup;
    cr_assert_eq(gfx_st7522_get_setup(&rig.display, &setup), GFX_OK);
    setup.indicators = 0x9;
    setup.oscillator = 3;
    cr_assert_eq(gfx_st7522_set_setup(&rig.display, &setup), GFX_OK);
    static const gfx_power_t states[] = {GFX_POWER_ON, GFX_POWER_STANDBY, GFX_POWER_SLEEP,
                                         GFX_POWER_ON};
    for (size_t i = 0; i < COUNT(states); i++) {
        cr_assert_eq(gfx_display_set_power(&rig.display, states[i]), GFX_OK);
        rig.dark = states[i] != GFX_POWER_ON;
        rig_flush_and_check(&rig);
        cr_expect_eq(gfx_sim_indicators(rig.sim), states[i] == GFX_POWER_SLEEP ? 0 : 0x9);
    }
    cr_expect_eq(rig_register(&rig, "oscillator"), 3);
    setup.reference = 0;
    setup.ratio = 1;
    cr_assert_eq(gfx_st7522_set_setup(&rig.display, &setup), GFX_OK);
    rig_flush_and_check(&rig);
    cr_expect_eq(rig_register(&rig, "ratio"), 1);
    rig_close(&rig);
}

/* Only the lines from `first` on are driven, and they show the same picture as before. */
static void expect_partial_display(rig_t *rig, gfx_coord_t first, gfx_coord_t lines)
{
    for (int turn = 0; turn < 2; turn++) {
        rig_orient(rig, turn ? GFX_ROTATE_180 : GFX_ROTATE_0, 0);
        uint32_t seed = 8;
        draw_noise(rig->canvas, &seed);
        rig_flush(rig);
        gfx_fill_rect(rig->canvas, 0, 0, 200, first, GFX_WHITE);
        gfx_fill_rect(rig->canvas, 0, (gfx_coord_t)(first + lines), 200, 200, GFX_WHITE);
        rig_expect_glass(rig, rig->canvas);
    }
}

Test(settings, st7528_options)
{
    rig_t rig;
    rig_open(&rig, (rig_config_t){.panel = &gfx_panel_erc16064});
    rig_flush(&rig);
    gfx_st7528_setup_t setup;
    cr_assert_eq(gfx_st7528_get_setup(&rig.display, &setup), GFX_OK);
    setup.inversion_lines = 16;
    cr_expect_eq(gfx_st7528_set_setup(&rig.display, &setup), GFX_ERROR_ARGUMENT);
    setup.inversion_lines = 7;
    setup.frame_rate_hz = 90;
    cr_expect_eq(gfx_st7528_set_setup(&rig.display, &setup), GFX_ERROR_ARGUMENT);
    setup.frame_rate_hz = 123;
    setup.bias_power_save = true;
    setup.frc_frames = 3;
    setup.pwm_steps = 45;
    setup.partial_first = 11;
    setup.partial_lines = 21;
    cr_assert_eq(gfx_st7528_set_setup(&rig.display, &setup), GFX_OK);
    expect_partial_display(&rig, 11, 21);
    cr_expect_eq(rig_register(&rig, "frame-rate"), 15);
    cr_expect_eq(rig_register(&rig, "n-line"), 5);
    cr_expect_eq(rig_register(&rig, "normal-bias-power"), 0);
    rig_close(&rig);
}

Test(settings, st7528_palette_from_gamma)
{
    gfx_st7528_setup_t setup = {0};
    for (uint16_t gamma = 10; gamma <= 1000; gamma += 15) {
        cr_assert_eq(gfx_st7528_palette_from_gamma(&setup, gamma), GFX_OK);
        for (int level = 0; level < 16; level++) {
            cr_assert_leq(fabs(setup.palette[level] - 255 * pow(level / 15.0, gamma / 100.0)), 1.0,
                          "gamma %u, level %d", gamma, level);
        }
    }
    cr_expect_eq(gfx_st7528_palette_from_gamma(&setup, 0), GFX_ERROR_ARGUMENT);
}

Test(settings, st7528_palette_reaches_the_glass)
{
    rig_t rig;
    rig_open(&rig, (rig_config_t){.panel = &gfx_panel_st7528_160x100});
    gfx_st7528_setup_t setup;
    cr_assert_eq(gfx_st7528_get_setup(&rig.display, &setup), GFX_OK);
    for (uint8_t level = 0; level < 16; level++) {
        setup.palette[level] = level < 8 ? 255 : 0;
    }
    cr_assert_eq(gfx_st7528_set_setup(&rig.display, &setup), GFX_OK);
    gfx_draw_pixel(rig.canvas, 1, 0, 9);
    rig_flush(&rig);
    cr_expect_eq(gfx_sim_glass(rig.sim)[0], 0);
    cr_expect_eq(gfx_sim_glass(rig.sim)[1], 255);
    rig_close(&rig);
}

Test(settings, st7525_options)
{
    rig_t rig;
    rig_open(&rig, (rig_config_t){.panel = &gfx_panel_st7525_192x64});
    gfx_st7525_setup_t setup = {
        .bias = 8, .frame_rate_hz = 168, .partial_first = 20, .partial_lines = 9};
    cr_expect_eq(gfx_st7525_set_setup(&rig.display, &setup), GFX_ERROR_ARGUMENT);
    setup.partial_lines = 10;
    cr_assert_eq(gfx_st7525_set_setup(&rig.display, &setup), GFX_OK);
    expect_partial_display(&rig, 20, 10);
    cr_expect_eq(rig_register(&rig, "frame-rate"), 3);
    gfx_st7525_setup_t kept;
    cr_assert_eq(gfx_st7525_get_setup(&rig.display, &kept), GFX_OK);
    cr_expect_arr_eq(&kept, &setup, sizeof setup);
    rig_close(&rig);
}

Test(settings, st7548t_shows_the_same_picture_in_either_data_order)
{
    rig_t rig;
    uint32_t seed = 4;
    rig_open(&rig, (rig_config_t){.panel = &gfx_panel_st7548_102x65, .shadow = true});
    draw_noise(rig.canvas, &seed);
    rig_flush(&rig);
    const char *const before = format_text("%s", gfx_sim_settings(rig.sim));
    gfx_st7548t_setup_t setup;
    cr_assert_eq(gfx_st7548t_get_setup(&rig.display, &setup), GFX_OK);
    setup.msb_on_top = true;
    cr_assert_eq(gfx_st7548t_set_setup(&rig.display, &setup), GFX_OK);
    rig_flush_and_check(&rig);
    cr_expect_str_neq(gfx_sim_settings(rig.sim), before);
    rig_close(&rig);
}
