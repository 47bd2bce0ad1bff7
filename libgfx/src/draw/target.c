#include "target.h"

#include <string.h>

/* Fills the `more` bytes after `first`, at least one. The last has the mask `tail`. */
static GFX_INLINE void fill_level(uint8_t *first, size_t more, unsigned tail, unsigned value)
{
    uint8_t *const last = first + more;
    const unsigned end = *last ^ ((*last ^ value) & tail);
    first[1] = (uint8_t)value;
    if (more > GFX_LONG_SET) {
        *last = (uint8_t)end;
        memset(first + 1, (int)value, more - 1);
        return;
    }
    first += 2;
    if (more > 2) {
        do { /* Two at a time, which may run over the last. */
            first[0] = first[1] = (uint8_t)value;
            first += 2;
        } while (first < last);
    }
    *last = (uint8_t)end;
}

static void level_row(const gfx_target_t *target, int y)
{
    uint8_t *const first = target->bytes + (size_t)y * target->stride;
    const unsigned value = target->values[y & 3];
    gfx_put_bits(first, value, target->head);
    if (target->more != 0) {
        fill_level(first, target->more, target->tail, value);
    }
}

void gfx_target_level_span(gfx_target_t *target, int y, int left, int right)
{
    const gfx_canvas_t *const canvas = target->canvas;
    const unsigned value = target->values[y & 3];
    uint8_t *const row = gfx_raster_row(canvas, y);
    const gfx_extent_t extent = gfx_extent(left, right, canvas->depth);
    uint8_t *const first = row + extent.first;
    gfx_put_bits(first, value, extent.more != 0 ? extent.head : extent.head & extent.tail);
    if (extent.more != 0) {
        fill_level(first, extent.more, extent.tail, value);
    }
}

void gfx_target_any_span(gfx_target_t *target, int y, int left, int right)
{
    if (gfx_target_choose(target, left, right)) {
        target->row(target, y);
    }
}

static void invert_row(const gfx_target_t *target, int y)
{
    uint8_t *const first = target->bytes + (size_t)y * target->stride;
    first[0] ^= target->head;
    first[target->more] ^= target->tail;
    if (target->more > 1) {
        gfx_invert_bytes(first + 1, target->more - 1);
    }
}

static void ink_box(gfx_target_t *target, gfx_box_t *box)
{
    gfx_raster_fill(target->canvas, box, target->ink);
}

gfx_target_t *gfx_target_ink(gfx_target_t *target, const gfx_canvas_t *canvas, gfx_ink_t ink)
{
    target->values[0] = target->values[1] = target->values[2] = target->values[3] =
        (uint8_t)(ink * 0x11);
    target->ink = ink;
    target->stride = canvas->stride;
    target->row = ink < GFX_INVERT ? level_row : invert_row;
    target->span = ink < GFX_INVERT ? gfx_target_level_span : gfx_target_any_span;
    target->box = ink_box;
    target->canvas = canvas;
    for (int y = 0; y < 4 && gfx_ink_is_patterned(canvas, ink); y++) {
        target->values[y] = gfx_level_pattern(canvas, ink, y);
    }
    return target;
}

void gfx_target_span(gfx_target_t *target, int y, int32_t left, int32_t right)
{
    left = gfx_max(left, (uint16_t)target->canvas->clip_left);
    right = gfx_min(right, (uint16_t)target->canvas->clip_right);
    if (left < right) {
        gfx_raster_mark_span(target->canvas, y, (int)left, (int)right);
        target->span(target, y, (int)left, (int)right);
    }
}
