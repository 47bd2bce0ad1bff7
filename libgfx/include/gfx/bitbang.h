/**
 * @file Bit-banged ports: every bus on plain GPIO pins, no faster than the panel's chip allows.
 *
 * Only the kinds that a program names are linked.
 */
#ifndef GFX_BITBANG_H
#define GFX_BITBANG_H

#include "gfx/panel.h"

#ifdef __cplusplus
extern "C" {
#endif

/** The module's pins. A port touches only those of its own bus. */
typedef enum {
    GFX_PIN_D0, /**< 8080 and 6800. Data line n is GFX_PIN_D0 + n. */
    GFX_PIN_D7 = GFX_PIN_D0 + 7,
    GFX_PIN_RESET,    /**< Only with gfx_pins_t::has_reset. */
    GFX_PIN_CS,       /**< Chip select; all but I2C. */
    GFX_PIN_CS_SLAVE, /**< The second chip select; only on a cascade. */
    GFX_PIN_A0,       /**< Also called D/C; 4-line SPI, 8080 and 6800. */
    GFX_PIN_SCL,      /**< The clock of SPI and I2C. */
    GFX_PIN_SDA,      /**< The data of SPI and I2C. */
    GFX_PIN_WR,       /**< /WR on 8080. */
    GFX_PIN_RD,       /**< /RD on 8080. */
    GFX_PIN_RW,       /**< R/W on 6800. */
    GFX_PIN_E,        /**< E on 6800. */
} gfx_pin_t;

/** What to do with a pin. */
typedef enum {
    GFX_PIN_LOW = 0,
    GFX_PIN_HIGH = 1,
    GFX_PIN_RELEASED, /**< Make it an input: for reads, and on I2C in place of GFX_PIN_HIGH. */
} gfx_pin_state_t;

/** Your pins. Fill it in by member name: members left zero take their defaults. */
typedef struct {
    void (*set)(void *context, gfx_pin_t pin, gfx_pin_state_t state);
    /** Waits at least this long, which is never above 1,000,000. */
    void (*delay)(void *context, uint32_t nanoseconds);
    /** Whether a released pin is high. I2C needs it; on other buses it makes reads possible. */
    bool (*get)(void *context, gfx_pin_t pin);
    /** Optional: drives D0 to D7 at once, released or not, in place of eight calls to `set`. */
    void (*set_byte)(void *context, uint8_t byte);
    void *context;   /**< Passed to every callback. */
    bool has_reset;  /**< GFX_PIN_RESET is wired. */
    bool ignore_ack; /**< On I2C, for a module whose acknowledge output is weak or not wired. */
} gfx_pins_t;

/** A port. It must not be moved or copied once initialised. */
typedef struct {
    gfx_bus_t bus; /**< For gfx_display_open(). You may set `address`. The rest is private. */
    const gfx_pins_t *pins;
    gfx_timing_t timing;
    bool cascade;
    bool select_is_high;
} gfx_bitbang_t;

/**
 * Makes a 4-line SPI port (mode 3) and sets its pins to their idle levels. `pins` must outlive it.
 * @return GFX_ERROR_ARGUMENT for a null pointer or a missing callback; GFX_ERROR_WRONG_BUS.
 */
gfx_status_t gfx_bitbang_init_spi4(gfx_bitbang_t *port, const gfx_panel_t *panel,
                                   const gfx_pins_t *pins);

/** The same for 3-line SPI, with 8-bit or 9-bit words as the chip wants. */
gfx_status_t gfx_bitbang_init_spi3(gfx_bitbang_t *port, const gfx_panel_t *panel,
                                   const gfx_pins_t *pins);

/**
 * The same for I2C, as the bus's only master. A transfer fails with GFX_ERROR_NO_ACK if nothing
 * answers, GFX_ERROR_TIMEOUT if SCL is held low for 25 ms, and GFX_ERROR_BUS if a byte is refused
 * or SDA is stuck. If a device holds SDA low after an error, the port first sends clocks until it
 * lets go.
 */
gfx_status_t gfx_bitbang_init_i2c(gfx_bitbang_t *port, const gfx_panel_t *panel,
                                  const gfx_pins_t *pins);

/** The same for the 8080 bus. */
gfx_status_t gfx_bitbang_init_8080(gfx_bitbang_t *port, const gfx_panel_t *panel,
                                   const gfx_pins_t *pins);

/** The same for the 6800 bus. */
gfx_status_t gfx_bitbang_init_6800(gfx_bitbang_t *port, const gfx_panel_t *panel,
                                   const gfx_pins_t *pins);

#ifdef __cplusplus
}
#endif
#endif
