/* Finding glyphs in fonts and putting them on a canvas. A face is a font that is not a chain. */
#ifndef GFX_GLYPH_H
#define GFX_GLYPH_H

#include "gfx/text.h"

#include "../draw/ink.h"
#include "../internal/font_format.h"
#include "../internal/utf8.h"

/* For a loop that is worth a copy for each constant it is called with, unless built for size. */
#if defined(__GNUC__) && GFX_FOR_SPEED
#define GFX_TEXT_INLINE inline __attribute__((always_inline))
#else
#define GFX_TEXT_INLINE inline
#endif

/* Painters may read this many bytes past a glyph's last. In a blob, the checksum makes the room. */
enum {
    GFX_GLYPH_SLACK = 2
};

typedef struct {
    const gfx_font_t *face;
    const struct gfx_font_methods *methods; /* The face's. */
    const uint8_t *blob;                    /* The face's. */
    uint32_t offset;                        /* Of its bits in the blob. */
    uint32_t code;
    unsigned flags;
    unsigned pitch; /* In bits. */
    int width, height;
    int left; /* From the pen to the first column. */
    int top;  /* From the baseline up to the top of the first row. */
    int advance;
} gfx_glyph_t;

/* A rectangle of a glyph's pixels, and where it goes. */
typedef struct {
    const uint8_t *bits;
    uint32_t bit; /* Where its first pixel is, counted from `bits`. */
    unsigned pitch;
    unsigned gray;
    unsigned x, y, width, height;
} gfx_patch_t;

/* Positions are in buffer coordinates. */
typedef struct {
    gfx_canvas_t *canvas;
    unsigned ink; /* See gfx_pen_ink(). */
    int32_t x, baseline;
    gfx_box_t unmarked; /* Drawn but not yet marked dirty; nothing if `right` is 0. */
} gfx_pen_t;

/* On 1 bpp, text has no patterns: its ink is white, black or GFX_INVERT. */
static inline unsigned gfx_pen_ink(const gfx_canvas_t *canvas, unsigned ink)
{
    return canvas->depth == 1 && ink < GFX_INVERT ? (ink >> 3) * GFX_BLACK : ink;
}

typedef void gfx_painter_t(const gfx_pen_t *pen, const gfx_patch_t *patch);

/* Reached through the font, so that a program links only what its fonts use. Plain ones have none.
 */
struct gfx_font_methods {
    /* For bytes that are not mapped: returns `scratch` holding them, or null. */
    const uint8_t *(*fetch)(const gfx_font_t *face, uint32_t offset, size_t size, uint8_t *scratch);
    /* Gives `patch` of `glyph` its bits, and has it painted, perhaps piece by piece. */
    void (*deliver)(const gfx_pen_t *pen, gfx_patch_t *patch, const gfx_glyph_t *glyph,
                    gfx_painter_t *painter);
    gfx_painter_t *paint;
    int (*kerning)(const gfx_font_t *face, uint32_t left, uint32_t right);
};

static inline const gfx_font_t *gfx_font_face(const gfx_font_t *link)
{
    return link->first ? link->first : link;
}

/* The only way to a blob's tables: these bytes, in place or in `scratch`, or null. */
static GFX_TEXT_INLINE const uint8_t *gfx_font_fetch(const gfx_font_t *face, uint32_t offset,
                                                     size_t size, uint8_t *scratch)
{
    if (offset + size <= face->mapped) {
        return face->blob + offset;
    }
    return face->methods ? face->methods->fetch(face, offset, size, scratch) : NULL;
}

typedef struct {
    int ascent, height;
} gfx_line_box_t;

gfx_line_box_t gfx_font_line_box(const gfx_font_t *font);

/* Looks in each face of `font`. On failure `glyph` is left undefined. */
bool gfx_glyph_find(gfx_glyph_t *glyph, const gfx_font_t *font, uint32_t code);

/*
 * Replaces `glyph` with what is drawn for `code`, and returns the kerning between the two. At the
 * start of a line, its `flags` and `code` are 0, and nothing else in it matters.
 */
int gfx_glyph_next(gfx_glyph_t *glyph, const gfx_font_t *font, uint32_t code);

/* Moves a position. One that has left every canvas far behind stays there, and cannot overflow. */
static inline int32_t gfx_text_step(int32_t position, int32_t distance)
{
    return ((uint32_t)position + (UINT32_C(1) << 24)) >> 25 ? position : position + distance;
}

static inline gfx_coord_t gfx_text_coord(int32_t value)
{
    const bool fits = ((uint32_t)value + 0x8000U) >> 16 == 0;
    return (gfx_coord_t)(fits ? value : value < 0 ? INT16_MIN : INT16_MAX);
}

int gfx_font_kerning(const gfx_font_t *face, uint32_t left, uint32_t right);

/* Draws text up to a newline, a NUL or `end`, moves the pen along, and returns where it stopped. */
const char *gfx_pen_write(gfx_pen_t *pen, const gfx_font_t *font, const char *text,
                          const char *end);

/* Does the same faster, but also stops at any glyph that is not of the commonest kind. */
const char *gfx_pen_write_express(gfx_pen_t *pen, const gfx_font_t *font, const char *text,
                                  const char *end);

/* Draws `glyph` where the pen is, without moving it. */
void gfx_pen_draw(gfx_pen_t *pen, const gfx_glyph_t *glyph);

/* Marks what has been drawn as dirty. Due at the end of each line. */
void gfx_pen_lift(gfx_pen_t *pen);

/* Neighbours are marked together, unless a whole cell could lie between them. */
static GFX_TEXT_INLINE void gfx_pen_note(gfx_pen_t *pen, const gfx_box_t *drawn)
{
    gfx_box_t *const all = &pen->unmarked;
    if (!all->right || drawn->left < all->left || drawn->left - all->right >= GFX_CELL_SIZE) {
        gfx_pen_lift(pen);
        all->left = drawn->left;
        all->top = all->bottom = drawn->top;
    }
    if (drawn->top < all->top) {
        all->top = drawn->top;
    }
    if (drawn->right > all->right) {
        all->right = drawn->right;
    }
    if (drawn->bottom > all->bottom) {
        all->bottom = drawn->bottom;
    }
}

/* At least 17 pixels of a 1-bit glyph from `bit` on, the first in the highest place. */
static GFX_TEXT_INLINE uint32_t gfx_glyph_dots(const uint8_t *bits, uint32_t bit)
{
    const uint8_t *const from = bits + (bit >> 3);
    return ((uint32_t)from[0] << 24 | (uint32_t)from[1] << 16 | (uint32_t)from[2] << 8)
           << (bit & 7);
}

/* Paint a patch that lies within the clip: one of 1 bit a pixel, and one of either depth. */
gfx_painter_t gfx_paint_dots, gfx_paint_patch;

/* Gives pixel `x` of `row` this much, 0 to 15, of the pen's ink. */
void gfx_paint_pixel(const gfx_pen_t *pen, uint8_t *row, size_t x, unsigned coverage);

#endif
