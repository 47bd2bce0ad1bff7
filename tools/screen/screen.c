#include "screen.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

#include "fit.h"
#include "gfx/draw.h"
#include "keys.h"
#include "terminal.h"
#include "wiring.h"

const cli_option_t *screen_options(screen_t *screen, bool takes_keys)
{
    const cli_option_t options[] = {
        {"panel", "P", "a .panel file, or a panel that 'gfx panels' lists",
         .value = &screen->given.panel},
        CLI_SUPPLY_OPTION(&screen->given.supply),
        CLI_CONTRAST_OPTION(&screen->given.contrast),
        {"bus", "BUS", CLI_BUSES " (default: the panel's first)", .value = &screen->given.bus},
        {"rotate", "DEGREES", "turn the picture clockwise: 0|90|180|270",
         .value = &screen->given.rotate},
        {"mirror", "x|y", "then swap left and right, or top and bottom",
         .value = &screen->given.mirror},
        {"out", "FILE", "save the last frame as .png or .pgm", .value = &screen->given.out},
        {"trace", "FILE", "record the bus traffic", .value = &screen->given.trace},
        {"stats", NULL, "print each frame's bytes, transfers and wire time",
         .flag = &screen->given.stats},
        {"max-transfer", "BYTES", "the bus's largest transfer",
         .value = &screen->given.max_transfer},
        {"no-shadow", NULL, "send every 8x8 cell drawn on, as firmware without a shadow does",
         .flag = &screen->given.no_shadow},
        {"device", "PATH", "drive a real panel on /dev/spidev* or /dev/i2c-*",
         .value = &screen->given.device},
        {"take-over", NULL, "the panel is already running: no reset, no blank screen",
         .flag = &screen->given.takes_over},
        {"dc", "LINE", "the GPIO line for A0, such as gpiochip0:24", .value = &screen->given.dc},
        {"reset", "LINE", "the GPIO line for the reset pin", .value = &screen->given.reset},
        {"select", "LINE", "a GPIO line for chip select, in place of the SPI device's own",
         .value = &screen->given.select},
        {"slave-select", "LINE", "a second chip's select: a GPIO line or an SPI device",
         .value = &screen->given.slave},
        {"address", "0xNN", "the I2C address (default: the panel's)",
         .value = &screen->given.address},
        {"speed", "HZ", "the bus clock (default: the chip's limit)", .value = &screen->given.speed},
        {takes_keys ? "keys" : NULL, "KEY,...", "play and stop: " KEY_NAMES "|CHARACTER",
         .value = &screen->given.keys},
        {0},
    };
    _Static_assert(sizeof options <= sizeof screen->options, "the table has outgrown its place");
    screen->takes_keys = takes_keys;
    return memcpy(screen->options, options, sizeof options);
}

static bool fail(screen_t *screen, const char *message)
{
    terminal_leave();
    cli_notice("%s", message);
    screen->has_failed = true;
    return false;
}

static bool fail_with_status(screen_t *screen, gfx_status_t status)
{
    gfx_error_t error;
    if (screen->device && *gfx_linux_message(screen->device)) {
        return fail(screen, gfx_linux_message(screen->device));
    }
    gfx_set_error(&error, "%s: %s", screen->panel->name, gfx_status_message(status));
    return fail(screen, error.message);
}

static const gfx_bus_t *bus_of(const screen_t *screen)
{
    return screen->trace ? gfx_trace_bus(screen->trace) : &screen->bus;
}

static gfx_status_t make_display(screen_t *screen)
{
    const gfx_panel_t *const panel = screen->panel;
    const uint8_t depth = gfx_panel_depth(panel);
    const size_t size = GFX_DISPLAY_BYTES(panel->width, panel->height, depth);
    const size_t shadow_size = GFX_SHADOW_BYTES(panel->width, panel->height, depth);
    screen->memory = screen->memory ? screen->memory : malloc(size);
    screen->shadow = screen->shadow ? screen->shadow : malloc(shadow_size);
    if (!screen->memory || !screen->shadow) {
        return GFX_ERROR_MEMORY;
    }
    const gfx_display_config_t config = {
        .panel = panel, .bus = bus_of(screen), .memory = screen->memory, .size = size};
    gfx_status_t status = gfx_display_init(&screen->display, &config);
    if (status == GFX_OK && !screen->given.no_shadow) {
        status = gfx_display_set_shadow(&screen->display, screen->shadow, shadow_size);
    }
    screen->canvas = gfx_display_canvas(&screen->display);
    return status == GFX_OK
               ? gfx_display_set_orientation(&screen->display, screen->rotation, screen->mirror)
               : status;
}

bool screen_open(screen_t *screen, const char *default_panel)
{
    screen->draft = cli_panel_draft(screen->given.panel ? screen->given.panel : default_panel,
                                    screen->given.supply, screen->given.contrast);
    screen->panel = panel_of(&screen->draft);
    const char *const out = screen->given.out;
    cli_check_picture_path(out);
    const char *const rotate = screen->given.rotate;
    const char *const mirror = screen->given.mirror;
    screen->rotation = (gfx_rotation_t)(rotate ? cli_choice("rotate", rotate, "0|90|180|270") : 0);
    screen->mirror = (uint8_t)(mirror ? 1 + cli_choice("mirror", mirror, "x|y") : 0);
    screen->next_key = screen->given.keys;
    gfx_key_t key;
    for (const char *keys = screen->given.keys; keys && keys_take(&keys, &key);) {
    }
    screen->is_live = screen->takes_keys && !screen->given.keys && isatty(STDIN_FILENO) &&
                      isatty(STDOUT_FILENO) &&
                      (screen->given.device || (!out && !screen->given.trace));

    terminal_catch_signals();
    gfx_error_t error;
    if (wiring_connect(screen, &error) != GFX_OK) {
        return fail(screen, error.message);
    }
    gfx_status_t status = make_display(screen);
    if (status == GFX_OK && screen->given.takes_over) {
        status = gfx_display_take_over(&screen->display, GFX_POWER_ON);
    }
    return status == GFX_OK || fail_with_status(screen, status);
}

static bool is_placed_alike(const gfx_panel_t *a, const gfx_panel_t *b)
{
    return a->first_seg == b->first_seg && a->first_com == b->first_com &&
           memcmp(a->mirror, b->mirror, sizeof a->mirror) == 0;
}

bool screen_change_panel(screen_t *screen, const panel_draft_t *draft)
{
    gfx_display_t *const display = &screen->display;
    const gfx_panel_t *const panel = &draft->panel;
    const bool moves = !is_placed_alike(panel, screen->panel);
    gfx_status_t status = GFX_OK;
    if (moves) {
        /* Or the old picture's edge would stay in RAM that is no longer written. */
        gfx_fill(screen->canvas, GFX_WHITE);
        status = gfx_display_flush(display);
    } else if (panel->contrast != screen->panel->contrast) {
        status = gfx_display_set_contrast(display, panel->contrast);
    } else {
        status = gfx_chip_set_setup(display, panel->chip, draft->setup);
    }
    screen->draft = *draft;
    screen->panel = panel_of(&screen->draft);
    if (moves && status == GFX_OK) {
        /* A device is the judge of the wiring. Without one the model is, and keeps its own. */
        screen->is_miswired = !screen->device;
        status = screen->device ? wiring_renew_model(screen) : GFX_OK;
    }
    if (moves && status == GFX_OK) {
        status = make_display(screen);
    }
    return status == GFX_OK || fail_with_status(screen, status);
}

static bool shows_in_terminal(const screen_t *screen)
{
    return !screen->given.out && !screen->given.trace && !screen->given.device;
}

/*
 * A frame covers the last without a blank between, so nothing flickers. Only icons and indicators
 * that come or go change the picture's shape, and then the screen has to be cleared.
 */
static void draw_live(screen_t *screen, bool afresh)
{
    terminal_go_live();
    int columns = 0;
    int rows = 0;
    terminal_size(&columns, &rows);
    const int lines = fit_lines(screen->sim, columns);
    fputs(afresh || lines != screen->lines_on_show ? "\033[H\033[2J" : "\033[H", stdout);
    screen->lines_on_show = lines;
    const bool is_exact =
        fit_print(screen->sim, screen->panel, columns, rows - (*screen->legend ? 2 : 1));
    printf("\033[J%s%s%s", *screen->legend ? screen->legend : screen->cost,
           *screen->legend ? "" : "  ↑↓ move  → ok  ← back  q quit", is_exact ? "" : "  (shrunk)");
}

/* A terminal gets each frame over the last, if it is tall enough; a pipe gets them in turn. */
static void draw_in_line(screen_t *screen)
{
    int columns = 0;
    int rows = 0;
    terminal_size(&columns, &rows);
    if (screen->lines_on_show && screen->lines_on_show < rows && isatty(STDOUT_FILENO)) {
        printf("\033[%dA\033[J", screen->lines_on_show);
    }
    screen->lines_on_show = gfx_sim_print(screen->sim, stdout, 0);
}

/* Returns the frame's bytes. */
static uint64_t note_cost(screen_t *screen, char *cost, size_t size)
{
    const gfx_sim_stats_t *const now = gfx_sim_stats(screen->sim);
    const uint64_t bytes = now->bytes - screen->before.bytes;
    const uint64_t transfers = now->transfers - screen->before.transfers;
    screen->before = *now;
    snprintf(cost, size, "%" PRIu64 " bytes, %" PRIu64 " transfers, %.2f ms", bytes, transfers,
             1e3 * wiring_seconds(screen, bytes, transfers));
    return bytes;
}

bool screen_present(screen_t *screen)
{
    if (screen->has_failed || terminal_was_interrupted()) {
        return false;
    }
    const gfx_status_t status = gfx_display_flush(&screen->display);
    if (status != GFX_OK) {
        return fail_with_status(screen, status);
    }
    gfx_trace_frame(screen->trace);
    if (!screen->is_miswired && gfx_sim_misuse_count(screen->sim)) {
        terminal_leave();
        cli_notice("the chip model reports misuse: %s", gfx_sim_misuse(screen->sim, 0));
        gfx_sim_clear_misuse(screen->sim);
    }
    char cost[sizeof screen->cost];
    const bool has_changed = note_cost(screen, cost, sizeof cost) != 0;
    if (screen->is_live && (has_changed || *screen->legend)) {
        memcpy(screen->cost, cost, sizeof cost);
        draw_live(screen, false);
    } else if (!screen->is_live) {
        const bool is_drawn = shows_in_terminal(screen) && !screen->shows_last_frame_only;
        if (is_drawn) {
            draw_in_line(screen);
        }
        if (screen->given.stats || (screen->takes_keys && is_drawn)) {
            printf("frame %zu: %s at %g kHz\n", screen->frames, cost, screen->clock_hz / 1e3);
            screen->lines_on_show = 0;
        }
    }
    screen->frames++;
    fflush(stdout);
    return true;
}

void screen_wait(screen_t *screen, uint32_t milliseconds)
{
    enum {
        SLICE_MS = 1000
    };
    const gfx_bus_t *const bus = bus_of(screen);
    const bool is_watched = shows_in_terminal(screen) && isatty(STDOUT_FILENO);
    while (milliseconds && !terminal_was_interrupted()) {
        const uint32_t slice = milliseconds < SLICE_MS ? milliseconds : SLICE_MS;
        bus->wait(bus->context, slice * 1000);
        if (is_watched) {
            nanosleep(&(struct timespec){slice / 1000, (long)(slice % 1000) * 1000000}, NULL);
        }
        milliseconds -= slice;
    }
}

bool screen_next_key(screen_t *screen, uint32_t tick_ms, gfx_key_t *key)
{
    if (!screen->is_live) {
        return screen->next_key && keys_take(&screen->next_key, key);
    }
    terminal_event_t event;
    while ((event = terminal_wait(tick_ms, key)) == TERMINAL_REDRAW) {
        draw_live(screen, true);
        fflush(stdout);
    }
    return event == TERMINAL_KEY;
}

cli_exit_t screen_close(screen_t *screen, cli_exit_t result)
{
    terminal_leave();
    gfx_error_t error;
    bool keeps_output = result == CLI_OK && !screen->has_failed && screen->sim &&
                        (screen->is_live || !terminal_was_interrupted());
    if (keeps_output && screen->shows_last_frame_only && !screen->is_live &&
        shows_in_terminal(screen)) {
        draw_in_line(screen);
    }
    if (keeps_output && screen->given.out &&
        gfx_sim_save(screen->sim, screen->given.out, &error) != GFX_OK) {
        keeps_output = fail(screen, error.message);
    }
    if (!keeps_output) {
        gfx_trace_discard(screen->trace);
    } else if (gfx_trace_close(screen->trace, &error) != GFX_OK) {
        fail(screen, error.message);
    }
    gfx_linux_close(screen->device);
    gfx_sim_close(screen->sim);
    free(screen->memory);
    free(screen->shadow);
    terminal_pass_on_signal();
    if (result == CLI_OK && !screen->has_failed && (fflush(stdout) != 0 || ferror(stdout))) {
        fail(screen, "standard output cannot be written");
    }
    return screen->has_failed ? CLI_FAILED : result;
}
