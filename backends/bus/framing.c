/* What all framings share, and the plainest: 4-line SPI. */
#include "../../libgfx/src/internal/framing.h"

gfx_bus_kind_t gfx_framing_kind(const gfx_framing_t *framing)
{
    return framing->kind;
}

void gfx_message_take(gfx_message_t *message, gfx_transfer_t *transfer, uint_fast16_t most)
{
    const bool is_data = !message->command_count;
    uint8_t **const bytes = is_data ? &message->data : &message->commands;
    uint16_t *const count = is_data ? &message->data_count : &message->command_count;
    const uint16_t length = (uint16_t)(*count < most ? *count : most);
    transfer->a0 = is_data;
    transfer->bytes = *bytes;
    transfer->length = length;
    *bytes += length;
    *count = (uint16_t)(*count - length);
}

size_t gfx_message_pieces(size_t count, size_t most)
{
    /* Usually one turn, and a Cortex-M0 has no division. */
    size_t pieces = count != 0;
    for (; count > most; count -= most) {
        pieces++;
    }
    return pieces;
}

void gfx_message_cut_plainly(gfx_message_t *message, gfx_transfer_t *transfer)
{
    gfx_message_take(message, transfer, message->limit);
}

size_t gfx_message_plain_cost(const gfx_message_t *link, size_t commands, size_t data)
{
    (void)link;
    return commands + data;
}

const gfx_framing_t gfx_framing_spi4 = {GFX_BUS_SPI4, 1, gfx_message_cut_plainly,
                                        gfx_message_plain_cost, NULL};
