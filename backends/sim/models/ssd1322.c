/* Solomon Systech SSD1322: a 16-gray OLED controller of 480 SEG by 128 COM. */
#include <string.h>

#include "ssd132x_family.h"

enum {
    REG_DUAL_COM = REG_SSD132X_OWN,
    REG_PARTIAL,
    REG_PARTIAL_START,
    REG_PARTIAL_END,
    REG_MASTER_CURRENT,
    REG_VSL,
    REG_LOW_GRAY_QUALITY,
    REG_ENHANCEMENT_B,
    REG_GPIO,
    REG_SECOND_PRECHARGE,
};

enum {
    COLUMNS = 120,
    COLUMN_DOTS = 4,
    SEGS = COLUMNS * COLUMN_DOTS,
    ROWS = 128,
    GRAY_TABLE_BYTES = FULL_LEVEL,
    LINEAR_STEP = 8,
    MOST_WIDTH = 180,
};

static const register_info_t registers[] = {
    {"row", REG_PAGE, 0, false},
    {"column", REG_COLUMN, 0, false},
    {"first-row", REG_FIRST_PAGE, 0, false},
    {"last-row", REG_LAST_PAGE, ROWS - 1, false},
    {"first-column", REG_FIRST_COLUMN, 0, false},
    {"last-column", REG_LAST_COLUMN, COLUMNS - 1, false},
    {"vertical", REG_VERTICAL, 0, false},
    {"on", REG_ON, 0, false},
    {"display-mode", REG_DISPLAY_MODE, 2, false},
    {"start-line", REG_START_LINE, 0, false},
    {"offset", REG_OFFSET, 0, false},
    {"multiplex", REG_DUTY, ROWS - 1, false},
    {"mirror-seg", REG_MIRROR_SEG, 0, false},
    {"nibble-remap", REG_NIBBLE_REMAP, 0, false},
    {"mirror-com", REG_MIRROR_COM, 0, false},
    {"com-split", REG_COM_SPLIT, 0, false},
    {"dual-com", REG_DUAL_COM, 0, false},
    {"partial", REG_PARTIAL, 0, false},
    {"partial-start", REG_PARTIAL_START, 0, false},
    {"partial-end", REG_PARTIAL_END, ROWS - 1, false},
    {"contrast", REG_CONTRAST, 0x7F, false},
    {"master-current", REG_MASTER_CURRENT, 15, false},
    {"regulator", REG_REGULATOR, 1, false},
    {"phases", REG_PHASES, 0x74, false},
    {"clock", REG_CLOCK, 0x50, false},
    {"vsl", REG_VSL, 2, false},
    {"low-gray-quality", REG_LOW_GRAY_QUALITY, 0x16, false},
    {"enhancement-b", REG_ENHANCEMENT_B, 2, false},
    {"gpio", REG_GPIO, 0x0A, false},
    {"second-precharge", REG_SECOND_PRECHARGE, 8, false},
    {"precharge-voltage", REG_PRECHARGE_VOLTAGE, 0x17, false},
    {"vcomh", REG_VCOMH, 4, false},
    {"locked", REG_LOCKED, 0, false},
    {0},
};

/* A new table waits behind the one in use, until a command enables it. */
static uint8_t *waiting_table(chip_t *chip)
{
    return chip->palette + GRAY_TABLE_BYTES;
}

static void set_gray_table(chip_t *chip)
{
    memcpy(waiting_table(chip), chip->bytes + 1, GRAY_TABLE_BYTES);
    gfx_solomon_check_gray_table(chip, waiting_table(chip));
    if (chip->bytes[GRAY_TABLE_BYTES] > MOST_WIDTH) {
        gfx_model_misuse(chip, "the gray scale table ends at %u, above %d",
                         chip->bytes[GRAY_TABLE_BYTES], MOST_WIDTH);
    }
}

static void enable_gray_table(chip_t *chip)
{
    memcpy(chip->palette, waiting_table(chip), GRAY_TABLE_BYTES);
}

static void set_linear_table(chip_t *chip)
{
    for (int i = 0; i < GRAY_TABLE_BYTES; i++) {
        waiting_table(chip)[i] = (uint8_t)(LINEAR_STEP * i);
    }
    enable_gray_table(chip);
}

static void begin_partial(chip_t *chip)
{
    chip->reg[REG_PARTIAL] = 1;
}

static void end_partial(chip_t *chip)
{
    chip->reg[REG_PARTIAL] = 0;
}

static const instruction_t instructions[] = {
    {0x00, 0x00, "Enable gray scale table", .run = enable_gray_table},
    {0x15, 0x15, "Set column window", 2, .run = gfx_solomon_column_window_set,
     .fields = {ARGUMENT(1, REG_FIRST_COLUMN, 0x7F), ARGUMENT(2, REG_LAST_COLUMN, 0x7F)}},
    {0x5C, 0x5C, "Write RAM", .run = gfx_model_begin_write},
    {0x5D, 0x5D, "Read RAM", .run = gfx_model_begin_read},
    {0x75, 0x75, "Set row window", 2, .run = gfx_solomon_page_window_set,
     .fields = {ARGUMENT(1, REG_FIRST_PAGE, 0x7F), ARGUMENT(2, REG_LAST_PAGE, 0x7F)}},
    {0xA0, 0xA0, "Set re-map", 2,
     .fields = {ARGUMENT(1, REG_VERTICAL, 0x01), ARGUMENT(1, REG_MIRROR_SEG, 0x02),
                ARGUMENT(1, REG_NIBBLE_REMAP, 0x04), ARGUMENT(1, REG_MIRROR_COM, 0x10),
                ARGUMENT(1, REG_COM_SPLIT, 0x20), ARGUMENT(2, REG_DUAL_COM, 0x10)}},
    {0xA1, 0xA1, "Set start line", 1, .fields = {ARGUMENT(1, REG_START_LINE, 0x7F)}},
    {0xA2, 0xA2, "Set display offset", 1, .fields = {ARGUMENT(1, REG_OFFSET, 0x7F)}},
    {0xA4, 0xA7, "Set display mode", .fields = {BITS(REG_DISPLAY_MODE, 0x03)}},
    {0xA8, 0xA8, "Partial display", 2, .run = begin_partial,
     .fields = {ARGUMENT(1, REG_PARTIAL_START, 0x7F), ARGUMENT(2, REG_PARTIAL_END, 0x7F)}},
    {0xA9, 0xA9, "End of partial display", .run = end_partial},
    {0xAB, 0xAB, "Function selection", 1, .fields = {ARGUMENT(1, REG_REGULATOR, 0x01)}},
    {0xAE, 0xAF, "Display on/off", .fields = {BITS(REG_ON, 0x01)}},
    {0xB1, 0xB1, "Phase lengths", 1, .fields = {ARGUMENT(1, REG_PHASES, 0xFF)}},
    {0xB3, 0xB3, "Clock divider and frequency", 1, .fields = {ARGUMENT(1, REG_CLOCK, 0xFF)}},
    {0xB4, 0xB4, "Display enhancement A", 2,
     .fields = {ARGUMENT(1, REG_VSL, 0x03), ARGUMENT(2, REG_LOW_GRAY_QUALITY, 0xF8)}},
    {0xB5, 0xB5, "Set GPIO", 1, .fields = {ARGUMENT(1, REG_GPIO, 0x0F)}},
    {0xB6, 0xB6, "Second pre-charge period", 1,
     .fields = {ARGUMENT(1, REG_SECOND_PRECHARGE, 0x0F)}},
    {0xB8, 0xB8, "Set gray scale table", GRAY_TABLE_BYTES, .run = set_gray_table},
    {0xB9, 0xB9, "Linear gray scale table", .run = set_linear_table},
    {0xBB, 0xBB, "Pre-charge voltage", 1, .fields = {ARGUMENT(1, REG_PRECHARGE_VOLTAGE, 0x1F)}},
    {0xBE, 0xBE, "VCOMH voltage", 1, .fields = {ARGUMENT(1, REG_VCOMH, 0x0F)}},
    {0xC1, 0xC1, "Set contrast", 1, .fields = {ARGUMENT(1, REG_CONTRAST, 0xFF)}},
    {0xC7, 0xC7, "Master current", 1, .fields = {ARGUMENT(1, REG_MASTER_CURRENT, 0x0F)}},
    {0xCA, 0xCA, "Set multiplex ratio", 1, .fields = {ARGUMENT(1, REG_DUTY, 0x7F)}, .least = 15,
     .most = ROWS - 1},
    {0xD1, 0xD1, "Display enhancement B", 2, .fields = {ARGUMENT(1, REG_ENHANCEMENT_B, 0x30)}},
    {0xE3, 0xE3, "No operation", .arguments = 0},
    {0xFD, 0xFD, "Command lock", 1, .fields = {ARGUMENT(1, REG_LOCKED, 0x04)}},
    {0},
};

/* The nibble re-map reverses the four dots of a column, and the column re-map the whole row. */
static ram_cell_t locate(const chip_t *chip)
{
    const int low_nibble = 2 * chip->plane + 1; /* Counted in the order on the wire. */
    const bool in_wire_order = chip->reg[REG_NIBBLE_REMAP];
    const int along = COLUMN_DOTS * chip->reg[REG_COLUMN] +
                      (in_wire_order ? low_nibble : COLUMN_DOTS - 1 - low_nibble);
    const bool mirrored = chip->reg[REG_MIRROR_SEG];
    return (ram_cell_t){chip->reg[REG_PAGE], mirrored ? SEGS - 1 - along : along,
                        .seg_step = in_wire_order == mirrored ? 1 : -1, .count = 2, .bits = 4};
}

/* The same four commands as on the SSD1325 and SSD1327, in another order. */
static view_t view(const chip_t *chip)
{
    static const view_t by_mode[] = {VIEW_ALL_OFF, VIEW_ALL_ON, VIEW_NORMAL, VIEW_REVERSE};
    return chip->reg[REG_ON] ? by_mode[chip->reg[REG_DISPLAY_MODE]] : VIEW_OFF;
}

static int line_on_com(const chip_t *chip, int com)
{
    const int line = gfx_solomon_line_on_com(chip, com);
    const bool hidden = chip->reg[REG_PARTIAL] &&
                        (line < chip->reg[REG_PARTIAL_START] || line > chip->reg[REG_PARTIAL_END]);
    return hidden ? NO_LINE : line;
}

static void weigh_levels(const chip_t *chip, unsigned widths[LEVELS], unsigned *full_width)
{
    *full_width = 1 + UINT8_MAX;
    gfx_solomon_weigh_levels(chip, widths);
}

static void inspect(chip_t *chip)
{
    if (!chip->reg[REG_ON] || !chip->reg[REG_DUAL_COM]) {
        return;
    }
    if (chip->reg[REG_DUTY] >= ROWS / 2) {
        gfx_model_misuse(chip, "dual COM mode has %d rows, and the multiplex ratio is %d", ROWS / 2,
                         chip->reg[REG_DUTY] + 1);
    }
    if (chip->reg[REG_COM_SPLIT]) {
        gfx_model_misuse(chip, "dual COM mode together with the odd and even COM split");
    }
}

const model_t gfx_model_ssd1322 = {
    .name = "ssd1322",
    .title = "SSD1322",
    .registers = registers,
    .instructions = instructions,
    .columns = COLUMNS,
    .segs = SEGS,
    .coms = ROWS,
    .lines = ROWS,
    .palette_size = GRAY_TABLE_BYTES,
    .row_addressed = true,
    .word_addressed = true,
    .buses = ON_A0_PIN | ON_SPI3,
    .status_buses = ON_PARALLEL,
    .read_buses = ON_PARALLEL,
    .nine_bit_words = true,
    .arguments_are_data = true,
    .advance = gfx_model_advance_in_window,
    .view = view,
    .line_on_com = line_on_com,
    .status = gfx_solomon_status,
    .locate = locate,
    .weigh_levels = weigh_levels,
    .after_reset = set_linear_table,
    .accept_command = gfx_solomon_accept_command,
    .accept_data = gfx_solomon_accept_data,
    .inspect = inspect,
    .before_power_off = gfx_solomon_before_power_off,
};
