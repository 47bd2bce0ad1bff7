/* The back stack, the focus, tabs, the toast, the slide and the language. */
#include <string.h>

#include "gfx/chips/st7522.h"
#include "gfx/chips/st7528.h"
#include "stage.h"

TestSuite(screens, .init = stage_mono);

static int32_t level = 5;
static bool beep, is_disabled;
static int agreed, spare_keys;
static gfx_screens_t screens;

static void agree(void *context)
{
    (void)context;
    agreed++;
}

static gfx_dialog_t dialog = {.text = "Sure?", .cancel = "No"};
static gfx_label_t marquee = {
    .box = {0, 0, 40, 8}, .text = "A text that is too long", .marquee = true};
static const gfx_screen_t question = {.children = (const gfx_child_t[]){GFX_CHILD(label, &marquee),
                                                                        GFX_CHILD(dialog, &dialog),
                                                                        GFX_CHILD_END},
                                      .action = agree};

static void ask(void *context)
{
    gfx_screens_open(context, &question);
}

static bool take_spare_key(gfx_key_t key, void *context)
{
    spare_keys++;
    if (key == GFX_KEY_CHAR('!')) {
        gfx_screens_toast(context, "Saved");
    }
    return key == GFX_KEY_CHAR('!');
}

static const gfx_item_t items[] = {
    GFX_ITEM_NUMBER("Level", &level),
    GFX_ITEM_TOGGLE("Beep", &beep, .disabled = &is_disabled),
    GFX_ITEM_ACTION("Ask", ask),
    GFX_ITEM_END,
};
static gfx_tabs_t tabs = {.names = (const char *const[]){"One", "Two", NULL}};
static gfx_field_t first = {.box = {0, 12, 70, 10}, .item = &items[0]};
static gfx_field_t second = {.box = {0, 22, 70, 10}, .item = &items[1]};
static gfx_reading_t reading = {.box = {72, 12, 80, 52}, .value = 42};
static gfx_menu_t menu = {.box = {0, 12, 160, 52}, .items = items, .context = &screens};

/* clang-format off */
static const gfx_screen_t home = {.key = take_spare_key, .children = (const gfx_child_t[]){
    GFX_CHILD(tabs, &tabs),
    GFX_CHILD_PAGE, GFX_CHILD(field, &first), GFX_CHILD(reading, &reading), GFX_CHILD(field, &second),
    GFX_CHILD_PAGE, GFX_CHILD(menu, &menu),
    GFX_CHILD_END}};
/* clang-format on */

static gfx_screens_t screens = {.home = &home, .context = &screens};

static gfx_event_t press(const char *keys)
{
    gfx_event_t event = GFX_EVENT_NONE;
    gfx_screens_draw(&screens, &ui);
    for (; *keys; keys++) {
        event = gfx_screens_key(&screens, key_named(*keys));
        gfx_screens_draw(&screens, &ui);
    }
    return event;
}

static const char *picture_after(const char *keys)
{
    press(keys);
    return all_glass();
}

Test(screens, the_focus_moves_among_the_widgets_that_take_keys)
{
    press("o");
    cr_expect(first.focused && !tabs.focused);
    press("ouuo");
    cr_expect(level == 7 && first.focused, "up and down stay in an edit");
    cr_expect_eq(press("ddo"), GFX_EVENT_CHANGED);
    cr_expect(beep && second.focused && !first.focused);
    is_disabled = true;
    press("");
    cr_expect(first.focused);
    press("b");
    cr_expect(tabs.focused);
    cr_expect_eq(press("b"), GFX_EVENT_CANCELLED);
    gfx_screens_focus(&screens, &first);
    gfx_screens_focus(&screens, &reading);
    press("");
    cr_expect(first.focused);
}

Test(screens, tabs_show_one_page_at_a_time)
{
    const char *const one = picture_after("");
    cr_expect_eq(press("d"), GFX_EVENT_CHANGED);
    cr_expect(tabs.selected == 1 && strcmp(all_glass(), one) != 0);
    cr_expect_str_eq(picture_after("d"), one);
    press("ordo");
    cr_expect(tabs.selected == 1 && gfx_menu_index(&menu) == 1 && beep, "right works from a page");
}

Test(screens, a_dialog_closes_its_screen_and_back_returns_to_the_same_place)
{
    const char *const before = picture_after("dodd");
    press("o");
    cr_expect_eq(gfx_screens_current(&screens), &question);
    cr_expect_str_eq(picture_after("o"), before);
    cr_expect_str_eq(picture_after("odb"), before);
    cr_expect_eq(agreed, 0);
    cr_expect_str_eq(picture_after("odo"), before);
    cr_expect_eq(agreed, 1);
}

Test(screens, the_stack_has_a_limit)
{
    int opened = 0;
    while (opened < 100 && gfx_screens_open(&screens, &question)) {
        opened++;
    }
    cr_expect_eq(opened, GFX_SCREENS_MAX_DEPTH - 1);
    gfx_screens_home(&screens);
    gfx_screens_back(&screens);
    cr_expect_eq(gfx_screens_current(&screens), &home);
    cr_expect(!gfx_screens_open(&screens, NULL));
}

Test(screens, an_edit_ends_when_its_screen_is_covered)
{
    press("doou");
    cr_assert(gfx_menu_is_editing(&menu));
    gfx_screens_open(&screens, &question);
    cr_expect(!gfx_menu_is_editing(&menu) && level == 6);
}

Test(screens, the_screen_gets_only_keys_that_no_widget_uses)
{
    press("dt");
    cr_expect_eq(spare_keys, 0);
    press("!");
    cr_expect_eq(spare_keys, 1);
}

Test(screens, a_toast_goes_after_20_ticks_or_a_key_and_sends_only_its_band)
{
    const char *const before = picture_after("");
    const char *const toast = picture_after("!");
    cr_expect_str_neq(toast, before);
    press(times(19, "t"));
    cr_expect_eq(stage_flush(), 0);
    press("t");
    const uint64_t bytes = stage_flush();
    cr_expect(bytes > 0 && bytes <= (uint64_t)2 * (192 + 3), "%d bytes", (int)bytes);
    cr_expect_str_eq(all_glass(), before);
    cr_expect_str_eq(picture_after("!?"), before);
}

Test(screens, a_slide_takes_three_ticks_and_a_key_ends_it)
{
    const char *const start = picture_after("dodd");
    const char *const end = picture_after("o");
    press("b");
    screens.transition = &gfx_transition_slide;
    const char *const half = picture_after("o");
    for (size_t y = 0; y < 64; y++) {
        cr_expect_arr_eq(half + 193 * y, start + 193 * y + 96, 96, "row %zu", y);
        cr_expect_arr_eq(half + 193 * y + 96, end + 193 * y, 96, "row %zu", y);
    }
    cr_expect_str_neq(picture_after("tt"), end);
    cr_expect_str_eq(picture_after("t"), end);
    cr_expect_str_eq(picture_after("b?"), start);
}

/* ---- Language ---- */

static const char *in_german(const char *text)
{
    static const gfx_translation_t table[] = {
        {"Level", "Stufe"}, {"Beep", "Ton"}, {"One", "Eins"}, {"Sure?", "Sicher?"}, {NULL, NULL}};
    return gfx_translate(table, text);
}

Test(language, a_table_gives_whole_matches_only)
{
    cr_expect_str_eq(in_german("Beep"), "Ton");
    cr_expect_str_eq(in_german("Bee"), "Bee");
    cr_expect_str_eq(in_german("Beeps"), "Beeps");
    cr_expect_null(in_german(NULL));
}

static const char *picture_with(const char *word)
{
    static uint8_t index;
    const char *const names[] = {word, NULL};
    const gfx_editor_part_t part = {0, 9, 0, word};
    const gfx_editor_t editor = {(uint16_t[]){1}, &part, 1};
    const gfx_item_t rows[] = {GFX_ITEM_TEXT(word, word), GFX_ITEM_NUMBER("", &level, .unit = word),
                               GFX_ITEM_CHOICE("", &index, .options = names),
                               GFX_ITEM_EDITOR("", &editor), GFX_ITEM_END};
    gfx_menu_draw(&(gfx_menu_t){.box = {0, 0, 70, 64}, .title = word, .items = rows}, &ui);
    gfx_status_bar_draw(
        &(gfx_status_bar_t){.box = {72, 0, 120, 9}, .left = word, .center = word, .right = word},
        &ui);
    gfx_label_draw(&(gfx_label_t){.box = {72, 10, 40, 9}, .text = word}, &ui);
    gfx_tabs_draw(&(gfx_tabs_t){.box = {120, 10, 60, 9}, .names = names}, &ui);
    gfx_gauge_draw(&(gfx_gauge_t){.box = {72, 20, 60, 20}, .unit = word}, &ui);
    gfx_reading_draw(&(gfx_reading_t){.box = {134, 20, 58, 20}, .unit = word}, &ui);
    gfx_dialog_draw(
        &(gfx_dialog_t){.box = {72, 42, 120, 20}, .text = word, .ok = word, .cancel = word}, &ui);
    return all_glass();
}

Test(language, reaches_every_text, .init = stage_mono)
{
    const char *const german = picture_with("Ton");
    cr_expect_str_neq(picture_with("Beep"), german);
    ui.translate = in_german;
    cr_expect_str_eq(picture_with("Beep"), german);
}

/* ---- At both depths, in strips, and sending only what changed ---- */

static void draw_strip(gfx_canvas_t *canvas, void *context)
{
    (void)canvas;
    gfx_screens_draw(context, &ui);
}

Test(screens, show_after_any_keys_what_painting_afresh_gives)
{
    static const char keys[] = "uddoooblr!?ttttt";
    static uint8_t memory[GFX_CANVAS_BYTES(192, 100, 4)];
    uint32_t seed = 1;
    screens.transition = &gfx_transition_slide;
    for (unsigned i = 0; i < 4; i++) {
        rig_t rig;
        rig_open(&rig, (rig_config_t){.panel = i & 1 ? &gfx_panel_st7528_160x100
                                                     : &gfx_panel_st7522_192x32,
                                      .strip_rows = i & 2 ? 8 : 0,
                                      .draw = draw_strip,
                                      .draw_context = &screens});
        ui = (gfx_ui_t){.canvas = rig.canvas};
        gfx_canvas_t fresh;
        gfx_canvas_init(&fresh, gfx_canvas_width(ui.canvas), gfx_canvas_height(ui.canvas),
                        gfx_canvas_depth(ui.canvas), 0, memory, sizeof memory);
        for (int step = 0; step < 1000; step++) {
            reading.value += step % 7 == 0;
            ui.translate = step % 100 < 50 ? NULL : in_german;
            gfx_screens_key(&screens, key_named(keys[random_next(&seed) % (sizeof keys - 1)]));
            gfx_screens_draw(&screens, &ui);
            rig_flush(&rig);
            gfx_screens_draw(&screens, &(gfx_ui_t){.canvas = &fresh, .translate = ui.translate});
            rig_expect_glass(&rig, &fresh);
            gfx_screens_draw(&screens, &ui);
            cr_assert_eq(rig_flush(&rig), 0, "%s: step %d painted twice", rig_name(&rig), step);
        }
        rig_close(&rig);
    }
}
