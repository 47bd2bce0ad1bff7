/*
 * A number is shown whole or not at all. A digit counts as shown if the picture changes with it, so
 * these tests know nothing of any layout.
 */
#include <string.h>

#include "gfx/chips/st7522.h"
#include "stage.h"

typedef enum {
    IN_LABEL,
    IN_MARQUEE,
    IN_BAR_LEFT,
    IN_BAR_CENTER,
    IN_BAR_RIGHT,
    IN_ROW_LABEL,
    IN_ROW_VALUE,
    IN_TITLE,
    IN_DIALOG,
    IN_BUTTON,
    IN_TAB,
    IN_READING,
    IN_TOAST,
    PLACES,
} place_t;

typedef struct {
    place_t place;
    const gfx_font_t *font;
    gfx_coord_t width, height;
    int ticks;
} scene_t;

typedef struct {
    uint8_t bits[GFX_CANVAS_BYTES(192, 64, 1)];
} picture_t;

static picture_t picture_of(const scene_t *scene, const char *text)
{
    picture_t picture = {0};
    gfx_canvas_t canvas;
    gfx_canvas_init(&canvas, scene->width, scene->height, 1, 0, picture.bits, sizeof picture.bits);
    const place_t place = scene->place;
    const gfx_item_t items[] = {GFX_ITEM_TEXT(place == IN_ROW_LABEL ? text : "Address",
                                              place == IN_ROW_VALUE ? text : "On"),
                                GFX_ITEM_END};
    gfx_label_t label = {.text = text, .marquee = place == IN_MARQUEE};
    gfx_status_bar_t bar = {.left = place == IN_BAR_LEFT ? text : NULL,
                            .center = place == IN_BAR_CENTER ? text : NULL,
                            .right = place == IN_BAR_RIGHT ? text : NULL,
                            .has_battery = place != IN_BAR_CENTER};
    gfx_menu_t menu = {.title = place == IN_TITLE ? text : "Net", .items = items};
    gfx_dialog_t dialog = {.text = place == IN_DIALOG ? text : "?",
                           .cancel = place == IN_BUTTON ? text : "No"};
    gfx_tabs_t tabs = {.names = (const char *const[]){text, "B", NULL}};
    gfx_reading_t reading = {.text = text, .unit = "V"};
    const gfx_child_t children[] = {
        place <= IN_MARQUEE     ? (gfx_child_t)GFX_CHILD(label, &label)
        : place <= IN_BAR_RIGHT ? (gfx_child_t)GFX_CHILD(status_bar, &bar)
        : place <= IN_TITLE     ? (gfx_child_t)GFX_CHILD(menu, &menu)
        : place <= IN_BUTTON    ? (gfx_child_t)GFX_CHILD(dialog, &dialog)
        : place == IN_TAB       ? (gfx_child_t)GFX_CHILD(tabs, &tabs)
        : place == IN_READING   ? (gfx_child_t)GFX_CHILD(reading, &reading)
                                : (gfx_child_t)GFX_CHILD_END,
        GFX_CHILD_END};
    gfx_screens_t screens = {.home = &(gfx_screen_t){.children = children}};
    gfx_ui_t on = {.canvas = &canvas, .font = scene->font};
    gfx_screens_toast(&screens, place == IN_TOAST ? text : NULL);
    gfx_screens_draw(&screens, &on);
    for (int i = 0; i < scene->ticks; i++) {
        gfx_screens_key(&screens, GFX_KEY_TICK);
    }
    gfx_screens_draw(&screens, &on);
    return picture;
}

/* The share of the text's digits that are shown, in percent. Each is an 8, as wide as a 9. */
static int share_shown(const scene_t *scene, const char *text)
{
    const picture_t picture = picture_of(scene, text);
    char changed[64];
    int digits = 0;
    int shown = 0;
    for (const char *at = strchr(text, '8'); at; at = strchr(at + 1, '8'), digits++) {
        memcpy(changed, text, strlen(text) + 1);
        changed[at - text] = '9';
        const picture_t other = picture_of(scene, changed);
        shown += memcmp(&picture, &other, sizeof picture) != 0;
    }
    return digits ? 100 * shown / digits : 0;
}

Test(numbers, are_whole_or_absent_in_every_widget_at_every_width)
{
    static const char *const texts[] = {"88888.88", "Pay 8,888.88 now", "888.888.8.88",
                                        "确认支付金额88888.88元？", "On 8888-88-88 88:88"};
    for (size_t i = 0; i < PLACES * COUNT(texts); i++) {
        scene_t scene = {(place_t)(i % PLACES), NULL, 0, 0, 0};
        int whole = 0;
        for (scene.width = 192; scene.width > 8; scene.width -= 5) {
            scene.height = (gfx_coord_t)(16 << scene.width % 3);
            scene.font = scene.width % 2 ? &gfx_font_cjk12 : &gfx_font_cjk16;
            const int share = share_shown(&scene, texts[i / PLACES]);
            cr_expect(share == 0 || share == 100, "%s in place %d of %dx%d: %d%%",
                      texts[i / PLACES], scene.place, scene.width, scene.height, share);
            whole += share == 100;
        }
        cr_expect(whole > 0 || i >= PLACES, "never shown in place %d", scene.place);
    }
}

Test(numbers, come_and_go_whole_in_moving_text)
{
    static const place_t places[] = {IN_MARQUEE, IN_ROW_VALUE, IN_DIALOG, IN_TOAST};
    for (size_t i = 0; i < COUNT(places); i++) {
        scene_t scene = {places[i], &gfx_font_cjk16, 128, 16, 0};
        int whole = 0;
        for (; scene.ticks < 150; scene.ticks++) {
            const int share =
                share_shown(&scene, "Your balance is now 888.88 and may be spent today");
            cr_expect(share == 0 || share == 100, "place %d, tick %d", scene.place, scene.ticks);
            whole += share == 100;
        }
        cr_expect_gt(whole, 0, "place %d", scene.place);
    }
}

Test(numbers, fit_192x32_in_16_pixel_type)
{
    scene_t scene = {IN_DIALOG, &gfx_font_cjk16, 192, 32, 0};
    cr_expect_eq(share_shown(&scene, "确认支付金额88888.88元？"), 100);
    scene.place = IN_ROW_VALUE;
    cr_expect_eq(share_shown(&scene, "888.888.888.888"), 100);
}

Test(numbers, take_the_width_of_a_title_beside_them)
{
    stage_open(&gfx_panel_st7522_192x32);
    ui.font = &gfx_font_cjk16;
    gfx_item_t items[] = {GFX_ITEM_TEXT("地址", "192.168.100.200"), GFX_ITEM_END};
    const char *const untitled = menu_picture(&(gfx_menu_t){.items = items});
    cr_expect_str_eq(menu_picture(&(gfx_menu_t){.title = "网络", .items = items}), untitled);
    items[0].text = "192";
    cr_expect_str_neq(menu_picture(&(gfx_menu_t){.title = "网络", .items = items}),
                      menu_picture(&(gfx_menu_t){.items = items}));
}

Test(numbers, stay_on_one_line_with_their_sign_and_unit)
{
    static const char *const pairs[][2] = {
        {"确认支付金额100.00元？", "确认支付金额\n100.00元？"},
        {"It is due 2025-03-14", "It is due\n2025-03-14"},
        {"It is now very -12.5", "It is now very\n-12.5"},
    };
    const scene_t scene = {IN_DIALOG, &gfx_font_cjk16, 176, 32, 0};
    for (size_t i = 0; i < COUNT(pairs); i++) {
        const picture_t wrapped = picture_of(&scene, pairs[i][0]);
        const picture_t broken = picture_of(&scene, pairs[i][1]);
        cr_expect_arr_eq(&wrapped, &broken, sizeof wrapped, "%s", pairs[i][0]);
    }
}

Test(dialog, shows_the_hyphen_where_it_breaks_a_word)
{
    const scene_t scene = {IN_DIALOG, &gfx_font_cjk16, 176, 32, 0};
    const picture_t soft = picture_of(&scene, "Temperatur\xC2\xADsteuerung");
    const picture_t hard = picture_of(&scene, "Temperatur-\nsteuerung");
    cr_expect_arr_eq(&soft, &hard, sizeof soft);
}

Test(status_bar, leaves_a_whole_line_of_a_low_canvas)
{
    stage_open(&gfx_panel_st7522_192x32);
    ui.font = &gfx_font_cjk16;
    gfx_fill_rect(ui.canvas, 0, 16, 192, 16, GFX_BLACK);
    gfx_status_bar_draw(&(gfx_status_bar_t){.left = "电表"}, &ui);
    cr_expect_null(strchr(glass_in((gfx_rect_t){0, 16, 192, 16}), '.'));
    cr_expect_not_null(strchr(glass_in((gfx_rect_t){0, 0, 192, 16}), '#'));
}
