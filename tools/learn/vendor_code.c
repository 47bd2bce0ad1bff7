/* Finds the start-up in pasted C, which may be a few lines or a vendor's whole file. */
#include <stdlib.h>

#include "interpreter.h"

/* Where to look, until something has been sent. Null parts match any name. */
static const struct {
    bool in_arrays;
    const char *parts;
} places[] = {
    {false, "init "}, {true, "init "}, {false, "begin setup start config "},
    {false, NULL},    {true, NULL},
};

static bool is_named(const token_t *name, const char *parts)
{
    return !parts || (token_has_part(name, parts) && !token_has_part(name, "deinit uninit "));
}

/* Leaves unmarked the functions with such a name that no other of them calls. */
static void mark_called(symbols_t *symbols, const char *parts)
{
    for (size_t i = 0; i < symbols->count; i++) {
        const token_t *const function = symbols->entries[i].function;
        if (!function || !is_named(function, parts)) {
            continue;
        }
        const span_t body = token_inside(function_body(function));
        for (const token_t *at = body.first; at < body.end; at++) {
            symbol_t *const callee = token_is(at + 1, "(") ? symbols_find(symbols, at) : NULL;
            if (callee && callee->function != function) {
                callee->is_called = true;
            }
        }
    }
}

static bool is_entry(interpreter_t *interpreter, const token_t *name, const char *parts)
{
    const symbol_t *const symbol = symbols_find(interpreter->symbols, name);
    const bool has_parameters = name[1].to_closer > 1 && !token_is(name + 2, "void");
    return symbol && symbol->function == name && !symbol->is_called && (parts || !has_parameters);
}

static gfx_status_t run_place(interpreter_t *interpreter, bool in_arrays, const char *parts)
{
    byte_list_t *const list = interpreter->sender.list;
    if (!in_arrays) {
        mark_called(interpreter->symbols, parts);
    }
    gfx_status_t status = GFX_OK;
    for (const token_t *at = interpreter->code.first;
         status == GFX_OK && at < interpreter->code.end; at++) {
        const token_t *const opener = in_arrays ? array_initialiser(at) : function_body(at);
        if (!opener || !is_named(at, parts) || (!in_arrays && !is_entry(interpreter, at, parts))) {
            continue;
        }
        const size_t before = list->count;
        status = in_arrays ? interpreter_push(interpreter, (frame_t){.kind = FRAME_COMMANDS,
                                                                     .rest = token_inside(opener)})
                           : interpreter_enter(interpreter, at, NULL);
        status = status == GFX_OK ? interpreter_run(interpreter) : status;
        if (list->count > before) {
            byte_list_note(list->sources, at);
        }
    }
    return status;
}

gfx_status_t byte_list_read_c(byte_list_t *list, span_t code, symbols_t *symbols,
                              gfx_error_t *error)
{
    interpreter_t interpreter = {
        .sender = {.list = list, .error = error},
        .symbols = symbols,
        .code = code,
        .elements = calloc((size_t)(code.end - code.first) + 1, sizeof(value_t)),
    };
    if (!interpreter.elements) {
        return GFX_FAIL(error, GFX_ERROR_MEMORY, "%s: out of memory", list->label);
    }
    bool has_statements = false;
    for (const token_t *at = code.first; at < code.end; at++) {
        has_statements |= token_is_any(at, "; = ") && at + 1 < code.end;
        if (function_body(at)) {
            symbols_declare(symbols, at)->function = at;
        }
    }
    /* Without statements, it is all the inside of an array. */
    interpreter_push(&interpreter, (frame_t){.kind = has_statements ? FRAME_BLOCK : FRAME_COMMANDS,
                                             .rest = code});
    gfx_status_t status = interpreter_run(&interpreter);
    for (size_t i = 0; status == GFX_OK && !list->count && i < sizeof places / sizeof *places;
         i++) {
        status = run_place(&interpreter, places[i].in_arrays, places[i].parts);
    }
    free(interpreter.elements);
    return status;
}
