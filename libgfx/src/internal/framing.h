/*
 * A framing cuts a message into transfers, in place. The bytes before whatever is still to be sent
 * are free for headers, back to the start of the buffer, which is at least 10 bytes away.
 */
#ifndef GFX_FRAMING_H
#define GFX_FRAMING_H

#include "gfx/display.h"

typedef struct gfx_private_message gfx_message_t;

/* Hands out a step for the display's message, which is not empty, or else leaves `step` as it is.
 */
typedef gfx_status_t gfx_stepper_t(gfx_display_t *display, gfx_step_t *step);

/* How a framing's bytes on the wire are counted. Only a program with a shadow links the sums. */
typedef enum {
    GFX_COST_PLAIN,
    GFX_COST_I2C,
    GFX_COST_SPI3,
    GFX_COST_SPI3_PACKED,
} gfx_cost_kind_t;

struct gfx_framing {
    uint8_t kind; /* A gfx_bus_kind_t. */
    uint8_t cost; /* A gfx_cost_kind_t. */
    uint8_t least_limit;
    /* Takes the next transfer off the front of a message that is not empty. */
    void (*cut)(const gfx_display_t *display, gfx_message_t *message, gfx_transfer_t *transfer);
    /* Optional: while the message's chips may be busy, hands out a step that finds out. */
    gfx_stepper_t *poll;
};

/* The longest transfer. */
static inline uint_fast16_t gfx_bus_limit(const gfx_bus_t *bus)
{
    return bus->max_transfer ? bus->max_transfer : UINT16_MAX;
}

/* Makes `step` a write to the message's chips, of bytes that have yet to be chosen. */
static inline void gfx_message_begin_step(const gfx_message_t *message, gfx_step_t *step)
{
    step->kind = GFX_STEP_WRITE;
    step->transfer.chips = message->chips;
    step->transfer.address = 0;
    step->transfer.word_bits = 8;
    step->transfer.keep_selected = false;
}

/* Makes a step of the next transfer of a message that is not empty. */
static inline void gfx_message_step(const gfx_display_t *display, gfx_message_t *message,
                                    gfx_step_t *step)
{
    gfx_message_begin_step(message, step);
    display->bus->framing->cut(display, message, &step->transfer);
}

/* Takes `most` commands, or all for 0; or data, if none are left. Sets `a0` to match. */
void gfx_message_take(gfx_message_t *message, gfx_transfer_t *transfer, uint_fast16_t most);

/* The `cut` of every bus that has a pin for A0. */
void gfx_message_cut_plainly(const gfx_display_t *display, gfx_message_t *message,
                             gfx_transfer_t *transfer);

static inline void gfx_transfer_prepend(gfx_transfer_t *transfer, uint8_t byte)
{
    *--transfer->bytes = byte;
    transfer->length++;
}

#endif
