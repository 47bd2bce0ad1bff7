/*
 * What the SPI and I2C ports share. Each has two functions: `begin` opens `state.transfer`, and
 * `advance` hands the unit what it can take, until it returns anything but GFX_ERROR_IN_PROGRESS.
 */
#ifndef GFX_PICO_PORT_H
#define GFX_PICO_PORT_H

#include "gfx/pico.h"

#include "hardware/dma.h"
#include "hardware/gpio.h"

enum {
    GFX_PICO_NO_DMA = -1,
};

/* Checks the arguments and fills in all but `begin` and `advance`. Touches no pin. */
gfx_status_t gfx_pico_prepare(gfx_pico_t *port, const gfx_panel_t *panel,
                              const gfx_pico_config_t *config, const gfx_framing_t *framing);

/* Makes `pin` an output, with no glitch on the way. */
void gfx_pico_drive(uint8_t pin, bool high);

/* Gives the clock and data pins to the unit, and lets the chip out of reset. */
void gfx_pico_connect(const gfx_pico_config_t *config, gpio_function_t function);

/* Counts this many words as handed to the unit. */
void gfx_pico_take(gfx_pico_t *port, uint16_t words);

/* Has the port's channel copy `count` words to a unit's FIFO, as fast as `request` asks. */
void gfx_pico_start_dma(const gfx_pico_t *port, volatile void *fifo, uint request,
                        const void *words, uint16_t count, enum dma_channel_transfer_size size);

bool gfx_pico_dma_is_busy(const gfx_pico_t *port);

/* About how long the words just handed to the unit will take; at least one word's time. */
uint32_t gfx_pico_queued_us(const gfx_pico_t *port);

#endif
