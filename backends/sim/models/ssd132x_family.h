/* What Solomon Systech's 16-gray controllers, such as the SSD1325 and SSD1327, have in common. */
#ifndef GFX_SIM_SSD132X_FAMILY_H
#define GFX_SIM_SSD132X_FAMILY_H

#include "solomon.h"

/* Each chip's own registers start at REG_SSD132X_OWN. */
enum {
    REG_NIBBLE_REMAP = REG_OWN,
    REG_COM_SPLIT,
    REG_DISPLAY_MODE,
    REG_PHASES,
    REG_CLOCK,
    REG_PRECHARGE_VOLTAGE,
    REG_VCOMH,
    REG_SSD132X_OWN,
};

/* clang-format off */
#define SSD132X_REGISTERS(last_row)                                                                \
    {"row", REG_PAGE, 0, false},                                                                   \
    {"column", REG_COLUMN, 0, false},                                                              \
    {"first-row", REG_FIRST_PAGE, 0, false},                                                       \
    {"last-row", REG_LAST_PAGE, last_row, false},                                                  \
    {"first-column", REG_FIRST_COLUMN, 0, false},                                                  \
    {"last-column", REG_LAST_COLUMN, 63, false},                                                   \
    {"vertical", REG_VERTICAL, 0, false},                                                          \
    {"on", REG_ON, 0, false},                                                                      \
    {"display-mode", REG_DISPLAY_MODE, 0, false},                                                  \
    {"start-line", REG_START_LINE, 0, false},                                                      \
    {"offset", REG_OFFSET, 0, false},                                                              \
    {"multiplex", REG_DUTY, last_row, false},                                                      \
    {"mirror-seg", REG_MIRROR_SEG, 0, false},                                                      \
    {"nibble-remap", REG_NIBBLE_REMAP, 0, false},                                                  \
    {"mirror-com", REG_MIRROR_COM, 0, false},                                                      \
    {"com-split", REG_COM_SPLIT, 0, false},                                                        \
    {"scrolling", REG_SCROLLING, 0, false}

#define SSD132X_INSTRUCTIONS(last_row)                                                             \
    {0x15, 0x15, "Set column window", 2, .run = gfx_solomon_column_window_set,                     \
     .fields = {ARGUMENT(1, REG_FIRST_COLUMN, 0x3F), ARGUMENT(2, REG_LAST_COLUMN, 0x3F)}},         \
    {0x75, 0x75, "Set row window", 2, .run = gfx_solomon_page_window_set,                          \
     .fields = {ARGUMENT(1, REG_FIRST_PAGE, 0x7F), ARGUMENT(2, REG_LAST_PAGE, 0x7F)}},             \
    {0x2E, 0x2F, "Scrolling on/off", .fields = {BITS(REG_SCROLLING, 0x01)},                        \
     .run = gfx_solomon_scrolling_set},                                                            \
    {0xA0, 0xA0, "Set re-map", 1,                                                                  \
     .fields = {ARGUMENT(1, REG_MIRROR_SEG, 0x01), ARGUMENT(1, REG_NIBBLE_REMAP, 0x02),            \
                ARGUMENT(1, REG_VERTICAL, 0x04), ARGUMENT(1, REG_MIRROR_COM, 0x10),                \
                ARGUMENT(1, REG_COM_SPLIT, 0x40)}},                                                \
    {0xA1, 0xA1, "Set start line", 1, .fields = {ARGUMENT(1, REG_START_LINE, 0x7F)},               \
     .most = (last_row)},                                                                          \
    {0xA2, 0xA2, "Set display offset", 1, .fields = {ARGUMENT(1, REG_OFFSET, 0x7F)},               \
     .most = (last_row)},                                                                          \
    {0xA4, 0xA7, "Set display mode", .fields = {BITS(REG_DISPLAY_MODE, 0x03)}},                    \
    {0xA8, 0xA8, "Set multiplex ratio", 1, .fields = {ARGUMENT(1, REG_DUTY, 0x7F)}, .least = 15,   \
     .most = (last_row)},                                                                          \
    {0xAE, 0xAF, "Display on/off", .fields = {BITS(REG_ON, 0x01)}},                                \
    {0xB1, 0xB1, "Phase lengths", 1, .fields = {ARGUMENT(1, REG_PHASES, 0xFF)}},                   \
    {0xB3, 0xB3, "Clock divider and frequency", 1, .fields = {ARGUMENT(1, REG_CLOCK, 0xFF)}}

#define SSD132X_FAMILY                                                                             \
    .row_addressed = true,                                                                         \
    .status_buses = ON_PARALLEL,                                                                   \
    .read_buses = ON_PARALLEL,                                                                     \
    .advance = gfx_model_advance_in_window,                                                        \
    .view = gfx_ssd132x_view,                                                                      \
    .status = gfx_solomon_status,                                                                  \
    .reorder = gfx_ssd132x_remap_nibbles,                                                          \
    .before_power_off = gfx_solomon_before_power_off
/* clang-format on */

view_t gfx_ssd132x_view(const chip_t *chip);
uint8_t gfx_ssd132x_remap_nibbles(const chip_t *chip, uint8_t byte);

#endif
