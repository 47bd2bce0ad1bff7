/**
 * @file Ports for the SPI and I2C units of the Raspberry Pi Pico, on the Pico SDK. Link gfx::pico.
 *
 * gfx_display_flush() works as on any port. gfx_pico_start_flush() sends by DMA instead.
 */
#ifndef GFX_PICO_H
#define GFX_PICO_H

#include "gfx/display.h"

#ifdef __cplusplus
extern "C" {
#endif

/** How the module is wired, in GPIO numbers. The pins decide which SPI or I2C unit is used. */
typedef struct {
    uint8_t scl;      /**< The clock: an SCK pin for SPI, an SCL pin for I2C. */
    uint8_t sda;      /**< The data: a TX pin or an SDA pin of the same unit. */
    uint8_t cs;       /**< Chip select, on any pin; SPI only. */
    uint8_t cs_slave; /**< The second chip select; only on a cascade. */
    uint8_t a0;       /**< Also called D/C; 4-line SPI only. */
    uint8_t reset;    /**< Only with `has_reset`. */
    bool has_reset;
    bool no_dma;       /**< Takes no DMA channel: the timer's interrupt feeds the unit. */
    uint32_t clock_hz; /**< A lower clock, for long wires; 0 for the chip's limit. */
} gfx_pico_config_t;

/** A port. It must not be moved or copied once initialised. */
typedef struct gfx_pico {
    gfx_bus_t bus; /**< For gfx_display_open(). You may set `address`. */
    struct {
        gfx_pico_config_t config;
        const gfx_timing_t *timing;
        bool cascade, select_is_high;
        void (*begin)(struct gfx_pico *port);
        gfx_status_t (*advance)(struct gfx_pico *port);
        uint32_t clock_hz, spi_format, spi_prescale, others_format, others_prescale, deadline_us;
        gfx_display_t *display;
        gfx_transfer_t transfer;
        uint16_t queued;
        int8_t dma;
        bool sending;
        volatile gfx_status_t result;
        uint16_t i2c_words[64];
    } state; /**< Private. */
} gfx_pico_t;

/**
 * Makes a 4-line SPI port (mode 3) and sets its pins up. `config` is copied. The unit may be
 * shared: each transfer sets the display's clock and mode, and puts back what was there.
 * @return GFX_ERROR_ARGUMENT for a null pointer, or for pins that cannot do the job or are named
 *         twice; GFX_ERROR_WRONG_BUS.
 */
gfx_status_t gfx_pico_init_spi4(gfx_pico_t *port, const gfx_panel_t *panel,
                                const gfx_pico_config_t *config);

/** The same for 3-line SPI, with 8-bit or 9-bit words as the chip wants. */
gfx_status_t gfx_pico_init_spi3(gfx_pico_t *port, const gfx_panel_t *panel,
                                const gfx_pico_config_t *config);

/**
 * The same for I2C. It sets the unit's clock for every device on the bus. A transfer fails with
 * GFX_ERROR_NO_ACK if nothing answers, GFX_ERROR_TIMEOUT if the bus stands still for 25 ms, and
 * GFX_ERROR_BUS if a byte is refused.
 */
gfx_status_t gfx_pico_init_i2c(gfx_pico_t *port, const gfx_panel_t *panel,
                               const gfx_pico_config_t *config);

/**
 * Starts a flush, start-up waits included, and returns at once. It borrows an alarm of the SDK's
 * default pool and, if one is free, a DMA channel. Until it ends, do not use the display, its
 * canvas or the bus. In strip mode the draw callback runs in the alarm's interrupt.
 * @return GFX_ERROR_IN_PROGRESS; GFX_ERROR_ARGUMENT if `display` is not on this port;
 *         GFX_ERROR_MEMORY if no alarm is free.
 */
gfx_status_t gfx_pico_start_flush(gfx_pico_t *port, gfx_display_t *display);

/** Whether that flush is still running. */
bool gfx_pico_is_flushing(const gfx_pico_t *port);

/** Sleeps until that flush has ended. @return The errors of gfx_display_flush(). */
gfx_status_t gfx_pico_finish_flush(const gfx_pico_t *port);

#ifdef __cplusplus
}
#endif
#endif
