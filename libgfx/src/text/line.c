#include "line.h"
#include "../internal/utf8.h"

#define COUNT(array) (sizeof(array) / sizeof((array)[0]))

enum {
    ZERO_WIDTH_SPACE = 0x200B,
    IDEOGRAPHIC_SPACE = 0x3000,
};

static bool is_among(uint32_t code, const uint16_t *sorted, size_t count)
{
    for (size_t i = 0; i < count && sorted[i] <= code; i++) {
        if (sorted[i] == code) {
            return true;
        }
    }
    return false;
}

/* The CJK brackets from U+3008 on come in pairs, the opening one first. */
static bool is_paired_bracket(uint32_t code)
{
    return (code >= 0x3008 && code <= 0x3011) || (code >= 0x3014 && code <= 0x301B);
}

static bool is_hanzi(uint32_t code)
{
    return code >= 0x3400 && code < 0xA000;
}

static bool cannot_start_line(uint32_t code)
{
    static const uint16_t closing[] = {
        '!',    '%',    ')',    ',',    '.',    ':',    ';',    '?',    ']',    '}',
        0x00B0, 0x00B7, 0x00BB, 0x200D, 0x2014, 0x2015, 0x2019, 0x201D, 0x2026, 0x2030,
        0x2032, 0x2033, 0x2103, 0x3001, 0x3002, 0x3005, 0x301E, 0x309D, 0x309E, 0x30FB,
        0x30FC, 0x30FD, 0x30FE, 0xFE0F, 0xFF01, 0xFF05, 0xFF09, 0xFF0C, 0xFF0E, 0xFF1A,
        0xFF1B, 0xFF1F, 0xFF3D, 0xFF5D, 0xFF5E, 0xFF60, 0xFF61, 0xFF63, 0xFF64};
    const bool is_combining = code >= 0x300 && code < 0x370;
    return !is_hanzi(code) && (is_combining || (is_paired_bracket(code) && (code & 1)) ||
                               is_among(code, closing, COUNT(closing)));
}

static bool cannot_end_line(uint32_t code)
{
    static const uint16_t opening[] = {'$',    '(',    '[',    '{',    0x00A3, 0x00A5,
                                       0x00AB, 0x2018, 0x201C, 0x301D, 0xFF04, 0xFF08,
                                       0xFF3B, 0xFF5B, 0xFF5F, 0xFF62, 0xFFE1, 0xFFE5};
    return !is_hanzi(code) &&
           ((is_paired_bracket(code) && !(code & 1)) || is_among(code, opening, COUNT(opening)));
}

static bool is_space(uint32_t code)
{
    return code == ' ' || code == '\t' || code == '\r' || code == ZERO_WIDTH_SPACE ||
           code == IDEOGRAPHIC_SPACE;
}

/* Scripts written without spaces, and emoji. Hangul has spaces, and breaks at them. */
static bool breaks_anywhere(uint32_t code)
{
    return (code >= 0x2E80 && code < 0xA4D0) || (code >= 0xF900 && code < 0xFB00) ||
           (code >= 0xFE30 && code < 0xFE70) || (code >= 0xFF00 && code < 0xFFF0) ||
           (code >= 0x1F000 && code < 0x40000);
}

/* A straight quote could open or close, so it stays with both neighbours. */
static bool is_glue(uint32_t code)
{
    return code == '"' || code == '\'' || code == 0xA0;
}

typedef enum {
    BREAK_FORBIDDEN,
    BREAK_IN_WORD,
    BREAK_ALLOWED,
} break_t;

/* Between two characters that are not spaces, though spaces may lie between them. */
static break_t judge_break(uint32_t before, bool is_spaced, uint32_t after)
{
    if (cannot_start_line(after) || cannot_end_line(before)) {
        return BREAK_FORBIDDEN;
    }
    if (is_spaced) {
        return BREAK_ALLOWED;
    }
    if (is_glue(before) || is_glue(after)) {
        return BREAK_IN_WORD;
    }
    /* Before a digit, a hyphen may be a minus sign. */
    const bool after_dash = (before == '-' && after > '9') || before == 0x2013 || before == 0x2014;
    return after_dash || breaks_anywhere(before) || breaks_anywhere(after) ? BREAK_ALLOWED
                                                                           : BREAK_IN_WORD;
}

gfx_setting_t gfx_text_setting(const gfx_font_t *font, const gfx_text_options_t *options)
{
    return (gfx_setting_t){font, options && options->scale ? options->scale : 1,
                           options ? options->letter_spacing : 0};
}

void gfx_walk_on(gfx_walk_t *walk, const gfx_setting_t *setting, uint32_t code)
{
    int32_t gap = gfx_glyph_next(&walk->glyph, setting->font, code) * setting->scale;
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
    return (gfx_line_t){text, gfx_text_past_newline(text, end), walk.width};
}

gfx_line_t gfx_line_wrapped(const gfx_setting_t *setting, const char *text, const char *end,
                            int32_t width)
{
    gfx_walk_t walk;
    gfx_walk_begin(&walk);
    gfx_line_t so_far = {text, text, 0}; /* Up to the last character that is not a space. */
    gfx_line_t best = {NULL, NULL, 0};
    break_t best_kind = BREAK_FORBIDDEN;
    uint32_t before = 0;
    const char *at = text;
    while (gfx_text_has_more(at, end) && *at != '\n') {
        so_far.next = at;
        const uint32_t code = gfx_utf8_next(&at, end);
        gfx_walk_on(&walk, setting, code);
        if (is_space(code)) {
            continue;
        }
        /* An indent is given up only if not even one character fits after it. */
        if (so_far.next != text) {
            const break_t kind =
                before ? judge_break(before, so_far.next != so_far.end, code) : BREAK_FORBIDDEN;
            if (kind >= best_kind) {
                best = so_far;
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
    so_far.next = gfx_text_past_newline(at, end);
    return so_far;
}

gfx_line_t gfx_line_shortened(const gfx_setting_t *setting, const char *text, const char *end,
                              int32_t width, const char *suffix)
{
    gfx_walk_t walk;
    gfx_walk_begin(&walk);
    gfx_line_t line = {NULL, NULL, 0};
    for (uint32_t code = 0;;) {
        if (!is_space(code)) {
            gfx_walk_t ended = walk;
            for (const char *at = suffix; *at;) {
                gfx_walk_on(&ended, setting, gfx_utf8_next(&at, NULL));
            }
            if (line.end && ended.width > width) {
                return line;
            }
            line = (gfx_line_t){text, text, ended.width};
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

gfx_text_line_t gfx_text_break_line(const gfx_font_t *font, gfx_coord_t width, const char *text,
                                    size_t length, const gfx_text_options_t *options)
{
    text = text ? text : "";
    const gfx_setting_t setting = gfx_text_setting(font, options);
    const gfx_line_t line = gfx_line_wrapped(&setting, text, gfx_text_end(text, length), width);
    return (gfx_text_line_t){(size_t)(line.end - text), (size_t)(line.next - text),
                             gfx_text_coord(line.width)};
}
