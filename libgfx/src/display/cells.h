/* From dirty cells to pieces of the image that each fill a run of RAM. */
#ifndef GFX_CELLS_H
#define GFX_CELLS_H

#include "run.h"

/* Takes the next dirty piece, and makes `display->run` its place in RAM; false after the last. */
bool gfx_cells_take_piece(gfx_display_t *display, gfx_piece_t *piece);

/* Sends each piece as it is. */
extern const gfx_planner_t gfx_planner_cells;

/* Marks the cells under a box that is not empty and lies within the canvas. */
void gfx_cells_mark(const gfx_canvas_t *canvas, int left, int top, int right, int bottom);

#endif
