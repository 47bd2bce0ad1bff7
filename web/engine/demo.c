/* Runs a demo's app a key at a time, since a page cannot wait in a loop as run_app() does. */
#include <string.h>

#include "app.h"
#include "keys.h"
#include "screen.h"

/* Both return an exit status. A new picture goes to `out`, and its cost to standard output. */
int demo_start(const char *name, const char *panel, const char *out);
int demo_press(const char *keys);

static const struct {
    const char *name;
    const app_t *app;
} apps[] = {{"menu", &menu_app}, {"meter", &meter_app}};

static const app_t *app;
static screen_t screen;

static int show(gfx_key_t key)
{
    const uint64_t bytes_before = gfx_sim_stats(screen.sim)->bytes;
    app->key(key);
    app->draw();
    if (!screen_present(&screen)) {
        return CLI_FAILED;
    }
    const uint64_t bytes = gfx_sim_stats(screen.sim)->bytes - bytes_before;
    if (!bytes) {
        return CLI_OK;
    }
    printf("%llu\n", (unsigned long long)bytes);
    fflush(stdout);
    gfx_error_t error;
    return gfx_sim_save(screen.sim, screen.given.out, &error) == GFX_OK
               ? CLI_OK
               : CLI_FAIL("%s", error.message);
}

int demo_start(const char *name, const char *panel, const char *out)
{
    for (size_t i = 0; i < sizeof apps / sizeof apps[0]; i++) {
        app = strcmp(name, apps[i].name) == 0 ? apps[i].app : app;
    }
    if (!app) {
        return CLI_FAIL("there is no demo '%s'", name);
    }
    screen.given.out = out;
    if (!screen_open(&screen, panel)) {
        return CLI_FAILED;
    }
    app->start(&screen.display, screen.panel);
    return show(GFX_KEY_NONE);
}

int demo_press(const char *keys)
{
    int status = CLI_OK;
    for (gfx_key_t key; status == CLI_OK && keys_take(&keys, &key);) {
        status = show(key);
    }
    return status;
}
