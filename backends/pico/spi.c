#include "port.h"

#include "hardware/clocks.h"
#include "hardware/spi.h"

/* The units take turns in groups of eight pins, and each four are RX, CS, SCK and TX. */
enum {
    ROLE_SCK = 2,
    ROLE_TX = 3,
    LARGEST_DIVISOR = 254 * 256,
};

static spi_inst_t *unit_of(uint8_t pin)
{
    return pin & 8 ? spi1 : spi0;
}

static void delay(uint16_t nanoseconds)
{
    busy_wait_at_least_cycles(nanoseconds * (clock_get_hz(clk_sys) / 1000000 + 1) / 1000 + 1);
}

static void drive_selects(const gfx_pico_t *port, uint8_t chips)
{
    gfx_pico_drive(port->state.config.cs, !(chips & GFX_MASTER) != port->state.select_is_high);
    if (port->state.cascade) {
        gfx_pico_drive(port->state.config.cs_slave, !(chips & GFX_SLAVE));
    }
}

static void configure(spi_hw_t *unit, uint32_t format, uint32_t prescale)
{
    const uint32_t control = unit->cr1;
    unit->cr1 = control & ~SPI_SSPCR1_SSE_BITS;
    unit->cr0 = format;
    unit->cpsr = prescale;
    unit->cr1 = control;
}

static void begin(gfx_pico_t *port)
{
    spi_hw_t *const unit = spi_get_hw(unit_of(port->state.config.scl));
    const gfx_transfer_t *const transfer = &port->state.transfer;
    port->state.others_format = unit->cr0;
    port->state.others_prescale = unit->cpsr;
    configure(unit, port->state.spi_format | (transfer->word_bits - 1U), port->state.spi_prescale);
    if (port->bus.framing == &gfx_framing_spi4) {
        gfx_pico_drive(port->state.config.a0, transfer->a0);
    }
    drive_selects(port, transfer->chips);
    delay(port->state.timing->setup_ns);
}

static void feed(gfx_pico_t *port, spi_inst_t *spi)
{
    const gfx_transfer_t *const transfer = &port->state.transfer;
    const bool wide = transfer->word_bits > 8;
    if (transfer->length && port->state.dma != GFX_PICO_NO_DMA) {
        const uint16_t count = transfer->length >> wide;
        gfx_pico_start_dma(port, &spi_get_hw(spi)->dr, spi_get_dreq(spi, true), transfer->bytes,
                           count, wide ? DMA_SIZE_16 : DMA_SIZE_8);
        gfx_pico_take(port, count);
    }
    while (transfer->length && spi_is_writable(spi)) {
        const void *const word = transfer->bytes;
        spi_get_hw(spi)->dr = wide ? *(const uint16_t *)word : *transfer->bytes;
        gfx_pico_take(port, 1);
    }
}

static gfx_status_t advance(gfx_pico_t *port)
{
    spi_inst_t *const spi = unit_of(port->state.config.scl);
    spi_hw_t *const unit = spi_get_hw(spi);
    feed(port, spi);
    if (port->state.transfer.length || gfx_pico_dma_is_busy(port) || spi_is_busy(spi)) {
        return GFX_ERROR_IN_PROGRESS;
    }
    /* What came in meanwhile would be taken for the next device's answer. */
    while (spi_is_readable(spi)) {
        (void)unit->dr;
    }
    unit->icr = SPI_SSPICR_RORIC_BITS;
    delay(port->state.timing->hold_ns);
    if (!port->state.transfer.keep_selected) {
        drive_selects(port, 0);
        delay(port->state.timing->hold_ns);
    }
    configure(unit, port->state.others_format, port->state.others_prescale);
    return GFX_OK;
}

static gfx_status_t init_spi(gfx_pico_t *port, const gfx_panel_t *panel,
                             const gfx_pico_config_t *config, const gfx_framing_t *framing)
{
    const gfx_status_t status = gfx_pico_prepare(port, panel, config, framing);
    if (status != GFX_OK) {
        return status;
    }
    spi_inst_t *const spi = unit_of(config->scl);
    const uint32_t divisor = (clock_get_hz(clk_peri) - 1) / port->state.clock_hz + 1;
    if (config->scl % 4 != ROLE_SCK || config->sda % 4 != ROLE_TX || unit_of(config->sda) != spi ||
        divisor > LARGEST_DIVISOR) {
        return GFX_ERROR_ARGUMENT;
    }
    /* Rounded up at each stage, since the clock is a limit. The prescaler is even. */
    const uint32_t prescale = (divisor + 511) / 512 * 2;
    const uint32_t rest = (divisor + prescale - 1) / prescale;
    port->state.clock_hz = clock_get_hz(clk_peri) / (prescale * rest);
    port->state.spi_prescale = prescale;
    port->state.spi_format =
        (rest - 1) << SPI_SSPCR0_SCR_LSB | SPI_SSPCR0_SPO_BITS | SPI_SSPCR0_SPH_BITS;
    port->state.select_is_high = gfx_panel_select_is_high(panel);
    port->state.begin = begin;
    port->state.advance = advance;

    drive_selects(port, 0);
    if (gpio_get_function(config->scl) != GPIO_FUNC_SPI) {
        spi_init(spi, port->state.clock_hz);
        spi_set_format(spi, 8, SPI_CPOL_1, SPI_CPHA_1, SPI_MSB_FIRST);
    }
    gfx_pico_connect(config, GPIO_FUNC_SPI);
    return GFX_OK;
}

gfx_status_t gfx_pico_init_spi4(gfx_pico_t *port, const gfx_panel_t *panel,
                                const gfx_pico_config_t *config)
{
    return init_spi(port, panel, config, &gfx_framing_spi4);
}

gfx_status_t gfx_pico_init_spi3(gfx_pico_t *port, const gfx_panel_t *panel,
                                const gfx_pico_config_t *config)
{
    return init_spi(port, panel, config, &gfx_framing_spi3);
}
