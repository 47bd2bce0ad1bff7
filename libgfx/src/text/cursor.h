/* Putting upright glyphs on a canvas, at their own size. */
#ifndef GFX_CURSOR_H
#define GFX_CURSOR_H

#include "glyph.h"

/* Positions are in buffer coordinates. */
typedef struct {
    gfx_block_t block; /* The canvas, the ink, and the glyph that is being drawn. */
    uint16_t left, top, right,
        bottom; /* Drawn but not yet marked dirty; nothing if `right` is 0. */
    int32_t x, baseline;
} gfx_cursor_t;

static GFX_INLINE void gfx_cursor_begin(gfx_cursor_t *cursor, const gfx_canvas_t *canvas,
                                        gfx_ink_t ink)
{
    cursor->block.canvas = canvas;
    cursor->block.ink = gfx_raster_stroke_ink(canvas, ink);
    cursor->right = 0;
}

/* Draws `glyph` at the cursor, without moving it. */
void gfx_cursor_draw(gfx_cursor_t *cursor, const gfx_glyph_t *glyph);

/* Marks what has been drawn as dirty. Call it at the end of each line. */
void gfx_cursor_mark(gfx_cursor_t *cursor);

#endif
