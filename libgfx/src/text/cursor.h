/* Putting upright glyphs on a canvas, at their own size. Positions are in buffer coordinates. */
#ifndef GFX_CURSOR_H
#define GFX_CURSOR_H

#include "glyph.h"

typedef struct {
    gfx_block_t block;                 /* The canvas, the ink, and the glyph that is being drawn. */
    unsigned left, top, right, bottom; /* Drawn but not yet marked dirty, unless `right` is 0. */
} gfx_cursor_t;

static GFX_INLINE void gfx_cursor_begin(gfx_cursor_t *cursor, const gfx_canvas_t *canvas,
                                        gfx_ink_t ink)
{
    cursor->block.canvas = canvas;
    cursor->block.ink = gfx_raster_stroke_ink(canvas, ink);
    cursor->right = 0;
}

void gfx_cursor_draw(gfx_cursor_t *cursor, const gfx_glyph_t *glyph, int32_t x, int32_t baseline);

/* Marks what has been drawn as dirty. Call it at the end of each line. */
void gfx_cursor_mark(gfx_cursor_t *cursor);

#endif
