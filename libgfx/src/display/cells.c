/*
 * A stretch of dirty cells is cleared as it is taken, so drawing between steps marks it anew. It is
 * then cut where a chip or the buffer ends. No gap is ever bridged here: a cell is eight bytes or
 * more, which costs more than any address.
 */
#include "cells.h"

typedef struct gfx_private_cell_cursor cursor_t;

static size_t take_upright_stretch(const gfx_canvas_t *canvas, size_t band, size_t *first)
{
    const size_t stride = gfx_raster_dirty_stride(canvas);
    uint8_t *const row = canvas->dirty + band * stride;
    size_t end = 0;
    for (size_t cell = *first; cell >> 3 != stride;) {
        uint8_t *const marks = row + (cell >> 3);
        uint_fast8_t mask = (uint_fast8_t)(0x80U >> (cell & 7));
        if ((uint8_t)(*marks + 1) <= 1) { /* The byte's cells are all alike. */
            mask = (uint_fast8_t)(2 * mask - 1);
            cell |= 7;
        }
        cell++;
        mask &= *marks;
        *marks ^= (uint8_t)mask;
        if (mask) {
            end = cell;
        } else if (end) {
            break;
        } else {
            *first = cell;
        }
    }
    return end;
}

static bool next_stretch(gfx_display_t *display, const gfx_panel_t *panel)
{
    cursor_t *const cursor = &display->cursor.cells;
    const size_t width = (size_t)panel->width;
    for (; cursor->band <= (panel->height - 1) >> GFX_CELL_SHIFT; cursor->band++, cursor->to = 0) {
        if (cursor->to == width) {
            continue;
        }
        size_t first = cursor->to >> GFX_CELL_SHIFT;
        const size_t to = (display->turned ? display->turned->take_stretch : take_upright_stretch)(
                              &display->canvas, cursor->band, &first)
                          << GFX_CELL_SHIFT;
        if (to) {
            cursor->from = (uint16_t)(first << GFX_CELL_SHIFT);
            cursor->to = (uint16_t)(to < width ? to : width);
            return true;
        }
    }
    return false;
}

void gfx_cells_cut_columns(gfx_display_t *display, const gfx_panel_t *panel)
{
    cursor_t *const cursor = &display->cursor.cells;
    size_t offset = cursor->from;
    size_t rest = (size_t)panel->width; /* Of the chip's share. */
    if (panel->cascade) {
        rest /= 2;
        uint_fast8_t half = display->orientation & GFX_MIRROR_X;
        if (offset >= rest) {
            offset -= rest;
            half ^= 1;
        }
        gfx_switch_chip(display, panel, gfx_half_of(panel, half));
    }
    rest -= offset;
    const gfx_layout_t *const layout = panel->chip->layout;
    size_t dots = layout->depth == 4 ? (size_t)display->capacity >> 4 << 2 : display->capacity;
    dots = dots < rest ? dots : rest;
    dots = dots < (size_t)cursor->to - cursor->from ? dots : (size_t)cursor->to - cursor->from;
    cursor->piece_end = (uint16_t)(cursor->from + dots);
    if (gfx_packer_mirror(display, panel) & GFX_MIRROR_X) {
        offset = rest - dots;
    }
    /* A column that is wider than a cell may reach past the piece. */
    offset += display->placement.column;
    const size_t column = offset >> layout->column_shift;
    display->run.column = (uint16_t)column;
    display->run.columns = (uint16_t)(((offset + dots - 1) >> layout->column_shift) + 1 - column);
}

/* Takes the band's lines, or those of a page that the band lies in. */
static void cut_lines(gfx_display_t *display, const gfx_panel_t *panel, gfx_piece_t *piece)
{
    cursor_t *const cursor = &display->cursor.cells;
    const gfx_layout_t *const layout = panel->chip->layout;
    const bool flipped = piece->mirror & GFX_MIRROR_Y;
    const gfx_dots_t first = gfx_corner_line(display, panel);
    const gfx_dots_t last = first + panel->height;
    /* These count RAM lines. */
    gfx_dots_t top = cursor->band * GFX_CELL_SIZE;
    top = flipped ? last - GFX_CELL_SIZE - top : first + top;
    gfx_dots_t end = top + GFX_CELL_SIZE;
    const gfx_dots_t within_page = (1 << layout->page_shift) - 1;
    if (!layout->has_windows && (~top & within_page) != GFX_CELL_SIZE - 1) {
        top = cursor->next_line ? cursor->next_line : top > first ? top : first;
        const gfx_dots_t page_end = (top | within_page) + 1;
        cursor->next_line = (uint8_t)(page_end < end && page_end < last ? page_end : 0);
        top &= ~within_page;
        end = page_end;
    }
    top = top > first ? top : first;
    end = end < last ? end : last;
    piece->top = (size_t)(flipped ? last - end : top - first);
    piece->lines = (uint_fast8_t)(end - top);
    piece->margin = (uint_fast8_t)(top & within_page);
    gfx_run_set_pages(&display->run, (uint8_t)(top >> layout->page_shift),
                      (uint8_t)(layout->has_windows ? end - top : 1));
}

void gfx_cells_fit_page(uint8_t *out, uint8_t *end, uint_fast8_t shift, uint_fast8_t is_reversed)
{
    for (; out < end; out++) {
        const uint8_t first = (uint8_t)(*out << shift);
        const uint8_t last = (uint8_t)(*--end << shift);
        *(is_reversed ? end : out) = first;
        *(is_reversed ? out : end) = last;
    }
}

bool gfx_cells_take_piece(gfx_display_t *display, const gfx_panel_t *panel, gfx_piece_t *piece)
{
    cursor_t *const cursor = &display->cursor.cells;
    if (!cursor->next_line) {
        cursor->from = cursor->piece_end;
        if (cursor->from == cursor->to && !next_stretch(display, panel)) {
            return false;
        }
        gfx_cells_cut_columns(display, panel);
    }
    piece->left = cursor->from;
    piece->width = (size_t)cursor->piece_end - cursor->from;
    piece->mirror = gfx_packer_mirror(display, panel);
    cut_lines(display, panel, piece);
    return true;
}
