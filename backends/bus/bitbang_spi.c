/* SPI in mode 3: the clock rests high, data changes as it falls and is latched as it rises. */
#include "bitbang_pins.h"

static void finish_clock(const gfx_bitbang_t *port)
{
    gfx_bitbang_delay(port, port->timing.idle_ns);
    gfx_bitbang_drive(port, GFX_PIN_SCL, true);
    gfx_bitbang_delay(port, port->timing.active_ns);
}

static void write_word(const gfx_bitbang_t *port, uint16_t word, uint8_t bits)
{
    while (bits--) {
        gfx_bitbang_drive(port, GFX_PIN_SDA, word >> bits & 1);
        gfx_bitbang_drive(port, GFX_PIN_SCL, false);
        finish_clock(port);
    }
}

static gfx_status_t write_spi3(void *context, const gfx_transfer_t *transfer)
{
    const gfx_bitbang_t *const port = context;
    const bool wide = transfer->word_bits == 9;
    const uint16_t count = wide ? transfer->length / 2 : transfer->length;
    const void *const words = transfer->bytes;
    gfx_bitbang_select(port, transfer->chips);
    for (uint16_t i = 0; i < count; i++) {
        write_word(port, wide ? ((const uint16_t *)words)[i] : transfer->bytes[i], wide ? 9 : 8);
    }
    gfx_bitbang_end_transfer(port, transfer);
    return GFX_OK;
}

static gfx_status_t write_spi4(void *context, const gfx_transfer_t *transfer)
{
    gfx_bitbang_drive(context, GFX_PIN_A0, transfer->a0);
    return write_spi3(context, transfer);
}

/* The chip answers on the pin that it listens on. */
static gfx_status_t read_spi4(void *context, const gfx_transfer_t *transfer)
{
    const gfx_bitbang_t *const port = context;
    gfx_bitbang_release(port, GFX_PIN_SDA);
    gfx_bitbang_drive(port, GFX_PIN_A0, transfer->a0);
    gfx_bitbang_select(port, transfer->chips);
    for (uint16_t i = 0; i < transfer->length; i++) {
        uint8_t byte = 0;
        for (uint8_t bit = 0; bit < 8; bit++) {
            gfx_bitbang_drive(port, GFX_PIN_SCL, false);
            finish_clock(port);
            byte = (uint8_t)(byte << 1 | gfx_bitbang_sense(port, GFX_PIN_SDA));
        }
        transfer->bytes[i] = byte;
    }
    gfx_bitbang_end_transfer(port, transfer);
    return GFX_OK;
}

static gfx_status_t init_spi(gfx_bitbang_t *port, const gfx_panel_t *panel, const gfx_pins_t *pins,
                             const gfx_framing_t *framing)
{
    const gfx_status_t status = gfx_bitbang_prepare(port, panel, pins, framing);
    if (status == GFX_OK) {
        gfx_bitbang_deselect(port);
        gfx_bitbang_drive(port, GFX_PIN_SCL, true);
        gfx_bitbang_delay(port, port->timing.active_ns);
    }
    return status;
}

gfx_status_t gfx_bitbang_init_spi4(gfx_bitbang_t *port, const gfx_panel_t *panel,
                                   const gfx_pins_t *pins)
{
    const gfx_status_t status = init_spi(port, panel, pins, &gfx_framing_spi4);
    if (status == GFX_OK) {
        port->bus.write = write_spi4;
        port->bus.read = pins->get ? read_spi4 : NULL;
    }
    return status;
}

gfx_status_t gfx_bitbang_init_spi3(gfx_bitbang_t *port, const gfx_panel_t *panel,
                                   const gfx_pins_t *pins)
{
    const gfx_status_t status = init_spi(port, panel, pins, &gfx_framing_spi3);
    if (status == GFX_OK) {
        port->bus.write = write_spi3;
    }
    return status;
}
