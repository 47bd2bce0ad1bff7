/* C's expressions on 32-bit integers, by a stack of operators that wait for their right side. */
#include <stdlib.h>
#include <string.h>

#include "symbols.h"

#define BYTE_TYPES "uint8_t u8 uchar char byte BYTE uint8 INT8U "
#define TYPES BYTE_TYPES "unsigned int uint uint16_t u16 uint32_t size_t "

enum {
    DEEPEST = 32,
    RANK_BRACKET = 0, /* Of ( and [, and of ? until its : comes. */
    RANK_CHOICE = 1,
    RANK_UNARY = 12,
};

typedef struct {
    const token_t *sign;
    int rank;
    int32_t left;
    bool condition; /* Of a choice. */
    array_t array;  /* Of a [. */
} operator_t;

typedef struct {
    symbols_t *symbols;
    const token_t *at, *end;
    operator_t waiting[DEEPEST];
    size_t count;
    int32_t value;
    array_t array; /* The last operand, if it is an array or a row of one. */
} machine_t;

/* 0 if it is no binary operator. */
static int rank_of(const token_t *token)
{
    static const char *const ranks[RANK_UNARY] = {
        "", "", "|| ", "&& ", "| ", "^ ", "& ", "== != ", "< > <= >= ", "<< >> ", "+ - ", "* / % "};
    int rank = RANK_UNARY - 1;
    while (rank && !token_is_any(token, ranks[rank])) {
        rank--;
    }
    return rank;
}

/* Operands have 32 bits and a sign, so nothing overflows. A unary operator has 0 for `a`. */
int32_t expression_operate(const token_t *sign, int64_t a, int64_t b)
{
    const uint64_t shift = (uint64_t)b & 31;
    const struct {
        const char *signs;
        int64_t result;
    } results[] = {
        {"+ += ++ ", a + b},
        {"- -= -- ", a - b},
        {"< ", a < b},
        {"> ", a > b},
        {"<= ", a <= b},
        {">= ", a >= b},
        {"== ", a == b},
        {"!= ", a != b},
        {"| |= ", a | b},
        {"& &= ", a & b},
        {"^ ^= ", a ^ b},
        {"<< <<= ", (int64_t)((uint64_t)a << shift)},
        {">> >>= ", a >> shift},
        {"* *= ", a * b},
        {"/ /= ", b ? a / b : -1},
        {"% %= ", b ? a % b : -1},
        {"|| ", a || b},
        {"&& ", a && b},
        {"~ ", ~b},
        {"! ", !b},
        {BYTE_TYPES, b & 0xFF},
    };
    for (size_t i = 0; i < sizeof results / sizeof results[0]; i++) {
        if (token_is_any(sign, results[i].signs)) {
            return (int32_t)results[i].result;
        }
    }
    return (int32_t)b;
}

/* The token so far ahead, or else an end. */
static const token_t *peek(const machine_t *machine, ptrdiff_t ahead)
{
    static const token_t end = {.text = ""};
    return machine->end - machine->at > ahead ? machine->at + ahead : &end;
}

/* The token in hand starts to wait. */
static bool push(machine_t *machine, int rank, int32_t left)
{
    if (machine->count == DEEPEST) {
        return false;
    }
    machine->waiting[machine->count++] =
        (operator_t){.sign = machine->at++, .rank = rank, .left = left, .array = machine->array};
    machine->array = (array_t){0};
    return true;
}

/* Returns the operator that still waits, or null. */
static operator_t *reduce(machine_t *machine, int rank)
{
    for (; machine->count; machine->count--) {
        operator_t *const top = &machine->waiting[machine->count - 1];
        if (top->rank < rank) {
            return top;
        }
        if (top->rank != RANK_CHOICE) {
            machine->value = expression_operate(top->sign, top->left, machine->value);
        } else if (top->condition) {
            machine->value = top->left;
        }
    }
    return NULL;
}

static bool read_number(machine_t *machine)
{
    char text[TOKEN_BYTES];
    token_lower(machine->at, text);
    const bool is_binary = strncmp(text, "0b", 2) == 0;
    char *end = NULL;
    const unsigned long long number =
        strtoull(is_binary ? text + 2 : text, &end, is_binary ? 2 : 0);
    machine->value = (int32_t)(uint32_t)number;
    const bool is_valid = number <= UINT32_MAX && !end[strspn(end, "ul")];
    machine->at += is_valid;
    return is_valid;
}

/* `defined` and `sizeof`. An element counts as one byte, which also gives a / a[0] its ratio. */
static bool read_question(machine_t *machine)
{
    const bool has_bracket = token_is(peek(machine, 1), "(");
    const token_t *const name = peek(machine, 1 + has_bracket);
    const symbol_t *const symbol = symbols_find(machine->symbols, name);
    const bool is_indexed = token_is(peek(machine, 2 + has_bracket), "[");
    const ptrdiff_t length = 2 + 2 * has_bracket + 3 * is_indexed;
    if (peek(machine, length - 1)->kind == TOKEN_END) {
        return false;
    }
    if (token_is(machine->at, "defined")) {
        machine->value = symbol != NULL;
    } else if (symbol && symbol->array.opener) {
        const array_t *const array = &symbol->array;
        machine->value = !is_indexed ? array->count : array->row ? array->row : 1;
    } else if (token_is_any(name, BYTE_TYPES)) {
        machine->value = 1;
    } else {
        return false;
    }
    machine->at += length;
    return true;
}

static bool read_name(machine_t *machine)
{
    const symbols_t *const symbols = machine->symbols;
    const token_t *const name = machine->at;
    symbol_t *const symbol = symbols_find(machine->symbols, name);
    if (symbol && (symbol->is_known || (symbol->array.opener && token_is(peek(machine, 1), "[")))) {
        machine->value = symbol->number;
        machine->array = symbol->array;
        if (token_is_any(peek(machine, 1), "++ -- ")) {
            symbol->number = expression_operate(++machine->at, symbol->number, 1);
        }
    } else if (!symbol && token_has_part(name, "width$ height$ ") &&
               !token_has_part(name, "pulse font ")) {
        machine->value = token_has_part(name, "width$ ") ? symbols->width : symbols->height;
    } else if (token_is_any(name, "true false ")) {
        machine->value = token_is(name, "true");
    } else {
        return false;
    }
    machine->at++;
    return true;
}

static bool read_cast(machine_t *machine)
{
    ptrdiff_t closer = 1;
    while (token_is_any(peek(machine, closer), TYPES)) {
        closer++;
    }
    if (!token_is(peek(machine, closer), ")")) {
        return false;
    }
    machine->at += closer - 1;
    const bool has_room = push(machine, RANK_UNARY, 0);
    machine->at += has_room;
    return has_room;
}

static bool read_operand(machine_t *machine)
{
    for (bool goes_on = true; goes_on;) {
        const token_t *const token = peek(machine, 0);
        if (token_is(token, "(") && token_is_any(peek(machine, 1), TYPES)) {
            goes_on = read_cast(machine);
        } else if (token_is_any(token, "( - + ~ ! ")) {
            goes_on = push(machine, token_is(token, "(") ? RANK_BRACKET : RANK_UNARY, 0);
        } else if (token->kind != TOKEN_NAME) {
            return token->kind == TOKEN_NUMBER && read_number(machine);
        } else if (token_is_any(peek(machine, 1), ". -> :: ")) {
            machine->at += 2;
        } else if (token_has_part(token, "pgm_read_byte ") && token_is(peek(machine, 2), "&")) {
            machine->at++;
            goes_on = push(machine, RANK_BRACKET, 0);
            machine->at++;
        } else {
            return token_is_any(token, "defined sizeof ") ? read_question(machine)
                                                          : read_name(machine);
        }
    }
    return false;
}

static bool pick_element(machine_t *machine, array_t array)
{
    const int32_t index = machine->value;
    if (index < 0 || index >= (array.row ? array.count / array.row : array.count)) {
        return false;
    }
    if (array.row) {
        machine->array = (array_t){array.opener, array.elements + index * array.row, array.row, 0};
        return token_is(peek(machine, 1), "[");
    }
    machine->value = array.elements[index].number;
    return !array.elements[index].obstacle;
}

static bool run(machine_t *machine)
{
    while (read_operand(machine)) {
        for (; token_is_any(peek(machine, 0), ") ] "); machine->at++) {
            const operator_t *const opener = reduce(machine, RANK_CHOICE);
            if (!opener) {
                return true;
            }
            machine->count--;
            if (opener->array.opener && !pick_element(machine, opener->array)) {
                machine->at = opener->sign - 1;
                return false;
            }
        }
        const token_t *const sign = peek(machine, 0);
        const int rank = rank_of(sign);
        if (machine->array.opener) {
            if (!push(machine, RANK_BRACKET, 0)) {
                return false;
            }
        } else if (rank || token_is(sign, "?")) {
            reduce(machine, rank ? rank : RANK_CHOICE + 1);
            if (!push(machine, rank, machine->value)) {
                return false;
            }
        } else {
            operator_t *const question = reduce(machine, RANK_CHOICE);
            if (!question || !token_is(question->sign, "?") || !token_is(sign, ":")) {
                return !question;
            }
            *question = (operator_t){.sign = machine->at++,
                                     .rank = RANK_CHOICE,
                                     .left = machine->value,
                                     .condition = question->left != 0};
        }
    }
    return false;
}

value_t expression_take(symbols_t *symbols, span_t *span)
{
    machine_t machine = {.symbols = symbols, .at = span->first, .end = span->end};
    if (!run(&machine)) {
        return (value_t){.obstacle = machine.at};
    }
    span->first = machine.at;
    return (value_t){.number = machine.value};
}

value_t expression_value(symbols_t *symbols, span_t span)
{
    const value_t value = expression_take(symbols, &span);
    return value.obstacle || span.first == span.end ? value : (value_t){.obstacle = span.first};
}
