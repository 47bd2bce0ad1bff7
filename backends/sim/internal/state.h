/* A model's registers and RAM, for comparing two start-ups. Not installed. */
#ifndef GFX_SIM_STATE_H
#define GFX_SIM_STATE_H

#include "gfx/sim.h"

enum {
    GFX_SIM_MOST_REGISTERS = 256
};

typedef struct {
    const char *name;
    bool of_slave;
    bool in_palette;
    uint32_t value;
} gfx_sim_register_t;

/* Panels with the same chip, and as many of it, have the same registers in the same order. */
typedef struct {
    size_t count;
    gfx_sim_register_t registers[GFX_SIM_MOST_REGISTERS];
} gfx_sim_state_t;

/* What gfx_sim_settings() lists. */
void gfx_sim_get_state(const gfx_sim_t *sim, gfx_sim_state_t *state);

/* Gives the master a byte. Returns whether it then waits for a parameter with A0 high. */
bool gfx_sim_feed(gfx_sim_t *sim, uint8_t byte, bool is_data);

/* GFX_MIRROR_X and GFX_MIRROR_Y for the scan directions that the master has reversed. */
uint8_t gfx_sim_reversals(const gfx_sim_t *sim);

/* Whether the display is on, whatever its supply does. */
bool gfx_sim_is_lit(const gfx_sim_t *sim);

/*
 * How many pixels would show no RAM, or RAM that was never written, if the glass began at these
 * outputs. It has to fit the chip there.
 */
size_t gfx_sim_count_unwritten(const gfx_sim_t *sim, int first_seg, int first_com);

#endif
