/* Every blit that is more than a copy. */
#include <string.h>

#include "copy.h"
#include "transform.h"

enum {
    SET_LEVEL = 8,
};

typedef struct {
    gfx_transform_t transform; /* First, so that paint() can get from it to the rest. */
    const gfx_blit_options_t *options;
} blit_t;

/* For each of eight pixels from the buffer's x, y on, 16 less the lowest level that sets it. */
static uint32_t pattern_lifts(const gfx_canvas_t *canvas, unsigned x, unsigned y)
{
    /* The matrix of gfx_level_pattern(), a row at a time. */
    const unsigned row = (y + (unsigned)canvas->held.y) & 3;
    const uint32_t twice =
        (uint16_t)((row < 2 ? 0x3B19F7D5U : 0x182AC4E6U) >> 16 * (row & 1)) * UINT32_C(0x10001);
    return (uint16_t)(twice << 4 * ((x + (unsigned)canvas->held.x) & 3) >> 16) * UINT32_C(0x10001);
}

/* Leaves in each row of `cover` only the pixels that `source` has at `level` or above. */
static void select_pixels(uint8_t *cover, unsigned rows, const gfx_source_t *source, unsigned level)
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

static void stencil(gfx_transform_t *transform, const uint8_t *cover, uint8_t ink)
{
    const uint8_t own_ink = transform->block.ink;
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

GFX_NOINLINE static void select_masked(uint8_t *cover, const gfx_transform_t *transform,
                                       const gfx_bitmap_t *mask)
{
    uint8_t stage[GFX_STAGE_BYTES];
    gfx_source_t source;
    gfx_source_from(&source, mask);
    gfx_transform_orient(transform, &source, stage);
    select_pixels(cover, transform->down.count, &source, SET_LEVEL);
}

/* Draws any block, by first working out which of its pixels are drawn. */
static void paint_covered(gfx_transform_t *transform)
{
    const gfx_blit_options_t *const options = ((const blit_t *)transform)->options;
    const gfx_blit_mode_t mode = options->mode;
    const gfx_block_t *const block = &transform->block;
    const gfx_source_t pixels = block->source;
    const unsigned rows = transform->down.count;
    uint8_t cover[GFX_STAGE_BYTES];
    memset(cover, 0xFF, rows);
    if (options->mask) {
        select_masked(cover, transform, options->mask);
    }
    if (mode == GFX_BLIT_STENCIL || mode == GFX_BLIT_TRANSPARENT) {
        select_pixels(cover, rows, &pixels, mode == GFX_BLIT_STENCIL ? SET_LEVEL : 1);
    }
    if (mode == GFX_BLIT_STENCIL || (mode == GFX_BLIT_TRANSPARENT && pixels.depth == 1)) {
        stencil(transform, cover, block->ink);
    } else if (pixels.depth == 4) {
        gfx_transform_levels(transform, cover,
                             block->canvas->depth == 4 ? gfx_compose_copy : copy_patterns);
    } else if (block->canvas->depth == 1 && transform->scale == 1) {
        gfx_compose_copy(block, cover);
    } else {
        const gfx_ink_t ink = mode == GFX_BLIT_INVERSE ? GFX_WHITE : GFX_BLACK;
        stencil(transform, cover, GFX_BLACK - ink);
        select_pixels(cover, rows, &pixels, 1);
        stencil(transform, cover, ink);
    }
}

/* Cuts one axis of a part to the `*size` pixels that exist, and returns how far that moves the
 * result. */
static int32_t cut_part(gfx_coord_t start, gfx_coord_t length, uint16_t *first, uint16_t *size,
                        bool flipped)
{
    const int32_t before = start < 0 ? -(int32_t)start : 0;
    const int32_t after = gfx_max((int32_t)start + length - (int32_t)*size, 0);
    *first = (uint16_t)(start + before);
    *size = (uint16_t)gfx_max(length - before - after, 0);
    return flipped ? after : before;
}

/* Not inlined, so that its stack is free again when the drawing starts. */
GFX_NOINLINE static void cut_to_part(gfx_transform_t *transform, const gfx_bitmap_t *bitmap,
                                     const gfx_rect_t *wanted)
{
    const gfx_rect_t part = wanted ? *wanted : (gfx_rect_t){0, 0, bitmap->width, bitmap->height};
    const int32_t scale = (int32_t)transform->scale;
    transform->left +=
        scale * cut_part(part.x, part.width, &transform->x, &transform->width, transform->flip_x);
    transform->top +=
        scale * cut_part(part.y, part.height, &transform->y, &transform->height, transform->flip_y);
}

static void place(gfx_transform_t *transform, const gfx_bitmap_t *bitmap,
                  const gfx_blit_options_t *options)
{
    const gfx_bitmap_t *const mask = options->mask ? options->mask : bitmap;
    transform->x = transform->y = 0;
    transform->width = (uint16_t)gfx_max(gfx_min(bitmap->width, mask->width), 0);
    transform->height = (uint16_t)gfx_max(gfx_min(bitmap->height, mask->height), 0);
    if (options->part || options->mask) {
        cut_to_part(transform, bitmap, options->part);
    }
}

/* Copies a bitmap whose pixels stay as they are, or else orders its blocks in case it is the
 * canvas. */
GFX_NOINLINE static bool copy_or_order(blit_t *blit, const gfx_box_t *box)
{
    gfx_transform_t *const transform = &blit->transform;
    gfx_source_t *const from = &transform->block.source;
    *from = transform->whole;
    gfx_source_skip(from, transform->x + (unsigned)(box->left - transform->left),
                    transform->y + (unsigned)(box->top - transform->top));
    gfx_bit_block_t bits = gfx_box_bits(transform->block.canvas, box, from);
    if (blit->options->mode != GFX_BLIT_COPY || blit->options->mask) {
        if (!transform->xbm && !gfx_source_in_flash(from) && gfx_bits_may_overlap(&bits)) {
            transform->band = 1;
            transform->backwards = gfx_bits_move_later(&bits);
        }
        return false;
    }
    gfx_bits_transfer(&bits, transform->xbm && from->depth == 1, gfx_source_in_flash(from));
    return true;
}

void gfx_blit_with(gfx_canvas_t *canvas, const gfx_bitmap_t *bitmap, gfx_coord_t x, gfx_coord_t y,
                   const gfx_blit_options_t *options)
{
    static const gfx_blit_options_t defaults = {0};
    blit_t blit;
    gfx_transform_t *const transform = &blit.transform;
    blit.options = options = options ? options : &defaults;
    gfx_source_t *const mask = &transform->block.source;
    if (!gfx_source_from(&transform->whole, bitmap) ||
        (options->mask && !gfx_source_from(mask, options->mask))) {
        return;
    }
    const uint8_t depth = transform->whole.depth;
    transform->block.canvas = canvas;
    transform->scale = options->scale ? options->scale : 1;
    transform->flip_x = options->flip_x;
    transform->flip_y = options->flip_y;
    transform->xbm = options->xbm;
    transform->transposed = transform->backwards = false;
    transform->band = depth == 4 || (options->mask && mask->depth == 4) ? 8 : GFX_STAGE_BYTES;
    transform->left = canvas->origin_x + x;
    transform->top = canvas->origin_y + y;
    place(transform, bitmap, options);
    gfx_box_t box;
    if (!gfx_transform_clip(transform, &box)) {
        return;
    }
    gfx_raster_mark(canvas, &box);
    const bool is_upright = !options->flip_x && !options->flip_y && transform->scale == 1;
    if (is_upright && depth == canvas->depth && copy_or_order(&blit, &box)) {
        return;
    }
    const gfx_blit_mode_t mode = options->mode;
    const bool is_stencil = mode == GFX_BLIT_STENCIL || mode == GFX_BLIT_TRANSPARENT;
    transform->paint =
        is_stencil && depth == 1 && !options->mask ? gfx_transform_stencil : paint_covered;
    transform->block.ink = mode == GFX_BLIT_STENCIL   ? gfx_raster_stroke_ink(canvas, options->ink)
                           : mode == GFX_BLIT_INVERSE ? GFX_INVERT
                                                      : GFX_BLACK;
    gfx_transform_draw(transform, &box);
}
