/* Each chip's setup, member by member. A test fails if a byte of a setup is left out. */
#include "gfx/chips/sed1522.h"
#include "gfx/chips/sh1106.h"
#include "gfx/chips/sh1107.h"
#include "gfx/chips/ssd1306.h"
#include "gfx/chips/ssd1309.h"
#include "gfx/chips/ssd1322.h"
#include "gfx/chips/ssd1325.h"
#include "gfx/chips/ssd1327.h"
#include "gfx/chips/st7522.h"
#include "gfx/chips/st7525.h"
#include "gfx/chips/st75256.h"
#include "gfx/chips/st7528.h"
#include "gfx/chips/st7548t.h"
#include "gfx/chips/st7565.h"
#include "gfx/chips/st7567.h"
#include "gfx/chips/st7920.h"
#include "gfx/chips/uc1701.h"
#include "members.h"

/* clang-format off */
#define PLACE(chip, member)                                                                        \
    "setup." #member, #member,                                                                     \
    offsetof(panel_draft_t, setup) + offsetof(gfx_##chip##_setup_t, member),                       \
    sizeof((gfx_##chip##_setup_t *)NULL)->member
#define NUMBER(chip, member, allowed, help)                                                        \
    {PLACE(chip, member), MEMBER_NUMBER, MEMBER_LEARNT, help, .values = (allowed)}
#define HEX(chip, member, allowed, help)                                                           \
    {PLACE(chip, member), MEMBER_HEX, MEMBER_LEARNT, help, .values = (allowed)}
#define FLAG(chip, member, help)                                                                   \
    {PLACE(chip, member), MEMBER_FLAG, MEMBER_LEARNT, help, .values = NULL}
#define CHOICE(chip, member, table, help)                                                          \
    {PLACE(chip, member), MEMBER_CHOICE, MEMBER_LEARNT, help, .words = (table)}
#define BYTES(chip, member, help)                                                                  \
    {PLACE(chip, member), MEMBER_LIST, MEMBER_LEARNT, help, .values = ANY_BYTE}
#define PALETTE(chip, member, allowed, last, help)                                                 \
    {PLACE(chip, member), MEMBER_LIST, MEMBER_LEARNT | MEMBER_TUNED, help, .values = (allowed),    \
     .even_last = (last)}
/* These tell the driver about the board, so no start-up shows them. */
#define BOARD_NUMBER(chip, member, allowed, help)                                                  \
    {PLACE(chip, member), MEMBER_NUMBER, 0, help, .values = (allowed)}
#define BOARD_FLAG(chip, member, help) {PLACE(chip, member), MEMBER_FLAG, 0, help, .values = NULL}
#define ANY_BYTE "0 to 0xFF"

#define DRIVER(name, file) .driver = &gfx_chip_##name, .in_c = "gfx_chip_" #name, .header = #file
#define SETUP(chip) .setup_type = "gfx_" #chip "_setup_t", .setup = chip##_setup
/* clang-format on */

static const member_t st7522_setup[] = {
    FLAG(st7522, booster, "Double the supply"),
    FLAG(st7522, follower, "Make V1 to V5; else they come from a divider outside"),
    NUMBER(st7522, booster_input, "0 to 3", "5/5, 4/5, 3/5 or 2/5 of the supply is doubled"),
    NUMBER(st7522, reference, "0 to 3", "Rvref is 800, 600, 400 or 200 kilohms"),
    NUMBER(st7522, ratio, "0 to 7", "The follower's gain is 2 to 5.5 in halves"),
    NUMBER(st7522, bias, "5, 6", "The bias is 1 over this"),
    BOARD_NUMBER(st7522, cap3_decivolts, "0, 35 to 70",
                 "Without the booster: CAP3's distance from VDD; 0 if it is tied to VSS"),
    NUMBER(st7522, oscillator, "0 to 15", "From slow to fast"),
    NUMBER(st7522, indicators, "0 to 15", "The static indicators' four bits"),
    FLAG(st7522, separate_indicators, "The slave has indicators of its own"),
    NUMBER(st7522, slave_indicators, "0 to 15", "The slave's four bits then"),
    {0},
};

static uint16_t st7522_millivolts(const gfx_panel_t *panel)
{
    const gfx_st7522_setup_t *const setup = panel->setup;
    return setup->follower ? gfx_st7522_millivolts(setup, panel->contrast, panel->supply_mv) : 0;
}

static const member_t st7525_setup[] = {
    NUMBER(st7525, bias, "6 to 9", "The bias is 1 over this"),
    NUMBER(st7525, frame_rate_hz, "0, 76, 95, 132, 168", "Frames a second; 0 for 95"),
    FLAG(st7525, short_duty, "End the scan at the screen's last line, not at line 63"),
    NUMBER(st7525, partial_first, "0 to 54", "Partial display: the first line to drive"),
    NUMBER(st7525, partial_lines, "0, 10 to 64", "Partial display: how many lines; 0 for all"),
    {0},
};

static uint16_t st7525_millivolts(const gfx_panel_t *panel)
{
    return gfx_st7525_millivolts(panel->setup, panel->contrast);
}

static const member_word_t st7528_supplies[] = {
    {"internal", "GFX_ST7528_INTERNAL"},
    {"external_vout", "GFX_ST7528_EXTERNAL_VOUT"},
    {"external_v0", "GFX_ST7528_EXTERNAL_V0"},
    {"external_all", "GFX_ST7528_EXTERNAL_ALL"},
    {0},
};

static const member_t st7528_setup[] = {
    CHOICE(st7528, supply, st7528_supplies, "How much of the LCD supply comes from outside"),
    NUMBER(st7528, booster, "0, 3 to 6", "VOUT in times the supply; 0 for the most within 18 V"),
    NUMBER(st7528, regulator, "0 to 7", "The regulator's gain is 2.3 to 7.2"),
    NUMBER(st7528, bias, "5 to 12", "The bias is 1 over this"),
    BOARD_FLAG(st7528, external_resistors, "INTRS is low, so V0 cannot be checked"),
    FLAG(st7528, low_efficiency, "Booster efficiency level 1, which draws less current"),
    FLAG(st7528, bias_power_save, "Save 100 to 200 uA"),
    NUMBER(st7528, frame_rate_hz,
           "0, 51, 55, 58, 63, 67, 68, 70, 73, 75, 77, 80, 85, 91, 102, 113, 123",
           "Frames a second; 0 for 77"),
    NUMBER(st7528, inversion_lines, "0, 3 to 33",
           "Invert after this many lines, not an even number of times a frame; 0 for each frame"),
    NUMBER(st7528, partial_first, "0 to 112", "Partial display: the first line to drive"),
    NUMBER(st7528, partial_lines, "0, 16 to 128", "Partial display: how many lines; 0 for all"),
    NUMBER(st7528, frc_frames, "0, 3, 4", "Frames that a gray is spread over; 0 for 4"),
    NUMBER(st7528, pwm_steps, "0, 45, 60", "Steps of a full pulse; 0 for 60"),
    PALETTE(st7528, palette, "0 to 255", 255, "Each level's drive; none for even steps"),
    BOARD_NUMBER(st7528, vref_decivolts, "0, 20 to 33",
                 "With REF low: the voltage at VEXT; else 0"),
    BOARD_NUMBER(st7528, vout_decivolts, "0 to 180", "With external_vout: its voltage; 0 for 180"),
    {0},
};

static uint16_t st7528_millivolts(const gfx_panel_t *panel)
{
    const gfx_st7528_setup_t *const setup = panel->setup;
    const bool is_known = setup->supply <= GFX_ST7528_EXTERNAL_VOUT && !setup->external_resistors;
    return is_known ? gfx_st7528_millivolts(setup, panel->contrast) : 0;
}

static const member_t st7548t_setup[] = {
    NUMBER(st7548t, bias, "4 to 11", "The bias is 1 over this"),
    FLAG(st7548t, high_range, "The contrast counts up from 6.75 V, not from 2.94 V"),
    FLAG(st7548t, msb_on_top, "DO = 0; the picture stays the same"),
    {0},
};

static uint16_t st7548t_millivolts(const gfx_panel_t *panel)
{
    return gfx_st7548t_millivolts(panel->setup, panel->contrast);
}

static const member_t st7565_setup[] = {
    NUMBER(st7565, bias, "7, 9", "The bias is 1 over this"),
    NUMBER(st7565, regulator, "0 to 7", "The regulator's resistor ratio"),
    NUMBER(st7565, booster, "0, 5, 6", "VOUT in times the supply; 0 for as wired, up to 4"),
    FLAG(st7565, external_vout, "VOUT comes from outside, not from the booster"),
    {0},
};

/* With the internal resistors: (3 + regulator / 2) * (1 - (63 - contrast) / 162) * 2.1 V. */
static uint16_t regulated_millivolts(uint8_t regulator, uint8_t contrast)
{
    return (uint16_t)((6U + regulator) * (99U + contrast) * 2100 / (2 * 162));
}

static uint16_t st7565_millivolts(const gfx_panel_t *panel)
{
    const gfx_st7565_setup_t *const setup = panel->setup;
    return regulated_millivolts(setup->regulator, panel->contrast);
}

static const member_t ssd1306_setup[] = {
    FLAG(ssd1306, external_vcc, "The panel voltage comes from outside, not from the charge pump"),
    FLAG(ssd1306, sequential_com,
         "Rows are wired to COM outputs in order, not to each side in turn"),
    HEX(ssd1306, clock, ANY_BYTE, "The parameter of command D5; 0 for 0x80"),
    HEX(ssd1306, precharge, ANY_BYTE, "The parameter of D9; 0 for 0xF1, or 0x22 with external_vcc"),
    NUMBER(ssd1306, vcomh, "0 to 8", "1 to 8 for the parameters 0x00 to 0x70 of DB; 0 for 0x30"),
    HEX(ssd1306, iref, "0, 0x10, 0x30", "The parameter of AD; 0 for a resistor on IREF"),
    {0},
};

static const member_t ssd1325_setup[] = {
    HEX(ssd1325, clock, ANY_BYTE, "Command B3: the oscillator's step, and the divider less one"),
    HEX(ssd1325, phases, ANY_BYTE, "B1: the clocks of precharge, and of reset"),
    HEX(ssd1325, row_period, ANY_BYTE, "B2: the clocks of a row"),
    HEX(ssd1325, precharge_voltage, ANY_BYTE, "The parameter of BC"),
    HEX(ssd1325, vcomh, ANY_BYTE, "The parameter of BE"),
    HEX(ssd1325, vsl, ANY_BYTE, "The parameter of BF"),
    HEX(ssd1325, compensation, ANY_BYTE, "The parameter of B0"),
    HEX(ssd1325, compensation_level, ANY_BYTE, "The parameter of B4"),
    NUMBER(ssd1325, current_range, "0 to 2", "A quarter, half or all of the current"),
    BYTES(ssd1325, grays, "B8: each half byte is a level's width less the one before"),
    {0},
};

static const member_t ssd1327_setup[] = {
    HEX(ssd1327, clock, ANY_BYTE, "Command B3: the oscillator's step, and the divider less one"),
    HEX(ssd1327, phases, ANY_BYTE, "B1: the clocks of precharge, and of reset"),
    HEX(ssd1327, second_precharge, ANY_BYTE, "The parameter of B6"),
    HEX(ssd1327, precharge_voltage, ANY_BYTE, "The parameter of BC"),
    HEX(ssd1327, vcomh, ANY_BYTE, "The parameter of BE"),
    HEX(ssd1327, function_b, ANY_BYTE, "The parameter of D5"),
    FLAG(ssd1327, external_vdd, "VDD comes from outside, not from its regulator"),
    PALETTE(ssd1327, grays, "0 to 63", 28, "B8: levels 1 to 15, rising; none for even steps"),
    NUMBER(ssd1327, gpio, "0 to 3", "B5: 3 sets the GPIO pin high, which powers some boards"),
    {0},
};

static const member_t ssd1309_setup[] = {
    HEX(ssd1309, clock, ANY_BYTE, "The parameter of D5"),
    HEX(ssd1309, precharge, ANY_BYTE, "The parameter of D9"),
    HEX(ssd1309, vcomh, ANY_BYTE, "The parameter of DB"),
    FLAG(ssd1309, sequential_com,
         "Rows are wired to COM outputs in order, not to each side in turn"),
    {0},
};

static const member_t sh1106_setup[] = {
    HEX(sh1106, clock, ANY_BYTE, "The parameter of D5"),
    HEX(sh1106, precharge, ANY_BYTE, "The parameter of D9"),
    HEX(sh1106, vcomh, ANY_BYTE, "The parameter of DB"),
    NUMBER(sh1106, pump, "0 to 3", "The pump's voltage, from low to high"),
    FLAG(sh1106, sequential_com,
         "Rows are wired to COM outputs in order, not to each side in turn"),
    FLAG(sh1106, external_vcc, "The panel voltage comes from outside, not from the converter"),
    {0},
};

static const member_t sh1107_setup[] = {
    HEX(sh1107, clock, ANY_BYTE, "The parameter of D5"),
    HEX(sh1107, precharge, ANY_BYTE, "The parameter of D9"),
    HEX(sh1107, vcomh, ANY_BYTE, "The parameter of DB"),
    NUMBER(sh1107, converter_frequency, "0 to 7", "Bits 3 to 1 of the parameter of AD"),
    FLAG(sh1107, external_vcc, "The panel voltage comes from outside, not from the converter"),
    {0},
};

static const member_t st7567_setup[] = {
    NUMBER(st7567, bias, "7, 9", "The bias is 1 over this"),
    NUMBER(st7567, regulator, "0 to 7", "The regulator's resistor ratio"),
    FLAG(st7567, booster_x5, "The booster makes 5 times the supply, not 4"),
    FLAG(st7567, external_vout, "VOUT comes from outside, not from the booster"),
    {0},
};

static uint16_t st7567_millivolts(const gfx_panel_t *panel)
{
    const gfx_st7567_setup_t *const setup = panel->setup;
    return regulated_millivolts(setup->regulator, panel->contrast);
}

static const member_t uc1701_setup[] = {
    NUMBER(uc1701, bias, "7, 9", "The bias is 1 over this"),
    NUMBER(uc1701, regulator, "0 to 7", "The regulator's resistor ratio"),
    FLAG(uc1701, low_compensation, "The voltage falls by 0.05% a degree, not by 0.11%"),
    FLAG(uc1701, external_vout, "VOUT comes from outside, not from the booster"),
    {0},
};

static const member_t ssd1322_setup[] = {
    HEX(ssd1322, clock, ANY_BYTE, "The parameter of B3"),
    HEX(ssd1322, phases, ANY_BYTE, "The parameter of B1"),
    HEX(ssd1322, second_precharge, ANY_BYTE, "The parameter of B6"),
    HEX(ssd1322, precharge_voltage, ANY_BYTE, "The parameter of BB"),
    HEX(ssd1322, vcomh, ANY_BYTE, "The parameter of BE"),
    NUMBER(ssd1322, master_current, "0 to 15", "The parameter of C7"),
    HEX(ssd1322, vsl, ANY_BYTE, "The first parameter of B4"),
    HEX(ssd1322, low_gray_quality, ANY_BYTE, "The second parameter of B4"),
    HEX(ssd1322, enhancement, ANY_BYTE, "The first parameter of D1"),
    FLAG(ssd1322, external_vdd, "VDD comes from outside, not from its regulator"),
    FLAG(ssd1322, single_com, "Each row has one COM output, not two"),
    FLAG(ssd1322, split_com, "With single_com: rows are wired to each side in turn"),
    PALETTE(ssd1322, grays, "0 to 180", 112, "B8: levels 1 to 15, rising; none for even steps"),
    {0},
};

static const member_t st75256_setup[] = {
    NUMBER(st75256, bias, "9 to 14", "The bias is 1 over this"),
    NUMBER(st75256, regulator, "0 to 5",
           "The second parameter of 81; a step is 64 of the contrast's"),
    NUMBER(st75256, booster_clock, "0 to 3", "The second parameter of 32"),
    HEX(st75256, inversion, ANY_BYTE, "The third parameter of CA"),
    FLAG(st75256, booster_x8, "The booster makes 8 times the supply, not 10"),
    PALETTE(st75256, grays, "0 to 31", 31, "The gray table of command 20"),
    {0},
};

static uint16_t st75256_millivolts(const gfx_panel_t *panel)
{
    const gfx_st75256_setup_t *const setup = panel->setup;
    return (uint16_t)(3600 + 40 * (64 * setup->regulator + panel->contrast));
}

/* The highest supplies. The ST7565's driver cannot tell its 3.3 V variants from the first. */
enum {
    FOR_3V3 = 3600,
    FOR_SOLOMON = 4000,
    FOR_5V = 5500,
};

#define LCD(chip) SETUP(chip), .millivolts = chip##_millivolts

const panel_chip_t panel_chips[] = {
    {DRIVER(st7522, st7522), LCD(st7522)},
    {DRIVER(sed1522, sed1522), .relative = "sed1520"},
    {DRIVER(st7525, st7525), LCD(st7525), .relative = "st7539"},
    {DRIVER(st7528_mode0, st7528), LCD(st7528)},
    {DRIVER(st7528_mode1, st7528), LCD(st7528)},
    {DRIVER(st7548t, st7548t), LCD(st7548t)},
    {DRIVER(st7565, st7565), LCD(st7565), .most_supply_mv = FOR_5V},
    {DRIVER(st7567, st7567), LCD(st7567), .most_supply_mv = FOR_3V3},
    {DRIVER(uc1701, uc1701), SETUP(uc1701), .most_supply_mv = FOR_3V3},
    {DRIVER(st75256, st75256), LCD(st75256), .most_supply_mv = FOR_3V3},
    {DRIVER(st75256_mono, st75256), LCD(st75256), .most_supply_mv = FOR_3V3},
    {DRIVER(st7920, st7920), .most_supply_mv = FOR_5V},
    {DRIVER(sh1106, sh1106), SETUP(sh1106), .most_supply_mv = FOR_3V3},
    {DRIVER(sh1107, sh1107), SETUP(sh1107), .most_supply_mv = FOR_3V3},
    {DRIVER(ssd1306, ssd1306), SETUP(ssd1306), .most_supply_mv = FOR_SOLOMON},
    {DRIVER(ssd1309, ssd1309), SETUP(ssd1309), .most_supply_mv = FOR_SOLOMON},
    {DRIVER(ssd1322, ssd1322), SETUP(ssd1322), .most_supply_mv = FOR_SOLOMON},
    {DRIVER(ssd1325, ssd1325), SETUP(ssd1325), .most_supply_mv = FOR_SOLOMON},
    {DRIVER(ssd1327, ssd1327), SETUP(ssd1327), .most_supply_mv = FOR_SOLOMON},
    {0},
};
