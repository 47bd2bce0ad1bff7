/* A chip's bus interface: turns edges into transfers, and answers reads on the wires. */
#include "bench.h"

static bool is_selected(const bench_t *bench, gfx_pin_t pin)
{
    return bench->high[pin] == (pin == GFX_PIN_CS && bench->select_is_high);
}

static gfx_transfer_t addressed(const bench_t *bench, uint8_t *bytes, uint16_t length)
{
    return (gfx_transfer_t){
        .bytes = bytes,
        .length = length,
        .chips = (uint8_t)((is_selected(bench, GFX_PIN_CS) ? GFX_MASTER : 0) |
                           (is_selected(bench, GFX_PIN_CS_SLAVE) ? GFX_SLAVE : 0)),
        .a0 = bench->kind != GFX_BUS_SPI3 && bench->high[GFX_PIN_A0],
        .word_bits = bench->word_bits,
    };
}

static void keep_word(bench_t *bench, uint16_t word)
{
    receiver_t *const receiver = &bench->receiver;
    if (receiver->count == MOST_WORDS) {
        cr_assert_fail("the transfer is too long for the bench");
    }
    if (bench->word_bits == 9) {
        receiver->words[receiver->count++] = word;
    } else {
        receiver->bytes[receiver->count++] = (uint8_t)word;
    }
}

static void deliver(bench_t *bench, const gfx_transfer_t *transfer)
{
    if (transfer->length) {
        cr_assert_eq(bench->chip->write(bench->chip->context, transfer), GFX_OK);
    }
    bench->receiver.count = 0;
}

static void on_a0_while_selected(bench_t *bench)
{
    cr_assert_eq(bench->receiver.bits, 0, "A0 changed within a word");
    gfx_transfer_t transfer = addressed(bench, bench->receiver.bytes, bench->receiver.count);
    transfer.a0 = !transfer.a0;
    deliver(bench, &transfer);
    bench->held_changes++;
}

static uint8_t fetch_answer(bench_t *bench)
{
    const gfx_transfer_t command = addressed(bench, bench->receiver.bytes, bench->receiver.count);
    deliver(bench, &command);
    uint8_t byte = 0;
    const gfx_transfer_t transfer = addressed(bench, &byte, 1);
    cr_assert_eq(bench->chip->read(bench->chip->context, &transfer), GFX_OK);
    return byte;
}

/* The first chip select to be released ends the period. */
static void on_deselect(bench_t *bench, gfx_pin_t pin)
{
    receiver_t *const receiver = &bench->receiver;
    cr_assert_eq(receiver->bits, 0, "chip select rose within a word");
    gfx_transfer_t transfer =
        addressed(bench, receiver->bytes, receiver->count * (bench->word_bits == 9 ? 2 : 1));
    transfer.chips |= pin == GFX_PIN_CS ? GFX_MASTER : GFX_SLAVE;
    deliver(bench, &transfer);
    bench_drive_from_chip(bench, GFX_PIN_SDA, GFX_PIN_RELEASED);
}

static void on_spi_clock(bench_t *bench)
{
    receiver_t *const receiver = &bench->receiver;
    const bool reading = bench->by_port[GFX_PIN_SDA] == GFX_PIN_RELEASED;
    if (bench->high[GFX_PIN_SCL]) {
        receiver->shift = (uint16_t)(receiver->shift << 1 | bench->high[GFX_PIN_SDA]);
        if (++receiver->bits == bench->word_bits) {
            if (!reading) {
                keep_word(bench, receiver->shift);
            }
            receiver->bits = 0;
            receiver->shift = 0;
        }
    } else if (reading) {
        if (receiver->bits == 0) {
            receiver->answer = fetch_answer(bench);
        }
        bench_drive_from_chip(bench, GFX_PIN_SDA, receiver->answer >> (7 - receiver->bits) & 1);
    }
}

static void on_strobe(bench_t *bench, bool active, bool reading)
{
    if (reading) {
        const uint8_t byte = active ? fetch_answer(bench) : 0;
        bench->answered_ns = bench->now_ns;
        for (int bit = 0; bit < 8; bit++) {
            bench_drive_from_chip(bench, GFX_PIN_D0 + bit,
                                  active ? byte >> bit & 1 : GFX_PIN_RELEASED);
        }
    } else if (!active) {
        uint8_t byte = 0;
        for (int bit = 0; bit < 8; bit++) {
            byte |= (uint8_t)(bench->high[GFX_PIN_D0 + bit] << bit);
        }
        keep_word(bench, byte);
    }
}

static void on_start_or_stop(bench_t *bench)
{
    receiver_t *const receiver = &bench->receiver;
    const gfx_transfer_t transfer = {
        .bytes = receiver->bytes + 1,
        .length = receiver->count ? receiver->count - 1 : 0,
        .chips = GFX_MASTER,
        .address = receiver->bytes[0] >> 1,
        .word_bits = 8,
    };
    deliver(bench, &transfer);
    receiver->started = !bench->high[GFX_PIN_SDA];
    receiver->bits = 0;
}

static void on_i2c_clock(bench_t *bench)
{
    receiver_t *const receiver = &bench->receiver;
    const i2c_faults_t *const faults = &bench->faults;
    if (bench->high[GFX_PIN_SCL]) {
        receiver->shift = (uint16_t)(receiver->shift << 1 | bench->high[GFX_PIN_SDA]);
        receiver->bits = (receiver->bits + 1) % 9;
        return;
    }
    bool pull_sda = false;
    if (receiver->started && receiver->bits == 8) {
        keep_word(bench, receiver->shift);
        pull_sda = receiver->count != faults->refuse_byte;
    }
    bench->clocks++;
    pull_sda |= bench->clocks >= faults->hold_sda_from_clock &&
                bench->clocks < faults->hold_sda_until_clock;
    bench_drive_from_chip(bench, GFX_PIN_SDA, pull_sda ? GFX_PIN_LOW : GFX_PIN_RELEASED);
    if (bench->clocks == faults->stretch_at_clock) {
        bench->stretch_until_ns = bench->now_ns + faults->stretch_ns;
        bench_drive_from_chip(bench, GFX_PIN_SCL, GFX_PIN_LOW);
    }
}

void receiver_on_edge(bench_t *bench, gfx_pin_t pin)
{
    const bool high = bench->high[pin];
    if (pin == GFX_PIN_RESET) {
        cr_assert_eq(bench->chip->reset(bench->chip->context, high), GFX_OK);
    } else if (bench->kind == GFX_BUS_I2C) {
        if (pin == GFX_PIN_SCL) {
            on_i2c_clock(bench);
        } else if (bench->high[GFX_PIN_SCL]) {
            on_start_or_stop(bench);
        }
    } else if (pin == GFX_PIN_CS || pin == GFX_PIN_CS_SLAVE) {
        if (!is_selected(bench, pin)) {
            on_deselect(bench, pin);
        }
    } else if (!is_selected(bench, GFX_PIN_CS) && !is_selected(bench, GFX_PIN_CS_SLAVE)) {
        return;
    } else if (pin == GFX_PIN_A0) {
        on_a0_while_selected(bench);
    } else if (pin == GFX_PIN_SCL) {
        on_spi_clock(bench);
    } else if (pin == GFX_PIN_WR || pin == GFX_PIN_RD) {
        on_strobe(bench, !high, pin == GFX_PIN_RD);
    } else if (pin == GFX_PIN_E) {
        on_strobe(bench, high, bench->high[GFX_PIN_RW]);
    }
}
