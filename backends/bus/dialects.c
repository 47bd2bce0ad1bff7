#include "../../libgfx/src/internal/chip_parts.h"

enum {
    ADDRESS_PARAMETERS = 2,
    SOLOMON_NOP = 0xE3,
    INSTRUCTION_US = 72,
    SYNC = 0xF8,
    SYNC_A0 = 0x02,
};

/* `progress` counts the parameters that are left of the last command. */
gfx_status_t gfx_dialect_parameters_as_data(gfx_display_t *display, gfx_step_t *step)
{
    gfx_message_t *const message = &display->message;
    if (!message->command_count) {
        return GFX_OK;
    }
    gfx_message_t part = *message;
    part.command_count = !message->progress;
    part.data = message->commands;
    part.data_count = message->progress;
    gfx_message_step(display, &part, step);

    const uint8_t taken = message->progress ? (uint8_t)(message->progress - part.data_count) : 1;
    const uint16_t rest = (uint16_t)(message->command_count - taken);
    const uint16_t most = message->progress     ? part.data_count
                          : message->data_count ? ADDRESS_PARAMETERS
                                                : UINT8_MAX;
    message->commands += taken;
    message->command_count = rest;
    message->progress = (uint8_t)(rest < most ? rest : most);
    step->transfer.keep_selected = rest || message->data_count;
    return GFX_OK;
}

gfx_status_t gfx_dialect_nop_after_data(gfx_display_t *display, gfx_step_t *step)
{
    gfx_message_t *const message = &display->message;
    gfx_message_step(display, message, step);
    step->transfer.keep_selected = step->transfer.a0;
    if (step->transfer.a0 && !message->data_count) {
        message->commands = message->buffer;
        message->commands[0] = SOLOMON_NOP;
        message->command_count = 1;
    }
    return GFX_OK;
}

/* Waiting first keeps the pace between messages too, and whatever the port's clock is. */
gfx_status_t gfx_dialect_paced(gfx_display_t *display, gfx_step_t *step)
{
    gfx_message_t *const message = &display->message;
    gfx_transfer_t *const transfer = &step->transfer;
    message->progress ^= 1;
    if (message->progress) {
        step->kind = GFX_STEP_WAIT;
        step->microseconds = INSTRUCTION_US;
        return GFX_OK;
    }
    gfx_message_begin_step(message, step);
    gfx_message_take(message, transfer, 1);
    if (display->bus->framing->kind == GFX_BUS_SPI3) {
        const uint8_t byte = transfer->bytes[0];
        transfer->bytes[0] = (uint8_t)(byte << 4);
        gfx_transfer_prepend(transfer, byte & 0xF0);
        gfx_transfer_prepend(transfer, transfer->a0 ? SYNC | SYNC_A0 : SYNC);
        transfer->a0 = false;
    }
    return GFX_OK;
}
