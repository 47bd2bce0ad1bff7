#include "spare.h"

#include "flush.h"
#include "marks.h"

static bool next_icons(gfx_display_t *display)
{
    const gfx_panel_t *const panel = display->panel;
    const uint8_t *const icons = display->settings.icons;
    if (!(display->flush.sending & GFX_STALE_ICON_ROW) ||
        !(icons || gfx_spare_always_shows_icons(panel->chip)) ||
        !gfx_spare_clear_icons(display, panel)) {
        return false;
    }
    const gfx_run_t *const run = &display->run;
    const gfx_layout_t *const layout = panel->chip->layout;
    const bool reversed =
        (gfx_chip_mirror(display, panel) ^ panel->mirror[run->chip]) & GFX_MIRROR_X;
    const size_t first = ((size_t)run->column << layout->column_shift) - display->placement.column;
    const size_t width = (size_t)gfx_share_width(panel);
    const size_t left = panel->cascade ? gfx_half_of(panel, run->chip) * width : 0;
    for (size_t i = 0; icons && i < (size_t)run->columns << layout->unit_shift; i++) {
        const size_t column = first + (i >> layout->unit_shift);
        const size_t x = left + (reversed ? width - 1 - column : column);
        gfx_message_data(&display->message)[i] ^= gfx_is_marked(icons, x);
    }
    return true;
}

static bool next_hidden(gfx_display_t *display)
{
    struct gfx_private_cell_cursor *const cursor = &display->cursor.cells;
    const gfx_panel_t *const panel = display->panel;
    const uint8_t shift = panel->chip->layout->page_shift;
    const gfx_dots_t first = gfx_corner_line(display, panel) >> shift;
    const gfx_dots_t last = (gfx_corner_line(display, panel) + panel->height - 1) >> shift;
    for (; (display->flush.sending & GFX_STALE_HIDDEN_PAGES) &&
           cursor->band <= (panel->chip->lines - 1) >> shift;
         cursor->band++, cursor->piece_end = 0) {
        if ((cursor->band < first || cursor->band > last) &&
            gfx_spare_fill(display, panel, cursor->band, 0)) {
            return true;
        }
    }
    return false;
}

bool gfx_spare_next(gfx_display_t *display)
{
    return next_hidden(display) || next_icons(display);
}
