/* Traffic that nobody here made up: the datasheets' examples and other people's drivers. */
#include "bench.h"
#include "replay.h"
#include "simulator.h"

/* The example breaks two of its own datasheet's rules. */
Test(datasheet, st7522_software_example)
{
    power_up_plain("st7522-192x32");
    for (int page = 0; page < 4; page++) {
        play(format_text("cmd 0+1 b%d 10 00", page));
        fill_data("0+1", 0x01, 96);
    }
    play("reset; cmd 0+1 f1 88 f8 01 20 f0 80 2f a9 a2 81 35; wait 200000; cmd 0+1 af");
    EXPECT_MISUSE("master: in a cascade the duty has to come first after reset\n"
                  "master: Oscillator frequency: bits 80 of 88 have to be 0\n"
                  "slave: in a cascade the duty has to come first after reset\n"
                  "slave: Oscillator frequency: bits 80 of 88 have to be 0");
    cr_expect_eq(count_driven(), 4 * 192);
    /* With V5 forced out of range, the message shows the example's 6 V less its headroom. */
    play("cmd 0 21");
    EXPECT_MISUSE("master: V5 is 6.25 V, outside 3.50 to 5.50 V");
}

/* It spells "ST", reverses it and rubs out a column. It skips the waits of its own flow chart. */
static void run_st7528_example(const char *command, const char *data)
{
    static const uint8_t columns[] = {0x26, 0x49, 0x49, 0x49, 0x32, 0x00, 0x41, 0x7F, 0x41};
    gfx_panel_t panel = plain_panel("st7528-160x100");
    panel.width = sizeof columns;
    panel.height = 8;
    power_up(&panel);
    play(format_text("reset; %s 38 04 ab 66 26 81 20 56 38 05", command));
    for (int index = 0; index < 64; index++) {
        play(format_text("%s %02x %02x", command, 0x80 + index, index / 4 * 3));
    }
    play(format_text("%s 38 04 2f af", command));
    for (size_t x = 0; x < sizeof columns; x++) {
        play(format_text("%s %02x %02x %02x %02x", data, columns[x], columns[x], columns[x],
                         columns[x]));
    }
    play(format_text("%s a7 10 00; %s 00 00 00 00", command, data));
    const uint8_t *glass = gfx_sim_glass(sim);
    char picture[8 * 10 + 1] = "";
    for (int i = 0; i < 8 * 10; i++) {
        picture[i] = i % 10 == 9 ? '\n' : glass[i / 10 * 9 + i % 10] ? '.' : '#';
    }
    EXPECT_TEXT(picture, "#...##...\n"
                         "####.##.#\n"
                         "#######.#\n"
                         "#...###.#\n"
                         "####.##.#\n"
                         "####.##.#\n"
                         "#...##...\n"
                         "#########\n");
    EXPECT_MISUSE("wait cut short: 0 of 200000 us between reset and booster on\n"
                  "wait cut short: 0 of 200000 us between booster on and regulator on\n"
                  "wait cut short: 0 of 10000 us between regulator on and follower on\n"
                  "undefined RAM on show, from line 0 at SEG0");
}

Test(datasheet, st7528_programming_examples)
{
    run_st7528_example("cmd 0", "data 0");
    run_st7528_example("i2c 3c 00", "i2c 3c 40");
}

Test(datasheet, st7548t_set_up_flow)
{
    power_up_plain("st7548-102x65");
    play("reset; wait 1001; cmd 0 21 12 c0 0c 20 05 0c 80 40");
    fill_data("0", 0xFF, 918);
    play("data 0 fe");
    cr_expect_eq(count_driven(), 102 * 65 - 1);
    cr_expect_eq(gfx_sim_glass(sim)[0], 255);
    EXPECT_MISUSE("undefined RAM on show, from line 0 at SEG0");
}

enum {
    X = GFX_MIRROR_X,
    Y = GFX_MIRROR_Y,
};

/* Each of these drivers turns the display on before it writes the RAM. */
#define SNOW "undefined RAM on show, from line 0 at SEG0"

static const struct {
    const char *name;
    gfx_sim_geometry_t geometry;
    const char *misuse;
} captures[] = {
    {"st7528-128x128-gray-spi4", {"st7528-mode0", 128, 128, .supply_mv = 3000}, SNOW},
    {"st7528-nhd-c160100-i2c",
     {"st7528-mode1", 160, 100, .mirror = {Y}, .i2c_address = 0x3F},
     "wait cut short: 12000 of 200000 us between reset and booster on\n"
     "wait cut short: 2000 of 200000 us between booster on and regulator on\n"
     "wait cut short: 2000 of 10000 us between regulator on and follower on\n" SNOW},
    {"st7528-erc16064-spi4",
     {"st7528-mode1", 160, 64, .first_com = 18, .mirror = {Y}},
     "wait cut short: 11000 of 200000 us between reset and booster on\n"
     "wait cut short: 2000 of 200000 us between booster on and regulator on\n"
     "wait cut short: 2000 of 10000 us between regulator on and follower on\n" SNOW},
    {"st7539-192x64-spi4", {"st7525", 192, 64, .mirror = {X}}, "unknown command 2e\n" SNOW},
    {"sed1520-122x32-6800",
     {"sed1520", 122, 32, .cascade = true},
     "master: " SNOW "\nslave: " SNOW},
    {"ssd1306-128x64-i2c", {"ssd1306", 128, 64, .mirror = {X | Y}}, SNOW},
    {"st7565-erc12864-spi4", {"st7565", 128, 64, .mirror = {Y}}, SNOW},
    {"ssd1325-128x64-spi4", {"ssd1325", 128, 64, .first_com = 12, .mirror = {Y}}, SNOW},
    {"ssd1327-128x128-spi4", {"ssd1327", 128, 128, .mirror = {X | Y}}, SNOW},
    {"ssd1306-72x40-i2c",
     {"ssd1306", 72, 40, .first_seg = 28, .mirror = {X | Y}},
     "undefined RAM on show, from line 0 at SEG28"},
    {"ssd1306-64x48-i2c",
     {"ssd1306", 64, 48, .first_seg = 32, .mirror = {X | Y}},
     "undefined RAM on show, from line 0 at SEG32"},
    {"ssd1309-128x64-spi4", {"ssd1309", 128, 64, .mirror = {X | Y}}, SNOW},
    /* These three are started with commands of the SSD1306. */
    {"sh1106-128x64-i2c",
     {"sh1106", 128, 64, .first_seg = 2, .mirror = {X | Y}},
     "unknown command 8d\nunknown command 20\nunknown command 2e\n"
     "undefined RAM on show, from line 0 at SEG2"},
    {"sh1107-128x128-i2c", {"sh1107", 128, 128, .mirror = {0}}, "unknown command da\n" SNOW},
    {"sh1107-64x128-spi4",
     {"sh1107", 64, 128, .first_seg = 32},
     "unknown command da\nundefined RAM on show, from line 0 at SEG32"},
    {"st7567-jlx12864-spi4", {"st7567", 128, 64, .mirror = {X}}, SNOW},
    {"uc1701-mini12864-spi4", {"uc1701", 128, 64, .mirror = {Y}}, SNOW},
    {"st7920-128x64-spi3", {"st7920", 128, 64, .mirror = {0}}, ""},
    {"ssd1322-256x64-spi4",
     {"ssd1322", 256, 64, .first_seg = 112, .mirror = {X}},
     "undefined RAM on show, from line 0 at SEG112"},
    {"st75256-jlx256128-spi4",
     {"st75256", 256, 128, .mirror = {0}},
     "data byte a6 is no argument, and no write command came before it\n" SNOW},
};

/* In their pictures black is a driven dot, so the OLEDs are not marked emissive. */
Test(captures, are_reproduced_exactly)
{
    for (size_t i = 0; i < COUNT(captures); i++) {
        const char *stem = corpus_path(format_text("captures/%s", captures[i].name));
        size_t trace_size;
        size_t picture_size;
        const char *trace = file_contents(format_text("%s.trace", stem), &trace_size);
        const char *picture = file_contents(format_text("%s.pgm", stem), &picture_size);
        gfx_sim_close(sim);
        cr_assert_eq(gfx_sim_open_geometry(&sim, &captures[i].geometry, NULL), GFX_OK);
        const gfx_replay_listener_t nobody = {0};
        cr_assert_eq(gfx_sim_replay(sim, (const uint8_t *)trace, trace_size, stem, &nobody, NULL),
                     GFX_OK);
        const size_t dots = (size_t)captures[i].geometry.width * captures[i].geometry.height;
        cr_expect_arr_eq(gfx_sim_glass(sim), picture + picture_size - dots, dots, "%s", stem);
        expect_text(take_misuse(), captures[i].misuse, stem, 0);
    }
}
