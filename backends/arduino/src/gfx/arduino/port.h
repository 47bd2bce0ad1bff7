/** @file What the ports on the board's own SPI and I2C units share. */
#ifndef GFX_ARDUINO_PORT_H
#define GFX_ARDUINO_PORT_H

#include <Arduino.h>

#include "gfx/gfx.h"

/** In place of a pin that is not wired. */
constexpr uint8_t GFX_NO_PIN = 0xFF;

/** Private: makes `pin` an output, with no glitch on the way. */
void gfx_private_output(uint8_t pin, bool high);

/** Private: feeds the watchdog, and lets other tasks run. */
void gfx_private_yield();

/** Private: waits any length of time, and yields meanwhile. */
void gfx_private_wait(void *context, uint32_t microseconds);

/** Private: a short wait, rounded up. */
void gfx_private_delay(uint16_t nanoseconds);

/** Private: a gfx_bus_t and its reset pin. */
class GfxPrivatePort
{
  public:
    static constexpr bool kHasShortTransfers = false;

  protected:
    gfx_bus_t *bus()
    {
        return &bus_;
    }

    void connect(const gfx_framing_t &framing, decltype(gfx_bus_t::write) write)
    {
        bus_.framing = &framing;
        bus_.write = write;
        bus_.wait = gfx_private_wait;
        bus_.context = this;
        if (bus_.reset) {
            bus_.reset(this, true);
        }
    }

    void useReset(uint8_t pin)
    {
        reset_ = pin;
        bus_.reset = pin == GFX_NO_PIN ? nullptr : driveReset;
    }

  private:
    static gfx_status_t driveReset(void *context, bool high)
    {
        gfx_private_output(static_cast<GfxPrivatePort *>(context)->reset_, high);
        return GFX_OK;
    }

    gfx_bus_t bus_ = {};
    uint8_t reset_ = GFX_NO_PIN;
};

#endif
