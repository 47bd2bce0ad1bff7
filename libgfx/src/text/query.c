/* Questions about a font or a plain text. */
#include "glyph.h"

gfx_coord_t gfx_font_line_height(const gfx_font_t *font)
{
    return (gfx_coord_t)gfx_font_line_box(font).height;
}

gfx_coord_t gfx_font_ascent(const gfx_font_t *font)
{
    return (gfx_coord_t)gfx_font_line_box(font).ascent;
}

bool gfx_font_has_glyph(const gfx_font_t *font, uint32_t code_point)
{
    gfx_glyph_t glyph;
    return code_point < GFX_CODE_BOX && gfx_glyph_find(&glyph, font, code_point);
}

static gfx_coord_t text_width(const gfx_font_t *font, const char *text, bool in_flash)
{
    int32_t widest = 0;
    int32_t width = 0;
    gfx_glyph_t glyph;
    gfx_glyph_begin(&glyph);
    for (uint32_t code; text && (code = gfx_text_next(&text, in_flash)) != 0;) {
        if (code == '\n') {
            widest = width > widest ? width : widest;
            width = 0;
            gfx_glyph_begin(&glyph);
        } else {
            const int kerning = gfx_glyph_next(&glyph, font, code);
            width = gfx_text_step(width, kerning + gfx_glyph_advance(&glyph));
        }
    }
    return gfx_text_coord(width > widest ? width : widest);
}

gfx_coord_t gfx_text_width(const gfx_font_t *font, const char *text)
{
    return text_width(font, text, false);
}

gfx_coord_t gfx_text_width_flash(const gfx_font_t *font, const char *text)
{
    return text_width(font, text, GFX_SEPARATE_FLASH);
}

const char *gfx_text_find_missing(const gfx_font_t *font, const char *text)
{
    while (text && *text) {
        const char *const start = text;
        const uint32_t code = gfx_utf8_next(&text, NULL);
        const bool is_blank = code == '\n' || code == '\t' || code == ' ' ||
                              gfx_code_role(code) >= GFX_ROLE_INVISIBLE;
        if (!is_blank && !gfx_font_has_glyph(font, code)) {
            return start;
        }
    }
    return NULL;
}
