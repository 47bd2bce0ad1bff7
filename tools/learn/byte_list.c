#include "byte_list.h"

#include <stdlib.h>
#include <string.h>

gfx_status_t byte_list_add(byte_list_t *list, const token_t *source, int64_t value, bool is_data,
                           gfx_error_t *error)
{
    if (value < 0 || value > UINT8_MAX) {
        return BYTE_LIST_FAIL(list, error, source, "the value at '%.*s' is not a byte");
    }
    if (list->count == BYTE_LIST_LIMIT) {
        return BYTE_LIST_FAIL(list, error, source,
                              "too many bytes at '%.*s'; give the start-up alone");
    }
    list->bytes[list->count].line = source->line;
    list->bytes[list->count].value = (uint8_t)value;
    list->bytes[list->count++].is_data = is_data;
    return GFX_OK;
}

void byte_list_note(char notes[BYTE_LIST_NOTE_BYTES], const token_t *name)
{
    char entry[TOKEN_BYTES];
    const int length = snprintf(entry, sizeof entry, " %.*s (",
                                name->length < 40 ? (int)name->length : 40, name->text);
    if (strstr(notes, entry) && !token_is_any(name, BRANCH_WORDS)) {
        return;
    }
    snprintf(entry + length, sizeof entry - (size_t)length, "line %u)", name->line);
    if (strstr(notes, entry) || strstr(notes, " and more")) {
        return;
    }
    const bool has_room = strlen(notes) < BYTE_LIST_NOTE_BYTES - 2 * sizeof entry;
    gfx_append(notes, BYTE_LIST_NOTE_BYTES, "%s%s", *notes && has_room ? "," : "",
               has_room ? entry : " and more");
}

/* AE, AEh, 0AEh or the xAE of \xAE; or several bytes with nothing between them. */
static gfx_status_t read_hex_word(byte_list_t *list, const token_t *word, bool is_escape,
                                  gfx_error_t *error)
{
    const char *const digits = word->text + is_escape;
    const size_t length = strspn(digits, "0123456789abcdefABCDEF");
    const bool has_suffix = digits[length] == 'h' || digits[length] == 'H';
    const bool has_leading_zero = has_suffix && length == 3 && *digits == '0';
    if (!length || is_escape + length + has_suffix != word->length ||
        (length > 1 && length % 2 && !has_leading_zero)) {
        return BYTE_LIST_FAIL(list, error, word, "expected a byte in hex (00 to FF), found '%.*s'");
    }
    gfx_status_t status = GFX_OK;
    for (size_t i = has_leading_zero; status == GFX_OK && i < length; i += 2) {
        const char pair[] = {digits[i], length > 1 ? digits[i + 1] : '\0', '\0'};
        status = byte_list_add(list, word, strtol(pair, NULL, 16), false, error);
    }
    return status;
}

gfx_status_t byte_list_read_hex(byte_list_t *list, const token_t *tokens, gfx_error_t *error)
{
    gfx_status_t status = GFX_OK;
    for (const token_t *at = tokens; status == GFX_OK && at->kind != TOKEN_END; at++) {
        if (!token_is_any(at, ", ; - -- { } [ ] $ \\ ")) {
            const bool is_escape = at > tokens && token_is(at - 1, "\\") && *at->text == 'x';
            status = read_hex_word(list, at, is_escape, error);
        }
    }
    return status;
}
