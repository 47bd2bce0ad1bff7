/* Sitronix ST7528: 16 grays and icons, 132 SEG by 128 COM in mode 0 and 160 by 100 in mode 1. */
#include "../model.h"

enum {
    REG_FRAME_RATE = REG_OWN,
    REG_EFFICIENCY,
    REG_ICONS,
    REG_N_LINE,
    REG_STEP_UP,
    REG_NORMAL_BIAS_POWER,
    REG_OSCILLATOR,
    REG_SLEEP,
    REG_THREE_FRAMES,
    REG_PWM,
};

enum {
    ICON_PAGE = 16,
    FRAMES = 4,
    WIDTH_MASK = 0x3F,
    PWM_60 = 2,
    DATA_LENGTH = 0xE8,
    STATUS_ON = 0x40,
    STATUS_RESET = 0x20,
    STATUS_SUGGESTED_ID = 0x02,
    BOOSTER_WAIT_US = 200 * MILLISECOND,
    REGULATOR_WAIT_US = 10 * MILLISECOND,
    VREF_MV = 2100,
    LEAST_V0_MV = 3500,
    MOST_V0_MV = 15000,
    MOST_VOUT_MV = 18000,
};

static const register_info_t registers[] = {
    {"page", REG_PAGE, 0, true},
    {"column", REG_COLUMN, 0, true},
    {"extended", REG_EXTENDED, 0, false},
    {"modify", REG_MODIFY, 0, true},
    {"on", REG_ON, 0, false},
    {"reverse", REG_REVERSE, 0, false},
    {"all-on", REG_ALL_ON, 0, false},
    {"sleep", REG_SLEEP, 0, false},
    {"icons", REG_ICONS, 0, false},
    {"start-line", REG_START_LINE, 0, true},
    {"first-com", REG_OFFSET, 0, false},
    {"duty", REG_DUTY, 128, false},
    {"mirror-seg", REG_MIRROR_SEG, 0, false},
    /* One page says that the reset instruction clears it, so no driver may count on it staying. */
    {"mirror-com", REG_MIRROR_COM, 0, true},
    {"n-line", REG_N_LINE, 0, false},
    {"frame-rate", REG_FRAME_RATE, 0, false},
    {"oscillator", REG_OSCILLATOR, 0, false},
    {"booster", REG_BOOSTER, 0, false},
    {"regulator", REG_REGULATOR, 0, false},
    {"follower", REG_FOLLOWER, 0, false},
    {"step-up", REG_STEP_UP, 0, false},
    {"booster-efficiency", REG_EFFICIENCY, 1, false},
    {"ratio", REG_RATIO, 0, true},
    {"contrast", REG_CONTRAST, 32, true},
    {"bias", REG_BIAS, 7, false},
    {"normal-bias-power", REG_NORMAL_BIAS_POWER, 1, false},
    {"three-frames", REG_THREE_FRAMES, 0, true},
    {"pwm", REG_PWM, 0, true},
    {0},
};

static void check_ramp(chip_t *chip)
{
    if (gfx_model_turned_on(chip, REG_BOOSTER)) {
        gfx_model_require_wait(chip, chip->reset_us, BOOSTER_WAIT_US,
                               "between reset and booster on");
    }
    if (gfx_model_turned_on(chip, REG_REGULATOR) && chip->reg[REG_BOOSTER]) {
        gfx_model_require_wait(chip, chip->changed_us[REG_BOOSTER], BOOSTER_WAIT_US,
                               "between booster on and regulator on");
    }
    if (gfx_model_turned_on(chip, REG_FOLLOWER) && chip->reg[REG_REGULATOR]) {
        gfx_model_require_wait(chip, chip->changed_us[REG_REGULATOR], REGULATOR_WAIT_US,
                               "between regulator on and follower on");
    }
}

static void check_start_line(chip_t *chip)
{
    if (chip->reg[REG_START_LINE] >= chip->model->lines) {
        gfx_model_misuse(chip, "start line %u is past the last line, %d", chip->reg[REG_START_LINE],
                         chip->model->lines - 1);
        chip->reg[REG_START_LINE] = chip->before[REG_START_LINE];
    }
}

static void select_icon_page(chip_t *chip)
{
    if (chip->reg[REG_ICONS]) {
        chip->reg[REG_PAGE] = ICON_PAGE;
        gfx_model_page_set(chip);
    }
}

static void release_power_save(chip_t *chip)
{
    chip->reg[REG_SLEEP] = 0;
}

static void release_n_line(chip_t *chip)
{
    chip->reg[REG_N_LINE] = 0;
}

static void count_data(chip_t *chip)
{
    if (chip->board->bus == ON_SPI3) {
        chip->counted = (uint16_t)(chip->bytes[1] + 1);
        gfx_model_remark(chip, "count %u", chip->counted);
    } else {
        gfx_model_misuse(chip, "the data length command is for 3-line SPI only");
    }
}

static void set_pulse_width(chip_t *chip)
{
    const unsigned index = chip->bytes[0] % MAX_PALETTE;
    chip->palette[index] = chip->bytes[1] & WIDTH_MASK;
    chip->palette_written |= UINT64_C(1) << index;
    gfx_model_remark(chip, "level %u, frame %u, width %u", index / FRAMES, index % FRAMES + 1,
                     chip->palette[index]);
}

static const instruction_t instructions[] = {
    {0x38, 0x38, "Mode set", 1, .set = IN_BOTH_SETS, .zero_bits = 0x08,
     .fields = {ARGUMENT(1, REG_FRAME_RATE, 0xF0), ARGUMENT(1, REG_EFFICIENCY, 0x04),
                ARGUMENT(1, REG_EXTENDED, 0x01)}},
    {0x80, 0xBF, "Set gray scale", 1, .set = IN_EXTENDED_SET, .run = set_pulse_width},
    {0x00, 0x0F, "Set column, low", .fields = {RESULT(REG_COLUMN)},
     .run = gfx_model_set_column_low},
    {0x10, 0x1F, "Set column, high", .fields = {RESULT(REG_COLUMN)},
     .run = gfx_model_set_column_high},
    {0x20, 0x27, "Regulator resistor", .fields = {BITS(REG_RATIO, 0x07)}},
    {0x28, 0x2F, "Power control", .run = check_ramp,
     .fields = {BITS(REG_BOOSTER, 0x04), BITS(REG_REGULATOR, 0x02), BITS(REG_FOLLOWER, 0x01)}},
    {0x40, 0x43, "Initial display line", 1, .fields = {ARGUMENT(1, REG_START_LINE, 0x7F)},
     .run = check_start_line},
    {0x44, 0x47, "Initial COM0", 1, .fields = {ARGUMENT(1, REG_OFFSET, 0x7F)}},
    {0x48, 0x4B, "Partial display lines", 1, .fields = {ARGUMENT(1, REG_DUTY, 0xFF)}, .least = 16,
     .most = 128},
    {0x4C, 0x4F, "N-line inversion", 1, .fields = {ARGUMENT(1, REG_N_LINE, 0x1F)}},
    {0x50, 0x57, "LCD bias", .fields = {BITS(REG_BIAS, 0x07)}},
    {0x64, 0x67, "DC-DC step-up", .fields = {BITS(REG_STEP_UP, 0x03)}},
    {0x81, 0x81, "Electronic volume", 1, .fields = {ARGUMENT(1, REG_CONTRAST, 0x3F)}},
    {0x90, 0x97, "FRC and PWM mode", .fields = {BITS(REG_PWM, 0x03), BITS(REG_THREE_FRAMES, 0x04)},
     .most = PWM_60},
    {0xA0, 0xA1, "ADC select", .fields = {BITS(REG_MIRROR_SEG, 0x01)}},
    {0xA2, 0xA3, "Icons on/off", .fields = {BITS(REG_ICONS, 0x01), RESULT(REG_PAGE)},
     .run = select_icon_page},
    {0xA4, 0xA5, "Entire display on/off", .fields = {BITS(REG_ALL_ON, 0x01)}},
    {0xA6, 0xA7, "Reverse display on/off", .fields = {BITS(REG_REVERSE, 0x01)}},
    {0xA8, 0xA9, "Power save", .fields = {BITS(REG_SLEEP, 0x01)}},
    {0xAB, 0xAB, "Oscillator on", .fields = {BITS(REG_OSCILLATOR, 0x01)}},
    {0xAE, 0xAF, "Display on/off", .fields = {BITS(REG_ON, 0x01)}},
    {0xB0, 0xBF, "Set page", .fields = {BITS(REG_PAGE, 0x0F)}, .run = gfx_model_page_set},
    {0xC0, 0xCF, "SHL select", .fields = {BITS(REG_MIRROR_COM, 0x08)}},
    {0xE0, 0xE0, "Set modify-read", .run = gfx_model_begin_modify},
    {0xE1, 0xE1, "Release power save", .run = release_power_save},
    {0xE2, 0xE2, "Reset", .run = gfx_model_soft_reset},
    {0xE3, 0xE3, "No operation", .arguments = 0},
    {0xE4, 0xE4, "Release N-line inversion", .run = release_n_line},
    {0xE8, 0xE8, "Display data length", 1, .run = count_data},
    {0xEE, 0xEE, "Reset modify-read", .run = gfx_model_end_modify},
    {0xF3, 0xF3, "Bias power save", 1, .fields = {ARGUMENT(1, REG_NORMAL_BIAS_POWER, 0x04)},
     .zero_bits = 0xFB},
    {0xF0, 0xFF, "Test", .run = gfx_model_refuse_test},
    {0},
};

static void clear_palette(chip_t *chip)
{
    for (int index = 0; index < MAX_PALETTE; index++) {
        chip->palette[index] = index / FRAMES % 2 ? WIDTH_MASK : 0;
    }
    chip->palette_written = 0;
}

static bool accept_data(chip_t *chip)
{
    if (chip->reg[REG_EXTENDED]) {
        gfx_model_misuse(chip, "display data in the extended instruction set");
    }
    return !chip->reg[REG_EXTENDED];
}

static void end_counted_run(chip_t *chip)
{
    const bool lacks_count = chip->pending && chip->pending->first == DATA_LENGTH;
    if (chip->counted || (lacks_count && chip->board->bus == ON_SPI3)) {
        gfx_model_misuse(chip, "the chip select rose inside a counted run of data");
        chip->counted = 0;
        chip->pending = NULL;
    }
}

static view_t view(const chip_t *chip)
{
    return chip->reg[REG_SLEEP] ? VIEW_OFF : gfx_model_usual_view(chip);
}

static int duty(const chip_t *chip)
{
    return chip->reg[REG_DUTY] < chip->model->coms ? chip->reg[REG_DUTY] : chip->model->coms;
}

static int line_on_com(const chip_t *chip, int com)
{
    const int scanned = chip->reg[REG_MIRROR_COM] ? chip->model->coms - 1 - com : com;
    return gfx_model_scanned_line(chip, scanned - chip->reg[REG_OFFSET], duty(chip));
}

static uint8_t status(chip_t *chip)
{
    return (chip->reg[REG_ON] ? STATUS_ON : 0) | STATUS_SUGGESTED_ID;
}

static bool supplied(const chip_t *chip)
{
    return chip->reg[REG_OSCILLATOR] && chip->reg[REG_BOOSTER] && chip->reg[REG_REGULATOR] &&
           chip->reg[REG_FOLLOWER];
}

static bool shows_icons(const chip_t *chip)
{
    return chip->reg[REG_ICONS];
}

static unsigned frames_in_use(const chip_t *chip)
{
    return chip->reg[REG_THREE_FRAMES] ? 3 : FRAMES;
}

static unsigned pwm_steps(const chip_t *chip)
{
    return chip->reg[REG_PWM] == PWM_60 ? 60 : 45;
}

static void weigh_levels(const chip_t *chip, unsigned widths[LEVELS], unsigned *full_width)
{
    *full_width = frames_in_use(chip) * pwm_steps(chip);
    for (unsigned level = 0; level < LEVELS; level++) {
        widths[level] = 0;
        for (unsigned frame = 0; frame < frames_in_use(chip); frame++) {
            const unsigned width = chip->palette[level * FRAMES + frame];
            widths[level] += width <= pwm_steps(chip) ? width : 0;
        }
    }
}

static void inspect_palette(chip_t *chip)
{
    for (unsigned index = 0; index < MAX_PALETTE; index++) {
        if (index % FRAMES >= frames_in_use(chip)) {
            continue;
        }
        if (!(chip->palette_written >> index & 1)) {
            gfx_model_misuse(chip, "unprogrammed palette on show, from level %u", index / FRAMES);
            return;
        }
        if (chip->palette[index] > pwm_steps(chip)) {
            gfx_model_misuse(chip, "level %u has a pulse width of %u in %u steps, which means off",
                             index / FRAMES, chip->palette[index], pwm_steps(chip));
            return;
        }
    }
}

static void inspect_scan(chip_t *chip)
{
    if (chip->reg[REG_OFFSET] + duty(chip) > chip->model->coms) {
        gfx_model_misuse(chip, "%d lines from COM%u run past the last COM", duty(chip),
                         chip->reg[REG_OFFSET]);
    }
    const int lines = duty(chip) + chip->reg[REG_ICONS];
    const int period = chip->reg[REG_N_LINE] + 2;
    if (chip->reg[REG_N_LINE] && lines % (2 * period) == 0) {
        gfx_model_misuse(chip, "inverting every %d of %d lines puts DC on the glass", period,
                         lines);
    }
}

static void inspect_supply(chip_t *chip)
{
    const board_t *board = chip->board;
    const long vout = chip->reg[REG_BOOSTER] ? (long)board->supply_mv * (3 + chip->reg[REG_STEP_UP])
                                             : board->outside.vout_mv;
    MODEL_REQUIRE_VOLTAGE(chip, "VOUT", vout, 0, MOST_VOUT_MV);
    if (chip->reg[REG_REGULATOR]) {
        const long vref = board->outside.vref_mv ? board->outside.vref_mv : VREF_MV;
        const long gain_tenths = 23 + 7 * chip->reg[REG_RATIO];
        const long v0 = vref * gain_tenths * (210 - (63 - chip->reg[REG_CONTRAST])) / 2100;
        MODEL_REQUIRE_VOLTAGE(chip, "V0", v0, LEAST_V0_MV,
                              vout && vout < MOST_V0_MV ? vout : MOST_V0_MV);
    }
}

static void inspect(chip_t *chip)
{
    if (!chip->reg[REG_SLEEP]) {
        inspect_supply(chip);
    }
    if (view(chip) != VIEW_OFF) {
        inspect_palette(chip);
        inspect_scan(chip);
    }
}

static void before_power_off(chip_t *chip)
{
    if (!chip->reg[REG_SLEEP] && (chip->reg[REG_ON] || chip->reg[REG_BOOSTER])) {
        gfx_model_misuse(chip, "power off without power save");
    }
}

#define BOTH_MODES                                                                                 \
    .title = "ST7528", .registers = registers, .instructions = instructions,                       \
    .icon_page = ICON_PAGE, .palette_size = MAX_PALETTE, .four_planes = true, .buses = ON_ANY_BUS, \
    .status_buses = ON_PARALLEL | ON_I2C, .read_buses = ON_PARALLEL, .first_address = 0x3C,        \
    .last_address = 0x3F, .has_busy_flag = true, .status_reset_bit = STATUS_RESET,                 \
    .advance = gfx_model_advance_and_run_off, .view = view, .line_on_com = line_on_com,            \
    .status = status, .supplied = supplied, .shows_icons = shows_icons,                            \
    .weigh_levels = weigh_levels, .after_reset = clear_palette, .accept_data = accept_data,        \
    .after_transfer = end_counted_run, .inspect = inspect, .before_power_off = before_power_off

const model_t gfx_model_st7528_mode0 = {
    .name = "st7528-mode0", .columns = 132, .segs = 132, .coms = 128, .lines = 128, BOTH_MODES};
const model_t gfx_model_st7528_mode1 = {
    .name = "st7528-mode1", .columns = 160, .segs = 160, .coms = 100, .lines = 100, BOTH_MODES};
