#include "symbols.h"

/* `word` is what follows the '#'. As in C, a condition on an unknown name is false. */
static bool holds(symbols_t *symbols, const token_t *word, const token_t *end)
{
    const token_t *at = word + 1;
    if (token_is_any(word, "ifdef ifndef ")) {
        return (symbols_find(symbols, at) != NULL) == token_is(word, "ifdef");
    }
    const value_t value = expression_value(symbols, (span_t){at, end});
    return token_is(word, "else") || (!value.obstacle && value.number);
}

/* A macro with parameters becomes a function: its braces take the room of `#` and `define`. */
static token_t *keep_as_function(token_t *kept, const token_t *name, const token_t *end)
{
    token_t brace = {.text = "{", .length = 1, .line = name->line, .kind = TOKEN_SIGN};
    for (const token_t *at = name; at < end; at++) {
        const bool ends_parameters = token_is(at, ")") && token_is(&brace, "{");
        *kept++ = *at;
        if (ends_parameters) {
            *kept++ = brace;
            brace.text = "}";
        }
    }
    *kept = brace;
    return kept + token_is(&brace, "}");
}

/* Returns where the next token is to be kept. */
static token_t *define(symbols_t *symbols, token_t *kept, const token_t *name, const token_t *end)
{
    if (name + 1 < end && name->text[name->length] == '(') {
        return keep_as_function(kept, name, end);
    }
    symbols_set(symbols_declare(symbols, name), expression_value(symbols, (span_t){name + 1, end}));
    return kept;
}

void preprocess(symbols_t *symbols, token_t *tokens)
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
            skipped_depth += skipped_depth || !holds(symbols, word, tokens);
        } else if (token_is_any(word, "elif else ") && skipped_depth <= 1) {
            was_taken |= !skipped_depth;
            skipped_depth = was_taken || !holds(symbols, word, tokens);
        } else if (token_is(word, "endif")) {
            skipped_depth -= skipped_depth != 0;
        } else if (token_is(word, "define") && !skipped_depth && word + 1 < tokens) {
            kept = define(symbols, kept, word + 1, tokens);
        }
    }
    *kept = *tokens;
}
