#include "port.h"

#include "hardware/clocks.h"
#include "hardware/i2c.h"
#include "pico/time.h"

enum {
    STALL_US = 25000,
    FIFO_WORDS = 16,
    LARGEST_DIVISOR = 65535,
};

/* The units take turns in pairs of pins, SDA and then SCL. */
static i2c_inst_t *unit_of(uint8_t pin)
{
    return pin & 2 ? i2c1 : i2c0;
}

static void begin(gfx_pico_t *port)
{
    i2c_hw_t *const unit = i2c_get_hw(unit_of(port->state.config.scl));
    unit->enable = 0;
    unit->tar = port->state.transfer.address;
    unit->enable = I2C_IC_ENABLE_ENABLE_BITS;
    (void)unit->clr_intr;
    port->state.deadline_us = time_us_32() + STALL_US;
}

static uint16_t take_word(gfx_pico_t *port)
{
    const uint8_t byte = *port->state.transfer.bytes;
    gfx_pico_take(port, 1);
    return port->state.transfer.length ? byte : byte | I2C_IC_DATA_CMD_STOP_BITS;
}

/*
 * DMA cannot send the bytes where they lie: the bus would copy each into the command bits above it.
 * Between batches of widened words the unit holds the clock, so the transaction stays whole.
 */
static void feed(gfx_pico_t *port, i2c_inst_t *i2c)
{
    const gfx_transfer_t *const transfer = &port->state.transfer;
    if (port->state.dma == GFX_PICO_NO_DMA) {
        while (transfer->length && i2c_get_write_available(i2c)) {
            i2c_get_hw(i2c)->data_cmd = take_word(port);
        }
    } else if (transfer->length && !gfx_pico_dma_is_busy(port)) {
        uint16_t count = 0;
        while (transfer->length && count < count_of(port->state.i2c_words)) {
            port->state.i2c_words[count++] = take_word(port);
        }
        gfx_pico_start_dma(port, &i2c_get_hw(i2c)->data_cmd, i2c_get_dreq(i2c, true),
                           port->state.i2c_words, count, DMA_SIZE_16);
    }
}

static gfx_status_t advance(gfx_pico_t *port)
{
    i2c_inst_t *const i2c = unit_of(port->state.config.scl);
    i2c_hw_t *const unit = i2c_get_hw(i2c);
    const uint32_t now_us = time_us_32();
    const uint32_t events = unit->raw_intr_stat;
    const bool aborted = events & I2C_IC_RAW_INTR_STAT_TX_ABRT_BITS;
    const bool stopped = events & I2C_IC_RAW_INTR_STAT_STOP_DET_BITS;
    if (!stopped && !aborted) {
        feed(port, i2c);
    }
    if (port->state.queued) {
        /* The FIFO may still hold as much as was just added, and more. */
        port->state.deadline_us = now_us + STALL_US + 2 * gfx_pico_queued_us(port) +
                                  FIFO_WORDS * 9 * 1000000U / port->state.clock_hz;
    }
    if (!stopped && (int32_t)(now_us - port->state.deadline_us) < 0) {
        return GFX_ERROR_IN_PROGRESS;
    }
    if (port->state.dma != GFX_PICO_NO_DMA) {
        dma_channel_abort((uint)port->state.dma);
    }
    if (!stopped) {
        unit->enable = I2C_IC_ENABLE_ENABLE_BITS | I2C_IC_ENABLE_ABORT_BITS;
    }
    const uint32_t cause = unit->tx_abrt_source;
    (void)unit->clr_intr;
    if (aborted) {
        return cause & I2C_IC_TX_ABRT_SOURCE_ABRT_7B_ADDR_NOACK_BITS ? GFX_ERROR_NO_ACK
                                                                     : GFX_ERROR_BUS;
    }
    if (!stopped) {
        return GFX_ERROR_TIMEOUT;
    }
    return port->state.transfer.length ? GFX_ERROR_BUS : GFX_OK;
}

gfx_status_t gfx_pico_init_i2c(gfx_pico_t *port, const gfx_panel_t *panel,
                               const gfx_pico_config_t *config)
{
    const gfx_status_t status = gfx_pico_prepare(port, panel, config, &gfx_framing_i2c);
    if (status != GFX_OK) {
        return status;
    }
    if (config->sda % 2 != 0 || config->scl % 2 != 1 ||
        unit_of(config->sda) != unit_of(config->scl) ||
        clock_get_hz(clk_sys) / port->state.clock_hz > LARGEST_DIVISOR) {
        return GFX_ERROR_ARGUMENT;
    }
    port->state.begin = begin;
    port->state.advance = advance;
    port->state.clock_hz = i2c_init(unit_of(config->scl), port->state.clock_hz);
    gfx_pico_connect(config, GPIO_FUNC_I2C);
    gpio_pull_up(config->scl);
    gpio_pull_up(config->sda);
    return GFX_OK;
}
