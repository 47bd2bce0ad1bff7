/* Solomon Systech SSD1325: a 16-gray OLED controller of 128 SEG by 80 COM. */
#include <string.h>

#include "ssd132x_family.h"

enum {
    REG_CURRENT_RANGE = REG_SSD132X_OWN,
    REG_MASTER_CONFIGURATION,
    REG_COMPENSATION,
    REG_COMPENSATION_LEVEL,
    REG_ROW_PERIOD,
    REG_VSL,
    REG_CONVERTER_BIAS,
    REG_FILL,
    REG_WRAP_COPY,
    REG_REVERSE_COPY,
};

enum {
    COLUMNS = 64,
    ROWS = 80,
    GRAY_TABLE_BYTES = 8,
};

static const register_info_t registers[] = {
    SSD132X_REGISTERS(ROWS - 1),
    {"contrast", REG_CONTRAST, 0x40, false},
    {"current-range", REG_CURRENT_RANGE, 0, false},
    {"master-configuration", REG_MASTER_CONFIGURATION, 3, false},
    {"compensation", REG_COMPENSATION, 0x08, false},
    {"compensation-level", REG_COMPENSATION_LEVEL, 0, false},
    {"phases", REG_PHASES, 0x53, false},
    {"row-period", REG_ROW_PERIOD, 0x25, false},
    {"clock", REG_CLOCK, 0x02, false},
    {"precharge-voltage", REG_PRECHARGE_VOLTAGE, 0x18, false},
    {"vcomh", REG_VCOMH, 0x11, false},
    {"vsl", REG_VSL, 0x0E, false},
    {"converter-bias", REG_CONVERTER_BIAS, 0xF0, false},
    {"fill", REG_FILL, 1, false},
    {"wrap-copy", REG_WRAP_COPY, 0, false},
    {"reverse-copy", REG_REVERSE_COPY, 0, false},
    {0},
};

/* Its entries are steps from one level to the next, so the levels always rise. */
static void set_gray_table(chip_t *chip)
{
    memcpy(chip->palette, chip->bytes + 1, GRAY_TABLE_BYTES);
}

static void reset_gray_table(chip_t *chip)
{
    memset(chip->palette, 0x11, GRAY_TABLE_BYTES);
    chip->palette[0] = 0x01;
}

typedef struct {
    int left, top, right, bottom;
} area_t;

static bool read_area(chip_t *chip, area_t *area)
{
    *area = (area_t){chip->bytes[1], chip->bytes[2], chip->bytes[3], chip->bytes[4]};
    if (area->left > area->right || area->right >= COLUMNS || area->top > area->bottom ||
        area->bottom >= ROWS) {
        gfx_model_misuse(chip, "columns %d to %d of rows %d to %d are not an area of the RAM",
                         area->left, area->right, area->top, area->bottom);
        return false;
    }
    return true;
}

/* The first of the two SEG outputs at a column address. */
static int seg_at(const chip_t *chip, int column)
{
    return 2 * (chip->reg[REG_MIRROR_SEG] ? COLUMNS - 1 - column : column);
}

static void draw_rectangle(chip_t *chip)
{
    area_t area;
    if (!read_area(chip, &area)) {
        return;
    }
    const uint8_t pattern = gfx_ssd132x_remap_nibbles(chip, chip->bytes[5]);
    for (int row = area.top; row <= area.bottom; row++) {
        for (int column = area.left; column <= area.right; column++) {
            if (chip->reg[REG_FILL] || row == area.top || row == area.bottom ||
                column == area.left || column == area.right) {
                chip->dots[row][seg_at(chip, column)] = pattern & DOT_LEVEL;
                chip->dots[row][seg_at(chip, column) + 1] = pattern >> 4;
            }
        }
    }
}

static void copy_area(chip_t *chip)
{
    area_t area;
    if (!read_area(chip, &area)) {
        return;
    }
    uint8_t source[ROWS][2 * COLUMNS];
    for (int row = 0; row < ROWS; row++) {
        memcpy(source[row], chip->dots[row], sizeof source[row]);
    }
    const uint8_t flip = chip->reg[REG_REVERSE_COPY] ? DOT_LEVEL : 0;
    for (int row = area.top; row <= area.bottom; row++) {
        for (int column = area.left; column <= area.right; column++) {
            const int to_row = chip->bytes[6] + row - area.top;
            const int to_column = chip->bytes[5] + column - area.left;
            if (to_row < ROWS && (to_column < COLUMNS || chip->reg[REG_WRAP_COPY])) {
                const uint8_t *from = &source[row][seg_at(chip, column)];
                uint8_t *to = &chip->dots[to_row][seg_at(chip, to_column % COLUMNS)];
                to[0] = from[0] ^ flip;
                to[1] = from[1] ^ flip;
            }
        }
    }
    chip->shows_defined_ram = false;
}

static const instruction_t instructions[] = {
    SSD132X_INSTRUCTIONS(ROWS - 1),
    {0x23, 0x23, "Graphic acceleration options", 1,
     .fields = {ARGUMENT(1, REG_FILL, 0x01), ARGUMENT(1, REG_WRAP_COPY, 0x02),
                ARGUMENT(1, REG_REVERSE_COPY, 0x10)}},
    {0x24, 0x24, "Draw rectangle", 5, .run = draw_rectangle},
    {0x25, 0x25, "Copy", 6, .run = copy_area},
    {0x26, 0x26, "Horizontal scroll set-up", 3, .run = gfx_solomon_check_not_scrolling},
    {0x81, 0x81, "Set contrast", 1, .fields = {ARGUMENT(1, REG_CONTRAST, 0x7F)}},
    {0x84, 0x86, "Set current range", .fields = {BITS(REG_CURRENT_RANGE, 0x03)}},
    {0xAD, 0xAD, "Master configuration", 1,
     .fields = {ARGUMENT(1, REG_MASTER_CONFIGURATION, 0x03)}},
    {0xB0, 0xB0, "Pre-charge compensation", 1, .fields = {ARGUMENT(1, REG_COMPENSATION, 0x3F)}},
    {0xB2, 0xB2, "Row period", 1, .fields = {ARGUMENT(1, REG_ROW_PERIOD, 0xFF)}},
    {0xB4, 0xB4, "Pre-charge compensation level", 1,
     .fields = {ARGUMENT(1, REG_COMPENSATION_LEVEL, 0x07)}},
    {0xB8, 0xB8, "Set gray scale table", GRAY_TABLE_BYTES, .run = set_gray_table},
    {0xBC, 0xBC, "Pre-charge voltage", 1, .fields = {ARGUMENT(1, REG_PRECHARGE_VOLTAGE, 0xFF)}},
    {0xBE, 0xBE, "VCOMH voltage", 1, .fields = {ARGUMENT(1, REG_VCOMH, 0x3F)}},
    {0xBF, 0xBF, "Segment low voltage", 1, .fields = {ARGUMENT(1, REG_VSL, 0x0F)}},
    {0xCF, 0xCF, "DC-DC bias current", 1, .fields = {ARGUMENT(1, REG_CONVERTER_BIAS, 0xFF)}},
    {0xE3, 0xE3, "No operation", .arguments = 0},
    {0},
};

/* The COM re-map is taken to mirror all 80 outputs, whatever the multiplex ratio. */
static int line_on_com(const chip_t *chip, int com)
{
    const int along = chip->reg[REG_MIRROR_COM] ? ROWS - 1 - com : com;
    return gfx_model_scanned_line(chip, (along + chip->reg[REG_OFFSET]) % ROWS,
                                  chip->reg[REG_DUTY] + 1);
}

const model_t gfx_model_ssd1325 = {
    .name = "ssd1325",
    .title = "SSD1325",
    SSD132X_FAMILY,
    .registers = registers,
    .instructions = instructions,
    .columns = COLUMNS,
    .segs = 2 * COLUMNS,
    .coms = ROWS,
    .lines = ROWS,
    .palette_size = GRAY_TABLE_BYTES,
    .buses = ON_A0_PIN,
    .line_on_com = line_on_com,
    .after_reset = reset_gray_table,
    .accept_data = gfx_solomon_accept_data,
};
