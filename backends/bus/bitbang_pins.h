/* What the bit-banged ports share. */
#ifndef GFX_BITBANG_PINS_H
#define GFX_BITBANG_PINS_H

#include "gfx/bitbang.h"

/* Fills in all but `write` and `read`, and widens the strobe's phases to fill a whole cycle. */
gfx_status_t gfx_bitbang_prepare(gfx_bitbang_t *port, const gfx_panel_t *panel,
                                 const gfx_pins_t *pins, const gfx_framing_t *framing);

void gfx_bitbang_drive(const gfx_bitbang_t *port, gfx_pin_t pin, bool high);
void gfx_bitbang_release(const gfx_bitbang_t *port, gfx_pin_t pin);
bool gfx_bitbang_sense(const gfx_bitbang_t *port, gfx_pin_t pin);
void gfx_bitbang_delay(const gfx_bitbang_t *port, uint32_t nanoseconds);

/* These begin and end a chip-select period, with its set-up and hold times. */
void gfx_bitbang_select(const gfx_bitbang_t *port, uint8_t chips);
void gfx_bitbang_deselect(const gfx_bitbang_t *port);

/* Deselects, unless the transfer asks not to. */
void gfx_bitbang_end_transfer(const gfx_bitbang_t *port, const gfx_transfer_t *transfer);

#endif
