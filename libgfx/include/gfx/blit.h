/**
 * @file Copying bitmaps to a canvas, and moving a canvas's own pixels.
 *
 * Either depth can be drawn on either: a set bit is level 15, and on 1 bpp the middle levels
 * become the patterns that fills use. Nothing outside a bitmap's rows is read. A bitmap with no
 * bits, another depth or a stride too short for its width draws nothing.
 */
#ifndef GFX_BLIT_H
#define GFX_BLIT_H

#include "gfx/canvas.h"
#include "gfx/flash.h"

#ifdef __cplusplus
extern "C" {
#endif

/** What a bitmap's pixels do to the canvas. */
typedef enum {
    GFX_BLIT_COPY = 0,    /**< Every pixel is copied. */
    GFX_BLIT_TRANSPARENT, /**< Pixels of level 0 are left out. */
    GFX_BLIT_STENCIL,     /**< Set pixels (level 8 up) are drawn in `ink`, as strokes are. */
    GFX_BLIT_INVERSE,     /**< The copy comes out inverted, as for a selected icon. */
} gfx_blit_mode_t;

/** All zeros is a plain copy. */
typedef struct {
    /** The part to draw; null for all. Nothing is drawn where it is outside the bitmap. */
    const gfx_rect_t *part;
    /**
     * Optional: only pixels that are set in the mask are drawn. It starts at the bitmap's corner.
     */
    const gfx_bitmap_t *mask;
    gfx_blit_mode_t mode;
    gfx_ink_t ink; /**< For GFX_BLIT_STENCIL, where 0 clears pixels; may be GFX_INVERT. */
    uint8_t scale; /**< Each pixel becomes a square this wide; 0 means 1. */
    bool flip_x;   /**< Swaps left and right. */
    bool flip_y;   /**< Swaps top and bottom. */
    bool xbm;      /**< A 1-bpp bitmap or mask has its leftmost pixel in the low bit, as XBM has. */
} gfx_blit_options_t;

/**
 * Copies all of `bitmap`, with its top left corner at x, y. The bitmap may be the canvas's own,
 * from gfx_canvas_bitmap().
 */
void gfx_blit(gfx_canvas_t *canvas, const gfx_bitmap_t *bitmap, gfx_coord_t x, gfx_coord_t y);

/**
 * Draws `bitmap` as `options` say (null for a plain copy), with the result's top left corner at
 * x, y. The pixels read may overlap those written unless they are flipped, scaled or XBM.
 */
void gfx_blit_with(gfx_canvas_t *canvas, const gfx_bitmap_t *bitmap, gfx_coord_t x, gfx_coord_t y,
                   const gfx_blit_options_t *options);

/** A bitmap whose bytes are fetched as they are needed, as from SPI flash or an SD card. */
typedef struct {
    /** Copies `size` bytes, at most 64, from `offset` to `bytes`, as a gfx_font_read_t does. */
    gfx_status_t (*read)(void *context, uint32_t offset, uint8_t *bytes, size_t size);
    void *context;
    uint32_t offset; /**< Of the first row. */
    gfx_coord_t width, height;
    uint16_t stride; /**< Bytes from one row to the next; 0 for tightly packed rows. */
    uint8_t depth;   /**< Bits per pixel: 1 or 4. */
} gfx_bitmap_reader_t;

/**
 * gfx_blit_with() for such a bitmap. It reads only the visible rows. A mask stays in memory.
 *
 * @return GFX_ERROR_ARGUMENT, or the failure of `read`, after which the rest is not drawn.
 */
gfx_status_t gfx_blit_reader(gfx_canvas_t *canvas, const gfx_bitmap_reader_t *bitmap, gfx_coord_t x,
                             gfx_coord_t y, const gfx_blit_options_t *options);

/**
 * Moves what is in a box by dx, dy and fills the space left behind with `ink`. The box is first cut
 * to the clip, and nothing outside it is read or written. It does not work in strip mode, which
 * keeps no pixels to move.
 */
void gfx_scroll(gfx_canvas_t *canvas, gfx_coord_t x, gfx_coord_t y, gfx_coord_t width,
                gfx_coord_t height, gfx_coord_t dx, gfx_coord_t dy, gfx_ink_t ink);

#ifdef __cplusplus
}
#endif
#endif
