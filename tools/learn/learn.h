/*
 * Learning a panel from a vendor's start-up. The start-up is played into the chip's model, and the
 * panel is sought whose own start-up, through the real driver, leaves a model in the same state.
 * Nothing here knows any one chip.
 */
#ifndef GFX_LEARN_H
#define GFX_LEARN_H

#include "members.h"
#include "replay.h"
#include "start_up.h"
#include "state.h"

typedef struct {
    const char *label; /* What messages call the start-up. */
    const char *chip;
    gfx_coord_t width, height;
    uint16_t supply_mv; /* 0 if it is not known. */
    FILE *explanation;  /* Gets a line for each command of the start-up, or null. */
} learn_request_t;

typedef struct {
    panel_draft_t draft;
    size_t differences; /* The registers that the panel leaves otherwise. */
    char report[8192];  /* Lines for the user: the LCD voltage, guesses, and what was left out. */
} learn_result_t;

/* Whether there is a driver for a chip as people name it, such as "ST7528" or "ST7565R". */
bool learn_knows_chip(const char *name);

/* `bytes` are a file's contents: a trace, a list of hex bytes or C. */
gfx_status_t learn(const learn_request_t *request, const uint8_t *bytes, size_t size,
                   learn_result_t *result, gfx_error_t *error);

/* ---- Between the files of this folder ---- */

/* Where the start-up leads. */
typedef struct {
    gfx_sim_t *sim;
    gfx_sim_state_t state;
    gfx_sim_state_t at_reset;
    bool sets_palette;
} learn_goal_t;

/* Plays a start-up into a new model of `draft`, which the caller closes whatever the result. */
gfx_status_t learn_play(const start_up_t *start_up, const panel_draft_t *draft,
                        const gfx_replay_listener_t *listener, gfx_sim_t **sim, gfx_error_t *error);

/* Changes the members that can be learnt, until no change comes nearer to the goal. */
void learn_fit(const learn_goal_t *goal, panel_draft_t *draft);

/* Whether another value of a member would have come as near. */
bool learn_is_open(const learn_goal_t *goal, const panel_draft_t *draft, const member_t *member);

/* Adds to the report what the panel does not express, and what the model objected to. */
gfx_status_t learn_report(const start_up_t *start_up, const learn_goal_t *goal,
                          learn_result_t *result, gfx_error_t *error);

#endif
