/*
 * RAM that the canvas does not cover: the icon row, and the pages beyond the glass, which scrolling
 * brings into view. Each call puts its next piece into the buffer, as `display->run`, and returns
 * false after the last.
 */
#ifndef GFX_SPARE_H
#define GFX_SPARE_H

#include "cells.h"
#include "script.h"

/* Fills a page with `value`. */
static inline bool gfx_spare_fill(gfx_display_t *display, const gfx_panel_t *panel, uint8_t page,
                                  uint8_t value)
{
    struct gfx_private_cell_cursor *const cursor = &display->cursor.cells;
    cursor->from = cursor->piece_end;
    cursor->to = (uint16_t)panel->width;
    if (cursor->from == cursor->to) {
        return false;
    }
    gfx_cells_cut_columns(display, panel);
    display->run.page = page;
    display->run.pages = 1;
    display->run.same_page = false;
    gfx_set_bytes(gfx_message_data(&display->message), value, display->capacity);
    return true;
}

/* Inverting reverses the icon row too, so it is stored reversed meanwhile. */
static GFX_INLINE bool gfx_spare_clear_icons(gfx_display_t *display, const gfx_panel_t *panel)
{
    return gfx_spare_fill(display, panel, panel->chip->icon_page, display->settings.invert);
}

/* Whether the icon row shows while no icons are set. */
static GFX_INLINE bool gfx_spare_always_shows_icons(const gfx_chip_t *chip)
{
    return chip->icon_page && !(chip->features & GFX_CHIP_HIDES_ICONS);
}

/* All of it, for a program that uses icons or scrolling. */
bool gfx_spare_next(gfx_display_t *display);

#endif
