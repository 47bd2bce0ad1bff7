/* What all framings share, and the plainest: 4-line SPI. */
#include "../../libgfx/src/internal/framing.h"

gfx_bus_kind_t gfx_framing_kind(const gfx_framing_t *framing)
{
    return (gfx_bus_kind_t)framing->kind;
}

void gfx_message_take(gfx_message_t *message, gfx_transfer_t *transfer, uint_fast16_t most)
{
    uint8_t **bytes = &message->commands;
    uint16_t *count = &message->command_count;
    transfer->a0 = false;
    if (*count == 0) {
        bytes = &message->data;
        count = &message->data_count;
        transfer->a0 = true;
    }
    const uint_fast16_t length = most && most < *count ? most : *count;
    *count = (uint16_t)(*count - length);
    transfer->length = (uint16_t)length;
    transfer->bytes = *bytes;
    *bytes += length;
}

void gfx_message_cut_plainly(const gfx_display_t *display, gfx_message_t *message,
                             gfx_transfer_t *transfer)
{
    gfx_message_take(message, transfer, display->bus->max_transfer);
}

const gfx_framing_t gfx_framing_spi4 = {GFX_BUS_SPI4, GFX_COST_PLAIN, 1, gfx_message_cut_plainly,
                                        NULL};
