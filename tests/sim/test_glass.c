/* Where bytes land on the glass, and what the settings do to them. */
#include "bench.h"

static const struct {
    const char *panel, *script, *dots;
} cases[] = {
    {"st7522-96x16", "cmd 0 b1 15 0e; data 0 01 80", "94,8 95,15"},
    {"st7522-96x16", "data 0 01; cmd 0 a1; data 0 02", "0,0 94,1"},
    {"st7522-96x16", "data 0 01; cmd 0 5e", "0,2"},
    {"st7522-96x16", "data 0 01; cmd 0 ae", ""},
    {"st7522-96x16", "data 0 01; cmd 0 a5 a7", ""},
    {"st7522-96x16", "data 0 01; cmd 0 ae a5 a4 af", "0,0"},
    {"st7522-192x32", "cmd 0+1 b3; data 0 80; data 1 00 01", "97,24 0,31"},
    {"sed1522-69x8", "cmd 0 44; data 0 80 ff", "68,7"},
    {"sed1522-69x8", "cmd 0 a1 0b; data 0 01", "68,0"},
    {"sed1522-69x8", "cmd 0 05 e2; data 0 01; cmd 0 d8", "0,0"},
    {"sed1522-138x16", "cmd 1 b9; data 1 80", "69,15"},
    {"sed1522-138x16", "cmd 0+1 b9 a8; data 0+1 80", ""},
    {"st7528-132x128", "cmd 0 bf 18 03; data 0 80 00 80 40", "131,126=1 131,127=a"},
    {"st7528-132x128", "cmd 0 a1; data 0 01; data 0 01 01; data 0 01", "131,0"},
    {"st7528-132x128", "data 0 01 01; cmd 0 01; data 0 01", "0,0=c 1,0=8"},
    {"st7528-160x100", "cmd 0 bc; data 0 f8 f8 f8 f8", "0,99"},
    {"st7528-160x100", "data 0 01 01 01 01; cmd 0 40 01", "0,99"},
    {"st7528-160x100", "data 0 01 01 01 01; cmd 0 c8", "0,99"},
    {"st7528-160x100", "cmd 0 b1; data 0 80 80 80 80; cmd 0 48 10 44 08", "0,23"},
    {"st7528-160x100", "cmd 0 b2; data 0 01 01 01 01; cmd 0 48 10", ""},
    {"st7528-160x100", "data 0 01 01 01 01; cmd 0 a9", ""},
    {"st7525-192x64", "cmd 0 1b 0f; data 0 01 01", "191,0 0,8"},
    {"st7525-192x64", "cmd 0 8b b6; data 0 01 01", "0,48 0,56"},
    {"st7525-192x64", "cmd 0 8f b1; data 0 01 02", "0,1 0,8"},
    {"st7525-192x64", "cmd 0 8d b1 1b 0f; data 0 01 01", "0,0 191,8"},
    {"st7525-192x64", "data 0 01; cmd 0 c6; data 0 02", "190,62 0,63"},
    {"st7525-192x64", "data 0 01; cmd 0 41", "0,63"},
    {"st7525-192x64", "data 0 0f; cmd 0 f2 02 f3 10 85", "0,2 0,3"},
    {"st7525-192x64", "cmd 0 b1; data 0 03; cmd 0 f1 08", "0,8"},
    {"st7548-102x65", "cmd 0 48 e5; data 0 ff 02", "0,1 101,64"},
    {"st7548-102x65", "cmd 0 22 47; data 0 01 01 01", "1,0 0,56 0,64"},
    {"st7548-102x65", "cmd 0 21 08 20; data 0 80", "0,0"},
    {"st7548-102x65", "cmd 0 38; data 0 01", "101,64"},
    {"st7548-102x65", "data 0 01; cmd 0 24", ""},
    {"st7548-102x65", "data 0 01; cmd 0 08", ""},
    {"st7565-128x64", "cmd 0 a1 c8 04; data 0 01", "127,63"},
    {"ssd1306-128x64", "cmd 0 17 0f; data 0 01 02", "127,0 0,1"},
    {"ssd1306-128x64", "cmd 0 20 00 21 04 05 22 01 02; data 0 1 1 1 1 2", "5,8 4,9 4,16 5,16"},
    {"ssd1306-128x64", "cmd 0 20 01 21 04 05 22 01 02; data 0 1 1 1", "4,8 5,8 4,16"},
    {"ssd1306-128x64", "data 0 01; cmd 0 d3 08", "0,56"},
    {"ssd1306-128x64", "data 0 01; cmd 0 d3 08 a8 2f c8", "0,55"},
    {"ssd1306-128x64", "data 0 02; cmd 0 d6 01", "0,2 0,3"},
    {"ssd1325-128x64", "data 0 21", "0,0=1 1,0=2"},
    {"ssd1325-128x64", "cmd 0 a0 02; data 0 21", "0,0=2 1,0=1"},
    {"ssd1325-128x64", "cmd 0 a0 01; data 0 21", "126,0=1 127,0=2"},
    {"ssd1325-128x64", "cmd 0 a2 4c; data 0 0f", "0,4"},
    {"ssd1325-128x64", "cmd 0 24 01 02 02 03 0f", "2,2 4,2 2,3 4,3"},
    {"ssd1325-128x64", "cmd 0 23 00 24 00 00 02 02 0f", "0,0 2,0 4,0 0,1 4,1 0,2 2,2 4,2"},
    {"ssd1325-128x64", "data 0 0f 01; cmd 0 25 00 00 01 00 3f 05", "0,0 2,0=1 126,5"},
    {"ssd1325-128x64", "data 0 ff 1f; cmd 0 23 12 25 00 00 01 00 3f 05", "0,0 1,0 2,0 3,0=1 1,5=e"},
    {"ssd1327-128x128", "cmd 0 15 01 01 75 7e 7f; data 0 0f f0", "2,126 3,127"},
    {"ssd1327-128x128", "cmd 0 a0 04; data 0 0f 03", "0,0 0,1=3"},
    {"ssd1327-128x128", "data 0 0f; cmd 0 a1 01", "0,127"},
    {"ssd1327-128x128", "data 0 0f; cmd 0 a6", ""},
};

Test(glass, bytes_land_where_the_datasheets_say)
{
    for (size_t i = 0; i < COUNT(cases); i++) {
        start(cases[i].panel);
        play(cases[i].script);
        expect_text(driven_dots(), cases[i].dots, cases[i].script, (int)i);
        expect_text(take_misuse(), "", cases[i].script, (int)i);
    }
}

Test(glass, reverse_and_all_on)
{
    static const struct {
        const char *panel, *reverse, *all_on;
        int dots;
    } modes[] = {
        {"st7522-96x16", "a7", "a6 a5", 96 * 16}, {"st7525-192x64", "a7", "a5", 192 * 64},
        {"st7548-102x65", "0d", "09", 102 * 65},  {"st7565-128x64", "a7", "a5", 128 * 64},
        {"ssd1306-128x64", "a7", "a5", 128 * 64}, {"ssd1327-128x128", "a7", "a5", 128 * 128},
    };
    for (size_t i = 0; i < COUNT(modes); i++) {
        start(modes[i].panel);
        play("data 0 0f");
        const int driven = count_driven();
        play(format_text("cmd 0 %s", modes[i].reverse));
        cr_expect_eq(count_driven(), modes[i].dots - driven, "%s", modes[i].panel);
        play(format_text("cmd 0 %s", modes[i].all_on));
        cr_expect_eq(count_driven(), modes[i].dots, "%s", modes[i].panel);
    }
}

Test(glass, mounting_and_offsets)
{
    gfx_panel_t panel = plain_panel("sed1522-138x16");
    panel.width = 8;
    panel.height = 4;
    panel.first_seg = 2;
    panel.first_com = 1;
    panel.mirror[0] = GFX_MIRROR_X | GFX_MIRROR_Y;
    power_up(&panel);
    play("cmd 0+1 b8 02; data 0+1 02 00 00 00; cmd 0+1 af");
    EXPECT_DOTS("3,3 4,3");
    EXPECT_MISUSE("");
}

static void show_all_levels(void)
{
    start("st7528-160x100");
    for (int level = 0; level < 16; level++) {
        play(format_text("data 0 %x %x %x %x", level >> 3, level >> 2 & 1, level >> 1 & 1,
                         level & 1));
    }
}

static const char *levels_under(const uint8_t widths[16])
{
    play("cmd 0 ae 38 05");
    for (int index = 0; widths && index < 64; index++) {
        play(format_text("cmd 0 %02x %02x", 0x80 + index, widths[index / 4]));
    }
    play("cmd 0 38 04 af");
    const uint8_t *glass = gfx_sim_glass(sim);
    const char *text = "";
    for (int x = 0; x < 16; x++) {
        text = format_text("%s%x", text, 15 - glass[x] / 17);
    }
    return text;
}

Test(glass, the_palette_shapes_the_grays)
{
    show_all_levels();
    EXPECT_TEXT(levels_under(NULL), "0123456789abcdef");
    EXPECT_TEXT(levels_under((uint8_t[]){0, 1, 2, 3, 5, 7, 9, 12, 16, 20, 25, 30, 36, 43, 51, 60}),
                "0123456789abcdef");
    EXPECT_TEXT(levels_under((uint8_t[]){0, 0, 2, 3, 3, 7, 9, 12, 16, 20, 25, 30, 36, 43, 60, 60}),
                "0023356789abcdff");
    EXPECT_TEXT(levels_under((uint8_t[]){60, 32, 4, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0}),
                "f810000000000000");
    EXPECT_MISUSE("");
    show_all_levels();
    play("cmd 0 a7");
    EXPECT_TEXT(levels_under(NULL), "fedcba9876543210");
    play("cmd 0 a6 90");
    EXPECT_TEXT(levels_under(NULL), "01345789bcdf0000");
}

Test(glass, icons_do_not_scroll_and_follow_the_display)
{
    static const struct {
        const char *panel, *select, *icon, *off;
        int bytes;
    } rows[] = {
        {"st7522-96x16", "45 b8 10 00", "fe 01", "ae", 94},
        {"st7528-160x100", "40 05 a3 10 00", "00 00 00 00 01 01 01 01", "a2", 4 * 158},
        {"st7525-192x64", "45 b8 10 00", "fe 01", "ae", 190},
        {"st7548-102x65", "49 80", "fe 01", "08", 100},
        {"st7565-128x64", "45 b8 10 00", "fe 01", "ae", 126},
    };
    for (size_t i = 0; i < COUNT(rows); i++) {
        start(rows[i].panel);
        EXPECT_TEXT(driven_icons(), "");
        play(format_text("cmd 0 %s; data 0 %s", rows[i].select, rows[i].icon));
        fill_data("0", 0, rows[i].bytes);
        EXPECT_MISUSE("undefined icon RAM on show, from SEG2");
        EXPECT_MISUSE("");
        EXPECT_TEXT(driven_icons(), "1,0");
        EXPECT_DOTS("");
        play(format_text("cmd 0 %s", rows[i].off));
        EXPECT_TEXT(driven_icons(), "");
    }
    start("sed1522-69x8");
    cr_expect_null(gfx_sim_icons(sim));
}

Test(glass, indicators_stay_lit_in_standby)
{
    start("st7522-96x16");
    play("data 0 01; cmd 0 ad 05 ae a5");
    cr_expect_eq(gfx_sim_indicators(sim), 5);
    EXPECT_DOTS("");
    play("cmd 0 ac");
    cr_expect_eq(gfx_sim_indicators(sim), 0);
}

Test(glass, an_external_supply_drives_it)
{
    start("st7565-128x64");
    play("data 0 01; cmd 0 28");
    EXPECT_DOTS("");
    EXPECT_MISUSE("the display is on while its supply or oscillator is off");
    gfx_sim_set_external_supply(sim, true);
    EXPECT_DOTS("0,0");
    EXPECT_MISUSE("");
}

Test(glass, that_does_not_fit_is_refused)
{
    gfx_panel_t panels[5];
    for (size_t i = 0; i < COUNT(panels); i++) {
        panels[i] = plain_panel("st7525-192x64");
    }
    panels[0].first_seg = 1;
    panels[1].height = 65;
    panels[2].width = 0;
    panels[3].cascade = true;
    panels[4] = plain_panel("st7522-192x32");
    panels[4].width = 191;
    gfx_sim_t *refused;
    gfx_error_t error;
    for (size_t i = 0; i < COUNT(panels); i++) {
        cr_expect_eq(gfx_sim_open(&refused, &panels[i], &error), GFX_ERROR_PANEL);
        cr_expect_null(refused);
        cr_expect(strstr(error.message, "ST752"), "%s", error.message);
    }
    cr_expect_eq(gfx_sim_open(&refused, NULL, NULL), GFX_ERROR_ARGUMENT);
}
