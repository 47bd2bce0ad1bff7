/*
 * A stretch of dirty cells is cleared as it is taken, so drawing between steps marks it anew. It is
 * then cut where a chip or the buffer ends. No gap is ever bridged here: a cell is eight bytes or
 * more, which costs more than any address.
 */
#include "cells.h"

#include "../canvas/raster.h"
#include "marks.h"

typedef struct gfx_private_cell_cursor cursor_t;

static size_t take_upright_stretch(const gfx_canvas_t *canvas, size_t band, size_t *first)
{
    const size_t stride = gfx_raster_dirty_stride(canvas);
    uint8_t *const row = canvas->dirty + band * stride;
    const size_t end = stride * 8;
    size_t cell = *first = gfx_marks_skip(row, *first, end, GFX_UNMARKED);
    if (cell == end) {
        return 0;
    }
    do {
        uint8_t *const marks = row + (cell >> 3);
        if (*marks == GFX_MARKED && !(cell & 7)) {
            *marks = GFX_UNMARKED;
            cell += 8;
        } else if (gfx_is_marked(row, cell)) {
            *marks ^= (uint8_t)(0x80U >> (cell++ & 7));
        } else {
            break;
        }
    } while (cell != end);
    return cell;
}

static bool next_stretch(const gfx_display_t *display, cursor_t *cursor)
{
    const size_t width = (size_t)display->panel->width;
    if (cursor->to == width) {
        cursor->to = 0;
        cursor->band++;
    }
    size_t first = cursor->to >> GFX_CELL_SHIFT;
    for (; cursor->band * GFX_CELL_SIZE < display->panel->height; cursor->band++, first = 0) {
        const size_t to = (display->turned ? display->turned->take_stretch : take_upright_stretch)(
                              &display->canvas, cursor->band, &first)
                          << GFX_CELL_SHIFT;
        if (to) {
            /* A column may be wider than a cell. */
            const size_t whole = SIZE_MAX << display->panel->chip->layout->column_shift;
            cursor->from = (uint16_t)(first << GFX_CELL_SHIFT & whole);
            cursor->to = (uint16_t)(to < width ? (to + ~whole) & whole : width);
            return true;
        }
    }
    return false;
}

/* Takes as many columns as the chip and the buffer allow. */
static void cut_columns(gfx_display_t *display, cursor_t *cursor, gfx_piece_t *piece)
{
    const gfx_panel_t *const panel = display->panel;
    const gfx_placement_t *const placement = &display->placement;
    const size_t share = (size_t)gfx_share_width(panel);
    const size_t from = cursor->from;
    size_t offset = from - placement->left;
    if (offset >= share) {
        gfx_place_chip(display, !display->run.chip);
        offset = from - placement->left;
    }
    size_t dots = cursor->to - from;
    dots = dots < display->most_dots ? dots : display->most_dots;
    dots = dots < share - offset ? dots : share - offset;
    piece->left = from;
    piece->width = dots;
    piece->mirror = placement->packer_mirror;
    if (piece->mirror & GFX_MIRROR_X) {
        offset = share - offset - dots;
    }
    const uint_fast8_t shift = panel->chip->layout->column_shift;
    display->run.column = (uint16_t)((placement->column + offset) >> shift);
    display->run.columns = (uint16_t)(dots >> shift);
    cursor->piece_end = (uint16_t)(from + dots);
}

/* Takes the band's lines, or those of a page that the band lies in. */
static void cut_lines(gfx_display_t *display, cursor_t *cursor, gfx_piece_t *piece)
{
    const gfx_dots_t height = display->panel->height;
    const gfx_dots_t corner = display->placement.line;
    const bool flipped = piece->mirror & GFX_MIRROR_Y;
    /* These two count down the RAM from the image's corner, until they are flipped back. */
    gfx_dots_t top = cursor->band * GFX_CELL_SIZE;
    top = flipped ? height - GFX_CELL_SIZE - top : top;
    gfx_dots_t end = top + GFX_CELL_SIZE < height ? top + GFX_CELL_SIZE : height;
    top = top > 0 ? top : 0;
    const gfx_layout_t *const layout = display->panel->chip->layout;
    if (layout->has_windows) {
        display->run.page = (uint8_t)(corner + top);
        display->run.pages = (uint8_t)(end - top);
    } else {
        const gfx_dots_t page = ((corner + top) >> layout->page_shift) + cursor->pages_done;
        const gfx_dots_t page_top = (page << layout->page_shift) - corner;
        const gfx_dots_t page_end = page_top + (1 << layout->page_shift);
        cursor->pages_done = page_end < end ? (uint8_t)(cursor->pages_done + 1) : 0;
        top = page_top > 0 ? page_top : 0;
        end = page_end < height ? page_end : height;
        piece->margin = (uint_fast8_t)(top - page_top);
        display->run.page = (uint8_t)page;
        display->run.pages = 1;
    }
    piece->lines = (uint_fast8_t)(end - top);
    piece->top = (size_t)(flipped ? height - end : top);
}

bool gfx_cells_take_piece(gfx_display_t *display, gfx_piece_t *piece)
{
    cursor_t *const cursor = &display->cursor.cells;
    if (!cursor->pages_done) {
        cursor->from = cursor->piece_end;
        if (cursor->from == cursor->to && !next_stretch(display, cursor)) {
            return false;
        }
    }
    piece->canvas = &display->canvas;
    piece->turned = display->turned;
    cut_columns(display, cursor, piece);
    cut_lines(display, cursor, piece);
    if (display->strips.load) {
        display->strips.load(display, (uint_fast8_t)piece->top, piece->lines);
        piece->top -= display->strips.first;
    }
    return true;
}

static bool next(gfx_display_t *display)
{
    gfx_piece_t piece;
    if (!gfx_cells_take_piece(display, &piece)) {
        return false;
    }
    display->panel->chip->layout->pack(&piece, gfx_message_data(&display->message));
    gfx_run_load_alone(display);
    return true;
}

GFX_APART void gfx_cells_mark(const gfx_canvas_t *canvas, int left, int top, int right, int bottom)
{
    gfx_raster_mark(canvas, &(gfx_box_t){left, top, right, bottom});
}

static void undo(gfx_display_t *display)
{
    const cursor_t *const cursor = &display->cursor.cells;
    const int top = cursor->band * GFX_CELL_SIZE;
    const int left = (int)cursor->from;
    const int right = (int)cursor->to;
    if (display->turned) {
        gfx_cells_mark(&display->canvas, top, left, top + 1, right);
    } else {
        gfx_cells_mark(&display->canvas, left, top, right, top + 1);
    }
}

const gfx_planner_t gfx_planner_cells = {NULL, next, undo};
