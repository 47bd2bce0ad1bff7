#include <unistd.h>

#include "commands.h"
#include "reel.h"
#include "screen.h"

enum {
    SLIDE_MS = 1000
};

static bool load_reel(reel_t *reel, const screen_t *screen, gfx_image_options_t options,
                      char *const *paths, int count)
{
    options.panel = screen->panel;
    const char *const outputs[] = {screen->given.out, screen->given.trace};
    bool loaded = true;
    for (int i = 0; loaded && i < count; i++) {
        gfx_image_t image = {0};
        loaded = picture_load(&image, paths[i], outputs, 2) &&
                 reel_add_image(reel, paths[i], &image, options);
        gfx_image_free(&image);
    }
    return loaded;
}

static void play(const reel_t *reel, screen_t *screen)
{
    /* Stills follow each other at once, unless someone is looking. */
    const bool is_watched = screen->given.device ||
                            (!screen->given.out && !screen->given.trace && isatty(STDOUT_FILENO));
    for (size_t i = 0; i < reel->count; i++) {
        const uint32_t delay_ms = reel_show(reel, i);
        if (!screen_present(screen)) {
            return;
        }
        if (delay_ms) {
            screen_wait(screen, delay_ms);
        } else if (is_watched && i + 1 < reel->count) {
            screen_wait(screen, SLIDE_MS);
        }
    }
}

cli_exit_t command_show(int argc, char **argv)
{
    static screen_t screen;
    const cli_command_t command = {
        .name = "gfx show",
        .synopsis = "IMAGE... --panel P [OPTION]...",
        .summary = "Shows PNG, JPEG, BMP, GIF, XBM or Netpbm images (- for standard input) as\n"
                   "successive frames on a panel. Animations play once, with their own delays.",
        .example = "gfx show photo.jpg --panel st7528-160x100 --fit cover --out screen.png",
        .options = picture_options,
        .shared_options = screen_options(&screen, false),
    };
    const int count = cli_parse(&command, argc, argv);
    if (count == 0) {
        cli_usage_error("an IMAGE is needed");
    }
    const gfx_image_options_t options = picture_options_chosen();
    if (!screen_open(&screen, NULL)) {
        return screen_close(&screen, CLI_FAILED);
    }
    reel_t reel = {.screen = screen.canvas};
    const bool loaded = load_reel(&reel, &screen, options, argv, count);
    if (loaded) {
        play(&reel, &screen);
    }
    reel_free(&reel);
    return screen_close(&screen, loaded ? CLI_OK : CLI_FAILED);
}
