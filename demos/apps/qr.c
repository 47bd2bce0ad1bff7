/* Project Nayuki's QR Code generator does the encoding. It needs no heap either. */
#include "qr.h"

#include <qrcodegen.h>

#include "gfx/draw.h"

enum {
    VERSION = (QR_SIDE - 17) / 4,
};

bool qr_encode(const char *text, uint8_t bits[GFX_CANVAS_BYTES(QR_SIDE, QR_SIDE, 1)])
{
    uint8_t code[qrcodegen_BUFFER_LEN_FOR_VERSION(VERSION)];
    uint8_t scratch[sizeof code];
    if (!qrcodegen_encodeText(text, scratch, code, qrcodegen_Ecc_MEDIUM, VERSION, VERSION,
                              qrcodegen_Mask_AUTO, true)) {
        return false;
    }
    gfx_canvas_t canvas;
    gfx_canvas_init(&canvas, QR_SIDE, QR_SIDE, 1, 0, bits, GFX_CANVAS_BYTES(QR_SIDE, QR_SIDE, 1));
    for (int y = 0; y < QR_SIDE; y++) {
        for (int x = 0; x < QR_SIDE; x++) {
            gfx_draw_pixel(&canvas, (gfx_coord_t)x, (gfx_coord_t)y,
                           qrcodegen_getModule(code, x, y) ? GFX_BLACK : GFX_WHITE);
        }
    }
    return true;
}
