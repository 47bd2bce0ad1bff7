/*
 * Finds the bytes in pasted start-up code without compiling it. A function's name says what it
 * sends. What might be a byte and cannot be worked out is an error, and what is passed over is
 * listed.
 */
#include <string.h>

#include "byte_list.h"

typedef enum {
    ROLE_NONE,
    ROLE_DELAY,
    ROLE_PIN,
    ROLE_I2C_START,
    ROLE_I2C_BEGIN, /* Takes the address as its argument. */
    ROLE_COMMAND,
    ROLE_DATA,
    ROLE_WRITE, /* Of commands or data, by an argument or by what came before. */
    ROLES,
} role_t;

/* What a bare write is, after the code has started an I2C transaction by hand. */
typedef enum {
    NEXT_BYTES,
    NEXT_ADDRESS,
    NEXT_CONTROL,
    NEXT_ONE_BYTE,
} next_t;

enum {
    MOST_ARGUMENTS = 32,
    CONTROL_CO = 0x80,
    CONTROL_A0 = 0x40,
};

typedef struct {
    const token_t *first, *end;
} span_t;

typedef struct {
    byte_list_t *list;
    gfx_error_t *error;
    const token_t *first, *end;
    constants_t *constants;
    const token_t *list_end; /* Values before this are command bytes. */
    const token_t *call_end; /* But not those before this, which belong to a skipped call. */
    bool writes_data;
    next_t next;
} reader_t;

#define FAIL_AT(reader, token, format)                                                             \
    BYTE_LIST_FAIL((reader)->list, (reader)->error, token, format)

/* Parts of names, with a space after each. One that ends in $ has to end a word of the name. */
static bool has_part(const token_t *name, const char *parts)
{
    char text[TOKEN_BYTES];
    token_lower(name, text);
    for (; name->kind == TOKEN_NAME && *parts; parts += strcspn(parts, " ") + 1) {
        const size_t length = strcspn(parts, "$ ");
        for (const char *at = text; *at; at++) {
            if (strncmp(at, parts, length) == 0 && (parts[length] != '$' || at[length] < 'a')) {
                return true;
            }
        }
    }
    return false;
}

static role_t role_of(const token_t *name)
{
    static const char *const parts[ROLES] = {
        [ROLE_DELAY] = "delay dly wait sleep ",
        [ROLE_PIN] = "gpio pin$ digital rcc_ ",
        [ROLE_I2C_START] = "i2c_start iic_start i2cstart iicstart ",
        [ROLE_I2C_BEGIN] = "begintransmission ",
        [ROLE_COMMAND] = "cmd comm com$ comsend instr inst$ _ins$ reg$ _c$ _i$ _ca$ _caa$ _caaa$ ",
        [ROLE_DATA] = "data dat$ param para$ _d$ _a$ ",
        [ROLE_WRITE] = "write wr$ send out$ transfer tx$ ",
    };
    role_t role = ROLE_DELAY;
    while (role < ROLES && !has_part(name, parts[role])) {
        role++;
    }
    return role == ROLES ? ROLE_NONE : role;
}

static gfx_status_t refuse_value(reader_t *reader, const token_t *obstacle)
{
    return FAIL_AT(reader, obstacle,
                   "cannot work out the byte at '%.*s'; write the number there, or paste its "
                   "#define too");
}

static bool evaluate(const reader_t *reader, span_t *span, int64_t *value)
{
    return constants_evaluate(reader->constants, &span->first, span->end, value) &&
           span->first == span->end;
}

static gfx_status_t add_argument(reader_t *reader, span_t argument, bool is_data)
{
    const token_t *const first = argument.first;
    int64_t value = 0;
    return evaluate(reader, &argument, &value)
               ? byte_list_add(reader->list, first, value, is_data, reader->error)
               : refuse_value(reader, argument.first);
}

/* ---- Calls ---- */

/* ROLE_COMMAND or ROLE_DATA for an argument that gives the level of A0, as in write(0xAE, CMD). */
static role_t role_of_argument(span_t argument)
{
    if (argument.end != argument.first + 1) {
        return ROLE_NONE;
    }
    if (token_is_any(argument.first, "0 1 ")) {
        return token_is(argument.first, "0") ? ROLE_COMMAND : ROLE_DATA;
    }
    const role_t role = role_of(argument.first);
    return role == ROLE_COMMAND || role == ROLE_DATA ? role : ROLE_NONE;
}

static gfx_status_t read_lone_write(reader_t *reader, span_t argument)
{
    const next_t next = reader->next;
    if (next == NEXT_ADDRESS) {
        reader->next = NEXT_CONTROL;
        return GFX_OK;
    }
    if (next != NEXT_CONTROL) {
        reader->next = next == NEXT_ONE_BYTE ? NEXT_CONTROL : NEXT_BYTES;
        return add_argument(reader, argument, reader->writes_data);
    }
    const role_t role = role_of_argument(argument);
    int64_t control = 0;
    if (!evaluate(reader, &argument, &control)) {
        if (role == ROLE_NONE) {
            return refuse_value(reader, argument.first);
        }
        control = role == ROLE_DATA ? CONTROL_A0 : 0;
    }
    reader->writes_data = control & CONTROL_A0;
    reader->next = control & CONTROL_CO ? NEXT_ONE_BYTE : NEXT_BYTES;
    return GFX_OK;
}

static gfx_status_t read_write(reader_t *reader, const token_t *name, const span_t *arguments,
                               size_t count)
{
    if (count == 1) {
        return read_lone_write(reader, arguments[0]);
    }
    const role_t last = role_of_argument(arguments[count - 1]);
    const role_t other = role_of_argument(arguments[count - 2]);
    /* In write(CMD, 0) and write(0, CMD) alike, the name gives the level. */
    const bool is_last =
        last != ROLE_NONE && (other == ROLE_NONE || arguments[count - 1].first->kind == TOKEN_NAME);
    const bool is_other =
        other != ROLE_NONE && (last == ROLE_NONE || arguments[count - 2].first->kind == TOKEN_NAME);
    if (count > 2 || (!is_last && !is_other)) {
        return FAIL_AT(reader, name,
                       "cannot tell what %.*s() sends; call it write_cmd() or write_data(), with "
                       "the bytes alone");
    }
    return add_argument(reader, arguments[!is_last], (is_last ? last : other) == ROLE_DATA);
}

/* Returns how many there are, which may be more than were stored. */
static size_t split_arguments(const token_t *opener, const token_t *closer, span_t *arguments)
{
    size_t count = 0;
    for (const token_t *at = opener + 1; at < closer; at++, count++) {
        const token_t *const first = at;
        for (; at < closer && !token_is(at, ","); at++) {
            at = token_is_any(at, "( [ { ") ? token_closer(at) : at;
        }
        if (count < MOST_ARGUMENTS) {
            arguments[count] = (span_t){first, at};
        }
    }
    return count;
}

/* An array's bytes were taken where it was defined. */
static bool passes_array(const reader_t *reader, const token_t *opener, const token_t *closer)
{
    for (const token_t *at = opener; at < closer; at++) {
        int64_t value = 0;
        if (constants_has(reader->constants, at) &&
            !evaluate(reader, &(span_t){at, at + 1}, &value) && token_is(at + 1, ",")) {
            return true;
        }
    }
    return false;
}

static gfx_status_t read_sending_call(reader_t *reader, const token_t *name, const token_t *closer,
                                      role_t role)
{
    span_t all[MOST_ARGUMENTS];
    size_t count = split_arguments(name + 1, closer, all);
    if (count > MOST_ARGUMENTS) {
        return FAIL_AT(reader, name, "%.*s() has too many arguments");
    }
    if (!count) {
        reader->writes_data = role == ROLE_WRITE ? reader->writes_data : role == ROLE_DATA;
        byte_list_note_skipped(reader->list, name);
        return GFX_OK;
    }
    /* A first argument such as `dev` or `&hspi1` says where to. */
    span_t handle = all[0];
    int64_t value = 0;
    const bool has_handle =
        count > 1 && all[0].end - all[0].first <= 2 &&
        has_part(all[0].end - 1, "dev lcd oled disp spi i2c handle ctx self ") &&
        role_of_argument(all[0]) == ROLE_NONE && !evaluate(reader, &handle, &value);
    const span_t *const arguments = all + has_handle;
    count -= has_handle;
    if (role == ROLE_WRITE) {
        return read_write(reader, name, arguments, count);
    }
    gfx_status_t status = GFX_OK;
    for (size_t i = 0; status == GFX_OK && i < count; i++) {
        status = add_argument(reader, arguments[i], role == ROLE_DATA);
    }
    return status;
}

static const token_t *past(const token_t *token)
{
    return token + (token->kind != TOKEN_END);
}

static gfx_status_t read_call(reader_t *reader, const token_t **at)
{
    const token_t *const name = *at;
    const token_t *const closer = token_closer(name + 1);
    const role_t role = role_of(name);
    if (closer == reader->end) {
        return FAIL_AT(reader, name, "the bracket after '%.*s' is never closed");
    }
    *at = closer + 1;
    if (token_is(*at, "{")) {
        /* The body of write_cmd() itself is no part of the start-up. */
        const bool has_parameters = closer > name + 2 && !token_is(name + 2, "void");
        *at = role != ROLE_NONE && has_parameters ? past(token_closer(*at)) : *at;
    } else if (role == ROLE_DELAY || (name > reader->first && name[-1].kind == TOKEN_NAME &&
                                      !name->begins_line && !token_is(name - 1, "return"))) {
        return GFX_OK; /* The driver has its own waits, and a prototype sends nothing. */
    } else if (role == ROLE_I2C_START || role == ROLE_I2C_BEGIN) {
        reader->next = role == ROLE_I2C_START ? NEXT_ADDRESS : NEXT_CONTROL;
    } else if (role >= ROLE_COMMAND && !passes_array(reader, name + 1, closer)) {
        return read_sending_call(reader, name, closer, role);
    } else {
        /* It may wrap a call that sends, as CHECK(write_cmd(0xAE)) does. */
        byte_list_note_skipped(reader->list, name);
        reader->call_end = closer + 1 > reader->call_end ? closer + 1 : reader->call_end;
        *at = name + 2;
    }
    return GFX_OK;
}

/* ---- Statements ---- */

/* Which way a branch goes and how often a loop runs are not known. */
static const token_t *skip_statement(reader_t *reader, const token_t *at)
{
    byte_list_note_skipped(reader->list, at);
    for (; at < reader->end && !token_is_any(at, "; { "); at = past(at)) {
        at = token_is(at, "(") ? token_closer(at) : at;
    }
    return past(token_is(at, "{") ? token_closer(at) : at);
}

/* `name[...] = {` begins a list of commands. */
static const token_t *read_array(reader_t *reader, const token_t *name)
{
    const token_t *at = past(token_closer(name + 1));
    at += at->kind == TOKEN_NAME; /* Such as PROGMEM. */
    if (token_is(at, "=") && token_is(at + 1, "{")) {
        constants_define(reader->constants, name, NULL);
        reader->list_end = token_closer(++at);
    }
    return at;
}

static const token_t *read_assignment(reader_t *reader, const token_t *name)
{
    const token_t *at = name + 2;
    int64_t value = 0;
    const bool has_value = constants_evaluate(reader->constants, &at, reader->end, &value);
    if (has_value || constants_has(reader->constants, name)) {
        constants_define(reader->constants, name, has_value ? &value : NULL);
    }
    return has_value ? at : name + 2;
}

static gfx_status_t read_element(reader_t *reader, const token_t **at)
{
    const token_t *const first = *at;
    int64_t value = 0;
    return constants_evaluate(reader->constants, at, reader->list_end, &value)
               ? byte_list_add(reader->list, first, value, false, reader->error)
               : refuse_value(reader, *at);
}

static gfx_status_t read_statements(reader_t *reader)
{
    gfx_status_t status = GFX_OK;
    for (const token_t *at = reader->first; status == GFX_OK && at < reader->end;) {
        const bool is_name = at->kind == TOKEN_NAME;
        if (token_is_any(at, BRANCH_WORDS)) {
            at = skip_statement(reader, at);
        } else if (is_name && token_is(at + 1, "(")) {
            status = read_call(reader, &at);
        } else if (is_name && token_is(at + 1, "[")) {
            at = read_array(reader, at);
        } else if (is_name && token_is(at + 1, "=")) {
            at = read_assignment(reader, at);
        } else if (is_name && token_is_any(at + 1, "+ - | & ^ * / << >> ") &&
                   token_is_any(at + 2, "= + - ") && constants_has(reader->constants, at)) {
            constants_define(reader->constants, at++, NULL); /* As in `volume += 2`. */
        } else if (at < reader->list_end && at >= reader->call_end &&
                   !token_is_any(at, ", { } [ ] ; . ")) {
            status = read_element(reader, &at);
        } else {
            at++;
        }
    }
    return status;
}

gfx_status_t byte_list_read_c(byte_list_t *list, const token_t *tokens, constants_t *constants,
                              gfx_error_t *error)
{
    const token_t *end = tokens;
    bool has_statements = false;
    for (; end->kind != TOKEN_END; end++) {
        has_statements |= token_is_any(end, "; = ") && end[1].kind != TOKEN_END;
    }
    /* Without statements, it is all the inside of an array. */
    reader_t reader = {.list = list,
                       .error = error,
                       .first = tokens,
                       .end = end,
                       .constants = constants,
                       .list_end = has_statements ? tokens : end,
                       .call_end = tokens};
    return read_statements(&reader);
}
