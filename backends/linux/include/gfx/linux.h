/**
 * @file A port for Linux: spidev or i2c-dev, with GPIO lines through the character device.
 *
 * A GPIO line is named by its chip and offset, as in "gpiochip0:24" or "/dev/gpiochip0:24".
 */
#ifndef GFX_LINUX_H
#define GFX_LINUX_H

#include "gfx/error.h"
#include "gfx/panel.h"

#ifdef __cplusplus
extern "C" {
#endif

/** An open device and its GPIO lines. */
typedef struct gfx_linux gfx_linux_t;

/** How the panel is wired. Members left zero take their defaults. The strings are copied. */
typedef struct {
    const char *device; /**< Such as "/dev/spidev0.0" or "/dev/i2c-1". */
    /**
     * Null for 4-line SPI or I2C, whichever the device is. gfx_framing_spi3 turns into
     * gfx_framing_spi3_packed on a controller without 9-bit words.
     */
    const gfx_framing_t *framing;
    const char *dc;     /**< The GPIO line for A0 (D/C). 4-line SPI needs it. */
    const char *reset;  /**< The GPIO line for the reset pin, if it is wired. */
    const char *select; /**< A GPIO line for chip select, in place of the SPI device's own. */
    /**
     * A cascade's second chip select: a GPIO line, or a second SPI device. With a device, what is
     * meant for both chips at once goes to the master and then to the slave.
     */
    const char *slave_select;
    uint32_t speed_hz;     /**< The SPI clock, up to the chip's limit; 0 for that limit. */
    uint16_t max_transfer; /**< In bytes; the kernel's own limit applies as well. */
    uint8_t address;       /**< The 7-bit I2C address; 0 for the panel's. */
    bool readable;         /**< On SPI, the chip's data pin also reaches the controller's input. */
} gfx_linux_config_t;

/**
 * Opens the device and claims the lines; sends nothing. `*port` is null after a failure.
 * @return GFX_ERROR_FILE for a device or line that is missing, forbidden, busy or of the wrong
 *         kind; GFX_ERROR_WRONG_BUS, _ARGUMENT, _UNSUPPORTED or _MEMORY.
 */
gfx_status_t gfx_linux_open(gfx_linux_t **port, const gfx_panel_t *panel,
                            const gfx_linux_config_t *config, gfx_error_t *error);

/** The bus for gfx_display_open(). It belongs to the port. */
const gfx_bus_t *gfx_linux_bus(const gfx_linux_t *port);

/**
 * Why the bus last failed and what to check, in one line; empty if it never has. The text belongs
 * to the port, and changes at the next failure.
 */
const char *gfx_linux_message(const gfx_linux_t *port);

/** Releases the device and the lines, and leaves the picture on the screen. Null is ignored. */
void gfx_linux_close(gfx_linux_t *port);

#ifdef __cplusplus
}
#endif
#endif
