/* Lays a typeface out as a blob, choosing for each range the form that suits its glyphs. */
#include <stdlib.h>
#include <string.h>

#include "font_format.h"
#include "typeface.h"

typedef struct {
    const gfx_rendered_t *glyphs;
    size_t count;
    unsigned flags;
    unsigned bucket_shift;
    gfx_cell_t cell; /* Shared by all the glyphs, unless there is a table. */
} range_t;

/* With no `bytes` it only counts, which is how the size is found. */
typedef struct {
    uint8_t *bytes;
    size_t size;
} writer_t;

static void put_at(const writer_t *writer, size_t at, size_t value, unsigned bytes)
{
    for (unsigned i = 0; writer->bytes && i < bytes; i++) {
        writer->bytes[at + i] = (uint8_t)(value >> 8 * i);
    }
}

static void put(writer_t *writer, size_t value, unsigned bytes)
{
    put_at(writer, writer->size, value, bytes);
    writer->size += bytes;
}

static int least(int a, int b)
{
    return a < b ? a : b;
}

static int most(int a, int b)
{
    return a > b ? a : b;
}

gfx_cell_t gfx_enclosing_cell(const gfx_rendered_t *glyphs, size_t count)
{
    gfx_cell_t all = {0};
    for (size_t i = 0; i < count; i++) {
        const gfx_cell_t one = glyphs[i].cell;
        if (all.width == 0) {
            all = one;
        } else if (one.width) {
            const int right = most(all.left + all.width, one.left + one.width);
            const int bottom = least(all.top - all.height, one.top - one.height);
            all.left = least(all.left, one.left);
            all.top = most(all.top, one.top);
            all.width = right - all.left;
            all.height = all.top - bottom;
        }
    }
    return all;
}

static size_t cell_bytes(const gfx_cell_t *cell, unsigned flags)
{
    return ((size_t)gfx_glyph_pitch((unsigned)cell->width, flags) * (size_t)cell->height + 7) / 8;
}

static size_t glyph_bytes(const range_t *range, unsigned flags)
{
    size_t bytes = 0;
    for (size_t i = 0; i < range->count; i++) {
        bytes += (flags & GFX_FLAG_TABLE)
                     ? GFX_ENTRY_BYTES + cell_bytes(&range->glyphs[i].cell, flags)
                     : cell_bytes(&range->cell, flags);
    }
    return bytes;
}

/* One cell for all saves the table, but blank margins take time to draw and loosen dirty marks. */
static bool suits_one_cell(const range_t *range)
{
    size_t inked_area = 0;
    for (size_t i = 0; i < range->count; i++) {
        if (range->glyphs[i].advance != range->glyphs[0].advance) {
            return false;
        }
        inked_area += (size_t)(range->glyphs[i].cell.width * range->glyphs[i].cell.height);
    }
    const size_t area = range->count * (size_t)(range->cell.width * range->cell.height);
    return range->cell.width <= UINT8_MAX && range->cell.height <= UINT8_MAX &&
           inked_area * 3 >= area * 2 &&
           glyph_bytes(range, range->flags) <= glyph_bytes(range, range->flags | GFX_FLAG_TABLE);
}

/* Rows that start on a byte are drawn faster, which is worth a few bytes. */
static bool suits_padding(const range_t *range)
{
    enum {
        FEW_BYTES = 512
    };
    const size_t packed = glyph_bytes(range, range->flags);
    const size_t extra = glyph_bytes(range, range->flags | GFX_FLAG_PADDED) - packed;
    return !(range->flags & GFX_FLAG_GRAY) && (extra <= FEW_BYTES || extra <= packed / 8);
}

static uint32_t distance(const range_t *range, size_t i)
{
    return range->glyphs[i].code - range->glyphs[0].code;
}

/* A bucket is searched code by code, so it should hold few, and must not hold too many. */
static bool buckets_are_crowded(const range_t *range, unsigned shift)
{
    enum {
        FEW_CODES = 6
    };
    if (range->count > FEW_CODES * ((size_t)(distance(range, range->count - 1) >> shift) + 1)) {
        return true;
    }
    for (size_t i = GFX_MAX_BUCKET_CODES; i < range->count; i++) {
        if (distance(range, i) >> shift == distance(range, i - GFX_MAX_BUCKET_CODES) >> shift) {
            return true;
        }
    }
    return false;
}

static range_t plan_range(const gfx_typeface_t *typeface, const gfx_rendered_t *glyphs,
                          size_t count)
{
    range_t range = {glyphs, count, typeface->is_gray ? GFX_FLAG_GRAY : 0, 0,
                     gfx_enclosing_cell(glyphs, count)};
    range.flags |= suits_one_cell(&range) ? 0 : GFX_FLAG_TABLE;
    range.flags |= suits_padding(&range) ? GFX_FLAG_PADDED : 0;
    if (distance(&range, count - 1) != count - 1) {
        range.flags |= GFX_FLAG_SPARSE;
        range.bucket_shift = GFX_MAX_BUCKET_SHIFT;
        while (buckets_are_crowded(&range, range.bucket_shift)) {
            range.bucket_shift--;
        }
    }
    for (size_t i = 0; i < typeface->pair_count; i++) {
        const uint32_t left = typeface->pairs[i].left;
        if (left >= glyphs[0].code && left <= glyphs[count - 1].code) {
            range.flags |= GFX_FLAG_KERNED;
        }
    }
    return range;
}

/* Ranges part where Unicode changes its kind of script, and at each plane: 24 and the box's. */
static uint32_t zone_end(uint32_t code)
{
    static const uint16_t ends[] = {0x7F, 0x600, 0x2000, 0x3000, 0x3400, 0xA000, 0xE000};
    for (size_t i = 0; i < sizeof ends / sizeof ends[0]; i++) {
        if (code < ends[i]) {
            return ends[i];
        }
    }
    return (code | 0xFFFF) + 1;
}

/* Ranges are searched in turn, so ASCII goes first, and then the fullest. */
static int by_likely_use(const void *left, const void *right)
{
    const range_t *const a = left;
    const range_t *const b = right;
    const bool has_ascii = a->glyphs->code < 0x7F || b->glyphs->code < 0x7F;
    if (!has_ascii && a->count != b->count) {
        return a->count > b->count ? -1 : 1;
    }
    return (a->glyphs->code > b->glyphs->code) - (a->glyphs->code < b->glyphs->code);
}

static size_t plan_ranges(const gfx_typeface_t *typeface, range_t *ranges)
{
    size_t count = 0;
    for (size_t first = 0, end = 0; first < typeface->glyph_count; first = end) {
        const uint32_t limit = zone_end(typeface->glyphs[first].code);
        while (end < typeface->glyph_count && typeface->glyphs[end].code < limit) {
            end++;
        }
        ranges[count++] = plan_range(typeface, typeface->glyphs + first, end - first);
    }
    qsort(ranges, count, sizeof *ranges, by_likely_use);
    ranges[count - 1].flags |= GFX_FLAG_LAST;
    return count;
}

static void put_buckets(writer_t *writer, const range_t *range)
{
    const uint32_t last = distance(range, range->count - 1) >> range->bucket_shift;
    size_t before = 0;
    for (uint32_t bucket = 0; bucket <= last + 1; bucket++) {
        while (before < range->count && distance(range, before) >> range->bucket_shift < bucket) {
            before++;
        }
        put(writer, before, 2);
    }
    for (size_t i = 0; i < range->count; i++) {
        put(writer, distance(range, i), 1);
    }
}

static void put_entry_at(const writer_t *writer, size_t at, const gfx_cell_t *cell, int advance)
{
    put_at(writer, at + GFX_ENTRY_WIDTH, (uint8_t)cell->width, 1);
    put_at(writer, at + GFX_ENTRY_HEIGHT, (uint8_t)cell->height, 1);
    put_at(writer, at + GFX_ENTRY_LEFT, (uint8_t)cell->left, 1);
    put_at(writer, at + GFX_ENTRY_TOP, (uint8_t)cell->top, 1);
    put_at(writer, at + GFX_ENTRY_ADVANCE, (uint8_t)advance, 1);
    put_at(writer, at + GFX_ENTRY_OFFSET, writer->size, 3);
}

static void put_bitmap(writer_t *writer, const gfx_rendered_t *glyph, const gfx_cell_t *cell,
                       unsigned flags)
{
    const int depth = (flags & GFX_FLAG_GRAY) ? 4 : 1;
    const int pitch = (int)gfx_glyph_pitch((unsigned)cell->width, flags);
    const uint8_t *level = glyph->levels;
    for (int y = 0; writer->bytes && y < glyph->cell.height; y++) {
        int bit =
            (cell->top - glyph->cell.top + y) * pitch + (glyph->cell.left - cell->left) * depth;
        for (int x = 0; x < glyph->cell.width; x++, bit += depth) {
            const int value = *level++ >> (4 - depth);
            writer->bytes[writer->size + (size_t)bit / 8] |=
                (uint8_t)(value << (8 - depth - bit % 8));
        }
    }
    writer->size += cell_bytes(cell, flags);
}

static void put_range(writer_t *writer, size_t record, const range_t *range)
{
    put_at(writer, record + GFX_RANGE_FIRST, range->glyphs[0].code, 3);
    put_at(writer, record + GFX_RANGE_SPAN, distance(range, range->count - 1), 2);
    put_at(writer, record + GFX_RANGE_FLAGS, range->flags, 1);
    if (range->flags & GFX_FLAG_SPARSE) {
        put_at(writer, record + GFX_RANGE_BUCKET_SHIFT, range->bucket_shift, 1);
        put_at(writer, record + GFX_RANGE_BUCKETS, writer->size, 3);
        put_buckets(writer, range);
    }
    const bool has_table = range->flags & GFX_FLAG_TABLE;
    const size_t table = writer->size;
    if (has_table) {
        put_at(writer, record + GFX_RANGE_ENTRY + GFX_ENTRY_OFFSET, table, 3);
        writer->size += range->count * GFX_ENTRY_BYTES;
    } else {
        put_entry_at(writer, record + GFX_RANGE_ENTRY, &range->cell, range->glyphs[0].advance);
    }
    for (size_t i = 0; i < range->count; i++) {
        const gfx_rendered_t *const glyph = &range->glyphs[i];
        if (has_table) {
            put_entry_at(writer, table + i * GFX_ENTRY_BYTES, &glyph->cell, glyph->advance);
        }
        put_bitmap(writer, glyph, has_table ? &glyph->cell : &range->cell, range->flags);
    }
}

static void put_text(writer_t *writer, const char *text)
{
    for (; *text; text++) {
        put(writer, (uint8_t)*text, 1);
    }
}

static void put_blob(writer_t *writer, const gfx_typeface_t *typeface, const range_t *ranges,
                     size_t range_count)
{
    put_text(writer, GFX_BLOB_MAGIC);
    put_at(writer, GFX_HEADER_VERSION, GFX_FONT_FORMAT, 1);
    put_at(writer, GFX_HEADER_ASCENT, (uint8_t)typeface->ascent, 1);
    put_at(writer, GFX_HEADER_DESCENT, (uint8_t)typeface->descent, 1);
    put_at(writer, GFX_HEADER_PIXEL_SIZE, (uint8_t)typeface->pixel_size, 1);
    writer->size = GFX_HEADER_BYTES + range_count * GFX_RANGE_BYTES;
    for (size_t i = 0; i < range_count; i++) {
        put_range(writer, GFX_HEADER_BYTES + i * GFX_RANGE_BYTES, &ranges[i]);
    }
    put_at(writer, GFX_HEADER_PAIRS, writer->size, 3);
    put_at(writer, GFX_HEADER_PAIR_COUNT, typeface->pair_count, 2);
    for (size_t i = 0; i < typeface->pair_count; i++) {
        put(writer, typeface->pairs[i].right, 2);
        put(writer, typeface->pairs[i].left, 2);
        put(writer, (uint8_t)typeface->pairs[i].adjust, 1);
    }
    put_at(writer, GFX_HEADER_NOTICE, writer->size, 3);
    put_text(writer, typeface->notice);
    put_at(writer, GFX_HEADER_SIZE, writer->size + GFX_CHECKSUM_BYTES, 3);
    put(writer, writer->bytes ? gfx_crc32(0, writer->bytes, writer->size) : 0, GFX_CHECKSUM_BYTES);
}

gfx_status_t gfx_typeface_encode(const gfx_typeface_t *typeface, uint8_t **blob, size_t *size)
{
    range_t ranges[GFX_MAX_RANGES];
    const size_t range_count = plan_ranges(typeface, ranges);
    writer_t writer = {0};
    put_blob(&writer, typeface, ranges, range_count);
    *size = writer.size;
    if (writer.size > GFX_BLOB_MAX_BYTES) {
        return GFX_ERROR_TOO_LARGE;
    }
    writer = (writer_t){calloc(writer.size, 1), 0};
    if (!writer.bytes) {
        return GFX_ERROR_MEMORY;
    }
    put_blob(&writer, typeface, ranges, range_count);
    *blob = writer.bytes;
    return GFX_OK;
}
