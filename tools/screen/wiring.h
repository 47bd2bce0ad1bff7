/* From a screen's options to its bus: the chip model, perhaps a device beside it, perhaps a trace.
 */
#ifndef GFX_SCREEN_WIRING_H
#define GFX_SCREEN_WIRING_H

#include "screen.h"

/* Makes `bus`, and `trace` if it is asked for. Wrong usage exits, before any file is made. */
gfx_status_t wiring_connect(screen_t *screen, gfx_error_t *error);

/* Replaces the model with a running one, wired as the panel now says. */
gfx_status_t wiring_renew_model(screen_t *screen);

/* How long this much traffic takes at the screen's clock. */
double wiring_seconds(const screen_t *screen, uint64_t bytes, uint64_t transfers);

#endif
