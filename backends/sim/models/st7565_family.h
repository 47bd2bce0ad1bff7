/* What the ST7565, the ST7522 and the other chips with their command set have in common. */
#ifndef GFX_SIM_ST7565_FAMILY_H
#define GFX_SIM_ST7565_FAMILY_H

#include "epson.h"

/* clang-format off */
#define ST7565_FAMILY_REGISTERS                                                                    \
    {"page", REG_PAGE, 0, true},                                                                   \
    {"column", REG_COLUMN, 0, true},                                                               \
    {"modify", REG_MODIFY, 0, true},                                                               \
    {"on", REG_ON, 0, false},                                                                      \
    {"reverse", REG_REVERSE, 0, false},                                                            \
    {"all-on", REG_ALL_ON, 0, false},                                                              \
    {"start-line", REG_START_LINE, 0, true},                                                       \
    {"mirror-seg", REG_MIRROR_SEG, 0, false},                                                      \
    {"bias", REG_BIAS, 0, false},                                                                  \
    {"booster", REG_BOOSTER, 0, false},                                                            \
    {"follower", REG_FOLLOWER, 0, false}

/* The first entry that fits a byte counts, so a chip lists its own before these. */
#define ST7565_FAMILY_INSTRUCTIONS                                                                 \
    {0x00, 0x0F, "Set column, low", .fields = {RESULT(REG_COLUMN)},                                \
     .run = gfx_model_set_column_low},                                                             \
    {0x10, 0x1F, "Set column, high", .fields = {RESULT(REG_COLUMN)},                               \
     .run = gfx_model_set_column_high},                                                            \
    {0xA0, 0xA1, "ADC select", .fields = {BITS(REG_MIRROR_SEG, 0x01)}},                            \
    {0xA2, 0xA3, "LCD bias", .fields = {BITS(REG_BIAS, 0x01)}},                                    \
    {0xA4, 0xA5, "All points on/off", .fields = {BITS(REG_ALL_ON, 0x01)}},                         \
    {0xA6, 0xA7, "Normal/reverse", .fields = {BITS(REG_REVERSE, 0x01)}},                           \
    {0xAE, 0xAF, "Display on/off", .fields = {BITS(REG_ON, 0x01)}},                                \
    {0xB0, 0xBF, "Set page", .fields = {BITS(REG_PAGE, 0x0F)}, .run = gfx_model_page_set},         \
    {0xE0, 0xE0, "Read-modify-write", .run = gfx_model_begin_modify},                              \
    {0xE2, 0xE2, "Reset", .run = gfx_model_soft_reset},                                            \
    {0xEE, 0xEE, "End of read-modify-write", .run = gfx_model_end_modify}

#define ST7565_FAMILY                                                                              \
    .icon_page = 8,                                                                                \
    .buses = ON_A0_PIN,                                                                            \
    .status_buses = ON_PARALLEL,                                                                   \
    .read_buses = ON_PARALLEL,                                                                     \
    .status_reset_bit = EPSON_STATUS_RESET,                                                        \
    .advance = gfx_model_advance_and_stop,                                                         \
    .status = epson_status

/* For a single chip of 132 SEG by 64 COM, with the ST7565's own supply and COM reversal. */
#define ST7565_SUPPLY_INSTRUCTIONS                                                                 \
    {0x20, 0x27, "Regulator resistor ratio", .fields = {BITS(REG_RATIO, 0x07)}},                   \
    {0x28, 0x2F, "Power control",                                                                  \
     .fields = {BITS(REG_BOOSTER, 0x04), BITS(REG_REGULATOR, 0x02), BITS(REG_FOLLOWER, 0x01)}},    \
    {0x40, 0x7F, "Set start line", .fields = {BITS(REG_START_LINE, 0x3F)}},                        \
    {0x81, 0x81, "Electronic volume", 1, .fields = {ARGUMENT(1, REG_CONTRAST, 0x3F)}},             \
    {0xC0, 0xCF, "COM scan direction", .fields = {BITS(REG_MIRROR_COM, 0x08)}},                    \
    {0xE3, 0xE3, "No operation", .arguments = 0}

#define ST7565_132X64                                                                              \
    .columns = 132,                                                                                \
    .segs = 132,                                                                                   \
    .coms = 64,                                                                                    \
    .lines = 64,                                                                                   \
    .view = gfx_model_usual_view,                                                                  \
    .line_on_com = gfx_st7565_line_on_com,                                                         \
    .supplied = gfx_st7565_supplied,                                                               \
    .before_power_off = gfx_st7565_before_power_off
/* clang-format on */

/* For a single chip with a COM reversal, and with booster, regulator and follower. */
int gfx_st7565_line_on_com(const chip_t *chip, int com);
bool gfx_st7565_supplied(const chip_t *chip);
void gfx_st7565_before_power_off(chip_t *chip);

#endif
