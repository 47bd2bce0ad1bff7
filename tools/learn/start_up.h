/* A vendor's start-up, in any of the forms that people have it in, as a trace. */
#ifndef GFX_LEARN_START_UP_H
#define GFX_LEARN_START_UP_H

#include "byte_list.h"
#include "gfx/panel.h"

enum {
    START_UP_FILE_LIMIT = 16 << 20,
    START_UP_CODE_LIMIT = 256 << 10,
};

typedef struct {
    const char *label;
    char *trace;
    bool selects_slave;
    uint8_t i2c_address;      /* The first that it writes to, or 0. */
    bool lacks_control_bytes; /* A write there begins with a byte that cannot be one. */
    byte_list_t *list;        /* Null for a trace. Else `trace` has a line for each of its bytes. */
} start_up_t;

/*
 * Reads a trace, a list of hex bytes or C. Bytes that name no chip go to both of a cascade.
 * start_up_free() is due whatever the result.
 */
gfx_status_t start_up_parse(start_up_t *start_up, const uint8_t *bytes, size_t size,
                            const char *label, const gfx_panel_t *panel, gfx_error_t *error);
void start_up_free(start_up_t *start_up);

/* The line of the user's file behind a line of the trace. */
size_t start_up_line(const start_up_t *start_up, size_t trace_line);

#endif
