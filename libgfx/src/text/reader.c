/* Fonts that are copied a few bytes at a time: by a callback, or from RAM where flash is separate.
 */
#include <string.h>

#include "glyph.h"

typedef uint32_t gfx_offset_t;
typedef uint32_t gfx_place_t;

enum {
    GFX_BLOB_IS_IN_PLACE = 0,
    /* A piece of a glyph is read with its first byte's stray bits, and its last byte's. */
    PIECE_BITS = (GFX_LARGEST_READ - 2) * 8,
};

gfx_status_t gfx_font_copy(const gfx_font_t *face, uint32_t offset, uint8_t *bytes, size_t size)
{
    if (GFX_SEPARATE_FLASH && !face->as.reader.read) {
        memcpy(bytes, face->blob + offset, size);
        return GFX_OK;
    }
    return face->as.reader.read(face->as.reader.context, offset, bytes, size);
}

static gfx_place_t gfx_blob_place(const gfx_font_t *face, gfx_offset_t offset)
{
    (void)face;
    return offset;
}

static bool gfx_blob_fetch(const gfx_font_t *face, gfx_place_t place, size_t size, uint8_t *scratch,
                           const uint8_t **bytes)
{
    *bytes = scratch;
    return gfx_font_copy(face, place, scratch, size) == GFX_OK;
}

static uint8_t gfx_blob_8(const uint8_t *bytes)
{
    return *bytes;
}

static unsigned gfx_blob_16(const uint8_t *bytes)
{
    return gfx_le16(bytes);
}

static void gfx_glyph_set_entry(gfx_glyph_t *glyph, const uint8_t *entry)
{
#if GFX_SEPARATE_FLASH
    memcpy(glyph->entry, entry, GFX_ENTRY_BYTES);
#else
    glyph->entry = memcpy(glyph->copy, entry, GFX_ENTRY_BYTES);
#endif
}

#include "blob.h"

static bool find(gfx_glyph_t *glyph, uint32_t code)
{
    return gfx_blob_find(glyph, code);
}

static unsigned line_rows(const gfx_font_t *face)
{
    uint8_t scratch[2];
    const uint8_t *bytes = NULL;
    return gfx_blob_get(face, GFX_HEADER_ASCENT, sizeof scratch, scratch, &bytes)
               ? gfx_blob_16(bytes)
               : 0;
}

static int find_pair(const gfx_font_t *face, unsigned left, unsigned right)
{
    return gfx_blob_kerning(face, left, right);
}

/* Each piece is as many rows as one read can hold, or a part of one very wide row. */
static void paint(const gfx_glyph_t *glyph, gfx_block_t *piece, gfx_painter_t *painter)
{
    const unsigned pitch = gfx_glyph_describe(glyph, glyph->flags, &piece->source);
    const uint32_t all_bits = (uint32_t)pitch * glyph->entry[GFX_ENTRY_HEIGHT];
    piece->source.bit = 0;
    piece->source.in_flash = false;
    gfx_offset_t offset = 0;
    if (!gfx_blob_find_bitmap(glyph, (unsigned)((all_bits + 7) >> 3), &offset)) {
        return;
    }
    uint8_t scratch[GFX_LARGEST_READ + GFX_GLYPH_SLACK] = {0};
    const gfx_block_t whole = *piece;
    const unsigned depth = whole.source.depth;
    const unsigned widest = depth == 4 ? PIECE_BITS / 4 : PIECE_BITS;
    piece->source.bits = scratch;
    for (unsigned x = 0; x < whole.width; x += widest) {
        piece->x = (uint16_t)(whole.x + x);
        piece->width = (uint16_t)(whole.width - x < widest ? whole.width - x : widest);
        for (unsigned y = 0; y < whole.height; y += piece->height) {
            unsigned bits = piece->width * depth;
            piece->height = 1;
            while (y + piece->height < whole.height && bits + pitch <= PIECE_BITS) {
                piece->height++;
                bits += pitch;
            }
            piece->y = (uint16_t)(whole.y + y);
            piece->source.bit = 0;
            const size_t within =
                (size_t)gfx_source_seek(&piece->source, whole.hidden_x + x, whole.hidden_y + y);
            const size_t size = (piece->source.bit + bits + 7) >> 3;
            if (gfx_font_copy(glyph->face, offset + (uint32_t)within, scratch, size) != GFX_OK) {
                memset(scratch, 0xFF, size);
            }
            gfx_glyph_painter(piece, painter)(piece);
        }
    }
    *piece = whole;
}

const struct gfx_font_methods gfx_private_font_reader_methods = {paint, gfx_glyph_kern, find_pair,
                                                                 find, line_rows};
