#include "product.h"

#include <string.h>

#include "gfx/chips/st7522.h"
#include "gfx/chips/st7528.h"
#include "qr.h"

gfx_display_t product_display;
volatile uint32_t product_bytes_sent;

static gfx_status_t count_bytes(void *context, const gfx_transfer_t *transfer)
{
    (void)context;
    product_bytes_sent += transfer->length;
    return GFX_OK;
}

static void wait(void *context, uint32_t microseconds)
{
    (void)context;
    (void)microseconds;
}

static const gfx_bus_t bus = {.framing = &gfx_framing_spi4, .write = count_bytes, .wait = wait};
static uint8_t memory[GFX_DISPLAY_BYTES(WIDTH, HEIGHT, DEPTH)];

const gfx_display_config_t product_config = {&PANEL, &bus, memory, sizeof memory, 0};

/* Debian has no libqrcodegen for this processor, so stripes stand in and the encoder is left out.
 */
bool qr_encode(const char *text, uint8_t bits[GFX_CANVAS_BYTES(QR_SIDE, QR_SIDE, 1)])
{
    (void)text;
    memset(bits, 0x59, GFX_CANVAS_BYTES(QR_SIDE, QR_SIDE, 1));
    return true;
}
