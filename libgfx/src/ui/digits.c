/*
 * A digit has six joints, each a square as wide as a stroke. A segment is a bar with pointed ends
 * from one joint to the next. Segments never touch, so they can be drawn in GFX_INVERT.
 */
#include "digits.h"

#include "gfx/draw.h"
#include "gfx/flash.h"

enum {
    MIDDLE = 0x40,
};

/* From bit 0: the top, then clockwise round the edge, then the middle. */
static unsigned segments_of(char character)
{
    static const uint8_t hex[] GFX_FLASH = {0x3F, 0x06, 0x5B, 0x4F, 0x66, 0x6D, 0x7D, 0x07,
                                            0x7F, 0x6F, 0x77, 0x7C, 0x39, 0x5E, 0x79, 0x71};
    const int letter = character | ('a' - 'A');
    if (gfx_is_digit(character)) {
        return gfx_flash_byte(&hex[character - '0']);
    }
    if (letter >= 'a' && letter <= 'f') {
        return gfx_flash_byte(&hex[letter - 'a' + 10]);
    }
    return character == '-' ? MIDDLE : 0;
}

static int stroke_of(int height)
{
    return (int)((unsigned)(height + 3) / 8);
}

static int width_of(int height)
{
    return (height + stroke_of(height)) / 2 + 1;
}

static int gap_of(int height)
{
    return (int)((unsigned)(3 * stroke_of(height) + 3) / 4);
}

static bool is_point(char character)
{
    return character == '.' || character == ':';
}

bool gfx_digits_can_show(const char *text)
{
    while (*text == ' ' || is_point(*text) || segments_of(*text)) {
        text++;
    }
    return !*text;
}

int gfx_digit_advance(int height, char character)
{
    if (height < GFX_DIGITS_LEAST_HEIGHT) {
        return 0;
    }
    const int stroke = stroke_of(height);
    return (is_point(character) ? stroke : width_of(height)) + gap_of(height);
}

static void fill(gfx_canvas_t *canvas, int x, int y, int width, int height, gfx_ink_t ink)
{
    const gfx_rect_t box = gfx_area_rect((gfx_area_t){x, y, width, height});
    gfx_fill_rect(canvas, box.x, box.y, box.width, box.height, ink);
}

static void draw_character(gfx_canvas_t *canvas, int x, int y, int height, char character,
                           gfx_ink_t ink)
{
    const int stroke = stroke_of(height);
    const int middle = (height - stroke) / 2;
    const int right = width_of(height) - stroke;
    ink = gfx_raster_stroke_ink(canvas, ink);
    if (character == ':') {
        fill(canvas, x, y + middle / 2, stroke, stroke, ink);
        fill(canvas, x, y + height - stroke - middle / 2, stroke, stroke, ink);
    } else if (character == '.') {
        fill(canvas, x, y + height - stroke, stroke, stroke, ink);
    }
    for (unsigned lit = segments_of(character), segment = 0; lit; lit >>= 1, segment++) {
        const bool is_level = segment % 3 == 0;
        const bool is_lower = segment == 2 || segment == 4;
        const int left = x + (segment == 1 || segment == 2 ? right : 0);
        const int top = y + (segment == 3               ? height - stroke
                             : segment == 6 || is_lower ? middle
                                                        : 0);
        const int reach = stroke + (is_level   ? right
                                    : is_lower ? height - stroke - middle
                                               : middle);
        for (int i = 0; (lit & 1) && i < stroke; i++) {
            const int end = stroke / 2 + 1 + stroke / 8 +
                            gfx_greater(2 * i - stroke + 1, stroke - 1 - 2 * i) / 2;
            if (is_level) {
                fill(canvas, left + end, top + i, reach - 2 * end, 1, ink);
            } else {
                fill(canvas, left + i, top + end, 1, reach - 2 * end, ink);
            }
        }
    }
}

/* Whether any of a run of pixels lies in the clip, which reaches from `first` up to `end`. */
static bool is_visible(int32_t start, int length, int32_t origin, int first, int end)
{
    return gfx_abs(start) <= GFX_FARTHEST && start + origin < end &&
           start + origin + length > first;
}

gfx_coord_t gfx_draw_digits(gfx_canvas_t *canvas, gfx_coord_t x, gfx_coord_t y, gfx_coord_t height,
                            const char *text, gfx_ink_t ink)
{
    const int size = gfx_lesser(height, GFX_LONGEST);
    const bool shows = is_visible(y, size, canvas->origin_y, canvas->clip_top, canvas->clip_bottom);
    int32_t at = x;
    for (; text && *text && at < INT16_MAX && size >= GFX_DIGITS_LEAST_HEIGHT; text++) {
        const int advance = gfx_digit_advance(size, *text);
        if (shows &&
            is_visible(at, advance, canvas->origin_x, canvas->clip_left, canvas->clip_right)) {
            draw_character(canvas, (int)at, y, size, *text, ink);
        }
        at += advance;
    }
    return (gfx_coord_t)gfx_min(at, INT16_MAX);
}

gfx_coord_t gfx_digits_width(gfx_coord_t height, const char *text)
{
    const int size = gfx_within(height, 0, GFX_LONGEST);
    int32_t width = 0;
    for (; text && *text && width < 2 * (int32_t)INT16_MAX; text++) {
        width += gfx_digit_advance(size, *text);
    }
    return (gfx_coord_t)(width ? gfx_min(width - gap_of(size), INT16_MAX) : 0);
}
