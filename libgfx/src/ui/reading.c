/* A large reading. Short of room it shrinks, then drops its unit, and then becomes plain text. */
#include <string.h>

#include "digits.h"

enum {
    PLACES = sizeof((gfx_reading_t){0}).state.places / sizeof(uint32_t),
};

/* The tallest digits that fit; 0 if none do. */
static int fit(const char *text, int width, int height)
{
    height = gfx_digits_can_show(text) ? height : 0;
    int fits = GFX_DIGITS_LEAST_HEIGHT - 1;
    while (fits < height) {
        const int tried = height - (height - fits) / 2;
        if (gfx_digits_width((gfx_coord_t)tried, text) <= gfx_lesser(width, GFX_LONGEST - 1)) {
            fits = tried;
        } else {
            height = tried - 1;
        }
    }
    return fits < GFX_DIGITS_LEAST_HEIGHT ? 0 : fits;
}

/* Sets `figures`, with no height if they do not fit, and `unit`, with no width if that does not. */
static GFX_NOINLINE void lay_out(const gfx_reading_t *reading, const gfx_widget_t *widget,
                                 const char *text, gfx_area_t *figures, gfx_area_t *unit)
{
    const gfx_area_t *const box = &widget->box;
    unit->width = box->height < widget->line
                      ? 0
                      : gfx_widget_text_width(widget, gfx_widget_words(widget, reading->unit));
    const int gap = widget->pad + 1;
    if (!fit(text, box->width - gap - unit->width, box->height)) {
        unit->width = 0;
    }
    const int beside = unit->width ? gap + unit->width : 0;
    figures->height = fit(text, box->width - beside, box->height);
    figures->width = gfx_digits_width((gfx_coord_t)figures->height, text);
    const int spare = box->width - figures->width - beside;
    figures->x = box->x + (reading->align == GFX_ALIGN_END      ? spare
                           : reading->align == GFX_ALIGN_CENTER ? spare / 2
                                                                : 0);
    figures->y = box->y + (box->height - figures->height) / 2;
    unit->x = figures->x + figures->width + gap;
    unit->y = gfx_within(figures->y + figures->height - gfx_font_ascent(widget->font), box->y,
                         box->y + box->height - widget->line);
    unit->height = widget->line;
}

/* The frame is the whole box with the unit. It changes when any character's place does. */
static void draw_frame(gfx_reading_t *reading, gfx_widget_t *widget, const char *text,
                       const gfx_area_t *figures, const gfx_area_t *unit)
{
    const char *const words = figures->height ? gfx_widget_words(widget, reading->unit) : text;
    uint32_t digest =
        gfx_digest(gfx_digest(reading->align, (uint32_t)figures->x), (uint32_t)unit->width);
    for (size_t i = 0; text[i]; i++) {
        digest = gfx_digest(digest, (uint32_t)gfx_digit_advance(figures->height, text[i]));
    }
    const uint32_t before = reading->state.frame;
    if (gfx_widget_begin(
            widget, &widget->box, &reading->state.frame,
            gfx_digest_text(gfx_digest(digest, (uint32_t)figures->height), words, GFX_TEXT_ALL))) {
        gfx_widget_text(widget, figures->height ? unit : &widget->box, words, reading->align,
                        GFX_NO_MARQUEE, GFX_BLACK);
        gfx_widget_end(widget);
    }
    if (reading->state.frame != before) {
        memset(reading->state.places, 0, sizeof reading->state.places);
    }
}

/* Each character has a digest of its own, but for the last, which takes all the rest. */
static GFX_NOINLINE void draw_places(gfx_reading_t *reading, gfx_widget_t *widget, const char *text,
                                     gfx_area_t *place)
{
    const int end = place->x + place->width;
    for (size_t i = 0; i < PLACES && text[i]; i++) {
        const char character[] = {text[i], '\0'};
        const char *const part = i + 1 < PLACES ? character : text + i;
        const gfx_coord_t height = (gfx_coord_t)place->height;
        place->width = gfx_lesser(gfx_digits_width(height, part), end - place->x);
        if (gfx_widget_begin(widget, place, &reading->state.places[i],
                             gfx_digest_text(0, part, GFX_TEXT_ALL))) {
            gfx_draw_digits(widget->canvas, (gfx_coord_t)place->x, (gfx_coord_t)place->y, height,
                            part, GFX_BLACK);
            gfx_widget_end(widget);
        }
        place->x += gfx_digit_advance(height, text[i]);
    }
}

static void draw_child(void *child, gfx_ui_t *ui)
{
    gfx_reading_t *const reading = child;
    gfx_widget_t widget;
    gfx_widget_init(&widget, ui, &reading->box);
    gfx_widget_set_font(&widget, reading->font);
    char buffer[GFX_VALUE_BYTES];
    const char *const text = reading->text
                                 ? reading->text
                                 : gfx_write_value(buffer, reading->value, reading->decimals, NULL);
    gfx_area_t figures;
    gfx_area_t unit;
    lay_out(reading, &widget, text, &figures, &unit);
    draw_frame(reading, &widget, text, &figures, &unit);
    draw_places(reading, &widget, text, &figures);
}

void gfx_reading_draw(gfx_reading_t *reading, gfx_ui_t *ui)
{
    draw_child(reading, ui);
}

const struct gfx_child_kind gfx_private_child_reading = {.draw = draw_child};
