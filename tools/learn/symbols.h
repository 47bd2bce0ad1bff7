/* The names in pasted code, and what is known of their values. */
#ifndef GFX_LEARN_SYMBOLS_H
#define GFX_LEARN_SYMBOLS_H

#include "tokens.h"

enum {
    MOST_SYMBOLS = 2048
};

typedef struct {
    int32_t number;
    const token_t *obstacle; /* What kept it from being worked out; null if it is known. */
} value_t;

typedef struct {
    const token_t *opener;   /* Of its initialiser; null if the symbol is no array. */
    const value_t *elements; /* Row after row. */
    int32_t count;
    int32_t row; /* The elements in a row, or 0 if it has one dimension. */
} array_t;

typedef struct {
    token_t name;
    int32_t number;
    bool is_known;
    array_t array;
    const token_t *function; /* Its name where it is defined. */
    bool is_called;
} symbol_t;

typedef struct {
    symbol_t entries[MOST_SYMBOLS + 1]; /* The last takes those that do not fit. */
    size_t count;
    size_t first_local;
    bool has_overflowed;
    int32_t width, height; /* For names such as LCD_HEIGHT, whose header was not pasted. */
} symbols_t;

/* ---- symbols.c ---- */

/* The innermost of this name, or null. */
symbol_t *symbols_find(symbols_t *symbols, const token_t *name);

/* A local with nothing known of it. Never null. */
symbol_t *symbols_declare(symbols_t *symbols, const token_t *name);

void symbols_set(symbol_t *symbol, value_t value);

/* ---- expression.c ---- */

/* Works out the longest expression that a span begins with, and takes it off. ++ and -- act. */
value_t expression_take(symbols_t *symbols, span_t *span);

/* The same for an expression that has to fill the span. */
value_t expression_value(symbols_t *symbols, span_t span);

/* Applies a binary operator, or the one in a sign such as += or ++. */
int32_t expression_operate(const token_t *sign, int64_t a, int64_t b);

/* ---- preprocess.c ---- */

/* Follows #define and #if, and removes every directive and the code that they leave out. */
void preprocess(symbols_t *symbols, token_t *tokens);

#endif
