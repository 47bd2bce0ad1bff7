/* Whatever is drawn and set, on any panel, bus and orientation, the glass equals the canvas. */
#include <string.h>

#include "rig.h"

static void change_a_setting(rig_t *rig, uint32_t *seed)
{
    gfx_display_t *const display = &rig->display;
    const bool flag = random_next(seed) % 3 == 0;
    static const uint8_t icons[24] = {0x81, 0x42, 0x24, 0x18, 0xFF};
    uint8_t least = 0;
    uint8_t most = 0;
    switch (random_next(seed) % 8) {
    case 0:
        cr_assert_eq(gfx_display_set_invert(display, rig->invert = !rig->invert), GFX_OK);
        break;
    case 1:
        rig_set_all_on(rig, flag);
        break;
    case 2: {
        const uint8_t lines = (uint8_t)(random_next(seed) % rig->config.panel->chip->lines);
        rig->scroll = gfx_display_set_scroll(display, lines) == GFX_OK ? lines : 0;
        break;
    }
    case 3: {
        const gfx_power_t power = (gfx_power_t)random_between(seed, GFX_POWER_BLANK, GFX_POWER_OFF);
        if (gfx_display_set_power(display, power) == GFX_OK) {
            rig->dark = true;
        }
        break;
    }
    case 4:
        if (gfx_display_contrast_range(display, &least, &most) == GFX_OK) {
            const uint8_t contrast = (uint8_t)random_between(seed, least + 1, most);
            cr_assert_eq(gfx_display_set_contrast(display, contrast), GFX_OK);
        }
        break;
    case 5:
        gfx_display_set_icons(display, flag ? NULL : icons);
        break;
    case 6:
        gfx_display_set_addressing(display, (gfx_addressing_t)(random_next(seed) % 3));
        break;
    default:
        if (flag) {
            gfx_display_refresh(display);
        }
    }
}

static void take_some_steps(rig_t *rig, uint32_t *seed)
{
    gfx_step_t step;
    for (int32_t steps = random_between(seed, 0, 12); steps; steps--) {
        cr_assert_eq(gfx_display_next_step(&rig->display, &step), GFX_OK);
        draw_random_marks(rig->canvas, seed);
        cr_assert_eq(gfx_display_run_step(&rig->display, &step), GFX_OK);
    }
}

static void exercise(rig_config_t config, uint32_t *seed)
{
    rig_t rig;
    rig_open(&rig, config);
    const uint32_t first = random_next(seed) % 16;
    for (uint32_t turn = 0; turn < 16; turn++) {
        const uint32_t orientation = (first + turn * 7) % 16;
        rig_orient(&rig, (gfx_rotation_t)(orientation / 4), (uint8_t)(orientation % 4));
        if (turn % 2 == 0) {
            draw_noise(rig.canvas, seed);
        }
        rig_flush_and_check(&rig);

        draw_random_marks(rig.canvas, seed);
        change_a_setting(&rig, seed);
        take_some_steps(&rig, seed);
        change_a_setting(&rig, seed);
        rig_flush_and_check(&rig);

        cr_assert_eq(gfx_display_set_power(&rig.display, GFX_POWER_ON), GFX_OK);
        rig_set_all_on(&rig, false);
        rig.dark = false;
        draw_random_marks(rig.canvas, seed);
        rig_flush_and_check(&rig);
        cr_assert_eq(rig_flush(&rig), 0, "%s: bytes without a change", rig_name(&rig));
    }
    cr_assert_eq(gfx_display_close(&rig.display), GFX_OK);
    gfx_sim_power_off(rig.sim);
    cr_assert_eq(gfx_sim_misuse_count(rig.sim), 0, "%s: %s", rig_name(&rig),
                 gfx_sim_misuse(rig.sim, 0));
    rig_close(&rig);
}

static void exercise_panel(const gfx_panel_t *panel, const gfx_framing_t *framing, uint32_t *seed)
{
    static const uint16_t limits[] = {0, 0, 9, 10, 32, 4096};
    for (uint8_t depth = 1; depth <= gfx_panel_depth(panel); depth += 3) {
        for (int shadow = 0; shadow < 2; shadow++) {
            exercise((rig_config_t){.panel = panel,
                                    .framing = framing,
                                    .depth = depth,
                                    .shadow = shadow,
                                    .no_reset_pin = random_next(seed) % 4 == 0,
                                    .max_transfer = limits[random_next(seed) % COUNT(limits)]},
                     seed);
        }
    }
}

Test(property, every_panel_on_every_bus)
{
    uint32_t seed = 1;
    for (size_t i = 0; gfx_panel_at(i); i++) {
        for (size_t bus = 0; bus < COUNT(all_framings); bus++) {
            if (panel_has(gfx_panel_at(i), all_framings[bus])) {
                exercise_panel(gfx_panel_at(i), all_framings[bus], &seed);
            }
        }
    }
}

/* A smaller glass somewhere on the same outputs, mounted any way round. */
static gfx_panel_t smaller_glass(const gfx_panel_t *whole, uint32_t *seed)
{
    gfx_panel_t panel = *whole;
    const int32_t chips = panel.cascade ? 2 : 1;
    const char *const chip = gfx_panel_chip_name(whole);
    const int32_t column = strcmp(chip, "st7920") == 0 ? 16 : strcmp(chip, "ssd1322") == 0 ? 4 : 2;
    const int32_t columns_lost = random_between(seed, 1, column > 4 ? 3 : 12) * column;
    const int32_t lines_lost = random_between(seed, 0, panel.height < 20 ? 3 : 13);
    const bool is_movable = !strstr("ssd1306 ssd1309 sh1106 ssd1322", chip);
    panel.width = (gfx_coord_t)(panel.width - chips * columns_lost);
    panel.height = (gfx_coord_t)(panel.height - lines_lost);
    panel.first_seg = (uint8_t)(random_between(seed, 0, columns_lost / column) * column);
    panel.first_com += (uint8_t)(is_movable ? random_between(seed, 0, lines_lost) : 0);
    panel.mirror[0] = (uint8_t)(random_next(seed) % 4);
    panel.mirror[1] = (uint8_t)(random_next(seed) % 4);
    panel.master_on_right = random_next(seed) % 2;
    panel.i2c_control_bytes = random_next(seed) % 2;
    return panel;
}

Test(property, panels_of_the_users_own)
{
    uint32_t seed = 2;
    for (size_t i = 0; gfx_panel_at(i); i++) {
        for (int round = 0; round < 3; round++) {
            const gfx_panel_t panel = smaller_glass(gfx_panel_at(i), &seed);
            const bool use_i2c = round == 0 && panel_has(&panel, &gfx_framing_i2c);
            exercise_panel(&panel, use_i2c ? &gfx_framing_i2c : NULL, &seed);
        }
    }
}

Test(property, the_packer_mirrors_for_a_chip_that_cannot)
{
    uint32_t seed = 3;
    for (size_t i = 0; gfx_panel_at(i); i++) {
        gfx_panel_t panel = smaller_glass(gfx_panel_at(i), &seed);
        gfx_chip_t chip = *panel.chip;
        chip.features &= (uint16_t) ~(GFX_CHIP_MIRROR_X | GFX_CHIP_MIRROR_Y);
        panel.chip = &chip;
        exercise_panel(&panel, NULL, &seed);
    }
}
