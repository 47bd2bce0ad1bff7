/* An Arduino in simavr, with a simulated panel on its pins. */
#ifndef TEST_BOARD_H
#define TEST_BOARD_H

#include <sim_avr.h>

#include "gfx/bitbang.h"
#include "gfx/sim.h"

enum {
    CLOCK_HZ = 16000000,
    PIN_COUNT = GFX_PIN_E + 1,
    UNWIRED = -1,
    MOST_WORDS = 8192,
};

typedef struct {
    avr_t *avr;
    const gfx_panel_t *panel;
    gfx_bus_kind_t kind;
    gfx_bus_t chip;
    const gfx_timing_t *timing;
    int numbers[PIN_COUNT]; /* An Uno's pin for each of the module's. */
    bool high[PIN_COUNT];
    uint32_t pulled_low; /* A bit for each of the module's pins that the chip drives low. */

    uint16_t words[MOST_WORDS];
    uint16_t count, shift;
    uint8_t word_bits, bits;
    bool started, a0;
    uint64_t told_until; /* The cycle up to which the chip knows that time has passed. */
    uint64_t last_traffic, last_select, last_clock;
    uint64_t reads, bytes, others_bytes, held_selects;
    uint32_t clock_hz;
} board_t;

/* Ends the program with a message. */
_Noreturn void fail(const char *format, ...) __attribute__((format(printf, 1, 2)));

/* Listens to the board's SPI or I2C unit. */
void board_connect_units(board_t *board);

/* Looks at the pins, and answers on them. Call it after each instruction. */
void board_watch_pins(board_t *board);

/* Holds an Uno's pin low, or lets it go high. */
void board_press(board_t *board, int number, bool pressed);

/* Tells the chip how much time has passed. */
void board_pass_time(board_t *board);

/* Connects libsimavrparts' SSD1306 to the I2C unit, beside the model. */
void second_opinion_connect(avr_t *avr);

/* Fails unless that SSD1306 shows `glass`, which is 128x64. */
void second_opinion_check(const uint8_t *glass);

#endif
