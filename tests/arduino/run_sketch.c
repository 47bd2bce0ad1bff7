/*
 * Runs a sketch until its bus falls quiet, saves the screen, and prints "NAME VALUE" lines.
 * Usage: run-sketch SKETCH.elf MCU PANEL BUS SCREEN.pgm [NAME=NUMBER]...
 *
 * A NAME from pin_names gives the Uno's pin that it is wired to. Without "scl", the bus is the
 * board's own unit. Then come events, each after a quiet time: "press" holds a pin low for a
 * moment, and "millivolts" changes A0. `cycles` counts those in which the sketch has GPIOR0 set,
 * and `bytes` those sent since the last event.
 */
#include <inttypes.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

#include <avr_adc.h>
#include <avr_uart.h>
#include <sim_elf.h>

#include "board.h"

enum {
    A0_MILLIVOLTS = 2500,
    GPIOR0 = 0x3E,
    OUT_MASK = 0xFE0F,
    OUT_SPH = 0xBE0E,
    OUT_SPL = 0xBE0D,
    PRESS_CYCLES = CLOCK_HZ / 10,
    QUIET_CYCLES = CLOCK_HZ / 3, /* Longer than any wait of a start-up. */
    MOST_CYCLES = CLOCK_HZ * 20,
};

static const char *const pin_names[PIN_COUNT] = {
    "d0", "d1",    "d2", "d3",  "d4",  "d5", "d6", "d7", "reset",
    "cs", "slave", "a0", "scl", "sda", "wr", "rd", "rw", "e",
};

static board_t board;
static uint64_t marked_cycles;
static unsigned lowest_sp = UINT16_MAX;

void fail(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    fputs("run-sketch: ", stderr);
    vfprintf(stderr, format, arguments);
    fputc('\n', stderr);
    va_end(arguments);
    exit(EXIT_FAILURE);
}

static void on_serial_byte(avr_irq_t *irq, uint32_t byte, void *context)
{
    static bool in_line;
    (void)irq;
    (void)context;
    if (byte != '\r') {
        printf("%s%c", in_line ? "" : "serial ", (int)byte);
        in_line = byte != '\n';
    }
    board.last_traffic = board.avr->cycle;
}

static void set_a0(int millivolts)
{
    avr_raise_irq(avr_io_getirq(board.avr, AVR_IOCTL_ADC_GETIRQ, ADC_IRQ_ADC0),
                  (uint32_t)millivolts);
}

static void start_board(const char *path, const char *mcu)
{
    static elf_firmware_t firmware;
    uint32_t no_flags = 0;
    board.avr = avr_make_mcu_by_name(mcu);
    if (!board.avr || avr_init(board.avr) != 0 || elf_read_firmware(path, &firmware) != 0) {
        fail("cannot load %s for an %s", path, mcu);
    }
    firmware.frequency = CLOCK_HZ;
    firmware.vcc = firmware.avcc = firmware.aref = 5000;
    avr_load_firmware(board.avr, &firmware);
    avr_ioctl(board.avr, AVR_IOCTL_UART_SET_FLAGS('0'), &no_flags);
    avr_irq_register_notify(avr_io_getirq(board.avr, AVR_IOCTL_UART_GETIRQ('0'), UART_IRQ_OUTPUT),
                            on_serial_byte, NULL);
    set_a0(A0_MILLIVOLTS);
    printf("flash %" PRIu32 "\n", firmware.flashsize);
    printf("ram %" PRIu32 "\n", firmware.datasize + firmware.bsssize);
}

static gfx_sim_t *connect_panel(const char *name, const char *bus)
{
    static const char *const names[] = {"spi4", "spi3", "i2c", "8080", "6800"};
    static const gfx_framing_t *const framings[] = {&gfx_framing_spi4, &gfx_framing_spi3,
                                                    &gfx_framing_i2c, &gfx_framing_8080,
                                                    &gfx_framing_6800};
    gfx_sim_t *sim;
    while (board.kind < GFX_BUS_6800 && strcmp(names[board.kind], bus) != 0) {
        board.kind++;
    }
    board.panel = gfx_panel_find(name);
    board.timing = board.panel ? gfx_panel_timing(board.panel, board.kind) : NULL;
    if (!board.timing || gfx_sim_open(&sim, board.panel, NULL) != GFX_OK) {
        fail("there is no panel %s on %s", name, bus);
    }
    board.chip = gfx_sim_bus(sim, framings[board.kind]);
    const bool has_ninth_bit = strcmp(gfx_panel_chip_name(board.panel), "st7548t") == 0;
    board.word_bits = board.kind == GFX_BUS_SPI3 && has_ninth_bit ? 9 : 8;
    return sim;
}

/* The number after "NAME=" if `argument` is that, or else UNWIRED. */
static int value_of(const char *argument, const char *name)
{
    const size_t length = strlen(name);
    const bool matches = strncmp(argument, name, length) == 0 && argument[length] == '=';
    return matches ? (int)strtol(argument + length + 1, NULL, 10) : UNWIRED;
}

/* The stack pointer is written in two halves, and means nothing between them. */
static void execute_instruction(void)
{
    static bool half_written;
    avr_t *const avr = board.avr;
    const unsigned opcode = (avr->flash[avr->pc] | (unsigned)avr->flash[avr->pc + 1] << 8);
    const uint64_t before = avr->cycle;
    const int state = avr_run(avr);
    if (state == cpu_Crashed || state == cpu_Done || (avr->pc == 0 && before > 0)) {
        fail("the sketch crashed or was reset");
    }
    marked_cycles += avr->data[GPIOR0] ? avr->cycle - before : 0;
    half_written =
        (opcode & OUT_MASK) == OUT_SPH || (half_written && (opcode & OUT_MASK) != OUT_SPL);
    const unsigned sp = avr->data[R_SPL] | (unsigned)avr->data[R_SPH] << 8;
    if (!half_written && sp < lowest_sp) {
        lowest_sp = sp;
    }
}

/* Holds `button` for a moment, if there is one, and runs until the bus has fallen quiet. */
static void run_until_quiet(int button, uint32_t buttons)
{
    enum {
        PORTS_AT = 0x23,
        PORT_BYTES = 9
    };
    uint8_t seen[PORT_BYTES] = {0};
    const uint64_t start = board.avr->cycle;
    board.bytes = 0;
    while (board.last_traffic <= start || board.avr->cycle < board.last_traffic + QUIET_CYCLES) {
        if (board.avr->cycle > start + MOST_CYCLES) {
            fail("the sketch never starts, or never falls quiet");
        }
        execute_instruction();
        if (memcmp(seen, &board.avr->data[PORTS_AT], sizeof seen) != 0) {
            board_watch_pins(&board);
            board_watch_pins(&board); /* Again, for the chip's answer. */
            memcpy(seen, &board.avr->data[PORTS_AT], sizeof seen);
        }
        for (uint32_t rest = buttons; rest; rest &= rest - 1) {
            const int number = __builtin_ctz(rest);
            board_press(&board, number,
                        number == button && board.avr->cycle < start + PRESS_CYCLES);
        }
    }
}

int main(int argc, char **argv)
{
    if (argc < 6) {
        fail("usage: SKETCH.elf MCU PANEL BUS SCREEN.pgm [NAME=NUMBER]...");
    }
    start_board(argv[1], argv[2]);
    gfx_sim_t *const sim = connect_panel(argv[3], argv[4]);
    uint32_t buttons = 0;
    for (int pin = 0; pin < PIN_COUNT; pin++) {
        board.numbers[pin] = UNWIRED;
        board.high[pin] = true;
        for (int i = 6; i < argc && board.numbers[pin] == UNWIRED; i++) {
            board.numbers[pin] = value_of(argv[i], pin_names[pin]);
            const int button = value_of(argv[i], "press");
            buttons |= button < 0 ? 0 : 1U << button;
        }
    }
    const bool on_unit = board.numbers[GFX_PIN_SCL] == UNWIRED;
    const bool has_second_opinion =
        on_unit && board.kind == GFX_BUS_I2C && strcmp(argv[3], "ssd1306-128x64") == 0;
    if (on_unit) {
        board_connect_units(&board);
    }
    if (has_second_opinion) {
        second_opinion_connect(board.avr);
    }

    run_until_quiet(UNWIRED, buttons);
    for (int i = 6; i < argc; i++) {
        if (value_of(argv[i], "press") != UNWIRED) {
            run_until_quiet(value_of(argv[i], "press"), buttons);
        } else if (value_of(argv[i], "millivolts") != UNWIRED) {
            set_a0(value_of(argv[i], "millivolts"));
            run_until_quiet(UNWIRED, buttons);
        }
    }
    board_pass_time(&board);

    if (gfx_sim_misuse_count(sim)) {
        fail("misuse: %s", gfx_sim_misuse(sim, 0));
    }
    if (has_second_opinion) {
        second_opinion_check(gfx_sim_glass(sim));
    }
    gfx_error_t error;
    if (gfx_sim_save(sim, argv[5], &error) != GFX_OK) {
        fail("%s", error.message);
    }
    printf("stack %u\ncycles %" PRIu64 "\n", board.avr->ramend - lowest_sp, marked_cycles);
    printf("clock %" PRIu32 "\nreads %" PRIu64 "\n", board.clock_hz, board.reads);
    printf("bytes %" PRIu64 "\nothers %" PRIu64 "\n", board.bytes, board.others_bytes);
    printf("held %" PRIu64 "\n", board.held_selects);
    gfx_sim_close(sim);
    return EXIT_SUCCESS;
}
