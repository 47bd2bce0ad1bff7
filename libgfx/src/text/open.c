/* Opening and checking blobs. */
#include <string.h>

#include "glyph.h"

uint32_t gfx_crc32(uint32_t crc, const uint8_t *bytes, size_t size)
{
    crc = ~crc;
    for (size_t i = 0; i < size; i++) {
        crc ^= bytes[i];
        for (unsigned bit = 0; bit < 8; bit++) {
            crc = crc >> 1 ^ ((crc & 1) ? UINT32_C(0xEDB88320) : 0);
        }
    }
    return ~crc;
}

static gfx_status_t copy(const gfx_font_t *face, uint32_t offset, size_t size, uint8_t *bytes)
{
    if (offset + size > face->size) {
        return GFX_ERROR_TRUNCATED;
    }
    if (!gfx_face_is_in_place(face)) {
        return gfx_font_copy(face, offset, bytes, size);
    }
    gfx_flash_copy(bytes, face->blob + offset, size);
    return GFX_OK;
}

static bool range_is_sound(const uint8_t *range, uint32_t size)
{
    return !(range[GFX_RANGE_FLAGS] & ~(unsigned)GFX_FLAGS_KNOWN) &&
           range[GFX_RANGE_BUCKET_SHIFT] <= GFX_MAX_BUCKET_SHIFT &&
           gfx_le24(range + GFX_RANGE_FIRST) + gfx_le16(range + GFX_RANGE_SPAN) <= GFX_CODE_BOX &&
           gfx_le24(range + GFX_RANGE_BUCKETS) < size &&
           gfx_le24(range + GFX_RANGE_ENTRY + GFX_ENTRY_OFFSET) < size;
}

static gfx_status_t check_ranges(const gfx_font_t *face, uint32_t size)
{
    for (unsigned at = GFX_HEADER_BYTES; at < GFX_RANGES_END && at + GFX_RANGE_BYTES <= size;
         at += GFX_RANGE_BYTES) {
        uint8_t range[GFX_RANGE_BYTES];
        const gfx_status_t status = copy(face, at, sizeof range, range);
        if (status != GFX_OK) {
            return status;
        }
        if (!range_is_sound(range, size)) {
            break;
        }
        if (range[GFX_RANGE_FLAGS] & GFX_FLAG_LAST) {
            return GFX_OK;
        }
    }
    return GFX_ERROR_CORRUPT;
}

/* Checks the header and the ranges, and gives the size that the blob states. */
static gfx_status_t check(const gfx_font_t *face, uint32_t *size)
{
    uint8_t header[GFX_HEADER_BYTES];
    gfx_status_t status = copy(face, 0, GFX_HEADER_VERSION + 1, header);
    if (status != GFX_OK) {
        return status;
    }
    if (memcmp(header, GFX_BLOB_MAGIC, GFX_HEADER_VERSION) != 0 || !header[GFX_HEADER_VERSION]) {
        return GFX_ERROR_FORMAT;
    }
    if (header[GFX_HEADER_VERSION] > GFX_FONT_FORMAT) {
        return GFX_ERROR_VERSION;
    }
    status = copy(face, 0, sizeof header, header);
    if (status != GFX_OK) {
        return status;
    }
    *size = gfx_le24(header + GFX_HEADER_SIZE);
    if (*size > face->size) {
        return GFX_ERROR_TRUNCATED;
    }
    const uint32_t pair_bytes = (uint32_t)gfx_le16(header + GFX_HEADER_PAIR_COUNT) * GFX_PAIR_BYTES;
    if (gfx_le24(header + GFX_HEADER_PAIRS) + pair_bytes > *size ||
        gfx_le24(header + GFX_HEADER_NOTICE) + GFX_CHECKSUM_BYTES > *size) {
        return GFX_ERROR_CORRUPT;
    }
    return check_ranges(face, *size);
}

static gfx_status_t finish_opening(gfx_font_t *font, bool has_blob)
{
    uint32_t size = 0;
    const gfx_status_t status = has_blob ? check(font, &size) : GFX_ERROR_ARGUMENT;
    font->size = status == GFX_OK ? size : 0;
    return status;
}

gfx_status_t gfx_font_open(gfx_font_t *font, const void *blob, size_t size)
{
    if (!font) {
        return GFX_ERROR_ARGUMENT;
    }
    const size_t most = (size_t)GFX_BLOB_MAX_BYTES;
    const uint32_t readable = (uint32_t)(size < most ? size : most);
    *font = (gfx_font_t)GFX_FONT_INIT(blob, readable);
    return finish_opening(font, blob != NULL);
}

gfx_status_t gfx_font_open_reader(gfx_font_t *font, gfx_font_read_t read, void *context,
                                  uint32_t size)
{
    if (!font) {
        return GFX_ERROR_ARGUMENT;
    }
    *font = (gfx_font_t){
        .methods = &gfx_private_font_reader_methods, .as.reader = {read, context}, .size = size};
    return finish_opening(font, read != NULL);
}

static gfx_status_t verify_face(const gfx_font_t *face)
{
    /* What the CRC of any bytes comes to when their own CRC follows them. */
    const uint32_t residue = UINT32_C(0x2144DF1C);
    uint32_t size = 0;
    uint32_t crc = 0;
    gfx_status_t status = gfx_font_is_chain(face) ? GFX_ERROR_ARGUMENT : check(face, &size);
    for (uint32_t at = 0; status == GFX_OK && at < size; at += GFX_LARGEST_READ) {
        uint8_t bytes[GFX_LARGEST_READ];
        const size_t count = size - at < GFX_LARGEST_READ ? (size_t)(size - at) : GFX_LARGEST_READ;
        status = copy(face, at, count, bytes);
        crc = status == GFX_OK ? gfx_crc32(crc, bytes, count) : residue;
    }
    return status == GFX_OK && crc != residue ? GFX_ERROR_CORRUPT : status;
}

gfx_status_t gfx_font_verify(const gfx_font_t *font)
{
    gfx_status_t status = font ? GFX_OK : GFX_ERROR_ARGUMENT;
    for (; font && status == GFX_OK; font = gfx_font_next_link(font)) {
        status = verify_face(gfx_font_face(font));
    }
    return status;
}
