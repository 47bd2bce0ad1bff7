/**
 * @file The connection to a display: a framing from this library and a few callbacks of yours.
 *
 * The framing adds whatever the chip needs on that bus (control bytes, counts, ninth bits), so a
 * port only moves bytes and is the same for every chip.
 */
#ifndef GFX_BUS_H
#define GFX_BUS_H

#include <stdbool.h>
#include <stdint.h>

#include "gfx/status.h"

#ifdef __cplusplus
extern "C" {
#endif

/** The electrical kinds of bus. */
typedef enum {
    GFX_BUS_SPI4, /**< Clock, data, chip select and A0 (also called D/C). */
    GFX_BUS_SPI3, /**< Clock, data and chip select. */
    GFX_BUS_I2C,
    GFX_BUS_8080, /**< Eight data lines with /WR and /RD. */
    GFX_BUS_6800, /**< Eight data lines with E and R/W. */
} gfx_bus_kind_t;

/** Bits of gfx_transfer_t::chips. A panel with one chip has only a master. */
enum {
    GFX_MASTER = 1,
    GFX_SLAVE = 2,
};

/** Bytes with one level of A0: usually one chip-select period or one I2C transaction. */
typedef struct {
    uint8_t *bytes;    /**< What to write, most significant bit first; or where a read goes. */
    uint16_t length;   /**< In bytes; never 0, and never above the bus's `max_transfer`. */
    uint8_t chips;     /**< The chip selects to assert: GFX_MASTER, GFX_SLAVE or both. */
    bool a0;           /**< The level of A0, on buses that have the pin: high for display data. */
    uint8_t address;   /**< On I2C, the 7-bit address. */
    uint8_t word_bits; /**< 8; or 9, and then `bytes` is an aligned array of uint16_t. */
    /**
     * The next transfer follows at once, and belongs to this one. Leave the chips selected until
     * then if you can, unless this one fails.
     */
    bool keep_selected;
} gfx_transfer_t;

/** Turns commands and data into transfers. Only the framings that a program names are linked. */
typedef struct gfx_framing gfx_framing_t;

extern const gfx_framing_t gfx_framing_spi4; /**< 4-line SPI. */
extern const gfx_framing_t gfx_framing_spi3; /**< 3-line SPI, in the chip's own word size. */
/** 3-line SPI for hardware with 8-bit words only: 9-bit words are packed and padded with NOPs. */
extern const gfx_framing_t gfx_framing_spi3_packed;
extern const gfx_framing_t gfx_framing_i2c;  /**< I2C, in the format that the chip needs. */
extern const gfx_framing_t gfx_framing_8080; /**< 8080-style parallel. */
extern const gfx_framing_t gfx_framing_6800; /**< 6800-style parallel. */

/** The kind of bus that `framing` is for. */
gfx_bus_kind_t gfx_framing_kind(const gfx_framing_t *framing);

/**
 * A port. Fill it in by member name. `framing` is required. `write` and `wait` are required too,
 * unless you run every step yourself. A flush that needs a missing one returns GFX_ERROR_ARGUMENT.
 */
typedef struct {
    const gfx_framing_t *framing;
    /** Sends one transfer, and ends it even on failure. An error is returned from the flush. */
    gfx_status_t (*write)(void *context, const gfx_transfer_t *transfer);
    /**
     * Waits at least this long. One wait can be 300,000 us, or `reset_wait_ms` if that is longer.
     * That is too much for 16 bits and for Arduino's delayMicroseconds(), so split it.
     */
    void (*wait)(void *context, uint32_t microseconds);
    /**
     * Optional: sets the reset pin high or low, and leaves it there. A display may pulse it at any
     * start-up or close, which blanks every other display on the line. If the line is shared, leave
     * this null on all of them, and pulse it yourself once before the first is opened.
     */
    gfx_status_t (*reset)(void *context, bool high);
    /** Optional: fills `transfer->bytes` from the one chip selected. */
    gfx_status_t (*read)(void *context, const gfx_transfer_t *transfer);
    void *context; /**< Passed to every callback. */
    /** The largest transfer in bytes, without the I2C address; 0 for any. */
    uint16_t max_transfer;
    uint8_t address;        /**< The 7-bit I2C address; 0 for the panel's. */
    uint16_t reset_wait_ms; /**< As in gfx_panel_t; 0 for the panel's. */
} gfx_bus_t;

/**
 * The shortest times that a chip allows on one bus, in nanoseconds, at its lowest supply voltage.
 * The strobe is the clock on serial buses (active while high), /WR or /RD on 8080 and E on 6800.
 */
typedef struct {
    uint16_t cycle_ns;  /**< One clock period or bus cycle; 0 if the chip lacks this bus. */
    uint16_t active_ns; /**< The strobe active; long enough for a read's data to be valid. */
    uint16_t idle_ns;   /**< The strobe inactive. */
    uint16_t setup_ns;  /**< From chip select, A0 or START to the first strobe. */
    uint16_t hold_ns;   /**< From the last strobe to release or STOP, and from there to the next. */
} gfx_timing_t;

#ifdef __cplusplus
}
#endif
#endif
