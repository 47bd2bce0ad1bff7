/*
 * I2C. Either A0 is the low bit of the address, or a control byte carries it: with Co set the
 * control byte covers one byte, and with Co clear the rest of the transaction.
 */
#include "../../libgfx/src/internal/headers.h"

enum {
    CONTROL_CO = 0x80,
    CONTROL_A0 = 0x40,
};

static void cut(const gfx_display_t *display, gfx_message_t *message, gfx_transfer_t *transfer)
{
    const gfx_panel_t *const panel = display->panel;
    uint_fast16_t room = gfx_bus_limit(display->bus);
    uint8_t address = display->bus->address;
    address = address ? address : panel->i2c_address;
    transfer->address = address ? address : panel->chip->i2c_address;
    if (!gfx_i2c_has_control_bytes(panel)) {
        gfx_message_take(message, transfer, room);
        transfer->address = (uint8_t)((transfer->address & ~1U) | transfer->a0);
        return;
    }
    uint_fast8_t joined =
        gfx_i2c_joined_commands(room, message->command_count, message->data_count);
    message->command_count = (uint16_t)(message->command_count - joined);
    const uint_fast8_t header = (uint_fast8_t)(1 + 2 * joined);
    gfx_message_take(message, transfer, room - header);
    uint8_t *at = transfer->bytes;
    transfer->bytes = at - header;
    transfer->length = (uint16_t)(transfer->length + header);
    *--at = transfer->a0 ? CONTROL_A0 : 0;
    while (joined) {
        *--at = message->commands[--joined];
        *--at = CONTROL_CO;
    }
}

const gfx_framing_t gfx_framing_i2c = {GFX_BUS_I2C, GFX_COST_I2C, 2, cut, NULL};
