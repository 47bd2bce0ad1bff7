/*
 * One buffer serves every message. A run's commands sit at GFX_COMMANDS_AT and its data at
 * GFX_PRIVATE_HEAD; a longer script takes the data's place.
 */
#ifndef GFX_SCRIPT_H
#define GFX_SCRIPT_H

#include "../canvas/raster.h"
#include "../internal/framing.h"

typedef struct gfx_private_player gfx_player_t;

enum {
    GFX_COMMANDS_AT = 8,
    GFX_COMMANDS_END = GFX_PRIVATE_HEAD,
    /* This leaves I2C room for a control byte before, and an overflowing record room after. */
    GFX_LEAN_SCRIPT_AT =
        GFX_PRIVATE_HEAD + GFX_PRIVATE_LEAN_BUFFER + GFX_PRIVATE_TAIL - 4 - GFX_PRIVATE_LEAN_SCRIPT,
};

static inline uint8_t *gfx_message_data(const gfx_message_t *message)
{
    return message->buffer + GFX_PRIVATE_HEAD;
}

/* Gives a script its facts, and has its next commands go to the chip that was placed last. */
void gfx_script_begin(gfx_script_t *script, const gfx_display_t *display, const gfx_panel_t *panel);

/* Gives a script `size` bytes to write to. */
static GFX_INLINE void gfx_script_place(gfx_script_t *script, uint8_t *at, size_t size)
{
    script->tape.at = at;
    script->tape.end = at + size;
}

/* How many commands a script has, if it has nothing else. */
static inline uint8_t gfx_script_command_count(const gfx_script_t *script)
{
    return script->tape.open ? script->tape.open[1] : 0;
}

/* Starts playing a script begun at `player->at`; false if it overflowed. */
static inline bool gfx_player_load(gfx_player_t *player, const gfx_message_t *message,
                                   const gfx_script_t *script)
{
    player->end = (uint8_t)(script->tape.at - message->buffer);
    return script->tape.at <= script->tape.end;
}

/* Plays a record: fills in `step`, or else loads `message`. */
void gfx_player_play(gfx_player_t *player, gfx_message_t *message, gfx_step_t *step);

#endif
