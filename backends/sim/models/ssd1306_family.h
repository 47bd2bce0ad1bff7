/*
 * What the SSD1306 has in common with other one-bit OLED controllers. Sino Wealth's SH1106 and
 * SH1107 have the FAMILY part. Solomon's own have the WINDOW part too.
 */
#ifndef GFX_SIM_SSD1306_FAMILY_H
#define GFX_SIM_SSD1306_FAMILY_H

#include "solomon.h"

/* Each chip's own registers start at REG_SSD1306_OWN. */
enum {
    REG_PAGE_MODE = REG_OWN,
    REG_CLOCK,
    REG_PRECHARGE,
    REG_ALTERNATE_COM,
    REG_SWAP_COM,
    REG_VCOMH,
    REG_SSD1306_OWN,
};

/* clang-format off */
#define SSD1306_FAMILY_REGISTERS                                                                   \
    {"page", REG_PAGE, 0, false},                                                                  \
    {"column", REG_COLUMN, 0, false},                                                              \
    {"on", REG_ON, 0, false},                                                                      \
    {"reverse", REG_REVERSE, 0, false},                                                            \
    {"all-on", REG_ALL_ON, 0, false},                                                              \
    {"start-line", REG_START_LINE, 0, false},                                                      \
    {"offset", REG_OFFSET, 0, false},                                                              \
    {"mirror-seg", REG_MIRROR_SEG, 0, false},                                                      \
    {"mirror-com", REG_MIRROR_COM, 0, false},                                                      \
    {"precharge", REG_PRECHARGE, 0x22, false}

/* The first entry that fits a byte counts, so a chip lists its own before these. */
#define SSD1306_FAMILY_INSTRUCTIONS                                                                \
    {0x00, 0x0F, "Set column, low", .fields = {RESULT(REG_COLUMN)},                                \
     .run = gfx_model_set_column_low},                                                             \
    {0x10, 0x1F, "Set column, high", .fields = {RESULT(REG_COLUMN)},                               \
     .run = gfx_model_set_column_high},                                                            \
    {0x81, 0x81, "Set contrast", 1, .fields = {ARGUMENT(1, REG_CONTRAST, 0xFF)}},                  \
    {0xA0, 0xA1, "Segment re-map", .fields = {BITS(REG_MIRROR_SEG, 0x01)}},                        \
    {0xA4, 0xA5, "Entire display on/off", .fields = {BITS(REG_ALL_ON, 0x01)}},                     \
    {0xA6, 0xA7, "Normal/inverse", .fields = {BITS(REG_REVERSE, 0x01)}},                           \
    {0xAE, 0xAF, "Display on/off", .fields = {BITS(REG_ON, 0x01)}},                                \
    {0xC0, 0xCF, "COM scan direction", .fields = {BITS(REG_MIRROR_COM, 0x08)}},                    \
    {0xD5, 0xD5, "Clock divider and frequency", 1, .fields = {ARGUMENT(1, REG_CLOCK, 0xFF)}},      \
    {0xD9, 0xD9, "Pre-charge period", 1, .fields = {ARGUMENT(1, REG_PRECHARGE, 0xFF)}},            \
    {0xE3, 0xE3, "No operation", .arguments = 0}

#define SSD1306_FAMILY                                                                             \
    .buses = ON_ANY_BUS,                                                                           \
    .status_buses = ON_PARALLEL | ON_I2C,                                                          \
    .nine_bit_words = true,                                                                        \
    .first_address = 0x3C,                                                                         \
    .last_address = 0x3D,                                                                          \
    .view = gfx_model_usual_view,                                                                  \
    .before_power_off = gfx_solomon_before_power_off

#define SSD1306_WINDOW_REGISTERS                                                                   \
    {"first-page", REG_FIRST_PAGE, 0, false},                                                      \
    {"last-page", REG_LAST_PAGE, 7, false},                                                        \
    {"first-column", REG_FIRST_COLUMN, 0, false},                                                  \
    {"last-column", REG_LAST_COLUMN, 127, false},                                                  \
    {"page-mode", REG_PAGE_MODE, 1, false},                                                        \
    {"vertical", REG_VERTICAL, 0, false},                                                          \
    {"multiplex", REG_DUTY, 63, false},                                                            \
    {"alternate-com", REG_ALTERNATE_COM, 1, false},                                                \
    {"swap-com", REG_SWAP_COM, 0, false},                                                          \
    {"scrolling", REG_SCROLLING, 0, false},                                                        \
    {"contrast", REG_CONTRAST, 0x7F, false}

/* The page-mode address commands work in the other modes too, and common drivers count on it. */
#define SSD1306_WINDOW_INSTRUCTIONS                                                                \
    {0x20, 0x20, "Addressing mode", 1, .run = gfx_ssd1306_check_addressing_mode,                   \
     .fields = {ARGUMENT(1, REG_PAGE_MODE, 0x02), ARGUMENT(1, REG_VERTICAL, 0x01)}},               \
    {0x21, 0x21, "Set column window", 2, .run = gfx_solomon_column_window_set,                     \
     .fields = {ARGUMENT(1, REG_FIRST_COLUMN, 0x7F), ARGUMENT(2, REG_LAST_COLUMN, 0x7F)}},         \
    {0x22, 0x22, "Set page window", 2, .run = gfx_solomon_page_window_set,                         \
     .fields = {ARGUMENT(1, REG_FIRST_PAGE, 0x07), ARGUMENT(2, REG_LAST_PAGE, 0x07)}},             \
    {0x2E, 0x2F, "Scrolling on/off", .fields = {BITS(REG_SCROLLING, 0x01)},                        \
     .run = gfx_solomon_scrolling_set},                                                            \
    {0x40, 0x7F, "Set start line", .fields = {BITS(REG_START_LINE, 0x3F)}},                        \
    {0xA3, 0xA3, "Vertical scroll area", .arguments = 2},                                          \
    {0xA8, 0xA8, "Set multiplex ratio", 1, .fields = {ARGUMENT(1, REG_DUTY, 0x3F)}, .least = 15,   \
     .most = 63},                                                                                  \
    {0xB0, 0xB7, "Set page", .fields = {BITS(REG_PAGE, 0x07)}, .run = gfx_model_page_set},         \
    {0xD3, 0xD3, "Set display offset", 1, .fields = {ARGUMENT(1, REG_OFFSET, 0x3F)}},              \
    {0xDA, 0xDA, "COM pin configuration", 1,                                                       \
     .fields = {ARGUMENT(1, REG_ALTERNATE_COM, 0x10), ARGUMENT(1, REG_SWAP_COM, 0x20)}}

#define SSD1306_WINDOW                                                                             \
    .columns = 128,                                                                                \
    .segs = 128,                                                                                   \
    .coms = 64,                                                                                    \
    .lines = 64,                                                                                   \
    .read_buses = ON_PARALLEL,                                                                     \
    .advance = gfx_ssd1306_advance,                                                                \
    .status = gfx_solomon_status,                                                                  \
    .accept_command = gfx_solomon_accept_command,                                                  \
    .accept_data = gfx_solomon_accept_data
/* clang-format on */

void gfx_ssd1306_check_addressing_mode(chip_t *chip);
void gfx_ssd1306_advance(chip_t *chip);
bool gfx_ssd1306_pump_is_on(const chip_t *chip);

#endif
