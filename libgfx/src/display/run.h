/* From a run of RAM bytes to a message, with no more addressing than the chip needs. */
#ifndef GFX_RUN_H
#define GFX_RUN_H

#include "placement.h"
#include "script.h"

/* Chooses what pixels to send, in place of the dirty cells. */
typedef struct gfx_private_planner {
    /* Called as each pass begins. `rewrite` says that the chip's RAM is unknown. */
    void (*begin)(gfx_display_t *display, bool rewrite);
    /* Loads the next message; false when the pass is over. */
    bool (*next)(gfx_display_t *display);
    /* Takes back the message last loaded. */
    void (*undo)(gfx_display_t *display);
} gfx_planner_t;

/* Starts the script of the commands that go before a run's data. */
static GFX_INLINE void gfx_run_begin(gfx_script_t *script, const gfx_display_t *display,
                                     const gfx_panel_t *panel)
{
    gfx_script_begin(script, display, panel);
    gfx_script_place(script, display->message.buffer + GFX_COMMANDS_AT,
                     GFX_COMMANDS_END - GFX_COMMANDS_AT);
}

/* Makes a message of that script's commands, and of no data. */
static GFX_INLINE void gfx_run_load_commands(gfx_message_t *message, const gfx_script_t *script)
{
    message->chips = script->chips;
    message->commands = message->buffer + GFX_COMMANDS_AT + 2;
    message->command_count = gfx_script_command_count(script);
}

/* Hands out the next step of a message that is not empty. `step` has to be GFX_STEP_DONE. */
static GFX_INLINE gfx_status_t gfx_next_message_step(gfx_display_t *display,
                                                     const gfx_panel_t *panel, gfx_step_t *step)
{
    gfx_stepper_t *const dialect = panel->chip->dialect;
    gfx_stepper_t *const stepper = dialect ? dialect : display->bus->framing->poll;
    const gfx_status_t status = stepper ? stepper(display, step) : GFX_OK;
    if (step->kind == GFX_STEP_DONE) {
        gfx_message_step(display, &display->message, step);
    }
    return status;
}

/* Makes a message of `display->run`, whose bytes are in the buffer, after the script's commands. */
void gfx_run_load(gfx_display_t *display, const gfx_panel_t *panel, gfx_script_t *script);

#endif
