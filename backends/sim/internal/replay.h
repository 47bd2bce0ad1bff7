/* Plays a trace into a simulator. Not installed: users have `gfx replay`. */
#ifndef GFX_SIM_REPLAY_H
#define GFX_SIM_REPLAY_H

#include "gfx/sim.h"
#include "trace_format.h"

/* Either callback may be null. `line` is the trace's. */
typedef struct {
    void (*on_misuse)(void *context, size_t line, const char *text);
    void (*on_explanation)(void *context, size_t line, const char *text);
    void *context;
} gfx_replay_listener_t;

/*
 * Plays all of a trace, or none of a malformed one. `sim` is left as it was at the last `frame`, if
 * there is one, since what follows that is usually the power-off order.
 */
gfx_status_t gfx_sim_replay(gfx_sim_t *sim, const uint8_t *bytes, size_t size, const char *label,
                            const gfx_replay_listener_t *listener, gfx_error_t *error);

#endif
