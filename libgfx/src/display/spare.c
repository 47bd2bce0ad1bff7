#include "spare.h"

#include <string.h>

#include "flush.h"
#include "marks.h"
#include "run.h"

typedef struct gfx_private_spare_cursor cursor_t;

/* Makes the next piece of a page the run, all blank. False once the page is done. */
static bool take_blank_piece(gfx_display_t *display, uint8_t page)
{
    cursor_t *const cursor = &display->cursor.spare;
    const uint8_t shift = display->panel->chip->layout->column_shift;
    const size_t from = cursor->dots;
    const size_t rest = (size_t)gfx_share_width(display->panel) - from;
    const size_t dots = rest < display->most_dots ? rest : display->most_dots;
    gfx_switch_chip(display, cursor->chip);
    display->run.page = page;
    display->run.pages = 1;
    display->run.column = (uint16_t)((display->placement.column + from) >> shift);
    display->run.columns = (uint16_t)(dots >> shift);
    cursor->dots = (uint16_t)(dots ? from + dots : 0);
    memset(gfx_message_data(&display->message), 0, display->capacity);
    return dots;
}

bool gfx_spare_blank_icons(gfx_display_t *display)
{
    cursor_t *const cursor = &display->cursor.spare;
    const gfx_chip_t *const chip = display->panel->chip;
    const bool is_on_show = chip->icon_page && !(chip->features & GFX_CHIP_HIDES_ICONS);
    for (; is_on_show && cursor->chip <= display->panel->cascade; cursor->chip++) {
        if (take_blank_piece(display, chip->icon_page)) {
            return true;
        }
    }
    return false;
}

/* Inverting reverses the icon row too, so it is stored reversed meanwhile. */
static void clear_icons(gfx_display_t *display)
{
    memset(gfx_message_data(&display->message), display->settings.invert, display->capacity);
}

bool gfx_spare_invertible_icons(gfx_display_t *display)
{
    const bool has_piece = gfx_spare_blank_icons(display);
    if (has_piece) {
        clear_icons(display);
    }
    return has_piece;
}

static bool next_icons(gfx_display_t *display, const cursor_t *cursor)
{
    const gfx_chip_t *const chip = display->panel->chip;
    const uint8_t *const icons = display->settings.icons;
    const size_t first = cursor->dots;
    if (!(display->flush.sending & GFX_PENDING_ICON_ROW) || !chip->icon_page ||
        (!icons && (chip->features & GFX_CHIP_HIDES_ICONS)) ||
        !take_blank_piece(display, chip->icon_page)) {
        return false;
    }
    clear_icons(display);
    const uint8_t unit_shift = chip->layout->unit_shift;
    const bool reversed =
        (display->placement.chip_mirror ^ display->panel->mirror[cursor->chip]) & GFX_MIRROR_X;
    const size_t width = (size_t)gfx_share_width(display->panel);
    const size_t left =
        display->panel->cascade ? gfx_half_of(display->panel, cursor->chip) * width : 0;
    for (size_t i = 0; icons && i < (size_t)display->run.columns << unit_shift; i++) {
        const size_t column = first + (i >> unit_shift);
        const size_t x = left + (reversed ? width - 1 - column : column);
        gfx_message_data(&display->message)[i] ^= gfx_is_marked(icons, x);
    }
    return true;
}

static bool next_hidden(gfx_display_t *display, cursor_t *cursor)
{
    const gfx_chip_t *const chip = display->panel->chip;
    const uint8_t shift = chip->layout->page_shift;
    const gfx_dots_t first = display->placement.line >> shift;
    const gfx_dots_t last = (display->placement.line + display->panel->height - 1) >> shift;
    for (; (display->flush.sending & GFX_PENDING_HIDDEN_PAGES) &&
           cursor->page <= (chip->lines - 1) >> shift;
         cursor->page++) {
        if ((cursor->page < first || cursor->page > last) &&
            take_blank_piece(display, cursor->page)) {
            return true;
        }
    }
    return false;
}

bool gfx_spare_next(gfx_display_t *display)
{
    cursor_t *const cursor = &display->cursor.spare;
    for (; cursor->chip <= display->panel->cascade; cursor->chip++, cursor->page = 0) {
        gfx_switch_chip(display, cursor->chip);
        if (next_hidden(display, cursor) || next_icons(display, cursor)) {
            return true;
        }
    }
    return false;
}
