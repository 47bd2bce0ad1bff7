/* The controllers of the common modules, each on a plain screen from SEG0 and COM0. */
#include "bench.h"

typedef struct {
    gfx_sim_geometry_t geometry;
    const char *before; /* Commands that come before the RAM is cleared. */
    const char *row;    /* The address of each page or row, with its number added in hex. */
    int first_row, rows, row_bytes;
    const char *after;
} module_t;

#define PAGES "cmd 0 10 00"

static const module_t modules[] = {
    {{"ssd1306", 128, 64, .mirror = {0}}, "", PAGES, 0xB0, 8, 128, "cmd 0 8d 14 b0 af"},
    {{"ssd1309", 128, 64, .mirror = {0}}, "", PAGES, 0xB0, 8, 128, "cmd 0 b0 af"},
    {{"sh1106", 132, 64, .mirror = {0}}, "", PAGES, 0xB0, 8, 132, PAGES " b0 af"},
    {{"sh1107", 128, 128, .mirror = {0}}, "", PAGES, 0xB0, 16, 128, PAGES " b0 af"},
    {{"st7567", 132, 64, .mirror = {0}}, "", PAGES, 0xB0, 8, 132, PAGES " b0 2f af"},
    {{"uc1701", 132, 64, .mirror = {0}}, "", PAGES, 0xB0, 8, 132, PAGES " b0 2f af"},
    {{"ssd1322", 480, 128, .mirror = {0}}, "cmd 0 5c", NULL, 0, 128, 240, "cmd 0 af"},
    {{"st75256", 256, 162, .mirror = {0}},
     "cmd 0 0c 5c",
     NULL,
     0,
     21,
     256,
     "cmd 0 94 20; data 0 0b; cmd 0 af"},
    {{"st7920", 128, 64,
      .timings = {[GFX_BUS_SPI3] = {.cycle_ns = 1000}, [GFX_BUS_6800] = {.cycle_ns = 2000}}},
     "cmd 0 01; wait 1600; cmd 0 34 36",
     "cmd 0",
     0x80,
     64,
     32,
     "cmd 0 30 0c 34 80 80; wait 72"},
};

static const module_t *find_module(const char *chip)
{
    const module_t *module = modules;
    while (strcmp(module->geometry.chip, chip) != 0) {
        cr_assert_lt(++module, modules + COUNT(modules), "%s", chip);
    }
    return module;
}

/* On, blank, and addressed at the top left. */
static void start_module(const char *chip)
{
    const module_t *module = find_module(chip);
    power_up_geometry(&module->geometry);
    play(format_text("reset; %s", module->before));
    for (int i = 0; i < module->rows; i++) {
        if (module->row) {
            play(format_text("%s %02x %s", module->row, module->first_row + i,
                             sim->model->word_addressed ? "80" : ""));
        }
        fill_data("0", 0, module->row_bytes);
    }
    play(module->after);
    EXPECT_MISUSE("");
    EXPECT_DOTS("");
}

typedef struct {
    const char *chip, *script, *expected;
} case_t;

#define WRITE "; cmd 0 5c; data 0 "

static const case_t pictures[] = {
    {"ssd1309", "cmd 0 20 00 21 04 05 22 01 02; data 0 1 1 1", "4,8 5,8 4,16"},
    {"ssd1309", "cmd 0 a1 c8; data 0 01", "127,63"},
    {"sh1106", "cmd 0 b7 18 03; data 0 80", "131,63"},
    {"sh1106", "cmd 0 a1 c8 02; data 0 01", "129,63"},
    {"sh1106", "data 0 04; cmd 0 41 d3 01", "0,0"},
    {"sh1106", "cmd 0 05 e0; data 0 01 01; cmd 0 ee; data 0 02", "6,0 5,1"},
    {"sh1107", "cmd 0 bf 17 0f; data 0 80", "127,127"},
    {"sh1107", "cmd 0 a1 b1 03; data 0 01", "3,119"},
    {"sh1107", "cmd 0 b1 03; data 0 01; cmd 0 c8", "124,8"},
    {"sh1107", "data 0 01; cmd 0 d3 60", "32,0"},
    {"sh1107", "data 0 01; cmd 0 d3 60 c8", "95,0"},
    {"sh1107", "cmd 0 05; data 0 01; cmd 0 dc 02", "3,0"},
    {"sh1107", "cmd 0 13 0f; data 0 01 01; cmd 0 a8 3f", "63,0"},
    {"sh1107", "cmd 0 21 02; data 0 01 02", "2,0 2,9"},
    {"sh1107", "cmd 0 21 b1 e0; data 0 01 01; cmd 0 ee; data 0 02", "0,9 0,16"},
    {"st7567", "cmd 0 a1 04; data 0 01", "127,0"},
    {"st7567", "data 0 02; cmd 0 41 c8", "0,63"},
    {"uc1701", "cmd 0 c8 ac f8 00 ad 01; data 0 01", "0,63"},
    {"st7920", "data 0 80 01 40 00", "0,0 15,0 17,0"},
    {"st7920", "cmd 0 83 87; data 0 00 01 80 00", "127,3 0,35"},
    {"st7920", "cmd 0 9f 8f; data 0 00 01 80 00", "0,31 127,63"},
    {"st7920", "cmd 0 a0 88; data 0 80 00; cmd 0 03 41", "0,63"},
    {"st7920", "cmd 0 30 04 34 80 81; data 0 80 00 40 00", "1,0 16,0"},
    {"st7920", "spi3 0 f8 80 20 80 10 fa 80 00 00 10", "16,2 31,2"},
    {"st7920", "data 0 80 00; cmd 0 30 01; wait 1600", "0,0"},
    {"st7920", "data 0 80 00; cmd 0 34", ""},
    {"st7920", "data 0 80 00; cmd 0 34 30 36", ""},
    {"st7920", "data 0 80 00; cmd 0 34 30 36 36", "0,0"},
    {"st7920", "data 0 80 00; cmd 0 01", ""},
    {"st7920", "data 0 80 00; cmd 0 01 02", "0,0"},
    {"ssd1322", "cmd 0 a0; data 0 00 01" WRITE "12 34", "0,0=4 1,0=3 2,0=2 3,0=1"},
    {"ssd1322", "cmd 0 a0; data 0 04 01" WRITE "12 34", "0,0=1 1,0=2 2,0=3 3,0=4"},
    {"ssd1322", "cmd 0 a0; data 0 02 01" WRITE "12 34", "476,0=1 477,0=2 478,0=3 479,0=4"},
    {"ssd1322", "cmd 0 a0; data 0 06 01" WRITE "12 34", "476,0=4 477,0=3 478,0=2 479,0=1"},
    {"ssd1322", "cmd 0 15; data 0 02 02; cmd 0 75; data 0 05 06" WRITE "00 01 00 02",
     "8,5=1 8,6=2"},
    {"ssd1322", "cmd 0 a0; data 0 01 01" WRITE "00 01 00 02", "0,0=1 0,1=2"},
    {"ssd1322", "cmd 0 ca; data 0 3f; cmd 0 a0; data 0 14 11" WRITE "f0 00", "0,63"},
    {"ssd1322", WRITE "00 0f; cmd 0 a4", ""},
    {"ssd1322", WRITE "00 0f; cmd 0 a8; data 0 01 7f", ""},
    {"ssd1322", WRITE "00 0f; cmd 0 a8; data 0 01 7f; cmd 0 a9", "0,0"},
    {"ssd1322", "spi9 0 05c 100 10f", "0,0"},
    {"st75256", WRITE "01 80", "0,0 1,7"},
    {"st75256", "cmd 0 08" WRITE "01 80", "1,0 0,7"},
    {"st75256", "cmd 0 08 bc; data 0 03; cmd 0 75; data 0 05 14" WRITE "01", "255,127"},
    {"st75256", "cmd 0 75; data 0 14 14" WRITE "ff", "0,160 0,161"},
    {"st75256", "cmd 0 bc; data 0 04; cmd 0 75; data 0 01 02" WRITE "01 01 01", "0,8 1,8 0,16"},
    {"st75256", WRITE "01 01" WRITE "02", "1,0 0,1"},
    {"st75256", WRITE "03; cmd 0 ca; data 0 00 00 00", "0,0"},
    {"st75256", WRITE "01; cmd 0 95", ""},
    {"st75256", WRITE "01; cmd 0 22", ""},
    {"st75256", WRITE "01; cmd 0 23 a6", "0,0"},
    {"st75256", "i2c 3c 80 15 c0 09 c0 09 80 5c 40 01", "9,0"},
};

Test(modules, show_their_ram)
{
    for (size_t i = 0; i < COUNT(pictures); i++) {
        start_module(pictures[i].chip);
        play(pictures[i].script);
        expect_text(driven_dots(), pictures[i].expected, pictures[i].script, (int)i);
        expect_text(take_misuse(), "", pictures[i].script, (int)i);
    }
}

#define NO_SUPPLY "the display is on while its supply or oscillator is off"

static const case_t misuses[] = {
    {"ssd1309", "cmd 0 8d", "unknown command 8d"},
    {"ssd1309", "cmd 0 fd 16 ae", "write while the interface is locked"},
    {"ssd1309", "cmd 0 fd 16 fd 12 ae", ""},
    {"sh1106", "cmd 0 21", "unknown command 21"},
    {"sh1106", "cmd 0 ad 8a", NO_SUPPLY},
    {"sh1106", "cmd 0 ad 31", "DC-DC on/off: bits 30 of 31 have to be 0"},
    {"sh1106", "cmd 0 18 03; data 0 00 00",
     "write out of range: the counter has stopped at column 131"},
    {"sh1107", "cmd 0 40", "unknown command 40"},
    {"sh1107", "cmd 0 ad 8a", ""},
    {"sh1107", "cmd 0 18; data 0 00", "write out of range: page 0, column 128"},
    {"sh1107", "cmd 0 21 bf; data 0 00 00",
     "write past the last page, where the datasheet leaves the address open"},
    {"st7567", "cmd 0 ac", "unknown command ac"},
    {"st7567", "cmd 0 2e", NO_SUPPLY},
    {"uc1701", "cmd 0 fb", "command fb is reserved for the maker's tests"},
    {"uc1701", "i2c 3c 00 af", "the UC1701 has no I2C"},
    {"st7920", "data 0 00; cmd 0 80 80", "command 80 between the two bytes of a column"},
    {"st7920", "cmd 0 80; data 0 00 00", "the graphics address has a row and no column"},
    {"st7920", "cmd 0 80 36", "the graphics address has a row and no column"},
    {"st7920", "cmd 0 c0 80; data 0 00", "write out of range: row 64, column 0"},
    {"st7920", "cmd 0 80 90; data 0 00", "write out of range: row 0, column 16"},
    {"st7920", "cmd 0 30 80; data 0 20 20", ""},
    {"st7920", "cmd 0 30 80; data 0 41 42",
     "text, a cursor or a reversed line on show, which the model omits"},
    {"st7920", "cmd 0 20", "command 20 selects the 4-bit bus, which the model lacks"},
    {"st7920", "cmd 0 30 01; wait 1599; cmd 0 0c",
     "wait cut short: 1599 of 1600 us after the last byte"},
    {"st7920", "spi3 0 f8; spi3 0 30 60", "a chip-select period starts with 30, not a sync byte"},
    {"st7920", "spi3 0 f8 30", "a byte lacks its second half"},
    {"st7920", "spi3 0 f8 30 f8 30 60", "a byte lacks its second half"},
    {"st7920", "spi3 0 f8 36", "the half byte 36 has low bits set"},
    {"st7920", "spi3 0 fc 00 00", "sync byte fc asks for a read, which this bus lacks"},
    {"ssd1322", "data 0 00 00", "data byte 00 is no argument, and no write command came before it"},
    {"ssd1322", "cmd 0 c1 af", "command af before the rest of command c1 (Set contrast)"},
    {"ssd1322", WRITE "00; cmd 0 5c", "command 5c between the two bytes of a column"},
    {"ssd1322", "cmd 0 15; data 0 00 78",
     "the window from 0 to 120 is not a range within 0 to 119"},
    {"ssd1322", "cmd 0 a0; data 0 04 11",
     "dual COM mode has 64 rows, and the multiplex ratio is 128"},
    {"ssd1322", "cmd 0 ca; data 0 3f; cmd 0 a0; data 0 24 11",
     "dual COM mode together with the odd and even COM split"},
    {"ssd1322", "cmd 0 b8; data 0 1 2 3 4 5 6 7 8 9 a b c d e b5",
     "the gray scale table ends at 181, above 180"},
    {"ssd1322", "cmd 0 fd; data 0 16; cmd 0 ae", "write while the interface is locked"},
    {"ssd1322", "read 0 00", "read with no read command before it"},
    {"st75256", "cmd 0 31 5c", "unknown command 5c in the extended instruction set"},
    {"st75256", "cmd 0 38 32", "unknown command 32 in the extended instruction set"},
    {"st75256", "cmd 0 31 e2", "command e2 programs the one-time memory for good"},
    {"st75256", "cmd 0 ab; data 0 01", "the model does not carry out command ab"},
    {"st75256", "cmd 0 15; data 0 05 04", "the window from 5 to 4 runs backward"},
    {"st75256", "cmd 0 75; data 0 15 4f" WRITE "00", "write out of range: page 21, column 0"},
    {"st75256", "cmd 0 bc; data 0 01; cmd 0 75; data 0 15 4f" WRITE "00",
     "write out of range: page 21, column 0"},
    {"st75256", "cmd 0 ca; data 0 00 a2 00", "Display control: 162 is outside 0 to 161"},
    {"st75256", "cmd 0 d2", NO_SUPPLY},
    {"st75256", "cmd 0 f0; data 0 10", ""},
    {"st75256", "cmd 0 f0; data 0 11",
     "undefined RAM on show, from line 0 at SEG0\nfour grays on show with no gray levels set"},
};

Test(modules, report_misuse)
{
    for (size_t i = 0; i < COUNT(misuses); i++) {
        start_module(misuses[i].chip);
        play(misuses[i].script);
        expect_text(take_misuse(), misuses[i].expected, misuses[i].script, (int)i);
    }
}

static const case_t settings[] = {
    {"ssd1306", "cmd 0 ad 30", "iref 3"},
    {"ssd1309", "cmd 0 d5 a0 db 20 dc 03", "clock 160; vcomh 8; gpio 3"},
    {"sh1106", "cmd 0 33 db 40 da 02", "pump-voltage 3; vcomh 64; alternate-com 0"},
    {"sh1107", "cmd 0 ad 8a 81 2f", "converter 0; converter-frequency 5; contrast 47"},
    {"st7567", "cmd 0 23 81 0a a3 f8 01", "ratio 3; contrast 10; bias 1; step-up 1"},
    {"uc1701", "cmd 0 fa 13", "temperature-compensation 0; wrap-column 1; wrap-page 1"},
    {"st7920", "cmd 0 0f 34 36 03 45", "on 1; cursor 1; blink 1; graphics 1; start-line 5"},
    {"ssd1322", "cmd 0 b4; data 0 a0 fd; cmd 0 d1; data 0 82 20; cmd 0 c7; data 0 07",
     "vsl 0; low-gray-quality 31; enhancement-b 0; master-current 7"},
    {"ssd1322", "cmd 0 c1; data 0 01; cmd 0 b8; data 0 1 2 3 4 5 6 7 8 9 a b c d e f",
     "palette 0 8 16 24 32 40 48 56 64 72 80 88 96 104 112"},
    {"ssd1322", "cmd 0 b8; data 0 1 2 3 4 5 6 7 8 9 a b c d e f; cmd 0 00",
     "palette 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15"},
    {"st75256", "cmd 0 81; data 0 36 05; cmd 0 31 32; data 0 00 02 03; cmd 0 51; data 0 fa",
     "contrast 54; contrast-high 5; booster-frequency 2; bias 3; step-up 0; extended 1"},
};

Test(modules, keep_settings_until_a_brown_out)
{
    for (size_t i = 0; i < COUNT(settings); i++) {
        power_up_geometry(&find_module(settings[i].chip)->geometry);
        const char *initial = format_text("%s", gfx_sim_settings(sim));
        play(settings[i].script);
        expect_settings(settings[i].expected);
        cr_expect_str_neq(gfx_sim_settings(sim), initial);
        gfx_sim_brown_out(sim);
        EXPECT_TEXT(gfx_sim_settings(sim), initial);
    }
}

Test(modules, lose_writes_during_their_own_reset)
{
    for (size_t i = 0; i < COUNT(modules); i++) {
        power_up_geometry(&modules[i].geometry);
        const char *initial = format_text("%s", gfx_sim_settings(sim));
        const char *command = sim->model->sync_bytes ? "cmd 0 34" : "cmd 0 a7";
        gfx_sim_set_reset_hold(sim, 5000);
        play(format_text("wait 4999; %s", command));
        EXPECT_MISUSE("write while the module holds the chip in reset");
        EXPECT_TEXT(gfx_sim_settings(sim), initial);
        play(format_text("wait 1; %s", command));
        EXPECT_MISUSE("");
        cr_expect_str_neq(gfx_sim_settings(sim), initial);
    }
}

Test(modules, read_back_what_was_written)
{
    start_module("ssd1322");
    play("cmd 0 a0; data 0 06 01" WRITE "12 34; cmd 0 15; data 0 00 01; cmd 0 5d");
    EXPECT_TEXT(read_from(&gfx_framing_8080, GFX_MASTER, true, 3) + 3, "12 34");
    start_module("st7920");
    play("data 0 12 34; cmd 0 80 80");
    EXPECT_TEXT(read_from(&gfx_framing_6800, GFX_MASTER, true, 3) + 3, "12 34");
    start_module("sh1107");
    EXPECT_TEXT(read_from(&gfx_framing_8080, GFX_MASTER, false, 1), "07");
}

Test(st75256, shows_four_grays)
{
    start_module("st75256");
    play("cmd 0 ae f0; data 0 11; cmd 0 31 20; data 0 0 0 0 a a a 0 0 14 0 0 14 14 14 0 0;"
         "cmd 0 30 5c");
    fill_data("0", 0, 41 * 128);
    fill_data("0", 0, 41 * 128);
    play("cmd 0 af" WRITE "e4");
    EXPECT_DOTS("0,1=5 0,2=a 0,3");
    play("cmd 0 08" WRITE "e4; cmd 0 5d");
    EXPECT_DOTS("0,0 0,1=a 0,2=5");
    EXPECT_TEXT(read_from(&gfx_framing_8080, GFX_MASTER, true, 2) + 3, "e4");
    play(WRITE "00; cmd 0 bc; data 0 01; cmd 0 75; data 0 09 28" WRITE "02");
    EXPECT_DOTS("0,127=a");
    EXPECT_MISUSE("");
}

Test(st7920, shows_its_text_ram_until_cleared)
{
    power_up_geometry(&find_module("st7920")->geometry);
    play("cmd 0 0c");
    EXPECT_MISUSE("undefined text RAM on show: it was never cleared");
    play("cmd 0 01");
    EXPECT_MISUSE("");
}

Test(st7920, is_paced_by_waits_or_by_the_clock)
{
    start_module("st7920");
    gfx_bus_t bus = gfx_sim_bus(sim, &gfx_framing_spi3);
    send_to(&bus, GFX_MASTER, false, "f8 30 60");
    bus.wait(bus.context, 72 - 3 * 8);
    send_to(&bus, GFX_MASTER, false, "f8 30 60");
    EXPECT_MISUSE("");
    bus.wait(bus.context, 71 - 3 * 8);
    send_to(&bus, GFX_MASTER, false, "f8 30 60");
    EXPECT_MISUSE("wait cut short: 71 of 72 us after the last byte");
    bus.wait(bus.context, 72);
    send_to(&bus, GFX_MASTER, false, "fa 00 00 00 00");
    EXPECT_MISUSE("wait cut short: 16 of 72 us after the last byte");
    sim->geometry.timings[GFX_BUS_SPI3].cycle_ns = 4500;
    bus = gfx_sim_bus(sim, &gfx_framing_spi3);
    send_to(&bus, GFX_MASTER, false, "fa 00 00 00 00");
    EXPECT_MISUSE("");
}

Test(st7920, is_busy_for_as_long_as_it_works)
{
    start_module("st7920");
    const gfx_bus_t bus = gfx_sim_bus(sim, &gfx_framing_6800);
    send_to(&bus, GFX_MASTER, false, "36");
    bus.wait(bus.context, 66);
    EXPECT_TEXT(read_from(&gfx_framing_6800, GFX_MASTER, false, 3), "80 80 00");
    send_to(&bus, GFX_MASTER, false, "36");
    EXPECT_MISUSE("");
}
