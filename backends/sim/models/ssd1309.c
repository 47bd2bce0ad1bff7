/* Solomon Systech SSD1309: an SSD1306 with a command lock, whose board makes the OLED voltage. */
#include "ssd1306_family.h"

enum {
    REG_GPIO = REG_SSD1306_OWN
};

static const register_info_t registers[] = {
    SSD1306_FAMILY_REGISTERS,
    SSD1306_WINDOW_REGISTERS,
    {"clock", REG_CLOCK, 0x70, false},
    {"vcomh", REG_VCOMH, 0x0D, false},
    {"gpio", REG_GPIO, 2, false},
    {"locked", REG_LOCKED, 0, false},
    {0},
};

static const instruction_t instructions[] = {
    {0x26, 0x27, "Horizontal scroll set-up", 7, .run = gfx_solomon_check_not_scrolling},
    {0x29, 0x2A, "Diagonal scroll set-up", 7, .run = gfx_solomon_check_not_scrolling},
    {0x2C, 0x2D, "Scroll by one column", 7, .run = gfx_model_forget_ram},
    {0xDB, 0xDB, "VCOMH level", 1, .fields = {ARGUMENT(1, REG_VCOMH, 0x3C)}},
    {0xDC, 0xDC, "Set GPIO", 1, .fields = {ARGUMENT(1, REG_GPIO, 0x03)}},
    {0xFD, 0xFD, "Command lock", 1, .fields = {ARGUMENT(1, REG_LOCKED, 0x04)}},
    SSD1306_FAMILY_INSTRUCTIONS,
    SSD1306_WINDOW_INSTRUCTIONS,
    {0},
};

const model_t gfx_model_ssd1309 = {
    .name = "ssd1309",
    .title = "SSD1309",
    SSD1306_FAMILY,
    SSD1306_WINDOW,
    .registers = registers,
    .instructions = instructions,
    .line_on_com = gfx_solomon_line_on_com,
};
