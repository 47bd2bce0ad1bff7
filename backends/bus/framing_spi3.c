/*
 * 3-line SPI has no pin for A0. Either a command announces a counted run of data, or every word
 * has nine bits, A0 first.
 */
#include <string.h>

#include "../../libgfx/src/internal/headers.h"

enum {
    DATA_DIRECTION = 0xE8,
    WORD_A0 = 0x100,
    WORD_NOP = 0x000,
    GROUP_WORDS = 8, /* The fewest words that fill whole bytes. */
    GROUP_BYTES = 9,
};

static void cut_counted(gfx_message_t *message, gfx_transfer_t *transfer, size_t limit)
{
    gfx_message_take(
        message, transfer,
        (uint_fast16_t)(message->command_count ? limit : gfx_spi3_counted_room(limit)));
    if (transfer->a0) {
        gfx_transfer_prepend(transfer, (uint8_t)(transfer->length - 1));
        gfx_transfer_prepend(transfer, DATA_DIRECTION);
    }
}

static uint16_t take_word(gfx_message_t *message)
{
    if (message->command_count) {
        message->command_count--;
        return *message->commands++;
    }
    if (message->data_count) {
        message->data_count--;
        return WORD_A0 | *message->data++;
    }
    return WORD_NOP;
}

/* Words are written from the buffer's start, and stop short of the bytes yet to be read. */
static bool has_room(const gfx_message_t *message, const gfx_transfer_t *transfer, size_t bytes,
                     size_t limit)
{
    if (!message->command_count && !message->data_count) {
        return false;
    }
    const uint8_t *const unread = message->command_count ? message->commands : message->data;
    const size_t length = transfer->length + bytes;
    return length <= limit && length <= (size_t)(unread - transfer->bytes);
}

static void cut_words(gfx_message_t *message, gfx_transfer_t *transfer, size_t limit)
{
    transfer->bytes = message->buffer + ((uintptr_t)message->buffer & 1);
    transfer->word_bits = 9;
    while (has_room(message, transfer, sizeof(uint16_t), limit)) {
        const uint16_t word = take_word(message);
        memcpy(transfer->bytes + transfer->length, &word, sizeof word);
        transfer->length += sizeof word;
    }
}

static void cut_packed_words(gfx_message_t *message, gfx_transfer_t *transfer, size_t limit)
{
    transfer->bytes = message->buffer;
    while (has_room(message, transfer, GROUP_BYTES, limit)) {
        uint8_t *const group = transfer->bytes + transfer->length;
        uint_fast16_t carry = 0;
        for (uint_fast16_t i = 0; i < GROUP_WORDS; i++) {
            const uint_fast16_t word = take_word(message);
            group[i] = (uint8_t)(carry | word >> (i + 1));
            carry = word << (7 - i);
        }
        group[GROUP_WORDS] = (uint8_t)carry;
        transfer->length += GROUP_BYTES;
    }
}

static void cut_by(const gfx_display_t *display, gfx_message_t *message, gfx_transfer_t *transfer,
                   void (*cut_nine_bit)(gfx_message_t *, gfx_transfer_t *, size_t))
{
    transfer->length = 0;
    (gfx_spi3_is_counted(display->panel) ? cut_counted : cut_nine_bit)(message, transfer,
                                                                       gfx_bus_limit(display->bus));
    transfer->a0 = false;
}

static void cut(const gfx_display_t *display, gfx_message_t *message, gfx_transfer_t *transfer)
{
    cut_by(display, message, transfer, cut_words);
}

static void cut_packed(const gfx_display_t *display, gfx_message_t *message,
                       gfx_transfer_t *transfer)
{
    cut_by(display, message, transfer, cut_packed_words);
}

const gfx_framing_t gfx_framing_spi3 = {GFX_BUS_SPI3, GFX_COST_SPI3, GFX_SPI3_COUNTED_HEADER + 1,
                                        cut, NULL};
const gfx_framing_t gfx_framing_spi3_packed = {GFX_BUS_SPI3, GFX_COST_SPI3_PACKED, GROUP_BYTES,
                                               cut_packed, NULL};
