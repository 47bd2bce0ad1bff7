/* Prints what the display classes must know of each panel at compile time. Runs on the host. */
#include <stdio.h>
#include <string.h>

#include "gfx/display.h"

/* For what a chip's own settings, changed at run time, may add. */
enum {
    SCRIPT_MARGIN = 6
};

static gfx_status_t ignore_reset(void *context, bool high)
{
    (void)context;
    (void)high;
    return GFX_OK;
}

static void apply_all(gfx_script_t *script)
{
    for (int chip = 0; chip <= script->panel->cascade; chip++) {
        script->chips = (uint8_t)(GFX_MASTER + chip);
        script->panel->chip->apply(script, UINT8_MAX);
    }
}

/* The most bytes that `write` takes, with and without a reset pin, and between any two states. */
static size_t longest_script(const gfx_panel_t *panel, void (*write)(gfx_script_t *script))
{
    enum {
        STATES = GFX_POWER_OFF + 1
    };
    gfx_settings_t settings = {.contrast = panel->contrast};
    memcpy(settings.setup, panel->setup ? panel->setup : panel->chip->default_setup,
           panel->chip->setup_bytes);
    size_t longest = 0;
    for (int i = 0; write && i < 2 * STATES * STATES; i++) {
        uint8_t tape[GFX_SCRIPT_BYTES + GFX_PRIVATE_TAIL];
        const gfx_bus_t bus = {.framing = &gfx_framing_i2c, .reset = i % 2 ? ignore_reset : NULL};
        settings.power = (gfx_power_t)(i / 2 % STATES);
        gfx_script_t script = {
            .chips = GFX_MASTER,
            .was = (gfx_power_t)(i / 2 / STATES),
            .panel = panel,
            .settings = &settings,
            .tape = {.bus = &bus, .at = tape, .end = tape + GFX_SCRIPT_BYTES},
        };
        write(&script);
        const size_t bytes = (size_t)(script.tape.at - tape);
        longest = bytes > longest ? bytes : longest;
    }
    return longest;
}

static bool is_lean(const gfx_panel_t *panel)
{
    const gfx_chip_t *const chip = panel->chip;
    void (*const writers[])(gfx_script_t *) = {chip->start, chip->resync, chip->show, apply_all};
    bool fits = gfx_panel_depth(panel) == 1 && gfx_panel_timing(panel, GFX_BUS_I2C);
    for (size_t i = 0; fits && i < sizeof writers / sizeof writers[0]; i++) {
        fits = longest_script(panel, writers[i]) + SCRIPT_MARGIN <= GFX_PRIVATE_LEAN_SCRIPT;
    }
    return fits;
}

int main(void)
{
    for (size_t i = 0; gfx_panel_at(i); i++) {
        const gfx_panel_t *const panel = gfx_panel_at(i);
        fputs("GFX_PRIVATE_PANEL(gfx_panel_", stdout);
        for (const char *letter = panel->name; *letter; letter++) {
            putchar(*letter == '-' ? '_' : *letter);
        }
        printf(", %d, %d, %d, %s);\n", panel->width, panel->height, gfx_panel_depth(panel),
               is_lean(panel) ? "true" : "false");
    }
}
