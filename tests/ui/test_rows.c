/* Lists, rows of the program's own, and rows that change while the menu is in use. */
#include <stdio.h>
#include <string.h>

#include "stage.h"

TestSuite(rows, .init = stage_mono);

static int32_t large = 900, small = 3;
static int calls;

static void count_call(void *context)
{
    (void)context;
    calls++;
}

/* ---- Rows that change during an edit ---- */

static const gfx_item_t large_row = GFX_ITEM_NUMBER("Large", &large, .max = 1000);
static const gfx_item_t small_row = GFX_ITEM_NUMBER("Small", &small, .max = 5);

Test(rows, back_restores_the_edited_variable_wherever_its_row_has_gone)
{
    gfx_item_t table[] = {large_row, small_row, GFX_ITEM_END};
    gfx_menu_t menu = {.items = table};
    press_menu(&menu, "ou");
    table[0] = small_row;
    table[1] = large_row;
    cr_expect(gfx_menu_is_editing(&menu) && gfx_menu_index(&menu) == 1);
    press_menu(&menu, "b");
    cr_expect(large == 900 && small == 3);
}

Test(rows, an_edit_whose_row_is_lost_touches_nothing_else)
{
    static bool is_set;
    static uint8_t mode;
    static const char *const modes[] = {"A", "B", NULL};
    const gfx_item_t successors[] = {
        small_row,
        GFX_ITEM_CHOICE("Mode", &mode, .options = modes),
        GFX_ITEM_NUMBER("Hidden", &large, .max = 1000, .hidden = &is_set),
        GFX_ITEM_NUMBER("Disabled", &large, .max = 1000, .disabled = &is_set),
        GFX_ITEM_END,
    };
    is_set = true;
    for (size_t i = 0; i < 4 * COUNT(successors); i++) {
        gfx_item_t table[] = {large_row, small_row, GFX_ITEM_END};
        const gfx_item_t other[] = {successors[i / 4], small_row, GFX_ITEM_END};
        gfx_menu_t menu = {.items = table};
        large = 900;
        press_menu(&menu, "ou");
        if (i & 1) {
            menu.items = other;
        } else {
            table[0] = other[0];
        }
        if (i & 2) {
            gfx_menu_draw(&menu, &ui);
        }
        cr_expect_eq(press_menu(&menu, "b"), GFX_EVENT_CANCELLED, "case %zu", i);
        cr_expect(large == 901 && small == 3 && mode == 0, "case %zu", i);
    }
}

Test(rows, back_restores_no_value_past_a_range_that_has_shrunk)
{
    gfx_item_t table[] = {large_row, GFX_ITEM_END};
    gfx_menu_t menu = {.items = table};
    press_menu(&menu, "od");
    table[0].max = 10;
    press_menu(&menu, "b");
    cr_expect_eq(large, 10);
}

Test(rows, a_draft_is_never_stored_in_another_variable)
{
    static const gfx_editor_part_t part = {0, 99, 0, NULL};
    uint16_t values[] = {10, 20};
    char texts[2][4] = {"x", "y"};
    char draft[4];
    gfx_editor_t editor = {&values[0], &part, 1};
    gfx_entry_t entry = {texts[0], draft, sizeof draft, NULL, false};
    const gfx_item_t table[] = {GFX_ITEM_EDITOR("", &editor), GFX_ITEM_ENTRY("", &entry),
                                GFX_ITEM_END};
    gfx_menu_t menu = {.items = table};
    press_menu(&menu, "ou");
    editor.values = &values[1];
    press_menu(&menu, "oodo1");
    entry.text = texts[1];
    press_menu(&menu, "oo");
    cr_expect(values[0] == 10 && values[1] == 20);
    cr_expect(strcmp(texts[0], "x") == 0 && strcmp(texts[1], "y") == 0);

    uint8_t addresses[2][4] = {{1, 1, 1, 1}, {2, 2, 2, 2}};
    gfx_item_t item = GFX_ITEM_ADDRESS("", addresses[0]);
    gfx_field_t field = {.item = &item};
    gfx_field_key(&field, GFX_KEY_CHAR('7'));
    item.address = addresses[1];
    gfx_field_key(&field, GFX_KEY_OK);
    cr_expect(addresses[0][0] == 1 && addresses[1][0] == 2);
}

/* ---- Actions and ranges ---- */

Test(rows, every_kind_calls_its_action)
{
    static const gfx_item_t inner[] = {GFX_ITEM_END};
    static const gfx_list_t list = {0};
    static const gfx_custom_t custom = {0};
    const gfx_item_t kinds[] = {
        GFX_ITEM_TEXT("", "", .action = count_call),
        GFX_ITEM_CUSTOM("", &custom, .action = count_call),
        GFX_ITEM_SUBMENU("", inner, .action = count_call),
        GFX_ITEM_LIST("", &list, .action = count_call),
    };
    for (size_t i = 0; i < COUNT(kinds); i++) {
        gfx_menu_t menu = {.items = (const gfx_item_t[]){kinds[i], GFX_ITEM_END}};
        calls = 0;
        cr_expect_eq(press_menu(&menu, "o"), i < 2 ? GFX_EVENT_ACCEPTED : GFX_EVENT_NONE);
        cr_expect(calls == 1 && gfx_menu_depth(&menu) == (i >= 2), "kind %zu", i);
        gfx_field_key(&(gfx_field_t){.item = &kinds[i]}, GFX_KEY_OK);
        cr_expect_eq(calls, 2, "kind %zu in a field", i);
    }
}

Test(rows, an_exact_range_may_be_0_to_0)
{
    int32_t value = 0;
    const gfx_item_t table[] = {GFX_ITEM_NUMBER("", &value, .exact_range = true),
                                GFX_ITEM_PRICE("", &value, .exact_range = true), GFX_ITEM_END};
    gfx_menu_t menu = {.items = table};
    press_menu(&menu, "ouUU7od7oo");
    cr_expect(value == 0 && !gfx_menu_is_editing(&menu));

    const gfx_rect_t box = {0, 0, 40, 24};
    gfx_progress_draw(&(gfx_progress_t){.box = box, .value = 1, .exact_range = true}, &ui);
    const char *full = all_glass();
    gfx_progress_draw(&(gfx_progress_t){.box = box, .value = 100}, &ui);
    cr_expect_str_eq(all_glass(), full);
    gfx_gauge_draw(&(gfx_gauge_t){.box = box, .value = 1, .exact_range = true}, &ui);
    full = all_glass();
    gfx_gauge_draw(&(gfx_gauge_t){.box = box, .value = 1, .max = 1}, &ui);
    cr_expect_str_eq(all_glass(), full);
}

/* ---- Hidden and disabled rows, icons and the selection ---- */

Test(rows, a_hidden_row_leaves_no_trace)
{
    bool is_hidden = true;
    const gfx_item_t gone = GFX_ITEM_TEXT("Gone", "", .hidden = &is_hidden);
    gfx_menu_t menu = {
        .items = (const gfx_item_t[]){gone, large_row, gone, small_row, gone, GFX_ITEM_END},
        .wrap = true};
    gfx_menu_t plain = {.items = (const gfx_item_t[]){large_row, small_row, GFX_ITEM_END},
                        .wrap = true};
    for (int i = 0; i < 3; i++) {
        gfx_ui_repaint(&ui);
        const char *const expected = menu_picture(&plain);
        cr_expect_str_eq(menu_picture(&menu), expected);
        cr_expect_eq(gfx_menu_index(&menu), i % 2 ? 3 : 1);
        press_menu(&menu, "d");
        press_menu(&plain, "d");
    }
    is_hidden = false;
    press_menu(&menu, "u");
    cr_expect_eq(gfx_menu_index(&menu), 2);
}

Test(rows, a_disabled_row_shows_it_and_does_nothing)
{
    bool is_disabled = true;
    bool flag = false;
    const gfx_item_t table[] = {
        GFX_ITEM_TOGGLE("Flag", &flag, .disabled = &is_disabled),
        GFX_ITEM_NUMBER("Small", &small, .disabled = &is_disabled),
        GFX_ITEM_SUBMENU("More", table, .disabled = &is_disabled),
        GFX_ITEM_ACTION("Run", count_call, .disabled = &is_disabled),
        GFX_ITEM_END,
    };
    for (int depth = 0; depth < 2; depth++, stage_gray()) {
        gfx_menu_t menu = {.items = table};
        is_disabled = true;
        press_menu(&menu, "odo4dordo");
        cr_expect(!flag && small == 3 && !calls && gfx_menu_index(&menu) == 3);
        const char *const disabled = menu_picture(&menu);
        is_disabled = false;
        cr_expect_str_neq(menu_picture(&menu), disabled);
    }
}

Test(rows, an_icon_stands_before_the_label)
{
    const gfx_item_t item = GFX_ITEM_TEXT("H", NULL, .icon = &gfx_icon_lock);
    gfx_field_draw(&(gfx_field_t){.box = {0, 0, 24, 8}, .item = &item}, &ui);
    expect_glass((gfx_rect_t){0, 0, 18, 8}, "....####.....#..#.\n"
                                            "...#....#....#..#.\n"
                                            "...#....#....#..#.\n"
                                            "..########...####.\n"
                                            "..###..###...#..#.\n"
                                            "..###..###...#..#.\n"
                                            "..########...#..#.\n"
                                            "..########........\n");
}

Test(rows, a_program_sets_the_selection_and_asks_where_the_menu_is)
{
    const gfx_item_t table[] = {large_row, GFX_ITEM_SUBMENU("More", table), small_row,
                                GFX_ITEM_END};
    gfx_menu_t menu = {.items = table};
    gfx_menu_select(&menu, 1);
    press_menu(&menu, "r");
    cr_expect(gfx_menu_depth(&menu) == 1 && gfx_menu_index(&menu) == 0);
    press_menu(&menu, "ou");
    cr_expect(gfx_menu_is_editing(&menu));
    gfx_menu_select(&menu, 500);
    cr_expect(!gfx_menu_is_editing(&menu) && gfx_menu_index(&menu) == 2 && large == 901);
    press_menu(&menu, "l");
    cr_expect(gfx_menu_depth(&menu) == 0 && gfx_menu_index(&menu) == 1);
}

/* ---- Lists ---- */

static const gfx_item_t *record(void *context, uint16_t index)
{
    static char label[8];
    static const gfx_item_t row = GFX_ITEM_TEXT(label, NULL);
    ++*(int *)context;
    snprintf(label, sizeof label, "%u", index);
    return index == 1 ? NULL : &row;
}

Test(rows, a_list_looks_like_a_table_and_may_shrink)
{
    gfx_list_t list = {record, 10000};
    gfx_menu_t menu = {.context = &calls, .list = &list};
    gfx_menu_t table = {.items = (const gfx_item_t[]){GFX_ITEM_TEXT("0", NULL),
                                                      GFX_ITEM_TEXT("2", NULL), GFX_ITEM_END}};
    gfx_menu_select(&menu, 9000);
    cr_expect_str_eq(gfx_menu_selected(&menu)->label, "9000");
    menu_picture(&menu);
    list.count = 3;
    press_menu(&table, "d");
    const char *const shown = menu_picture(&menu);
    cr_expect_str_eq(shown, menu_picture(&table));
    list.count = 0;
    cr_expect_null(gfx_menu_selected(&menu));
}

Test(rows, a_long_list_is_asked_only_for_the_rows_in_sight)
{
    const gfx_list_t list = {record, 10000};
    gfx_menu_t menu = {.title = "Log",
                       .items = (const gfx_item_t[]){GFX_ITEM_LIST("Log", &list), GFX_ITEM_END},
                       .context = &calls,
                       .wrap = true};
    press_menu(&menu, "ou");
    menu_picture(&menu);
    cr_expect(gfx_menu_index(&menu) == 9999 && calls < 30, "%d calls", calls);
}

Test(rows, a_held_key_speeds_up_and_stops_at_the_end)
{
    const gfx_list_t list = {record, 10000};
    gfx_menu_t menu = {.context = &calls, .wrap = true, .list = &list};
    gfx_menu_select(&menu, 2);
    press_menu(&menu, times(10, "Dt"));
    cr_expect_eq(gfx_menu_index(&menu), 12);
    press_menu(&menu, times(11, "D"));
    cr_expect_eq(gfx_menu_index(&menu), 212);
    press_menu(&menu, "d");
    cr_expect_eq(gfx_menu_index(&menu), 213, "a new press is one row");
    press_menu(&menu, times(60, "D"));
    cr_expect_eq(gfx_menu_index(&menu), 9999);
    cr_expect_eq(press_menu(&menu, "B"), GFX_EVENT_NONE, "back does not repeat");
}

/* ---- Rows of the program's own ---- */

static void draw_level(gfx_canvas_t *canvas, const gfx_rect_t *box, gfx_ink_t ink, void *level)
{
    gfx_fill_rect(canvas, box->x, -100, *(const uint8_t *)level, 200, ink);
}

static bool step_level(gfx_key_t key, void *level)
{
    *(uint8_t *)level += key == GFX_KEY_RIGHT;
    return key == GFX_KEY_RIGHT || key == GFX_KEY_UP;
}

Test(rows, a_custom_row_draws_in_its_box_when_its_data_changes)
{
    uint8_t level = 2;
    const gfx_custom_t custom = {draw_level, step_level, &level, sizeof level, 4};
    const gfx_item_t item = GFX_ITEM_CUSTOM(NULL, &custom);
    gfx_field_t field = {.box = {0, 1, 12, 2}, .item = &item};
    gfx_field_draw(&field, &ui);
    expect_glass(field.box, ".......##...\n.......##...\n");
    gfx_field_draw(&field, &ui);
    cr_expect_eq(stage_flush(), 0);
    level = 200;
    gfx_field_draw(&field, &ui);
    expect_glass(field.box, ".......####.\n.......####.\n");
}

Test(rows, a_custom_row_sees_keys_first)
{
    uint8_t level = 2;
    const gfx_custom_t custom = {draw_level, step_level, &level, sizeof level, 0};
    const gfx_item_t table[] = {large_row, GFX_ITEM_CUSTOM(NULL, &custom, .action = count_call),
                                small_row, GFX_ITEM_END};
    gfx_menu_t menu = {.items = table};
    cr_expect_eq(press_menu(&menu, "rdr"), GFX_EVENT_CHANGED);
    cr_expect_eq(press_menu(&menu, "u"), GFX_EVENT_NONE);
    cr_expect(level == 3 && calls == 1 && gfx_menu_index(&menu) == 1);
    press_menu(&menu, "d");
    cr_expect_eq(gfx_menu_index(&menu), 2);
}
