#include "pin_ports.h"

GfxPrivatePins::GfxPrivatePins(Init init, uint8_t select, uint8_t a0, uint8_t reset, uint8_t slave)
    : init_(init)
{
    memset(numbers_, GFX_NO_PIN, sizeof numbers_);
    numbers_[GFX_PIN_CS] = select;
    numbers_[GFX_PIN_CS_SLAVE] = slave;
    numbers_[GFX_PIN_A0] = a0;
    numbers_[GFX_PIN_RESET] = reset;
    pins_.set = setPin;
    pins_.delay = pause;
    pins_.context = this;
    pins_.has_reset = reset != GFX_NO_PIN;
}

void GfxPrivatePins::wireParallel(const uint8_t (&data)[8], gfx_pin_t strobe, uint8_t strobe_number,
                                  gfx_pin_t read, uint8_t read_number)
{
    memcpy(&numbers_[GFX_PIN_D0], data, sizeof data);
    numbers_[strobe] = strobe_number;
    numbers_[read] = read_number;
    if (read_number != GFX_NO_PIN) {
        allowReads();
    }
}

void GfxPrivatePins::setPin(void *context, gfx_pin_t pin, gfx_pin_state_t state)
{
    GfxPrivatePins &port = *static_cast<GfxPrivatePins *>(context);
    const uint8_t number = port.numbers_[pin];
    if (number == GFX_NO_PIN) {
        return;
    }
    if (state == GFX_PIN_RELEASED) {
        // I2C gets the pull-ups that Wire would turn on.
        pinMode(number, pin <= GFX_PIN_D7 ? INPUT : INPUT_PULLUP);
    } else if (port.is_output_[pin]) {
        digitalWrite(number, state == GFX_PIN_HIGH ? HIGH : LOW);
    } else {
        gfx_private_output(number, state == GFX_PIN_HIGH);
    }
    port.is_output_[pin] = state != GFX_PIN_RELEASED;
}

bool GfxPrivatePins::getPin(void *context, gfx_pin_t pin)
{
    return digitalRead(static_cast<GfxPrivatePins *>(context)->numbers_[pin]) == HIGH;
}

void GfxPrivatePins::pause(void *context, uint32_t nanoseconds)
{
#ifdef __AVR__
    // The calls between two edges take longer than this many cycles by themselves.
    if (nanoseconds <= 64 * (1000000000UL / F_CPU)) {
        return;
    }
#endif
    if (nanoseconds <= 0xFFFF) {
        gfx_private_delay(static_cast<uint16_t>(nanoseconds));
    } else {
        gfx_private_wait(context, (nanoseconds + 999) / 1000);
    }
}

gfx_status_t GfxPrivatePins::open(const gfx_panel_t &panel)
{
    if (panel.cascade &&
        (numbers_[GFX_PIN_CS] == GFX_NO_PIN || numbers_[GFX_PIN_CS_SLAVE] == GFX_NO_PIN)) {
        return GFX_ERROR_ARGUMENT;
    }
    const gfx_status_t status = init_(&port_, &panel, &pins_);
    port_.bus.address = address_;
    return status;
}
