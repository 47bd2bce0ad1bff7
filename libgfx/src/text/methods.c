/* What a font that is read in place needs beyond a plain one. */
#include "in_place.h"

static void paint(const gfx_glyph_t *glyph, size_t skipped, gfx_block_t *block,
                  gfx_painter_t *painter)
{
    if (gfx_glyph_point(glyph, skipped, &block->source)) {
        gfx_glyph_painter(block, painter)(block);
    }
}

static int kerning(const gfx_font_t *face, unsigned left, unsigned right)
{
    return gfx_blob_kerning(face, left, right);
}

const struct gfx_font_methods gfx_private_font_methods = {.paint = paint, .kerning = kerning};
