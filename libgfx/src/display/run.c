#include "run.h"

void gfx_run_load(gfx_display_t *display, const gfx_panel_t *panel, gfx_script_t *script)
{
    const gfx_chip_t *const chip = panel->chip;
    gfx_run_t *const run = &display->run;
    if (display->counter == 0) {
        run->same_page = false;
    }
    if (!run->same_page || display->counter != run->column || chip->layout->has_windows) {
        chip->address(script, run);
    }
    /* Some chips go on to the next page after their last column. */
    const unsigned end = (unsigned)run->column + run->columns;
    display->counter = (uint16_t)(end == chip->columns ? 0 : end);
    gfx_run_load_commands(&display->message, script);

    uint8_t *const data = gfx_message_data(&display->message);
    const size_t count = (size_t)run->columns * run->pages << chip->layout->unit_shift;
    display->message.data = data;
    display->message.data_count = (uint16_t)count;
    if (!(chip->features & GFX_CHIP_INVERT) && display->settings.invert) {
        for (size_t i = 0; i < count; i++) {
            data[i] = (uint8_t)~data[i];
        }
    }
    if (chip->encode) {
        chip->encode(&display->settings, data, count);
    }
}
