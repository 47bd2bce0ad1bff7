#include "adjust.h"

#include <stdlib.h>

#include "charset.h"
#include "font_format.h"
#include "unicode.h"

static int clamp(int value, int least, int most)
{
    return value < least ? least : value > most ? most : value;
}

void gfx_lay_mark_over_base(gfx_rendered_t *glyph)
{
    if (gfx_character_kind(glyph->code) != GFX_CHARACTER_MARK) {
        return;
    }
    const bool is_in_own_cell = 2 * glyph->cell.left + glyph->cell.width > 0;
    if (is_in_own_cell) {
        glyph->cell.left -= gfx_mark_is_double(glyph->code) ? glyph->advance / 2 : glyph->advance;
    }
    glyph->advance = 0;
}

void gfx_make_digits_tabular(gfx_typeface_t *typeface)
{
    gfx_rendered_t *const end = typeface->glyphs + typeface->glyph_count;
    int widest = 0;
    for (const gfx_rendered_t *glyph = typeface->glyphs; glyph < end; glyph++) {
        widest = gfx_is_digit(glyph->code) && glyph->advance > widest ? glyph->advance : widest;
    }
    for (gfx_rendered_t *glyph = typeface->glyphs; glyph < end; glyph++) {
        if (gfx_is_digit(glyph->code)) {
            glyph->cell.left =
                clamp(glyph->cell.left + (widest - glyph->advance) / 2, INT8_MIN, INT8_MAX);
            glyph->advance = widest;
        }
    }
}

void gfx_set_line_box(gfx_typeface_t *typeface, int ascent, int descent, bool is_tight)
{
    if (is_tight || ascent + descent <= 0) {
        const gfx_cell_t ink = gfx_enclosing_cell(typeface->glyphs, typeface->glyph_count);
        ascent = ink.top;
        descent = ink.height - ink.top;
    }
    typeface->ascent = clamp(ascent, 1, UINT8_MAX);
    typeface->descent = clamp(descent, 0, UINT8_MAX);
}

void gfx_find_overhanging(const gfx_typeface_t *typeface, gfx_charset_t *set)
{
    for (size_t i = 0; i < typeface->glyph_count; i++) {
        const gfx_cell_t *const ink = &typeface->glyphs[i].cell;
        if (ink->top > typeface->ascent || ink->height - ink->top > typeface->descent) {
            gfx_charset_add(set, typeface->glyphs[i].code);
        }
    }
}

/* A hollow box about the size of a capital. */
bool gfx_add_box(gfx_typeface_t *typeface)
{
    const int height = clamp(typeface->ascent * 7 / 8, 3, INT8_MAX);
    const int width = clamp(height / 2 + 1, 3, INT8_MAX);
    gfx_rendered_t *const box = &typeface->glyphs[typeface->glyph_count++];
    *box = (gfx_rendered_t){.code = GFX_CODE_BOX,
                            .cell = {0, height, width, height},
                            .advance = width + 1,
                            .levels = malloc((size_t)width * (size_t)height)};
    for (int y = 0; box->levels && y < height; y++) {
        for (int x = 0; x < width; x++) {
            const bool is_edge = x == 0 || y == 0 || x == width - 1 || y == height - 1;
            box->levels[y * width + x] = is_edge ? 15 : 0;
        }
    }
    return box->levels != NULL;
}
