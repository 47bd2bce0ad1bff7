#include "overhang.h"

#include "glyph.h"

gfx_overhang_t gfx_text_overhang_within(const gfx_font_t *font, const char *text, const char *end,
                                        int32_t width)
{
    gfx_overhang_t overhang = {0, 0, 0, 0};
    int32_t x = 0;
    int32_t left = 0;
    int32_t right = 0;
    gfx_glyph_t glyph;
    gfx_glyph_begin(&glyph);
    while (text != end && *text && *text != '\n' && left > INT16_MIN / 2) {
        x = gfx_text_step(x, gfx_glyph_next(&glyph, font, gfx_utf8_next(&text, end)));
        const uint8_t *const entry = glyph.entry;
        if (x > width && gfx_glyph_advance(&glyph)) {
            break;
        }
        // NOLINTNEXTLINE(clang-analyzer-core.NullDereference): no code is in an empty table.
        if (entry[GFX_ENTRY_WIDTH]) {
            const int32_t start = x + gfx_signed8(entry[GFX_ENTRY_LEFT]);
            const int above = gfx_signed8(entry[GFX_ENTRY_TOP]);
            const int below = entry[GFX_ENTRY_HEIGHT] - above;
            left = gfx_min(left, start);
            right = gfx_max(right, start + entry[GFX_ENTRY_WIDTH]);
            overhang.above = above > overhang.above ? above : overhang.above;
            overhang.below = below > overhang.below ? below : overhang.below;
        }
        x += gfx_glyph_advance(&glyph);
    }
    overhang.left = (int)-left;
    overhang.right = gfx_text_coord(gfx_max(right - x, 0));
    return overhang;
}
