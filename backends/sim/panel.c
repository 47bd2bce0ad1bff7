/* The only place where the simulator meets the library's panels and framings. */
#include <string.h>

#include "gfx/chips/st7528.h"
#include "simulator.h"

/* These members of a setup describe the board, which no command tells the chip about. */
static outside_voltages_t outside_voltages(const gfx_panel_t *panel)
{
    static const char family[] = "st7528";
    if (!panel->setup || strncmp(gfx_panel_chip_name(panel), family, strlen(family)) != 0) {
        return (outside_voltages_t){0};
    }
    const gfx_st7528_setup_t *setup = panel->setup;
    return (outside_voltages_t){.vref_mv = (uint16_t)(setup->vref_decivolts * 100),
                                .vout_mv = (uint16_t)(setup->vout_decivolts * 100)};
}

gfx_status_t gfx_sim_open(gfx_sim_t **sim, const gfx_panel_t *panel, gfx_error_t *error)
{
    if (sim) {
        *sim = NULL;
    }
    if (!sim || !panel || !panel->chip) {
        return GFX_FAIL(error, GFX_ERROR_ARGUMENT, "a simulator needs a panel with a chip");
    }
    gfx_sim_geometry_t geometry = {
        .chip = gfx_panel_chip_name(panel),
        .width = panel->width,
        .height = panel->height,
        .first_seg = panel->first_seg,
        .first_com = panel->first_com,
        .mirror = {panel->mirror[0], panel->mirror[1]},
        .cascade = panel->cascade,
        .emissive = panel->emissive,
        .supply_mv = panel->supply_mv,
        .i2c_address = panel->i2c_address,
        .i2c_control_bytes = panel->i2c_control_bytes,
        .master_on_right = panel->cascade && panel->master_on_right,
        .outside = outside_voltages(panel),
    };
    for (int kind = 0; kind <= GFX_BUS_6800; kind++) {
        const gfx_timing_t *timing = gfx_panel_timing(panel, (gfx_bus_kind_t)kind);
        if (timing) {
            geometry.timings[kind] = *timing;
        }
    }
    return gfx_sim_open_geometry(sim, &geometry, error);
}

gfx_bus_t gfx_sim_bus(gfx_sim_t *sim, const gfx_framing_t *framing)
{
    gfx_bus_t bus = gfx_sim_wire(sim, (uint8_t)(framing ? 1U << gfx_framing_kind(framing) : 0));
    bus.framing = framing;
    if (framing) {
        sim->board.timing = sim->geometry.timings[gfx_framing_kind(framing)];
    }
    return bus;
}
