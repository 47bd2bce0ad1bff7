/*
 * A chip that needs time for each byte. Waits count, and so do transfers, at the fastest clock that
 * the panel allows: a driver may keep the pace with either.
 */
#include <inttypes.h>

#include "simulator.h"

enum {
    MICROSECOND_NS = 1000,
    SERIAL_CYCLES = 8,
};

static uint64_t elapsed_ns(const board_t *board)
{
    return board->now_us * MICROSECOND_NS + board->clocked_ns;
}

void gfx_sim_clock_select(gfx_sim_t *sim)
{
    sim->board.clocked_ns += (uint64_t)sim->board.timing.setup_ns + sim->board.timing.hold_ns;
}

void gfx_sim_clock_byte(gfx_sim_t *sim)
{
    const uint64_t cycles = sim->board.bus & ON_PARALLEL ? 1 : SERIAL_CYCLES;
    sim->board.clocked_ns += cycles * sim->board.timing.cycle_ns;
}

static uint64_t worked_us(const chip_t *chip)
{
    return (elapsed_ns(chip->board) - chip->busy_since_ns) / MICROSECOND_NS;
}

/* A trace has no clock, so its bus may have been slow enough for all but the long jobs. */
bool gfx_sim_is_working(const chip_t *chip)
{
    const bool can_tell = chip->board->timing.cycle_ns || chip->busy_us >= MILLISECOND;
    return can_tell && worked_us(chip) < chip->busy_us;
}

void gfx_sim_pace(chip_t *chip, bool a0, uint8_t byte)
{
    if (!chip->model->busy_us) {
        return;
    }
    if (gfx_sim_is_working(chip)) {
        gfx_model_misuse(chip, "wait cut short: %" PRIu64 " of %" PRIu32 " us after the last byte",
                         worked_us(chip), chip->busy_us);
    }
    chip->busy_since_ns = elapsed_ns(chip->board);
    chip->busy_us = chip->model->busy_us(chip, a0, byte);
}
