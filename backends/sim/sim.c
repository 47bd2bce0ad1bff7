/* A simulator's life: making it, and its supply. */
#include <stdlib.h>
#include <string.h>

#include "simulator.h"

/* A driver's name may add a mode that commands choose, as "st75256-mono" does. */
static bool is_model_for(const model_t *model, const char *name)
{
    const size_t length = strlen(model->name);
    return strncmp(model->name, name, length) == 0 && (!name[length] || name[length] == '-');
}

const model_t *gfx_model_find(const char *name)
{
    static const model_t *const models[] = {
        &gfx_model_st7522,  &gfx_model_st7528_mode0, &gfx_model_st7528_mode1, &gfx_model_st7525,
        &gfx_model_st7548t, &gfx_model_sed1522,      &gfx_model_sed1520,      &gfx_model_st7565,
        &gfx_model_ssd1306, &gfx_model_ssd1325,      &gfx_model_ssd1327,      &gfx_model_sh1106,
        &gfx_model_sh1107,  &gfx_model_ssd1309,      &gfx_model_st7567,       &gfx_model_uc1701,
        &gfx_model_st7920,  &gfx_model_ssd1322,      &gfx_model_st75256,      NULL,
    };
    const model_t *const *model = models;
    while (*model && !is_model_for(*model, name)) {
        model++;
    }
    return *model;
}

static gfx_status_t check_geometry(const model_t *model, const gfx_sim_geometry_t *geometry,
                                   gfx_error_t *error)
{
    if (geometry->cascade && !model->cascades) {
        return GFX_FAIL(error, GFX_ERROR_PANEL, "the %s has no cascade", model->title);
    }
    const int chips = geometry->cascade ? 2 : 1;
    if (geometry->width < 1 || geometry->height < 1 || geometry->width % chips != 0 ||
        geometry->width / chips > model->segs - geometry->first_seg ||
        geometry->height > model->coms * chips - geometry->first_com) {
        return GFX_FAIL(error, GFX_ERROR_PANEL,
                        "a %dx%d screen from SEG%u and COM%u does not fit %s %s (%dx%d)",
                        geometry->width, geometry->height, geometry->first_seg, geometry->first_com,
                        geometry->cascade ? "the two equal halves of a cascaded" : "the",
                        model->title, model->segs * chips, model->coms * chips);
    }
    return GFX_OK;
}

gfx_status_t gfx_sim_open_geometry(gfx_sim_t **sim, const gfx_sim_geometry_t *geometry,
                                   gfx_error_t *error)
{
    *sim = NULL;
    const model_t *model = gfx_model_find(geometry->chip);
    if (!model) {
        return GFX_FAIL(error, GFX_ERROR_UNSUPPORTED, "the simulator has no model of the chip '%s'",
                        geometry->chip);
    }
    const gfx_status_t status = check_geometry(model, geometry, error);
    if (status != GFX_OK) {
        return status;
    }
    gfx_sim_t *made = calloc(1, sizeof *made);
    if (!made) {
        return GFX_FAIL(error, GFX_ERROR_MEMORY, "no memory for the simulator");
    }
    made->geometry = *geometry;
    made->geometry.chip = model->name;
    made->model = model;
    made->board = (board_t){.supply_mv = geometry->supply_mv,
                            .outside = geometry->outside,
                            .cascade = geometry->cascade};
    made->address = geometry->i2c_address ? geometry->i2c_address : model->first_address;
    made->chip_count = geometry->cascade ? 2 : 1;
    for (int i = 0; i < made->chip_count; i++) {
        chip_t *chip = &made->chips[i];
        chip->model = model;
        chip->sim = made;
        chip->board = &made->board;
        chip->master = &made->chips[0];
    }
    gfx_sim_brown_out(made);
    *sim = made;
    return GFX_OK;
}

void gfx_sim_close(gfx_sim_t *sim)
{
    free(sim);
}

void gfx_sim_set_external_supply(gfx_sim_t *sim, bool external)
{
    sim->board.external_supply = external;
}

void gfx_sim_set_reset_hold(gfx_sim_t *sim, uint32_t microseconds)
{
    sim->reset_hold_us = microseconds;
}

const gfx_sim_stats_t *gfx_sim_stats(const gfx_sim_t *sim)
{
    return &sim->stats;
}

void gfx_sim_brown_out(gfx_sim_t *sim)
{
    sim->powered_us = sim->board.now_us;
    for (int i = 0; i < sim->chip_count; i++) {
        chip_t *chip = &sim->chips[i];
        gfx_model_hard_reset(chip);
        gfx_model_forget_ram(chip);
        memset(chip->changed_us, 0, sizeof chip->changed_us);
        chip->reset_while_driving = false;
    }
}

void gfx_sim_power_off(gfx_sim_t *sim)
{
    gfx_sim_inspect(sim);
    for (int i = 0; i < sim->chip_count && sim->model->before_power_off; i++) {
        memset(sim->chips[i].told, 0, sizeof sim->chips[i].told);
        sim->model->before_power_off(&sim->chips[i]);
    }
    gfx_sim_brown_out(sim);
}

void gfx_sim_hold_busy(gfx_sim_t *sim, uint32_t status_reads)
{
    for (int i = 0; i < sim->chip_count && sim->model->has_busy_flag; i++) {
        sim->chips[i].busy_reads = status_reads;
    }
}
