#include "ssd1306_family.h"

void gfx_ssd1306_check_addressing_mode(chip_t *chip)
{
    if (chip->reg[REG_PAGE_MODE] && chip->reg[REG_VERTICAL]) {
        gfx_model_misuse(chip, "addressing mode 3 is invalid");
    }
}

void gfx_ssd1306_advance(chip_t *chip)
{
    if (chip->reg[REG_PAGE_MODE]) {
        chip->reg[REG_COLUMN] = (uint8_t)((chip->reg[REG_COLUMN] + 1) % chip->model->columns);
    } else {
        gfx_model_advance_in_window(chip);
    }
}

bool gfx_ssd1306_pump_is_on(const chip_t *chip)
{
    return chip->reg[REG_BOOSTER];
}
