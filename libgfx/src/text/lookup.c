/* The search through a blob's ranges. */
#include "glyph.h"

enum {
    LAST_RESORT_ROWS = 6,
};

const uint8_t *gfx_font_fetch_copy(const gfx_font_t *face, uint32_t offset, size_t size,
                                   uint8_t *scratch)
{
    if (offset + size > face->size) {
        return NULL;
    }
    if (GFX_SEPARATE_FLASH && !face->read) {
        gfx_flash_copy(scratch, face->blob + offset, size);
        return scratch;
    }
    return face->read(face->context, offset, scratch, size) == GFX_OK ? scratch : NULL;
}

gfx_line_box_t gfx_font_line_box(const gfx_font_t *font)
{
    int ascent = 0;
    int descent = 0;
    for (; font; font = font->rest) {
        uint8_t scratch[2];
        const uint8_t *const rows =
            gfx_font_fetch(gfx_font_face(font), GFX_HEADER_ASCENT, sizeof scratch, scratch);
        if (rows) {
            ascent = rows[0] > ascent ? rows[0] : ascent;
            descent = rows[1] > descent ? rows[1] : descent;
        }
    }
    if (ascent + descent == 0) {
        ascent = LAST_RESORT_ROWS + 1;
    }
    return (gfx_line_box_t){ascent, ascent + descent};
}

/* Turns the glyph's index from a distance into a sparse range to a count of glyphs. */
GFX_NOINLINE static bool find_in_bucket(gfx_glyph_t *glyph, const uint8_t *range)
{
    uint8_t scratch[GFX_MAX_BUCKET_CODES];
    const unsigned shift = range[GFX_RANGE_BUCKET_SHIFT] & 15;
    const uint32_t buckets = gfx_le24(range + GFX_RANGE_BUCKETS);
    const uint32_t codes =
        buckets + ((uint32_t)(gfx_le16(range + GFX_RANGE_SPAN) >> shift) + 2) * 2;
    const uint8_t *const bounds =
        gfx_font_fetch(glyph->face, buckets + (uint32_t)(glyph->index >> shift) * 2, 4, scratch);
    if (!bounds) {
        return false;
    }
    const unsigned start = gfx_le16(bounds);
    unsigned count = gfx_le16(bounds + 2) - start;
    const uint8_t *const low_bytes =
        count - 1 < GFX_MAX_BUCKET_CODES
            ? gfx_font_fetch(glyph->face, codes + start, count, scratch)
            : NULL;
    if (low_bytes) {
        const uint8_t wanted = (uint8_t)glyph->index;
        while (count--) {
            if (low_bytes[count] == wanted) {
                glyph->index = start + count;
                return true;
            }
        }
    }
    return false;
}

static GFX_INLINE bool find_in_table(gfx_glyph_t *glyph, unsigned index)
{
    glyph->entry = gfx_font_fetch(glyph->face, glyph->table + (uint32_t)index * GFX_ENTRY_BYTES,
                                  GFX_ENTRY_BYTES, glyph->scratch);
    return glyph->entry != NULL;
}

static GFX_INLINE bool find_in_face(gfx_glyph_t *glyph, uint32_t code, bool is_first_face)
{
    const gfx_font_t *const face = glyph->face;
    const uint8_t *range;
    unsigned at = GFX_HEADER_BYTES;
    for (;; at += GFX_RANGE_BYTES) {
        range = gfx_font_fetch(face, at, GFX_RANGE_BYTES, glyph->scratch);
        if (!range) {
            return false;
        }
        const uint32_t distance = code - gfx_le24(range + GFX_RANGE_FIRST);
        if (distance <= gfx_le16(range + GFX_RANGE_SPAN)) {
            glyph->index = (unsigned)distance;
            break;
        }
        if ((range[GFX_RANGE_FLAGS] & GFX_FLAG_LAST) || at == GFX_RANGES_END - GFX_RANGE_BYTES) {
            return false;
        }
    }
    glyph->flags = range[GFX_RANGE_FLAGS];
    if ((glyph->flags & GFX_FLAG_SPARSE) && !find_in_bucket(glyph, range)) {
        return false;
    }
    if (!(glyph->flags & GFX_FLAG_TABLE)) {
        glyph->entry = range + GFX_RANGE_ENTRY;
        return true;
    }
    const unsigned index = glyph->index;
    if (is_first_face && at == GFX_HEADER_BYTES && !(glyph->flags & GFX_FLAG_SPARSE) &&
        code < 0x8000) {
        glyph->first = (unsigned)code - index;
        glyph->count = gfx_le16(range + GFX_RANGE_SPAN) + 1;
    }
    glyph->table = gfx_le24(range + GFX_RANGE_ENTRY + GFX_ENTRY_OFFSET);
    glyph->index = 0;
    return find_in_table(glyph, index);
}

bool gfx_glyph_find(gfx_glyph_t *glyph, const gfx_font_t *font, uint32_t code)
{
    for (const gfx_font_t *link = font; link; link = link->rest) {
        glyph->count = 0;
        glyph->face = gfx_font_face(link);
        if (find_in_face(glyph, code, link == font)) {
            return true;
        }
    }
    return false;
}

/* The font's own box; none for an invisible character; or, if the font is damaged, ours. */
static void find_stand_in(gfx_glyph_t *glyph, const gfx_font_t *font, uint32_t code)
{
    static const uint8_t entries[] GFX_FLASH = {
        4, LAST_RESORT_ROWS, 0, LAST_RESORT_ROWS, 5, 0xF9, 0x99, 0x9F, 0, 0, 0, 0, 0};
    const bool is_invisible = gfx_code_is_invisible(code);
    glyph->code = GFX_CODE_BOX;
    if (is_invisible || !gfx_glyph_find(glyph, font, GFX_CODE_BOX)) {
        glyph->entry = entries;
        if (GFX_SEPARATE_FLASH) {
            gfx_flash_copy(glyph->scratch, entries, sizeof entries);
            glyph->entry = glyph->scratch;
        }
        glyph->entry += is_invisible ? GFX_ENTRY_BYTES : 0;
        glyph->face = NULL;
        glyph->flags = 0;
        glyph->count = 0;
    }
}

int gfx_glyph_next(gfx_glyph_t *glyph, const gfx_font_t *font, uint32_t code)
{
    const gfx_font_t *const kerned = (glyph->flags & GFX_FLAG_KERNED) ? glyph->face : NULL;
    const uint32_t left = glyph->code;
    glyph->code = code = code == '\t' ? ' ' : code;
    const uint32_t index = code - glyph->first;
    if (!(index < glyph->count && find_in_table(glyph, (unsigned)index)) &&
        !gfx_glyph_find(glyph, font, code)) {
        find_stand_in(glyph, font, code);
        return 0;
    }
    return kerned && glyph->face == kerned && kerned->methods
               ? kerned->methods->kerning(kerned, left, code)
               : 0;
}
