/* The bytes that a list or a piece of code sends, each with its line. */
#ifndef GFX_LEARN_BYTE_LIST_H
#define GFX_LEARN_BYTE_LIST_H

#include "symbols.h"

enum {
    BYTE_LIST_LIMIT = 131072,
    BYTE_LIST_NOTE_BYTES = 400,
};

typedef struct {
    const char *label;
    uint8_t i2c_address; /* 7 bits; 0 if the code shows none. */
    size_t count;
    struct {
        uint32_t line;
        uint8_t value;
        bool is_data;
        bool is_command; /* The code says so. A byte that is neither may be a parameter. */
    } bytes[BYTE_LIST_LIMIT];
    char skipped[BYTE_LIST_NOTE_BYTES]; /* The calls and loops that were passed over. */
    char sources[BYTE_LIST_NOTE_BYTES]; /* The functions or arrays that were taken as start-up. */
} byte_list_t;

/* Fails with a message about a token, whose text takes the place of "%.*s" in `format`. */
#define BYTE_LIST_FAIL(list, error, token, format)                                                 \
    GFX_FAIL(error, GFX_ERROR_FORMAT, "%s:%u: " format, (list)->label, (token)->line,              \
             (int)((token)->length < TOKEN_BYTES ? (token)->length : TOKEN_BYTES), (token)->text)

gfx_status_t byte_list_add(byte_list_t *list, const token_t *source, int64_t value, bool is_data,
                           gfx_error_t *error);

/* Adds a name and its line to `skipped` or `sources`. A function is listed once. */
void byte_list_note(char notes[BYTE_LIST_NOTE_BYTES], const token_t *name);

/* Reads hex bytes that have no 0x, all as commands. */
gfx_status_t byte_list_read_hex(byte_list_t *list, const token_t *tokens, gfx_error_t *error);

/* In vendor_code.c: reads C. `symbols` are those that the preprocessor has found. */
gfx_status_t byte_list_read_c(byte_list_t *list, span_t code, symbols_t *symbols,
                              gfx_error_t *error);

#endif
