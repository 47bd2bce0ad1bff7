#include <stdlib.h>
#include <string.h>

#include "tokens.h"

enum {
    DEEPEST = 32,
    UNARY = 11,
};

#define TYPES "uint8_t u8 uchar unsigned char int byte BYTE uint8 "

static size_t index_of(const constants_t *constants, const token_t *name)
{
    size_t i = 0;
    while (i < constants->count &&
           (constants->entries[i].name.length != name->length ||
            memcmp(constants->entries[i].name.text, name->text, name->length) != 0)) {
        i++;
    }
    return i;
}

bool constants_has(const constants_t *constants, const token_t *name)
{
    return index_of(constants, name) < constants->count;
}

void constants_define(constants_t *constants, const token_t *name, const int64_t *value)
{
    const size_t i = index_of(constants, name);
    if (i == MOST_CONSTANTS) {
        constants->has_overflowed = true;
        return;
    }
    constants->count += i == constants->count;
    constants->entries[i].name = *name;
    constants->entries[i].value = value ? *value : 0;
    constants->entries[i].has_value = value != NULL;
}

static bool value_of(const constants_t *constants, const token_t *token, int64_t *value)
{
    if (token->kind != TOKEN_NUMBER) {
        const size_t i = index_of(constants, token);
        *value = i < constants->count ? constants->entries[i].value : 0;
        return i < constants->count && constants->entries[i].has_value;
    }
    char text[TOKEN_BYTES];
    token_lower(token, text);
    const bool is_binary = strncmp(text, "0b", 2) == 0;
    char *end = NULL;
    const unsigned long long number =
        strtoull(is_binary ? text + 2 : text, &end, is_binary ? 2 : 0);
    *value = (int64_t)(number & UINT32_MAX);
    return number <= UINT32_MAX && !end[strspn(end, "ul")];
}

/* 0 if it is no binary operator. */
static int precedence(const token_t *token)
{
    static const char *const ranks[UNARY - 1] = {
        "|| ", "&& ", "| ", "^ ", "& ", "== != ", "< > <= >= ", "<< >> ", "+ - ", "* / % "};
    int rank = UNARY - 1;
    while (rank && !token_is_any(token, ranks[rank - 1])) {
        rank--;
    }
    return rank;
}

/* Operands have 32 bits and a sign, so nothing overflows. A unary operator has 0 for `a`. */
static int64_t operate(const token_t *sign, int64_t a, int64_t b)
{
    const uint64_t shift = (uint64_t)b & 31;
    const struct {
        const char *sign;
        int64_t result;
    } results[] = {
        {"||", a || b},
        {"&&", a && b},
        {"|", a | b},
        {"^", a ^ b},
        {"&", a & b},
        {"==", a == b},
        {"!=", a != b},
        {"<", a < b},
        {">", a > b},
        {"<=", a <= b},
        {">=", a >= b},
        {"<<", (int64_t)((uint64_t)a << shift)},
        {">>", a >> shift},
        {"+", a + b},
        {"-", a - b},
        {"*", (int64_t)((uint64_t)a * (uint64_t)b)},
        {"/", b ? a / b : -1},
        {"%", b ? a % b : -1},
        {"~", ~b},
        {"!", !b},
    };
    size_t i = 0;
    while (!token_is(sign, results[i].sign)) {
        i++;
    }
    return (int32_t)results[i].result;
}

/* Operators that wait for their right side. An open bracket has rank 0. */
typedef struct {
    struct {
        const token_t *sign;
        int rank;
        int64_t left;
    } entries[DEEPEST];
    size_t count;
} waiting_t;

static bool push(waiting_t *waiting, const token_t *sign, int rank, int64_t left)
{
    if (waiting->count == DEEPEST) {
        return false;
    }
    waiting->entries[waiting->count].sign = sign;
    waiting->entries[waiting->count].rank = rank;
    waiting->entries[waiting->count++].left = left;
    return true;
}

static int64_t reduce(waiting_t *waiting, int rank, int64_t value)
{
    for (; waiting->count && waiting->entries[waiting->count - 1].rank >= rank; waiting->count--) {
        const size_t top = waiting->count - 1;
        value = operate(waiting->entries[top].sign, waiting->entries[top].left, value);
    }
    return value;
}

static bool read_operand(const constants_t *constants, const token_t **at, const token_t *end,
                         waiting_t *waiting, int64_t *value)
{
    for (; *at < end && token_is_any(*at, "( - + ~ ! "); ++*at) {
        if (token_is(*at, "(") && token_is_any(*at + 1, TYPES)) {
            const token_t *const closer = token_closer(*at);
            if (closer >= end) {
                return false;
            }
            *at = closer;
        } else if (!push(waiting, *at, token_is(*at, "(") ? 0 : UNARY, 0)) {
            return false;
        }
    }
    if (*at < end && token_is(*at, "defined")) {
        const size_t brackets = token_is(*at + 1, "(");
        if (end - *at < (ptrdiff_t)(2 + 2 * brackets)) {
            return false;
        }
        *value = constants_has(constants, *at + 1 + brackets);
        *at += 1 + 2 * brackets;
    } else if (*at >= end || !value_of(constants, *at, value)) {
        return false;
    }
    ++*at;
    return true;
}

bool constants_evaluate(const constants_t *constants, const token_t **at, const token_t *end,
                        int64_t *value)
{
    waiting_t waiting = {.count = 0};
    while (read_operand(constants, at, end, &waiting, value)) {
        for (; *at < end && token_is(*at, ")"); ++*at) {
            *value = reduce(&waiting, 1, *value);
            if (!waiting.count) {
                return true;
            }
            waiting.count--;
        }
        const int rank = *at < end ? precedence(*at) : 0;
        *value = reduce(&waiting, rank ? rank : 1, *value);
        if (!rank) {
            return !waiting.count;
        }
        if (!push(&waiting, (*at)++, rank, *value)) {
            break;
        }
    }
    return false;
}

/* `word` is what follows the '#'. As in C, a condition on an unknown name is false. */
static bool holds(const constants_t *constants, const token_t *word, const token_t *end)
{
    const token_t *at = word + 1;
    if (token_is_any(word, "ifdef ifndef ")) {
        return constants_has(constants, at) == token_is(word, "ifdef");
    }
    int64_t value = 0;
    return token_is(word, "else") || (constants_evaluate(constants, &at, end, &value) && value);
}

static void define(constants_t *constants, const token_t *name, const token_t *end)
{
    const token_t *at = name + 1;
    int64_t value = 0;
    const bool has_value = constants_evaluate(constants, &at, end, &value) && at == end;
    constants_define(constants, name, has_value ? &value : NULL);
}

void constants_preprocess(constants_t *constants, token_t *tokens)
{
    size_t skipped_depth = 0; /* How many #ifs deep in code that is left out. */
    bool was_taken = false;   /* A branch of the outermost of them. */
    token_t *kept = tokens;
    while (tokens->kind != TOKEN_END) {
        if (!token_is(tokens, "#")) {
            *kept = *tokens++;
            kept += !skipped_depth;
            continue;
        }
        const token_t *const word = ++tokens;
        while (!tokens->begins_line) {
            tokens++;
        }
        if (word == tokens) {
            continue;
        }
        if (token_is_any(word, "if ifdef ifndef ")) {
            was_taken &= skipped_depth != 0;
            skipped_depth += skipped_depth || !holds(constants, word, tokens);
        } else if (token_is_any(word, "elif else ") && skipped_depth <= 1) {
            was_taken |= !skipped_depth;
            skipped_depth = was_taken || !holds(constants, word, tokens);
        } else if (token_is(word, "endif")) {
            skipped_depth -= skipped_depth != 0;
        } else if (token_is(word, "define") && !skipped_depth && word + 1 < tokens) {
            define(constants, word + 1, tokens);
        }
    }
    *kept = *tokens;
}
