/* Every blit that is more than a copy. */
#include <string.h>

#include "copy.h"
#include "transform.h"

enum {
    SET_LEVEL = 8,
};

typedef struct {
    gfx_transform_t transform; /* First, so that paint() can get from it to the rest. */
    gfx_blit_mode_t mode;
} blit_t;

/* For each of eight dots from the buffer's x, y on, 16 less the lowest level that sets it. */
static uint32_t pattern_lifts(const gfx_canvas_t *canvas, unsigned x, unsigned y)
{
    /* The matrix of gfx_level_pattern(), a row at a time. */
    const unsigned row = (y + (unsigned)canvas->held.y) & 3;
    const uint32_t twice =
        (uint16_t)((row < 2 ? 0x3B19F7D5U : 0x182AC4E6U) >> 16 * (row & 1)) * UINT32_C(0x10001);
    return (uint16_t)(twice << 4 * ((x + (unsigned)canvas->held.x) & 3) >> 16) * UINT32_C(0x10001);
}

/* Leaves in each row of `cover` only the dots that `source` has at `level` or above. */
static void select_dots(uint8_t *cover, unsigned rows, const gfx_source_t *source, unsigned level)
{
    const uint8_t *const end = cover + rows;
    const ptrdiff_t stride = source->stride;
    const unsigned bit = source->bit;
    const uint8_t *from = source->bits;
    do {
        *cover++ &= source->depth == 1
                        ? (uint8_t)(*from << bit)
                        : gfx_levels_to_bits(gfx_load_32(from), GFX_LIFTS_FROM(level));
        from += stride;
    } while (cover != end);
}

static void stencil(gfx_transform_t *transform, const uint8_t *cover, uint_fast8_t ink)
{
    const uint_fast8_t own_ink = transform->block.ink;
    gfx_source_staged(&transform->block.source, cover, 1);
    transform->block.ink = ink;
    gfx_transform_stencil(transform);
    transform->block.ink = own_ink;
}

static void copy_patterns(const gfx_block_t *block, const uint8_t *cover)
{
    uint8_t patterns[GFX_STAGE_BYTES / 4];
    for (unsigned row = 0; row < block->height; row++) {
        const uint32_t levels =
            gfx_load_32(block->source.bits + (ptrdiff_t)row * block->source.stride);
        patterns[row] =
            gfx_levels_to_bits(levels, pattern_lifts(block->canvas, block->x, block->y + row));
    }
    gfx_block_t narrowed = *block;
    gfx_source_staged(&narrowed.source, patterns, 1);
    gfx_compose_copy(&narrowed, cover);
}

/* Whether the block's bits are the canvas's. */
static bool is_one_to_one(const gfx_transform_t *transform)
{
    return transform->block.canvas->depth == 1 && transform->scale == 1;
}

/* Draws any block, by first working out which of its dots are drawn. */
static void paint_covered(gfx_transform_t *transform)
{
    const gfx_blit_mode_t mode = ((const blit_t *)transform)->mode;
    const gfx_block_t *const block = &transform->block;
    const gfx_source_t dots = block->source;
    const unsigned rows = transform->down.count;
    uint8_t cover[GFX_STAGE_BYTES];
    memset(cover, 0xFF, rows);
    if (transform->mask) {
        select_dots(cover, rows, &transform->mask_block, SET_LEVEL);
    }
    if (mode == GFX_BLIT_STENCIL || mode == GFX_BLIT_TRANSPARENT) {
        select_dots(cover, rows, &dots, mode == GFX_BLIT_STENCIL ? SET_LEVEL : 1);
    }
    if (mode == GFX_BLIT_STENCIL || (mode == GFX_BLIT_TRANSPARENT && dots.depth == 1)) {
        stencil(transform, cover, block->ink);
    } else if (dots.depth == 4) {
        gfx_transform_levels(transform, cover,
                             block->canvas->depth == 4 ? gfx_compose_copy : copy_patterns);
    } else if (is_one_to_one(transform)) {
        gfx_compose_copy(block, cover);
    } else {
        const gfx_ink_t ink = mode == GFX_BLIT_INVERSE ? GFX_WHITE : GFX_BLACK;
        stencil(transform, cover, GFX_BLACK - ink);
        select_dots(cover, rows, &dots, 1);
        stencil(transform, cover, ink);
    }
}

static void paint_opaque(gfx_transform_t *transform)
{
    gfx_compose_copy(&transform->block, NULL);
}

static void choose_painter(gfx_transform_t *transform, gfx_blit_mode_t mode)
{
    transform->paint = paint_covered;
    if (!transform->mask && transform->dots->whole.depth == 1) {
        if (mode == GFX_BLIT_STENCIL || mode == GFX_BLIT_TRANSPARENT) {
            transform->paint = gfx_transform_stencil;
        } else if (is_one_to_one(transform)) {
            transform->paint = paint_opaque;
        }
    }
}

static bool open_layer(gfx_layer_t *layer, const gfx_bitmap_t *bitmap, bool xbm)
{
    if (!bitmap) {
        return false;
    }
    gfx_bitmap_t plain = *bitmap;
    plain.depth &= (uint8_t)~GFX_IN_FLASH;
    layer->whole.bits = plain.bits;
    layer->whole.stride = (ptrdiff_t)gfx_bitmap_stride(&plain);
    layer->whole.bit = layer->whole.skew = 0;
    layer->whole.depth = plain.depth;
    layer->whole.in_flash = plain.depth != bitmap->depth;
    layer->xbm = xbm && plain.depth == 1;
    return gfx_bitmap_is_valid(&plain);
}

/* Cuts one axis of a part to the `*size` dots that exist, and returns how far that moves the
 * result. */
static int32_t cut_part(gfx_coord_t start, gfx_coord_t length, unsigned *first, unsigned *size,
                        bool flipped)
{
    const int32_t before = start < 0 ? -(int32_t)start : 0;
    const int32_t after = gfx_max((int32_t)start + length - (int32_t)*size, 0);
    *first = (unsigned)(start + before);
    *size = (unsigned)gfx_max(length - before - after, 0);
    return flipped ? after : before;
}

static void place(gfx_transform_t *transform, const gfx_bitmap_t *bitmap,
                  const gfx_blit_options_t *options)
{
    const gfx_bitmap_t *const mask = options->mask ? options->mask : bitmap;
    transform->x = transform->y = 0;
    transform->width = (unsigned)gfx_max(gfx_min(bitmap->width, mask->width), 0);
    transform->height = (unsigned)gfx_max(gfx_min(bitmap->height, mask->height), 0);
    if (options->part || options->mask) {
        const gfx_rect_t part =
            options->part ? *options->part : (gfx_rect_t){0, 0, bitmap->width, bitmap->height};
        const int32_t scale = (int32_t)transform->scale;
        transform->left +=
            scale * cut_part(part.x, part.width, &transform->x, &transform->width, options->flip_x);
        transform->top += scale * cut_part(part.y, part.height, &transform->y, &transform->height,
                                           options->flip_y);
    }
}

/* Copies a bitmap that needs no conversion, or else orders its blocks in case it is the canvas. */
static bool copy_or_order(blit_t *blit, const gfx_box_t *box)
{
    gfx_transform_t *const transform = &blit->transform;
    const gfx_canvas_t *const canvas = transform->block.canvas;
    gfx_source_t from = transform->dots->whole;
    gfx_source_skip(&from, transform->x + (unsigned)(box->left - transform->left),
                    transform->y + (unsigned)(box->top - transform->top));
    gfx_bit_block_t bits = gfx_box_bits(canvas, box, &from);
    if (blit->mode == GFX_BLIT_COPY && !transform->mask) {
        gfx_bits_move(&bits);
        return true;
    }
    transform->is_overlapped = gfx_bits_may_overlap(&bits);
    transform->backwards = transform->is_overlapped && gfx_bits_move_later(&bits);
    return false;
}

void gfx_blit_with(gfx_canvas_t *canvas, const gfx_bitmap_t *bitmap, gfx_coord_t x, gfx_coord_t y,
                   const gfx_blit_options_t *options)
{
    static const gfx_blit_options_t defaults = {0};
    options = options ? options : &defaults;
    gfx_layer_t dots, mask;
    if (!open_layer(&dots, bitmap, options->xbm) ||
        (options->mask && !open_layer(&mask, options->mask, options->xbm))) {
        return;
    }
    blit_t blit;
    gfx_transform_t *const transform = &blit.transform;
    blit.mode = options->mode;
    transform->block.canvas = canvas;
    transform->block.ink = blit.mode == GFX_BLIT_STENCIL
                               ? gfx_raster_stroke_ink(canvas, options->ink)
                           : blit.mode == GFX_BLIT_INVERSE ? GFX_INVERT
                                                           : GFX_BLACK;
    transform->scale = options->scale ? options->scale : 1;
    transform->flip_x = options->flip_x;
    transform->flip_y = options->flip_y;
    transform->transposed = transform->is_overlapped = transform->backwards = false;
    transform->dots = &dots;
    transform->mask = options->mask ? &mask : NULL;
    transform->left = canvas->origin_x + x;
    transform->top = canvas->origin_y + y;
    place(transform, bitmap, options);
    gfx_box_t box;
    if (!gfx_transform_clip(transform, &box)) {
        return;
    }
    gfx_raster_mark(canvas, &box);
    const bool is_as_it_is = !options->xbm && !options->flip_x && !options->flip_y &&
                             transform->scale == 1 && bitmap->depth == canvas->depth;
    if (!is_as_it_is || !copy_or_order(&blit, &box)) {
        choose_painter(transform, blit.mode);
        gfx_transform_draw(transform, &box);
    }
}
