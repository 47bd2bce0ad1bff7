/*
 * Follows pasted C as far as a start-up needs: integers, tables, branches, loops and calls. It
 * walks from token to token and passes over what it does not know, so a fragment works as well as a
 * file.
 */
#ifndef GFX_LEARN_INTERPRETER_H
#define GFX_LEARN_INTERPRETER_H

#include "senders.h"

enum {
    MOST_FRAMES = 64
};

/* The fuzzer lowers it, or endless loops would take all its time. */
#ifndef MOST_STEPS
#define MOST_STEPS 4000000
#endif

typedef enum {
    FRAME_BLOCK,
    FRAME_CALL,
    FRAME_SWITCH,
    FRAME_LOOP_BODY,
    FRAME_LOOP_STEP, /* Also before the first round. */
    FRAME_COMMANDS,  /* Inside an array that is being sent. */
    FRAME_DATA,
} frame_kind_t;

typedef struct {
    frame_kind_t kind;
    span_t rest;
    const token_t *keyword; /* These four are a loop's. */
    span_t condition, step, body;
    size_t outer_first_local; /* A call's. */
} frame_t;

typedef struct {
    sender_t sender;
    symbols_t *symbols;
    span_t code;
    value_t *elements; /* One for each token, so each array has room beside its initialiser. */
    frame_t frames[MOST_FRAMES];
    size_t depth;
    size_t steps;
} interpreter_t;

#define INTERPRETER_FAIL(interpreter, token, format)                                               \
    BYTE_LIST_FAIL((interpreter)->sender.list, (interpreter)->sender.error, token, format)

/* ---- interpreter.c ---- */

gfx_status_t interpreter_push(interpreter_t *interpreter, frame_t frame);

/* Enters a function, by its name where it is defined. `call` may be null. */
gfx_status_t interpreter_enter(interpreter_t *interpreter, const token_t *function,
                               const call_t *call);

/* Goes on until no frame is left. */
gfx_status_t interpreter_run(interpreter_t *interpreter);

/* If a function's definition begins at this name, the { of its body; else null. */
const token_t *function_body(const token_t *name);

/* If an array's definition begins at this name, the { of its initialiser; else null. */
const token_t *array_initialiser(const token_t *name);

/* ---- control.c ---- */

/* Takes the statement that begins with one of BRANCH_WORDS off the top frame. */
gfx_status_t control_branch(interpreter_t *interpreter);

/* Does the `break`, `continue` or `return` that the top frame has just given up. */
void control_jump(interpreter_t *interpreter, const token_t *word);

/* The top frame has run out: a loop goes on, and any other ends. */
void control_end_frame(interpreter_t *interpreter);

#endif
