/**
 * @file Pixels in the caller's memory, with a clip, an origin and a record of what changed.
 *
 * Canvases, bitmaps and glyphs share one layout: rows top to bottom, `stride` bytes apart, the
 * leftmost pixel in a byte's high bits, 1 or 4 bits per pixel. No alignment is needed.
 */
#ifndef GFX_CANVAS_H
#define GFX_CANVAS_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "gfx/status.h"

#ifdef __cplusplus
extern "C" {
#endif

/** A position or a length in pixels; x grows to the right and y downwards. */
typedef int16_t gfx_coord_t;

/** A position in pixels. */
typedef struct {
    gfx_coord_t x, y;
} gfx_point_t;

/** A box by its top left corner. It is empty unless width and height are both positive. */
typedef struct {
    gfx_coord_t x, y, width, height;
} gfx_rect_t;

/**
 * A pixel's level, from 0 (off) to 15 (fully on) at either depth; anything higher is GFX_INVERT. On
 * 1 bpp, area fills turn the middle levels into patterns fixed to the canvas; text and strokes set
 * pixels from level 8 up. So "on" is GFX_BLACK, not 1.
 */
typedef uint8_t gfx_ink_t;

/** The names are an LCD's: on an OLED a pixel that is on is bright. */
enum {
    GFX_WHITE = 0,   /**< Turns pixels off. */
    GFX_BLACK = 15,  /**< Turns pixels fully on. */
    GFX_INVERT = 16, /**< Turns each level v into 15 - v. */
};

/** Bytes in a tightly packed row. */
#define GFX_STRIDE(width, depth) (((size_t)(width) * (depth) + 7) / 8)

/** Bytes in a tightly packed canvas or bitmap. */
#define GFX_CANVAS_BYTES(width, height, depth) (GFX_STRIDE(width, depth) * (size_t)(height))

/** Pixels to read. The caller owns the bits. For PROGMEM bits, see gfx/flash.h. */
typedef struct {
    const uint8_t *bits;
    gfx_coord_t width, height;
    uint16_t stride; /**< Bytes from one row to the next; 0 for tightly packed rows. */
    uint8_t depth;   /**< Bits per pixel: 1 or 4. */
} gfx_bitmap_t;

/** Pixels to draw on. The members are private. */
typedef struct {
    uint8_t *bits;
    uint8_t *dirty;
    int32_t origin_x, origin_y;
    gfx_coord_t clip_left, clip_top, clip_right, clip_bottom;
    uint16_t stride;
    uint8_t depth;
    bool invalidated;
    gfx_coord_t width, height;
    gfx_rect_t held;
    uint16_t wipes;
} gfx_canvas_t;

/**
 * Makes a canvas in `memory`, which keeps its contents and must outlive the canvas. A display has
 * its own canvas; this is for sprites and off-screen work.
 *
 * @param depth  Bits per pixel: 1 or 4.
 * @param stride Bytes from one row to the next; 0 packs rows tightly.
 * @return GFX_ERROR_ARGUMENT, or GFX_ERROR_MEMORY if `size` is less than `stride * height`.
 */
gfx_status_t gfx_canvas_init(gfx_canvas_t *canvas, gfx_coord_t width, gfx_coord_t height,
                             uint8_t depth, uint16_t stride, void *memory, size_t size);

/** Width in pixels. */
gfx_coord_t gfx_canvas_width(const gfx_canvas_t *canvas);

/** Height in pixels. */
gfx_coord_t gfx_canvas_height(const gfx_canvas_t *canvas);

/** Bits per pixel: 1 or 4. */
uint8_t gfx_canvas_depth(const gfx_canvas_t *canvas);

/** The canvas's pixels as a source for blits; in strip mode, those of the current strip. */
gfx_bitmap_t gfx_canvas_bitmap(const gfx_canvas_t *canvas);

/** Makes drawing calls count from this point of the canvas. The clip stays where it is. */
void gfx_canvas_set_origin(gfx_canvas_t *canvas, gfx_coord_t x, gfx_coord_t y);

/** The point last given to gfx_canvas_set_origin(); 0, 0 at first. */
gfx_point_t gfx_canvas_origin(const gfx_canvas_t *canvas);

/** Limits drawing to `area`, which counts from the canvas's corner. Null removes the clip. */
void gfx_canvas_set_clip(gfx_canvas_t *canvas, const gfx_rect_t *area);

/** The part of the canvas that drawing can change now, counted from the canvas's corner. */
gfx_rect_t gfx_canvas_clip(const gfx_canvas_t *canvas);

/**
 * Narrows the clip to its overlap with `area`, which counts from the origin as drawing does.
 * @return The old clip, to pass to gfx_canvas_set_clip() afterwards.
 */
gfx_rect_t gfx_canvas_narrow_clip(gfx_canvas_t *canvas, const gfx_rect_t *area);

/**
 * Marks `area` as changed for the next flush (from the canvas's corner; null for everything).
 * Drawing does this by itself; call it in strip mode, or after writing to the pixels directly.
 */
void gfx_canvas_invalidate(gfx_canvas_t *canvas, const gfx_rect_t *area);

/** The level at x, y from the origin: 0 or 15 on 1 bpp, and 0 outside the canvas. */
gfx_ink_t gfx_canvas_pixel(const gfx_canvas_t *canvas, gfx_coord_t x, gfx_coord_t y);

#ifdef __cplusplus
}
#endif
#endif
