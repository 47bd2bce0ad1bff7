#include "ssd132x_family.h"

view_t gfx_ssd132x_view(const chip_t *chip)
{
    static const view_t by_mode[] = {VIEW_NORMAL, VIEW_ALL_ON, VIEW_ALL_OFF, VIEW_REVERSE};
    return chip->reg[REG_ON] ? by_mode[chip->reg[REG_DISPLAY_MODE]] : VIEW_OFF;
}

uint8_t gfx_ssd132x_remap_nibbles(const chip_t *chip, uint8_t byte)
{
    return (uint8_t)(chip->reg[REG_NIBBLE_REMAP] ? byte << 4 | byte >> 4 : byte);
}
