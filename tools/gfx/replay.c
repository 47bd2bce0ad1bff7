#include <stdlib.h>

#include "check.h"
#include "commands.h"
#include "replay.h"

enum {
    MOST_LISTED = 100
};

typedef struct {
    const char *path, *panel, *out, *supply;
    bool explain, strict, external_supply;
    size_t misuse_count;
} request_t;

static void print_misuse(void *context, size_t line, const char *text)
{
    request_t *request = context;
    if (++request->misuse_count <= MOST_LISTED || request->explain) {
        fflush(stdout);
        cli_notice("%s:%zu: misuse: %s", gfx_file_label(request->path), line, text);
    }
}

static void print_explanation(void *context, size_t line, const char *text)
{
    (void)context;
    printf("%6zu  %s\n", line, text);
}

static gfx_status_t play_file(request_t *request, gfx_sim_t *sim, gfx_error_t *error)
{
    const gfx_replay_listener_t listener = {
        .on_misuse = print_misuse,
        .on_explanation = request->explain ? print_explanation : NULL,
        .context = request,
    };
    uint8_t *bytes;
    size_t size;
    gfx_status_t status = gfx_file_read(request->path, TRACE_MAX_BYTES, &bytes, &size, error);
    if (status == GFX_OK) {
        status = gfx_sim_replay(sim, bytes, size, gfx_file_label(request->path), &listener, error);
    }
    free(bytes);
    if (request->misuse_count > MOST_LISTED && !request->explain) {
        cli_notice("%s: %zu more reports of misuse; --explain lists them all",
                   gfx_file_label(request->path), request->misuse_count - MOST_LISTED);
    }
    return status;
}

static gfx_status_t replay(request_t *request, const gfx_panel_t *panel, gfx_error_t *error)
{
    gfx_sim_t *sim;
    gfx_status_t status = gfx_sim_open(&sim, panel, error);
    if (status == GFX_OK) {
        gfx_sim_set_external_supply(sim, request->external_supply);
        status = play_file(request, sim, error);
    }
    if (status == GFX_OK && request->out) {
        status = gfx_sim_save(sim, request->out, error);
    } else if (status == GFX_OK) {
        gfx_sim_print(sim, stdout, 0);
    }
    gfx_sim_close(sim);
    return status;
}

cli_exit_t command_replay(int argc, char **argv)
{
    request_t request = {0};
    const cli_option_t options[] = {
        {"panel", "P", "the panel that the trace was sent to", .value = &request.panel},
        {"out", "FILE", "save the screen as .png or .pgm instead of drawing it",
         .value = &request.out},
        {"explain", NULL, "say what each command does", .flag = &request.explain},
        {"strict", NULL, "exit with 1 if there is any misuse", .flag = &request.strict},
        {"supply-mv", "MV", "the chip's supply, if it is not the panel's",
         .value = &request.supply},
        {"external-supply", NULL, "the board supplies the LCD voltages or the clock",
         .flag = &request.external_supply},
        {0},
    };
    const cli_command_t command = {
        .name = "gfx replay",
        .synopsis = "TRACE --panel P [OPTION]...",
        .summary = "Plays a bus trace (- for standard input) into a model of the chip, shows the "
                   "screen\nand reports what breaks the datasheet's rules.",
        .example = "gfx replay boot.trace --panel st7528-160x100 --explain --out boot.png",
        .options = options,
    };
    if (cli_parse(&command, argc, argv) != 1) {
        cli_usage_error("exactly one trace is needed");
    }
    request.path = argv[0];
    panel_draft_t draft = cli_panel_draft(request.panel, NULL, NULL);
    request.external_supply |= panel_has_outside_supply(&draft);
    if (request.supply) {
        draft.panel.supply_mv = cli_supply(request.supply);
    }
    cli_check_picture_path(request.out);
    gfx_error_t error;
    if (replay(&request, panel_of(&draft), &error) != GFX_OK) {
        return CLI_FAIL("%s", error.message);
    }
    return request.strict && request.misuse_count ? CLI_FAILED : CLI_OK;
}
