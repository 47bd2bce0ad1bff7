/* Solomon Systech SSD1306: an OLED controller of 128 SEG by 64 COM. */
#include "ssd1306_family.h"

enum {
    REG_IREF = REG_SSD1306_OWN,
    REG_FADE,
    REG_ZOOM,
};

static const register_info_t registers[] = {
    SSD1306_FAMILY_REGISTERS,
    SSD1306_WINDOW_REGISTERS,
    {"fade", REG_FADE, 0, false},
    {"zoom", REG_ZOOM, 0, false},
    {"charge-pump", REG_BOOSTER, 0, false},
    {"clock", REG_CLOCK, 0x80, false},
    {"vcomh", REG_VCOMH, 2, false},
    {"iref", REG_IREF, 0, false},
    {0},
};

static const instruction_t instructions[] = {
    {0x23, 0x23, "Fade or blink", 1, .fields = {ARGUMENT(1, REG_FADE, 0x3F)}},
    {0x26, 0x27, "Horizontal scroll set-up", 6, .run = gfx_solomon_check_not_scrolling},
    {0x29, 0x2A, "Diagonal scroll set-up", 5, .run = gfx_solomon_check_not_scrolling},
    {0x8D, 0x8D, "Charge pump", 1, .fields = {ARGUMENT(1, REG_BOOSTER, 0x04)}},
    {0xAD, 0xAD, "Internal IREF", 1, .fields = {ARGUMENT(1, REG_IREF, 0x30)}},
    {0xD6, 0xD6, "Zoom in", 1, .fields = {ARGUMENT(1, REG_ZOOM, 0x01)}},
    {0xDB, 0xDB, "VCOMH level", 1, .fields = {ARGUMENT(1, REG_VCOMH, 0x70)}},
    SSD1306_FAMILY_INSTRUCTIONS,
    SSD1306_WINDOW_INSTRUCTIONS,
    {0},
};

static int line_on_com(const chip_t *chip, int com)
{
    const int line = gfx_solomon_line_on_com(chip, com);
    return line != NO_LINE && chip->reg[REG_ZOOM] ? line / 2 : line;
}

const model_t gfx_model_ssd1306 = {
    .name = "ssd1306",
    .title = "SSD1306",
    SSD1306_FAMILY,
    SSD1306_WINDOW,
    .registers = registers,
    .instructions = instructions,
    .line_on_com = line_on_com,
    .supplied = gfx_ssd1306_pump_is_on,
};
