/* Reading a blob where it lies, which on AVR and ESP8266 is in flash. */
#ifndef GFX_IN_PLACE_H
#define GFX_IN_PLACE_H

#include "glyph.h"

/* On AVR this drops an offset's third byte, which is 0 in any sound blob that fits. */
typedef size_t gfx_offset_t;

enum {
    GFX_BLOB_IS_IN_PLACE = 1,
};

static GFX_INLINE bool gfx_blob_fetch(const gfx_font_t *face, gfx_offset_t offset, size_t size,
                                      const uint8_t *scratch, const uint8_t **bytes)
{
    (void)size;
    (void)scratch;
    *bytes = face->blob + offset;
    return true;
}

static GFX_INLINE uint8_t gfx_blob_8(const uint8_t *bytes)
{
    return gfx_flash_byte(bytes);
}

static GFX_INLINE unsigned gfx_blob_16(const uint8_t *bytes)
{
#ifdef __AVR__
    return pgm_read_word(bytes);
#else
    return gfx_blob_8(bytes + 1) * 256U + gfx_blob_8(bytes);
#endif
}

static GFX_INLINE void gfx_glyph_set_entry(gfx_glyph_t *glyph, const uint8_t *entry)
{
#if GFX_SEPARATE_FLASH
    gfx_flash_copy(glyph->entry, entry, GFX_ENTRY_BYTES);
#else
    glyph->entry = entry;
#endif
}

#include "blob.h"

/* The ascent in the low byte, and the descent in the high one. */
static GFX_INLINE unsigned gfx_font_line_rows(const gfx_font_t *font)
{
    if (!gfx_face_is_in_place(font)) {
        return font->methods->line_rows(font);
    }
    return gfx_blob_holds(font, GFX_HEADER_ASCENT, 2) ? gfx_blob_16(font->blob + GFX_HEADER_ASCENT)
                                                      : 0;
}

/* Points a glyph's source `skipped` bytes into its bitmap, unless that lies outside the blob. */
static GFX_INLINE bool gfx_glyph_point(const gfx_glyph_t *glyph, size_t skipped,
                                       gfx_source_t *source)
{
    gfx_offset_t start = 0;
    if (!gfx_blob_find_bitmap(glyph, source, &start)) {
        return false;
    }
    source->bits = glyph->face->blob + start + skipped;
    if (GFX_SEPARATE_FLASH) {
        source->in_flash = true;
    }
    return true;
}

/* Tells `source` how the glyph's rows lie, but not yet where. */
static GFX_INLINE void gfx_glyph_describe(const gfx_glyph_t *glyph, gfx_source_t *source)
{
    unsigned bits = glyph->entry[GFX_ENTRY_WIDTH];
    source->bit = source->skew = 0;
    source->depth = 1;
    if (GFX_SEPARATE_FLASH) {
        source->in_flash = false;
    }
    if (glyph->flags & GFX_FLAG_GRAY) {
        source->depth = 4;
        bits *= 4;
    }
    if (glyph->flags & GFX_FLAG_PADDED) {
        bits += 7;
    } else {
        source->skew = bits & 7;
    }
    source->stride = (uint8_t)(bits >> 3);
}

/* Has `block` painted from `skipped` bytes into the glyph's bitmap, perhaps piece by piece. */
static GFX_INLINE void gfx_glyph_paint(const gfx_glyph_t *glyph, size_t skipped, gfx_block_t *block,
                                       gfx_painter_t *painter)
{
    gfx_source_t *const source = &block->source;
    if (!glyph->face) {
        source->bits = glyph->entry + GFX_ENTRY_OFFSET + skipped;
    } else if (glyph->face->methods) {
        glyph->face->methods->paint(glyph, skipped, block, painter);
        return;
    } else if (!gfx_glyph_point(glyph, skipped, source)) {
        return;
    }
    (painter ? painter : gfx_compose_stencil)(block);
}

#endif
