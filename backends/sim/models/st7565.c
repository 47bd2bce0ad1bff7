/* Sitronix ST7565: 132 SEG by 64 COM and icons. */
#include "st7565_family.h"

enum {
    REG_STEP_UP = REG_OWN
};

static const register_info_t registers[] = {
    ST7565_FAMILY_REGISTERS,
    {"mirror-com", REG_MIRROR_COM, 0, true},
    {"regulator", REG_REGULATOR, 0, false},
    {"step-up", REG_STEP_UP, 0, false},
    {"ratio", REG_RATIO, 4, true},
    {"contrast", REG_CONTRAST, 0x20, true},
    {"indicator-on", REG_INDICATOR_ON, 0, true},
    {"indicators", REG_INDICATORS, 0, true},
    {0},
};

static const instruction_t instructions[] = {
    {0xAC, 0xAC, "Static indicator off", .fields = {BITS(REG_INDICATOR_ON, 0x01)}},
    {0xAD, 0xAD, "Static indicator on", 1,
     .fields = {BITS(REG_INDICATOR_ON, 0x01), ARGUMENT(1, REG_INDICATORS, 0x03)}},
    {0xF8, 0xF8, "Booster ratio", 1, .fields = {ARGUMENT(1, REG_STEP_UP, 0x03)}},
    {0xF0, 0xFF, "Test", .run = gfx_model_refuse_test},
    ST7565_SUPPLY_INSTRUCTIONS,
    ST7565_FAMILY_INSTRUCTIONS,
    {0},
};

const model_t gfx_model_st7565 = {
    .name = "st7565",
    .title = "ST7565",
    ST7565_FAMILY,
    ST7565_132X64,
    .registers = registers,
    .instructions = instructions,
    .has_busy_flag = true,
};
