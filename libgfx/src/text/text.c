/* Plain text: what needs no layout. */
#include "gfx/private.h"

#include "cursor.h"
#include "in_place.h"

GFX_NOINLINE void gfx_cursor_mark(gfx_cursor_t *cursor)
{
    if (cursor->right) {
        gfx_raster_mark_area(cursor->block.canvas, cursor->left, cursor->top, cursor->right,
                             cursor->bottom);
        cursor->right = 0;
    }
}

/* Neighbours are marked together, unless a whole cell could lie between them. */
static GFX_INLINE void note_block(gfx_cursor_t *cursor)
{
    const gfx_block_t *const block = &cursor->block;
    if (!cursor->right || block->x < cursor->left || block->x >= cursor->right + GFX_CELL_SIZE) {
        gfx_cursor_mark(cursor);
        cursor->left = block->x;
        cursor->top = cursor->bottom = block->y;
    }
    if (block->y < cursor->top) {
        cursor->top = block->y;
    }
    if (cursor->bottom < (unsigned)block->y + block->height) {
        cursor->bottom = (unsigned)block->y + block->height;
    }
    if (cursor->right < (unsigned)block->x + block->width) {
        cursor->right = (unsigned)block->x + block->width;
    }
}

/* Cuts `size` pixels from `start` on to the clip. Returns how many it cut off the start, or -1. */
static GFX_INLINE int cut(int32_t start, unsigned size, unsigned low, unsigned high, uint16_t *at,
                          uint16_t *shown)
{
    if (INT_MAX == INT16_MAX && (start < -UINT8_MAX || start > INT16_MAX)) {
        return -1;
    }
    const int first = (int)start > (int)low ? (int)start : (int)low;
    const unsigned hidden = (unsigned)first - (unsigned)start;
    int length = (int)high - first;
    if (hidden >= size || length <= 0) {
        return -1;
    }
    size -= hidden;
    *at = (uint16_t)first;
    *shown = (uint16_t)(length < (int)size ? length : (int)size);
    return (int)hidden;
}

/* If any of the glyph shows, `block` is left as that part. */
static GFX_WIDE_STEP bool draw_glyph(gfx_block_t *block, const gfx_glyph_t *glyph, int32_t x,
                                     int32_t baseline)
{
    const gfx_canvas_t *const canvas = block->canvas;
    const uint8_t *const entry = glyph->entry;
    // NOLINTNEXTLINE(clang-analyzer-core.NullDereference): no code is in an empty table.
    const int32_t top = baseline - gfx_signed8(entry[GFX_ENTRY_TOP]);
    const int above = cut(top, entry[GFX_ENTRY_HEIGHT], (uint16_t)canvas->clip_top,
                          (uint16_t)canvas->clip_bottom, &block->y, &block->height);
    if (above < 0) {
        return false;
    }
    const int before =
        cut(x + gfx_signed8(entry[GFX_ENTRY_LEFT]), entry[GFX_ENTRY_WIDTH],
            (uint16_t)canvas->clip_left, (uint16_t)canvas->clip_right, &block->x, &block->width);
    if (before < 0) {
        return false;
    }
    gfx_glyph_paint(glyph, block, (unsigned)before, (unsigned)above, NULL);
    return true;
}

GFX_NOINLINE GFX_COMPACT void gfx_cursor_draw(gfx_cursor_t *cursor, const gfx_glyph_t *glyph,
                                              int32_t x, int32_t baseline)
{
    if (draw_glyph(&cursor->block, glyph, x, baseline)) {
        note_block(cursor);
    }
}

static gfx_coord_t draw_text(gfx_canvas_t *canvas, const gfx_font_t *font, gfx_coord_t x,
                             gfx_coord_t y, const char *text, gfx_ink_t ink, bool in_flash)
{
    gfx_cursor_t cursor;
    gfx_cursor_begin(&cursor, canvas, ink);
    const gfx_line_box_t line = gfx_font_line_box(font);
    for (int32_t baseline = canvas->origin_y + y + line.ascent;;
         baseline += baseline >> 24 <= 0 ? line.height : 0) {
        gfx_glyph_t glyph;
        gfx_glyph_begin(&glyph);
        int32_t at = canvas->origin_x + x;
        uint32_t code = 0;
        while (text && (code = gfx_text_next(&text, in_flash)) != 0 && code != '\n') {
            if (gfx_text_is_near(at)) {
                at += gfx_glyph_next(&glyph, font, code);
                gfx_cursor_draw(&cursor, &glyph, at, baseline);
                at += gfx_glyph_advance(&glyph);
            }
        }
        gfx_cursor_mark(&cursor);
        if (code == 0) {
            return gfx_text_coord(at - canvas->origin_x);
        }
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

uint8_t gfx_private_draw_character(gfx_canvas_t *canvas, const gfx_font_t *font, gfx_coord_t x,
                                   gfx_coord_t y, const char *character, const char *end,
                                   gfx_ink_t ink)
{
    gfx_glyph_t glyph;
    gfx_glyph_begin(&glyph);
    gfx_glyph_search(&glyph, font, gfx_utf8_next(&character, end));
    gfx_block_t block;
    block.canvas = canvas;
    block.ink = gfx_raster_stroke_ink(canvas, ink);
    const int32_t baseline = canvas->origin_y + y + gfx_font_line_box(font).ascent;
    if (draw_glyph(&block, &glyph, canvas->origin_x + x, baseline)) {
        gfx_raster_mark_area(canvas, block.x, block.y, (unsigned)block.x + block.width,
                             (unsigned)block.y + block.height);
    }
    return (uint8_t)gfx_glyph_advance(&glyph);
}
