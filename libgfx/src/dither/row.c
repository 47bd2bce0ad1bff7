/* A row's way from grays to the canvas: in spans, each the cells of one byte of the dirty map. */
#include "../canvas/raster.h"
#include "../internal/dither_method.h"

enum {
    SPAN_PIXELS = 8 * GFX_CELL_SIZE
};

/* This and write_gray() write the bytes from `first` up to `end`, and return the cells that
 * changed. */
GFX_NOINLINE static unsigned write_mono(uint8_t *bytes, const uint8_t *dots, size_t first,
                                        size_t end)
{
    unsigned changed = 0;
    for (dots += 8 * first; first != end; first++, dots += 8) {
        const unsigned left = ((dots[0] * 2U + dots[1]) * 2 + dots[2]) * 2 + dots[3];
        const unsigned byte = (((left * 2 + dots[4]) * 2 + dots[5]) * 2 + dots[6]) * 2 + dots[7];
        if (bytes[first] != byte) {
            bytes[first] = (uint8_t)byte;
            changed |= 0x80U >> first;
        }
    }
    return changed;
}

/* Returns the bits that changed. */
GFX_DITHER_INLINE unsigned write_pair(uint8_t *bytes, const uint8_t *dots, size_t byte)
{
    const unsigned pair = dots[2 * byte] * 16U + dots[2 * byte + 1];
    const unsigned was = bytes[byte];
    bytes[byte] = (uint8_t)pair;
    return was ^ pair;
}

GFX_NOINLINE static unsigned write_gray(uint8_t *bytes, const uint8_t *dots, size_t first,
                                        size_t end)
{
    unsigned changed = 0;
    do {
        uint8_t *const at = bytes + first;
        const uint8_t *const pairs = dots + 2 * first;
        unsigned difference = write_pair(at, pairs, 0);
        if (first % 4 == 0 && end - first >= 4) { /* A whole cell. */
            difference |= write_pair(at, pairs, 1);
            difference |= write_pair(at, pairs, 2);
            difference |= write_pair(at, pairs, 3);
            first += 3;
        }
        if (difference) {
            changed |= 0x80U >> first / 4;
        }
    } while (++first != end);
    return changed;
}

/* Writes a span's dots from `first` up to `end`, and returns the cells that changed. */
static unsigned write_span(uint8_t *bytes, uint8_t depth, uint8_t *dots, size_t first, size_t end)
{
    /* Pixels that share a byte with the picture keep their value. */
    for (; first * depth % 8; first--) {
        dots[first - 1] = gfx_raster_level(bytes, depth, first - 1) >> (4 - depth);
    }
    for (; end * depth % 8; end++) {
        dots[end] = gfx_raster_level(bytes, depth, end) >> (4 - depth);
    }
    return depth == 1 ? write_mono(bytes, dots, first / 8, end / 8)
                      : write_gray(bytes, dots, first / 2, end / 2);
}

void gfx_dither_draw(const gfx_dither_t *dither, gfx_coord_t index, const uint8_t *grays,
                     const uint8_t *curve)
{
    const gfx_canvas_t *const canvas = dither->canvas;
    const int32_t y = canvas->origin_y + dither->area.y + index;
    const int32_t left = canvas->origin_x + dither->area.x;
    const int32_t first_shown = gfx_max(0, canvas->clip_left - left);
    const int32_t end_shown = gfx_min(dither->area.width, canvas->clip_right - left);
    const bool diffuses = dither->method->diffuses;
    const bool is_shown = y >= canvas->clip_top && first_shown < end_shown;
    /* Hidden pixels still pass their error on, to the side and down. */
    if (y >= canvas->clip_bottom || !(is_shown || diffuses)) {
        return;
    }
    /* From here on, columns are the picture's. Adding `left` to one may wrap around. */
    const size_t shown = is_shown ? (size_t)first_shown : 0;
    const size_t hidden = is_shown ? (size_t)end_shown : 0;
    size_t from = diffuses ? 0 : shown;
    size_t to = diffuses ? (size_t)dither->area.width : hidden;
    uint8_t dots[SPAN_PIXELS];
    gfx_dither_span_t span;
    span.backwards = diffuses && index & 1;
    span.y = (uint8_t)(y + canvas->held.y);
    span.carry[0] = span.carry[1] = span.carry[2] = 0;
    while (from != to) {
        size_t first = from;
        size_t count = to - from;
        const size_t room =
            (span.backwards ? to + (size_t)left - 1 : ~(from + (size_t)left)) % SPAN_PIXELS + 1;
        count = count < room ? count : room;
        if (span.backwards) {
            first = to -= count;
        } else {
            from += count;
        }
        span.first = first;
        span.count = count;
        span.grays = grays + first;
        span.dots = dots + (first + (size_t)left) % SPAN_PIXELS;
        span.x = (uint8_t)(first + (uint8_t)(left + canvas->held.x));
        if (curve) {
            for (size_t i = 0; i < count; i++) {
                span.dots[i] = curve[grays[first + i]];
            }
            span.grays = span.dots;
        }
        dither->method->choose(dither, &span);

        const size_t end = first + count < hidden ? first + count : hidden;
        first = first > shown ? first : shown;
        if (first < end) {
            const size_t number = (first + (size_t)left) / SPAN_PIXELS;
            const size_t start = (first + (size_t)left) % SPAN_PIXELS;
            uint8_t *const bytes =
                gfx_raster_row(canvas, y) + number * (SPAN_PIXELS / 8) * canvas->depth;
            const unsigned changed =
                write_span(bytes, canvas->depth, dots, start, start + end - first);
            if (canvas->dirty) {
                canvas->dirty[((size_t)y >> GFX_CELL_SHIFT) * gfx_raster_dirty_stride(canvas) +
                              number] |= (uint8_t)changed;
            }
        }
    }
}
