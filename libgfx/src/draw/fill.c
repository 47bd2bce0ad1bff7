/* Boxes, which every straight edge is made of. */
#include "gfx/draw.h"

#include <string.h>

#include "ink.h"

/* Rows, at least one, that all take the same operation. */
typedef struct {
    gfx_rop_t rop;
    uint8_t skipped;     /* Rows left out after each: 0, or 3 in a pattern. */
    size_t stride, size; /* `size` is the stride times their number. */
} rows_t;

GFX_NOINLINE static void fill_column(const rows_t *rows, uint8_t *top, unsigned mask)
{
    const unsigned clear = rows->rop.clear & mask;
    const unsigned flip = rows->rop.flip & mask;
    const size_t stride = rows->stride;
    size_t at = rows->size;
    do {
        at -= stride;
        top[at] = (uint8_t)((top[at] & ~clear) ^ flip);
    } while (at != 0);
}

/* Narrow boxes go by columns, which need no set-up for each row. */
GFX_NOINLINE static void fill_whole_bytes(const rows_t *rows, uint8_t *top, size_t count)
{
    const uint8_t value = rows->rop.flip;
    size_t stride = rows->stride;
    const size_t size = rows->size;
    if (count >= (rows->rop.clear ? GFX_LONG_SET : GFX_LONG_INVERT) || count == stride ||
        size == stride) {
        if (count == stride) { /* The rows join up. */
            count = stride = size;
        }
        for (size_t at = 0; at != size; at += stride) {
            if (rows->rop.clear) {
                memset(top + at, value, count);
            } else {
                gfx_invert_bytes(top + at, count);
            }
        }
    } else if (count < 4 || !rows->rop.clear) {
        do {
            fill_column(rows, top++, 0xFF);
        } while (--count != 0);
    } else {
        do {
            count = count < 4 ? 0 : count - 4; /* The last four may overlap the others. */
            size_t at = size;
            do {
                at -= stride;
                uint8_t *const four = top + count + at;
                four[0] = four[1] = four[2] = four[3] = value;
            } while (at != 0);
        } while (count != 0);
    }
}

/* Fills a box that is inside the clip. */
GFX_NOINLINE static void fill_rows(const gfx_canvas_t *canvas, const gfx_box_t *box, rows_t *rows)
{
    const size_t skipped = rows->skipped;
    rows->stride = (skipped + 1) * canvas->stride;
    rows->size = (((size_t)box->bottom - (size_t)box->top + skipped) & ~skipped) * canvas->stride;
    const gfx_extent_t extent = gfx_extent((int)box->left, (int)box->right, canvas->depth);
    uint8_t *top = gfx_raster_row(canvas, box->top) + extent.first;
    if (extent.more == 0) {
        fill_column(rows, top, extent.head & extent.tail);
        return;
    }
    size_t count = extent.more + 1;
    if ((uint8_t)extent.tail != 0xFF) {
        fill_column(rows, top + --count, extent.tail);
    }
    if (extent.head != 0xFF) {
        fill_column(rows, top++, extent.head);
        count--;
    }
    if (count != 0) {
        fill_whole_bytes(rows, top, count);
    }
}

void gfx_raster_fill(const gfx_canvas_t *canvas, gfx_box_t *box, gfx_ink_t ink)
{
    if (!gfx_raster_clip(canvas, box)) {
        return;
    }
    gfx_raster_mark(canvas, box);
    rows_t rows;
    rows.rop = gfx_rop(ink);
    rows.skipped = 0;
    if (!gfx_ink_is_patterned(canvas, ink)) {
        fill_rows(canvas, box, &rows);
        return;
    }
    rows.skipped = 3;
    const int top = (int)box->top;
    for (int y = top < (int)box->bottom - 4 ? top + 4 : (int)box->bottom; y != top;) {
        box->top = --y;
        rows.rop.flip = gfx_level_pattern(canvas, ink, y);
        fill_rows(canvas, box, &rows);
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
    gfx_box_t rest = gfx_raster_box(canvas, x, y, width, height);
    const int32_t left = rest.left;
    const int32_t top = rest.top;
    if (!gfx_raster_clip(canvas, &rest)) {
        return;
    }
    rows_t rows;
    rows.rop = gfx_rop(gfx_raster_stroke_ink(canvas, ink));
    rows.skipped = 0;
    /* A frame within two rows of cells has no cell in its hole. */
    const bool low = rest.bottom - rest.top == height &&
                     (rest.top & (GFX_CELL_SIZE - 1)) + height <= 2 * GFX_CELL_SIZE;
    if (low) {
        gfx_raster_mark(canvas, &rest);
    }
    /* The sides that the clip has left are peeled off one by one. */
    do {
        gfx_box_t side = {rest.left, rest.top, rest.right, rest.bottom};
        if (rest.top == top) {
            side.bottom = ++rest.top;
        } else if (rest.bottom == top + height) {
            side.top = --rest.bottom;
        } else if (rest.left == left) {
            side.right = ++rest.left;
        } else if (rest.right == left + width) {
            side.left = --rest.right;
        } else {
            return;
        }
        if (!low) {
            gfx_raster_mark(canvas, &side);
        }
        fill_rows(canvas, &side, &rows);
    } while (rest.top != rest.bottom && rest.left != rest.right);
}

void gfx_fill(gfx_canvas_t *canvas, gfx_ink_t ink)
{
    /* A strip, which has no dirty map, is only a part of the canvas. */
    if (canvas->dirty && canvas->clip_right - canvas->clip_left == canvas->held.width &&
        canvas->clip_bottom - canvas->clip_top == canvas->held.height) {
        canvas->wipes++;
    }
    gfx_box_t box = {0, 0, canvas->clip_right, canvas->clip_bottom};
    gfx_raster_fill(canvas, &box, ink);
}
