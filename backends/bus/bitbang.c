#include "bitbang_pins.h"

void gfx_bitbang_drive(const gfx_bitbang_t *port, gfx_pin_t pin, bool high)
{
    port->pins->set(port->pins->context, pin, high ? GFX_PIN_HIGH : GFX_PIN_LOW);
}

void gfx_bitbang_release(const gfx_bitbang_t *port, gfx_pin_t pin)
{
    port->pins->set(port->pins->context, pin, GFX_PIN_RELEASED);
}

bool gfx_bitbang_sense(const gfx_bitbang_t *port, gfx_pin_t pin)
{
    return port->pins->get(port->pins->context, pin);
}

void gfx_bitbang_delay(const gfx_bitbang_t *port, uint32_t nanoseconds)
{
    port->pins->delay(port->pins->context, nanoseconds);
}

static void drive_selects(const gfx_bitbang_t *port, uint8_t chips)
{
    gfx_bitbang_drive(port, GFX_PIN_CS, !(chips & GFX_MASTER) != port->select_is_high);
    if (port->cascade) {
        gfx_bitbang_drive(port, GFX_PIN_CS_SLAVE, !(chips & GFX_SLAVE));
    }
}

void gfx_bitbang_select(const gfx_bitbang_t *port, uint8_t chips)
{
    drive_selects(port, chips);
    gfx_bitbang_delay(port, port->timing.setup_ns);
}

void gfx_bitbang_deselect(const gfx_bitbang_t *port)
{
    gfx_bitbang_delay(port, port->timing.hold_ns);
    drive_selects(port, 0);
    gfx_bitbang_delay(port, port->timing.hold_ns);
}

void gfx_bitbang_end_transfer(const gfx_bitbang_t *port, const gfx_transfer_t *transfer)
{
    if (transfer->keep_selected) {
        gfx_bitbang_delay(port, port->timing.hold_ns);
    } else {
        gfx_bitbang_deselect(port);
    }
}

/* In pieces, so that a delay callback's own arithmetic cannot overflow. */
static void wait_microseconds(void *context, uint32_t microseconds)
{
    while (microseconds) {
        const uint32_t piece = microseconds < 1000 ? microseconds : 1000;
        gfx_bitbang_delay(context, piece * 1000);
        microseconds -= piece;
    }
}

static gfx_status_t drive_reset(void *context, bool high)
{
    gfx_bitbang_drive(context, GFX_PIN_RESET, high);
    return GFX_OK;
}

gfx_status_t gfx_bitbang_prepare(gfx_bitbang_t *port, const gfx_panel_t *panel,
                                 const gfx_pins_t *pins, const gfx_framing_t *framing)
{
    if (!port || !panel || !panel->chip || !pins || !pins->set || !pins->delay) {
        return GFX_ERROR_ARGUMENT;
    }
    const gfx_timing_t *const timing = gfx_panel_timing(panel, gfx_framing_kind(framing));
    if (!timing) {
        return GFX_ERROR_WRONG_BUS;
    }
    *port = (gfx_bitbang_t){
        .bus.framing = framing,
        .bus.wait = wait_microseconds,
        .bus.reset = pins->has_reset ? drive_reset : NULL,
        .bus.context = port,
        .pins = pins,
        .timing = *timing,
        .cascade = panel->cascade,
        .select_is_high = gfx_panel_select_is_high(panel),
    };
    const uint32_t phases_ns = (uint32_t)timing->active_ns + timing->idle_ns;
    if (timing->cycle_ns > phases_ns) {
        port->timing.active_ns = (uint16_t)(timing->active_ns + (timing->cycle_ns - phases_ns) / 2);
        port->timing.idle_ns = (uint16_t)(timing->cycle_ns - port->timing.active_ns);
    }
    return GFX_OK;
}
