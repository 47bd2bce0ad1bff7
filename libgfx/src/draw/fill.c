/* Boxes, which every straight edge is made of. */
#include "gfx/draw.h"

#include <string.h>

#include "gfx/private.h"
#include "ink.h"

/* Rows, at least one, to be filled from the bottom up. See gfx_rop_t for `clear` and `flips`. */
typedef struct {
    unsigned clear;
    uint32_t flips;      /* A byte for each row of a pattern, the bottom row's lowest. */
    size_t stride, size; /* `size` is the stride times their number. */
} rows_t;

static GFX_INLINE uint32_t next_row(uint32_t flips)
{
    return flips >> 8 | flips << 24;
}

GFX_NOINLINE static void fill_column(const rows_t *rows, uint8_t *top, unsigned mask)
{
    const unsigned clear = rows->clear & mask;
    uint32_t flips = rows->flips & mask * UINT32_C(0x01010101);
    const size_t stride = rows->stride;
    size_t at = rows->size;
    do {
        at -= stride;
        top[at] = (uint8_t)((top[at] & ~clear) ^ flips);
        flips = next_row(flips);
    } while (at != 0);
}

/* Takes at least four columns. */
GFX_NOINLINE static void fill_whole_bytes(const rows_t *rows, uint8_t *top, size_t count)
{
    uint32_t flips = rows->flips;
    const size_t stride = rows->stride;
    uint8_t *row = top + rows->size;
    if (!rows->clear) {
        do {
            gfx_invert_bytes(row -= stride, count);
        } while (row != top);
        return;
    }
    do {
        row -= stride;
        if (GFX_FOR_SPEED && count >= GFX_LONG_SET) {
            memset(row, (uint8_t)flips, count);
        } else {
            uint8_t *four = row + (count - 4);
            do { /* The last four may overlap the others. */
                four[0] = four[1] = four[2] = four[3] = (uint8_t)flips;
                four -= 4;
            } while (four > row);
            row[0] = row[1] = row[2] = row[3] = (uint8_t)flips;
        }
        flips = next_row(flips);
    } while (row != top);
}

/* Fills and marks a box that is inside the clip. */
GFX_NOINLINE static void fill_box(const gfx_canvas_t *canvas, const gfx_box_t *box, gfx_ink_t ink)
{
    rows_t rows;
    rows.clear = 0;
    rows.flips = UINT32_MAX;
    if (ink < GFX_INVERT) {
        rows.clear = 0xFF;
        rows.flips = ink * UINT32_C(0x11111111);
        if (gfx_ink_is_patterned(canvas, ink)) {
            for (int y = 0; y < 4; y++) {
                rows.flips =
                    rows.flips << 8 | gfx_level_pattern(canvas, ink, (int)box->bottom - 4 + y);
            }
        }
    }
    gfx_raster_mark(canvas, box);
    rows.stride = canvas->stride;
    rows.size = ((size_t)box->bottom - (size_t)box->top) * canvas->stride;
    const gfx_extent_t extent = gfx_extent((int)box->left, (int)box->right, canvas->depth);
    uint8_t *const top = gfx_raster_row(canvas, box->top) + extent.first;
    unsigned mask = (uint8_t)extent.tail;
    for (size_t more = extent.more; more != 0; mask = 0xFF) {
        if (mask == 0xFF && more > 4) {
            fill_whole_bytes(&rows, top + 1, more);
            break;
        }
        fill_column(&rows, top + more--, mask);
    }
    fill_column(&rows, top, mask & extent.head);
}

void gfx_raster_fill(const gfx_canvas_t *canvas, gfx_box_t *box, gfx_ink_t ink)
{
    if (gfx_raster_clip(canvas, box)) {
        fill_box(canvas, box, ink);
    }
}

void gfx_fill_rect(gfx_canvas_t *canvas, gfx_coord_t x, gfx_coord_t y, gfx_coord_t width,
                   gfx_coord_t height, gfx_ink_t ink)
{
    gfx_box_t box = gfx_raster_box(canvas, x, y, width, height);
    gfx_raster_fill(canvas, &box, ink);
}

void gfx_draw_rect(gfx_canvas_t *canvas, gfx_coord_t x, gfx_coord_t y, gfx_coord_t width,
                   gfx_coord_t height, gfx_ink_t ink)
{
    const gfx_box_t whole = gfx_raster_box(canvas, x, y, width, height);
    gfx_box_t rest = {whole.left, whole.top, whole.right, whole.bottom};
    if (!gfx_raster_clip(canvas, &rest)) {
        return;
    }
    ink = gfx_raster_stroke_ink(canvas, ink);
    /* Within two rows of cells, a frame's top and bottom pass through every cell of its hole. */
    uint8_t *const dirty = canvas->dirty;
    if (rest.bottom - rest.top == height &&
        (rest.top & (GFX_CELL_SIZE - 1)) + height <= 2 * GFX_CELL_SIZE) {
        gfx_raster_mark(canvas, &rest);
        canvas->dirty = NULL;
    }
    /* The sides that the clip has left are peeled off one by one. */
    do {
        gfx_box_t side = {rest.left, rest.top, rest.right, rest.bottom};
        if (rest.top == whole.top) {
            side.bottom = ++rest.top;
        } else if (rest.bottom == whole.bottom) {
            side.top = --rest.bottom;
        } else if (rest.left == whole.left) {
            side.right = ++rest.left;
        } else if (rest.right == whole.right) {
            side.left = --rest.right;
        } else {
            break;
        }
        fill_box(canvas, &side, ink);
    } while (rest.top != rest.bottom && rest.left != rest.right);
    canvas->dirty = dirty;
}

void gfx_private_clear(gfx_canvas_t *canvas)
{
    canvas->wipes++;
    memset(canvas->bits, 0, (size_t)canvas->held.height * canvas->stride);
    gfx_raster_mark_all(canvas);
}

void gfx_fill(gfx_canvas_t *canvas, gfx_ink_t ink)
{
    gfx_box_t box = {0, 0, canvas->clip_right, canvas->clip_bottom};
    const bool is_all = canvas->clip_right - canvas->clip_left == canvas->held.width &&
                        canvas->clip_bottom - canvas->clip_top == canvas->held.height;
    /* A strip, which has no dirty map, is only a part of the canvas. */
    if (is_all && canvas->dirty) {
        canvas->wipes++;
    }
    const bool rows_join_up = (uint32_t)box.right * canvas->depth == canvas->stride * UINT32_C(8);
    if (is_all && rows_join_up && box.bottom != 0 && ink < GFX_INVERT &&
        !gfx_ink_is_patterned(canvas, ink)) {
        gfx_raster_mark(canvas, &box);
        memset(canvas->bits, ink * 0x11, (size_t)box.bottom * canvas->stride);
    } else {
        gfx_raster_fill(canvas, &box, ink);
    }
}
