#ifndef DEMO_QR_H
#define DEMO_QR_H

#include "gfx/canvas.h"

enum {
    QR_SIDE = 25, /* Version 2, which holds 26 bytes at the medium level of error correction. */
};

/* Writes the code for `text` as a bitmap's rows. False if the text is too long. */
bool qr_encode(const char *text, uint8_t bits[GFX_CANVAS_BYTES(QR_SIDE, QR_SIDE, 1)]);

#endif
