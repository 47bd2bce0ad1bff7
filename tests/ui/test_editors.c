/* Editors of several parts, typed numbers and text entry. */
#include <string.h>
#include <time.h>

#include "stage.h"

TestSuite(editors, .init = stage_mono);

static int calls;
static gfx_item_t table[2];
static gfx_menu_t menu = {.items = table};

static void count_call(void *context)
{
    (void)context;
    calls++;
}

static gfx_event_t edit(gfx_item_t item, const char *keys)
{
    table[0] = item;
    table[0].action = count_call;
    gfx_menu_home(&menu);
    return press_menu(&menu, keys);
}

static void expect_shown_as(gfx_item_t item, const char *text)
{
    edit(item, "");
    const char *const shown = menu_picture(&menu);
    edit((gfx_item_t)GFX_ITEM_TEXT(item.label, text), "");
    cr_expect_str_eq(shown, menu_picture(&menu), "not %s", text);
}

/* ---- Dates ---- */

static gfx_date_time_t now = {2024, 1, 31, 23, 59};

static const char *date_after(const char *keys)
{
    edit((gfx_item_t)GFX_ITEM_DATE_TIME("", &now), keys);
    return format_text("%d-%d-%d %d:%d", now.year, now.month, now.day, now.hour, now.minute);
}

Test(editors, a_date_is_stored_only_by_the_last_ok)
{
    cr_expect_str_eq(date_after("ouoooo"), "2024-1-31 23:59");
    cr_expect_str_eq(date_after("ououbb"), "2024-1-31 23:59");
    cr_expect(!calls && !gfx_menu_is_editing(&menu));
    cr_expect_str_eq(date_after("orurrurulluooo"), "2024-2-1 0:0");
    cr_expect_eq(calls, 1);
}

Test(editors, february_has_its_leap_days)
{
    static const struct {
        uint16_t year;
        uint8_t last;
    } years[] = {{2023, 28}, {2024, 29}, {2000, 29}, {2100, 28}};
    for (size_t i = 0; i < COUNT(years); i++) {
        now = (gfx_date_time_t){years[i].year, 1, 31, 7, 8};
        edit((gfx_item_t)GFX_ITEM_DATE("", &now, .min = 1900, .max = 2200), "oouoo");
        cr_expect(now.month == 2 && now.day == years[i].last && now.hour == 7 && now.minute == 8);
    }
}

Test(editors, a_typed_date_is_corrected_in_sight_before_it_is_stored)
{
    cr_expect_str_eq(date_after("203112240805o"), "2031-12-24 8:5");
    cr_expect_str_eq(date_after("2031-1-2 3:4o"), "2031-1-2 3:4");
    cr_expect_str_eq(date_after("20310231o"), "2031-1-2 3:4");
    press_menu(&menu, "o");
    cr_expect(now.month == 2 && now.day == 28);
}

/* The C library moves a day that does not exist into the next month. */
Test(editors, no_keys_store_a_time_that_does_not_exist)
{
    static const char keys[] = "uuddUDoooblre0123499-";
    uint32_t seed = 1;
    for (int round = 0; round < 3000; round++) {
        random_fill(&seed, (uint8_t *)&now, sizeof now);
        gfx_event_t event = edit((gfx_item_t)GFX_ITEM_DATE_TIME("", &now), "o");
        while (event != GFX_EVENT_ACCEPTED) {
            event = gfx_menu_key(&menu, key_named(keys[random_next(&seed) % (sizeof keys - 1)]));
        }
        struct tm time = {.tm_year = now.year - 1900,
                          .tm_mon = now.month - 1,
                          .tm_mday = now.day,
                          .tm_hour = now.hour,
                          .tm_min = now.minute};
        timegm(&time);
        cr_assert(now.year >= 2000 && now.year <= 2099 && time.tm_mon + 1 == now.month &&
                  time.tm_mday == now.day && time.tm_hour == now.hour && time.tm_min == now.minute);
    }
}

Test(editors, each_form_reads_as_usual)
{
    uint8_t address[] = {10, 0, 0, 255};
    int32_t cents = 1250;
    char pin[] = "1234";
    now = (gfx_date_time_t){2025, 3, 4, 5, 6};
    expect_shown_as((gfx_item_t)GFX_ITEM_DATE("A", &now), "2025-03-04");
    expect_shown_as((gfx_item_t)GFX_ITEM_TIME("A", &now), "05:06");
    expect_shown_as((gfx_item_t)GFX_ITEM_DATE_TIME("A", &now), "2025-03-04 05:06");
    expect_shown_as((gfx_item_t)GFX_ITEM_ADDRESS("A", address), "10.0.0.255");
    expect_shown_as((gfx_item_t)GFX_ITEM_PIN("A", pin), "****");
    expect_shown_as(
        (gfx_item_t)GFX_ITEM_PRICE("A", &cents, .max = 99999, .decimals = 2, .unit = "$"),
        "12.50$");
}

/* ---- Addresses, own parts, PINs and prices ---- */

Test(editors, an_address_is_typed_or_turned)
{
    uint8_t address[4] = {0};
    const gfx_item_t item = GFX_ITEM_ADDRESS("", address);
    cr_expect_eq(edit(item, "192.168.1.20o"), GFX_EVENT_ACCEPTED);
    cr_expect_arr_eq(address, ((uint8_t[]){192, 168, 1, 20}), 4);
    edit(item, "19e0.0.0.7o");
    cr_expect_arr_eq(address, ((uint8_t[]){10, 0, 0, 7}), 4);
    edit(item, format_text("oodo%soo", times(12, "U")));
    cr_expect_arr_eq(address, ((uint8_t[]){10, 255, 30, 7}), 4);
    cr_expect_eq(edit(item, "259o"), GFX_EVENT_NONE);
    cr_expect_eq(address[0], 10);
}

Test(editors, a_program_names_its_own_parts)
{
    static const gfx_editor_part_t parts[] = {{0, 23, 2, "h to "}, {1, 24, 2, "h"}};
    uint16_t hours[] = {8, 24};
    const gfx_editor_t editor = {hours, parts, COUNT(parts)};
    const gfx_item_t item = GFX_ITEM_EDITOR("Open", &editor);
    expect_shown_as(item, "08h to 24h");
    cr_expect_eq(edit(item, "odouo"), GFX_EVENT_ACCEPTED);
    cr_expect(hours[0] == 7 && hours[1] == 1);
}

Test(editors, a_pin_is_typed_or_turned)
{
    char pin[7] = "";
    const gfx_item_t item = GFX_ITEM_PIN("", pin, .max = 6);
    edit(item, "9e0123456o");
    cr_expect_str_eq(pin, "012345");
    edit(item, "ouodoooouuo");
    cr_expect_str_eq(pin, "190002");
    edit(item, "77b");
    cr_expect_str_eq(pin, "190002");
    edit(item, "77o");
    cr_expect_str_eq(pin, "77");
}

Test(editors, a_pin_never_shows_a_digit_that_is_done)
{
    static const char *const pairs[][2] = {{"", ""},         {"o", "o"},       {"12", "98"},
                                           {"1234", "5678"}, {"123e", "456e"}, {"ouodo", "odouo"}};
    for (size_t i = 0; i < COUNT(pairs); i++) {
        char pins[2][5] = {"1111", "2222"};
        edit((gfx_item_t)GFX_ITEM_PIN("PIN", pins[0]), pairs[i][0]);
        const char *const first = menu_picture(&menu);
        edit((gfx_item_t)GFX_ITEM_PIN("PIN", pins[1]), pairs[i][1]);
        cr_expect_str_eq(menu_picture(&menu), first, "%s", pairs[i][0]);
    }
}

Test(editors, prices_and_numbers_are_typed_as_on_a_calculator)
{
    static const struct {
        const char *keys;
        int32_t cents;
    } cases[] = {
        {"12o", 1200},   {"12.5o", 1250},  {"12.567o", 1256}, {"129e.0e5o", 1250},
        {"0.05oo", 100}, {"999oo", 50000}, {"12b", 777},      {"007o", 700},
    };
    for (size_t i = 0; i < 2 * COUNT(cases); i++) {
        int32_t cents = 777;
        gfx_item_t item = GFX_ITEM_PRICE("", &cents, .min = 100, .max = 50000, .decimals = 2);
        item.kind = i % 2 ? &gfx_item_number : item.kind;
        edit(item, cases[i / 2].keys);
        cr_expect_eq(cents, cases[i / 2].cents, "case %zu gives %d", i, cents);
    }
}

Test(editors, the_largest_numbers_do_not_overflow)
{
    int32_t value = 0;
    edit((gfx_item_t)GFX_ITEM_PRICE("", &value, .max = INT32_MAX), "9999999999oo");
    cr_expect_eq(value, INT32_MAX);
    const gfx_item_t item = GFX_ITEM_NUMBER("", &value, .min = INT32_MIN, .max = INT32_MAX);
    edit(item, "o-99999999999o");
    cr_expect_eq(value, -INT32_MAX);
    edit(item, format_text("o%s", times(300, "U")));
    cr_expect_eq(value, INT32_MAX);
}

Test(editors, a_price_is_turned_digit_by_digit_and_a_held_number_speeds_up)
{
    int32_t value = 1250;
    edit((gfx_item_t)GFX_ITEM_PRICE("", &value, .max = 9999, .decimals = 2), "ouoodoo");
    cr_expect_eq(value, 2240);
    edit((gfx_item_t)GFX_ITEM_NUMBER("", &value, .max = 99999), format_text("o%s", times(21, "U")));
    cr_expect_eq(value, 2240 + 10 + 100 + 100);
}

/* ---- Text entry ---- */

static char name[8], draft[sizeof name];
static gfx_entry_t entry = {name, draft, sizeof name, NULL, false};

static const char *name_after(const char *keys)
{
    edit((gfx_item_t)GFX_ITEM_ENTRY("Name", &entry), keys);
    return name;
}

Test(editors, text_needs_only_an_encoder_and_its_button)
{
    cr_expect_str_eq(name_after("oddoouo"), "");
    cr_expect_str_eq(name_after("oddoououo"), "bba");
    cr_expect_str_eq(name_after("ouoodo"), "b", "two are erased");
    cr_expect_str_eq(name_after("odouuuo"), "b", "cancelled");
    cr_expect(calls == 2 && !gfx_menu_is_editing(&menu));
}

Test(editors, the_wheel_offers_all_of_ascii_once)
{
    char seen[128] = {0};
    for (int turns = 1; turns <= 95; turns++) {
        name[0] = '\0';
        seen[(size_t)*name_after(format_text("o%so%so", times(turns, "d"), times(turns, "u")))]++;
    }
    for (size_t i = ' '; i <= '~'; i++) {
        cr_expect_eq(seen[i], 1, "%c", (char)i);
    }
}

Test(editors, text_is_typed_at_the_cursor_and_stops_when_full)
{
    cr_expect_str_eq(name_after("135llr4ll2o"), "12345");
    cr_expect_str_eq(name_after("6789o"), "1234567");
    cr_expect_str_eq(name_after("oeeeb"), "1234567");
    cr_expect_arr_eq(draft, (char[sizeof draft]){0}, sizeof draft);
}

Test(editors, text_keeps_to_its_characters_and_splits_none)
{
    entry.characters = "京沪1";
    cr_expect_str_eq(name_after("ododoo21o"), "京沪1");
    cr_expect_str_eq(name_after("olleo"), "沪1");
}

Test(editors, a_secret_text_shows_only_its_length)
{
    entry.secret = true;
    name_after("123l");
    const char *const first = menu_picture(&menu);
    name_after("456l");
    cr_expect_str_eq(menu_picture(&menu), first);
    press_menu(&menu, "o");
    expect_shown_as(table[0], "***");
}
