/*
 * Stands in for the kernel's spidev, i2c-dev and GPIO drivers, by replacing open(), ioctl(),
 * close() and nanosleep(). No path of those three families reaches the real system.
 *
 * The board: /dev/spidev0.0 selects the master and /dev/spidev0.1 the slave; /dev/i2c-1;
 * /dev/gpiochip0 with 54 lines, of which those below are wired.
 */
#ifndef TEST_KERNEL_H
#define TEST_KERNEL_H

#include <stdio.h>

#include "gfx/bus.h"

enum {
    LINE_TAKEN = 7,   /* By "spi0 CS1". */
    LINE_MASTER = 22, /* Once claimed, it selects the master in place of spidev0.0. */
    LINE_SLAVE = 23,
    LINE_A0 = 24,
    LINE_RESET = 25,
    LINE_COUNT = 54,
};

typedef struct {
    FILE *trace;           /* Optional: gets what reaches the chip, in the trace format. */
    const gfx_bus_t *chip; /* Optional: gets the same as transfers, and answers reads. */

    unsigned bufsiz; /* 0 hides it from sysfs, and is then 4096. */
    bool select_is_high, left_selected;
    unsigned held_messages;
    bool lacks_9_bits;     /* The SPI controller. */
    bool lacks_no_cs;      /* The SPI controller. */
    bool smbus_only;       /* The I2C adapter. */
    bool gpio_v1_only;     /* As before Linux 5.10. */
    const char *forbidden; /* A path that may not be opened. */
    uint8_t owned_address; /* By a kernel driver. */
    uint8_t absent_address;
    unsigned failing_transfer; /* Counted from 1; it fails with `failure`. */
    int failure;
    bool interrupts_sleep; /* Every sleep of over a millisecond ends early. */

    uint8_t spi_mode[2];
    struct {
        bool claimed, high;
    } lines[LINE_COUNT];
    unsigned open_files, transfers, longest_transfer, speed_hz, delay_us;
} kernel_t;

extern kernel_t kernel;

#endif
