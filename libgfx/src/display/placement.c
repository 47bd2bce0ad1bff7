#include "placement.h"

void gfx_place_chip(gfx_display_t *display, const gfx_panel_t *panel, uint_fast8_t chip)
{
    display->run.chip = (uint8_t)chip;
    display->counter = 0;
    /* COM lines cross both halves of a cascade, so only X can differ between its chips. */
    const uint_fast8_t mounting =
        (panel->mirror[chip] & GFX_MIRROR_X) | (panel->mirror[0] & GFX_MIRROR_Y);
    display->placement.mirror = (uint8_t)((display->orientation & GFX_MIRROR_BOTH) ^ mounting);
    const uint_fast8_t by_chip = gfx_chip_mirror(display, panel);
    gfx_dots_t column = panel->first_seg;
    if (by_chip & GFX_MIRROR_X) {
        column = (gfx_dots_t)panel->chip->columns - gfx_share_width(panel) - column;
    }
    display->placement.column = (uint16_t)column;
    gfx_dots_t line = panel->first_com;
    if (by_chip & GFX_MIRROR_Y) {
        line = panel->chip->lines - panel->height - line;
    }
    display->placement.first_line = (uint8_t)line;
}
