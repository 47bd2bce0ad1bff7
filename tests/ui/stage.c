#include "stage.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "gfx/chips/st7525.h"
#include "gfx/chips/st7528.h"

gfx_ui_t ui;
static rig_t rig;

void stage_open(const gfx_panel_t *panel)
{
    rig_close(&rig);
    rig_open(&rig, (rig_config_t){.panel = panel});
    rig_flush(&rig);
    ui = (gfx_ui_t){.canvas = rig.canvas};
}

void stage_mono(void)
{
    stage_open(&gfx_panel_st7525_192x64);
}

void stage_gray(void)
{
    stage_open(&gfx_panel_st7528_160x100);
}

uint64_t stage_flush(void)
{
    const uint64_t bytes = rig_flush(&rig);
    rig_expect_glass(&rig, rig.canvas);
    return bytes;
}

const char *glass_in(gfx_rect_t box)
{
    stage_flush();
    const uint8_t *const glass = gfx_sim_glass(rig.sim);
    char *const rows = calloc((size_t)(box.width + 1) * (size_t)box.height + 1, 1);
    cr_assert_not_null(rows);
    char *at = rows;
    for (int y = box.y; y < box.y + box.height; y++) {
        for (int x = box.x; x < box.x + box.width; x++) {
            *at++ = "#edcba987654321."[glass[y * rig.config.panel->width + x] / 17];
        }
        *at++ = '\n';
    }
    const char *const picture = format_text("%s", rows);
    free(rows);
    return picture;
}

static size_t count_driven(const char *picture)
{
    size_t count = 0;
    for (; *picture; picture++) {
        count += *picture != '.' && *picture != '\n';
    }
    return count;
}

void expect_glass(gfx_rect_t box, const char *expected)
{
    const char *const shown = glass_in(box);
    cr_expect(strcmp(shown, expected) == 0, "expected:\n%sshown:\n%s", expected, shown);
    cr_expect_eq(count_driven(all_glass()), count_driven(shown), "dots outside the box");
}

gfx_key_t key_named(char letter)
{
    static const char letters[] = "udobtlre";
    static const gfx_key_t keys[] = {GFX_KEY_UP,   GFX_KEY_DOWN, GFX_KEY_OK,    GFX_KEY_BACK,
                                     GFX_KEY_TICK, GFX_KEY_LEFT, GFX_KEY_RIGHT, GFX_KEY_ERASE};
    const char *const found = strchr(letters, tolower(letter));
    if (!found) {
        return GFX_KEY_CHAR(letter);
    }
    return isupper(letter) ? GFX_KEY_HELD(keys[found - letters]) : keys[found - letters];
}

const char *times(int count, const char *keys)
{
    const char *all = "";
    while (count--) {
        all = format_text("%s%s", all, keys);
    }
    return all;
}

const char *all_glass(void)
{
    return glass_in(
        (gfx_rect_t){0, 0, gfx_canvas_width(rig.canvas), gfx_canvas_height(rig.canvas)});
}

const char *menu_picture(gfx_menu_t *menu)
{
    gfx_menu_draw(menu, &ui);
    return all_glass();
}

gfx_event_t press_menu(gfx_menu_t *menu, const char *keys)
{
    gfx_event_t event = GFX_EVENT_NONE;
    for (; *keys; keys++) {
        event = gfx_menu_key(menu, key_named(*keys));
    }
    return event;
}
