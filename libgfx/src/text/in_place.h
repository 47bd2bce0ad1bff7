/* Reading a blob where it lies, which on AVR and ESP8266 is in flash. */
#ifndef GFX_IN_PLACE_H
#define GFX_IN_PLACE_H

#include "glyph.h"

/* On AVR this drops an offset's third byte, which is 0 in any sound blob that fits. */
typedef size_t gfx_offset_t;
typedef const uint8_t *gfx_place_t;

enum {
    GFX_BLOB_IS_IN_PLACE = 1,
};

static GFX_INLINE gfx_place_t gfx_blob_place(const gfx_font_t *face, gfx_offset_t offset)
{
    return face->blob + offset;
}

static GFX_INLINE bool gfx_blob_fetch(const gfx_font_t *face, gfx_place_t place, size_t size,
                                      const uint8_t *scratch, const uint8_t **bytes)
{
    (void)face;
    (void)size;
    (void)scratch;
    *bytes = place;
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

/* As gfx_font_line_rows(), but 0 for an empty font. */
static GFX_INLINE unsigned gfx_face_line_rows(const gfx_font_t *font)
{
    if (!gfx_face_is_in_place(font)) {
        return font->methods->line_rows(font);
    }
    return gfx_blob_holds(font, GFX_HEADER_ASCENT, 2) ? gfx_blob_16(font->blob + GFX_HEADER_ASCENT)
                                                      : 0;
}

/*
 * Has `block` painted from the pixel x, y of a glyph on, perhaps piece by piece. A face without
 * methods has one bit a pixel, so an `unsigned` can count a glyph's bits.
 */
static GFX_INLINE void gfx_glyph_paint(const gfx_glyph_t *glyph, gfx_block_t *block, unsigned x,
                                       unsigned y, gfx_painter_t *painter)
{
    const gfx_font_t *const face = glyph->face;
    if (face && face->methods) {
        block->hidden_x = (uint8_t)x;
        block->hidden_y = (uint8_t)y;
        face->methods->paint(glyph, block, painter);
        return;
    }
    gfx_source_t *const source = &block->source;
    const unsigned pitch = gfx_glyph_describe(glyph, glyph->flags & GFX_FLAG_PADDED, source);
    const unsigned skipped = y * pitch + x;
    source->bit = skipped & 7;
    if (GFX_SEPARATE_FLASH) {
        source->in_flash = face;
    }
    const uint8_t *bits = glyph->entry + GFX_ENTRY_OFFSET;
    if (face) {
        gfx_offset_t start = 0;
        if (!gfx_blob_find_bitmap(glyph, (pitch * glyph->entry[GFX_ENTRY_HEIGHT] + 7) >> 3,
                                  &start)) {
            return;
        }
        bits = face->blob + start;
    }
    source->bits = bits + (skipped >> 3);
    (painter ? painter : gfx_compose_stencil)(block);
}

#endif
