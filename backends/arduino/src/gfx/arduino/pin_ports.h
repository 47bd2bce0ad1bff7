/**
 * @file Ports on any digital pins, by gfx/bitbang.h. `a0` is also called D/C, and `slave` is a
 * cascade's second chip select. A select that is always active may be GFX_NO_PIN.
 */
#ifndef GFX_ARDUINO_PIN_PORTS_H
#define GFX_ARDUINO_PIN_PORTS_H

#include "port.h"

/** Private: the pin numbers, and the callbacks that use them. */
class GfxPrivatePins
{
  public:
    static constexpr bool kHasShortTransfers = false;

  protected:
    using Init = gfx_status_t (*)(gfx_bitbang_t *, const gfx_panel_t *, const gfx_pins_t *);

    GfxPrivatePins(Init init, uint8_t select, uint8_t a0, uint8_t reset, uint8_t slave);

    void wireSerial(uint8_t clock, uint8_t data)
    {
        numbers_[GFX_PIN_SCL] = clock;
        numbers_[GFX_PIN_SDA] = data;
    }
    void wireParallel(const uint8_t (&data)[8], gfx_pin_t strobe, uint8_t strobe_number,
                      gfx_pin_t read, uint8_t read_number);
    void useAddress(uint8_t address)
    {
        address_ = address;
    }
    void allowReads()
    {
        pins_.get = getPin;
    }

    const gfx_bus_t *bus() const
    {
        return &port_.bus;
    }
    gfx_status_t open(const gfx_panel_t &panel);

  private:
    static void setPin(void *context, gfx_pin_t pin, gfx_pin_state_t state);
    static bool getPin(void *context, gfx_pin_t pin);
    static void pause(void *context, uint32_t nanoseconds);

    Init init_;
    uint8_t address_ = 0;
    gfx_bitbang_t port_ = {};
    gfx_pins_t pins_ = {};
    uint8_t numbers_[GFX_PIN_E + 1];
    bool is_output_[GFX_PIN_E + 1] = {};
};

/** 4-line SPI. */
class GfxSoftSpi : public GfxPrivatePins
{
  public:
    GfxSoftSpi(uint8_t clock, uint8_t data, uint8_t select, uint8_t a0, uint8_t reset = GFX_NO_PIN,
               uint8_t slave = GFX_NO_PIN)
        : GfxPrivatePins(gfx_bitbang_init_spi4, select, a0, reset, slave)
    {
        wireSerial(clock, data);
    }
};

/** 3-line SPI. */
class GfxSoftSpi3 : public GfxPrivatePins
{
  public:
    GfxSoftSpi3(uint8_t clock, uint8_t data, uint8_t select, uint8_t reset = GFX_NO_PIN,
                uint8_t slave = GFX_NO_PIN)
        : GfxPrivatePins(gfx_bitbang_init_spi3, select, GFX_NO_PIN, reset, slave)
    {
        wireSerial(clock, data);
    }
};

/** I2C, as the bus's only master. `address` is 7 bits, or 0 for the panel's. */
class GfxSoftI2c : public GfxPrivatePins
{
  public:
    GfxSoftI2c(uint8_t clock, uint8_t data, uint8_t address = 0, uint8_t reset = GFX_NO_PIN)
        : GfxPrivatePins(gfx_bitbang_init_i2c, GFX_NO_PIN, GFX_NO_PIN, reset, GFX_NO_PIN)
    {
        wireSerial(clock, data);
        allowReads();
        useAddress(address);
    }
};

/** The 8080 bus. `data` is D0 to D7. If /RD is tied high, `rd` is GFX_NO_PIN and nothing is read.
 */
class Gfx8080 : public GfxPrivatePins
{
  public:
    Gfx8080(const uint8_t (&data)[8], uint8_t wr, uint8_t rd, uint8_t select, uint8_t a0,
            uint8_t reset = GFX_NO_PIN, uint8_t slave = GFX_NO_PIN)
        : GfxPrivatePins(gfx_bitbang_init_8080, select, a0, reset, slave)
    {
        wireParallel(data, GFX_PIN_WR, wr, GFX_PIN_RD, rd);
    }
};

/** The 6800 bus. If R/W is tied low, `rw` is GFX_NO_PIN and nothing is read. */
class Gfx6800 : public GfxPrivatePins
{
  public:
    Gfx6800(const uint8_t (&data)[8], uint8_t e, uint8_t rw, uint8_t select, uint8_t a0,
            uint8_t reset = GFX_NO_PIN, uint8_t slave = GFX_NO_PIN)
        : GfxPrivatePins(gfx_bitbang_init_6800, select, a0, reset, slave)
    {
        wireParallel(data, GFX_PIN_E, e, GFX_PIN_RW, rw);
    }
};

#endif
