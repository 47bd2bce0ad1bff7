/* Filling a line up to a width. */
#include "breaks.h"
#include "line.h"

enum {
    SOFT_HYPHEN = 0xAD,
};

/* Whether a character at the end of a line is left out. A no-break space is not. */
static bool hangs(uint32_t code, unsigned line_class)
{
    return line_class == GFX_LB_SP || line_class == GFX_LB_ZW || line_class == GFX_LB_CR ||
           (line_class == GFX_LB_BA && (code == '\t' || gfx_code_role(code) >= GFX_ROLE_SPACE));
}

/* Gives `line` a hyphen, and tells whether it still fits. A font that has none goes without. */
GFX_NOINLINE static bool hyphenate(gfx_line_t *line, const gfx_setting_t *setting, int32_t width)
{
    gfx_glyph_t glyph;
    if (!gfx_glyph_find(&glyph, setting->font, '-')) {
        return true;
    }
    const int32_t hyphen = setting->letter_spacing + gfx_glyph_advance(&glyph) * setting->scale;
    line->is_hyphenated = line->width + hyphen <= width;
    return line->is_hyphenated;
}

gfx_line_t gfx_line_wrapped(const gfx_setting_t *setting, const char *text, const char *end,
                            int32_t width)
{
    gfx_walk_t walk;
    gfx_walk_begin(&walk);
    gfx_breaker_t breaker = {0};
    gfx_line_t so_far = {text, text, 0, false}; /* Up to the last character that does not hang. */
    gfx_line_t best = so_far;
    gfx_break_t best_kind = GFX_BREAK_AT_PUNCTUATION;
    uint32_t before = 0;
    const char *at = text;
    while (gfx_text_has_more(at, end)) {
        so_far.next = at;
        const uint32_t code = gfx_utf8_next(&at, end);
        gfx_break_t kind = gfx_breaker_next(&breaker, code, at, end);
        if (breaker.last == GFX_LB_BK) {
            break;
        }
        const bool has_begun = walk.has_begun;
        gfx_walk_on(&walk, setting, code);
        if (hangs(code, breaker.last)) {
            before = code;
            continue;
        }
        /* What takes no room stays with the character before it, as a mark must. */
        const bool takes_room = gfx_glyph_advance(&walk.glyph) != 0;
        if (has_begun && (takes_room || kind == GFX_BREAK_ALLOWED)) {
            gfx_line_t line = so_far;
            if (so_far.end == text) {
                /* An indent is given up only if not even one character fits after it. */
                kind = GFX_BREAK_AT_PUNCTUATION;
            } else if (before == SOFT_HYPHEN && kind == GFX_BREAK_ALLOWED &&
                       !hyphenate(&line, setting, width)) {
                kind = GFX_BREAK_IN_WORD;
            }
            if (kind >= best_kind) {
                best = line;
                best_kind = kind;
            }
            if (walk.width > width) {
                return best;
            }
        }
        so_far.end = at;
        so_far.width = walk.width;
        before = code;
    }
    so_far.next = at;
    return so_far;
}

gfx_text_line_t gfx_text_break_line(const gfx_font_t *font, gfx_coord_t width, const char *text,
                                    size_t length, const gfx_text_options_t *options)
{
    text = text ? text : "";
    const gfx_setting_t setting = gfx_text_setting(font, options);
    const gfx_line_t line = gfx_line_wrapped(&setting, text, gfx_text_end(text, length), width);
    return (gfx_text_line_t){(size_t)(line.end - text), (size_t)(line.next - text),
                             gfx_text_coord(line.width), line.is_hyphenated};
}
