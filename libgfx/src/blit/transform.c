#include "transform.h"

#include "../internal/font_format.h"
#include "../internal/transpose.h"
#include "bits.h"

/* What is left to draw along one axis. */
typedef struct {
    unsigned first, end; /* In the source. */
    unsigned at, stop;   /* On the canvas. */
    unsigned lead;
} axis_t;

/* Drops the source's dots that the first `hidden` of the result are made of. */
static GFX_INLINE void skip_hidden(axis_t *axis, unsigned scale, int32_t hidden, bool flipped)
{
    const unsigned dots =
        hidden && scale > 1 ? (unsigned)((uint32_t)hidden / scale) : (unsigned)hidden;
    const unsigned shown = axis->stop - axis->at;
    const unsigned rest = axis->end - axis->first - dots;
    const unsigned count = rest < shown ? rest : shown;
    axis->lead = scale - ((unsigned)hidden - dots * scale);
    axis->first = flipped ? axis->end - dots - count : axis->first + dots;
    axis->end = axis->first + count;
}

static void reverse_rows(gfx_source_t *source, unsigned rows)
{
    source->bits += (ptrdiff_t)(rows - 1) * source->stride;
    source->stride = -source->stride;
}

GFX_NOINLINE static void mirror_bits(const uint8_t *from, ptrdiff_t stride, uint8_t *to,
                                     const uint8_t *end)
{
#define MIRRORS_2(n) (n), (n) + 128, (n) + 64, (n) + 192
#define MIRRORS_4(n) MIRRORS_2(n), MIRRORS_2((n) + 32), MIRRORS_2((n) + 16), MIRRORS_2((n) + 48)
#define MIRRORS_6(n) MIRRORS_4(n), MIRRORS_4((n) + 8), MIRRORS_4((n) + 4), MIRRORS_4((n) + 12)
    static const uint8_t mirrors[] GFX_FLASH = {MIRRORS_6(0), MIRRORS_6(2), MIRRORS_6(1),
                                                MIRRORS_6(3)};
    do {
        *to++ = gfx_flash_byte(mirrors + *from);
        from += stride;
    } while (to != end);
}

/* Swaps left and right. A 4-bit source has been unpacked to `stage`. */
static void mirror(gfx_source_t *source, unsigned width, unsigned rows, uint8_t *stage)
{
    if (source->depth == 1) {
        mirror_bits(source->bits, source->stride, stage, stage + rows);
        source->bits = stage;
        source->stride = 1;
        source->bit = (uint_fast8_t)(8 - source->bit - width);
        return;
    }
    for (; rows; rows--, stage += 4) {
        const uint32_t swapped = gfx_le32(stage);
        gfx_store_32(stage, ((swapped & 0x0F0F0F0FU) << 4 | (swapped >> 4 & 0x0F0F0F0FU))
                                << (32 - 4 * width));
    }
}

GFX_NOINLINE static void turn_levels(const gfx_source_t *source, unsigned width, unsigned rows,
                                     uint8_t *stage)
{
    uint32_t lines[8];
    for (unsigned row = 0; row < rows; row++) {
        lines[row] = gfx_load_32(source->bits + (ptrdiff_t)row * source->stride);
    }
    for (; width; width--, stage += 4) {
        uint32_t levels = 0;
        for (unsigned row = 0; row < rows; row++) {
            levels = levels >> 4 | (lines[row] & 0xF0000000U);
            lines[row] <<= 4;
        }
        gfx_store_32(stage, levels);
    }
}

/* Turns at most eight rows clockwise. They may be at the start of `stage`. */
static void turn(gfx_source_t *source, unsigned width, unsigned rows, uint8_t *stage)
{
    if (source->depth == 1) {
        gfx_transpose(source->bits, source->stride, (uint8_t)rows, 1, stage + 8);
        source->bits = stage + 8 + source->bit;
        source->stride = 1;
        source->bit = (uint_fast8_t)(8 - rows);
    } else {
        turn_levels(source, width, rows, stage);
        gfx_source_staged(source, stage, 4);
    }
}

/* Gives a layer's dots for the present block, which lies within one group of eight columns. */
static void orient(const gfx_transform_t *transform, gfx_layer_t *layer, gfx_source_t *source)
{
    const gfx_slice_t *const columns =
        transform->transposed ? &transform->down : &transform->across;
    const gfx_slice_t *const lines = transform->transposed ? &transform->across : &transform->down;
    const unsigned width = columns->count;
    const unsigned rows = lines->count;
    *source = layer->whole;
    gfx_source_skip(source, columns->first, lines->first);
    if (layer->xbm) {
        source->bit = (uint_fast8_t)(8 - source->bit - width);
    }
    if (source->skew || source->depth == 4 || gfx_source_in_flash(source)) {
        gfx_source_unpack(source, width, rows, layer->stage);
    }
    if (transform->transposed) {
        if (!transform->flip_y) {
            reverse_rows(source, rows);
        }
        turn(source, width, rows, layer->stage);
        if (transform->flip_x) {
            reverse_rows(source, width);
        }
        return;
    }
    if (transform->flip_x != layer->xbm) {
        mirror(source, width, rows, layer->stage);
    }
    if (transform->flip_y) {
        reverse_rows(source, rows);
    }
}

/* Makes the dots up to the next multiple of `group`, a power of two, those of the present block. */
static GFX_INLINE void take_slice(gfx_transform_t *transform, axis_t *axis, unsigned group,
                                  bool flipped, bool is_down)
{
    gfx_slice_t *const slice = is_down ? &transform->down : &transform->across;
    unsigned first = axis->first;
    unsigned end = axis->end;
    if (flipped || transform->backwards) {
        const unsigned edge = (end - 1) & (0 - group);
        axis->end = first = first > edge ? first : edge;
    } else {
        const unsigned edge = (first + group) & (0 - group);
        axis->first = end = end < edge ? end : edge;
    }
    slice->first = first;
    slice->count = end - first;
    slice->lead = axis->lead;
    const unsigned whole = axis->lead + (end - first - 1) * transform->scale;
    const unsigned size = whole < axis->stop - axis->at ? whole : axis->stop - axis->at;
    axis->lead = transform->scale;
    unsigned at = axis->at;
    if (transform->backwards) {
        at = axis->stop -= size;
    } else {
        axis->at += size;
    }
    *(is_down ? &transform->block.y : &transform->block.x) = at;
    *(is_down ? &transform->block.height : &transform->block.width) = size;
}

bool gfx_transform_clip(const gfx_transform_t *transform, gfx_box_t *box)
{
    const int32_t width = (int32_t)transform->width * (int32_t)transform->scale;
    const int32_t height = (int32_t)transform->height * (int32_t)transform->scale;
    box->left = transform->left;
    box->top = transform->top;
    box->right = box->left + (transform->transposed ? height : width);
    box->bottom = box->top + (transform->transposed ? width : height);
    return gfx_raster_clip(transform->block.canvas, box);
}

void gfx_transform_draw(gfx_transform_t *transform, const gfx_box_t *box)
{
    const bool transposed = transform->transposed;
    const bool flip_across = transposed ? transform->flip_y : transform->flip_x;
    const bool flip_down = transposed ? transform->flip_x : transform->flip_y;
    axis_t across, down;
    across.first = transposed ? transform->y : transform->x;
    across.end = across.first + (transposed ? transform->height : transform->width);
    across.at = (unsigned)box->left;
    across.stop = (unsigned)box->right;
    down.first = transposed ? transform->x : transform->y;
    down.end = down.first + (transposed ? transform->width : transform->height);
    down.at = (unsigned)box->top;
    down.stop = (unsigned)box->bottom;
    skip_hidden(&across, transform->scale, box->left - transform->left, flip_across);
    skip_hidden(&down, transform->scale, box->top - transform->top, flip_down);

    const bool has_levels =
        transform->dots->whole.depth == 4 || (transform->mask && transform->mask->whole.depth == 4);
    const unsigned band = transform->is_overlapped   ? 1
                          : has_levels || transposed ? 8
                                                     : GFX_STAGE_BYTES;
    do {
        take_slice(transform, &down, band, flip_down, true);
        axis_t rest = across;
        do {
            take_slice(transform, &rest, 8, flip_across, false);
            orient(transform, transform->dots, &transform->block.source);
            if (transform->mask) {
                orient(transform, transform->mask, &transform->mask_block);
            }
            transform->paint(transform);
        } while (rest.at != rest.stop);
    } while (down.at != down.stop);
}
