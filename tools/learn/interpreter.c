#include "interpreter.h"

gfx_status_t interpreter_push(interpreter_t *interpreter, frame_t frame)
{
    if (interpreter->depth == MOST_FRAMES) {
        return INTERPRETER_FAIL(interpreter, frame.rest.first,
                                "calls and blocks are nested too deeply at '%.*s'");
    }
    interpreter->frames[interpreter->depth++] = frame;
    return GFX_OK;
}

const token_t *function_body(const token_t *name)
{
    if (name->kind != TOKEN_NAME || !token_is(name + 1, "(") || token_is_any(name, BRANCH_WORDS)) {
        return NULL;
    }
    const token_t *const next = token_past(name + 1);
    return token_is(next, "{") ? next : NULL;
}

const token_t *array_initialiser(const token_t *name)
{
    if (name->kind != TOKEN_NAME || !token_is(name + 1, "[")) {
        return NULL;
    }
    const token_t *at = token_past(name + 1);
    at = token_is(at, "[") ? token_past(at) : at;
    at += at->kind == TOKEN_NAME; /* Such as PROGMEM. */
    return token_is(at, "=") && token_is(at + 1, "{") ? at + 1 : NULL;
}

/* ---- Calls ---- */

gfx_status_t interpreter_enter(interpreter_t *interpreter, const token_t *function,
                               const call_t *call)
{
    symbols_t *const symbols = interpreter->symbols;
    const frame_t frame = {.kind = FRAME_CALL,
                           .rest = token_inside(function_body(function)),
                           .outer_first_local = symbols->first_local};
    symbols->first_local = symbols->count;
    span_t parameters = token_inside(function + 1);
    interpreter->steps += function[1].to_closer;
    for (size_t i = 0; parameters.first < parameters.end; i++) {
        span_t parameter = span_take(&parameters, ",");
        parameter = span_take(&parameter, "[");
        parameter = span_take(&parameter, "=");
        symbol_t *const symbol = symbols_declare(symbols, parameter.end - 1);
        if (call && i < call->count) {
            symbols_set(symbol, call->arguments[i].value);
            symbol->array = call->arguments[i].array;
        }
    }
    return interpreter_push(interpreter, frame);
}

/* A function that only passes its argument on is taken by its name; the rest are followed. */
static bool is_followed(interpreter_t *interpreter, const token_t *function)
{
    const role_t role = role_of(function);
    const span_t body = token_inside(function_body(function));
    const bool has_parameters = function[1].to_closer > 1 && !token_is(function + 2, "void");
    if (role == ROLE_NONE || (role >= ROLE_COMMAND && !has_parameters)) {
        return true;
    }
    for (const token_t *at = body.first; at + 2 < body.end; at++) {
        if (at[2].kind == TOKEN_NUMBER && token_is(at + 1, "(") && role_of(at) == ROLE_COMMAND &&
            !token_is_any(at + 2, "0 1 ")) {
            return true;
        }
    }
    interpreter->steps += (size_t)(body.end - body.first) / 16;
    return false;
}

static gfx_status_t gather_arguments(interpreter_t *interpreter, call_t *call)
{
    for (span_t rest = token_inside(call->name + 1); rest.first < rest.end; call->count++) {
        if (call->count == MOST_ARGUMENTS) {
            return INTERPRETER_FAIL(interpreter, call->name, "%.*s() has too many arguments");
        }
        const span_t tokens = span_take(&rest, ",");
        /* The last token, so that a cast may come before it. */
        const symbol_t *const symbol = symbols_find(interpreter->symbols, tokens.end - 1);
        argument_t *const argument = &call->arguments[call->count];
        *argument =
            (argument_t){.tokens = tokens, .value = expression_value(interpreter->symbols, tokens)};
        if (symbol && argument->value.obstacle) {
            argument->array = symbol->array;
        }
    }
    for (size_t i = 0; i < interpreter->depth; i++) {
        call->is_in_loop |= interpreter->frames[i].kind == FRAME_LOOP_BODY;
    }
    return GFX_OK;
}

static gfx_status_t run_call(interpreter_t *interpreter, span_t *rest)
{
    const token_t *const name = rest->first;
    if (name[1 + name[1].to_closer].kind == TOKEN_END) {
        return INTERPRETER_FAIL(interpreter, name, "the bracket after '%.*s' is never closed");
    }
    rest->first = token_past(name + 1);
    interpreter->steps += name[1].to_closer;
    const bool is_prototype = name > interpreter->code.first && name[-1].kind == TOKEN_NAME &&
                              !name->begins_line && !token_is_any(name - 1, "return else do ");
    const symbol_t *const symbol = symbols_find(interpreter->symbols, name);
    const token_t *const function = symbol ? symbol->function : NULL;
    const bool follows = function && is_followed(interpreter, function);
    const role_t role = role_of(name);
    if (is_prototype || (role == ROLE_DELAY && !follows)) {
        return GFX_OK; /* The driver has its own waits. */
    }
    if (!follows && role <= ROLE_PIN) {
        /* It may wrap a call that sends, as CHECK(write_cmd(0xAE)) does. */
        byte_list_note(interpreter->sender.list->skipped, name);
        return interpreter_push(interpreter, (frame_t){.rest = token_inside(name + 1)});
    }
    call_t call = {.name = name};
    gfx_status_t status = gather_arguments(interpreter, &call);
    if (status != GFX_OK || follows) {
        return status == GFX_OK ? interpreter_enter(interpreter, function, &call) : status;
    }
    sent_array_t array;
    status = sender_call(&interpreter->sender, &call, &array);
    if (status != GFX_OK || !array.opener) {
        return status;
    }
    return interpreter_push(interpreter,
                            (frame_t){.kind = array.is_data ? FRAME_DATA : FRAME_COMMANDS,
                                      .rest = token_inside(array.opener)});
}

/* ---- Variables ---- */

static void define_array(interpreter_t *interpreter, const token_t *name, const token_t *opener)
{
    value_t *const elements = interpreter->elements + (opener - interpreter->code.first);
    array_t array = {.opener = opener, .elements = elements};
    bool is_ragged = false;
    for (span_t rest = token_inside(opener); rest.first < rest.end;) {
        const span_t item = span_take(&rest, ",");
        const bool is_row = token_is(item.first, "{");
        const int32_t before = array.count;
        for (span_t row = is_row ? token_inside(item.first) : item; row.first < row.end;) {
            elements[array.count++] = expression_value(interpreter->symbols, span_take(&row, ","));
        }
        is_ragged |= is_row && before && array.count - before != array.row;
        array.row = is_row ? array.count - before : array.row;
    }
    array.count = is_ragged ? 0 : array.count;
    interpreter->steps += opener->to_closer;
    symbols_declare(interpreter->symbols, name)->array = array;
}

/* `uchar i, j = 1;` hides the caller's i and j. The assignment is left to the next steps. */
static void declare(interpreter_t *interpreter, span_t *rest)
{
    for (const token_t *at = ++rest->first;
         at < rest->end && !at->begins_line && !token_is(at, ";");
         at = token_past(at), interpreter->steps++) {
        if (at->kind == TOKEN_NAME && token_is_any(at + 1, "= , ; [ ") &&
            (at == rest->first || token_is(at - 1, ","))) {
            symbols_declare(interpreter->symbols, at);
        }
    }
}

static void assign(interpreter_t *interpreter, span_t *rest)
{
    const bool is_prefix = rest->first->kind != TOKEN_NAME;
    const token_t *const name = rest->first + is_prefix;
    const token_t *const sign = rest->first + !is_prefix;
    rest->first += 2;
    value_t value = {.number = 1};
    if (!token_is_any(sign, "++ -- ")) {
        value = expression_take(interpreter->symbols, rest);
        interpreter->steps += (size_t)((value.obstacle ? value.obstacle : rest->first) - name);
    }
    symbol_t *symbol = symbols_find(interpreter->symbols, name);
    if (!token_is(sign, "=") && (!symbol || !symbol->is_known)) {
        value.obstacle = name;
    } else if (!token_is(sign, "=")) {
        value.number = expression_operate(sign, symbol->number, value.number);
    }
    if (symbol || !value.obstacle) {
        symbols_set(symbol ? symbol : symbols_declare(interpreter->symbols, name), value);
    }
}

/* Takes a definition, a declaration or an assignment that begins with a name, or else the name. */
static void run_name(interpreter_t *interpreter, span_t *rest)
{
    const token_t *const name = rest->first;
    const token_t *const initialiser = array_initialiser(name);
    if (initialiser) {
        define_array(interpreter, name, initialiser);
        rest->first = token_past(initialiser);
    } else if (name[1].kind == TOKEN_NAME && !token_is_any(name, "else case ")) {
        declare(interpreter, rest);
    } else if (token_is_any(name + 1, "= ++ -- += -= *= /= %= &= |= ^= <<= >>= ")) {
        assign(interpreter, rest);
    } else {
        symbol_t *const symbol = symbols_find(interpreter->symbols, name);
        if (symbol && token_is(name + 1, "[") && token_is(token_past(name + 1), "=")) {
            symbol->array = (array_t){0};
        }
        rest->first++;
    }
}

/* ---- Steps ---- */

static gfx_status_t send_element(interpreter_t *interpreter, frame_t *frame)
{
    const token_t *const first = frame->rest.first;
    if (token_is_any(first, ", { } [ ] ; . ")) {
        frame->rest.first++;
        return GFX_OK;
    }
    return sender_add(&interpreter->sender, first,
                      expression_take(interpreter->symbols, &frame->rest),
                      frame->kind == FRAME_DATA);
}

static gfx_status_t step(interpreter_t *interpreter)
{
    frame_t *const frame = &interpreter->frames[interpreter->depth - 1];
    span_t *const rest = &frame->rest;
    const token_t *const at = rest->first;
    const bool is_name = at->kind == TOKEN_NAME;
    if (at >= rest->end) {
        control_end_frame(interpreter);
    } else if (is_name && token_is_any(at, BRANCH_WORDS)) {
        return control_branch(interpreter);
    } else if (is_name && token_is_any(at, "break continue return ")) {
        rest->first++;
        control_jump(interpreter, at);
    } else if (function_body(at)) {
        rest->first = token_past(function_body(at));
    } else if (is_name && token_is(at + 1, "(")) {
        return run_call(interpreter, rest);
    } else if (is_name && token_is_any(at + 1, ". -> :: ")) {
        rest->first += 2;
    } else if (frame->kind >= FRAME_COMMANDS) {
        return send_element(interpreter, frame);
    } else if (is_name) {
        run_name(interpreter, rest);
    } else if (token_is_any(at, "++ -- ") && at[1].kind == TOKEN_NAME) {
        assign(interpreter, rest);
    } else {
        rest->first++;
    }
    return GFX_OK;
}

gfx_status_t interpreter_run(interpreter_t *interpreter)
{
    gfx_status_t status = GFX_OK;
    while (status == GFX_OK && interpreter->depth) {
        if (++interpreter->steps > MOST_STEPS) {
            return INTERPRETER_FAIL(interpreter,
                                    interpreter->frames[interpreter->depth - 1].rest.first,
                                    "the code runs too long near '%.*s'; give the start-up alone");
        }
        status = step(interpreter);
    }
    return status;
}
