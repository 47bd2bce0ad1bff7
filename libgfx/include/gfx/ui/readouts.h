/** @file Widgets that show something: texts, readings, meters and charts. See gfx/ui.h. */
#ifndef GFX_UI_READOUTS_H
#define GFX_UI_READOUTS_H

#include "gfx/ui/core.h"

#ifdef __cplusplus
extern "C" {
#endif

/* ---- Label ---- */

/** One line of text, centred in the box's height. If too long, it ends in an ellipsis. */
typedef struct {
    gfx_rect_t box;
    const gfx_font_t *font;
    const char *text;
    gfx_align_t align;
    bool marquee; /**< Text that is too long moves with the ticks instead. */
    bool inverse; /**< Swaps on and off in the whole box. */
    struct {
        uint32_t shown, text, ticks;
    } state;
} gfx_label_t;

/** Only a marquee needs keys, and only ticks. */
void gfx_label_key(gfx_label_t *label, gfx_key_t key);

/** Paints the label if it has changed. */
void gfx_label_draw(gfx_label_t *label, gfx_ui_t *ui);

/* ---- Seven-segment digits ---- */

/**
 * Draws `text` in seven-segment digits, `height` pixels tall (at least 7), without a font. It knows
 * 0-9, A-F, space and `-.:`; anything else is a space.
 *
 * @return The x at which more digits would continue.
 */
gfx_coord_t gfx_draw_digits(gfx_canvas_t *canvas, gfx_coord_t x, gfx_coord_t y, gfx_coord_t height,
                            const char *text, gfx_ink_t ink);

/** The width in pixels of what gfx_draw_digits() draws. */
gfx_coord_t gfx_digits_width(gfx_coord_t height, const char *text);

/** A large reading, as tall as fits its box. Only the digits that change are painted. */
typedef struct {
    gfx_rect_t box;
    const gfx_font_t *font; /**< For the unit. */
    int32_t value;
    uint8_t decimals; /**< With 1, the value 235 reads "23.5". */
    const char *unit;
    /**
     * If not null, shown instead of `value`: "12:30". It is drawn in the font if seven segments
     * cannot show it.
     */
    const char *text;
    gfx_align_t align;
    struct {
        uint32_t frame, places[12];
    } state;
} gfx_reading_t;

/** Paints the digits that have changed. */
void gfx_reading_draw(gfx_reading_t *reading, gfx_ui_t *ui);

/* ---- Status bar ---- */

/**
 * A band with texts and a battery. If they do not fit, `center` is left out first, and `left` is
 * shortened.
 */
typedef struct {
    /** All zeros is the top of the canvas: three rows taller than the font, if a line is left. */
    gfx_rect_t box;
    const gfx_font_t *font;
    const char *left, *center, *right;
    bool has_battery;
    uint8_t battery;              /**< Percent. */
    const gfx_bitmap_t *icons[4]; /**< Before `right`. Those that are null take no room. */
    struct {
        uint32_t shown;
    } state;
} gfx_status_bar_t;

/** Paints the bar if it has changed. */
void gfx_status_bar_draw(gfx_status_bar_t *bar, gfx_ui_t *ui);

/* ---- Progress bar and gauge. A value outside the range is drawn at its end. ---- */

/** A bar that fills from the left or, in a box taller than wide, from the bottom. */
typedef struct {
    gfx_rect_t box;
    int32_t value, min, max;
    bool exact_range;
    struct {
        uint32_t shown;
    } state;
} gfx_progress_t;

/** Paints the bar if it has changed. */
void gfx_progress_draw(gfx_progress_t *progress, gfx_ui_t *ui);

/** A dial, with the value as a number inside it, beside it or below it, as room allows. */
typedef struct {
    gfx_rect_t box;
    const gfx_font_t *font;
    int32_t value, min, max;
    uint8_t decimals; /**< With 1, the value 235 reads "23.5". */
    const char *unit;
    bool exact_range;
    struct {
        uint32_t shown;
    } state;
} gfx_gauge_t;

/** Paints the gauge if it has changed. */
void gfx_gauge_draw(gfx_gauge_t *gauge, gfx_ui_t *ui);

/* ---- Chart ---- */

/** The latest samples as a curve, with the newest on the right. */
typedef struct {
    gfx_rect_t box;
    int16_t *samples;  /**< The caller's memory, for the chart to use. */
    uint16_t capacity; /**< The number of samples that it holds. They fill the box's width. */
    int16_t min, max;  /**< Both 0 for an automatic range, unless `exact_range` is set. */
    bool exact_range;
    bool zero_line; /**< Marks zero and shades towards it. An automatic range includes zero. */
    bool line_only; /**< No shading. */
    struct {
        uint32_t shown;
        uint16_t next, count;
    } state;
} gfx_chart_t;

/** Adds a sample. In a full chart the oldest is dropped. */
void gfx_chart_add(gfx_chart_t *chart, int16_t sample);

/** Forgets all samples. */
void gfx_chart_clear(gfx_chart_t *chart);

/** Paints the chart if it has changed. */
void gfx_chart_draw(gfx_chart_t *chart, gfx_ui_t *ui);

/* ---- Console ---- */

/** Wrapped text that scrolls as more is written. */
typedef struct {
    gfx_rect_t box;
    const gfx_font_t *font;
    char *buffer; /**< The caller's memory, for the console to use. */
    size_t size;
    struct {
        uint32_t shown;
        size_t length, top;
        int16_t pending;
        bool held;
    } state;
} gfx_console_t;

/**
 * Appends a copy of `text`, which must not be inside the buffer. When the buffer is full, the
 * oldest lines are dropped.
 */
void gfx_console_write(gfx_console_t *console, const char *text);

/** Forgets all that was written. */
void gfx_console_clear(gfx_console_t *console);

/** Up and down scroll by a line, and the view then stays there. OK returns to the newest line. */
void gfx_console_key(gfx_console_t *console, gfx_key_t key);

/** Paints the console if it has changed. */
void gfx_console_draw(gfx_console_t *console, gfx_ui_t *ui);

#ifdef __cplusplus
}
#endif
#endif
