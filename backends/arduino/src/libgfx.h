/**
 * @file libgfx for Arduino: the display classes, their ports, every panel and font, and the C API.
 *
 *     GfxDisplay<gfx_panel_ssd1306_128x64, GfxWire> oled(Wire);
 *
 * The Wire library takes about 200 bytes of an AVR's RAM even when it is not used. A sketch with no
 * I2C can save them with `#define GFX_NO_WIRE` before this header.
 *
 * Besides the fonts of gfx/font.h there are gfx_font_hanzi12 and gfx_font_hanzi16, which fit an
 * Uno.
 */
#ifndef GFX_LIBGFX_H
#define GFX_LIBGFX_H

#include "gfx/gfx.h"

#ifdef __cplusplus
#include "gfx/arduino/display.h"
#include "gfx/arduino/pin_ports.h"
#include "gfx/arduino/spi_port.h"
#ifndef GFX_NO_WIRE
#include "gfx/arduino/wire_port.h"
#endif
#endif

/* Written by scripts/build-arduino. */
#include "gfx/arduino/catalog.h"

#endif
