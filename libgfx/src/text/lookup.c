/* From a character to a glyph, through the faces of a chain. */
#include "in_place.h"

enum {
    LAST_RESORT_ROWS = 6,
};

gfx_line_box_t gfx_font_line_box(const gfx_font_t *font)
{
    uint8_t ascent = 0;
    uint8_t descent = 0;
    for (; font; font = font->rest) {
        const gfx_font_t *const face = gfx_font_face(font);
        uint8_t rows[2];
        if (!gfx_blob_holds(face, GFX_HEADER_ASCENT, sizeof rows)) {
            continue;
        }
        if (gfx_face_is_in_place(face)) {
            rows[0] = gfx_blob_8(face->blob + GFX_HEADER_ASCENT);
            rows[1] = gfx_blob_8(face->blob + GFX_HEADER_DESCENT);
        } else if (face->methods->copy(face, GFX_HEADER_ASCENT, rows, sizeof rows) != GFX_OK) {
            continue;
        }
        ascent = rows[0] > ascent ? rows[0] : ascent;
        descent = rows[1] > descent ? rows[1] : descent;
    }
    if ((ascent | descent) == 0) {
        ascent = LAST_RESORT_ROWS + 1;
    }
    return (gfx_line_box_t){ascent, ascent + descent};
}

bool gfx_glyph_find(gfx_glyph_t *glyph, const gfx_font_t *font, uint32_t code)
{
    gfx_glyph_forget_table(glyph);
    for (const gfx_font_t *link = font; link; link = link->rest) {
        const gfx_font_t *const face = glyph->face = gfx_font_face(link);
        if (gfx_face_is_in_place(face) ? gfx_blob_find(glyph, code, link == font)
                                       : face->methods->find(glyph, code)) {
            return true;
        }
    }
    return false;
}

/* The font's own box; none for an invisible character; or, if the font is damaged, ours. */
static void find_stand_in(gfx_glyph_t *glyph, const gfx_font_t *font, uint32_t code)
{
    static const uint8_t entries[2 * GFX_ENTRY_BYTES] GFX_FLASH = {
        4, LAST_RESORT_ROWS, 0, LAST_RESORT_ROWS, 5, 0xF9, 0x99, 0x9F};
    const bool is_invisible = gfx_code_is_invisible(code);
    if (is_invisible || !gfx_glyph_find(glyph, font, GFX_CODE_BOX)) {
        gfx_glyph_begin(glyph);
        gfx_glyph_set_entry(glyph, entries + (is_invisible ? GFX_ENTRY_BYTES : 0));
        glyph->face = NULL;
    }
    glyph->code = GFX_CODE_BOX;
}

int gfx_glyph_kern(gfx_glyph_t *glyph, uint32_t code)
{
    const gfx_font_t *const face = glyph->face;
    const uint32_t left = glyph->code;
    glyph->code = code;
    return face->methods && (left | code) >> 16 == 0
               ? face->methods->kerning(face, (unsigned)left, (unsigned)code)
               : 0;
}

int gfx_glyph_search(gfx_glyph_t *glyph, const gfx_font_t *font, uint32_t code)
{
    const gfx_font_t *const kerned = (glyph->flags & GFX_FLAG_KERNED) ? glyph->face : NULL;
    code = code == '\t' ? ' ' : code;
    if (!gfx_glyph_find(glyph, font, code)) {
        find_stand_in(glyph, font, code);
    } else if (kerned && glyph->face == kerned) {
        return gfx_glyph_kern(glyph, code);
    } else {
        glyph->code = code;
    }
    return 0;
}
