/*
 * A framing cuts a message into transfers, in place. The bytes before whatever is still to be sent
 * are free for headers, back to the start of the buffer, which is at least 12 bytes away.
 */
#ifndef GFX_FRAMING_H
#define GFX_FRAMING_H

#include "gfx/display.h"

typedef struct gfx_private_message gfx_message_t;

/* Hands out a step for the display's message, which is not empty, or else leaves `step` as it is.
 */
typedef gfx_status_t gfx_stepper_t(gfx_display_t *display, gfx_step_t *step);

struct gfx_framing {
    gfx_bus_kind_t kind;
    uint8_t least_limit;
    /* Takes the next transfer off the front of a message that is not empty. */
    void (*cut)(gfx_message_t *message, gfx_transfer_t *transfer);
    /* Wire bytes for a message of this many commands and data bytes. */
    size_t (*cost)(const gfx_message_t *link, size_t commands, size_t data);
    /* Optional: while the message's chips may be busy, hands out a step that finds out. */
    gfx_stepper_t *poll;
};

/* Makes `step` a write to the message's chips, of bytes that have yet to be chosen. */
static inline void gfx_message_begin_step(const gfx_message_t *message, gfx_step_t *step)
{
    step->kind = GFX_STEP_WRITE;
    step->transfer.chips = message->chips;
    step->transfer.address = message->address;
    step->transfer.word_bits = 8;
    step->transfer.keep_selected = false;
}

/* Makes a step of the next transfer of a message that is not empty. */
static inline void gfx_message_step(gfx_message_t *message, const gfx_framing_t *framing,
                                    gfx_step_t *step)
{
    gfx_message_begin_step(message, step);
    framing->cut(message, &step->transfer);
}

/* Takes up to `most` of the commands, or of the data if none are left, and sets `a0` to match. */
void gfx_message_take(gfx_message_t *message, gfx_transfer_t *transfer, uint_fast16_t most);

/* The `cut` and `cost` of every bus that has a pin for A0. */
void gfx_message_cut_plainly(gfx_message_t *message, gfx_transfer_t *transfer);
size_t gfx_message_plain_cost(const gfx_message_t *link, size_t commands, size_t data);

/* How many pieces of at most `most` bytes make `count`. */
size_t gfx_message_pieces(size_t count, size_t most);

static inline void gfx_transfer_prepend(gfx_transfer_t *transfer, uint8_t byte)
{
    *--transfer->bytes = byte;
    transfer->length++;
}

#endif
