/* What some chips ask of the wire, step by step, and the settings that some modules need. */
#include <string.h>

#include "gfx/chips/ssd1306.h"
#include "gfx/chips/ssd1322.h"
#include "gfx/chips/ssd1325.h"
#include "gfx/chips/ssd1327.h"
#include "gfx/chips/st7525.h"
#include "gfx/chips/st75256.h"
#include "gfx/chips/st7920.h"
#include "gfx/dither.h"
#include "rig.h"

/* "c" and "d" are the levels of A0, and a "+" keeps the chip selected. Long data is counted. */
static const char *describe(const char *before, const gfx_transfer_t *transfer)
{
    const char *text = format_text("%s %c", before, transfer->a0 ? 'd' : 'c');
    for (size_t i = 0; transfer->length <= 6 && i < transfer->length; i++) {
        text = format_text("%s%02x", text, transfer->bytes[i]);
    }
    text = transfer->length > 6 ? format_text("%s*%u", text, transfer->length) : text;
    return transfer->keep_selected ? format_text("%s+", text) : text;
}

static const char *steps_for_a_pixel(rig_config_t config, gfx_coord_t x, gfx_coord_t y)
{
    rig_t rig;
    rig_open(&rig, config);
    rig_flush(&rig);
    gfx_draw_pixel(rig.canvas, x, y, GFX_BLACK);
    const char *text = "";
    gfx_step_t step;
    while (gfx_display_next_step(&rig.display, &step) == GFX_OK && step.kind != GFX_STEP_DONE) {
        text = step.kind == GFX_STEP_WAIT ? format_text("%s %uus", text, step.microseconds)
                                          : describe(text, &step.transfer);
        cr_assert_eq(gfx_display_run_step(&rig.display, &step), GFX_OK);
    }
    rig_expect_glass(&rig, rig.canvas);
    rig_close(&rig);
    return text;
}

Test(dialects, parameters_go_as_data_with_the_chip_held)
{
    cr_expect_str_eq(steps_for_a_pixel((rig_config_t){.panel = &gfx_panel_ssd1322_256x64}, 9, 17),
                     " c15+ d1e1f+ c75+ d1017+ c5c+ d*32");
    rig_config_t config = {.panel = &gfx_panel_ssd1322_256x64, .shadow = true};
    cr_expect_str_eq(steps_for_a_pixel(config, 9, 17), " c15+ d1e1e+ c75+ d1111+ c5c+ d0f00");
    config.panel = &gfx_panel_st75256_256x128;
    cr_expect_str_eq(steps_for_a_pixel(config, 9, 17), " c75+ d0404+ c15+ d09ff+ c5c+ d0c");
}

Test(dialects, a_raw_command_takes_its_parameters_as_data)
{
    rig_t rig;
    rig_open(&rig, (rig_config_t){.panel = &gfx_panel_ssd1322_256x64});
    const uint8_t contrast[] = {0xC1, 37};
    cr_assert_eq(gfx_display_send_commands(&rig.display, GFX_MASTER, contrast, 2), GFX_OK);
    cr_expect_eq(rig_register(&rig, "contrast"), 37);
    rig_close(&rig);
}

Test(dialects, the_st7920_gets_whole_words_in_halves_at_its_own_pace)
{
    rig_config_t config = {.panel = &gfx_panel_st7920_128x64, .shadow = true};
    cr_expect_str_eq(steps_for_a_pixel(config, 25, 33),
                     " 72us cf88010 72us cf88090 72us cfa0000 72us cfa4000");
    config.framing = &gfx_framing_6800;
    cr_expect_str_eq(steps_for_a_pixel(config, 25, 31), " 72us c9f 72us c81 72us d00 72us d40");
}

Test(dialects, the_ssd1325_gets_a_nop_before_it_is_deselected)
{
    const rig_config_t config = {.panel = &gfx_panel_ssd1325_128x64, .shadow = true};
    cr_expect_str_eq(steps_for_a_pixel(config, 2, 3), " c150101750303 df0+ ce3");
}

static gfx_status_t read_while_selected(void *context, const gfx_transfer_t *transfer)
{
    rig_t *const rig = context;
    cr_expect_eq(rig->held_chips, GFX_MASTER);
    rig->held_chips = 0;
    return rig->model.read(rig->model.context, transfer);
}

Test(dialects, the_st7525_stays_selected_from_a_read_command_to_the_answer)
{
    rig_t rig;
    rig_open(&rig, (rig_config_t){.panel = &gfx_panel_st7525_192x64, .max_transfer = 2});
    rig.bus.read = read_while_selected;
    uint16_t status = 0;
    uint8_t bytes[3];
    cr_expect_eq(gfx_display_read_status(&rig.display, GFX_MASTER, &status), GFX_OK);
    cr_expect_eq(gfx_display_read_ram(&rig.display, GFX_MASTER, 1, 2, bytes, 3), GFX_OK);
    rig_close(&rig);
}

Test(modules, keep_their_current_reference_and_their_gpio_through_a_refresh)
{
    gfx_ssd1327_setup_t setup = *(const gfx_ssd1327_setup_t *)gfx_chip_ssd1327.default_setup;
    setup.gpio = 3;
    gfx_panel_t panels[] = {gfx_panel_ssd1306_72x40, gfx_panel_ssd1327_128x128};
    panels[1].setup = &setup;
    const char *const registers[] = {"iref", "gpio"};
    for (size_t i = 0; i < COUNT(panels); i++) {
        rig_t rig;
        rig_open(&rig, (rig_config_t){.panel = &panels[i]});
        rig_flush(&rig);
        gfx_sim_brown_out(rig.sim);
        cr_expect_neq(rig_register(&rig, registers[i]), 3);
        gfx_display_refresh(&rig.display);
        rig_flush_and_check(&rig);
        cr_expect_eq(rig_register(&rig, registers[i]), 3);
        rig_close(&rig);
    }
}

Test(modules, a_four_gray_screen_is_dithered_to_its_own_grays)
{
    const gfx_dither_method_t *const methods[] = {NULL, &gfx_dither_blue_noise};
    for (size_t i = 0; i < COUNT(methods); i++) {
        rig_t rig;
        rig_open(&rig, (rig_config_t){.panel = &gfx_panel_st75256_256x128});
        static int16_t errors[GFX_DITHER_WORDS(256)];
        const gfx_dither_config_t config = {
            .area = {0, 0, 256, 128}, .method = methods[i], .panel = rig.config.panel};
        gfx_dither_t dither;
        cr_assert_eq(gfx_dither_begin(&dither, rig.canvas, &config, errors, sizeof errors), GFX_OK);
        uint8_t row[256];
        memset(row, 135, sizeof row); /* In light, half way from 85 to 170. */
        for (int y = 0; y < 128; y++) {
            gfx_dither_row(&dither, row);
        }
        rig_flush_and_check(&rig);
        size_t count[256] = {0};
        const uint8_t *const screen = gfx_sim_glass(rig.sim);
        for (size_t pixel = 0; pixel < (size_t)256 * 128; pixel++) {
            count[screen[pixel]]++;
        }
        cr_expect_eq(count[85] + count[170], 256 * 128);
        cr_expect(count[85] > 15000 && count[170] > 15000, "%zu, %zu", count[85], count[170]);
        rig_close(&rig);
    }
}
