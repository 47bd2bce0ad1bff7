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
    token.length = text[1] ? 2 : 1;
    if (*text == '"') {
        const size_t inside = 1 + strcspn(text + 1, "\"\n");
        token.length = (uint32_t)(inside + (text[inside] == '"'));
    } else if (!token_is_any(&token, "<< >> == != <= >= && || ")) {
        for (token.length = 1; (text[token.length] & 0xC0) == 0x80; token.length++) {
        }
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

bool token_is(const token_t *token, const char *text)
{
    return strlen(text) == token->length && memcmp(token->text, text, token->length) == 0;
}

bool token_is_any(const token_t *token, const char *choices)
{
    for (size_t length; (length = strcspn(choices, " ")) != 0; choices += length + 1) {
        if (length == token->length && memcmp(token->text, choices, length) == 0) {
            return true;
        }
    }
    return false;
}

void token_lower(const token_t *token, char text[TOKEN_BYTES])
{
    snprintf(text, TOKEN_BYTES, "%.*s", (int)token->length, token->text);
    typed_text_lower(text);
}

const token_t *token_closer(const token_t *opener)
{
    size_t depth = 0;
    for (; opener->kind != TOKEN_END; opener++) {
        depth += token_is_any(opener, "( [ { ");
        if (token_is_any(opener, ") ] } ") && --depth == 0) {
            break;
        }
    }
    return opener;
}
