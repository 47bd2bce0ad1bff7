/* The bytes that a list or a piece of code sends, each with its line. */
#ifndef GFX_LEARN_BYTE_LIST_H
#define GFX_LEARN_BYTE_LIST_H

#include "tokens.h"

enum {
    BYTE_LIST_LIMIT = 32768
};

typedef struct {
    const char *label;
    size_t count;
    struct {
        uint32_t line;
        uint8_t value;
        bool is_data;
    } bytes[BYTE_LIST_LIMIT];
    char skipped[400]; /* The calls and loops that were passed over, with their lines. */
} byte_list_t;

/* Fails with a message about a token, whose text takes the place of "%.*s" in `format`. */
#define BYTE_LIST_FAIL(list, error, token, format)                                                 \
    GFX_FAIL(error, GFX_ERROR_FORMAT, "%s:%u: " format, (list)->label, (token)->line,              \
             (int)((token)->length < TOKEN_BYTES ? (token)->length : TOKEN_BYTES), (token)->text)

gfx_status_t byte_list_add(byte_list_t *list, const token_t *source, int64_t value, bool is_data,
                           gfx_error_t *error);

/* Adds a name to `skipped`. A function is listed once. */
void byte_list_note_skipped(byte_list_t *list, const token_t *name);

/* Reads hex bytes that have no 0x, all as commands. */
gfx_status_t byte_list_read_hex(byte_list_t *list, const token_t *tokens, gfx_error_t *error);

/* In vendor_code.c: reads C. `constants` are those that the preprocessor has found. */
gfx_status_t byte_list_read_c(byte_list_t *list, const token_t *tokens, constants_t *constants,
                              gfx_error_t *error);

#endif
