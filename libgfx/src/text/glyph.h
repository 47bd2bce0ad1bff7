/* Finding glyphs in fonts. A face is a font that is not a chain. */
#ifndef GFX_GLYPH_H
#define GFX_GLYPH_H

#include "gfx/text.h"

#include "../blit/compose.h"
#include "../internal/font_format.h"
#include "../internal/utf8.h"
#include "role.h"

/* A glyph, and what makes the next one quicker to find. gfx_glyph_begin() starts a line. */
typedef struct {
    uint8_t flags;
    uint16_t index;         /* Bitmaps that lie between the entry's offset and this glyph's. */
    const gfx_font_t *face; /* Null if the pixels are in the entry, in place of their offset. */
    uint32_t code;          /* Kept only if the glyph is kerned. */
#if GFX_SEPARATE_FLASH
    uint8_t entry[GFX_ENTRY_BYTES];
#else
    const uint8_t *entry; /* In the blob, or in `copy`. */
    uint8_t copy[GFX_ENTRY_BYTES];
    /* While glyphs come from the font's first range: its codes, and their entries. */
    uint32_t first, count;
    const uint8_t *table;
#endif
} gfx_glyph_t;

/* Reached through the font, so that a program links only what its fonts use. A plain one has none.
 */
struct gfx_font_methods {
    /* Takes over from gfx_glyph_paint(), with the source `skipped` bytes into the bitmap. */
    void (*paint)(const gfx_glyph_t *glyph, size_t skipped, gfx_block_t *block,
                  gfx_painter_t *painter);
    int (*kerning)(const gfx_font_t *face, unsigned left, unsigned right);
    /* These are null if the blob is read in place. `find` looks in the glyph's `face`. */
    bool (*find)(gfx_glyph_t *glyph, uint32_t code);
    unsigned (*line_rows)(const gfx_font_t *font);
};

static GFX_INLINE const gfx_font_t *gfx_font_face(const gfx_font_t *link)
{
    return link->first ? link->first : link;
}

static GFX_INLINE bool gfx_face_is_in_place(const gfx_font_t *face)
{
    return !face->methods || !face->methods->find;
}

typedef struct {
    int ascent, height;
} gfx_line_box_t;

gfx_line_box_t gfx_font_line_box(const gfx_font_t *font);

/* Copies bytes that lie within the blob of a face that is not read in place. */
gfx_status_t gfx_font_copy(const gfx_font_t *face, uint32_t offset, uint8_t *bytes, size_t size);

/* Looks in each face of `font`. On failure `glyph` is left undefined. */
bool gfx_glyph_find(gfx_glyph_t *glyph, const gfx_font_t *font, uint32_t code);

static GFX_INLINE void gfx_glyph_forget_table(gfx_glyph_t *glyph)
{
#if GFX_SEPARATE_FLASH
    (void)glyph;
#else
    glyph->count = 0;
#endif
}

/* All zeros does the same. */
static GFX_INLINE void gfx_glyph_begin(gfx_glyph_t *glyph)
{
    glyph->flags = 0;
#if !GFX_SEPARATE_FLASH
    glyph->first = glyph->count = 0;
    glyph->table = NULL;
#endif
}

/* The steps of gfx_glyph_next(): all of it, and the kerning after a glyph of the same face. */
int gfx_glyph_search(gfx_glyph_t *glyph, const gfx_font_t *font, uint32_t code);
int gfx_glyph_kern(gfx_glyph_t *glyph, uint32_t code);

/* Replaces `glyph` with what is drawn for `code`, and returns the kerning between the two. */
static GFX_INLINE int gfx_glyph_next(gfx_glyph_t *glyph, const gfx_font_t *font, uint32_t code)
{
#if !GFX_SEPARATE_FLASH
    const uint32_t index = code - glyph->first;
    if (index < glyph->count) {
        glyph->entry = glyph->table + (size_t)index * GFX_ENTRY_BYTES;
        return (glyph->flags & GFX_FLAG_KERNED) ? gfx_glyph_kern(glyph, code) : 0;
    }
#endif
    return gfx_glyph_search(glyph, font, code);
}

static GFX_INLINE int gfx_glyph_advance(const gfx_glyph_t *glyph)
{
    // NOLINTNEXTLINE(clang-analyzer-core.NullDereference): no code is in an empty table.
    return glyph->entry[GFX_ENTRY_ADVANCE];
}

/* Gives the glyph an entry to write to, which need not be a copy of its last. */
static GFX_INLINE uint8_t *gfx_glyph_own_entry(gfx_glyph_t *glyph)
{
#if GFX_SEPARATE_FLASH
    return glyph->entry;
#else
    glyph->entry = glyph->copy;
    return glyph->copy;
#endif
}

/* `painter`, or if that is null the compositor for a glyph of either depth. */
static inline gfx_painter_t *gfx_glyph_painter(const gfx_block_t *block, gfx_painter_t *painter)
{
    return painter ? painter : block->source.depth == 4 ? gfx_compose_blend : gfx_compose_stencil;
}

static GFX_INLINE uint32_t gfx_text_next(const char **text, bool in_flash)
{
    return GFX_SEPARATE_FLASH && in_flash ? gfx_utf8_next_flash(text) : gfx_utf8_next(text, NULL);
}

/* A position that has left every canvas far behind stays there, so that it cannot overflow. */
static GFX_INLINE bool gfx_text_is_near(int32_t position)
{
    return (uint8_t)(((uint32_t)position >> 24) + 1) <= 1;
}

static GFX_INLINE int32_t gfx_text_step(int32_t position, int32_t distance)
{
    return gfx_text_is_near(position) ? position + distance : position;
}

static inline gfx_coord_t gfx_text_coord(int32_t value)
{
    const gfx_coord_t narrow = (gfx_coord_t)value;
    return (gfx_coord_t)(narrow == value ? narrow : value < 0 ? INT16_MIN : INT16_MAX);
}

#endif
