#include "run.h"

void gfx_run_load(gfx_display_t *display, gfx_script_t *script)
{
    const gfx_chip_t *const chip = display->panel->chip;
    gfx_run_t *const run = &display->run;
    struct gfx_private_address *const counter = &display->counter;
    run->same_page = counter->pages == run->pages && counter->page == run->page;
    if (!run->same_page || counter->column != run->column || chip->layout->has_windows) {
        chip->address(script, run);
    }
    counter->column = (uint16_t)(run->column + run->columns);
    counter->page = run->page;
    /* Some chips go on to the next page after their last column. */
    counter->pages = counter->column == chip->columns ? 0 : run->pages;
    gfx_run_load_commands(&display->message, script);

    uint8_t *const data = gfx_message_data(&display->message);
    const size_t count = (size_t)run->columns * run->pages << chip->layout->unit_shift;
    display->message.data = data;
    display->message.data_count = (uint16_t)count;
    if (display->settings.invert && !(chip->features & GFX_CHIP_INVERT)) {
        for (size_t i = 0; i < count; i++) {
            data[i] = (uint8_t)~data[i];
        }
    }
    if (chip->encode) {
        chip->encode(&display->settings, data, count);
    }
}

void gfx_run_load_alone(gfx_display_t *display)
{
    gfx_script_t script;
    gfx_run_begin(&script, display);
    gfx_run_load(display, &script);
}
