/* Sitronix ST7522: 96 SEG by 16 COM and icons; with a slave, 192 by 32. */
#include "st7565_family.h"

enum {
    REG_OSCILLATOR = REG_OWN,
    REG_FOLLOWER_INPUT,
    REG_BOOSTER_INPUT,
};

enum {
    DUTY_SELECT = 0xA8,
    SUPPLY_SETTLING_US = 200 * MILLISECOND,
    LEAST_DRIVE_MV = 3500,
    MOST_DRIVE_MV = 7000,
    HEADROOM_MV = 500,
    LEAST_VREF_MV = 1200,
};

static const register_info_t registers[] = {
    ST7565_FAMILY_REGISTERS,
    {"duty", REG_DUTY, 0, false},
    {"contrast", REG_CONTRAST, 0x35, true},
    {"ratio", REG_RATIO, 6, false},
    {"follower-input", REG_FOLLOWER_INPUT, 2, false},
    {"booster-input", REG_BOOSTER_INPUT, 0, false},
    {"oscillator", REG_OSCILLATOR, 8, false},
    {"indicator-on", REG_INDICATOR_ON, 0, true},
    {"indicators", REG_INDICATORS, 0, true},
    {0},
};

static void check_supply_settled(chip_t *chip)
{
    const chip_t *master = chip->master;
    if (gfx_model_turned_on(chip, REG_ON) && master->reg[REG_FOLLOWER]) {
        const uint64_t booster_us = master->reg[REG_BOOSTER] ? master->changed_us[REG_BOOSTER] : 0;
        const uint64_t follower_us = master->changed_us[REG_FOLLOWER];
        gfx_model_require_wait(chip, booster_us > follower_us ? booster_us : follower_us,
                               SUPPLY_SETTLING_US, "between supply on and display on");
    }
}

static void check_power_control(chip_t *chip)
{
    if (chip == chip->master && chip->reg[REG_ON] &&
        (gfx_model_turned_on(chip, REG_BOOSTER) || gfx_model_turned_on(chip, REG_FOLLOWER))) {
        gfx_model_misuse(chip, "the supply is turned on after the display");
    }
}

static void check_both_selected(chip_t *chip)
{
    if (chip->board->cascade && chip->board->selected != (GFX_MASTER | GFX_SLAVE)) {
        gfx_model_misuse(chip, "the duty has to go to both chips at once");
    }
}

static const instruction_t instructions[] = {
    {0x20, 0x27, "Follower amplified ratio", .fields = {BITS(REG_RATIO, 0x07)}},
    {0x28, 0x2F, "Power control", .fields = {BITS(REG_BOOSTER, 0x04), BITS(REG_FOLLOWER, 0x01)},
     .run = check_power_control},
    {0x40, 0x5F, "Set start line", .fields = {BITS(REG_START_LINE, 0x1F)}},
    {0x81, 0x81, "Electronic contrast", 1, .fields = {ARGUMENT(1, REG_CONTRAST, 0x3F)},
     .zero_bits = 0xC0},
    {0xA8, 0xA9, "Duty select", .fields = {BITS(REG_DUTY, 0x01)}, .run = check_both_selected},
    {0xAC, 0xAC, "Static indicator off", .fields = {BITS(REG_INDICATOR_ON, 0x01)}},
    {0xAD, 0xAD, "Static indicator on", 1,
     .fields = {BITS(REG_INDICATOR_ON, 0x01), ARGUMENT(1, REG_INDICATORS, 0x0F)},
     .zero_bits = 0xF0},
    {0xAE, 0xAF, "Display on/off", .fields = {BITS(REG_ON, 0x01)}, .run = check_supply_settled},
    {0xF0, 0xF0, "Booster input voltage", 1, .fields = {ARGUMENT(1, REG_BOOSTER_INPUT, 0xC0)},
     .zero_bits = 0x3F},
    {0xF1, 0xF1, "Oscillator frequency", 1, .fields = {ARGUMENT(1, REG_OSCILLATOR, 0x0F)},
     .zero_bits = 0xF0},
    {0xF8, 0xF8, "Follower input voltage", 1, .fields = {ARGUMENT(1, REG_FOLLOWER_INPUT, 0x03)},
     .zero_bits = 0xFC},
    ST7565_FAMILY_INSTRUCTIONS,
    {0},
};

static bool accept_command(chip_t *chip)
{
    if (chip->board->cascade && chip->just_reset && (chip->bytes[0] & ~1) != DUTY_SELECT) {
        gfx_model_misuse(chip, "in a cascade the duty has to come first after reset");
    }
    return true;
}

static void check_sleeping_together(chip_t *chip)
{
    const bool apart = epson_saves_power(chip) != epson_saves_power(chip->master);
    if (apart && !chip->out_of_step) {
        gfx_model_misuse(chip, "sleep and standby have to go to both chips at once");
    }
    chip->out_of_step = apart;
}

/* The priority table has reverse act on all points on too. */
static view_t view(const chip_t *chip)
{
    const view_t usual = gfx_model_usual_view(chip);
    return usual == VIEW_ALL_ON && chip->reg[REG_REVERSE] ? VIEW_ALL_OFF : usual;
}

static bool supplied(const chip_t *chip)
{
    return chip->reg[REG_FOLLOWER] && !epson_saves_power(chip);
}

/* Voltages are given as their distance below VDD. */
static void inspect(chip_t *chip)
{
    const long vdd = chip->board->supply_mv;
    if (chip != chip->master || !vdd || epson_saves_power(chip)) {
        return;
    }
    const bool boosted = chip->reg[REG_BOOSTER];
    const long vcap3 = boosted ? 2 * vdd * (5 - chip->reg[REG_BOOSTER_INPUT]) / 5 : vdd;
    if (boosted) {
        MODEL_REQUIRE_VOLTAGE(chip, "Vcap3", vcap3, LEAST_DRIVE_MV, MOST_DRIVE_MV);
    }
    if (!chip->reg[REG_FOLLOWER]) {
        return;
    }
    const long rvref_kohm = 200L * (4 - chip->reg[REG_FOLLOWER_INPUT]);
    const long divider_kohm = 1000 + 20L * (0x3F - chip->reg[REG_CONTRAST]);
    const long v5 = vdd * rvref_kohm * (4 + chip->reg[REG_RATIO]) / (2 * divider_kohm);
    const bool vcap3_known = boosted || !chip->board->external_supply;
    const long ceiling = vcap3_known && vcap3 < MOST_DRIVE_MV ? vcap3 : MOST_DRIVE_MV;
    MODEL_REQUIRE_VOLTAGE(chip, "Vref", vdd * rvref_kohm / divider_kohm, LEAST_VREF_MV, vdd);
    MODEL_REQUIRE_VOLTAGE(chip, "V5", v5, LEAST_DRIVE_MV, ceiling - HEADROOM_MV);
}

static void before_power_off(chip_t *chip)
{
    const bool asleep = epson_saves_power(chip) && !chip->reg[REG_INDICATOR_ON];
    const bool idle = !chip->reg[REG_ON] && !chip->reg[REG_BOOSTER] && !chip->reg[REG_FOLLOWER] &&
                      !chip->reg[REG_INDICATOR_ON] && !chip->reset_while_driving;
    if (!asleep && !idle) {
        gfx_model_misuse(chip, "power off without display off, all points on and indicator off");
    }
}

const model_t gfx_model_st7522 = {
    .name = "st7522",
    .title = "ST7522",
    ST7565_FAMILY,
    .registers = registers,
    .instructions = instructions,
    .columns = 96,
    .segs = 96,
    .coms = 16,
    .lines = 32,
    .cascades = true,
    .view = view,
    .line_on_com = epson_line_on_com,
    .supplied = supplied,
    .accept_command = accept_command,
    .after_transfer = check_sleeping_together,
    .inspect = inspect,
    .before_power_off = before_power_off,
};
