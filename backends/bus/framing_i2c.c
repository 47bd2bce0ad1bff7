/*
 * I2C. Either A0 is the low bit of the address, or a control byte carries it: with Co set the
 * control byte covers one byte, and with Co clear the rest of the transaction.
 */
#include "../../libgfx/src/internal/framing.h"

enum {
    CONTROL_CO = 0x80,
    CONTROL_A0 = 0x40,
    /* Past this many, commands are cheaper in a transaction of their own than with Co. */
    MOST_JOINED_COMMANDS = 2,
    /* That many cost the same either way, but joined they take room that short transfers lack. */
    SHORT_TRANSFER = 32,
};

static bool joins(const gfx_message_t *link, size_t commands, size_t data)
{
    const size_t most = link->limit > SHORT_TRANSFER ? MOST_JOINED_COMMANDS : 1;
    return data && commands <= most && link->limit >= 2 * commands + 2;
}

static void cut(gfx_message_t *message, gfx_transfer_t *transfer)
{
    if (message->features & GFX_CHIP_I2C_A0_ADDRESS) {
        gfx_message_take(message, transfer, message->limit);
        transfer->address = (uint8_t)((transfer->address & ~1U) | transfer->a0);
        return;
    }
    uint_fast16_t joined = 0;
    if (joins(message, message->command_count, message->data_count)) {
        joined = message->command_count;
        message->command_count = 0;
    }
    gfx_message_take(message, transfer, message->limit - 1U - 2 * joined);
    gfx_transfer_prepend(transfer, transfer->a0 ? CONTROL_A0 : 0);
    while (joined--) {
        gfx_transfer_prepend(transfer, message->commands[joined]);
        gfx_transfer_prepend(transfer, CONTROL_CO);
    }
}

static size_t cost(const gfx_message_t *link, size_t commands, size_t data)
{
    const size_t header = link->features & GFX_CHIP_I2C_A0_ADDRESS ? 0 : 1;
    if (header && joins(link, commands, data)) {
        data += 2 * commands;
        commands = 0;
    }
    const size_t room = link->limit - header;
    const size_t transactions = gfx_message_pieces(commands, room) + gfx_message_pieces(data, room);
    return commands + data + transactions * (1 + header);
}

const gfx_framing_t gfx_framing_i2c = {GFX_BUS_I2C, 2, cut, cost, NULL};
