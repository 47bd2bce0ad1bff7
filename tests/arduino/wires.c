/* The module's bus interface: turns what the board does into transfers for the chip's model. */
#include "board.h"

#include <avr_spi.h>
#include <avr_twi.h>

/* The ATmega328P's registers. A port is PINx, then DDRx, then PORTx. */
enum {
    PINB = 0x23,
    PINC = 0x26,
    PIND = 0x29,
    SPCR = 0x4C,
    SPSR = 0x4D,
    TWBR = 0xB8,
    SPI_MODE_3_MSB_FIRST = 0x0C,
    SPI_FORMAT = 0x2C,
};

static uint8_t *port_of(const board_t *board, int number, uint8_t *mask)
{
    *mask = (uint8_t)(1 << (number < 8 ? number : number < 14 ? number - 8 : number - 14));
    return &board->avr->data[number < 8 ? PIND : number < 14 ? PINB : PINC];
}

void board_press(board_t *board, int number, bool pressed)
{
    uint8_t mask;
    uint8_t *const port = port_of(board, number, &mask);
    port[0] = pressed ? port[0] & (uint8_t)~mask : port[0] | mask;
}

void board_pass_time(board_t *board)
{
    const uint64_t microseconds = (board->avr->cycle - board->told_until) / (CLOCK_HZ / 1000000);
    board->chip.wait(board->chip.context, (uint32_t)microseconds);
    board->told_until = board->avr->cycle;
}

static void expect_since(const board_t *board, uint64_t cycle, uint16_t least_ns, const char *what)
{
    if ((board->avr->cycle - cycle) * 1000 < (uint64_t)least_ns * (CLOCK_HZ / 1000000)) {
        fail("the %s is shorter than %u ns", what, least_ns);
    }
}

static uint8_t selected(const board_t *board)
{
    const bool has_master = board->high[GFX_PIN_CS] == gfx_panel_select_is_high(board->panel);
    return (uint8_t)((has_master ? GFX_MASTER : 0) |
                     (board->high[GFX_PIN_CS_SLAVE] ? 0 : GFX_SLAVE));
}

static void keep(board_t *board, uint16_t word)
{
    if (board->count == MOST_WORDS) {
        fail("a transfer is too long");
    }
    if (board->count == 0) {
        expect_since(board, board->last_select, board->timing->setup_ns, "set-up time");
        board_pass_time(board);
        board->a0 = board->numbers[GFX_PIN_A0] != UNWIRED && board->high[GFX_PIN_A0];
    }
    board->words[board->count++] = word;
    board->bytes++;
    board->last_traffic = board->avr->cycle;
}

static void deliver(board_t *board, uint8_t chips, bool keep_selected)
{
    static uint8_t bytes[MOST_WORDS];
    const bool is_i2c = board->kind == GFX_BUS_I2C;
    const bool wide = board->word_bits == 9;
    for (uint16_t i = 0; i < board->count; i++) {
        bytes[i] = (uint8_t)board->words[i];
    }
    const gfx_transfer_t transfer = {
        .bytes = wide ? (uint8_t *)board->words : bytes + is_i2c,
        .length = (uint16_t)(wide ? 2 * board->count : board->count - is_i2c),
        .chips = chips,
        .a0 = board->a0,
        .address = bytes[0] >> 1,
        .word_bits = board->word_bits,
        .keep_selected = keep_selected,
    };
    if (board->count > is_i2c) {
        const gfx_status_t status = board->chip.write(board->chip.context, &transfer);
        if (status != GFX_OK) {
            fail("the chip says: %s", gfx_status_message(status));
        }
        board->told_until = board->avr->cycle;
    }
    board->count = board->shift = board->bits = 0;
}

static void shift_in(board_t *board, bool bit)
{
    board->shift = (uint16_t)(board->shift << 1 | bit);
    board->last_clock = board->avr->cycle;
    if (++board->bits == board->word_bits) {
        keep(board, board->shift);
        board->shift = board->bits = 0;
    }
}

/* ---- The units ---- */

static void on_spi_byte(avr_irq_t *irq, uint32_t byte, void *context)
{
    static const uint8_t divisors[] = {4, 16, 64, 128};
    board_t *const board = context;
    const uint8_t *const registers = board->avr->data;
    (void)irq;
    if (!selected(board)) {
        board->others_bytes++;
        return;
    }
    if ((registers[SPCR] & SPI_FORMAT) != SPI_MODE_3_MSB_FIRST) {
        fail("SPI is not in mode 3 with the high bit first");
    }
    board->clock_hz = (uint32_t)CLOCK_HZ / divisors[registers[SPCR] & 3] << (registers[SPSR] & 1);
    for (int bit = 7; bit >= 0; bit--) {
        shift_in(board, byte >> bit & 1);
    }
}

static void on_i2c_message(avr_irq_t *irq, uint32_t value, void *context)
{
    board_t *const board = context;
    const avr_twi_msg_t message = ((avr_twi_msg_irq_t){.u.v = value}).u.twi;
    (void)irq;
    if (message.msg & (TWI_COND_START | TWI_COND_STOP)) {
        deliver(board, GFX_MASTER, false);
    }
    /* Every display chip is at 3C to 3F. Which of them is the model's to check. */
    if (message.msg & TWI_COND_START) {
        board->started = message.addr >> 3 == 0x3C >> 2;
        board->clock_hz = CLOCK_HZ / (16 + 2U * board->avr->data[TWBR]);
    }
    if (board->started && (message.msg & (TWI_COND_START | TWI_COND_WRITE))) {
        keep(board, message.msg & TWI_COND_START ? message.addr : message.data);
        avr_raise_irq(avr_io_getirq(board->avr, AVR_IOCTL_TWI_GETIRQ(0), TWI_IRQ_INPUT),
                      avr_twi_irq_msg(TWI_COND_ACK, message.addr, 1));
    }
}

void board_connect_units(board_t *board)
{
    const bool is_i2c = board->kind == GFX_BUS_I2C;
    avr_irq_register_notify(
        is_i2c ? avr_io_getirq(board->avr, AVR_IOCTL_TWI_GETIRQ(0), TWI_IRQ_OUTPUT)
               : avr_io_getirq(board->avr, AVR_IOCTL_SPI_GETIRQ(0), SPI_IRQ_OUTPUT),
        is_i2c ? on_i2c_message : on_spi_byte, board);
}

/* ---- The pins ---- */

static void on_i2c_edge(board_t *board, gfx_pin_t pin)
{
    const bool acknowledging = board->pulled_low;
    if (pin == GFX_PIN_SDA && board->high[GFX_PIN_SCL]) {
        deliver(board, GFX_MASTER, false);
        board->started = false;
    } else if (pin == GFX_PIN_SCL && board->high[GFX_PIN_SCL] && !acknowledging) {
        shift_in(board, board->high[GFX_PIN_SDA]);
        board->started = board->bits == 0;
    } else if (pin == GFX_PIN_SCL && !board->high[GFX_PIN_SCL]) {
        board->pulled_low = board->started ? 1U << GFX_PIN_SDA : 0;
        board->started = false;
    }
}

static void on_strobe(board_t *board, bool active, bool reading)
{
    uint8_t byte = 0;
    if (active && reading) {
        const gfx_transfer_t transfer = {.bytes = &byte,
                                         .length = 1,
                                         .chips = selected(board),
                                         .a0 = board->high[GFX_PIN_A0],
                                         .word_bits = 8};
        board_pass_time(board);
        if (!board->chip.read || board->chip.read(board->chip.context, &transfer) != GFX_OK) {
            fail("the chip cannot be read");
        }
        board->reads++;
    }
    board->pulled_low = active && reading ? (uint8_t)~byte : 0;
    for (int bit = 7; !active && !reading && bit >= 0; bit--) {
        shift_in(board, board->high[GFX_PIN_D0 + bit]);
    }
}

static void on_edge(board_t *board, gfx_pin_t pin)
{
    const bool high = board->high[pin];
    if (pin == GFX_PIN_RESET) {
        board_pass_time(board);
        board->chip.reset(board->chip.context, high);
    } else if (board->kind == GFX_BUS_I2C) {
        on_i2c_edge(board, pin);
    } else if (pin == GFX_PIN_CS || pin == GFX_PIN_CS_SLAVE) {
        if (board->count) {
            expect_since(board, board->last_clock, board->timing->hold_ns, "hold time");
            deliver(board, selected(board) | (pin == GFX_PIN_CS ? GFX_MASTER : GFX_SLAVE), false);
        }
        board->last_select = board->avr->cycle;
    } else if (pin == GFX_PIN_A0 && board->count) {
        expect_since(board, board->last_clock, board->timing->hold_ns, "hold time of A0");
        deliver(board, selected(board), true);
        board->held_selects++;
    } else if (selected(board) && pin == GFX_PIN_SCL && high) {
        shift_in(board, board->high[GFX_PIN_SDA]);
    } else if (selected(board) && (pin == GFX_PIN_WR || pin == GFX_PIN_RD)) {
        on_strobe(board, !high, pin == GFX_PIN_RD);
    } else if (selected(board) && pin == GFX_PIN_E) {
        on_strobe(board, high, board->numbers[GFX_PIN_RW] != UNWIRED && board->high[GFX_PIN_RW]);
    }
}

/* A wire that nobody drives is pulled up. */
void board_watch_pins(board_t *board)
{
    for (gfx_pin_t pin = 0; pin < (gfx_pin_t)PIN_COUNT; pin++) {
        if (board->numbers[pin] == UNWIRED) {
            continue;
        }
        uint8_t mask;
        const uint8_t *const port = port_of(board, board->numbers[pin], &mask);
        const bool pulled_low = board->pulled_low >> pin & 1;
        if (pulled_low && (port[1] & port[2] & mask)) {
            fail("pin %d drives against the chip", board->numbers[pin]);
        }
        const bool high = port[1] & mask ? port[2] & mask : !pulled_low;
        board_press(board, board->numbers[pin], !high);
        if (high != board->high[pin]) {
            board->high[pin] = high;
            on_edge(board, pin);
        }
    }
}
