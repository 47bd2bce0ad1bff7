/* What several of the built-in drivers share. */
#ifndef GFX_CHIPS_COMMON_H
#define GFX_CHIPS_COMMON_H

#include "gfx/chip.h"

#define GFX_PARALLEL_BUSES (1 << GFX_BUS_8080 | 1 << GFX_BUS_6800)

/* 400 kHz. */
#define GFX_I2C_FAST_MODE                                                                          \
    {                                                                                              \
        2500, 600, 1300, 600, 1300                                                                 \
    }

/* The members of gfx_chip_t for a default setup in which every change takes a new start-up. */
#define GFX_SUPPLY_SETUP(setup)                                                                    \
    .default_setup = &(setup), .setup_bytes = sizeof(setup), .supply_bytes = sizeof(setup)

/* The usual page addressing: B0 plus the page, 10 plus the column's high half, and its low half. */
void gfx_address_page_and_nibbles(gfx_script_t *script, const gfx_run_t *run);

/* Solomon's window addressing: 15 and the first and last column, 75 and the first and last row. */
void gfx_address_window(gfx_script_t *script, const gfx_run_t *run);

/* Sends `command` or, if `flag` is set, the one after it. */
static inline void gfx_script_switch(gfx_script_t *script, uint8_t command, bool flag)
{
    gfx_script_command(script, (uint8_t)(command + flag));
}

/* A `resync` on the way to power-off may follow half a start-up, so it leaves supplies alone. */
static inline bool gfx_script_is_stopping(const gfx_script_t *script)
{
    return script->settings->power == GFX_POWER_OFF;
}

/* Whether a gray table rises to at most `widest`, or else is all zero. */
bool gfx_is_gray_table(const uint8_t *grays, size_t count, uint8_t widest);

static inline bool gfx_is_within(uint32_t value, uint32_t least, uint32_t most)
{
    return value >= least && value <= most;
}

#endif
