/*
 * The searches through a blob, written once for blobs that are read in place (in_place.h) and for
 * those that are copied a few bytes at a time (reader.c). Each of the two defines first:
 *
 *   gfx_offset_t, gfx_place_t, GFX_BLOB_IS_IN_PLACE
 *   gfx_blob_place()           the gfx_place_t of an offset, to which bytes can be added
 *   gfx_blob_fetch()           points at bytes that lie within the blob, perhaps in `scratch`
 *   gfx_blob_8(), _16()        read what was fetched
 *   gfx_glyph_set_entry()      keeps an entry that was fetched
 */
#ifndef GFX_BLOB_H
#define GFX_BLOB_H

static GFX_INLINE uint32_t gfx_blob_24(const uint8_t *bytes)
{
    return gfx_blob_16(bytes) | (uint32_t)gfx_blob_8(bytes + 2) << 16;
}

static GFX_INLINE gfx_offset_t gfx_blob_offset(const uint8_t *bytes)
{
    return sizeof(gfx_offset_t) > 2 ? (gfx_offset_t)gfx_blob_24(bytes) : gfx_blob_16(bytes);
}

static GFX_INLINE bool gfx_blob_holds(const gfx_font_t *face, gfx_offset_t offset,
                                      gfx_offset_t size)
{
    const gfx_offset_t end = offset + size;
    if (sizeof end == 2 && end < offset) {
        return false;
    }
    return end <= (gfx_offset_t)face->size;
}

static GFX_INLINE bool gfx_blob_get(const gfx_font_t *face, gfx_offset_t offset, size_t size,
                                    uint8_t *scratch, const uint8_t **bytes)
{
    if (!gfx_blob_holds(face, offset, (gfx_offset_t)size)) {
        return false;
    }
    return gfx_blob_fetch(face, gfx_blob_place(face, offset), size, scratch, bytes);
}

/* Turns `*index` from a distance into a sparse range to a count of glyphs. */
static GFX_INLINE bool gfx_blob_find_in_bucket(const gfx_font_t *face, const uint8_t *range,
                                               unsigned *index)
{
    uint8_t scratch[GFX_MAX_BUCKET_CODES];
    const uint8_t shift = gfx_blob_8(range + GFX_RANGE_BUCKET_SHIFT) & 15;
    gfx_offset_t offset = gfx_blob_offset(range + GFX_RANGE_BUCKETS);
    const uint8_t *bytes = NULL;
    if (!gfx_blob_get(face, offset + (gfx_offset_t)(*index >> shift) * 2, 4, scratch, &bytes)) {
        return false;
    }
    offset += ((gfx_offset_t)(gfx_blob_16(range + GFX_RANGE_SPAN) >> shift) + 2) * 2;
    const unsigned start = gfx_blob_16(bytes);
    unsigned count = gfx_blob_16(bytes + 2) - start;
    if (count > GFX_MAX_BUCKET_CODES || count == 0 ||
        !gfx_blob_get(face, offset + start, count, scratch, &bytes)) {
        return false;
    }
    const uint8_t wanted = (uint8_t)*index;
    do {
        if (gfx_blob_8(bytes + --count) == wanted) {
            *index = start + count;
            return true;
        }
    } while (count);
    return false;
}

/* Lets gfx_glyph_next() take the entries of printable ASCII from a table without a search. */
static GFX_INLINE void gfx_blob_keep_table(gfx_glyph_t *glyph, unsigned span, gfx_offset_t table)
{
#if GFX_SEPARATE_FLASH
    (void)glyph, (void)span, (void)table;
#else
    if (!GFX_BLOB_IS_IN_PLACE) {
        return;
    }
    const unsigned count = (span < '~' - ' ' ? span : '~' - ' ') + 1;
    if (gfx_blob_holds(glyph->face, table, count * GFX_ENTRY_BYTES)) {
        glyph->count = count;
        glyph->table = glyph->face->blob + table;
    }
#endif
}

/* Looks in the glyph's face. */
static GFX_INLINE bool gfx_blob_find(gfx_glyph_t *glyph, uint32_t code)
{
    const gfx_font_t *const face = glyph->face;
    uint8_t scratch[GFX_RANGE_BYTES];
    const uint8_t *range = NULL;
    unsigned index = 0;
    unsigned at = GFX_HEADER_BYTES;
    for (;; at += GFX_RANGE_BYTES) {
        if (!gfx_blob_get(face, at, GFX_RANGE_BYTES, scratch, &range)) {
            return false;
        }
        const uint32_t distance = code - gfx_blob_24(range + GFX_RANGE_FIRST);
        if (distance <= gfx_blob_16(range + GFX_RANGE_SPAN)) {
            index = (unsigned)distance;
            break;
        }
        if ((gfx_blob_8(range + GFX_RANGE_FLAGS) & GFX_FLAG_LAST) ||
            at == GFX_RANGES_END - GFX_RANGE_BYTES) {
            return false;
        }
    }
    const uint8_t flags = glyph->flags = gfx_blob_8(range + GFX_RANGE_FLAGS);
    if ((flags & GFX_FLAG_SPARSE) && !gfx_blob_find_in_bucket(face, range, &index)) {
        return false;
    }
    const uint8_t *entry = range + GFX_RANGE_ENTRY;
    if (flags & GFX_FLAG_TABLE) {
        const gfx_offset_t table = gfx_blob_offset(entry + GFX_ENTRY_OFFSET);
        if (!GFX_SEPARATE_FLASH && at == GFX_HEADER_BYTES && !(flags & GFX_FLAG_SPARSE) &&
            code - index == ' ') {
            gfx_blob_keep_table(glyph, gfx_blob_16(range + GFX_RANGE_SPAN), table);
        }
        if (!gfx_blob_get(face, table + (gfx_offset_t)index * GFX_ENTRY_BYTES, GFX_ENTRY_BYTES,
                          scratch, &entry)) {
            return false;
        }
        index = 0;
    }
    glyph->index = (uint16_t)index;
    gfx_glyph_set_entry(glyph, entry);
    return true;
}

/* Gives the offset of a glyph's bitmap of `size` bytes, if the blob holds it all. */
static GFX_INLINE bool gfx_blob_find_bitmap(const gfx_glyph_t *glyph, unsigned size,
                                            gfx_offset_t *start)
{
    *start =
        (gfx_offset_t)gfx_le24(glyph->entry + GFX_ENTRY_OFFSET) + (gfx_offset_t)glyph->index * size;
    return gfx_blob_holds(glyph->face, *start, size + GFX_GLYPH_SLACK);
}

/* A glyph has been found in the face, so the blob holds its header. */
static GFX_INLINE int gfx_blob_kerning(const gfx_font_t *face, unsigned left, unsigned right)
{
    uint8_t scratch[GFX_PAIR_BYTES];
    const uint8_t *bytes = NULL;
    if (!gfx_blob_fetch(face, gfx_blob_place(face, GFX_HEADER_PAIRS), sizeof scratch, scratch,
                        &bytes)) {
        return 0;
    }
    const gfx_offset_t pairs = gfx_blob_offset(bytes);
    unsigned count = gfx_blob_16(bytes + GFX_HEADER_PAIR_COUNT - GFX_HEADER_PAIRS);
    if (count == 0 || pairs + (uint32_t)count * GFX_PAIR_BYTES > face->size) {
        return 0;
    }
    gfx_place_t first = gfx_blob_place(face, pairs);
    /* In most fonts, this spares a space the search. */
    if (gfx_blob_fetch(face, first, GFX_PAIR_BYTES, scratch, &bytes) &&
        left < gfx_blob_16(bytes + GFX_PAIR_KEY + 2)) {
        return 0;
    }
    for (; count; count /= 2) {
        const gfx_place_t middle = first + (gfx_offset_t)(count / 2) * GFX_PAIR_BYTES;
        if (!gfx_blob_fetch(face, middle, GFX_PAIR_BYTES, scratch, &bytes)) {
            break;
        }
        unsigned found = gfx_blob_16(bytes + GFX_PAIR_KEY + 2);
        if (found > left) {
            continue;
        }
        if (found == left) {
            found = gfx_blob_16(bytes + GFX_PAIR_KEY);
            if (found == right) {
                return gfx_signed8(gfx_blob_8(bytes + GFX_PAIR_ADJUST));
            }
            if (found > right) {
                continue;
            }
        }
        first = middle + GFX_PAIR_BYTES;
        count--;
    }
    return 0;
}

#endif
