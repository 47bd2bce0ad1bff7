#include "st7565_family.h"

int gfx_st7565_line_on_com(const chip_t *chip, int com)
{
    const int coms = chip->model->coms;
    return gfx_model_scanned_line(chip, chip->reg[REG_MIRROR_COM] ? coms - 1 - com : com, coms);
}

bool gfx_st7565_supplied(const chip_t *chip)
{
    return chip->reg[REG_BOOSTER] && chip->reg[REG_REGULATOR] && chip->reg[REG_FOLLOWER];
}

void gfx_st7565_before_power_off(chip_t *chip)
{
    if (!epson_saves_power(chip) && (chip->reg[REG_ON] || chip->reg[REG_BOOSTER])) {
        gfx_model_misuse(chip, "power off without display off and all points on");
    }
}
