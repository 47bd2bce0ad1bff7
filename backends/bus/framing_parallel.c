/* 8080 and 6800: framed like 4-line SPI, but a chip's BUSY flag can be read. */
#include "../../libgfx/src/internal/framing.h"

enum {
    POLL_ATTEMPTS = 100,
    POLL_INTERVAL_US = 100,
};

/* Reads and waits by turns, until each chip about to get its first message of the pass is ready. */
static gfx_status_t poll(gfx_display_t *display, gfx_step_t *step)
{
    gfx_message_t *const message = &display->message;
    const uint8_t busy_mask = display->bus->read ? display->panel->chip->busy_mask : 0;
    uint8_t *const status = message->buffer;
    while (busy_mask && (message->chips & ~message->ready)) {
        const uint8_t chip = message->chips & ~message->ready & GFX_MASTER ? GFX_MASTER : GFX_SLAVE;
        if (++message->progress & 1) {
            step->kind = GFX_STEP_READ;
            step->transfer =
                (gfx_transfer_t){.bytes = status, .length = 1, .chips = chip, .word_bits = 8};
            return GFX_OK;
        }
        if (*status & busy_mask) {
            step->kind = GFX_STEP_WAIT;
            step->microseconds = POLL_INTERVAL_US;
            return message->progress < 2 * POLL_ATTEMPTS ? GFX_OK : GFX_ERROR_TIMEOUT;
        }
        message->ready |= chip;
        message->progress = 0;
    }
    return GFX_OK;
}

const gfx_framing_t gfx_framing_8080 = {GFX_BUS_8080, GFX_COST_PLAIN, 1, gfx_message_cut_plainly,
                                        poll};
const gfx_framing_t gfx_framing_6800 = {GFX_BUS_6800, GFX_COST_PLAIN, 1, gfx_message_cut_plainly,
                                        poll};
