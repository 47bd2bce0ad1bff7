/** @file The port on the board's I2C unit. It is all here, so that GFX_NO_WIRE can leave it out. */
#ifndef GFX_ARDUINO_WIRE_PORT_H
#define GFX_ARDUINO_WIRE_PORT_H

#include <Wire.h>

#include "port.h"

/**
 * I2C through Wire, in transfers that fit its buffer. begin() calls Wire.begin() and sets the clock
 * to the chip's limit; for a slower device on the bus, call Wire.setClock() after it.
 */
class GfxWire : public GfxPrivatePort
{
  public:
    static constexpr bool kHasShortTransfers = true;

    /** @param address 7 bits, or 0 for the panel's. */
    explicit GfxWire(TwoWire &wire, uint8_t address = 0) : wire_(wire)
    {
        bus()->address = address;
    }

    /** The same with a reset pin. Only this one links the core's code for pins. */
    GfxWire(TwoWire &wire, uint8_t address, uint8_t reset) : GfxWire(wire, address)
    {
        useReset(reset);
    }

  protected:
    gfx_status_t open(const gfx_panel_t &panel)
    {
        const uint32_t hertz = gfx_panel_clock_hz(&panel, GFX_BUS_I2C);
        if (!hertz) {
            return GFX_ERROR_WRONG_BUS;
        }
        connect(gfx_framing_i2c, transmit);
#if defined(I2C_BUFFER_LENGTH)
        bus()->max_transfer = I2C_BUFFER_LENGTH;
#elif defined(WIRE_BUFFER_SIZE)
        bus()->max_transfer = WIRE_BUFFER_SIZE;
#elif defined(BUFFER_LENGTH)
        bus()->max_transfer = BUFFER_LENGTH;
#else
        bus()->max_transfer = 32;
#endif
        wire_.begin();
        wire_.setClock(hertz);
        return GFX_OK;
    }

  private:
    // What endTransmission() returns.
    enum : uint8_t {
        kSent = 0,
        kTooLong = 1,
        kAddressRefused = 2,
        kTimedOut = 5,
    };

    static gfx_status_t transmit(void *context, const gfx_transfer_t *transfer)
    {
        TwoWire &wire = static_cast<GfxWire *>(static_cast<GfxPrivatePort *>(context))->wire_;
        wire.beginTransmission(transfer->address);
        const bool fitted = wire.write(transfer->bytes, transfer->length) == transfer->length;
        const uint8_t result = wire.endTransmission();
        if (!fitted || result == kTooLong) {
            return GFX_ERROR_TRANSFER_LIMIT;
        }
        if (result == kSent) {
            return GFX_OK;
        }
        if (result == kAddressRefused) {
            return GFX_ERROR_NO_ACK;
        }
        return result == kTimedOut ? GFX_ERROR_TIMEOUT : GFX_ERROR_BUS;
    }

    TwoWire &wire_;
};

#endif
