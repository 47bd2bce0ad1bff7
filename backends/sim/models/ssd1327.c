/* Solomon Systech SSD1327: a 16-gray OLED controller of 128 SEG by 128 COM. */
#include "ssd132x_family.h"

enum {
    REG_GPIO = REG_SSD132X_OWN,
    REG_SECOND_PRECHARGE,
    REG_FUNCTION_B,
};

enum {
    COLUMNS = 64,
    ROWS = 128,
    GRAY_TABLE_BYTES = LEVELS - 1,
    WIDTH_MASK = 0x3F,
};

static const register_info_t registers[] = {
    SSD132X_REGISTERS(ROWS - 1),
    {"contrast", REG_CONTRAST, 0x7F, false},
    {"regulator", REG_REGULATOR, 1, false},
    {"phases", REG_PHASES, 0x74, false},
    {"clock", REG_CLOCK, 0, false},
    {"gpio", REG_GPIO, 2, false},
    {"second-precharge", REG_SECOND_PRECHARGE, 4, false},
    {"precharge-voltage", REG_PRECHARGE_VOLTAGE, 5, false},
    {"vcomh", REG_VCOMH, 5, false},
    {"function-b", REG_FUNCTION_B, 0, false},
    {"locked", REG_LOCKED, 0, false},
    {0},
};

static void set_gray_table(chip_t *chip)
{
    for (int i = 0; i < GRAY_TABLE_BYTES; i++) {
        chip->palette[i] = chip->bytes[1 + i] & WIDTH_MASK;
    }
    gfx_solomon_check_gray_table(chip, chip->palette);
}

static void set_linear_table(chip_t *chip)
{
    for (int i = 0; i < GRAY_TABLE_BYTES; i++) {
        chip->palette[i] = (uint8_t)(2 * i);
    }
}

static const instruction_t instructions[] = {
    SSD132X_INSTRUCTIONS(ROWS - 1),
    {0x26, 0x27, "Horizontal scroll set-up", 7, .run = gfx_solomon_check_not_scrolling},
    {0x81, 0x81, "Set contrast", 1, .fields = {ARGUMENT(1, REG_CONTRAST, 0xFF)}},
    {0x84, 0x86, "No operation", .arguments = 0},
    {0xAB, 0xAB, "Function selection A", 1, .fields = {ARGUMENT(1, REG_REGULATOR, 0x01)}},
    {0xB2, 0xB2, "No operation", .arguments = 0},
    {0xB5, 0xB5, "Set GPIO", 1, .fields = {ARGUMENT(1, REG_GPIO, 0x03)}},
    {0xB6, 0xB6, "Second pre-charge period", 1,
     .fields = {ARGUMENT(1, REG_SECOND_PRECHARGE, 0x0F)}},
    {0xB8, 0xB8, "Set gray scale table", GRAY_TABLE_BYTES, .run = set_gray_table},
    {0xB9, 0xB9, "Linear gray scale table", .run = set_linear_table},
    {0xBB, 0xBB, "No operation", .arguments = 0},
    {0xBC, 0xBC, "Pre-charge voltage", 1, .fields = {ARGUMENT(1, REG_PRECHARGE_VOLTAGE, 0x0F)}},
    {0xBE, 0xBE, "VCOMH voltage", 1, .fields = {ARGUMENT(1, REG_VCOMH, 0x0F)}},
    {0xD5, 0xD5, "Function selection B", 1, .fields = {ARGUMENT(1, REG_FUNCTION_B, 0x03)}},
    {0xFD, 0xFD, "Command lock", 1, .fields = {ARGUMENT(1, REG_LOCKED, 0x04)}},
    {0},
};

static void weigh_levels(const chip_t *chip, unsigned widths[LEVELS], unsigned *full_width)
{
    *full_width = 1 + WIDTH_MASK;
    gfx_solomon_weigh_levels(chip, widths);
}

const model_t gfx_model_ssd1327 = {
    .name = "ssd1327",
    .title = "SSD1327",
    SSD132X_FAMILY,
    .registers = registers,
    .instructions = instructions,
    .columns = COLUMNS,
    .segs = 2 * COLUMNS,
    .coms = ROWS,
    .lines = ROWS,
    .palette_size = GRAY_TABLE_BYTES,
    .buses = ON_ANY_BUS,
    .nine_bit_words = true,
    .first_address = 0x3C,
    .last_address = 0x3D,
    .line_on_com = gfx_solomon_line_on_com,
    .weigh_levels = weigh_levels,
    .after_reset = set_linear_table,
    .accept_command = gfx_solomon_accept_command,
    .accept_data = gfx_solomon_accept_data,
};
