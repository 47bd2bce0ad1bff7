/* From dirty cells to pieces of the image that each fill a run of RAM. */
#ifndef GFX_CELLS_H
#define GFX_CELLS_H

#include "placement.h"

/* Takes the next dirty piece, and makes `display->run` its place in RAM; false after the last. */
bool gfx_cells_take_piece(gfx_display_t *display, const gfx_panel_t *panel, gfx_piece_t *piece);

/* Gives the run as many columns of the cursor's stretch as the chip and the buffer allow. */
void gfx_cells_cut_columns(gfx_display_t *display, const gfx_panel_t *panel);

/* Shifts a page's bytes past its margin, and may reverse their order. */
void gfx_cells_fit_page(uint8_t *out, uint8_t *end, uint_fast8_t shift, uint_fast8_t is_reversed);

/* Writes the RAM bytes of a piece just taken. It may spoil 7 bytes on either side. */
static inline void gfx_cells_pack(gfx_display_t *display, const gfx_panel_t *panel,
                                  gfx_piece_t *piece, uint8_t *out)
{
    const gfx_layout_t *const layout = panel->chip->layout;
    const uint_fast8_t margin = piece->margin;
    const uint_fast8_t is_reversed = layout->page_shift ? piece->mirror & GFX_MIRROR_X : 0;
    /* Once a callback has had the piece, the compiler no longer knows those two. */
    piece->canvas = &display->canvas;
    piece->turned = display->turned;
    if (display->strips.load) {
        display->strips.load(display, piece);
    }
    layout->pack(piece, out);
    if (!gfx_known_to_place_image(panel) && (margin || is_reversed)) {
        gfx_cells_fit_page(out, out + (piece->width << layout->unit_shift),
                           (uint_fast8_t)(margin << 3 >> layout->page_shift), is_reversed);
    }
}

/* Marks the last piece, and the rest of its stretch, as dirty again. */
static inline void gfx_cells_undo(gfx_display_t *display)
{
    const struct gfx_private_cell_cursor *const cursor = &display->cursor.cells;
    const unsigned top = cursor->band * (unsigned)GFX_CELL_SIZE;
    (display->turned ? display->turned->mark : gfx_raster_mark_area)(&display->canvas, cursor->from,
                                                                     top, cursor->to, top + 1);
}

#endif
