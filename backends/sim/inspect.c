/* Judging a state that lasts, and the list of misuse, which always includes that judgement. */
#include <string.h>

#include "simulator.h"

void gfx_sim_inspect_chip(chip_t *chip)
{
    const char *found[MAX_STANDING] = {NULL};
    chip->sim->inspection = found;
    gfx_sim_inspect_glass(chip);
    if (chip->model->inspect) {
        chip->model->inspect(chip);
    }
    chip->sim->inspection = NULL;
    memcpy(chip->standing, found, sizeof found);
}

void gfx_sim_inspect(gfx_sim_t *sim)
{
    for (int i = 0; i < sim->chip_count; i++) {
        gfx_sim_inspect_chip(&sim->chips[i]);
    }
}

size_t gfx_sim_misuse_count(gfx_sim_t *sim)
{
    gfx_sim_inspect(sim);
    return sim->misuse_count;
}

const char *gfx_sim_misuse(gfx_sim_t *sim, size_t index)
{
    const size_t count = gfx_sim_misuse_count(sim);
    return index < count && index < GFX_SIM_KEPT_MISUSE ? sim->misuse[index] : NULL;
}

void gfx_sim_clear_misuse(gfx_sim_t *sim)
{
    sim->misuse_count = 0;
    for (int i = 0; i < sim->chip_count; i++) {
        memset(sim->chips[i].standing, 0, sizeof sim->chips[i].standing);
    }
}
