/*
 * A canvas turned by a quarter. A page's lines lie along one of its rows, so at 1 bpp a page byte
 * is a canvas byte, and needs no transposing. Reads may pass a row's end by a few bytes, which are
 * still the display's memory.
 */
#include "../canvas/raster.h"
#include "../internal/turned_page.h"
#include "layout.h"

static const uint8_t reversed_bits[256] = {
    0x00, 0x80, 0x40, 0xC0, 0x20, 0xA0, 0x60, 0xE0, 0x10, 0x90, 0x50, 0xD0, 0x30, 0xB0, 0x70, 0xF0,
    0x08, 0x88, 0x48, 0xC8, 0x28, 0xA8, 0x68, 0xE8, 0x18, 0x98, 0x58, 0xD8, 0x38, 0xB8, 0x78, 0xF8,
    0x04, 0x84, 0x44, 0xC4, 0x24, 0xA4, 0x64, 0xE4, 0x14, 0x94, 0x54, 0xD4, 0x34, 0xB4, 0x74, 0xF4,
    0x0C, 0x8C, 0x4C, 0xCC, 0x2C, 0xAC, 0x6C, 0xEC, 0x1C, 0x9C, 0x5C, 0xDC, 0x3C, 0xBC, 0x7C, 0xFC,
    0x02, 0x82, 0x42, 0xC2, 0x22, 0xA2, 0x62, 0xE2, 0x12, 0x92, 0x52, 0xD2, 0x32, 0xB2, 0x72, 0xF2,
    0x0A, 0x8A, 0x4A, 0xCA, 0x2A, 0xAA, 0x6A, 0xEA, 0x1A, 0x9A, 0x5A, 0xDA, 0x3A, 0xBA, 0x7A, 0xFA,
    0x06, 0x86, 0x46, 0xC6, 0x26, 0xA6, 0x66, 0xE6, 0x16, 0x96, 0x56, 0xD6, 0x36, 0xB6, 0x76, 0xF6,
    0x0E, 0x8E, 0x4E, 0xCE, 0x2E, 0xAE, 0x6E, 0xEE, 0x1E, 0x9E, 0x5E, 0xDE, 0x3E, 0xBE, 0x7E, 0xFE,
    0x01, 0x81, 0x41, 0xC1, 0x21, 0xA1, 0x61, 0xE1, 0x11, 0x91, 0x51, 0xD1, 0x31, 0xB1, 0x71, 0xF1,
    0x09, 0x89, 0x49, 0xC9, 0x29, 0xA9, 0x69, 0xE9, 0x19, 0x99, 0x59, 0xD9, 0x39, 0xB9, 0x79, 0xF9,
    0x05, 0x85, 0x45, 0xC5, 0x25, 0xA5, 0x65, 0xE5, 0x15, 0x95, 0x55, 0xD5, 0x35, 0xB5, 0x75, 0xF5,
    0x0D, 0x8D, 0x4D, 0xCD, 0x2D, 0xAD, 0x6D, 0xED, 0x1D, 0x9D, 0x5D, 0xDD, 0x3D, 0xBD, 0x7D, 0xFD,
    0x03, 0x83, 0x43, 0xC3, 0x23, 0xA3, 0x63, 0xE3, 0x13, 0x93, 0x53, 0xD3, 0x33, 0xB3, 0x73, 0xF3,
    0x0B, 0x8B, 0x4B, 0xCB, 0x2B, 0xAB, 0x6B, 0xEB, 0x1B, 0x9B, 0x5B, 0xDB, 0x3B, 0xBB, 0x7B, 0xFB,
    0x07, 0x87, 0x47, 0xC7, 0x27, 0xA7, 0x67, 0xE7, 0x17, 0x97, 0x57, 0xD7, 0x37, 0xB7, 0x77, 0xF7,
    0x0F, 0x8F, 0x4F, 0xCF, 0x2F, 0xAF, 0x6F, 0xEF, 0x1F, 0x9F, 0x5F, 0xDF, 0x3F, 0xBF, 0x7F, 0xFF,
};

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
        *out++ = reversed_bits[*from];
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
        *out++ = (uint8_t)((flipped ? dots : reversed_bits[dots << (8 - piece->lines)])
                           << piece->margin);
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
    const unsigned margin = 4 * (unsigned)piece->margin;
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
        dots <<= margin;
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
        .margin = piece->margin,
        .flipped = piece->mirror & GFX_MIRROR_Y,
    };
    if (gfx_pack_turned_avx2(&page, out)) {
        return;
    }
#endif
    (canvas->depth == 1 ? pack_mono : pack_gray)(piece, from, out);
}

const struct gfx_private_turned gfx_turned = {take_stretch, pack_page};
