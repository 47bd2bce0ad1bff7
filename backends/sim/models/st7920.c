/*
 * Sitronix ST7920, with the segment drivers of a module: 256 SEG by 32 COM. A 128x64 module folds
 * that in two, so here rows 32 to 63 are COM0 to 31 again, from SEG128. Text is not drawn.
 */
#include "../model.h"

enum {
    REG_GRAPHICS = REG_OWN,
    REG_EIGHT_BITS,
    REG_INCREMENT,
    REG_SHIFT,
    REG_CURSOR,
    REG_BLINK,
    REG_STANDBY,
    REG_AWAKE,
    REG_SCROLL_SELECT,
    REG_REVERSED_LINES,
};

/* Values of REG_ACCESS: what the last address was for. */
enum {
    FOR_TEXT,
    FOR_SYMBOLS,
    FOR_ROW, /* The first of a graphics address's two commands. */
    FOR_GRAPHICS,
};

enum {
    WORDS = 16,
    WORD_DOTS = 16,
    SEGS = WORDS * WORD_DOTS,
    SCANNED_LINES = 32,
    LINES = 64,
    CLEAR = 0x01,
    SET_ADDRESS = 0x80,
    FUNCTION_EXTENDED = 0x04,
    FUNCTION_GRAPHICS = 0x02,
    INSTRUCTION_US = 72,
    CLEAR_US = 1600,
};

static const register_info_t registers[] = {
    {"row", REG_PAGE, 0, false},
    {"column", REG_COLUMN, 0, false},
    {"extended", REG_EXTENDED, 0, false},
    {"eight-bits", REG_EIGHT_BITS, 1, false},
    {"on", REG_ON, 0, false},
    {"graphics", REG_GRAPHICS, 0, false},
    {"increment", REG_INCREMENT, 1, false},
    {"shift", REG_SHIFT, 0, false},
    {"cursor", REG_CURSOR, 0, false},
    {"blink", REG_BLINK, 0, false},
    {"standby", REG_STANDBY, 0, false},
    {"awake", REG_AWAKE, 1, false},
    {"scroll-select", REG_SCROLL_SELECT, 0, false},
    {"start-line", REG_START_LINE, 0, false},
    {"reversed-lines", REG_REVERSED_LINES, 0, false},
    {0},
};

static void address_text(chip_t *chip)
{
    chip->reg[REG_ACCESS] = FOR_TEXT;
}

static void address_symbols(chip_t *chip)
{
    chip->reg[REG_ACCESS] = FOR_SYMBOLS;
}

static void clear_text(chip_t *chip)
{
    chip->text = TEXT_BLANK;
    chip->reg[REG_INCREMENT] = 1;
    address_text(chip);
}

/* One command cannot change both RE and G, and the basic set's has no G. */
static void set_function(chip_t *chip)
{
    if (chip->before[REG_EXTENDED] && chip->reg[REG_EXTENDED]) {
        chip->reg[REG_GRAPHICS] = (chip->bytes[0] & FUNCTION_GRAPHICS) != 0;
    }
    if (!chip->reg[REG_EIGHT_BITS] && chip->board->bus != ON_SPI3) {
        gfx_model_misuse(chip, "command %02x selects the 4-bit bus, which the model lacks",
                         chip->bytes[0]);
    }
}

static void toggle_reverse(chip_t *chip)
{
    chip->reg[REG_REVERSED_LINES] ^= (uint8_t)(1U << (chip->bytes[0] & 0x03));
}

static void set_scroll_or_icon_address(chip_t *chip)
{
    if (chip->reg[REG_SCROLL_SELECT]) {
        chip->reg[REG_START_LINE] = chip->bytes[0] % LINES;
    } else {
        address_symbols(chip);
    }
}

static void set_graphics_address(chip_t *chip)
{
    const uint8_t address = chip->bytes[0] & (uint8_t)~SET_ADDRESS;
    const bool is_column = chip->reg[REG_ACCESS] == FOR_ROW;
    chip->reg[is_column ? REG_COLUMN : REG_PAGE] = address;
    chip->reg[REG_ACCESS] = is_column ? FOR_GRAPHICS : FOR_ROW;
    gfx_model_remark(chip, "%s %u", is_column ? "column" : "row", address);
    gfx_model_column_set(chip);
}

static const instruction_t instructions[] = {
    {0x20, 0x3F, "Function set", .set = IN_BOTH_SETS, .run = set_function,
     .fields = {BITS(REG_EIGHT_BITS, 0x10), BITS(REG_EXTENDED, FUNCTION_EXTENDED),
                RESULT(REG_GRAPHICS)}},

    {CLEAR, CLEAR, "Clear text", .run = clear_text},
    {0x02, 0x03, "Return home", .run = address_text},
    {0x04, 0x07, "Entry mode", .fields = {BITS(REG_INCREMENT, 0x02), BITS(REG_SHIFT, 0x01)}},
    {0x08, 0x0F, "Display control",
     .fields = {BITS(REG_ON, 0x04), BITS(REG_CURSOR, 0x02), BITS(REG_BLINK, 0x01)}},
    {0x10, 0x1F, "Move the cursor or the text", .arguments = 0},
    {0x40, 0x7F, "Set symbol address", .run = address_symbols},
    {0x80, 0xFF, "Set text address", .run = address_text},

    {0x01, 0x01, "Standby", .fields = {BITS(REG_STANDBY, 0x01)}, .set = IN_EXTENDED_SET},
    {0x02, 0x03, "Scroll or RAM address select", .fields = {BITS(REG_SCROLL_SELECT, 0x01)},
     .set = IN_EXTENDED_SET},
    {0x04, 0x07, "Reverse a line of text", .fields = {RESULT(REG_REVERSED_LINES)},
     .set = IN_EXTENDED_SET, .run = toggle_reverse},
    {0x08, 0x0F, "Sleep in/out", .fields = {BITS(REG_AWAKE, 0x04)}, .set = IN_EXTENDED_SET},
    {0x40, 0x7F, "Set scroll or icon address", .fields = {RESULT(REG_START_LINE)},
     .set = IN_EXTENDED_SET, .run = set_scroll_or_icon_address},
    {0x80, 0xFF, "Set graphics address", .set = IN_EXTENDED_SET, .run = set_graphics_address},
    {0},
};

static void check_whole_address(chip_t *chip)
{
    if (chip->reg[REG_ACCESS] == FOR_ROW) {
        gfx_model_misuse(chip, "the graphics address has a row and no column");
        address_symbols(chip);
    }
}

static bool accept_command(chip_t *chip)
{
    if (chip->bytes[0] < SET_ADDRESS) {
        check_whole_address(chip);
    }
    chip->reg[REG_STANDBY] = 0;
    return true;
}

static bool accept_data(chip_t *chip)
{
    check_whole_address(chip);
    if (chip->reg[REG_ACCESS] == FOR_TEXT && chip->latch != ' ') {
        chip->text = TEXT_WRITTEN;
    }
    return chip->reg[REG_ACCESS] == FOR_GRAPHICS;
}

static bool accept_read(chip_t *chip, bool a0)
{
    if (a0 && chip->reg[REG_ACCESS] != FOR_GRAPHICS) {
        gfx_model_misuse(chip, "the model can read only the graphics RAM");
        return false;
    }
    return true;
}

/* The first byte of a word, and its highest bit, are on the left. */
static ram_cell_t locate(const chip_t *chip)
{
    const int byte_dots = WORD_DOTS / 2;
    const int left = WORD_DOTS * chip->reg[REG_COLUMN] + byte_dots * chip->plane;
    return (ram_cell_t){chip->reg[REG_PAGE], left + byte_dots - 1, .seg_step = -1,
                        .count = chip->reg[REG_PAGE] < LINES ? byte_dots : 0, .bits = 1};
}

static void advance(chip_t *chip)
{
    const int step = chip->reg[REG_INCREMENT] ? 1 : WORDS - 1;
    chip->reg[REG_COLUMN] = (uint8_t)((chip->reg[REG_COLUMN] + step) % WORDS);
}

static view_t view(const chip_t *chip)
{
    if (!chip->reg[REG_ON] || chip->reg[REG_STANDBY] || !chip->reg[REG_AWAKE]) {
        return VIEW_OFF;
    }
    return chip->reg[REG_GRAPHICS] ? VIEW_NORMAL : VIEW_ALL_OFF;
}

static int line_on_com(const chip_t *chip, int com)
{
    return gfx_model_scanned_line(chip, com % SCANNED_LINES, SCANNED_LINES);
}

static int seg_shown(const chip_t *chip, int seg, int com)
{
    (void)chip;
    const int shown = com < SCANNED_LINES ? seg : seg + SEGS / 2;
    return shown < SEGS ? shown : NO_SEG;
}

static uint8_t status(chip_t *chip)
{
    return chip->reg[REG_COLUMN] % WORDS;
}

static uint32_t busy_us(const chip_t *chip, bool a0, uint8_t byte)
{
    return !a0 && byte == CLEAR && !chip->reg[REG_EXTENDED] ? CLEAR_US : INSTRUCTION_US;
}

static void inspect(chip_t *chip)
{
    if (view(chip) == VIEW_OFF) {
        return;
    }
    if (chip->text == TEXT_UNDEFINED) {
        gfx_model_misuse(chip, "undefined text RAM on show: it was never cleared");
    }
    if (chip->text == TEXT_WRITTEN || chip->reg[REG_CURSOR] || chip->reg[REG_BLINK] ||
        chip->reg[REG_REVERSED_LINES]) {
        gfx_model_misuse(chip, "text, a cursor or a reversed line on show, which the model omits");
    }
}

const model_t gfx_model_st7920 = {
    .name = "st7920",
    .title = "ST7920",
    .registers = registers,
    .instructions = instructions,
    .columns = WORDS,
    .segs = SEGS,
    .coms = 2 * SCANNED_LINES,
    .lines = LINES,
    .row_addressed = true,
    .word_addressed = true,
    .buses = ON_SPI3 | ON_6800,
    .status_buses = ON_6800,
    .read_buses = ON_6800,
    .sync_bytes = true,
    .has_busy_flag = true,
    .advance = advance,
    .view = view,
    .line_on_com = line_on_com,
    .status = status,
    .locate = locate,
    .seg_shown = seg_shown,
    .busy_us = busy_us,
    .accept_command = accept_command,
    .accept_data = accept_data,
    .accept_read = accept_read,
    .inspect = inspect,
};
