/* From a character to a glyph. */
#include <string.h>

#include "in_place.h"

enum {
    LAST_RESORT_ROWS = 6,
};

gfx_line_box_t gfx_font_line_box(const gfx_font_t *font)
{
    unsigned rows = font ? gfx_font_line_rows(font) : 0;
    if (rows == 0) {
        rows = LAST_RESORT_ROWS + 1;
    }
    return (gfx_line_box_t){(uint8_t)rows, (uint8_t)rows + (uint8_t)(rows >> 8)};
}

GFX_COMPACT bool gfx_glyph_find(gfx_glyph_t *glyph, const gfx_font_t *font, uint32_t code)
{
    gfx_glyph_forget_table(glyph);
    glyph->face = font;
    return font && (gfx_face_is_in_place(font) ? gfx_blob_find(glyph, code)
                                               : font->methods->find(glyph, code));
}

/* Replaces a glyph that has a role or was not `found`, or returns false. A damaged font gets our
 * box. */
static bool stand_in(gfx_glyph_t *glyph, const gfx_font_t *font, uint32_t code, bool found)
{
    const gfx_role_t role = code == ' ' ? GFX_ROLE_SPACE : gfx_code_role(code);
    if (found && !role) {
        return false;
    }
    static const uint8_t box[GFX_ENTRY_BYTES + GFX_GLYPH_SLACK] GFX_FLASH = {
        4, LAST_RESORT_ROWS, 0, LAST_RESORT_ROWS, 5, 0xF9, 0x99, 0x9F};
    if (!found && !(role && gfx_glyph_find(glyph, font, role > GFX_ROLE_SPACE ? '0' : ' ')) &&
        !gfx_glyph_find(glyph, font, GFX_CODE_BOX)) {
        gfx_glyph_begin(glyph);
        gfx_glyph_set_entry(glyph, box);
        glyph->face = NULL;
    }
    glyph->code = GFX_CODE_BOX;
    if (role) {
        const unsigned times =
            role == GFX_ROLE_INVISIBLE ? 0U : 1U + (role == GFX_ROLE_EM_SPACE && !found);
        const unsigned advance = glyph->entry[GFX_ENTRY_ADVANCE] * times;
        uint8_t *const entry = gfx_glyph_own_entry(glyph);
        memset(entry, 0, GFX_ENTRY_BYTES);
        entry[GFX_ENTRY_ADVANCE] = (uint8_t)advance;
    }
    return true;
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
    const bool found = gfx_glyph_find(glyph, font, code);
    /* Hanzi, Hangul and printable ASCII have no role. */
    const bool is_plain =
        found && (code - 0x3400 < 0xC800 || code - ' ' < GFX_FIRST_WITH_ROLE - ' ');
    if (!is_plain && stand_in(glyph, font, code, found)) {
        return 0;
    }
    if (kerned && glyph->face == kerned) {
        return gfx_glyph_kern(glyph, code);
    }
    glyph->code = code;
    return 0;
}
