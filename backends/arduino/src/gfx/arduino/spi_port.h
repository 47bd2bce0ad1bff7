/**
 * @file The ports on the board's SPI unit. Each transfer is a transaction in mode 3 at the chip's
 * clock limit, so other devices can share the bus. `slave` is a cascade's second chip select.
 */
#ifndef GFX_ARDUINO_SPI_PORT_H
#define GFX_ARDUINO_SPI_PORT_H

#include <SPI.h>

#include "port.h"

/** 4-line SPI. `a0` is also called D/C. */
class GfxSpi : public GfxPrivatePort
{
  public:
    GfxSpi(SPIClass &spi, uint8_t select, uint8_t a0, uint8_t reset = GFX_NO_PIN,
           uint8_t slave = GFX_NO_PIN)
        : spi_(spi), select_(select), slave_(slave), a0_(a0)
    {
        useReset(reset);
    }

    /** Keeps the clock at or below this, for long wires. Call it before begin(). */
    void limitClock(uint32_t hertz)
    {
        hertz_ = hertz;
    }

  protected:
    gfx_status_t open(const gfx_panel_t &panel)
    {
        return a0_ == GFX_NO_PIN ? GFX_ERROR_ARGUMENT : openAs(panel, gfx_framing_spi4);
    }

    gfx_status_t openAs(const gfx_panel_t &panel, const gfx_framing_t &framing);

  private:
    static gfx_status_t transmit(void *context, const gfx_transfer_t *transfer);
    void driveSelects(uint8_t chips) const;

    SPIClass &spi_;
    const gfx_timing_t *timing_ = nullptr;
    uint32_t hertz_ = 0;
    uint8_t select_, slave_, a0_;
    bool select_is_high_ = false;
    bool in_transaction_ = false;
};

/** 3-line SPI, which has no A0. */
class GfxSpi3 : public GfxSpi
{
  public:
    GfxSpi3(SPIClass &spi, uint8_t select, uint8_t reset = GFX_NO_PIN, uint8_t slave = GFX_NO_PIN)
        : GfxSpi(spi, select, GFX_NO_PIN, reset, slave)
    {
    }

  protected:
    gfx_status_t open(const gfx_panel_t &panel)
    {
        return openAs(panel, gfx_framing_spi3_packed);
    }
};

#endif
