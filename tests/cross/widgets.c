/* Widgets, whose layout is done in int. Each picture makes its own, and presses some keys. */
#include "gfx/ui.h"
#include "pictures.h"

static gfx_status_t menu(gfx_canvas_t *canvas, uint32_t seed)
{
    static const gfx_key_t keys[] = {GFX_KEY_DOWN, GFX_KEY_DOWN, GFX_KEY_OK, GFX_KEY_UP};
    int32_t number = INT32_MIN;
    int32_t cents = 2000000000;
    bool flag = true;
    gfx_date_time_t now = {2024, 2, 29, 23, 59};
    char name[8] = "Jo";
    char draft[sizeof name];
    const gfx_entry_t entry = {name, draft, sizeof name, NULL, false};
    const gfx_item_t items[] = {
        GFX_ITEM_TOGGLE("Beep", &flag, .icon = &gfx_icon_bell),
        GFX_ITEM_DATE_TIME("Clock", &now),
        GFX_ITEM_ENTRY("Name", &entry),
        GFX_ITEM_PRICE("Pay", &cents, .max = INT32_MAX, .decimals = 2),
        GFX_ITEM_NUMBER("A label that is much too long", &number, .min = INT32_MIN,
                        .max = INT32_MAX),
        GFX_ITEM_END,
    };
    gfx_menu_t list = {.title = "Setup", .items = items, .wrap = true};
    gfx_menu_select(&list, (uint16_t)between(&seed, 0, 4));
    for (int i = 0; i < 6; i++) {
        gfx_menu_key(&list, keys[noise_next(&seed) % COUNT(keys)]);
    }
    gfx_menu_draw(&list, &(gfx_ui_t){.canvas = canvas});
    return GFX_OK;
}

static const gfx_item_t *row(void *context, uint16_t index)
{
    static char text[GFX_NUMBER_BYTES];
    static const gfx_item_t item = GFX_ITEM_TEXT("Record", text);
    (void)context;
    gfx_text_from_number(text, sizeof text, index, NULL);
    return &item;
}

static gfx_status_t readouts(gfx_canvas_t *canvas, uint32_t seed)
{
    static const gfx_list_t records = {row, UINT16_MAX};
    gfx_ui_t ui = {.canvas = canvas};
    const int32_t value = between(&seed, -9999, 9999) * INT32_C(100);
    int16_t samples[4];
    gfx_chart_t chart = {
        .box = {40, 0, 24, 20}, .samples = samples, .capacity = 4, .zero_line = true};
    for (int i = 0; i < 4; i++) {
        gfx_chart_add(&chart, between(&seed, -32000, 32000));
    }
    gfx_chart_draw(&chart, &ui);
    gfx_reading_draw(&(gfx_reading_t){.box = {0, 0, 40, 12}, .value = value / 1000}, &ui);
    gfx_gauge_draw(
        &(gfx_gauge_t){.box = {0, 12, 40, 20}, .value = value, .min = -999900, .max = 999900}, &ui);
    gfx_menu_t log = {.box = {64, 0, 70, 30}, .list = &records};
    gfx_menu_select(&log, (uint16_t)(40000 + between(&seed, 0, 25000)));
    gfx_menu_draw(&log, &ui);
    gfx_dialog_draw(
        &(gfx_dialog_t){.box = {0, 32, 100, 32}, .text = "Pay the sum of 10000.00 now?"}, &ui);
    return GFX_OK;
}

const picture_t pictures[] = {{"menu", menu}, {"readouts", readouts}, {NULL, NULL}};
