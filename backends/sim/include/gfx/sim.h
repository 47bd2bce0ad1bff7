/**
 * @file A simulated panel: a model of the chip that sees only bus traffic, follows the datasheet
 * and reports misuse. Link gfx::sim.
 */
#ifndef GFX_SIM_H
#define GFX_SIM_H

#include <stdio.h>

#include "gfx/error.h"
#include "gfx/panel.h"

#ifdef __cplusplus
extern "C" {
#endif

/** A simulated panel. Simulators share no state. */
typedef struct gfx_sim gfx_sim_t;

/**
 * Makes a panel that has just been powered: registers at their defaults, RAM undefined. `panel` is
 * not kept. `*sim` is null on failure.
 * @return GFX_ERROR_ARGUMENT, _MEMORY, _PANEL, or _UNSUPPORTED for a chip that has no model.
 */
gfx_status_t gfx_sim_open(gfx_sim_t **sim, const gfx_panel_t *panel, gfx_error_t *error);

/** Frees `sim`, which may be null. */
void gfx_sim_close(gfx_sim_t *sim);

/**
 * Wires the chip for `framing` and returns a port to it, whose members you may change. `read` is
 * null where the chip cannot be read. Waits take no real time. Transfers fail with
 * GFX_ERROR_NO_ACK at a wrong I2C address, and GFX_ERROR_WRONG_BUS on a bus that the chip lacks.
 */
gfx_bus_t gfx_sim_bus(gfx_sim_t *sim, const gfx_framing_t *framing);

/** Says that the board supplies the LCD voltages or the clock, so the chip's own may stay off. */
void gfx_sim_set_external_supply(gfx_sim_t *sim, bool external);

/**
 * Gives the module a reset circuit of its own, which holds the chip for this long after each
 * power-up or brown-out. Writes in that time are lost, and are misuse.
 */
void gfx_sim_set_reset_hold(gfx_sim_t *sim, uint32_t microseconds);

/* ---- What a viewer sees. A pointer is valid until the same call is made again. ---- */

/**
 * The screen's pixels: one gray byte each, row by row, 255 for white. Level L is 255 - 17 L on an
 * LCD and 17 L on an emissive panel.
 */
const uint8_t *gfx_sim_glass(gfx_sim_t *sim);

/** The icon row: a gray for each column of the screen. Null if the chip has none. */
const uint8_t *gfx_sim_icons(gfx_sim_t *sim);

/** The static indicators that are lit, as the bits of the master's register. */
uint8_t gfx_sim_indicators(const gfx_sim_t *sim);

/**
 * Saves the screen. A `path` that ends in ".png" gets an enlarged picture that looks like the
 * module; ".pgm" gets gfx_sim_glass() as a binary PGM. A failure leaves no file.
 * @return GFX_ERROR_ARGUMENT for another ending, _FILE or _MEMORY.
 */
gfx_status_t gfx_sim_save(gfx_sim_t *sim, const char *path, gfx_error_t *error);

/**
 * Draws the screen in UTF-8 block characters, in colour if `stream` is a terminal and NO_COLOR is
 * not set. Lines are at most `columns` wide; 0 takes the terminal's width, or any for a file.
 * @return The number of lines printed.
 */
int gfx_sim_print(gfx_sim_t *sim, FILE *stream, int columns);

/* ---- Misuse ---- */

/** How many messages gfx_sim_misuse() keeps. */
#define GFX_SIM_KEPT_MISUSE 64

/** How often a rule of the datasheet was broken, including by the current state. */
size_t gfx_sim_misuse_count(gfx_sim_t *sim);

/** One line about the misuse of this index, owned by `sim`; null past the last that is kept. */
const char *gfx_sim_misuse(gfx_sim_t *sim, size_t index);

/** Forgets the misuse so far. A state that is still wrong is then reported again. */
void gfx_sim_clear_misuse(gfx_sim_t *sim);

/* ---- For tests ---- */

/** The traffic since gfx_sim_open(). Later releases may add members at the end. */
typedef struct {
    uint64_t bytes;     /**< Bytes or 9-bit words in either direction, and I2C address bytes. */
    uint64_t transfers; /**< Chip-select periods or I2C transactions. */
    uint64_t waits;
    uint64_t waited_us;
} gfx_sim_stats_t;

/** The running totals, which live as long as `sim`. */
const gfx_sim_stats_t *gfx_sim_stats(const gfx_sim_t *sim);

/**
 * Every register except the address counters, as lines such as "contrast 32"; a slave's begin with
 * "slave-". Valid until this call is made again.
 */
const char *gfx_sim_settings(gfx_sim_t *sim);

/** Simulates a brown-out: every register returns to its default and the RAM is undefined. */
void gfx_sim_brown_out(gfx_sim_t *sim);

/** Cuts the supply. This is misuse unless the datasheet's power-off sequence came first. */
void gfx_sim_power_off(gfx_sim_t *sim);

/**
 * Makes each chip with a BUSY flag show it for this many status reads, and reject writes until
 * then. 0 releases it; UINT32_MAX holds it forever, through resets too.
 */
void gfx_sim_hold_busy(gfx_sim_t *sim, uint32_t status_reads);

#ifdef __cplusplus
}
#endif
#endif
