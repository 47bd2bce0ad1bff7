/* A blob as a source, to be cut down or merged. */
#include "source.h"

#include <stdlib.h>
#include <string.h>

#include "font_format.h"

static const uint8_t *bytes_at(const gfx_source_t *source, size_t offset, size_t size)
{
    return offset + size <= source->size ? source->file + offset : NULL;
}

/* `place` is the glyph's among those that share `entry`. */
static gfx_status_t add_glyph(gfx_source_t *source, uint32_t code, const uint8_t *entry,
                              size_t place, unsigned flags, gfx_error_t *error)
{
    const gfx_cell_t cell = {gfx_signed8(entry[GFX_ENTRY_LEFT]), gfx_signed8(entry[GFX_ENTRY_TOP]),
                             entry[GFX_ENTRY_WIDTH], entry[GFX_ENTRY_HEIGHT]};
    const size_t pitch = gfx_glyph_pitch(entry[GFX_ENTRY_WIDTH], flags);
    const size_t size = (pitch * entry[GFX_ENTRY_HEIGHT] + 7) / 8;
    const uint8_t *const stored =
        bytes_at(source, gfx_le24(entry + GFX_ENTRY_OFFSET) + place * size, size);
    if (!stored) {
        return GFX_ERROR_CORRUPT;
    }
    uint8_t *const bits = gfx_source_add_glyph(source, cell, entry[GFX_ENTRY_ADVANCE],
                                               (flags & GFX_FLAG_GRAY) ? 4 : 1, error);
    if (!bits) {
        return GFX_ERROR_TOO_LARGE;
    }
    memcpy(bits, stored, size);
    source->rasters[source->raster_count - 1].pitch = pitch;
    gfx_source_map(source, code, source->raster_count);
    return GFX_OK;
}

/* The index of the glyph at `distance` in a sparse range, or -1. */
static int32_t find_sparse(const gfx_source_t *source, const uint8_t *range, unsigned distance)
{
    const unsigned shift = range[GFX_RANGE_BUCKET_SHIFT];
    const size_t start = gfx_le24(range + GFX_RANGE_BUCKETS);
    const size_t codes = start + 2 * ((size_t)(gfx_le16(range + GFX_RANGE_SPAN) >> shift) + 2);
    const uint8_t *const counts = bytes_at(source, start + 2 * (size_t)(distance >> shift), 4);
    const unsigned first = counts ? gfx_le16(counts) : 0;
    const unsigned end = counts ? gfx_le16(counts + 2) : 0;
    for (unsigned i = first; i < end && i < first + GFX_MAX_BUCKET_CODES; i++) {
        const uint8_t *const low_byte = bytes_at(source, codes + i, 1);
        if (low_byte && *low_byte == (uint8_t)distance) {
            return (int32_t)i;
        }
    }
    return -1;
}

static gfx_status_t read_range(gfx_source_t *source, const uint8_t *range, gfx_error_t *error)
{
    const unsigned flags = range[GFX_RANGE_FLAGS];
    const uint8_t *const shared = range + GFX_RANGE_ENTRY;
    gfx_status_t status = GFX_OK;
    for (unsigned distance = 0; status == GFX_OK && distance <= gfx_le16(range + GFX_RANGE_SPAN);
         distance++) {
        const uint32_t code = gfx_le24(range + GFX_RANGE_FIRST) + distance;
        const int32_t index =
            (flags & GFX_FLAG_SPARSE) ? find_sparse(source, range, distance) : (int32_t)distance;
        if (index >= 0 && (flags & GFX_FLAG_TABLE)) {
            const size_t at = gfx_le24(shared + GFX_ENTRY_OFFSET) + (size_t)index * GFX_ENTRY_BYTES;
            const uint8_t *const entry = bytes_at(source, at, GFX_ENTRY_BYTES);
            status = entry ? add_glyph(source, code, entry, 0, flags, error) : GFX_ERROR_CORRUPT;
        } else if (index >= 0) {
            status = add_glyph(source, code, shared, (size_t)index, flags, error);
        }
    }
    return status;
}

static int by_key(const void *key, const void *pair)
{
    const uint32_t a = *(const uint32_t *)key;
    const uint32_t b = gfx_le32(pair);
    return (a > b) - (a < b);
}

static int kerning(const gfx_source_t *source, uint32_t left, uint32_t right)
{
    const size_t count = gfx_le16(source->file + GFX_HEADER_PAIR_COUNT);
    const uint8_t *const pairs =
        bytes_at(source, gfx_le24(source->file + GFX_HEADER_PAIRS), count * GFX_PAIR_BYTES);
    const uint32_t key = left << 16 | right;
    const uint8_t *const pair = pairs ? bsearch(&key, pairs, count, GFX_PAIR_BYTES, by_key) : NULL;
    return pair ? gfx_signed8(pair[GFX_PAIR_ADJUST]) : 0;
}

gfx_status_t gfx_read_blob(gfx_source_t *source, gfx_error_t *error)
{
    const uint8_t *const blob = source->file;
    if (source->size < 4 || memcmp(blob, GFX_BLOB_MAGIC, 4) != 0) {
        return GFX_ERROR_FORMAT;
    }
    gfx_font_t font;
    gfx_status_t status = gfx_font_open(&font, blob, source->size);
    status = status != GFX_OK ? status : gfx_font_verify(&font);
    bool is_last = false;
    for (size_t at = GFX_HEADER_BYTES; status == GFX_OK && !is_last; at += GFX_RANGE_BYTES) {
        status = read_range(source, blob + at, error);
        is_last = blob[at + GFX_RANGE_FLAGS] & GFX_FLAG_LAST;
    }
    if (status == GFX_ERROR_TOO_LARGE) {
        return status;
    }
    if (status != GFX_OK) {
        return GFX_FAIL(error, status, "%s: %s", source->label, gfx_status_message(status));
    }
    source->pixel_size = blob[GFX_HEADER_PIXEL_SIZE];
    source->ascent = blob[GFX_HEADER_ASCENT];
    source->descent = blob[GFX_HEADER_DESCENT];
    source->is_gray = gfx_blob_flags(blob) & GFX_FLAG_GRAY;
    source->is_subset = true;
    source->kerning = gfx_le16(blob + GFX_HEADER_PAIR_COUNT) ? kerning : NULL;
    gfx_blob_notice(blob, source->notice);
    return GFX_OK;
}
