/*
 * BMP. stb_image misreads some headers, knows no run-length coding, and pads a short file with
 * black. So runs are expanded here, and any other file is checked and rewritten in one form: a
 * version 4 header, a full palette if any, and its rows.
 */
#include <stdlib.h>
#include <string.h>

#include "reader.h"

/* Where the fields lie in a file. */
enum {
    AT_PIXELS_OFFSET = 10,
    AT_HEADER = 14,
    AT_WIDTH = 18,
    AT_HEIGHT = 22,
    AT_PLANES = 26,
    AT_DEPTH = 28,
    AT_CODING = 30,
    AT_MASKS = 54,
};

enum {
    OS2_HEADER_SIZE = 12,
    V1_HEADER_SIZE = 40,
    V3_HEADER_SIZE = 56, /* The first with an alpha mask. */
    V4_HEADER_SIZE = 108,
    COLOURS = 256,
    PALETTE_SIZE = COLOURS * 4,
};

typedef enum {
    CODING_PLAIN,
    CODING_RLE8,
    CODING_RLE4,
    CODING_MASKS,
} coding_t;

typedef struct {
    size_t header_size, pixels_at, masks_size;
    uint32_t depth, coding;
    bool top_down;
} bmp_t;

static bool has_runs(const bmp_t *bmp)
{
    return bmp->coding == CODING_RLE8 || bmp->coding == CODING_RLE4;
}

static bool depth_suits_coding(uint32_t depth, uint32_t coding)
{
    switch (coding) {
    case CODING_PLAIN:
        return depth == 1 || depth == 4 || depth == 8 || depth == 16 || depth == 24 || depth == 32;
    case CODING_RLE8:
        return depth == 8;
    case CODING_RLE4:
        return depth == 4;
    case CODING_MASKS:
        return depth == 16 || depth == 32;
    default:
        return false;
    }
}

static gfx_status_t read_header(gfx_reader_t *reader, bmp_t *bmp)
{
    const uint8_t *const bytes = reader->bytes;
    if (reader->size < AT_WIDTH) {
        return GFX_READER_TRUNCATED(reader);
    }
    bmp->pixels_at = gfx_little_endian(bytes + AT_PIXELS_OFFSET, 4);
    bmp->header_size = gfx_little_endian(bytes + AT_HEADER, 4);
    const bool is_os2 = bmp->header_size == OS2_HEADER_SIZE;
    if (!is_os2 && (bmp->header_size < V1_HEADER_SIZE || bmp->header_size > 255)) {
        return GFX_READER_CORRUPT(reader, "its header is of no known kind");
    }
    if (reader->size < AT_HEADER + bmp->header_size) {
        return GFX_READER_TRUNCATED(reader);
    }
    /* OS/2 has the same first fields, but a width and height of two bytes each. */
    const size_t field = is_os2 ? 2 : 4;
    const uint32_t height = gfx_little_endian(bytes + AT_WIDTH + field, field);
    bmp->top_down = height > INT32_MAX;
    bmp->depth = gfx_little_endian(bytes + AT_WIDTH + 2 * field + 2, 2);
    bmp->coding = is_os2 ? CODING_PLAIN : gfx_little_endian(bytes + AT_CODING, 4);
    if (!depth_suits_coding(bmp->depth, bmp->coding)) {
        return GFX_READER_UNREADABLE(reader, "BMP of this depth and compression", GFX_IMAGE_MAGICK);
    }
    if (bmp->coding == CODING_MASKS) {
        bmp->masks_size = bmp->header_size >= V3_HEADER_SIZE ? 16 : 12;
    }
    const size_t palette_at = AT_HEADER + bmp->header_size;
    if (bmp->pixels_at < palette_at + (bmp->depth <= 8 ? 3 : 0) ||
        (bmp->masks_size && bmp->pixels_at < AT_MASKS + bmp->masks_size)) {
        return GFX_READER_CORRUPT(reader, "its pixels overlap its header");
    }
    return gfx_reader_set_size(reader, gfx_little_endian(bytes + AT_WIDTH, field),
                               bmp->top_down ? 0 - height : height);
}

static size_t stride_of(uint32_t width, uint32_t depth)
{
    return (size_t)(((uint64_t)width * depth + 31) / 32 * 4);
}

/* Pixel `index` of `bytes`, or of their first byte over and over. */
static uint8_t run_pixel(const bmp_t *bmp, const uint8_t *bytes, size_t index, bool repeated)
{
    const uint8_t byte = bytes[repeated ? 0 : index * bmp->depth / 8];
    return bmp->depth == 8 ? byte : (uint8_t)(index % 2 ? byte & 15 : byte >> 4);
}

/* Blue, green and red. What the palette lacks is black. */
static const uint8_t *colour_at(const gfx_reader_t *reader, const bmp_t *bmp, size_t index)
{
    static const uint8_t black[3] = {0};
    const size_t entry_size = bmp->header_size == OS2_HEADER_SIZE ? 3 : 4;
    const size_t at = AT_HEADER + bmp->header_size + index * entry_size;
    return at + sizeof black <= bmp->pixels_at ? reader->bytes + at : black;
}

/* Expands the runs into the reader's plane. With no `grays` for the colours, only checks them. */
static gfx_status_t expand_runs(const gfx_reader_t *reader, const bmp_t *bmp, const uint8_t *grays)
{
    enum {
        END_OF_ROW,
        END_OF_PICTURE,
        MOVE,
    };
    uint64_t x = 0;
    uint64_t y = 0;
    for (size_t at = bmp->pixels_at; reader->size - at >= 2;) {
        const bool repeated = reader->bytes[at] != 0;
        const uint8_t *const value = reader->bytes + at + 1;
        const size_t count = repeated ? reader->bytes[at] : *value > MOVE ? *value : 0;
        const size_t following = repeated         ? 0
                                 : *value == MOVE ? 2
                                                  : (count * bmp->depth + 15) / 16 * 2;
        if (reader->size - at - 2 < following) {
            break;
        }
        at += 2 + following;
        if (count && y >= reader->height) {
            return GFX_READER_CORRUPT(reader, "it has more rows than its header says");
        }
        /* Writers code a row's padding too. */
        for (size_t i = 0; grays && i < count && x + i < reader->width; i++) {
            const uint64_t row = bmp->top_down ? y : reader->height - 1 - y;
            reader->grays[row * reader->width + x + i] =
                grays[run_pixel(bmp, repeated ? value : value + 1, i, repeated)];
        }
        if (count) {
            x += count;
        } else if (*value == END_OF_PICTURE) {
            return GFX_OK;
        } else {
            x = *value == END_OF_ROW ? 0 : x + value[1];
            y += *value == END_OF_ROW ? 1 : value[2];
        }
    }
    return GFX_READER_TRUNCATED(reader);
}

/* Pixels that the runs skip have the first colour. */
static gfx_status_t read_runs(gfx_reader_t *reader, const bmp_t *bmp)
{
    gfx_status_t status = expand_runs(reader, bmp, NULL);
    if (status == GFX_OK) {
        status = gfx_reader_allocate(reader, false);
    }
    if (status != GFX_OK) {
        return status;
    }
    uint8_t grays[COLOURS];
    for (size_t i = 0; i < COLOURS; i++) {
        const uint8_t *const colour = colour_at(reader, bmp, i);
        grays[i] = gfx_gray_of_colour(colour[2], colour[1], colour[0]);
    }
    memset(reader->grays, grays[0], (size_t)reader->width * reader->height);
    return expand_runs(reader, bmp, grays);
}

static void write_header(const gfx_reader_t *reader, const bmp_t *bmp, uint8_t *out,
                         size_t pixels_at)
{
    out[0] = 'B';
    out[1] = 'M';
    gfx_put_little_endian(out + AT_PIXELS_OFFSET, 4, (uint32_t)pixels_at);
    gfx_put_little_endian(out + AT_HEADER, 4, V4_HEADER_SIZE);
    gfx_put_little_endian(out + AT_WIDTH, 4, reader->width);
    gfx_put_little_endian(out + AT_HEIGHT, 4, bmp->top_down ? 0 - reader->height : reader->height);
    gfx_put_little_endian(out + AT_PLANES, 2, 1);
    gfx_put_little_endian(out + AT_DEPTH, 2, bmp->depth);
    if (bmp->masks_size) {
        gfx_put_little_endian(out + AT_CODING, 4, CODING_MASKS);
        memcpy(out + AT_MASKS, reader->bytes + AT_MASKS, bmp->masks_size);
    }
    for (size_t i = 0; bmp->depth <= 8 && i < COLOURS; i++) {
        memcpy(out + AT_HEADER + V4_HEADER_SIZE + 4 * i, colour_at(reader, bmp, i), 3);
    }
}

static gfx_status_t read_rows(gfx_reader_t *reader, const bmp_t *bmp)
{
    const size_t rows_size = stride_of(reader->width, bmp->depth) * reader->height;
    if (reader->size - bmp->pixels_at < rows_size) {
        return GFX_READER_TRUNCATED(reader);
    }
    const size_t pixels_at = AT_HEADER + V4_HEADER_SIZE + (bmp->depth <= 8 ? PALETTE_SIZE : 0U);
    uint8_t *const rewritten = calloc(1, pixels_at + rows_size);
    if (!rewritten) {
        return GFX_READER_NO_MEMORY(reader);
    }
    write_header(reader, bmp, rewritten, pixels_at);
    memcpy(rewritten + pixels_at, reader->bytes + bmp->pixels_at, rows_size);
    const gfx_status_t status = gfx_reader_decode(reader, rewritten, pixels_at + rows_size);
    free(rewritten);
    return status;
}

gfx_status_t gfx_read_bmp(gfx_reader_t *reader)
{
    bmp_t bmp = {0};
    const gfx_status_t status = read_header(reader, &bmp);
    if (status != GFX_OK) {
        return status;
    }
    if (bmp.pixels_at > reader->size) {
        return GFX_READER_TRUNCATED(reader);
    }
    return has_runs(&bmp) ? read_runs(reader, &bmp) : read_rows(reader, &bmp);
}
