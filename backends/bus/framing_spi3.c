/*
 * 3-line SPI has no pin for A0. Either a command announces a counted run of data, or every word
 * has nine bits, A0 first.
 */
#include <string.h>

#include "../../libgfx/src/internal/framing.h"

enum {
    DATA_DIRECTION = 0xE8,
    COUNTED_HEADER = 2,
    LONGEST_COUNT = 256,
    WORD_A0 = 0x100,
    WORD_NOP = 0x000,
    GROUP_WORDS = 8, /* The fewest words that fill whole bytes. */
    GROUP_BYTES = 9,
};

static size_t counted_room(const gfx_message_t *link)
{
    const size_t room = link->limit - (size_t)COUNTED_HEADER;
    return room < LONGEST_COUNT ? room : LONGEST_COUNT;
}

static void cut_counted(gfx_message_t *message, gfx_transfer_t *transfer)
{
    gfx_message_take(message, transfer,
                     message->command_count ? message->limit
                                            : (uint_fast16_t)counted_room(message));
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
static bool has_room(const gfx_message_t *message, const gfx_transfer_t *transfer, size_t bytes)
{
    if (!message->command_count && !message->data_count) {
        return false;
    }
    const uint8_t *const unread = message->command_count ? message->commands : message->data;
    const size_t length = transfer->length + bytes;
    return length <= message->limit && length <= (size_t)(unread - transfer->bytes);
}

static void cut_words(gfx_message_t *message, gfx_transfer_t *transfer)
{
    transfer->bytes = message->buffer + ((uintptr_t)message->buffer & 1);
    transfer->word_bits = 9;
    while (has_room(message, transfer, sizeof(uint16_t))) {
        const uint16_t word = take_word(message);
        memcpy(transfer->bytes + transfer->length, &word, sizeof word);
        transfer->length += sizeof word;
    }
}

static void cut_packed_words(gfx_message_t *message, gfx_transfer_t *transfer)
{
    transfer->bytes = message->buffer;
    while (has_room(message, transfer, GROUP_BYTES)) {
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

static void cut_by(gfx_message_t *message, gfx_transfer_t *transfer,
                   void (*cut_nine_bit)(gfx_message_t *, gfx_transfer_t *))
{
    transfer->length = 0;
    (message->features & GFX_CHIP_SPI3_COUNTED ? cut_counted : cut_nine_bit)(message, transfer);
    transfer->a0 = false;
}

static void cut(gfx_message_t *message, gfx_transfer_t *transfer)
{
    cut_by(message, transfer, cut_words);
}

static void cut_packed(gfx_message_t *message, gfx_transfer_t *transfer)
{
    cut_by(message, transfer, cut_packed_words);
}

static size_t cost(const gfx_message_t *link, size_t commands, size_t data)
{
    const bool counted = link->features & GFX_CHIP_SPI3_COUNTED;
    const size_t headers = counted ? gfx_message_pieces(data, counted_room(link)) : 0;
    return commands + data + headers * COUNTED_HEADER;
}

static size_t cost_packed(const gfx_message_t *link, size_t commands, size_t data)
{
    const size_t words = cost(link, commands, data);
    return link->features & GFX_CHIP_SPI3_COUNTED ? words : (words + 7) & ~(size_t)7;
}

const gfx_framing_t gfx_framing_spi3 = {GFX_BUS_SPI3, COUNTED_HEADER + 1, cut, cost, NULL};
const gfx_framing_t gfx_framing_spi3_packed = {GFX_BUS_SPI3, GROUP_BYTES, cut_packed, cost_packed,
                                               NULL};
