/* Sitronix ST7567: an ST7565 without the static indicator and the BUSY flag. */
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
    {0},
};

static const instruction_t instructions[] = {
    {0xF8, 0xF8, "Booster level", 1, .fields = {ARGUMENT(1, REG_STEP_UP, 0x03)}},
    {0xFC, 0xFF, "Test", .run = gfx_model_refuse_test},
    ST7565_SUPPLY_INSTRUCTIONS,
    ST7565_FAMILY_INSTRUCTIONS,
    {0},
};

const model_t gfx_model_st7567 = {
    .name = "st7567",
    .title = "ST7567",
    ST7565_FAMILY,
    ST7565_132X64,
    .registers = registers,
    .instructions = instructions,
};
