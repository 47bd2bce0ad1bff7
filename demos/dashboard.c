/* A thermostat. Each tick is a minute in its room. */
#include <string.h>

#include "gfx/chips/st7522.h"
#include "layout.h"
#include "room.h"
#include "screen.h"

enum {
    HISTORY = 80
};

static room_t room;
static int16_t history[HISTORY];
static char clock_text[16];

static gfx_item_t target_item = GFX_ITEM_NUMBER(NULL, &room.target, .min = 160, .max = 280,
                                                .step = 5, .decimals = 1, .unit = "°");

/* A widget whose box has no width stays out of sight, until lay_out() finds it a place. */
static gfx_status_bar_t bar = {.box = {.height = 1}, .right = clock_text};
static gfx_label_t clock_label = {
    .box = {.height = 1}, .font = &gfx_font_small, .text = clock_text, .align = GFX_ALIGN_CENTER};
static gfx_label_t state = {.box = {.height = 1}};
static gfx_field_t target = {.box = {.height = 1}, .item = &target_item, .focused = true};
static gfx_progress_t power = {.box = {.height = 1}};
static gfx_gauge_t gauge = {.box = {.height = 1}, .font = &gfx_font_small, .unit = "%"};
static gfx_reading_t reading = {.decimals = 1, .align = GFX_ALIGN_CENTER};
static gfx_chart_t chart = {.box = {.height = 1}, .samples = history, .capacity = HISTORY};

/* The room's temperature comes first, then the target, and then the heater and the history. */
static void lay_out_panel(gfx_rect_t rest, int line)
{
    const int gap = rest.height >= 100 ? 3 : 2;
    bar.box = cut_top(&rest, line + 2, 0);
    rest = inset(rest, gap, gap);
    if (rest.height < 64) {
        const bool is_wide = rest.width >= 3 * rest.height;
        gfx_rect_t side = is_wide ? cut_right(&rest, rest.width * 2 / 5, 3 * gap) : rest;
        target.box = cut_bottom(&side, line + 1, gap);
        if (is_wide) {
            chart.box = side;
        } else {
            power.box = cut_right(&side, 7, gap);
            rest = side;
        }
        reading.box = inset(rest, 0, is_wide ? gap : 0);
        return;
    }
    chart.box = cut_bottom(&rest, rest.height * 3 / 11, gap);
    target.box = cut_bottom(&rest, line + 1, gap);
    if (rest.width >= 120) {
        state.box = inset(cut_left(&target.box, target.box.width > 140 ? 72 : 44, 0), gap, 0);
    }
    if (rest.width >= 150) {
        gauge.box = cut_right(&rest, rest.height + 6, gap);
    } else {
        power.box = cut_bottom(&rest, 7, gap);
    }
    reading.box = inset(rest, 0, 1);
}

static void lay_out_band(gfx_rect_t rest, int line)
{
    const int margin = rest.height / 16;
    reading.box = inset(cut_left(&rest, rest.width * 9 / 20 + 2, 2), 1, margin);
    if (rest.height >= 2 * line) {
        gfx_rect_t column = cut_left(&rest, rest.width > 56 ? 3 * line + 2 : rest.width, 3);
        clock_label.box = cut_top(&column, column.height / 2, 0);
        target.box = column;
    } else {
        target.box = rest;
        rest.width = 0;
    }
    chart.box = inset(rest, 0, margin);
}

static void lay_out_column(gfx_rect_t rest, int line)
{
    reading.box = cut_top(&rest, rest.width * 3 / 4, 3);
    if (rest.width >= 24) {
        target.box = cut_top(&rest, line + 3, 3);
        clock_label.box = cut_bottom(&rest, line + 2, 3);
    }
    chart.box = cut_bottom(&rest, rest.height - 8, 3);
    power.box = rest;
}

static void lay_out(gfx_ui_t *ui)
{
    const gfx_rect_t area = area_of(ui->canvas);
    ui->font = area.height >= 32 ? font_for(ui->canvas) : &gfx_font_small;
    const int line = gfx_font_line_height(ui->font);
    if (area.height <= 32) {
        lay_out_band(area, line);
    } else if (area.width <= 32) {
        lay_out_column(area, line);
    } else {
        lay_out_panel(area, line);
    }
    target_item.label = ui->font != &gfx_font_small && target.box.width >= 4 * line ? "目标" : NULL;
    reading.unit = reading.box.width >= 56 ? "°C" : NULL;
}

/* Icons show the hours of the day so far. A chip without icons or indicators refuses them. */
static void light_icons(screen_t *screen)
{
    static uint8_t icons[192 / 8];
    const int width = screen->panel->width;
    uint8_t wanted[sizeof icons] = {0};
    gfx_st7522_setup_t setup;
    if (gfx_st7522_get_setup(&screen->display, &setup) != GFX_OK) {
        return;
    }
    const int pitch = width / 24;
    for (int x = 0; x < (room.minute / 60 + 1) * pitch; x++) {
        wanted[x / 8] |= (uint8_t)(x % pitch < pitch - 2 ? 0x80 >> x % 8 : 0);
    }
    if (memcmp(icons, wanted, sizeof icons) != 0) {
        gfx_display_set_icons(&screen->display, memcpy(icons, wanted, sizeof icons));
    }
    /* From the left: switched on, heating, too cold, warm enough. */
    const uint8_t lit = (uint8_t)(room.is_on << 3 | (room.power > 0) << 2 |
                                  (room.temperature < room.target ? 2 : 1));
    if (lit != setup.indicators) {
        setup.indicators = lit;
        gfx_st7522_set_setup(&screen->display, &setup);
    }
}

static void draw(gfx_ui_t *ui)
{
    snprintf(clock_text, sizeof clock_text, "%02d:%02d", room.minute / 60 % 24, room.minute % 60);
    state.text = !room.is_on ? "已关闭" : room.power > 0 ? "加热中" : "保温";
    bar.left = state.box.width || bar.box.width < 100 ? "客厅" : state.text;
    reading.value = room.temperature;
    gauge.value = power.value = room.power;
    target.focused = room.is_on;

    gfx_status_bar_draw(&bar, ui);
    gfx_label_draw(&clock_label, ui);
    gfx_label_draw(&state, ui);
    gfx_reading_draw(&reading, ui);
    gfx_gauge_draw(&gauge, ui);
    gfx_field_draw(&target, ui);
    gfx_progress_draw(&power, ui);
    gfx_chart_draw(&chart, ui);
}

static void pass_minute(void)
{
    room_pass_minute(&room);
    gfx_chart_add(&chart, (int16_t)room.temperature);
}

static void run(screen_t *screen)
{
    gfx_ui_t ui = {.canvas = screen->canvas};
    lay_out(&ui);
    room = room_at_dawn();
    for (int i = 0; i < HISTORY + 10; i++) {
        pass_minute();
    }
    for (;;) {
        draw(&ui);
        light_icons(screen);
        gfx_key_t key;
        if (!screen_present(screen) || !screen_next_key(screen, 500, &key)) {
            return;
        }
        if (key == GFX_KEY_TICK) {
            pass_minute();
        } else if (gfx_field_key(&target, key) == GFX_EVENT_ACCEPTED) {
            room.is_on = !room.is_on;
        }
    }
}

int main(int argc, char **argv)
{
    static screen_t screen;
    const cli_command_t command = {
        .name = "demo-dashboard",
        .synopsis = "[OPTION]...",
        .summary =
            "A thermostat with a large reading and a chart. Up and down set the target, and ok\n"
            "switches the heating. An ST7522 also lights its icons and static indicators.",
        .example = "demo-dashboard --panel st7522-192x32 --keys up,tick,tick --out room.png",
        .shared_options = screen_options(&screen, true),
    };
    if (cli_parse(&command, argc, argv) > 0) {
        cli_usage_error("'%s' is not an option", argv[0]);
    }
    if (screen_open(&screen, "st7528-160x100")) {
        run(&screen);
    }
    return (int)screen_close(&screen, CLI_OK);
}
