/* What a font in memory needs beyond a plain one. */
#include "glyph.h"

int gfx_font_kerning(const gfx_font_t *face, uint32_t left, uint32_t right)
{
    uint8_t scratch[GFX_PAIR_BYTES];
    const uint8_t *const header = gfx_font_fetch(face, GFX_HEADER_PAIRS, sizeof scratch, scratch);
    if (!header || (left | right) >> 16) {
        return 0;
    }
    uint32_t first = gfx_le24(header);
    unsigned count = gfx_le16(header + GFX_HEADER_PAIR_COUNT - GFX_HEADER_PAIRS);
    for (; count; count /= 2) {
        const uint32_t middle = first + (uint32_t)(count / 2) * GFX_PAIR_BYTES;
        const uint8_t *const pair = gfx_font_fetch(face, middle, GFX_PAIR_BYTES, scratch);
        if (!pair) {
            break;
        }
        unsigned found = gfx_le16(pair + GFX_PAIR_KEY + 2);
        unsigned wanted = (unsigned)left;
        if (found == wanted) {
            found = gfx_le16(pair + GFX_PAIR_KEY);
            wanted = (unsigned)right;
            if (found == wanted) {
                return gfx_signed8(pair[GFX_PAIR_ADJUST]);
            }
        }
        if (found < wanted) {
            first = middle + GFX_PAIR_BYTES;
            count--;
        }
    }
    return 0;
}

static void paint(const gfx_font_t *face, uint32_t offset, gfx_block_t *block,
                  gfx_painter_t *painter)
{
    block->source.bits = face->blob + offset;
    gfx_glyph_painter(block, painter)(block);
}

const struct gfx_font_methods gfx_private_font_methods = {paint, gfx_font_kerning};
