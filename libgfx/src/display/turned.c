/*
 * A canvas turned by a quarter. A page's lines lie along one of its rows, so at 1 bpp a page byte
 * is a canvas byte, and needs no transposing. Reads may pass a row's end by a few bytes, which are
 * still the display's memory.
 */
#include "../canvas/raster.h"
#include "../internal/mirror.h"
#include "../internal/turned_page.h"
#include "layout.h"

static size_t take_stretch(const gfx_canvas_t *canvas, size_t band, size_t *first)
{
    const size_t stride = gfx_raster_dirty_stride(canvas);
    const size_t cells = ((size_t)canvas->height + 7) >> GFX_CELL_SHIFT;
    const uint8_t mark = (uint8_t)(0x80U >> (band & 7));
    uint8_t *const column = canvas->dirty + (band >> 3);
    size_t cell = *first;
    size_t at = cell * stride;
    for (; cell < cells && !(column[at] & mark); at += stride) {
        cell++;
    }
    *first = cell;
    for (; cell < cells && (column[at] & mark); at += stride, cell++) {
        column[at] ^= mark;
    }
    return cell == *first ? 0 : cell;
}

static void mark_area(const gfx_canvas_t *canvas, unsigned left, unsigned top, unsigned right,
                      unsigned bottom)
{
    // NOLINTNEXTLINE(readability-suspicious-call-argument): the axes change places.
    gfx_raster_mark_area(canvas, top, left, bottom, right);
}

/* Each loop is apart from its caller, so that it has a small core's registers to itself. */
GFX_NOINLINE static void gather(const uint8_t *from, size_t stride, uint8_t *out,
                                const uint8_t *end)
{
    do {
        *out++ = *from;
        from += stride;
    } while (out != end);
}

GFX_NOINLINE static void gather_reversed(const uint8_t *from, size_t stride, uint8_t *out,
                                         const uint8_t *end)
{
    do {
        *out++ = gfx_mirror_byte(*from);
        from += stride;
    } while (out != end);
}

static void pack_mono(const gfx_piece_t *piece, const uint8_t *from, uint8_t *out)
{
    const size_t stride = piece->canvas->stride;
    const uint8_t *const end = out + piece->width;
    const bool flipped = piece->mirror & GFX_MIRROR_Y;
    const unsigned early = piece->top & 7;
    if (!early && piece->lines == 8) {
        (flipped ? gather : gather_reversed)(from, stride, out, end);
        return;
    }
    const unsigned late = 16U - early - piece->lines;
    const unsigned mask = (1U << piece->lines) - 1;
    for (; out != end; from += stride) {
        const unsigned dots = ((unsigned)from[0] << 8 | from[1]) >> late & mask;
        *out++ = (uint8_t)(flipped ? dots : gfx_mirror_byte(dots << (8 - piece->lines)));
    }
}

#define SWAP_BITS(word, mask, distance)                                                            \
    do {                                                                                           \
        const uint32_t difference = ((word) ^ (word) >> (distance)) & (mask);                      \
        (word) ^= difference ^ difference << (distance);                                           \
    } while (0)

static void pack_gray(const gfx_piece_t *piece, const uint8_t *from, uint8_t *out)
{
    const unsigned unused = 4 * (8U - piece->lines);
    for (const uint8_t *const end = out + 4 * piece->width; out != end; out += 4) {
        uint32_t dots =
            (uint32_t)from[0] << 24 | (uint32_t)from[1] << 16 | (uint32_t)from[2] << 8 | from[3];
        if (piece->top & 1) {
            dots = dots << 4 | from[4] >> 4;
        }
        from += piece->canvas->stride;
        /* The page's line n goes to nibble n. */
        dots >>= unused;
        if (!(piece->mirror & GFX_MIRROR_Y)) {
            dots = dots << 24 | (dots & 0xFF00) << 8 | (dots >> 8 & 0xFF00) | dots >> 24;
            dots = ((dots & 0x0F0F0F0FU) << 4 | (dots >> 4 & 0x0F0F0F0FU)) >> unused;
        }
        /* That leaves the planes 0, 2, 1 and 3 in the bytes, from the lowest. */
        SWAP_BITS(dots, 0x0A0A0A0AU, 3);
        SWAP_BITS(dots, 0x00CC00CCU, 6);
        SWAP_BITS(dots, 0x0000F0F0U, 12);
        out[0] = (uint8_t)(dots >> 24);
        out[1] = (uint8_t)(dots >> 8);
        out[2] = (uint8_t)(dots >> 16);
        out[3] = (uint8_t)dots;
    }
}

static void pack_page(const gfx_piece_t *piece, uint8_t *out)
{
    const gfx_canvas_t *const canvas = piece->canvas;
    const uint8_t *const from =
        canvas->bits + piece->left * canvas->stride + (piece->top * canvas->depth >> 3);
#ifdef GFX_PACK_X86
    const gfx_turned_page_t page = {
        .from = from,
        .stride = canvas->stride,
        .columns = piece->width,
        .depth = canvas->depth,
        .early = piece->top * canvas->depth & 7,
        .lines = piece->lines,
        .flipped = piece->mirror & GFX_MIRROR_Y,
    };
    if (gfx_pack_turned_avx2(&page, out)) {
        return;
    }
#endif
    (canvas->depth == 1 ? pack_mono : pack_gray)(piece, from, out);
}

const struct gfx_private_turned gfx_turned = {take_stretch, mark_area, pack_page};
