/* Sitronix ST75256: 256 SEG by 162 COM, in black and white or four grays. */
#include <string.h>

#include "../model.h"

enum {
    REG_ASLEEP = REG_OWN,
    REG_OSCILLATOR_OFF,
    REG_FORCED,
    REG_GRAY,
    REG_LOW_BITS_FIRST,
    REG_MIRROR_PAGES,
    REG_CONTRAST_HIGH,
    REG_CLOCK_DIVIDER,
    REG_INVERSION,
    REG_SLAVE,
    REG_BOOSTER_FREQUENCY,
    REG_STEP_UP,
    REG_EXTERNAL_DRIVE,
    REG_NO_AUTO_READ,
    REG_FRAME_RATE_A,
    REG_FRAME_RATE_B,
    REG_FRAME_RATE_C,
    REG_FRAME_RATE_D,
    REG_TEMPERATURE_A,
    REG_TEMPERATURE_B,
    REG_TEMPERATURE_C,
};

enum {
    COLUMNS = 256,
    LINES = 162,
    GRAY_TABLE_BYTES = 16,
    LIGHT_ENTRY = 3,
    DARK_ENTRY = 11,
    WIDTH_MASK = 0x1F,
    FORCED_ON = 3, /* REG_FORCED has the low bits of command 22 or 23. */
    GRAY_STEP = FULL_LEVEL / 3,
};

static const register_info_t registers[] = {
    {"page", REG_PAGE, 0, false},
    {"column", REG_COLUMN, 0, false},
    {"first-page", REG_FIRST_PAGE, 0, false},
    {"last-page", REG_LAST_PAGE, 40, false},
    {"first-column", REG_FIRST_COLUMN, 0, false},
    {"last-column", REG_LAST_COLUMN, COLUMNS - 1, false},
    {"extended", REG_EXTENDED, 0, false},
    {"vertical", REG_VERTICAL, 0, false},
    {"on", REG_ON, 0, false},
    {"asleep", REG_ASLEEP, 1, false},
    {"oscillator-off", REG_OSCILLATOR_OFF, 0, false},
    {"reverse", REG_REVERSE, 0, false},
    {"forced", REG_FORCED, 0, false},
    {"gray", REG_GRAY, 0, false},
    {"low-bits-first", REG_LOW_BITS_FIRST, 0, false},
    {"mirror-seg", REG_MIRROR_SEG, 0, false},
    {"mirror-pages", REG_MIRROR_PAGES, 0, false},
    {"duty", REG_DUTY, LINES - 1, false},
    {"clock-divider", REG_CLOCK_DIVIDER, 0, false},
    {"inversion", REG_INVERSION, 0, false},
    {"slave", REG_SLAVE, 0, false},
    {"contrast", REG_CONTRAST, 0, false},
    {"contrast-high", REG_CONTRAST_HIGH, 0, false},
    {"booster", REG_BOOSTER, 0, false},
    {"regulator", REG_REGULATOR, 0, false},
    {"follower", REG_FOLLOWER, 0, false},
    {"bias", REG_BIAS, 0, false},
    {"booster-frequency", REG_BOOSTER_FREQUENCY, 1, false},
    {"step-up", REG_STEP_UP, 1, false},
    {"external-drive", REG_EXTERNAL_DRIVE, 0, false},
    {"no-auto-read", REG_NO_AUTO_READ, 0, false},
    {"frame-rate-a", REG_FRAME_RATE_A, 0, false},
    {"frame-rate-b", REG_FRAME_RATE_B, 0, false},
    {"frame-rate-c", REG_FRAME_RATE_C, 0, false},
    {"frame-rate-d", REG_FRAME_RATE_D, 0, false},
    {"temperature-a", REG_TEMPERATURE_A, 0, false},
    {"temperature-b", REG_TEMPERATURE_B, 0, false},
    {"temperature-c", REG_TEMPERATURE_C, 0, false},
    {0},
};

static void select_set(chip_t *chip)
{
    chip->reg[REG_EXTENDED] = (uint8_t)((chip->bytes[0] & 0x01) | (chip->bytes[0] & 0x08) >> 2);
}

/* Common drivers end the window past the RAM, which does no harm until they write there. */
static void check_window(chip_t *chip)
{
    if (chip->bytes[1] > chip->bytes[2]) {
        gfx_model_misuse(chip, "the window from %u to %u runs backward", chip->bytes[1],
                         chip->bytes[2]);
    }
}

static void go_to_window(chip_t *chip)
{
    chip->reg[REG_PAGE] = chip->reg[REG_FIRST_PAGE];
    chip->reg[REG_COLUMN] = chip->reg[REG_FIRST_COLUMN];
    gfx_model_page_set(chip);
}

static void begin_write(chip_t *chip)
{
    go_to_window(chip);
    gfx_model_begin_write(chip);
}

static void begin_read(chip_t *chip)
{
    go_to_window(chip);
    gfx_model_begin_read(chip);
}

static void stop_forcing(chip_t *chip)
{
    chip->reg[REG_FORCED] = 0;
}

/* Nothing at hand says how one mode's bytes look in the other. */
static void mode_set(chip_t *chip)
{
    if (chip->reg[REG_GRAY] != chip->before[REG_GRAY]) {
        gfx_model_forget_ram(chip);
    }
}

static void set_gray_table(chip_t *chip)
{
    for (int i = 0; i < GRAY_TABLE_BYTES; i++) {
        chip->palette[i] = chip->bytes[1 + i] & WIDTH_MASK;
    }
    chip->palette_written = 1;
}

static void after_reset(chip_t *chip)
{
    memset(chip->palette, 0, GRAY_TABLE_BYTES);
    chip->palette_written = 0;
    mode_set(chip);
}

static void refuse_unmodelled(chip_t *chip)
{
    gfx_model_misuse(chip, "the model does not carry out command %02x", chip->bytes[0]);
}

static void refuse_programming(chip_t *chip)
{
    gfx_model_misuse(chip, "command %02x programs the one-time memory for good", chip->bytes[0]);
}

static const instruction_t instructions[] = {
    {0x30, 0x31, "Instruction set", .fields = {RESULT(REG_EXTENDED)}, .set = IN_BOTH_SETS,
     .run = select_set},
    {0x38, 0x39, "Instruction set", .fields = {RESULT(REG_EXTENDED)}, .set = IN_BOTH_SETS,
     .run = select_set},

    {0x08, 0x08, "Data format", .fields = {BITS(REG_LOW_BITS_FIRST, 0x04)}},
    {0x0C, 0x0C, "Data format", .fields = {BITS(REG_LOW_BITS_FIRST, 0x04)}},
    {0x15, 0x15, "Set column window", 2, .run = check_window,
     .fields = {ARGUMENT(1, REG_FIRST_COLUMN, 0xFF), ARGUMENT(2, REG_LAST_COLUMN, 0xFF)}},
    {0x20, 0x20, "Power control", 1,
     .fields = {ARGUMENT(1, REG_BOOSTER, 0x08), ARGUMENT(1, REG_FOLLOWER, 0x02),
                ARGUMENT(1, REG_REGULATOR, 0x01)}},
    {0x22, 0x23, "All pixels off/on", .fields = {BITS(REG_FORCED, 0x03)}},
    {0x25, 0x25, "No operation", .arguments = 0},
    {0x5C, 0x5C, "Write RAM", .run = begin_write},
    {0x5D, 0x5D, "Read RAM", .run = begin_read},
    {0x6E, 0x6F, "Master/slave", .fields = {BITS(REG_SLAVE, 0x01)}},
    {0x75, 0x75, "Set page window", 2, .run = check_window,
     .fields = {ARGUMENT(1, REG_FIRST_PAGE, 0xFF), ARGUMENT(2, REG_LAST_PAGE, 0xFF)}},
    {0x76, 0x76, "Icons off", .arguments = 0},
    {0x77, 0x77, "Icons on", .run = refuse_unmodelled},
    {0x81, 0x81, "Set Vop", 2,
     .fields = {ARGUMENT(1, REG_CONTRAST, 0x3F), ARGUMENT(2, REG_CONTRAST_HIGH, 0x07)}},
    {0x94, 0x95, "Sleep out/in", .fields = {BITS(REG_ASLEEP, 0x01)}},
    {0xA6, 0xA7, "Normal/inverse", .fields = {BITS(REG_REVERSE, 0x01)}, .run = stop_forcing},
    {0xA8, 0xA8, "Partial display", 2, .run = refuse_unmodelled},
    {0xA9, 0xA9, "End of partial display", .arguments = 0},
    {0xAA, 0xAA, "Scroll area", 4, .run = refuse_unmodelled},
    {0xAB, 0xAB, "Scroll start", 1, .run = refuse_unmodelled},
    {0xAE, 0xAF, "Display on/off", .fields = {BITS(REG_ON, 0x01)}},
    {0xBC, 0xBC, "Data scan direction", 1,
     .fields = {ARGUMENT(1, REG_MIRROR_PAGES, 0x01), ARGUMENT(1, REG_MIRROR_SEG, 0x02),
                ARGUMENT(1, REG_VERTICAL, 0x04)}},
    {0xCA, 0xCA, "Display control", 3, .most = LINES - 1,
     .fields = {ARGUMENT(2, REG_DUTY, 0xFF), ARGUMENT(1, REG_CLOCK_DIVIDER, 0x04),
                ARGUMENT(3, REG_INVERSION, 0xFF)}},
    {0xD1, 0xD2, "Oscillator on/off", .fields = {BITS(REG_OSCILLATOR_OFF, 0x02)}},
    {0xD6, 0xD7, "Step Vop", .run = refuse_unmodelled},
    {0xE0, 0xE0, "Read-modify-write", .run = refuse_unmodelled},
    {0xEE, 0xEE, "End of read-modify-write", .arguments = 0},
    {0xF0, 0xF0, "Display mode", 1, .fields = {ARGUMENT(1, REG_GRAY, 0x01)}, .zero_bits = 0xEE,
     .run = mode_set},

    {0x20, 0x20, "Set gray levels", GRAY_TABLE_BYTES, .set = IN_EXTENDED_SET,
     .run = set_gray_table},
    {0x32, 0x32, "Analog circuits", 3, .set = IN_EXTENDED_SET,
     .fields = {ARGUMENT(2, REG_BOOSTER_FREQUENCY, 0x03), ARGUMENT(3, REG_BIAS, 0x07)}},
    {0x40, 0x41, "Driving source", .fields = {BITS(REG_EXTERNAL_DRIVE, 0x01)},
     .set = IN_EXTENDED_SET},
    {0x51, 0x51, "Booster level", 1, .fields = {ARGUMENT(1, REG_STEP_UP, 0x01)},
     .set = IN_EXTENDED_SET},
    {0xD7, 0xD7, "Auto read", 1, .fields = {ARGUMENT(1, REG_NO_AUTO_READ, 0x10)},
     .set = IN_EXTENDED_SET},
    {0xE0, 0xE0, "Open the one-time memory", 1, .set = IN_EXTENDED_SET},
    {0xE1, 0xE1, "Close the one-time memory", .set = IN_EXTENDED_SET},
    {0xE2, 0xE2, "Write the one-time memory", .set = IN_EXTENDED_SET, .run = refuse_programming},
    {0xE3, 0xE3, "Read the one-time memory", .set = IN_EXTENDED_SET},
    {0xF0, 0xF0, "Frame rates", 4, .set = IN_EXTENDED_SET,
     .fields = {ARGUMENT(1, REG_FRAME_RATE_A, 0x1F), ARGUMENT(2, REG_FRAME_RATE_B, 0x1F),
                ARGUMENT(3, REG_FRAME_RATE_C, 0x1F), ARGUMENT(4, REG_FRAME_RATE_D, 0x1F)}},
    {0xF2, 0xF2, "Temperature ranges", 3, .set = IN_EXTENDED_SET,
     .fields = {ARGUMENT(1, REG_TEMPERATURE_A, 0x7F), ARGUMENT(2, REG_TEMPERATURE_B, 0x7F),
                ARGUMENT(3, REG_TEMPERATURE_C, 0x7F)}},
    {0},
};

static int dot_bits(const chip_t *chip)
{
    return chip->reg[REG_GRAY] ? 2 : 1;
}

/* The scan direction mirrors the page's number, and not the lines within it. */
static ram_cell_t locate(const chip_t *chip)
{
    const int page_lines = PAGE_LINES / dot_bits(chip);
    const int last_page = (LINES - 1) / page_lines;
    const int page = chip->reg[REG_PAGE];
    const int line = page_lines * (chip->reg[REG_MIRROR_PAGES] ? last_page - page : page);
    const int left = page > last_page ? 0 : LINES - line;
    const int column = chip->reg[REG_COLUMN];
    return (ram_cell_t){line, chip->reg[REG_MIRROR_SEG] ? COLUMNS - 1 - column : column,
                        .line_step = 1, .count = left < page_lines ? left : page_lines,
                        .bits = dot_bits(chip)};
}

/* The data format reverses a byte's dots, and leaves the two bits of a gray in their order. */
static uint8_t reorder(const chip_t *chip, uint8_t byte)
{
    if (chip->reg[REG_LOW_BITS_FIRST]) {
        return byte;
    }
    const int bits = dot_bits(chip);
    unsigned reversed = 0;
    for (int shift = 0; shift < PAGE_LINES; shift += bits) {
        reversed = reversed << bits | ((unsigned)byte >> shift & ((1U << bits) - 1));
    }
    return (uint8_t)reversed;
}

static view_t view(const chip_t *chip)
{
    const view_t usual = chip->reg[REG_ASLEEP] ? VIEW_OFF : gfx_model_usual_view(chip);
    if (usual == VIEW_OFF || !chip->reg[REG_FORCED]) {
        return usual;
    }
    return chip->reg[REG_FORCED] == FORCED_ON ? VIEW_ALL_ON : VIEW_ALL_OFF;
}

static int line_on_com(const chip_t *chip, int com)
{
    return gfx_model_scanned_line(chip, com, chip->reg[REG_DUTY] + 1);
}

static bool supplied(const chip_t *chip)
{
    return chip->reg[REG_BOOSTER] && chip->reg[REG_REGULATOR] && chip->reg[REG_FOLLOWER] &&
           !chip->reg[REG_OSCILLATOR_OFF] && !chip->reg[REG_SLAVE];
}

static void weigh_levels(const chip_t *chip, unsigned widths[LEVELS], unsigned *full_width)
{
    const unsigned by_gray[] = {0, chip->palette[LIGHT_ENTRY], chip->palette[DARK_ENTRY],
                                WIDTH_MASK};
    *full_width = WIDTH_MASK;
    for (int level = 0; level < LEVELS; level++) {
        widths[level] = by_gray[level / GRAY_STEP];
    }
}

static void inspect(chip_t *chip)
{
    if (view(chip) != VIEW_OFF && chip->reg[REG_GRAY] && !chip->palette_written) {
        gfx_model_misuse(chip, "four grays on show with no gray levels set");
    }
}

static void before_power_off(chip_t *chip)
{
    if (view(chip) != VIEW_OFF) {
        gfx_model_misuse(chip, "power off with the display on");
    }
}

/* The status byte's layout is not confirmed, so the model has none. */
const model_t gfx_model_st75256 = {
    .name = "st75256",
    .title = "ST75256",
    .registers = registers,
    .instructions = instructions,
    .columns = COLUMNS,
    .segs = COLUMNS,
    .coms = LINES,
    .lines = LINES,
    .palette_size = GRAY_TABLE_BYTES,
    .buses = ON_ANY_BUS,
    .read_buses = ON_PARALLEL,
    .nine_bit_words = true,
    .arguments_are_data = true,
    .first_address = 0x3C,
    .last_address = 0x3F,
    .advance = gfx_model_advance_in_window,
    .view = view,
    .line_on_com = line_on_com,
    .locate = locate,
    .supplied = supplied,
    .weigh_levels = weigh_levels,
    .reorder = reorder,
    .after_reset = after_reset,
    .inspect = inspect,
    .before_power_off = before_power_off,
};
