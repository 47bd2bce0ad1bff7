/*
 * What drawing code knows of a canvas.
 *
 * `bits` holds the part of the canvas called `held`: all of it, or one strip. Drawing works in
 * buffer coordinates, counted from the corner of that part. Adding origin_x and origin_y to a
 * caller's position gives them, and the clip is kept in them (right and bottom exclusive; never
 * outside the buffer). Patterns are fixed to the canvas, so they add held.x and held.y, which can
 * be any value from 0 up.
 *
 * `dirty` has a bit for each cell of 8x8 pixels, laid out like a 1-bpp bitmap. It is null when
 * nothing tracks changes, as while a strip is drawn. `wipes` counts the times that all was painted
 * over, so that widgets can tell.
 */
#ifndef GFX_RASTER_H
#define GFX_RASTER_H

#include "gfx/canvas.h"

#include "../internal/compiler.h"

enum {
    GFX_CELL_SHIFT = 3,
    GFX_CELL_SIZE = 1 << GFX_CELL_SHIFT,
};

/* A box in buffer coordinates; right and bottom are exclusive. Once clipped, they fit an int. */
typedef struct {
    int32_t left, top, right, bottom;
} gfx_box_t;

/* Cuts `box` to the clip, and tells whether anything is left. */
bool gfx_raster_clip(const gfx_canvas_t *canvas, gfx_box_t *box);

/* The box that a caller's rectangle covers, before clipping. */
static inline gfx_box_t gfx_raster_box(const gfx_canvas_t *canvas, gfx_coord_t x, gfx_coord_t y,
                                       gfx_coord_t width, gfx_coord_t height)
{
    const int32_t left = canvas->origin_x + x;
    const int32_t top = canvas->origin_y + y;
    return (gfx_box_t){left, top, left + width, top + height};
}

static GFX_INLINE uint8_t *gfx_raster_row(const gfx_canvas_t *canvas, int32_t y)
{
    return canvas->bits + (size_t)y * canvas->stride;
}

static inline bool gfx_bitmap_is_valid(const gfx_bitmap_t *bitmap)
{
    return bitmap && bitmap->bits && (bitmap->depth == 1 || bitmap->depth == 4) &&
           (!bitmap->stride ||
            (int32_t)bitmap->width * bitmap->depth <= (int32_t)bitmap->stride * 8);
}

static inline size_t gfx_bitmap_stride(const gfx_bitmap_t *bitmap)
{
    return bitmap->stride ? bitmap->stride
                          : (size_t)(((uint32_t)bitmap->width * bitmap->depth + 7) / 8);
}

/* The level of pixel `x` in a row of either depth. */
static inline gfx_ink_t gfx_raster_level(const uint8_t *row, uint8_t depth, size_t x)
{
    if (depth == 1) {
        return (row[x >> 3] & (0x80U >> (x & 7))) ? GFX_BLACK : GFX_WHITE;
    }
    return (gfx_ink_t)((row[x >> 1] >> ((x & 1) ? 0 : 4)) & 15);
}

/* memset() for what is done seldom. A program that needs no other is spared the C library's. */
void gfx_set_bytes(void *bytes, uint8_t value, size_t count);

/* Replaces the bits of `mask` in a byte. */
static inline void gfx_put_bits(uint8_t *byte, unsigned bits, unsigned mask)
{
    *byte = (uint8_t)(*byte ^ ((*byte ^ bits) & mask));
}

/* Sets the bits `first` to `last` of a row, both included. */
static GFX_INLINE void gfx_set_bits(uint8_t *row, unsigned first, unsigned last)
{
    unsigned mask = 0xFF80U >> (last & 7);
    for (unsigned byte = last >> 3; byte != first >> 3; byte--) {
        row[byte] |= (uint8_t)mask;
        mask = 0xFF;
    }
    row[first >> 3] |= (uint8_t)(mask & (0xFFU >> (first & 7)));
}

/* Whether row `y` is the first of its cells. Small cores shift more quickly than they mask. */
static GFX_INLINE bool gfx_starts_cells(int y)
{
    return sizeof y == 4 ? (unsigned)y * 0x20000000U == 0 : (y & (GFX_CELL_SIZE - 1)) == 0;
}

/* Bytes in one row of the dirty map. */
static GFX_INLINE size_t gfx_raster_dirty_stride(const gfx_canvas_t *canvas)
{
    return ((size_t)(uint16_t)canvas->width + 63) >> 6;
}

/* The row of the dirty map, which must be there, that covers the buffer's row `y`. */
static GFX_INLINE uint8_t *gfx_raster_cells(const gfx_canvas_t *canvas, unsigned y)
{
    return canvas->dirty + (y >> GFX_CELL_SHIFT) * gfx_raster_dirty_stride(canvas);
}

/* Marks the cell of a pixel of the buffer. */
static GFX_INLINE void gfx_raster_mark_pixel(const gfx_canvas_t *canvas, unsigned x, unsigned y)
{
    if (canvas->dirty) {
        uint8_t *const cells = gfx_raster_cells(canvas, y) + (x >> GFX_CELL_SHIFT >> 3);
        /* The cell's place in its byte. Small cores shift more quickly than they mask. */
        const uint_fast8_t place =
            (uint_fast8_t)(sizeof x == 4 ? x * 0x4000000U / 0x20000000U : x >> GFX_CELL_SHIFT & 7);
        *cells = (uint8_t)(*cells | 0x80U >> place);
    }
}

/* Marks the cells under a box that is not empty and lies within the canvas. */
void gfx_raster_mark_area(const gfx_canvas_t *canvas, unsigned left, unsigned top, unsigned right,
                          unsigned bottom);

static GFX_INLINE void gfx_raster_mark(const gfx_canvas_t *canvas, const gfx_box_t *box)
{
    gfx_raster_mark_area(canvas, (unsigned)box->left, (unsigned)box->top, (unsigned)box->right,
                         (unsigned)box->bottom);
}

static inline void gfx_raster_mark_all(const gfx_canvas_t *canvas)
{
    gfx_raster_mark_area(canvas, 0, 0, (uint16_t)canvas->width, (uint16_t)canvas->height);
}

/* The same for the part of row `y` from `left` up to `right`, and quicker. */
void gfx_raster_mark_span(const gfx_canvas_t *canvas, int y, int left, int right);

/* Fills and marks what the clip leaves of `box`, and cuts `box` to that. */
void gfx_raster_fill(const gfx_canvas_t *canvas, gfx_box_t *box, gfx_ink_t ink);

/* The ink that strokes use: on 1 bpp the middle levels go to the nearer end. */
static GFX_INLINE gfx_ink_t gfx_raster_stroke_ink(const gfx_canvas_t *canvas, gfx_ink_t ink)
{
    if (canvas->depth == 1 && ink < GFX_INVERT) {
        return ink >= 8 ? GFX_BLACK : GFX_WHITE;
    }
    return ink;
}

static inline int32_t gfx_abs(int32_t value)
{
    return value < 0 ? -value : value;
}

static inline int32_t gfx_min(int32_t a, int32_t b)
{
    return a < b ? a : b;
}

static inline int32_t gfx_max(int32_t a, int32_t b)
{
    return a > b ? a : b;
}

#endif
