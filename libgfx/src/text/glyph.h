/* Finding glyphs in fonts. A face is a font that is not a chain. */
#ifndef GFX_GLYPH_H
#define GFX_GLYPH_H

#include "gfx/text.h"

#include "../blit/compose.h"
#include "../internal/font_format.h"
#include "../internal/utf8.h"

/* A glyph, and what makes the next one quicker to find. gfx_glyph_begin() starts a line. */
typedef struct {
    uint_fast8_t flags;
    const uint8_t *entry;   /* In the blob, or in `scratch`. */
    const gfx_font_t *face; /* Null if the dots are in the entry, in place of their offset. */
    uint32_t code;
    unsigned index; /* Bitmaps that lie between the entry's offset and this glyph's. */
    /* While glyphs come from the font's first range: its codes, and its table of entries. */
    unsigned first, count;
    uint32_t table;
    uint8_t scratch[GFX_RANGE_BYTES];
} gfx_glyph_t;

/* Reached through the font, so that a program links only what its fonts use. Plain ones have none.
 */
struct gfx_font_methods {
    /* Gives `block` the dots from `offset` on and has them painted, perhaps piece by piece. */
    void (*paint)(const gfx_font_t *face, uint32_t offset, gfx_block_t *block,
                  gfx_painter_t *painter);
    int (*kerning)(const gfx_font_t *face, uint32_t left, uint32_t right);
};

static inline const gfx_font_t *gfx_font_face(const gfx_font_t *link)
{
    return link->first ? link->first : link;
}

/* For a blob in separate flash or behind a read callback: `scratch` with these bytes, or null. */
const uint8_t *gfx_font_fetch_copy(const gfx_font_t *face, uint32_t offset, size_t size,
                                   uint8_t *scratch);

/* The only way to a blob's tables: these bytes, in place or in `scratch`, or null. */
static GFX_INLINE const uint8_t *gfx_font_fetch(const gfx_font_t *face, uint32_t offset,
                                                size_t size, uint8_t *scratch)
{
    return offset + size <= face->mapped ? face->blob + offset
                                         : gfx_font_fetch_copy(face, offset, size, scratch);
}

typedef struct {
    int ascent, height;
} gfx_line_box_t;

gfx_line_box_t gfx_font_line_box(const gfx_font_t *font);

/* The painter for a block of either depth that a null one stands for, in a font with methods. */
static inline gfx_painter_t *gfx_glyph_painter(const gfx_block_t *block, gfx_painter_t *painter)
{
    return painter ? painter : block->source.depth == 4 ? gfx_compose_blend : gfx_compose_stencil;
}

int gfx_font_kerning(const gfx_font_t *face, uint32_t left, uint32_t right);

/* Looks in each face of `font`. On failure `glyph` is left undefined. */
bool gfx_glyph_find(gfx_glyph_t *glyph, const gfx_font_t *font, uint32_t code);

/* All zeros does the same. */
static GFX_INLINE void gfx_glyph_begin(gfx_glyph_t *glyph)
{
    glyph->flags = 0;
    glyph->code = 0;
    glyph->first = glyph->count = 0;
}

/* Replaces `glyph` with what is drawn for `code`, and returns the kerning between the two. */
int gfx_glyph_next(gfx_glyph_t *glyph, const gfx_font_t *font, uint32_t code);

static GFX_INLINE int gfx_glyph_advance(const gfx_glyph_t *glyph)
{
    return glyph->entry[GFX_ENTRY_ADVANCE];
}

/* Gives `block` the glyph's dots from x, y on, and has it painted. */
static GFX_INLINE void gfx_glyph_paint(const gfx_glyph_t *glyph, gfx_block_t *block, unsigned x,
                                       unsigned y, gfx_painter_t *painter)
{
    const uint8_t *const entry = glyph->entry;
    const gfx_font_t *const face = glyph->face;
    gfx_source_t *const source = &block->source;
    const unsigned pitch = gfx_glyph_pitch(entry[GFX_ENTRY_WIDTH], glyph->flags);
    source->stride = (ptrdiff_t)(pitch >> 3);
    source->skew = pitch & 7;
    source->depth = (glyph->flags & GFX_FLAG_GRAY) ? 4 : 1;
    const uint32_t bit = (uint32_t)y * pitch + x * source->depth;
    source->bit = bit & 7;
    source->bits = entry + GFX_ENTRY_OFFSET + (size_t)(bit >> 3);
    if (GFX_SEPARATE_FLASH) {
        source->in_flash = face && !face->mapped && !face->read;
    }
    if (face) {
        const unsigned bytes = (unsigned)(((uint32_t)pitch * entry[GFX_ENTRY_HEIGHT] + 7) >> 3);
        const uint32_t start = gfx_le24(entry + GFX_ENTRY_OFFSET) + (uint32_t)glyph->index * bytes;
        if (start + bytes + GFX_GLYPH_SLACK > face->size) {
            return;
        }
        const uint32_t offset = start + (bit >> 3);
        if (face->methods) {
            face->methods->paint(face, offset, block, painter);
            return;
        }
        source->bits = face->blob + offset;
    }
    (painter ? painter : gfx_compose_stencil)(block);
}

static GFX_INLINE uint32_t gfx_text_next(const char **text, const char *end, bool in_flash)
{
    return GFX_SEPARATE_FLASH && in_flash ? gfx_utf8_next_flash(text) : gfx_utf8_next(text, end);
}

/* Moves a position. One that has left every canvas far behind stays there, and cannot overflow. */
static GFX_INLINE int32_t gfx_text_step(int32_t position, int32_t distance)
{
    return (uint8_t)(((uint32_t)position >> 24) + 1) > 1 ? position : position + distance;
}

static inline gfx_coord_t gfx_text_coord(int32_t value)
{
    const bool fits = ((uint32_t)value + 0x8000U) >> 16 == 0;
    return (gfx_coord_t)(fits ? value : value < 0 ? INT16_MIN : INT16_MAX);
}

#endif
