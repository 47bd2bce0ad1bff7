/* Bitmaps that come through a callback, a tile at a time. */
#include "source.h"

#include "gfx/blit.h"

/* Pixels of the bitmap along one axis. */
typedef struct {
    int32_t first, end;
} run_t;

/* Those of `size` that show, when a part of them is drawn and `low` to `high` from its corner show.
 */
static run_t shown_run(int32_t low, int32_t high, gfx_coord_t start, gfx_coord_t length,
                       int32_t size, int32_t scale, bool flipped)
{
    const int32_t near = gfx_max(low, 0) / scale;
    const int32_t far = gfx_min((gfx_max(high, 0) + scale - 1) / scale, length);
    return (run_t){gfx_max(start + (flipped ? length - far : near), 0),
                   gfx_min(start + (flipped ? length - near : far), size)};
}

/* Draws a tile as if it were the whole bitmap, which a part may overhang. */
static void draw_tile(gfx_canvas_t *canvas, const gfx_bitmap_t *tile, gfx_point_t within,
                      gfx_point_t at, gfx_blit_options_t options)
{
    const gfx_rect_t part = {(gfx_coord_t)(options.part->x - within.x),
                             (gfx_coord_t)(options.part->y - within.y), options.part->width,
                             options.part->height};
    options.part = &part;
    gfx_bitmap_t mask;
    gfx_source_t bits;
    if (options.mask && gfx_source_from(&bits, options.mask)) {
        gfx_source_skip(&bits, (unsigned)within.x, (unsigned)within.y);
        mask = (gfx_bitmap_t){bits.bits, (gfx_coord_t)(options.mask->width - within.x),
                              (gfx_coord_t)(options.mask->height - within.y), (uint16_t)bits.stride,
                              options.mask->depth};
        options.mask = &mask;
    }
    gfx_blit_with(canvas, tile, at.x, at.y, &options);
}

gfx_status_t gfx_blit_reader(gfx_canvas_t *canvas, const gfx_bitmap_reader_t *bitmap, gfx_coord_t x,
                             gfx_coord_t y, const gfx_blit_options_t *options)
{
    if (!bitmap || !bitmap->read) {
        return GFX_ERROR_ARGUMENT;
    }
    uint8_t bytes[GFX_LARGEST_READ];
    gfx_bitmap_t tile = {bytes, bitmap->width, bitmap->height, bitmap->stride, bitmap->depth};
    if (!gfx_bitmap_is_valid(&tile)) {
        return GFX_ERROR_ARGUMENT;
    }
    const gfx_rect_t all = {0, 0, bitmap->width, bitmap->height};
    gfx_blit_options_t how = options ? *options : (gfx_blit_options_t){0};
    how.part = how.part ? how.part : &all;
    const int32_t scale = how.scale ? how.scale : 1;
    const int32_t left = canvas->origin_x + x;
    const int32_t top = canvas->origin_y + y;
    const run_t columns =
        shown_run(canvas->clip_left - left, canvas->clip_right - left, how.part->x, how.part->width,
                  how.mask ? gfx_min(all.width, how.mask->width) : all.width, scale, how.flip_x);
    const run_t rows =
        shown_run(canvas->clip_top - top, canvas->clip_bottom - top, how.part->y, how.part->height,
                  how.mask ? gfx_min(all.height, how.mask->height) : all.height, scale, how.flip_y);
    const size_t stride = gfx_bitmap_stride(&tile);
    const int32_t widest = tile.depth == 4 ? 2 * GFX_LARGEST_READ : 8 * GFX_LARGEST_READ;
    tile.stride = (uint16_t)stride;
    /* A tile starts on a byte of the bitmap and of the mask, and has as many rows as a read holds.
     */
    for (int32_t column = columns.first & ~INT32_C(7);
         columns.first < columns.end && column < columns.end; column += widest) {
        tile.width = (gfx_coord_t)gfx_min(columns.end - column, widest);
        const size_t used = GFX_STRIDE(tile.width, tile.depth);
        const int32_t tallest = 1 + (int32_t)((GFX_LARGEST_READ - used) / stride);
        for (int32_t row = rows.first; row < rows.end; row += tallest) {
            tile.height = (gfx_coord_t)gfx_min(rows.end - row, tallest);
            const uint32_t offset = bitmap->offset + (uint32_t)row * (uint32_t)stride +
                                    (uint32_t)column / 8 * tile.depth;
            const gfx_status_t status = bitmap->read(bitmap->context, offset, bytes,
                                                     (size_t)(tile.height - 1) * stride + used);
            if (status != GFX_OK) {
                return status;
            }
            draw_tile(canvas, &tile, (gfx_point_t){(gfx_coord_t)column, (gfx_coord_t)row},
                      (gfx_point_t){x, y}, how);
        }
    }
    return GFX_OK;
}
