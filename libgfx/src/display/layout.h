/*
 * From the canvas to a chip's RAM bytes.
 *
 * The "image" is the canvas with a quarter turn undone: its dots run along the glass's columns and
 * its lines down the glass, so a line of a turned canvas is one of its columns. Every other part of
 * an orientation is a mirror, done by the chip if it can and by the packer if not.
 */
#ifndef GFX_LAYOUT_H
#define GFX_LAYOUT_H

#include "gfx/display.h"

#include "../internal/compiler.h"

typedef int_fast16_t gfx_dots_t;

enum {
    GFX_MIRROR_BOTH = GFX_MIRROR_X | GFX_MIRROR_Y,
    GFX_TURNED = 4, /* In an orientation, beside the mirror flags. */
};

/* A rectangle of the image, at most eight lines tall, that makes one run. */
typedef struct gfx_private_piece {
    const gfx_canvas_t *canvas;
    const struct gfx_private_turned *turned; /* The display's. */
    size_t left, width;
    size_t top; /* Counted from the first line in memory. */
    uint_fast8_t lines;
    uint_fast8_t margin; /* Lines of the page that come before them, off the glass. */
    uint_fast8_t mirror; /* What the chip cannot do. */
} gfx_piece_t;

/*
 * Writes a piece's RAM bytes. It may spoil 7 bytes on either side. Where pages are several lines
 * tall, its caller shifts the bytes by the margin, and for GFX_MIRROR_X reverses their order.
 */
typedef void gfx_packer_t(const gfx_piece_t *piece, uint8_t *out);

struct gfx_layout {
    uint8_t depth;
    uint8_t column_shift; /* Dots in a column, */
    uint8_t page_shift;   /* lines in a page, */
    uint8_t unit_shift;   /* and bytes in a column of one page, as powers of two. */
    bool has_windows;     /* A run may span pages, which are then single lines. */
    gfx_packer_t *pack;
};

/* Clears a band's first stretch of dirty cells from `*first` on. Returns its end, or 0 if none. */
typedef size_t gfx_stretch_taker_t(const gfx_canvas_t *canvas, size_t band, size_t *first);

/* What is done differently on a turned canvas. */
struct gfx_private_turned {
    gfx_stretch_taker_t *take_stretch;
    /* gfx_raster_mark_area() for a box of the image. */
    void (*mark)(const gfx_canvas_t *canvas, unsigned left, unsigned top, unsigned right,
                 unsigned bottom);
    gfx_packer_t *pack_page; /* A byte for each column and bit of the canvas's depth. */
};

extern const struct gfx_private_turned gfx_turned;

#endif
