#include "tokens.h"

#include <stdlib.h>
#include <string.h>

#include "typed_text.h"

#define WORD_CHARACTERS "0123456789_abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"

/* The length of the blank, comment or spliced line end at `text`, or 0. */
static size_t gap_length(const char *text)
{
    if (strncmp(text, "/*", 2) == 0) {
        const char *const end = strstr(text + 2, "*/");
        return end ? (size_t)(end + 2 - text) : strlen(text);
    }
    if (strncmp(text, "//", 2) == 0) {
        return strcspn(text, "\n");
    }
    return strncmp(text, "\\\n", 2) == 0 ? 2 : (uint8_t)*text <= ' ';
}

static token_t read_token(const char *text)
{
    token_t token = {.text = text, .length = (uint32_t)strspn(text, WORD_CHARACTERS)};
    if (token.length) {
        token.kind = *text <= '9' ? TOKEN_NUMBER : TOKEN_NAME;
        return token;
    }
    token.kind = TOKEN_SIGN;
    if (*text == '"') {
        const size_t inside = 1 + strcspn(text + 1, "\"\n");
        token.length = (uint32_t)(inside + (text[inside] == '"'));
        return token;
    }
    if (text[0] == '\'' && (uint8_t)text[1] >= ' ' && text[2] == '\'') {
        token.length = 3;
        return token;
    }
    for (token.length = text[1] != '=' && text[1] != *text && text[1] != '>' ? 1
                        : text[2] == '='                                     ? 3
                                                                             : 2;
         token.length > 1; token.length--) {
        if (token_is_any(&token, "<< >> == != <= >= && || ++ -- -> :: += -= *= /= %= &= |= ^= "
                                 "<<= >>= ")) {
            return token;
        }
    }
    while ((text[token.length] & 0xC0) == 0x80) {
        token.length++;
    }
    return token;
}

token_t *tokens_split(const char *text)
{
    token_t *const tokens = calloc(strlen(text) + 1, sizeof *tokens);
    if (!tokens) {
        return NULL;
    }
    token_t *token = tokens;
    uint32_t line = 1;
    for (bool begins_line = true; *text;) {
        size_t gap = gap_length(text);
        if (!gap) {
            *token = read_token(text);
            token->line = line;
            token->begins_line = begins_line;
            begins_line = false;
            text += token++->length;
        }
        begins_line |= gap && *text == '\n';
        for (; gap; gap--) {
            line += *text++ == '\n';
        }
    }
    *token = (token_t){.text = "", .line = line, .begins_line = true};
    return tokens;
}

const token_t *tokens_pair(token_t *tokens)
{
    /* While a bracket is open, its `to_closer` leads back to the one that encloses it. */
    uint32_t open = 0;
    for (uint32_t i = 0;; i++) {
        const bool is_end = tokens[i].kind == TOKEN_END;
        if (token_is_any(&tokens[i], "( [ { ")) {
            tokens[i].to_closer = open;
            open = i + 1;
        }
        for (bool closes = token_is_any(&tokens[i], ") ] } "); open && (closes || is_end);
             closes = false) {
            const uint32_t opener = open - 1;
            open = tokens[opener].to_closer;
            tokens[opener].to_closer = i - opener;
        }
        if (is_end) {
            return &tokens[i];
        }
    }
}

/* Whether `text` begins with the token and then has `stop`. */
static bool begins_with(const char *text, const token_t *token, char stop)
{
    uint32_t same = 0;
    while (same < token->length && text[same] == token->text[same]) {
        same++;
    }
    return same == token->length && text[same] == stop;
}

bool token_is(const token_t *token, const char *text)
{
    return begins_with(text, token, '\0');
}

bool token_is_any(const token_t *token, const char *choices)
{
    while (*choices && !begins_with(choices, token, ' ')) {
        while (*choices++ != ' ') {
        }
    }
    return *choices != '\0';
}

void token_lower(const token_t *token, char text[TOKEN_BYTES])
{
    snprintf(text, TOKEN_BYTES, "%.*s", (int)token->length, token->text);
    typed_text_lower(text);
}

bool token_has_part(const token_t *name, const char *parts)
{
    char text[TOKEN_BYTES];
    token_lower(name, text);
    for (; name->kind == TOKEN_NAME && *parts; parts += strcspn(parts, " ") + 1) {
        const size_t length = strcspn(parts, "$ ");
        for (const char *at = text; (at = strchr(at, *parts)) != NULL; at++) {
            if (strncmp(at, parts, length) == 0 &&
                (parts[length] != '$' || at[length + strspn(at + length, "0123456789")] < 'a')) {
                return true;
            }
        }
    }
    return false;
}

const token_t *token_past(const token_t *token)
{
    token += token->to_closer;
    return token + (token->kind != TOKEN_END);
}

span_t token_inside(const token_t *opener)
{
    return (span_t){opener + (opener->to_closer != 0), opener + opener->to_closer};
}

span_t span_take(span_t *span, const char *separator)
{
    span_t part = {span->first, span->first};
    while (part.end < span->end && !token_is(part.end, separator)) {
        part.end = token_past(part.end);
    }
    part.end = part.end < span->end ? part.end : span->end;
    span->first = part.end + (part.end < span->end);
    return part;
}
