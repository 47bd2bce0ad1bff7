#include "placement.h"

void gfx_place_chip(gfx_display_t *display, uint_fast8_t chip)
{
    const gfx_panel_t *const panel = display->panel;
    const gfx_chip_t *const driver = panel->chip;
    /* COM lines cross both halves of a cascade, so only X can differ between its chips. */
    const uint_fast8_t mounting =
        (panel->mirror[chip] & GFX_MIRROR_X) | (panel->mirror[0] & GFX_MIRROR_Y);
    const uint_fast8_t mirror = (display->orientation & GFX_MIRROR_BOTH) ^ mounting;
    const uint_fast8_t by_chip = mirror & driver->features & GFX_MIRROR_BOTH;
    const gfx_dots_t width = gfx_share_width(panel);
    gfx_dots_t column = panel->first_seg;
    gfx_dots_t line = panel->first_com;
    if (by_chip & GFX_MIRROR_X) {
        column = (gfx_dots_t)driver->columns - width - column;
    }
    if (by_chip & GFX_MIRROR_Y) {
        line = driver->lines - panel->height - line;
    }
    const gfx_dots_t half =
        (gfx_dots_t)((gfx_half_of(panel, chip) ^ display->orientation) & panel->cascade);
    gfx_placement_t *const placement = &display->placement;
    placement->chip_mirror = (uint8_t)by_chip;
    placement->packer_mirror = (uint8_t)(mirror ^ by_chip);
    placement->left = (uint16_t)(half * width);
    placement->column = (uint16_t)column;
    placement->first_line = (uint8_t)line;
    placement->line = (uint8_t)(driver->features & GFX_CHIP_PLACES_LINES ? 0 : line);
    display->run.chip = (uint8_t)chip;
    display->counter.pages = 0;
}
