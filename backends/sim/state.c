#include "state.h"

#include "simulator.h"

_Static_assert(2 * (REG_COUNT + MAX_PALETTE) <= GFX_SIM_MOST_REGISTERS, "the state is too small");

void gfx_sim_get_state(const gfx_sim_t *sim, gfx_sim_state_t *state)
{
    state->count = 0;
    for (int i = 0; i < sim->chip_count; i++) {
        const chip_t *const chip = &sim->chips[i];
        for (const register_info_t *info = sim->model->registers; info->name; info++) {
            if (info->id >= REG_EXTENDED) {
                state->registers[state->count++] =
                    (gfx_sim_register_t){info->name, i != 0, false, chip->reg[info->id]};
            }
        }
        for (int entry = 0; entry < sim->model->palette_size; entry++) {
            state->registers[state->count++] =
                (gfx_sim_register_t){"palette", i != 0, true, chip->palette[entry]};
        }
    }
}

bool gfx_sim_feed(gfx_sim_t *sim, uint8_t byte, bool is_data)
{
    chip_t *const chip = &sim->chips[0];
    (is_data ? gfx_model_data : gfx_model_command)(chip, byte);
    return sim->model->arguments_are_data && chip->pending;
}

uint8_t gfx_sim_reversals(const gfx_sim_t *sim)
{
    const chip_t *const chip = &sim->chips[0];
    return (uint8_t)((chip->reg[REG_MIRROR_SEG] ? GFX_MIRROR_X : 0) |
                     (chip->reg[REG_MIRROR_COM] ? GFX_MIRROR_Y : 0));
}

bool gfx_sim_is_lit(const gfx_sim_t *sim)
{
    return sim->model->view(&sim->chips[0]) != VIEW_OFF;
}

size_t gfx_sim_count_unwritten(const gfx_sim_t *sim, int first_seg, int first_com)
{
    size_t count = 0;
    for (int i = 0; i < sim->chip_count; i++) {
        const chip_t *const chip = &sim->chips[i];
        for (int y = 0; y < sim->geometry.height; y++) {
            const int line = sim->model->line_on_com(chip, first_com + y);
            for (int x = 0; x < sim->geometry.width / sim->chip_count; x++) {
                const uint8_t *dot = gfx_sim_dot_shown(chip, line, first_seg + x, first_com + y);
                /* A line that is not even scanned is the worse sign. */
                count += dot ? (*dot & DOT_UNDEFINED) != 0 : 2;
            }
        }
    }
    return count;
}
