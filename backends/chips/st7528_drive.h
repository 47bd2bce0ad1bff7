/* The ST7528's LCD voltages: what the settings give, and what a partial display needs. */
#ifndef GFX_CHIPS_ST7528_DRIVE_H
#define GFX_CHIPS_ST7528_DRIVE_H

#include "gfx/chips/st7528.h"

enum {
    MAX_CONTRAST = 63,
};

typedef struct {
    uint8_t bias, regulator, volume;
} gfx_st7528_drive_t;

/* How many times the supply VOUT is. */
uint8_t gfx_st7528_booster(const gfx_panel_t *panel, const gfx_st7528_setup_t *setup);

bool gfx_st7528_is_within_limits(const gfx_panel_t *panel, const gfx_st7528_setup_t *setup,
                                 uint8_t contrast);

/* The registers for the lines being driven. V0 is never above the whole glass's. */
gfx_st7528_drive_t gfx_st7528_drive(const gfx_panel_t *panel, const gfx_st7528_setup_t *setup,
                                    uint8_t contrast);

#endif
