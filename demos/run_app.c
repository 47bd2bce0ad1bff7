#include "run_app.h"

#include "screen.h"

int run_app(const app_t *app, const char *panel, cli_command_t command, int argc, char **argv)
{
    static screen_t screen;
    command.synopsis = "[OPTION]...";
    command.shared_options = screen_options(&screen, true);
    if (cli_parse(&command, argc, argv) > 0) {
        cli_usage_error("'%s' is not an option", argv[0]);
    }
    if (screen_open(&screen, panel)) {
        app->start(&screen.display, screen.panel);
        gfx_key_t key = GFX_KEY_NONE;
        do {
            app->key(key);
            app->draw();
        } while (screen_present(&screen) && screen_next_key(&screen, APP_TICK_MS, &key));
    }
    return (int)screen_close(&screen, CLI_OK);
}
