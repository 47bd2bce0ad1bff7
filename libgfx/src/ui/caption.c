/*
 * Single lines of text in widgets. They are drawn whole, through a clip, by gfx_draw_text(): that
 * needs a fraction of the flash and the stack that the layout calls do.
 */
#include <string.h>

#include "widget.h"

/* A place in a text. It moves by pieces: a whole number, or else one character. */
typedef struct {
    const char *at, *before;
    int x;
    bool passed_number;
} place_t;

/* The part of a text that is shown, in pixels from its start, and whether an ellipsis adjoins it.
 */
typedef struct {
    int from, to;
    bool marks_start, marks_end;
    bool is_plain; /* One line that fits. It needs no clip, so its ink may overhang. */
    const gfx_font_t *font;
    int x, y; /* Of its start. */
} extract_t;

void gfx_widget_set_font(gfx_widget_t *widget, const gfx_font_t *font)
{
    font = font ? font : widget->ui->font;
    widget->font = font ? font : &gfx_font_small;
    widget->line = gfx_greater(gfx_font_line_height(widget->font), 1);
    widget->pad = gfx_lesser((widget->line + 1) / 4, widget->box.width / 12);
}

const char *gfx_widget_words(const gfx_widget_t *widget, const char *text)
{
    return text && *text && widget->ui->translate ? widget->ui->translate(text) : text;
}

int gfx_marquee_period(int excess)
{
    return (gfx_greater(excess, 0) + GFX_MARQUEE_STEP - 1) / GFX_MARQUEE_STEP +
           2 * GFX_MARQUEE_PAUSE;
}

int gfx_marquee_shift(int excess, uint32_t ticks)
{
    if (excess <= 0) {
        return 0;
    }
    const int moving = (int)(ticks % (uint32_t)gfx_marquee_period(excess));
    return gfx_within((moving - GFX_MARQUEE_PAUSE) * GFX_MARQUEE_STEP, 0, excess);
}

/* ---- Measuring ---- */

const char *gfx_next_character(const char *text)
{
    const char *next = text + 1;
    while (next - text < GFX_CHARACTER_BYTES && gfx_is_continuation(*next)) {
        next++;
    }
    return next;
}

static const char *line_end(const char *text)
{
    while (*text && *text != '\n') {
        text++;
    }
    return text;
}

/* A number has its sign and its separators, as in -1.5, 12:30, 1 000 and 192.168.0.1. */
static bool goes_on_to_digit(const char *at)
{
    const bool joins = (*at >= '+' && *at <= '/') || *at == ':' || *at == ' ';
    return gfx_is_digit(*at) || (joins && gfx_is_digit(at[1]));
}

const char *gfx_break_before_number(const char *text, const char *at)
{
    const char *start = at;
    while (start > text && goes_on_to_digit(start - 1)) {
        start--;
    }
    while (start < at && *start == ' ') {
        start++;
    }
    return start;
}

/* A character is measured along with the one before, for the kerning between them. */
static void pass_character(const gfx_font_t *font, place_t *place)
{
    const char *const next = gfx_next_character(place->at);
    if (*place->at == '\n') {
        place->x += *next ? gfx_font_line_height(font) / 2 : 0;
        place->at = place->before = next;
        return;
    }
    char pair[2 * GFX_CHARACTER_BYTES + 1] = {0};
    memcpy(pair, place->before, (size_t)(next - place->before));
    place->x += gfx_text_width(font, pair);
    pair[place->at - place->before] = '\0';
    place->x -= gfx_text_width(font, pair);
    place->before = place->at;
    place->at = next;
}

/* False at the end of the text. */
static bool pass_piece(const gfx_font_t *font, place_t *place)
{
    if (!*place->at || place->x >= GFX_LONGEST) {
        return false;
    }
    place->passed_number = *place->at != ' ' && goes_on_to_digit(place->at);
    do {
        pass_character(font, place);
    } while (place->passed_number && goes_on_to_digit(place->at) && place->x < GFX_LONGEST);
    return true;
}

static int width_in(const gfx_font_t *font, const char *text)
{
    if (!text || !*line_end(text)) {
        return gfx_lesser(gfx_text_width(font, text), GFX_LONGEST);
    }
    place_t place = {text, text, 0, false};
    while (pass_piece(font, &place)) {
    }
    return place.x;
}

int gfx_widget_text_width(const gfx_widget_t *widget, const char *text)
{
    return width_in(widget->font, text);
}

int gfx_widget_number_width(const gfx_widget_t *widget, const char *text)
{
    int widest = 0;
    while (text && *text) {
        place_t place = {text, text, 0, false};
        if (*text != ' ' && goes_on_to_digit(text) && pass_piece(widget->font, &place)) {
            widest = gfx_greater(widest, place.x);
            text = place.at;
        } else {
            text++;
        }
    }
    return widest;
}

/* For a text that is too long: the small font, if only that shows its numbers. */
static const gfx_font_t *font_to_fit(const gfx_widget_t *widget, const char *text, int width)
{
    const bool shrinks = gfx_widget_number_width(widget, text) > width &&
                         width_in(&gfx_font_small, text) <= width &&
                         !gfx_text_find_missing(&gfx_font_small, text);
    return shrinks ? &gfx_font_small : widget->font;
}

int gfx_widget_text_excess(const gfx_widget_t *widget, const char *text, int width)
{
    const int excess = width_in(widget->font, text) - width;
    return excess > 0 && font_to_fit(widget, text, width) != widget->font ? 0 : excess;
}

/* ---- Drawing ---- */

static const char *ellipsis_in(const gfx_font_t *font)
{
    return gfx_font_has_glyph(font, 0x2026) ? "\xE2\x80\xA6" : "...";
}

/* In a narrow place an ellipsis would crowd out the text, so whole pieces have to do. */
static GFX_NOINLINE void cut_short(const gfx_widget_t *widget, const char *text, int width,
                                   extract_t *extract)
{
    const gfx_font_t *const font = widget->font;
    const bool is_roomy = width >= 5 * widget->line / 2;
    const int room = is_roomy ? width - gfx_text_width(font, ellipsis_in(font)) : width + 1;
    place_t place = {text, text, 0, false};
    extract->to = 0;
    while (pass_piece(font, &place) && place.x <= room) {
        extract->to = place.at[-1] == ' ' || place.at[-1] == '\n' ? extract->to : place.x;
    }
    extract->marks_end = is_roomy;
}

/* Moves a marquee, and narrows its window where an edge would go through a number. */
static GFX_NOINLINE void move_on(const char *text, int shift, extract_t *extract)
{
    const int left = extract->from = shift;
    const int right = extract->to += shift;
    const int mark = gfx_text_width(extract->font, ellipsis_in(extract->font));
    extract->x -= shift;
    place_t place = {text, text, 0, false};
    for (int start = 0; start < right && pass_piece(extract->font, &place); start = place.x) {
        /* Such a number can only pass through, and stays out of sight until the text moves. */
        const bool never_fits = left && place.x - start > right - left - GFX_MARQUEE_STEP + 1;
        if (place.passed_number && start < left && left < place.x) {
            extract->marks_start = never_fits;
            extract->from = never_fits ? left + mark : place.x;
        }
        if (place.passed_number && right < place.x) {
            extract->marks_end = never_fits;
            extract->to = never_fits ? right - mark : start;
        }
    }
}

/* Returns false if the text is too long. */
static GFX_NOINLINE bool place_text(const gfx_widget_t *widget, const gfx_area_t *area,
                                    const char *text, gfx_align_t align, extract_t *extract)
{
    const gfx_font_t *font = widget->font;
    int spare = area->width - width_in(font, text);
    if (spare < 0 && (font = font_to_fit(widget, text, area->width)) != widget->font) {
        spare = area->width - width_in(font, text);
    }
    /* Rounding down the page makes up for the descent, which most characters leave empty. */
    const int y = area->y + (area->height - gfx_font_line_height(font) + 1) / 2;
    *extract = (extract_t){.to = area->width, .font = font, .x = area->x, .y = y};
    if (spare >= 0) {
        extract->x += align == GFX_ALIGN_END      ? spare
                      : align == GFX_ALIGN_CENTER ? (spare + 1) / 2
                                                  : 0;
        extract->is_plain = !*line_end(text);
    }
    return spare >= 0;
}

static GFX_NOINLINE void narrow_clip(gfx_canvas_t *canvas, int x, int y, int width, int height)
{
    const gfx_rect_t box = gfx_area_rect((gfx_area_t){x, y, width, height});
    gfx_canvas_narrow_clip(canvas, &box);
}

/* Moves the extract's start past a line of `text`. Returns the next line, or null. */
static GFX_NOINLINE const char *pass_line(extract_t *extract, const char *text)
{
    const char *const end = line_end(text);
    place_t place = {text, text, 0, false};
    while (*end && place.at <= end && place.x < GFX_LONGEST) {
        pass_piece(extract->font, &place);
    }
    extract->x += place.x;
    return place.at > end ? place.at : NULL;
}

void gfx_widget_text(const gfx_widget_t *widget, const gfx_area_t *area, const char *text,
                     gfx_align_t align, int shift, gfx_ink_t level)
{
    if (!text || area->width <= 0) {
        return;
    }
    extract_t extract;
    const bool fits = place_text(widget, area, text, align, &extract);
    if (!fits && shift == GFX_NO_MARQUEE) {
        cut_short(widget, text, area->width, &extract);
    } else if (!fits) {
        move_on(text, shift, &extract);
    }
    gfx_canvas_t *const canvas = widget->canvas;
    const gfx_rect_t clip = gfx_canvas_clip(canvas);
    level = gfx_widget_ink(widget, level);
    if (!extract.is_plain) {
        narrow_clip(canvas, area->x, area->y, area->width, area->height);
        if (extract.marks_start) {
            gfx_draw_text(canvas, extract.font, (gfx_coord_t)area->x, (gfx_coord_t)extract.y,
                          ellipsis_in(extract.font), level);
        }
        if (extract.marks_end && extract.x + extract.to < GFX_FARTHEST) {
            gfx_draw_text(canvas, extract.font, (gfx_coord_t)(extract.x + extract.to),
                          (gfx_coord_t)extract.y, ellipsis_in(extract.font), level);
        }
        narrow_clip(canvas, extract.x + extract.from, extract.y, extract.to - extract.from,
                    gfx_font_line_height(extract.font));
    }
    /* Lines follow one another. The clip hides those that each call puts below its first. */
    for (; text && extract.x < GFX_FARTHEST; text = pass_line(&extract, text)) {
        if (extract.x >= -GFX_FARTHEST) {
            gfx_draw_text(canvas, extract.font, (gfx_coord_t)extract.x, (gfx_coord_t)extract.y,
                          text, level);
        }
    }
    gfx_canvas_set_clip(canvas, &clip);
}

const char *gfx_write_value(char buffer[GFX_VALUE_BYTES], int32_t value, uint8_t decimals,
                            const char *unit)
{
    const gfx_number_format_t format = {.decimals = (uint8_t)gfx_lesser(decimals, 9)};
    gfx_text_from_number(buffer, GFX_VALUE_BYTES, value, &format);
    size_t length = 0;
    while (length < GFX_NUMBER_BYTES && buffer[length]) {
        length++;
    }
    size_t whole = length;
    while (unit && *unit && length < GFX_VALUE_BYTES - 1) {
        buffer[length++] = *unit++;
        whole = gfx_is_continuation(*unit) ? whole : length;
    }
    buffer[whole] = '\0';
    return buffer;
}
