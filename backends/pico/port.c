#include "port.h"

#include "pico/time.h"

void gfx_pico_drive(uint8_t pin, bool high)
{
    gpio_put(pin, high);
    gpio_set_dir(pin, GPIO_OUT);
    gpio_set_function(pin, GPIO_FUNC_SIO);
}

void gfx_pico_connect(const gfx_pico_config_t *config, gpio_function_t function)
{
    if (config->has_reset) {
        gfx_pico_drive(config->reset, true);
    }
    gpio_set_function(config->scl, function);
    gpio_set_function(config->sda, function);
}

void gfx_pico_take(gfx_pico_t *port, uint16_t words)
{
    gfx_transfer_t *const transfer = &port->state.transfer;
    const uint16_t bytes = transfer->word_bits > 8 ? (uint16_t)(2 * words) : words;
    transfer->bytes += bytes;
    transfer->length = (uint16_t)(transfer->length - bytes);
    port->state.queued = (uint16_t)(port->state.queued + words);
}

void gfx_pico_start_dma(const gfx_pico_t *port, volatile void *fifo, uint request,
                        const void *words, uint16_t count, enum dma_channel_transfer_size size)
{
    const uint channel = (uint)port->state.dma;
    dma_channel_config config = dma_channel_get_default_config(channel);
    channel_config_set_transfer_data_size(&config, size);
    channel_config_set_dreq(&config, request);
    __compiler_memory_barrier();
    dma_channel_configure(channel, &config, fifo, words, count, true);
}

bool gfx_pico_dma_is_busy(const gfx_pico_t *port)
{
    return port->state.dma != GFX_PICO_NO_DMA && dma_channel_is_busy((uint)port->state.dma);
}

uint32_t gfx_pico_queued_us(const gfx_pico_t *port)
{
    const bool has_ack = port->bus.framing == &gfx_framing_i2c;
    const uint32_t bits = MAX(port->state.queued, 1U) * (port->state.transfer.word_bits + has_ack);
    return bits * 1000 / MAX(port->state.clock_hz / 1000, 1U) + 1;
}

static gfx_status_t write_blocking(void *context, const gfx_transfer_t *transfer)
{
    gfx_pico_t *const port = context;
    gfx_status_t status;
    port->state.transfer = *transfer;
    port->state.begin(port);
    do {
        port->state.queued = 0;
        status = port->state.advance(port);
    } while (status == GFX_ERROR_IN_PROGRESS);
    return status;
}

static void wait(void *context, uint32_t microseconds)
{
    (void)context;
    sleep_us(microseconds);
}

static gfx_status_t reset(void *context, bool high)
{
    const gfx_pico_t *const port = context;
    gfx_pico_drive(port->state.config.reset, high);
    return GFX_OK;
}

/* A member left out is GPIO 0, so this also finds most pins that were forgotten. */
static bool pins_differ(const gfx_pico_config_t *config, gfx_bus_kind_t kind, bool cascade)
{
    const bool is_spi = kind != GFX_BUS_I2C;
    const struct {
        uint8_t number;
        bool used;
    } pins[] = {
        {config->scl, true},
        {config->sda, true},
        {config->cs, is_spi},
        {config->cs_slave, is_spi && cascade},
        {config->a0, kind == GFX_BUS_SPI4},
        {config->reset, config->has_reset},
    };
    uint64_t taken = 0;
    for (size_t i = 0; i < count_of(pins); i++) {
        if (!pins[i].used) {
            continue;
        }
        if (pins[i].number >= NUM_BANK0_GPIOS || (taken >> pins[i].number & 1)) {
            return false;
        }
        taken |= UINT64_C(1) << pins[i].number;
    }
    return true;
}

gfx_status_t gfx_pico_prepare(gfx_pico_t *port, const gfx_panel_t *panel,
                              const gfx_pico_config_t *config, const gfx_framing_t *framing)
{
    const gfx_bus_kind_t kind = gfx_framing_kind(framing);
    if (!port || !panel || !panel->chip || !config) {
        return GFX_ERROR_ARGUMENT;
    }
    const gfx_timing_t *const timing = gfx_panel_timing(panel, kind);
    if (!timing) {
        return GFX_ERROR_WRONG_BUS;
    }
    if (!pins_differ(config, kind, panel->cascade)) {
        return GFX_ERROR_ARGUMENT;
    }
    const uint32_t limit_hz = gfx_panel_clock_hz(panel, kind);
    *port = (gfx_pico_t){
        .bus.framing = framing,
        .bus.write = write_blocking,
        .bus.wait = wait,
        .bus.reset = config->has_reset ? reset : NULL,
        .bus.context = port,
        .state.config = *config,
        .state.timing = timing,
        .state.cascade = panel->cascade,
        .state.clock_hz = config->clock_hz ? MIN(config->clock_hz, limit_hz) : limit_hz,
        .state.dma = GFX_PICO_NO_DMA,
    };
    return GFX_OK;
}
