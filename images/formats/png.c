/* PNG. stb_image checks no checksums, so a damaged file would pass as a damaged picture. */
#include <stdlib.h>
#include <string.h>

#include "reader.h"

enum {
    SIGNATURE_SIZE = 8,
    CHUNK_OVERHEAD = 12, /* Length, type and checksum. */
    AT_DEPTH = 16,       /* From the start of the header chunk. */
    AT_COLOUR_TYPE = 17,
    HEADER_END = 21,
    APPLE_CHUNK_SIZE = 16,
    ZLIB_CHECKSUM_SIZE = 4,
    INDEXED = 3,
    FULL_PALETTE_SIZE = 256 * 3,
    ANCILLARY = 0x20,       /* In a type's first letter. */
    DENSEST_DEFLATE = 1032, /* Bytes that one byte can stand for. */
};

typedef struct {
    const uint8_t *header; /* That chunk. */
    bool is_apple; /* Xcode puts a CgBI chunk first, and leaves out zlib's header and checksum. */
    size_t end;    /* Of the last chunk. */
    size_t data_size;
    size_t palette_at; /* Where that chunk starts; 0 if there is none. */
    bool starts_empty; /* The first data chunk has no bytes. */
} png_t;

static void make_crc_table(uint32_t table[256])
{
    for (uint32_t byte = 0; byte < 256; byte++) {
        uint32_t crc = byte;
        for (int bit = 0; bit < 8; bit++) {
            crc = crc >> 1 ^ (crc & 1 ? 0xEDB88320U : 0);
        }
        table[byte] = crc;
    }
}

static uint32_t crc_of(const uint32_t table[256], const uint8_t *bytes, size_t size)
{
    uint32_t crc = UINT32_MAX;
    for (size_t i = 0; i < size; i++) {
        crc = crc >> 8 ^ table[(crc ^ bytes[i]) & 0xFF];
    }
    return ~crc;
}

/* 0 if the two do not go together. */
static unsigned bits_per_pixel(uint8_t depth, uint8_t colour_type)
{
    static const struct {
        uint8_t channels, least_depth, most_depth;
    } types[] = {
        [0] = {1, 1, 16}, [2] = {3, 8, 16}, [3] = {1, 1, 8}, [4] = {2, 8, 16}, [6] = {4, 8, 16},
    };
    if (colour_type >= sizeof types / sizeof types[0] || (depth & (depth - 1)) ||
        depth < types[colour_type].least_depth || depth > types[colour_type].most_depth) {
        return 0;
    }
    return (unsigned)depth * types[colour_type].channels;
}

static bool is_type(const uint8_t *type, const char *name)
{
    return memcmp(type, name, 4) == 0;
}

static gfx_status_t read_chunk(gfx_reader_t *reader, png_t *png, const uint8_t *type, size_t length)
{
    if (is_type(type, "IDAT")) {
        png->data_size += length;
        png->starts_empty |= png->data_size == 0;
    } else if (is_type(type, "PLTE")) {
        png->palette_at = png->palette_at ? png->palette_at : (size_t)(type - 4 - reader->bytes);
    } else if (is_type(type, "eXIf") || is_type(type, "exIf")) {
        reader->orientation = gfx_exif_orientation(type + 4, length);
    } else if ((is_type(type, "tEXt") || is_type(type, "zTXt")) && !reader->orientation) {
        reader->orientation = gfx_exif_orientation_in_text(type + 4, length, type[0] == 'z');
    } else if (is_type(type, "fdAT")) {
        reader->notice = "it is an animated PNG (APNG), and only its first frame is read; for all, "
                         "convert it, for example with FFmpeg: ffmpeg -i FILE picture.gif";
    } else if (!(type[0] & ANCILLARY) && !is_type(type, "IHDR") && type > png->header) {
        /* stb_image would write its message to a buffer that all threads share. */
        return GFX_READER_CORRUPT(reader, "a critical chunk is of no known kind");
    }
    return GFX_OK;
}

static gfx_status_t check_chunks(gfx_reader_t *reader, png_t *png)
{
    uint32_t table[256];
    make_crc_table(table);
    for (size_t at = SIGNATURE_SIZE; reader->size - at >= CHUNK_OVERHEAD;) {
        const size_t length = gfx_big_endian(reader->bytes + at, 4);
        if (length > reader->size - at - CHUNK_OVERHEAD) {
            break;
        }
        const uint8_t *const type = reader->bytes + at + 4;
        const uint8_t *const data = type + 4;
        if (crc_of(table, type, 4 + length) != gfx_big_endian(data + length, 4)) {
            return GFX_READER_CORRUPT(reader, "a checksum is wrong");
        }
        if (is_type(type, "IEND")) {
            png->end = at + CHUNK_OVERHEAD + length;
            return GFX_OK;
        }
        const gfx_status_t status = read_chunk(reader, png, type, length);
        if (status != GFX_OK) {
            return status;
        }
        at += CHUNK_OVERHEAD + length;
    }
    return GFX_READER_TRUNCATED(reader);
}

static gfx_status_t check_pixels(const gfx_reader_t *reader, const png_t *png)
{
    const uint64_t bits = bits_per_pixel(png->header[AT_DEPTH], png->header[AT_COLOUR_TYPE]);
    if (!bits) {
        return GFX_READER_CORRUPT(reader, "its depth and colour type do not go together");
    }
    if (bits * reader->width * reader->height / 8 / DENSEST_DEFLATE > png->data_size) {
        return GFX_READER_CORRUPT(reader, "it has too little data for its size");
    }
    return GFX_OK;
}

/*
 * stb_image looks up indices past a palette's end in memory that it never wrote, so a full black
 * palette goes before the real one. It copies to a null pointer if the data starts with an empty
 * chunk, so those are left out. It reads ahead into zlib's checksum, so Apple's files get one.
 */
static gfx_status_t decode_mended(gfx_reader_t *reader, const png_t *png)
{
    uint8_t *const mended = calloc(1, reader->size + CHUNK_OVERHEAD + FULL_PALETTE_SIZE +
                                          CHUNK_OVERHEAD + ZLIB_CHECKSUM_SIZE);
    if (!mended) {
        return GFX_READER_NO_MEMORY(reader);
    }
    memcpy(mended, reader->bytes, SIGNATURE_SIZE);
    uint8_t *to = mended + SIGNATURE_SIZE;
    for (size_t at = SIGNATURE_SIZE; at < png->end;) {
        const size_t size = CHUNK_OVERHEAD + gfx_big_endian(reader->bytes + at, 4);
        if (at == png->palette_at) {
            static const uint8_t head[] = {0, 0, FULL_PALETTE_SIZE >> 8, 0, 'P', 'L', 'T', 'E'};
            memcpy(to, head, sizeof head);
            to += CHUNK_OVERHEAD + FULL_PALETTE_SIZE;
        }
        if (png->is_apple && at + size == png->end) {
            static const uint8_t head[] = {0, 0, 0, ZLIB_CHECKSUM_SIZE, 'I', 'D', 'A', 'T'};
            memcpy(to, head, sizeof head);
            to += CHUNK_OVERHEAD + ZLIB_CHECKSUM_SIZE;
        }
        if (size > CHUNK_OVERHEAD || !is_type(reader->bytes + at + 4, "IDAT")) {
            memcpy(to, reader->bytes + at, size);
            to += size;
        }
        at += size;
    }
    const gfx_status_t status = gfx_reader_decode(reader, mended, (size_t)(to - mended));
    free(mended);
    return status;
}

gfx_status_t gfx_read_png(gfx_reader_t *reader)
{
    const uint8_t *const bytes = reader->bytes;
    if (reader->size < SIGNATURE_SIZE + HEADER_END) {
        return GFX_READER_TRUNCATED(reader);
    }
    if (memcmp(bytes + 4, "\r\n\x1A\n", 4) != 0) {
        return GFX_READER_CORRUPT(reader, "its signature is changed, as by a transfer as text");
    }
    png_t png = {.is_apple = memcmp(bytes + SIGNATURE_SIZE, "\0\0\0\4CgBI", 8) == 0};
    const size_t header_at = SIGNATURE_SIZE + (png.is_apple ? APPLE_CHUNK_SIZE : 0);
    if (reader->size < header_at + HEADER_END) {
        return GFX_READER_TRUNCATED(reader);
    }
    png.header = bytes + header_at;
    if (!is_type(png.header + 4, "IHDR")) {
        return GFX_READER_CORRUPT(reader, "it does not start with a header chunk");
    }
    reader->is_premultiplied_bgr = png.is_apple && png.header[AT_COLOUR_TYPE] != INDEXED;
    gfx_status_t status = gfx_reader_set_size(reader, gfx_big_endian(png.header + 8, 4),
                                              gfx_big_endian(png.header + 12, 4));
    if (status == GFX_OK) {
        status = check_chunks(reader, &png);
    }
    if (status == GFX_OK) {
        status = check_pixels(reader, &png);
    }
    if (status != GFX_OK) {
        return status;
    }
    return png.palette_at || png.starts_empty || png.is_apple
               ? decode_mended(reader, &png)
               : gfx_reader_decode(reader, bytes, reader->size);
}
