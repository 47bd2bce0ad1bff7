/* UltraChip UC1701: takes the ST7565's commands, ignores some, and adds one of its own. */
#include "st7565_family.h"

enum {
    REG_COMPENSATION = REG_OWN,
    REG_WRAP_COLUMN,
    REG_WRAP_PAGE,
};

static const register_info_t registers[] = {
    ST7565_FAMILY_REGISTERS,
    {"mirror-com", REG_MIRROR_COM, 0, true},
    {"regulator", REG_REGULATOR, 0, false},
    {"ratio", REG_RATIO, 4, true},
    {"contrast", REG_CONTRAST, 0x20, true},
    {"temperature-compensation", REG_COMPENSATION, 1, false},
    {"wrap-column", REG_WRAP_COLUMN, 0, false},
    {"wrap-page", REG_WRAP_PAGE, 0, false},
    {0},
};

/* Where the counters wrap to is not confirmed, so a write past the last column is reported. */
static const instruction_t instructions[] = {
    {0xAC, 0xAC, "Static indicator off (ignored)", .arguments = 0},
    {0xAD, 0xAD, "Static indicator on (ignored)", .arguments = 1},
    {0xF8, 0xF8, "Booster ratio (ignored)", .arguments = 1},
    {0xFA, 0xFA, "Advanced program control", 1,
     .fields = {ARGUMENT(1, REG_COMPENSATION, 0x80), ARGUMENT(1, REG_WRAP_COLUMN, 0x02),
                ARGUMENT(1, REG_WRAP_PAGE, 0x01)}},
    {0xFB, 0xFF, "Test", .run = gfx_model_refuse_test},
    ST7565_SUPPLY_INSTRUCTIONS,
    ST7565_FAMILY_INSTRUCTIONS,
    {0},
};

const model_t gfx_model_uc1701 = {
    .name = "uc1701",
    .title = "UC1701",
    ST7565_FAMILY,
    ST7565_132X64,
    .registers = registers,
    .instructions = instructions,
};
