/* From the canvas, through the real ioctl calls, to a chip model's glass. */
#include <linux/spi/spidev.h>

#include "../bitbang/exercise.h"
#include "gfx/linux.h"
#include "kernel.h"
#include "support.h"

/* Returns the framing that the port chose. */
static const gfx_framing_t *run(const gfx_panel_t *panel, gfx_linux_config_t config)
{
    gfx_linux_t *port = NULL;
    gfx_sim_t *sim = NULL;
    gfx_error_t error;
    config.reset = "gpiochip0:25";
    cr_assert_eq(gfx_linux_open(&port, panel, &config, &error), GFX_OK, "%s", error.message);
    cr_assert_eq(gfx_sim_open(&sim, panel, &error), GFX_OK, "%s", error.message);
    const gfx_framing_t *const framing = gfx_linux_bus(port)->framing;
    const gfx_bus_t chip = gfx_sim_bus(sim, framing);
    kernel.chip = &chip;
    exercise_port(panel, gfx_linux_bus(port), sim);
    kernel.chip = NULL;
    gfx_sim_close(sim);
    gfx_linux_close(port);
    return framing;
}

Test(panels, every_panel_on_spi_with_a_small_bufsiz)
{
    kernel.bufsiz = 128;
    for (size_t i = 0; gfx_panel_at(i); i++) {
        const gfx_panel_t *const panel = gfx_panel_at(i);
        if (gfx_panel_timing(panel, GFX_BUS_SPI4)) {
            run(panel, (gfx_linux_config_t){.device = "/dev/spidev0.0",
                                            .dc = "gpiochip0:24",
                                            .slave_select = panel->cascade ? "gpiochip0:23" : NULL,
                                            .readable = true});
        }
    }
    cr_expect_eq(kernel.longest_transfer, 128);
}

Test(panels, every_panel_on_i2c)
{
    for (size_t i = 0; gfx_panel_at(i); i++) {
        if (gfx_panel_timing(gfx_panel_at(i), GFX_BUS_I2C)) {
            run(gfx_panel_at(i), (gfx_linux_config_t){.device = "/dev/i2c-1"});
        }
    }
    cr_expect_gt(kernel.transfers, 0);
}

Test(panels, three_line_spi_with_and_without_9_bit_words)
{
    const gfx_linux_config_t config = {.device = "/dev/spidev0.0", .framing = &gfx_framing_spi3};
    cr_expect_eq(run(gfx_panel_find("st7548-102x65"), config), &gfx_framing_spi3);
    cr_expect_eq(run(gfx_panel_find("st7528-160x100"), config), &gfx_framing_spi3);
    kernel.lacks_9_bits = true;
    cr_expect_eq(run(gfx_panel_find("st7548-102x65"), config), &gfx_framing_spi3_packed);
    run(gfx_panel_find("st7528-160x100"), config);
}

Test(panels, the_st7920_is_selected_by_a_high_level)
{
    kernel.select_is_high = true;
    gfx_linux_config_t config = {.device = "/dev/spidev0.0", .framing = &gfx_framing_spi3};
    run(gfx_panel_find("st7920-128x64"), config);
    cr_expect_not(kernel.spi_mode[0] & SPI_CS_HIGH);
    config.select = "gpiochip0:22";
    run(gfx_panel_find("st7920-128x64"), config);
}

Test(panels, the_ssd1322_stays_selected_from_a_command_to_its_last_byte)
{
    run(gfx_panel_find("ssd1322-256x64"),
        (gfx_linux_config_t){.device = "/dev/spidev0.0", .dc = "gpiochip0:24"});
    cr_expect_gt(kernel.held_messages, 0);
    cr_expect_not(kernel.left_selected);
}
