#include "values.h"

#include <stdlib.h>
#include <string.h>

#define SEPARATORS " ,|+{}[]"

enum {
    WORD_BYTES = 32
};

static const member_word_t flag_words[] = {
    {"no", "false"}, {"yes", "true"}, {"false", ""}, {"true", ""}, {"off", ""},
    {"on", ""},      {"0", ""},       {"1", ""},     {0},
};

bool value_parse_number(const char *word, uint32_t *value)
{
    const bool has_prefix = strncmp(word, "0x", 2) == 0;
    const char *const digits = has_prefix ? word + 2 : word;
    const size_t hex_digits = strspn(digits, "0123456789abcdef");
    const bool is_hex = has_prefix || strcmp(digits + hex_digits, "h") == 0;
    const size_t length = is_hex ? hex_digits : strspn(digits, "0123456789");
    const unsigned long long number = strtoull(digits, NULL, is_hex ? 16 : 10);
    *value = number < UINT32_MAX ? (uint32_t)number : UINT32_MAX;
    return length && !digits[length + (is_hex && !has_prefix)];
}

/* False at the end of the text. A word that is too long means nothing. */
static bool take_word(const char **text, char word[WORD_BYTES])
{
    *text += strspn(*text, SEPARATORS);
    const size_t length = strcspn(*text, SEPARATORS);
    snprintf(word, WORD_BYTES, "%.*s", length < WORD_BYTES ? (int)length : 0, *text);
    *text += length;
    for (char *dash = word; (dash = strchr(dash, '-')) != NULL;) {
        *dash = '_';
    }
    return length != 0;
}

static bool find_word(const member_word_t *words, const char *word, uint32_t *index)
{
    for (*index = 0; words[*index].word && strcmp(words[*index].word, word) != 0; ++*index) {
    }
    return words[*index].word != NULL;
}

/* Adds one word's meaning to `*value`. */
static bool parse_word(const member_t *member, const char *word, uint32_t *value)
{
    uint32_t found = 0;
    if (member->kind == MEMBER_FLAG) {
        const bool is_known = find_word(flag_words, word, &found);
        *value = found % 2;
        return is_known;
    }
    if (member->words && find_word(member->words, word, &found)) {
        *value |= member->kind == MEMBER_SET ? (1U << found) / 2 : found;
        return true;
    }
    /* The numbers behind words belong to C, and are no part of the format. */
    if (!value_parse_number(word, &found) || (member->words && found)) {
        return false;
    }
    *value |= found;
    return member_allows(member, found);
}

static bool parse_levels(const member_t *levels, const char *text, panel_draft_t *draft)
{
    const bool is_none = strcmp(text, "none") == 0;
    char word[WORD_BYTES];
    for (size_t i = 0; i < levels->size; i++) {
        const member_t level = member_item(levels, i);
        uint32_t value = 0;
        if (!is_none && !(take_word(&text, word) && parse_word(&level, word, &value))) {
            return false;
        }
        member_set(&level, draft, value);
    }
    return is_none || !take_word(&text, word);
}

bool value_parse(const member_t *member, const char *text, panel_draft_t *draft)
{
    if (member->kind == MEMBER_LIST) {
        return parse_levels(member, text, draft);
    }
    uint32_t value = 0;
    size_t count = 0;
    for (char word[WORD_BYTES]; take_word(&text, word); count++) {
        if (!parse_word(member, word, &value)) {
            return false;
        }
    }
    member_set(member, draft, value);
    return member->kind == MEMBER_SET ? count > 0 : count == 1;
}

static void format_levels(const member_t *levels, const panel_draft_t *draft, bool in_c, char *text)
{
    for (size_t i = 0; i < levels->size; i++) {
        const member_t level = member_item(levels, i);
        const char *const before = in_c ? (i ? ", " : "{") : (i ? " " : "");
        gfx_append(text, PANEL_VALUE_BYTES, "%s%u", before, member_get(&level, draft));
    }
    if (in_c) {
        gfx_append(text, PANEL_VALUE_BYTES, "}");
    } else if (member_is_same(levels, draft, &(const panel_draft_t){0})) {
        snprintf(text, PANEL_VALUE_BYTES, "none");
    }
}

static void format(const member_t *member, const panel_draft_t *draft, bool in_c, char *text)
{
    text[0] = '\0';
    if (member->kind == MEMBER_LIST) {
        format_levels(member, draft, in_c, text);
        return;
    }
    const uint32_t value = member_get(member, draft);
    const member_word_t *const words = member->kind == MEMBER_FLAG ? flag_words : member->words;
    if (!words) {
        snprintf(text, PANEL_VALUE_BYTES, member->kind == MEMBER_HEX && value ? "0x%02X" : "%u",
                 value);
    }
    for (uint32_t i = 0; words && words[i].word; i++) {
        if (member->kind == MEMBER_SET && i ? value >> (i - 1) & 1 : value == i) {
            const char *const between = in_c ? " | " : " ";
            gfx_append(text, PANEL_VALUE_BYTES, "%s%s", *text ? between : "",
                       in_c ? words[i].in_c : words[i].word);
        }
    }
}

void value_format(const member_t *member, const panel_draft_t *draft, char text[PANEL_VALUE_BYTES])
{
    format(member, draft, false, text);
}

void value_format_c(const member_t *member, const panel_draft_t *draft,
                    char text[PANEL_VALUE_BYTES])
{
    format(member, draft, true, text);
}

void value_describe(const member_t *member, char text[PANEL_VALUE_BYTES])
{
    if (member->kind == MEMBER_LIST) {
        snprintf(text, PANEL_VALUE_BYTES, "none, or %zu numbers from %s", member->size,
                 member->values);
    } else if (!member->words) {
        snprintf(text, PANEL_VALUE_BYTES, "%s", member->values ? member->values : "yes or no");
    } else {
        snprintf(text, PANEL_VALUE_BYTES, "%s", member->words[0].word);
        for (size_t i = 1; member->words[i].word; i++) {
            gfx_append(text, PANEL_VALUE_BYTES, ", %s%s",
                       member->kind == MEMBER_SET && i == 1 ? "or any of " : "",
                       member->words[i].word);
        }
    }
}
