#include "line.h"

#include <string.h>

gfx_setting_t gfx_text_setting(const gfx_font_t *font, const gfx_text_options_t *options)
{
    return (gfx_setting_t){font, options && options->scale ? options->scale : 1,
                           options ? options->letter_spacing : 0};
}

/* Release 1.0.0 gave marks a cell of their own. These are Latin's, Cyrillic's, Thai's and kana's.
 */
GFX_NOINLINE static int next_perhaps_mark(gfx_glyph_t *glyph, const gfx_font_t *font, unsigned code)
{
    const int kerning = gfx_glyph_next(glyph, font, code);
    const bool is_mark = code < 0x370 || code - 0x483 < 7 || code == 0xE31 || code - 0xE34 < 7 ||
                         code - 0xE47 < 8 || code - 0x3099 < 2;
    if (is_mark && gfx_glyph_advance(glyph) && gfx_font_has_glyph(font, code)) {
        const uint8_t *const old = glyph->entry;
        uint8_t *const entry = memmove(gfx_glyph_own_entry(glyph), old, GFX_ENTRY_BYTES);
        if (2 * gfx_signed8(entry[GFX_ENTRY_LEFT]) + entry[GFX_ENTRY_WIDTH] > 0) {
            entry[GFX_ENTRY_LEFT] = (uint8_t)(entry[GFX_ENTRY_LEFT] - entry[GFX_ENTRY_ADVANCE]);
        }
        entry[GFX_ENTRY_ADVANCE] = 0;
    }
    return kerning;
}

void gfx_walk_on(gfx_walk_t *walk, const gfx_setting_t *setting, uint32_t code)
{
    int32_t gap = code >= 0x300 && code < 0x3100
                      ? next_perhaps_mark(&walk->glyph, setting->font, (unsigned)code)
                      : gfx_glyph_next(&walk->glyph, setting->font, code);
    gap *= setting->scale;
    const int advance = gfx_glyph_advance(&walk->glyph);
    if (advance) {
        gap += walk->has_begun ? setting->letter_spacing : 0;
        walk->has_begun = true;
    }
    walk->x = gfx_text_step(walk->width, gap);
    walk->width = gfx_text_step(walk->x, advance * setting->scale);
}

gfx_line_t gfx_line_whole(const gfx_setting_t *setting, const char *text, const char *end)
{
    gfx_walk_t walk;
    gfx_walk_begin(&walk);
    while (gfx_text_has_more(text, end) && *text != '\n') {
        gfx_walk_on(&walk, setting, gfx_utf8_next(&text, end));
    }
    return (gfx_line_t){text, gfx_text_past_newline(text, end), walk.width, false};
}

static bool is_space(uint32_t code)
{
    return code == ' ' || code == '\t' || code == '\r' || gfx_code_role(code) >= GFX_ROLE_SPACE;
}

gfx_line_t gfx_line_shortened(const gfx_setting_t *setting, const char *text, const char *end,
                              int32_t width, const char *suffix)
{
    gfx_walk_t walk;
    gfx_walk_begin(&walk);
    gfx_line_t line = {NULL, NULL, 0, false};
    for (uint32_t code = 0;;) {
        if (!is_space(code)) {
            gfx_walk_t ended = walk;
            for (const char *at = suffix; *at;) {
                gfx_walk_on(&ended, setting, gfx_utf8_next(&at, NULL));
            }
            if (line.end && ended.width > width) {
                return line;
            }
            line = (gfx_line_t){text, text, ended.width, false};
        }
        line.next = text;
        if (!gfx_text_has_more(text, end) || *text == '\n') {
            line.next = gfx_text_past_newline(text, end);
            return line;
        }
        code = gfx_utf8_next(&text, end);
        gfx_walk_on(&walk, setting, code);
    }
}
