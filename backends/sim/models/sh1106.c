/* Sino Wealth SH1106: an OLED controller of 132 SEG by 64 COM, addressed by pages only. */
#include "ssd1306_family.h"

enum {
    REG_PUMP_VOLTAGE = REG_SSD1306_OWN
};

static const register_info_t registers[] = {
    SSD1306_FAMILY_REGISTERS,
    {"modify", REG_MODIFY, 0, false},
    {"multiplex", REG_DUTY, 63, false},
    {"alternate-com", REG_ALTERNATE_COM, 1, false},
    {"contrast", REG_CONTRAST, 0x80, false},
    {"charge-pump", REG_BOOSTER, 1, false},
    {"pump-voltage", REG_PUMP_VOLTAGE, 2, false},
    {"clock", REG_CLOCK, 0x50, false},
    {"vcomh", REG_VCOMH, 0x35, false},
    {0},
};

static const instruction_t instructions[] = {
    {0x30, 0x33, "Pump voltage", .fields = {BITS(REG_PUMP_VOLTAGE, 0x03)}},
    {0x40, 0x7F, "Set start line", .fields = {BITS(REG_START_LINE, 0x3F)}},
    {0xA8, 0xA8, "Set multiplex ratio", 1, .fields = {ARGUMENT(1, REG_DUTY, 0x3F)}},
    {0xAD, 0xAD, "DC-DC on/off", 1, .fields = {ARGUMENT(1, REG_BOOSTER, 0x01)}, .zero_bits = 0x74},
    {0xB0, 0xB7, "Set page", .fields = {BITS(REG_PAGE, 0x07)}, .run = gfx_model_page_set},
    {0xD3, 0xD3, "Set display offset", 1, .fields = {ARGUMENT(1, REG_OFFSET, 0x3F)}},
    {0xDA, 0xDA, "COM pin configuration", 1, .fields = {ARGUMENT(1, REG_ALTERNATE_COM, 0x10)}},
    {0xDB, 0xDB, "VCOMH level", 1, .fields = {ARGUMENT(1, REG_VCOMH, 0xFF)}},
    {0xE0, 0xE0, "Read-modify-write", .run = gfx_model_begin_modify},
    {0xEE, 0xEE, "End of read-modify-write", .run = gfx_model_end_modify},
    SSD1306_FAMILY_INSTRUCTIONS,
    {0},
};

const model_t gfx_model_sh1106 = {
    .name = "sh1106",
    .title = "SH1106",
    SSD1306_FAMILY,
    .registers = registers,
    .instructions = instructions,
    .columns = 132,
    .segs = 132,
    .coms = 64,
    .lines = 64,
    .read_buses = ON_PARALLEL | ON_I2C,
    .has_busy_flag = true,
    .advance = gfx_model_advance_and_stop,
    .line_on_com = gfx_solomon_line_on_com,
    .status = gfx_solomon_status,
    .supplied = gfx_ssd1306_pump_is_on,
};
