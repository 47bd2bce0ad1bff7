#include "commands.h"
#include "gfx/test_card.h"
#include "panel_file.h"
#include "screen.h"
#include "tuner.h"

static void list_knobs(const tuner_t *tuner, bool marks_chosen, char *text, size_t size)
{
    text[0] = '\0';
    for (size_t i = 0; i < tuner->knob_count; i++) {
        char knob[64];
        tuner_describe(tuner, i, knob, sizeof knob);
        gfx_append(text, size, marks_chosen && i == tuner->chosen ? "%s[%s]" : "%s%s",
                   i ? ", " : "", knob);
    }
}

static bool present(screen_t *screen, const tuner_t *tuner)
{
    list_knobs(tuner, true, screen->legend, sizeof screen->legend);
    gfx_append(screen->legend, sizeof screen->legend,
               "\n↑↓ change  → next  ← previous  q save  Ctrl-C abandon%s",
               tuner->is_at_limit ? "  (at the limit)" : "");
    return screen_present(screen);
}

static void tune(screen_t *screen, tuner_t *tuner)
{
    tuner_start(tuner, &screen->draft);
    gfx_draw_test_card(screen->canvas);
    gfx_key_t key;
    while (present(screen, tuner) && screen_next_key(screen, 0, &key)) {
        if (tuner_press(tuner, key) && screen_change_panel(screen, &tuner->draft)) {
            gfx_draw_test_card(screen->canvas);
        }
    }
}

cli_exit_t command_tune(int argc, char **argv)
{
    static screen_t screen;
    static tuner_t tuner;
    const char *out = NULL;
    const cli_option_t options[] = {
        {"out", "F.panel|F.c", "save the result as a panel file, or as C", .value = &out},
        {"picture", "FILE", "save the last frame as .png or .pgm", .value = &screen.given.out},
        {0},
    };
    const cli_command_t command = {
        .name = "gfx tune",
        .synopsis = "--panel P --out F.panel|F.c [OPTION]...",
        .summary = "Shows a test card on a --device or in the terminal. The keys up and down step\n"
                   "a setting within the datasheet's limits; ok (right) and back (left) choose\n"
                   "among contrast, mirrors, offsets and gamma, as far as the panel has them.\n"
                   "The result is saved at q, or after the last of --keys.",
        .example = "gfx tune --panel mine.panel --device /dev/i2c-1 --out mine.panel",
        .options = options,
        .shared_options = screen_options(&screen, true),
    };
    if (cli_parse(&command, argc, argv) != 0 || !out) {
        cli_usage_error("--panel and --out are needed, and no operand");
    }
    cli_check_panel_path(out);
    if (screen.given.rotate || screen.given.mirror) {
        cli_usage_error("--rotate and --mirror are not saved, so they would mislead the tuning");
    }
    /* Better to fail now than after the work is done. */
    gfx_output_t probe;
    gfx_error_t error;
    if (gfx_output_open(&probe, out, &error) != GFX_OK) {
        return CLI_FAIL("%s", error.message);
    }
    gfx_output_discard(&probe);
    screen.shows_last_frame_only = true;
    if (screen_open(&screen, NULL)) {
        tune(&screen, &tuner);
    }
    if (screen_close(&screen, CLI_OK) != CLI_OK) {
        return CLI_FAILED;
    }
    if (panel_file_write(out, &tuner.draft, NULL, &error) != GFX_OK) {
        return CLI_FAIL("%s", error.message);
    }
    list_knobs(&tuner, false, screen.legend, sizeof screen.legend);
    printf("Saved: %s\n", screen.legend);
    return CLI_OK;
}
