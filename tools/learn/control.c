/* Branches, loops and jumps. */
#include "interpreter.h"

static frame_t *top_of(interpreter_t *interpreter)
{
    return &interpreter->frames[interpreter->depth - 1];
}

static void pop(interpreter_t *interpreter)
{
    symbols_t *const symbols = interpreter->symbols;
    const frame_t *const frame = &interpreter->frames[--interpreter->depth];
    if (frame->kind == FRAME_CALL) {
        symbols->count = symbols->first_local;
        symbols->first_local = frame->outer_first_local;
    }
}

static span_t take_statement(interpreter_t *interpreter, span_t *rest)
{
    const token_t *const first = rest->first;
    size_t open_ifs = 0;
    for (bool goes_on = true; goes_on;) {
        for (; rest->first < rest->end && token_is_any(rest->first, BRANCH_WORDS);
             interpreter->steps++) {
            open_ifs += token_is(rest->first, "if");
            rest->first++;
            rest->first = token_is(rest->first, "(") ? token_past(rest->first) : rest->first;
        }
        const token_t *const inner = rest->first;
        if (token_is(inner, "{")) {
            rest->first = token_past(inner);
        } else {
            span_take(rest, ";");
            interpreter->steps += (size_t)(rest->first > inner ? rest->first - inner : 0);
        }
        rest->first = rest->first < rest->end ? rest->first : rest->end;
        goes_on = open_ifs && rest->first < rest->end && token_is(rest->first, "else");
        open_ifs -= goes_on;
        rest->first += goes_on;
    }
    return (span_t){first, rest->first};
}

/* What the code might have assigned is no longer known. Returns whether it might send commands. */
static bool pass_over(interpreter_t *interpreter, const token_t *keyword, span_t code)
{
    bool has_calls = false;
    bool sends = false;
    for (const token_t *at = code.first; at < code.end; at++, interpreter->steps++) {
        if (at->kind != TOKEN_NAME || token_is_any(at, BRANCH_WORDS)) {
            continue;
        }
        symbol_t *const symbol = symbols_find(interpreter->symbols, at);
        if (symbol && (token_is_any(at + 1, "= ++ -- += -= *= /= %= &= |= ^= <<= >>= ") ||
                       token_is_any(at - 1, "++ -- "))) {
            symbols_set(symbol, (value_t){.obstacle = at});
        }
        has_calls |= token_is(at + 1, "(");
        sends |= token_is(at + 1, "(") && role_of(at) >= ROLE_COMMAND && role_of(at) != ROLE_DATA;
    }
    if (has_calls) {
        byte_list_note(interpreter->sender.list->skipped, keyword);
    }
    return sends;
}

/* A skipped parameter would turn the next command into one, so that is an error. */
static gfx_status_t pass_over_branches(interpreter_t *interpreter, const token_t *keyword,
                                       const token_t *obstacle, span_t branches)
{
    if (pass_over(interpreter, keyword, branches)) {
        return INTERPRETER_FAIL(interpreter, obstacle,
                                "what is sent depends on '%.*s'; give it a value with #define, or "
                                "keep only your module's branch");
    }
    /* The condition itself may send, as in `if (write_cmd(0xAE) != OK)`. */
    return interpreter_push(interpreter, (frame_t){.rest = token_inside(keyword + 1)});
}

static gfx_status_t run_if(interpreter_t *interpreter, const token_t *keyword, span_t *rest)
{
    const span_t first = take_statement(interpreter, rest);
    span_t second = {rest->first, rest->first};
    if (rest->first < rest->end && token_is(rest->first, "else")) {
        rest->first++;
        second = take_statement(interpreter, rest);
    }
    const value_t value = expression_value(interpreter->symbols, token_inside(keyword + 1));
    return value.obstacle
               ? pass_over_branches(interpreter, keyword, value.obstacle,
                                    (span_t){first.first, second.end})
               : interpreter_push(interpreter, (frame_t){.rest = value.number ? first : second});
}

static gfx_status_t run_switch(interpreter_t *interpreter, const token_t *keyword, span_t *rest)
{
    const span_t body = take_statement(interpreter, rest);
    value_t value = expression_value(interpreter->symbols, token_inside(keyword + 1));
    const span_t cases = token_inside(body.first);
    frame_t frame = {.kind = FRAME_SWITCH, .rest = {cases.end, cases.end}};
    for (const token_t *at = cases.first; at < cases.end && !value.obstacle;
         at = token_past(at), interpreter->steps++) {
        if (token_is(at, "default")) {
            frame.rest.first = at;
        } else if (token_is(at, "case")) {
            const value_t label =
                expression_take(interpreter->symbols, &(span_t){at + 1, cases.end});
            value.obstacle = label.obstacle;
            if (!label.obstacle && label.number == value.number) {
                frame.rest.first = at;
                break;
            }
        }
    }
    return value.obstacle ? pass_over_branches(interpreter, keyword, value.obstacle, body)
                          : interpreter_push(interpreter, frame);
}

static gfx_status_t run_loop(interpreter_t *interpreter, const token_t *keyword, span_t *rest)
{
    frame_t loop = {.kind = FRAME_LOOP_STEP, .keyword = keyword};
    loop.body = take_statement(interpreter, rest);
    span_t head = token_inside(keyword + 1);
    loop.rest = loop.step = loop.condition = (span_t){keyword, keyword};
    if (token_is(keyword, "for")) {
        loop.rest = span_take(&head, ";");
        loop.condition = span_take(&head, ";");
        loop.step = head;
    } else if (token_is(keyword, "while")) {
        loop.condition = head;
    } else if (rest->end - rest->first > 1 && token_is(rest->first, "while")) {
        loop.condition = token_inside(rest->first + 1);
        rest->first = token_past(rest->first + 1);
        loop.rest = loop.body;
        loop.kind = FRAME_LOOP_BODY;
    }
    /* A loop with no end is the main program, and one with no body is a wait. */
    const bool is_endless = loop.condition.end - loop.condition.first == 1 &&
                            token_is_any(loop.condition.first, "1 true ");
    if (is_endless || token_is(loop.body.first, ";")) {
        pass_over(interpreter, keyword, (span_t){keyword + 1, loop.body.end});
        return GFX_OK;
    }
    return interpreter_push(interpreter, loop);
}

gfx_status_t control_branch(interpreter_t *interpreter)
{
    span_t *const rest = &top_of(interpreter)->rest;
    const token_t *const keyword = rest->first++;
    if (!token_is(keyword, "do")) {
        if (!token_is(rest->first, "(") || token_past(rest->first) > rest->end) {
            return INTERPRETER_FAIL(interpreter, keyword,
                                    "this '%.*s' is not C; give the bytes as a plain list");
        }
        interpreter->steps += rest->first->to_closer;
        rest->first = token_past(rest->first);
    }
    return token_is(keyword, "if")       ? run_if(interpreter, keyword, rest)
           : token_is(keyword, "switch") ? run_switch(interpreter, keyword, rest)
                                         : run_loop(interpreter, keyword, rest);
}

void control_jump(interpreter_t *interpreter, const token_t *word)
{
    const bool returns = token_is(word, "return");
    span_t result = top_of(interpreter)->rest;
    for (; interpreter->depth; pop(interpreter)) {
        frame_t *const frame = top_of(interpreter);
        if (frame->kind == FRAME_CALL || interpreter->depth == 1) {
            /* It may still send, as in `return write_cmd(0xAF);`. */
            frame->rest = span_take(&result, ";");
            return;
        }
        if (!returns && frame->kind == FRAME_LOOP_BODY && token_is(word, "continue")) {
            frame->rest.first = frame->rest.end;
            return;
        }
        if (token_is(word, "break") && frame->kind != FRAME_BLOCK) {
            pop(interpreter);
            return;
        }
    }
}

void control_end_frame(interpreter_t *interpreter)
{
    frame_t *const frame = top_of(interpreter);
    if (frame->kind == FRAME_LOOP_BODY) {
        frame->kind = FRAME_LOOP_STEP;
        frame->rest = frame->step;
        return;
    }
    if (frame->kind == FRAME_LOOP_STEP) {
        interpreter->steps += (size_t)(frame->condition.end - frame->condition.first);
        const value_t value = expression_value(interpreter->symbols, frame->condition);
        if (value.obstacle) {
            pass_over(interpreter, frame->keyword, (span_t){frame->keyword + 1, frame->body.end});
        } else if (value.number) {
            frame->kind = FRAME_LOOP_BODY;
            frame->rest = frame->body;
            return;
        }
    }
    pop(interpreter);
}
