/* Putting upright glyphs on a canvas, at their own size. */
#ifndef GFX_CURSOR_H
#define GFX_CURSOR_H

#include "glyph.h"

/* Positions are in buffer coordinates. */
typedef struct {
    gfx_block_t block; /* The canvas, the ink, and the glyph that is being drawn. */
    int32_t x, baseline;
    gfx_box_t unmarked; /* Drawn but not yet marked dirty; nothing if `right` is 0. */
    bool text_in_flash;
} gfx_cursor_t;

static GFX_INLINE void gfx_cursor_begin(gfx_cursor_t *cursor, const gfx_canvas_t *canvas,
                                        gfx_ink_t ink)
{
    cursor->block.canvas = canvas;
    cursor->block.ink = gfx_raster_stroke_ink(canvas, ink);
    cursor->unmarked.right = 0;
}

/* Draws `glyph` for a cursor at `x`, without moving it. */
void gfx_cursor_draw(gfx_cursor_t *cursor, const gfx_glyph_t *glyph, int32_t x);

/* Marks what has been drawn as dirty. Due at the end of each line. */
void gfx_cursor_mark(gfx_cursor_t *cursor);

/* Draws and marks a line, and moves along it. Returns the next line, or null at a NUL or `end`. */
const char *gfx_cursor_write(gfx_cursor_t *cursor, const gfx_font_t *font, const char *text,
                             const char *end);

#endif
