/* The 8080 and 6800 buses, which differ only in their strobes. */
#include "bitbang_pins.h"

static gfx_pin_t data_pin(uint8_t bit)
{
    return (gfx_pin_t)(GFX_PIN_D0 + bit);
}

static void drive_byte(const gfx_bitbang_t *port, uint8_t byte)
{
    if (port->pins->set_byte) {
        port->pins->set_byte(port->pins->context, byte);
        return;
    }
    for (uint8_t bit = 0; bit < 8; bit++) {
        gfx_bitbang_drive(port, data_pin(bit), byte >> bit & 1);
    }
}

static uint8_t sense_byte(const gfx_bitbang_t *port)
{
    uint8_t byte = 0;
    for (uint8_t bit = 0; bit < 8; bit++) {
        byte |= (uint8_t)(gfx_bitbang_sense(port, data_pin(bit)) << bit);
    }
    return byte;
}

/* One chip-select period, with a pulse on `strobe` for each byte. */
static gfx_status_t run_cycles(const gfx_bitbang_t *port, const gfx_transfer_t *transfer,
                               gfx_pin_t strobe, bool reading)
{
    const bool active = strobe == GFX_PIN_E;
    for (uint8_t bit = 0; reading && bit < 8; bit++) {
        gfx_bitbang_release(port, data_pin(bit));
    }
    gfx_bitbang_drive(port, GFX_PIN_A0, transfer->a0);
    gfx_bitbang_select(port, transfer->chips);
    for (uint16_t i = 0; i < transfer->length; i++) {
        if (!reading) {
            drive_byte(port, transfer->bytes[i]);
        }
        gfx_bitbang_drive(port, strobe, active);
        gfx_bitbang_delay(port, port->timing.active_ns);
        if (reading) {
            transfer->bytes[i] = sense_byte(port);
        }
        gfx_bitbang_drive(port, strobe, !active);
        /* After the last byte too: the cycle time holds across transfers, and after a read the
         * chip takes a while to let go of the data lines. */
        gfx_bitbang_delay(port, port->timing.idle_ns);
    }
    gfx_bitbang_end_transfer(port, transfer);
    return GFX_OK;
}

static gfx_status_t write_8080(void *context, const gfx_transfer_t *transfer)
{
    return run_cycles(context, transfer, GFX_PIN_WR, false);
}

static gfx_status_t read_8080(void *context, const gfx_transfer_t *transfer)
{
    return run_cycles(context, transfer, GFX_PIN_RD, true);
}

static gfx_status_t write_6800(void *context, const gfx_transfer_t *transfer)
{
    gfx_bitbang_drive(context, GFX_PIN_RW, false);
    return run_cycles(context, transfer, GFX_PIN_E, false);
}

static gfx_status_t read_6800(void *context, const gfx_transfer_t *transfer)
{
    gfx_bitbang_drive(context, GFX_PIN_RW, true);
    return run_cycles(context, transfer, GFX_PIN_E, true);
}

gfx_status_t gfx_bitbang_init_8080(gfx_bitbang_t *port, const gfx_panel_t *panel,
                                   const gfx_pins_t *pins)
{
    const gfx_status_t status = gfx_bitbang_prepare(port, panel, pins, &gfx_framing_8080);
    if (status == GFX_OK) {
        port->bus.write = write_8080;
        port->bus.read = pins->get ? read_8080 : NULL;
        gfx_bitbang_deselect(port);
        gfx_bitbang_drive(port, GFX_PIN_WR, true);
        gfx_bitbang_drive(port, GFX_PIN_RD, true);
        gfx_bitbang_delay(port, port->timing.idle_ns);
    }
    return status;
}

gfx_status_t gfx_bitbang_init_6800(gfx_bitbang_t *port, const gfx_panel_t *panel,
                                   const gfx_pins_t *pins)
{
    const gfx_status_t status = gfx_bitbang_prepare(port, panel, pins, &gfx_framing_6800);
    if (status == GFX_OK) {
        port->bus.write = write_6800;
        port->bus.read = pins->get ? read_6800 : NULL;
        gfx_bitbang_deselect(port);
        gfx_bitbang_drive(port, GFX_PIN_E, false);
        gfx_bitbang_delay(port, port->timing.idle_ns);
    }
    return status;
}
