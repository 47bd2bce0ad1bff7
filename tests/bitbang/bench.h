/* A bit-banged port, its wires in virtual time, and the bus interface of a chip at their far end.
 */
#ifndef TEST_BENCH_H
#define TEST_BENCH_H

#include "gfx/bitbang.h"
#include "support.h"

enum {
    PIN_COUNT = GFX_PIN_E + 1,
    MOST_CHANGES = 4096,
    MOST_WORDS = 8192,
};

typedef struct {
    uint64_t ns;
    gfx_pin_t pin;
    bool high;
    bool by_chip;
} change_t;

/* What the chip's interface has made of the edges so far. */
typedef struct {
    union {
        uint8_t bytes[MOST_WORDS];
        uint16_t words[MOST_WORDS];
    };
    uint16_t count;
    uint16_t shift;
    uint8_t bits;
    uint8_t answer;
    bool started; /* On I2C, between START and STOP. */
} receiver_t;

/* Ways in which an I2C device misbehaves. Clocks count from the start of the test, from 1. */
typedef struct {
    unsigned refuse_byte; /* No ACK for this byte of a transaction; the address is byte 1. */
    unsigned stretch_at_clock;
    uint64_t stretch_ns;
    unsigned hold_sda_from_clock, hold_sda_until_clock;
} i2c_faults_t;

typedef struct {
    gfx_bitbang_t port;
    gfx_pins_t pins;
    gfx_bus_kind_t kind;
    uint8_t word_bits;
    bool select_is_high;
    unsigned held_changes; /* Of A0, with the chip selected. */
    const gfx_bus_t *chip; /* Gets what arrives over the wires, and answers reads. */

    uint64_t now_ns;
    gfx_pin_state_t by_port[PIN_COUNT], by_chip[PIN_COUNT];
    bool high[PIN_COUNT]; /* A wire that nobody drives is pulled up. */
    uint32_t touched;     /* A bit for each pin that the port has set. */

    bool high_at_start[PIN_COUNT];
    change_t changes[MOST_CHANGES]; /* Since bench_start(), for as long as there is room. */
    size_t change_count;
    uint64_t answered_ns;        /* When the chip last began to drive read data. */
    uint64_t shortest_access_ns; /* From there to the port's sampling it. */

    receiver_t receiver;
    i2c_faults_t faults;
    unsigned clocks;
    uint64_t stretch_until_ns;
} bench_t;

/* Sets up `pins` and the wires. Change what the test needs, then call bench_start(). */
void bench_wire(bench_t *bench, const gfx_bus_t *chip);

/* Initialises the port and connects the chip. */
gfx_status_t bench_start(bench_t *bench, const gfx_panel_t *panel, gfx_bus_kind_t kind);

/* Writes the changes as a value change dump, and returns its path. */
const char *bench_write_vcd(const bench_t *bench);

/* For the chip's interface. */
void bench_drive_from_chip(bench_t *bench, gfx_pin_t pin, gfx_pin_state_t state);
void receiver_on_edge(bench_t *bench, gfx_pin_t pin);

/* Keeps what arrives, and answers reads with seeded noise. */
typedef struct {
    gfx_bus_t bus;
    char log[4096]; /* A line for each transfer, as describe_transfer() has it. */
    uint32_t seed;
} recorder_t;

void recorder_init(recorder_t *recorder);
const char *describe_transfer(const gfx_transfer_t *transfer);

#endif
