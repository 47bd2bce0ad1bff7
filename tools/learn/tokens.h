/* As much of C as start-up code needs: its words, its constants and its preprocessor. */
#ifndef GFX_LEARN_TOKENS_H
#define GFX_LEARN_TOKENS_H

#include "host.h"

#define BRANCH_WORDS "for while if else switch "

enum {
    TOKEN_BYTES = 64,
    MOST_CONSTANTS = 1024,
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
    token_kind_t kind;
    bool begins_line;
} token_t;

typedef struct {
    struct {
        token_t name;
        int64_t value;
        bool has_value;
    } entries[MOST_CONSTANTS];
    size_t count;
    bool has_overflowed;
} constants_t;

/* ---- tokens.c ---- */

/* Without the comments, and ended by TOKEN_END. The caller frees it. Null if memory ran out. */
token_t *tokens_split(const char *text);

bool token_is(const token_t *token, const char *text);

/* Whether a token is one of `choices`, which have a space after each. */
bool token_is_any(const token_t *token, const char *choices);

void token_lower(const token_t *token, char text[TOKEN_BYTES]);

/* The bracket that closes this one, or the end. */
const token_t *token_closer(const token_t *opener);

/* ---- constants.c ---- */

/* A null `value` makes a name known, but not its value. */
void constants_define(constants_t *constants, const token_t *name, const int64_t *value);
bool constants_has(const constants_t *constants, const token_t *name);

/*
 * Works out the longest expression from `*at` that ends before `end`, and moves past it. On failure
 * `*at` is the token that stood in the way.
 */
bool constants_evaluate(const constants_t *constants, const token_t **at, const token_t *end,
                        int64_t *value);

/* Follows #define and #if, and removes every directive and the code that they leave out. */
void constants_preprocess(constants_t *constants, token_t *tokens);

#endif
