/*
 * Sino Wealth SH1107: an OLED controller of 128 by 128. Its RAM lies sideways: a column is a COM
 * output, and a page is eight SEG outputs. A panel's SEG and COM still mean columns and rows here,
 * so the scan moves the picture along the columns, and the segment re-map mirrors the pages.
 */
#include "ssd1306_family.h"

enum {
    REG_CONVERTER = REG_SSD1306_OWN
};

enum {
    SIZE = 128,
    PAGES = SIZE / PAGE_LINES,
    STATUS_ID = 0x07,
};

static const register_info_t registers[] = {
    SSD1306_FAMILY_REGISTERS,
    {"vertical", REG_VERTICAL, 0, false},
    {"modify", REG_MODIFY, 0, false},
    {"multiplex", REG_DUTY, SIZE - 1, false},
    {"contrast", REG_CONTRAST, 0x80, false},
    {"converter", REG_BOOSTER, 1, false},
    {"converter-frequency", REG_CONVERTER, 0, false},
    {"clock", REG_CLOCK, 0x50, false},
    {"vcomh", REG_VCOMH, 0x35, false},
    {0},
};

static const instruction_t instructions[] = {
    {0x20, 0x21, "Addressing mode", .fields = {BITS(REG_VERTICAL, 0x01)}},
    {0xA8, 0xA8, "Set multiplex ratio", 1, .fields = {ARGUMENT(1, REG_DUTY, 0x7F)}},
    {0xAD, 0xAD, "DC-DC setting", 1, .zero_bits = 0x70,
     .fields = {ARGUMENT(1, REG_BOOSTER, 0x01), ARGUMENT(1, REG_CONVERTER, 0x0E)}},
    {0xB0, 0xBF, "Set page", .fields = {BITS(REG_PAGE, 0x0F)}, .run = gfx_model_page_set},
    {0xD3, 0xD3, "Set display offset", 1, .fields = {ARGUMENT(1, REG_OFFSET, 0x7F)}},
    {0xDB, 0xDB, "VCOMH level", 1, .fields = {ARGUMENT(1, REG_VCOMH, 0xFF)}},
    {0xDC, 0xDC, "Set start line", 1, .fields = {ARGUMENT(1, REG_START_LINE, 0x7F)}},
    {0xE0, 0xE0, "Read-modify-write", .run = gfx_model_begin_modify},
    {0xEE, 0xEE, "End of read-modify-write", .run = gfx_model_end_modify},
    SSD1306_FAMILY_INSTRUCTIONS,
    {0},
};

static ram_cell_t locate(const chip_t *chip)
{
    const int line = chip->reg[REG_PAGE] * PAGE_LINES;
    const bool mirrored = chip->reg[REG_MIRROR_SEG];
    return (ram_cell_t){mirrored ? SIZE - 1 - line : line, chip->reg[REG_COLUMN],
                        .line_step = mirrored ? -1 : 1, .count = PAGE_LINES, .bits = 1};
}

static void advance(chip_t *chip)
{
    if (chip->reg[REG_VERTICAL]) {
        chip->reg[REG_PAGE] = (uint8_t)((chip->reg[REG_PAGE] + 1) % PAGES);
        chip->page_in_doubt |= chip->reg[REG_PAGE] == 0;
    } else {
        gfx_model_advance_and_stop(chip);
    }
}

static int line_on_com(const chip_t *chip, int com)
{
    (void)chip;
    return com;
}

static int seg_shown(const chip_t *chip, int seg, int com)
{
    (void)com;
    const int column = gfx_solomon_line_on_com(chip, seg);
    return column == NO_LINE ? NO_SEG : column;
}

static uint8_t status(chip_t *chip)
{
    return gfx_solomon_status(chip) | STATUS_ID;
}

/* Most modules make the OLED voltage outside the chip, so the converter may be off. */
const model_t gfx_model_sh1107 = {
    .name = "sh1107",
    .title = "SH1107",
    SSD1306_FAMILY,
    .registers = registers,
    .instructions = instructions,
    .columns = SIZE,
    .segs = SIZE,
    .coms = SIZE,
    .lines = SIZE,
    .read_buses = ON_PARALLEL | ON_I2C,
    .has_busy_flag = true,
    .advance = advance,
    .line_on_com = line_on_com,
    .status = status,
    .locate = locate,
    .seg_shown = seg_shown,
};
