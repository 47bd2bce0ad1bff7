#include "spi_port.h"

namespace
{
void drive(uint8_t pin, bool high)
{
    if (pin != GFX_NO_PIN) {
        digitalWrite(pin, high ? HIGH : LOW);
    }
}
} // namespace

void GfxSpi::driveSelects(uint8_t chips) const
{
    drive(select_, !(chips & GFX_MASTER) != select_is_high_);
    drive(slave_, !(chips & GFX_SLAVE));
}

gfx_status_t GfxSpi::transmit(void *context, const gfx_transfer_t *transfer)
{
    GfxSpi &port = *static_cast<GfxSpi *>(static_cast<GfxPrivatePort *>(context));
    if (!port.in_transaction_) {
        port.spi_.beginTransaction(SPISettings(port.hertz_, MSBFIRST, SPI_MODE3));
    }
    drive(port.a0_, transfer->a0);
    port.driveSelects(transfer->chips);
    gfx_private_delay(port.timing_->setup_ns);
    // Byte by byte, since the call for a whole buffer writes the answers over it.
    for (uint16_t i = 0; i < transfer->length; i++) {
        port.spi_.transfer(transfer->bytes[i]);
    }
    gfx_private_delay(port.timing_->hold_ns);
    port.in_transaction_ = transfer->keep_selected;
    if (!port.in_transaction_) {
        port.driveSelects(0);
        gfx_private_delay(port.timing_->hold_ns);
        port.spi_.endTransaction();
    }
    return GFX_OK;
}

gfx_status_t GfxSpi::openAs(const gfx_panel_t &panel, const gfx_framing_t &framing)
{
    timing_ = gfx_panel_timing(&panel, gfx_framing_kind(&framing));
    if (!timing_) {
        return GFX_ERROR_WRONG_BUS;
    }
    if (panel.cascade && (select_ == GFX_NO_PIN || slave_ == GFX_NO_PIN)) {
        return GFX_ERROR_ARGUMENT;
    }
    const uint32_t limit_hz = gfx_panel_clock_hz(&panel, gfx_framing_kind(&framing));
    if (hertz_ == 0 || hertz_ > limit_hz) {
        hertz_ = limit_hz;
    }

    select_is_high_ = gfx_panel_select_is_high(&panel);
    spi_.begin();
    const uint8_t outputs[] = {select_, slave_, a0_};
    for (const uint8_t pin : outputs) {
        if (pin != GFX_NO_PIN) {
            gfx_private_output(pin, pin != select_ || !select_is_high_);
        }
    }
    connect(framing, transmit);
    return GFX_OK;
}
