/* Pasted code as a row of C's words and signs. */
#ifndef GFX_LEARN_TOKENS_H
#define GFX_LEARN_TOKENS_H

#include "host.h"

#define BRANCH_WORDS "for while do if switch "

enum {
    TOKEN_BYTES = 64
};

typedef enum {
    TOKEN_END,
    TOKEN_NAME,
    TOKEN_NUMBER, /* Any word that starts with a digit. */
    TOKEN_SIGN,   /* A string counts as one. */
} token_kind_t;

typedef struct {
    const char *text;
    uint32_t length;
    uint32_t line;
    uint32_t to_closer; /* After tokens_pair(): from an opening bracket to its partner; else 0. */
    token_kind_t kind;
    bool begins_line;
} token_t;

typedef struct {
    const token_t *first, *end;
} span_t;

/* Without the comments, and ended by TOKEN_END. The caller frees it. Null if memory ran out. */
token_t *tokens_split(const char *text);

/* Pairs the brackets. The end closes those that are left open. Returns the end. */
const token_t *tokens_pair(token_t *tokens);

bool token_is(const token_t *token, const char *text);

/* Whether a token is one of `choices`, which have a space after each. */
bool token_is_any(const token_t *token, const char *choices);

/*
 * Whether a name holds one of `parts` in either case. They have a space after each, and one that
 * ends in $ has to end a word of the name.
 */
bool token_has_part(const token_t *name, const char *parts);

void token_lower(const token_t *token, char text[TOKEN_BYTES]);

/* The token after this one, or after all that it encloses. The end stays. */
const token_t *token_past(const token_t *token);

/* What a bracket encloses. */
span_t token_inside(const token_t *opener);

/* Takes what comes before the next `separator` outside brackets, and the separator, off a span. */
span_t span_take(span_t *span, const char *separator);

#endif
