/*
 * The runner that `gfx show`, `gfx text` and the demos share: a display chosen on the command
 * line, and shown in the terminal, saved, traced or sent to a device.
 *
 *     static screen_t screen;
 *     const cli_command_t command = {..., .shared_options = screen_options(&screen, true)};
 *     cli_parse(&command, argc, argv);
 *     if (screen_open(&screen, "st7522-192x32")) {
 *         do {
 *             draw(screen.canvas);
 *         } while (screen_present(&screen) && screen_next_key(&screen, 0, &key));
 *     }
 *     return screen_close(&screen, CLI_OK);
 */
#ifndef GFX_SCREEN_H
#define GFX_SCREEN_H

#include "cli.h"
#include "gfx/display.h"
#include "gfx/linux.h"
#include "gfx/sim.h"
#include "gfx/trace.h"
#include "gfx/ui.h"

typedef struct {
    /* For the program, once open. */
    gfx_display_t display;
    gfx_canvas_t *canvas;
    const gfx_panel_t *panel;

    /* For the program to set. */
    char legend[256];           /* Two lines to show under a live picture, in place of the usual. */
    bool shows_last_frame_only; /* When it is not live. */

    struct {
        const char *panel, *bus, *rotate, *mirror, *max_transfer, *trace, *out, *keys;
        const char *device, *dc, *reset, *select, *slave, *address, *speed, *supply, *contrast;
        bool stats, no_shadow, takes_over;
    } given;
    cli_option_t options[24];
    bool takes_keys;

    panel_draft_t draft; /* What `panel` points into. */
    gfx_sim_t *sim;
    gfx_linux_t *device;
    gfx_trace_t *trace;
    gfx_bus_t model, bus;
    uint32_t clock_hz;
    gfx_rotation_t rotation;
    uint8_t mirror;
    void *memory, *shadow;

    gfx_sim_stats_t before;
    char cost[96];
    size_t frames;
    int lines_on_show;
    bool is_live, has_failed, is_miswired;
    const char *next_key;
} screen_t;

/* The table for cli_command_t::shared_options, of a zeroed screen. Demos take keys. */
const cli_option_t *screen_options(screen_t *screen, bool takes_keys);

/*
 * Makes the display, and sends nothing yet. `default_panel` may be null. Wrong usage exits; any
 * other failure is printed and returns false.
 */
bool screen_open(screen_t *screen, const char *default_panel);

/* Flushes a frame and shows it. False after a failure, which is printed, or an interrupt. */
bool screen_present(screen_t *screen);

/*
 * Goes on with other settings for the same glass, which its driver has to accept. The canvas has to
 * be drawn again. False after a failure, which is printed.
 */
bool screen_change_panel(screen_t *screen, const panel_draft_t *draft);

/* Holds the frame: really in a terminal or on a device, and as a `wait` line in a trace. */
void screen_wait(screen_t *screen, uint32_t milliseconds);

/*
 * The next key from --keys or the keyboard, where a tick also comes every `tick_ms` (0 for never).
 * False when the keys have run out, the user quits, or nobody is there to press any.
 */
bool screen_next_key(screen_t *screen, uint32_t tick_ms, gfx_key_t *key);

/*
 * Writes the output files if `result` is CLI_OK and nothing has failed, frees everything, restores
 * the terminal and returns the exit status. Harmless on a screen that was never opened.
 */
cli_exit_t screen_close(screen_t *screen, cli_exit_t result);

#endif
