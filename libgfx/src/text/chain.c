/* Chains of fonts. Each link has a face, and the last link may be one. */
#include "in_place.h"

/* A chain in the place of a face counts as empty, so calls never nest more deeply. */
static bool is_face(const gfx_font_t *font)
{
    return !gfx_font_is_chain(font);
}

static bool find(gfx_glyph_t *glyph, uint32_t code)
{
    const gfx_font_t *const chain = glyph->face;
    for (const gfx_font_t *link = chain; link; link = gfx_font_next_link(link)) {
        const gfx_font_t *const face = gfx_font_face(link);
        if (is_face(face) && gfx_glyph_find(glyph, face, code)) {
            /* An earlier face may have other glyphs of this one's table. */
            if (link != chain) {
                gfx_glyph_forget_table(glyph);
            }
            return true;
        }
    }
    return false;
}

static unsigned line_rows(const gfx_font_t *chain)
{
    unsigned ascent = 0;
    unsigned descent = 0;
    for (const gfx_font_t *link = chain; link; link = gfx_font_next_link(link)) {
        const gfx_font_t *const face = gfx_font_face(link);
        const unsigned rows = is_face(face) ? gfx_face_line_rows(face) : 0;
        ascent = (rows & 0xFF) > ascent ? rows & 0xFF : ascent;
        descent = rows >> 8 > descent ? rows >> 8 : descent;
    }
    return descent << 8 | ascent;
}

const struct gfx_font_methods gfx_private_font_chain_methods = {
    .kern = gfx_glyph_kern, .find = find, .line_rows = line_rows};
