#include "transform.h"

#include "../internal/font_format.h"
#include "../internal/transpose.h"
#include "bits.h"

/* What is left to draw along one axis. */
typedef struct {
    uint16_t first, end; /* In the source. */
    uint16_t at, stop;   /* On the canvas. */
    uint16_t lead;
} axis_t;

/* Drops the pixels that the first `hidden` of the result are made of. */
static void skip_hidden(axis_t *axis, unsigned scale, uint32_t hidden, bool flipped)
{
    const unsigned skipped = (unsigned)(scale > 1 ? hidden / scale : hidden);
    axis->lead = (uint16_t)(scale - ((unsigned)hidden - skipped * scale));
    if (flipped) {
        axis->end = (uint16_t)(axis->end - skipped);
    } else {
        axis->first = (uint16_t)(axis->first + skipped);
    }
}

static GFX_INLINE void begin_axis(axis_t *axis, const gfx_transform_t *transform, bool is_source_x,
                                  int32_t corner, int32_t at, int32_t stop)
{
    const bool flipped = is_source_x ? transform->flip_x : transform->flip_y;
    axis->first = is_source_x ? transform->x : transform->y;
    axis->end = (uint16_t)(axis->first + (is_source_x ? transform->width : transform->height));
    axis->at = (uint16_t)at;
    axis->stop = (uint16_t)stop;
    axis->lead = transform->scale;
    if (at != corner) {
        skip_hidden(axis, transform->scale, (uint32_t)(at - corner), flipped);
    }
    const unsigned shown = (unsigned)(stop - at);
    if ((unsigned)(axis->end - axis->first) > shown) {
        *(flipped ? &axis->first : &axis->end) =
            (uint16_t)(flipped ? axis->end - shown : axis->first + shown);
    }
}

static void reverse_rows(gfx_source_t *source, unsigned rows)
{
    source->bits += (ptrdiff_t)(rows - 1) * source->stride;
    source->stride = -source->stride;
}

/* Swaps left and right. A 4-bit source has been unpacked to `stage`. */
static void mirror(gfx_source_t *source, unsigned width, unsigned rows, uint8_t *stage)
{
    if (source->depth == 1) {
        const uint8_t *from = source->bits;
        for (unsigned row = 0; row < rows; row++, from += source->stride) {
            stage[row] = gfx_mirror_byte(*from);
        }
        source->bits = stage;
        source->stride = 1;
        source->bit = (uint8_t)(8 - source->bit - width);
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
        source->bit = (uint8_t)(8 - rows);
    } else {
        turn_levels(source, width, rows, stage);
        gfx_source_staged(source, stage, 4);
    }
}

/* A block lies within one group of eight columns. */
void gfx_transform_orient(const gfx_transform_t *transform, gfx_source_t *source,
                          uint8_t stage[GFX_STAGE_BYTES])
{
    const bool xbm = transform->xbm && source->depth == 1;
    const gfx_slice_t *const columns =
        transform->transposed ? &transform->down : &transform->across;
    const gfx_slice_t *const lines = transform->transposed ? &transform->across : &transform->down;
    const unsigned width = columns->count;
    const unsigned rows = lines->count;
    gfx_source_skip(source, columns->first, lines->first);
    if (xbm) {
        source->bit = (uint8_t)(8 - source->bit - width);
    }
    if (source->skew || source->depth != 1 || gfx_source_in_flash(source)) {
        gfx_source_unpack(source, width, rows, stage);
    }
    if (transform->transposed) {
        if (!transform->flip_y) {
            reverse_rows(source, rows);
        }
        turn(source, width, rows, stage);
        if (transform->flip_x) {
            reverse_rows(source, width);
        }
        return;
    }
    if (transform->flip_x != xbm) {
        mirror(source, width, rows, stage);
    }
    if (transform->flip_y) {
        reverse_rows(source, rows);
    }
}

/* Makes the pixels up to the next multiple of `group`, a power of two, those of the present block.
 */
static GFX_INLINE void take_slice(gfx_transform_t *transform, axis_t *axis, unsigned group,
                                  bool flipped, bool is_down)
{
    gfx_slice_t *const slice = is_down ? &transform->down : &transform->across;
    unsigned first = axis->first;
    unsigned end = axis->end;
    if (flipped || transform->backwards) {
        const unsigned edge = (end - 1) & (0 - group);
        first = first > edge ? first : edge;
        axis->end = (uint16_t)first;
    } else {
        const unsigned edge = (first + group) & (0 - group);
        end = end < edge ? end : edge;
        axis->first = (uint16_t)end;
    }
    slice->first = (uint16_t)first;
    slice->count = (uint8_t)(end - first);
    slice->lead = (uint8_t)axis->lead;
    const unsigned whole = axis->lead + (end - first - 1) * transform->scale;
    const unsigned room = (unsigned)axis->stop - axis->at;
    const uint16_t size = (uint16_t)(whole < room ? whole : room);
    axis->lead = transform->scale;
    uint16_t at = axis->at;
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
    uint8_t stage[GFX_STAGE_BYTES + GFX_GLYPH_SLACK];
    axis_t across;
    axis_t down;
    begin_axis(&down, transform, transposed, transform->top, box->top, box->bottom);
    do {
        take_slice(transform, &down, transform->band, flip_down, true);
        begin_axis(&across, transform, !transposed, transform->left, box->left, box->right);
        do {
            take_slice(transform, &across, 8, flip_across, false);
            transform->block.source = transform->whole;
            gfx_transform_orient(transform, &transform->block.source, stage);
            transform->paint(transform);
        } while (across.at != across.stop);
    } while (down.at != down.stop);
}
