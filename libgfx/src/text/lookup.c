/* From a character to a glyph. */
#include "in_place.h"

enum {
    LAST_RESORT_ROWS = 6,
};

unsigned gfx_font_line_rows(const gfx_font_t *font)
{
    const unsigned rows = font ? gfx_face_line_rows(font) : 0;
    return rows ? rows : LAST_RESORT_ROWS + 1;
}

GFX_COMPACT bool gfx_glyph_find(gfx_glyph_t *glyph, const gfx_font_t *font, uint32_t code)
{
    gfx_glyph_forget_table(glyph);
    glyph->face = font;
    if (!font) {
        return false;
    }
    if (font->methods && font->methods->find) {
        return font->methods->find(glyph, code);
    }
    return gfx_blob_find(glyph, code);
}

/* Takes a glyph's ink away, and multiplies its width. */
static void make_blank(gfx_glyph_t *glyph, uint_fast8_t times)
{
    const uint8_t advance = (uint8_t)(glyph->entry[GFX_ENTRY_ADVANCE] * times);
    uint8_t *const entry = gfx_glyph_own_entry(glyph);
    entry[GFX_ENTRY_WIDTH] = entry[GFX_ENTRY_HEIGHT] = 0;
    entry[GFX_ENTRY_LEFT] = entry[GFX_ENTRY_TOP] = 0;
    entry[GFX_ENTRY_ADVANCE] = advance;
}

int gfx_glyph_kern(gfx_glyph_t *glyph, uint32_t code)
{
    const gfx_font_t *const face = glyph->face;
    const bool follows = glyph->left_face == face;
    const unsigned left = glyph->left_code;
    glyph->left_face = NULL;
    if (code - 1 >= UINT16_MAX || !face->methods) {
        return 0;
    }
    if (glyph->flags & GFX_FLAG_KERNED) {
        glyph->left_face = face;
        glyph->left_code = (unsigned)code;
    }
    return follows ? face->methods->find_pair(face, left, (unsigned)code) : 0;
}

uint32_t gfx_glyph_search(gfx_glyph_t *glyph, const gfx_font_t *font, uint32_t code)
{
    code = code == '\t' ? ' ' : code;
    uint_fast8_t role = (uint_fast8_t)gfx_code_role(code);
    uint_fast8_t times = role != GFX_ROLE_INVISIBLE;
    if (gfx_glyph_find(glyph, font, code)) {
        if (!role) {
            return code;
        }
    } else {
        /* A damaged font gets our box. */
        static const uint8_t box[GFX_ENTRY_BYTES + GFX_GLYPH_SLACK] GFX_FLASH = {
            4, LAST_RESORT_ROWS, 0, LAST_RESORT_ROWS, 5, 0xF9, 0x99, 0x9F};
        role = code == ' ' ? GFX_ROLE_SPACE : role;
        times += role / GFX_ROLE_EM_SPACE;
        if (!(role && gfx_glyph_find(glyph, font, role > GFX_ROLE_SPACE ? '0' : ' ')) &&
            !gfx_glyph_find(glyph, font, GFX_CODE_BOX)) {
            glyph->flags = 0;
            glyph->face = NULL;
            gfx_glyph_set_entry(glyph, box);
        }
    }
    if (role) {
        make_blank(glyph, times);
    }
    return 0;
}
