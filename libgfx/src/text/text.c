/* Plain text: what needs no layout. */
#include "cursor.h"
#include "in_place.h"

GFX_NOINLINE void gfx_cursor_mark(gfx_cursor_t *cursor)
{
    if (cursor->right) {
        const gfx_box_t box = {cursor->left, cursor->top, cursor->right, cursor->bottom};
        cursor->right = 0;
        gfx_raster_mark(cursor->block.canvas, &box);
    }
}

/* Neighbours are marked together, unless a whole cell could lie between them. */
static GFX_INLINE void note_block(gfx_cursor_t *cursor)
{
    const gfx_block_t *const block = &cursor->block;
    if (!cursor->right || block->x < cursor->left ||
        block->x >= (unsigned)cursor->right + GFX_CELL_SIZE) {
        gfx_cursor_mark(cursor);
        cursor->left = block->x;
        cursor->top = cursor->bottom = block->y;
    }
    if (block->y < cursor->top) {
        cursor->top = block->y;
    }
    const unsigned right = (unsigned)block->x + block->width;
    if (right > cursor->right) {
        cursor->right = (uint16_t)right;
    }
    const unsigned bottom = (unsigned)block->y + block->height;
    if (bottom > cursor->bottom) {
        cursor->bottom = (uint16_t)bottom;
    }
}

/* Cuts `size` pixels from `start` on to the clip. Returns how many it cut off the start, or -1. */
static GFX_INLINE int cut(int32_t start, unsigned size, unsigned low, unsigned high, uint16_t *at,
                          uint16_t *shown)
{
    if (INT_MAX == INT16_MAX && (start < -UINT8_MAX || start > INT16_MAX)) {
        return -1;
    }
    int first = (int)start;
    unsigned hidden = 0;
    if (first < (int)low) {
        hidden = low - (unsigned)first;
        if (hidden >= size) {
            return -1;
        }
        first = (int)low;
        size -= hidden;
    }
    const int room = (int)high - first;
    const int length = room < (int)size ? room : (int)size;
    *at = (uint16_t)first;
    *shown = (uint16_t)length;
    return length > 0 ? (int)hidden : -1;
}

GFX_NOINLINE static size_t skip(gfx_source_t *source, unsigned x, unsigned y)
{
    return (size_t)gfx_source_seek(source, x, y);
}

GFX_NOINLINE GFX_COMPACT void gfx_cursor_draw(gfx_cursor_t *cursor, const gfx_glyph_t *glyph)
{
    gfx_block_t *const block = &cursor->block;
    const gfx_canvas_t *const canvas = block->canvas;
    const uint8_t *const entry = glyph->entry;
    // NOLINTNEXTLINE(clang-analyzer-core.NullDereference): no code is in an empty table.
    const int32_t top = cursor->baseline - gfx_signed8(entry[GFX_ENTRY_TOP]);
    const int y = cut(top, entry[GFX_ENTRY_HEIGHT], (uint16_t)canvas->clip_top,
                      (uint16_t)canvas->clip_bottom, &block->y, &block->height);
    if (y < 0) {
        return;
    }
    const int x =
        cut(cursor->x + gfx_signed8(entry[GFX_ENTRY_LEFT]), entry[GFX_ENTRY_WIDTH],
            (uint16_t)canvas->clip_left, (uint16_t)canvas->clip_right, &block->x, &block->width);
    if (x >= 0) {
        note_block(cursor);
        gfx_glyph_describe(glyph, &block->source);
        gfx_glyph_paint(glyph, (x | y) ? skip(&block->source, (unsigned)x, (unsigned)y) : 0, block,
                        NULL);
    }
}

static gfx_coord_t draw_text(gfx_canvas_t *canvas, const gfx_font_t *font, gfx_coord_t x,
                             gfx_coord_t y, const char *text, gfx_ink_t ink, bool in_flash)
{
    const gfx_line_box_t line = gfx_font_line_box(font);
    gfx_cursor_t cursor;
    gfx_cursor_begin(&cursor, canvas, ink);
    cursor.baseline = canvas->origin_y + y + line.ascent;
    for (;;) {
        gfx_glyph_t glyph;
        gfx_glyph_begin(&glyph);
        cursor.x = canvas->origin_x + x;
        uint32_t code = 0;
        while (text && (code = gfx_text_next(&text, in_flash)) != 0 && code != '\n') {
            const int kerning = gfx_glyph_next(&glyph, font, code);
            if (gfx_text_is_near(cursor.x)) {
                cursor.x += kerning;
                gfx_cursor_draw(&cursor, &glyph);
                cursor.x += gfx_glyph_advance(&glyph);
            }
        }
        gfx_cursor_mark(&cursor);
        if (code == 0) {
            return gfx_text_coord(cursor.x - canvas->origin_x);
        }
        cursor.baseline = gfx_text_step(cursor.baseline, line.height);
    }
}

gfx_coord_t gfx_draw_text(gfx_canvas_t *canvas, const gfx_font_t *font, gfx_coord_t x,
                          gfx_coord_t y, const char *text, gfx_ink_t ink)
{
    return draw_text(canvas, font, x, y, text, ink, false);
}

gfx_coord_t gfx_draw_text_flash(gfx_canvas_t *canvas, const gfx_font_t *font, gfx_coord_t x,
                                gfx_coord_t y, const char *text, gfx_ink_t ink)
{
    return GFX_SEPARATE_FLASH ? draw_text(canvas, font, x, y, text, ink, true)
                              : gfx_draw_text(canvas, font, x, y, text, ink);
}
