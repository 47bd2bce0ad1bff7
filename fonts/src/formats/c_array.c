#include "c_array.h"

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "charset.h"

static const char *after_comment(const char *at)
{
    if (strncmp(at, "//", 2) == 0) {
        return at + strcspn(at, "\n");
    }
    if (strncmp(at, "/*", 2) != 0) {
        return at;
    }
    for (at += 2; *at && strncmp(at, "*/", 2) != 0; at++) {
    }
    return *at ? at + 2 : at;
}

/* Also skips comments and the preprocessor's lines. */
static const char *after_blanks(const char *at)
{
    for (const char *before = NULL; at != before;) {
        before = at;
        at = after_comment(at + strspn(at, " \t\n\\"));
        at += *at == '#' ? strcspn(at, "\n") : 0;
    }
    return at;
}

/* After a backslash. */
static uint8_t take_escape(const char **at)
{
    static const char letters[] = "abfnrtv";
    const char kind = *(*at)++;
    if (kind >= '0' && kind <= '7') {
        --*at;
        return (uint8_t)gfx_take_digits(at, 8, 3);
    }
    const char *const letter = strchr(letters, kind);
    return (uint8_t)(kind == 'x' ? gfx_take_digits(at, 16, 8)
                     : letter    ? (uint32_t) "\a\b\f\n\r\t\v"[letter - letters]
                                 : (uint32_t)kind);
}

static bool take_strings(gfx_c_array_t *array, const char **at)
{
    for (; **at == '"'; *at = after_blanks(*at + 1)) {
        for (++*at; **at != '"';) {
            const char c = **at;
            if (c == '\0' || c == '\n') {
                return false;
            }
            ++*at;
            if (c == '\\' && **at == '\n') {
                ++*at;
            } else {
                array->bytes[array->size++] = c == '\\' && **at ? take_escape(at) : (uint8_t)c;
            }
        }
    }
    array->bytes[array->size++] = 0;
    return true;
}

static bool take_numbers(gfx_c_array_t *array, const char **at)
{
    while (isdigit((uint8_t) * *at)) {
        char *end = NULL;
        const unsigned long value = strtoul(*at, &end, 0);
        *at = after_blanks(end + strspn(end, "uU"));
        if (value > UINT8_MAX) {
            return false;
        }
        array->bytes[array->size++] = (uint8_t)value;
        *at = **at == ',' ? after_blanks(*at + 1) : *at;
    }
    return **at == '}';
}

static bool take_initialiser(gfx_c_array_t *array, const char **at)
{
    array->size = 0;
    *at = after_blanks(*at);
    *at = **at == '{' ? after_blanks(*at + 1) : *at;
    if (**at == '"') {
        /* Strings that break off are kept, for the font's reader to say what is wrong. */
        take_strings(array, at);
        return true;
    }
    return (take_numbers(array, at) || !**at) && array->size;
}

static const char *after_token(const char *at)
{
    if (*at == '"') {
        for (at++; *at && *at != '"' && *at != '\n'; at += at[0] == '\\' && at[1] ? 2 : 1) {
        }
        return at + (*at == '"');
    }
    const char *end = at;
    while (isalnum((uint8_t)*end) || *end == '_') {
        end++;
    }
    return end == at ? at + 1 : end;
}

bool gfx_c_array_next(gfx_c_array_t *array)
{
    const char *at = array->rest;
    for (bool starts_declaration = true; *at;) {
        const char *const token = after_blanks(at);
        if (starts_declaration) {
            array->comments = at;
            array->comments_end = token;
            array->name[0] = '\0';
        }
        at = *token ? after_token(token) : token;
        starts_declaration = *token == ';' || *token == '{' || *token == '}';
        if ((isalpha((uint8_t)*token) || *token == '_') && *after_blanks(at) == '[') {
            snprintf(array->name, sizeof array->name, "%.*s", (int)(at - token), token);
        } else if (*token == '=' && array->name[0] && take_initialiser(array, &at)) {
            array->rest = at;
            return true;
        }
    }
    return false;
}
