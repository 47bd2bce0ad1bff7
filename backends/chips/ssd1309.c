/* Solomon SSD1309: an SSD1306 with no charge pump, and with a command lock. */
#include "gfx/chips/ssd1309.h"

#include "ssd1306_family.h"

enum {
    LOCK = 0xFD,
    UNLOCKED = 0x12,
    MOST_PARAMETERS = 7,
};

static void resync(gfx_script_t *script)
{
    const gfx_ssd1309_setup_t *const setup = (const gfx_ssd1309_setup_t *)script->settings->setup;
    for (size_t i = 0; i < MOST_PARAMETERS; i++) {
        gfx_script_command(script, NOP);
    }
    gfx_script_set(script, LOCK, UNLOCKED);
    gfx_script_command(script, STOP_SCROLLING);
    gfx_ssd1306_send_drive(script, setup->clock, setup->precharge, setup->vcomh);
    gfx_ssd1306_send_lines(script, setup->sequential_com);
    gfx_script_set(script, ADDRESSING_MODE, MODE_PAGES);
}

static const gfx_ssd1309_setup_t default_setup = {.clock = 0xA0, .precharge = 0xD3, .vcomh = 0x20};

const gfx_chip_t gfx_chip_ssd1309 = {
    .name = "ssd1309",
    GFX_SSD1306_FAMILY(default_setup),
    .columns = 128,
    .lines = 64,
    .features = GFX_SSD1306_FEATURES,
    .check = gfx_ssd1306_check,
    .resync = resync,
    .apply = gfx_ssd1306_apply,
    .show = gfx_ssd1306_show,
    .timing = {[GFX_BUS_SPI4] = {100, 50, 50, 20, 50}, [GFX_BUS_I2C] = GFX_I2C_FAST_MODE},
};

const gfx_panel_t gfx_panel_ssd1309_128x64 = {
    .name = "ssd1309-128x64",
    .chip = &gfx_chip_ssd1309,
    .width = 128,
    .height = 64,
    .mirror = {GFX_MIRROR_X | GFX_MIRROR_Y},
    .emissive = true,
    .supply_mv = 3300,
    .contrast = 0x6F,
};
