/* What the chips share whose parameters travel with A0 high. */
#ifndef GFX_CHIPS_PARAMETERS_H
#define GFX_CHIPS_PARAMETERS_H

#include "../../libgfx/src/internal/chip_parts.h"
#include "common.h"

enum {
    WRITE_RAM = 0x5C,
};

/* Starts a command. What gfx_script_command() adds next are its parameters. */
static inline void gfx_script_open(gfx_script_t *script, uint8_t command)
{
    script->tape.open = NULL;
    gfx_script_command(script, command);
}

static inline void gfx_script_open_with(gfx_script_t *script, uint8_t command, uint8_t parameter)
{
    gfx_script_open(script, command);
    gfx_script_command(script, parameter);
}

#endif
