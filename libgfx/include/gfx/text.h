/**
 * @file Drawing, measuring and laying out UTF-8 text.
 *
 * "\n" starts a new line and a tab is a space. Invalid UTF-8 stands for U+FFFD. In any font, spaces
 * of all widths are blank, and "\r", soft hyphens and other default-ignorable characters take no
 * room. A character that the font lacks is drawn as a box. A null text is an empty one, and a null
 * font has only boxes. Results in pixels stop at the limits of gfx_coord_t.
 */
#ifndef GFX_TEXT_H
#define GFX_TEXT_H

#include "gfx/font.h"

#ifdef __cplusplus
extern "C" {
#endif

/**
 * Draws `text` over what is there, with the top left corner of its line box at x, y. On 4 bpp,
 * anti-aliased glyphs are blended with the canvas.
 *
 * @return The x at which more text would continue the last line.
 */
gfx_coord_t gfx_draw_text(gfx_canvas_t *canvas, const gfx_font_t *font, gfx_coord_t x,
                          gfx_coord_t y, const char *text, gfx_ink_t ink);

/** The width in pixels of the widest line of `text`. */
gfx_coord_t gfx_text_width(const gfx_font_t *font, const char *text);

/** gfx_draw_text() for text in flash: GFX_FLASH, or Arduino's PSTR() and F(). */
gfx_coord_t gfx_draw_text_flash(gfx_canvas_t *canvas, const gfx_font_t *font, gfx_coord_t x,
                                gfx_coord_t y, const char *text, gfx_ink_t ink);

/** gfx_text_width() for such text. */
gfx_coord_t gfx_text_width_flash(const gfx_font_t *font, const char *text);

/** The first character of `text` that would be drawn as a box, or null if there is none. */
const char *gfx_text_find_missing(const gfx_font_t *font, const char *text);

/* ---- Layout ---- */

/** As a `length`: the text runs to its NUL. Any other length counts bytes; a NUL still ends it. */
#define GFX_TEXT_ALL SIZE_MAX

/** Where text lies in its box, as seen by someone reading it. */
typedef enum {
    GFX_ALIGN_START, /**< Left, or top. */
    GFX_ALIGN_CENTER,
    GFX_ALIGN_END, /**< Right, or bottom. */
} gfx_align_t;

/** How text is turned on the canvas. */
typedef enum {
    GFX_TEXT_UPRIGHT,
    GFX_TEXT_CLOCKWISE, /**< Lines run downwards. */
    GFX_TEXT_UPSIDE_DOWN,
    GFX_TEXT_ANTICLOCKWISE, /**< Lines run upwards. */
} gfx_text_direction_t;

/** How text is set. Zero members, or a null pointer, set it as gfx_draw_text() does. */
typedef struct {
    gfx_align_t align;          /**< Of each line. */
    gfx_align_t vertical_align; /**< Of all the lines together. */
    gfx_text_direction_t direction;
    bool wrap;             /**< Breaks lines that are wider than the box. */
    bool ellipsis;         /**< Ends a line with an ellipsis where text is cut off. */
    bool opaque;           /**< Fills the box with `background` first. */
    gfx_ink_t background;  /**< Used if `opaque`. */
    uint8_t scale;         /**< Pixels along each side of a glyph's pixel; 0 means 1. */
    int8_t letter_spacing; /**< Pixels added between characters, not scaled. */
    int8_t line_spacing;   /**< Pixels added between lines, not scaled. */
} gfx_text_options_t;

/** What a text takes up, and how much of it fitted. */
typedef struct {
    gfx_coord_t width, height; /**< Of the lines that fitted, along the canvas's axes. */
    size_t lines;
    size_t length;  /**< Bytes used up. The next page starts at `text + length`. */
    bool truncated; /**< Whether any of the text was left out or is too wide. */
} gfx_text_extent_t;

/** Draws `text` in a box of its own size, whose top left corner on the canvas is x, y. */
gfx_text_extent_t gfx_draw_text_styled(gfx_canvas_t *canvas, const gfx_font_t *font, gfx_coord_t x,
                                       gfx_coord_t y, const char *text, size_t length,
                                       gfx_ink_t ink, const gfx_text_options_t *options);

/**
 * Draws as many whole lines of `text` as fit `box`, and nothing outside it. A box that is too small
 * but not empty still takes one character on one line, so that paging always moves on. A null `box`
 * is as large as the canvas. Where the box has room, text moves in to keep overhanging ink.
 */
gfx_text_extent_t gfx_draw_text_box(gfx_canvas_t *canvas, const gfx_font_t *font,
                                    const gfx_rect_t *box, const char *text, size_t length,
                                    gfx_ink_t ink, const gfx_text_options_t *options);

/** What gfx_draw_text_box() would return or, if `box` is null, gfx_draw_text_styled(). */
gfx_text_extent_t gfx_text_measure(const gfx_font_t *font, const gfx_rect_t *box, const char *text,
                                   size_t length, const gfx_text_options_t *options);

/** One line of wrapped text. */
typedef struct {
    size_t length;     /**< Bytes to draw: without the spaces or the newline that end the line. */
    size_t next;       /**< Where the next line starts; 0 only if the text is empty. */
    gfx_coord_t width; /**< Of the bytes to draw. */
    bool hyphenated;   /**< The line ends at a soft hyphen, and has room for a "-" after it. */
} gfx_text_line_t;

/**
 * Finds the first line of `text` when it is wrapped to `width` pixels. Lines break where Unicode's
 * UAX 14 allows it. A word wider than the line is split. Of `options`, scale and letter_spacing
 * count.
 */
gfx_text_line_t gfx_text_break_line(const gfx_font_t *font, gfx_coord_t width, const char *text,
                                    size_t length, const gfx_text_options_t *options);

/* ---- Numbers ---- */

/** Room for any number whose `width` is less than this, with its NUL. */
#define GFX_NUMBER_BYTES 24

/** How a number is written. Zero members, or a null pointer, give a plain integer. */
typedef struct {
    /** Digits after the point, at most 9. With 1, the value 235 is "23.5". */
    uint8_t decimals;
    /** If not 0, the value counts in 2^-fraction_bits (at most 28) and is rounded to `decimals`. */
    uint8_t fraction_bits;
    uint8_t width; /**< The least number of characters, made up with spaces on the left. */
    bool zero_pad; /**< Makes up `width` with zeros after the sign. */
    bool plus;     /**< Writes "+" before a number that is not negative. */
} gfx_number_format_t;

/**
 * Writes `value` and a NUL to the `size` bytes at `buffer`, without printf. If the number does not
 * fit or the format is out of range, the buffer is filled with "#" instead.
 *
 * @return `buffer`.
 */
char *gfx_text_from_number(char *buffer, size_t size, int32_t value,
                           const gfx_number_format_t *format);

#ifdef __cplusplus
}
#endif
#endif
