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
#if GFX_SEPARATE_FLASH
    uint8_t entry[GFX_ENTRY_BYTES];
#else
    const uint8_t *entry; /* In the blob, or in `copy`. */
    uint8_t copy[GFX_ENTRY_BYTES];
    /* While glyphs come from a table that starts at the space: how many it has, and where. */
    unsigned count;
    const uint8_t *table;
#endif
    /* What the next glyph is kerned with. The face is null if there is nothing. */
    const gfx_font_t *left_face;
    unsigned left_code;
} gfx_glyph_t;

/* Reached through the font, so that only what fonts use is linked. A plain font has none. */
struct gfx_font_methods {
    /* Takes over from gfx_glyph_paint(). Null for a chain. */
    void (*paint)(const gfx_glyph_t *glyph, gfx_block_t *block, gfx_painter_t *painter);
    int (*kern)(gfx_glyph_t *glyph, uint32_t code); /* Always gfx_glyph_kern(). */
    int (*find_pair)(const gfx_font_t *face, unsigned left, unsigned right);
    /* These are null if the blob is read in place. `find` looks in the glyph's `face`. */
    bool (*find)(gfx_glyph_t *glyph, uint32_t code);
    unsigned (*line_rows)(const gfx_font_t *font);
};

static inline bool gfx_font_is_chain(const gfx_font_t *font)
{
    return font->methods && !font->methods->paint;
}

static GFX_INLINE const gfx_font_t *gfx_font_face(const gfx_font_t *link)
{
    return gfx_font_is_chain(link) && link->as.chain.first ? link->as.chain.first : link;
}

static GFX_INLINE const gfx_font_t *gfx_font_next_link(const gfx_font_t *link)
{
    return gfx_font_is_chain(link) ? link->as.chain.rest : NULL;
}

static GFX_INLINE bool gfx_face_is_in_place(const gfx_font_t *face)
{
    return !face->methods || !face->methods->find;
}

typedef struct {
    int ascent, height;
} gfx_line_box_t;

/* The ascent in the low byte, and the descent in the high one. */
unsigned gfx_font_line_rows(const gfx_font_t *font);

static GFX_INLINE gfx_line_box_t gfx_font_line_box(const gfx_font_t *font)
{
    const unsigned rows = gfx_font_line_rows(font);
    return (gfx_line_box_t){(uint8_t)rows, (uint8_t)rows + (int)(rows >> 8)};
}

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
    glyph->left_face = NULL;
    gfx_glyph_forget_table(glyph);
}

/* Makes `glyph` what is drawn for `code`. Returns the code to kern it as, or 0 for a stand-in. */
uint32_t gfx_glyph_search(gfx_glyph_t *glyph, const gfx_font_t *font, uint32_t code);

/* The kerning between the last glyph that came here and this one. */
int gfx_glyph_kern(gfx_glyph_t *glyph, uint32_t code);

/* Replaces `glyph` with what is drawn for `code`, and returns the kerning between the two. */
static GFX_INLINE int gfx_glyph_next(gfx_glyph_t *glyph, const gfx_font_t *font, uint32_t code)
{
#if GFX_SEPARATE_FLASH
    code = gfx_glyph_search(glyph, font, code);
#else
    const uint32_t index = code - ' ';
    if (index < glyph->count) {
        glyph->entry = glyph->table + (size_t)index * GFX_ENTRY_BYTES;
    } else {
        code = gfx_glyph_search(glyph, font, code);
    }
#endif
    return font && font->methods ? font->methods->kern(glyph, code) : 0;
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
static GFX_INLINE gfx_painter_t *gfx_glyph_painter(const gfx_block_t *block, gfx_painter_t *painter)
{
    return painter ? painter : block->source.depth == 4 ? gfx_compose_blend : gfx_compose_stencil;
}

/* Tells `source` how a glyph's rows lie, but not yet where. Returns their pitch in bits. */
static GFX_INLINE unsigned gfx_glyph_describe(const gfx_glyph_t *glyph, uint_fast8_t flags,
                                              gfx_source_t *source)
{
    unsigned pitch = glyph->entry[GFX_ENTRY_WIDTH];
    source->depth = 1;
    if (flags & GFX_FLAG_GRAY) {
        source->depth = 4;
        pitch *= 4;
    }
    pitch = gfx_glyph_pitch(pitch, flags & GFX_FLAG_PADDED);
    source->stride = (ptrdiff_t)(pitch >> 3);
    source->skew = pitch & 7;
    return pitch;
}

static GFX_INLINE uint32_t gfx_text_next(const char **text, bool in_flash)
{
    return GFX_SEPARATE_FLASH && in_flash ? gfx_utf8_next_flash(text) : gfx_utf8_next(text, NULL);
}

/* A position that has left every canvas far behind stays there, so that it cannot overflow. */
static GFX_INLINE bool gfx_text_is_near(int32_t position)
{
    return (uint_fast8_t)((position >> 24) + 1) <= 1;
}

static GFX_INLINE int32_t gfx_text_step(int32_t position, int32_t distance)
{
    return gfx_text_is_near(position) ? position + distance : position;
}

static inline gfx_coord_t gfx_text_coord(int32_t value)
{
    const gfx_coord_t narrow = (gfx_coord_t)value;
    return (gfx_coord_t)(narrow == value ? narrow : INT16_MAX ^ -(value < 0));
}

#endif
