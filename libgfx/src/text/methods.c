/* What a font that is read in place needs beyond a plain one. */
#include "in_place.h"

static void paint(const gfx_glyph_t *glyph, gfx_block_t *block, gfx_painter_t *painter)
{
    gfx_source_t *const source = &block->source;
    const uint32_t pitch = gfx_glyph_describe(glyph, glyph->flags, source);
    if (GFX_SEPARATE_FLASH) {
        source->in_flash = true;
    }
    gfx_offset_t start = 0;
    if (gfx_blob_find_bitmap(glyph, (unsigned)((pitch * glyph->entry[GFX_ENTRY_HEIGHT] + 7) >> 3),
                             &start)) {
        source->bits = glyph->face->blob + start;
        source->bit = 0;
        if (block->hidden_x | block->hidden_y) {
            gfx_source_skip(source, block->hidden_x, block->hidden_y);
        }
        gfx_glyph_painter(block, painter)(block);
    }
}

static int find_pair(const gfx_font_t *face, unsigned left, unsigned right)
{
    return gfx_blob_kerning(face, left, right);
}

const struct gfx_font_methods gfx_private_font_methods = {
    .paint = paint, .kern = gfx_glyph_kern, .find_pair = find_pair};
