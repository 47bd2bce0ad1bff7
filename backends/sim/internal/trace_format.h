/* The trace format, and its reader. docs/simulator.md describes it for users. */
#ifndef GFX_SIM_TRACE_FORMAT_H
#define GFX_SIM_TRACE_FORMAT_H

#include "gfx/bus.h"
#include "host.h"

/* A comment of this word and a number gives the format's version. */
#define TRACE_SIGNATURE "gfx-trace"

enum {
    TRACE_VERSION = 1,
    TRACE_MAX_BYTES = 64 << 20,
};

typedef enum {
    EVENT_RESET,
    EVENT_WAIT,
    EVENT_FRAME,
    EVENT_CMD,
    EVENT_DATA,
    EVENT_SPI3,
    EVENT_SPI9,
    EVENT_I2C,
    EVENT_STATUS,
    EVENT_READ,
    EVENT_KINDS,
} event_kind_t;

/* The word that begins each kind's line. */
extern const char *const gfx_trace_keywords[EVENT_KINDS];

typedef struct {
    event_kind_t kind;
    size_t line; /* From 1. */
    uint32_t microseconds;
    gfx_transfer_t transfer; /* The handler may overwrite its bytes. */
} trace_event_t;

typedef void (*trace_handler_t)(void *context, const trace_event_t *event);

/* Hands over each event until the end or the first fault. Messages begin with `label`. */
gfx_status_t gfx_trace_parse(const uint8_t *bytes, size_t size, const char *label,
                             trace_handler_t handler, void *context, gfx_error_t *error);

#endif
