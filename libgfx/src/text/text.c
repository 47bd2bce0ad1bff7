/* Plain text: what needs no layout. */
#include "cursor.h"

void gfx_cursor_mark(gfx_cursor_t *cursor)
{
    if (cursor->unmarked.right) {
        gfx_raster_mark(cursor->block.canvas, &cursor->unmarked);
        cursor->unmarked.right = 0;
    }
}

/* Neighbours are marked together, unless a whole cell could lie between them. */
static GFX_INLINE void note_block(gfx_cursor_t *cursor)
{
    const gfx_block_t *const block = &cursor->block;
    gfx_box_t *const all = &cursor->unmarked;
    if (!all->right || block->x < (unsigned)all->left ||
        block->x >= (unsigned)all->right + GFX_CELL_SIZE) {
        gfx_cursor_mark(cursor);
        all->left = (int)block->x;
        all->top = all->bottom = (int)block->y;
    }
    if (block->y < (unsigned)all->top) {
        all->top = (int)block->y;
    }
    if (block->x + block->width > (unsigned)all->right) {
        all->right = (int)(block->x + block->width);
    }
    if (block->y + block->height > (unsigned)all->bottom) {
        all->bottom = (int)(block->y + block->height);
    }
}

/* Cuts `size` dots from `start` on to the clip. Returns how many it cut off the start, or -1 for
 * all. */
static GFX_INLINE int cut(int32_t start, unsigned size, gfx_coord_t low, gfx_coord_t high,
                          unsigned *at, unsigned *shown)
{
    const int32_t first = start > (uint16_t)low ? start : (uint16_t)low;
    const int32_t end =
        start + (int32_t)size < (uint16_t)high ? start + (int32_t)size : (uint16_t)high;
    if (first >= end) {
        return -1;
    }
    *at = (unsigned)first;
    *shown = (unsigned)(end - first);
    return (int)(first - start);
}

GFX_NOINLINE static void draw_block(gfx_cursor_t *cursor, const gfx_glyph_t *glyph, unsigned x,
                                    unsigned y)
{
    note_block(cursor);
    gfx_glyph_paint(glyph, &cursor->block, x, y, NULL);
}

static GFX_INLINE void draw_glyph(gfx_cursor_t *cursor, const gfx_glyph_t *glyph, int32_t x)
{
    gfx_block_t *const block = &cursor->block;
    const gfx_canvas_t *const canvas = block->canvas;
    const uint8_t *const entry = glyph->entry;
    const int rows =
        cut(cursor->baseline - gfx_signed8(entry[GFX_ENTRY_TOP]), entry[GFX_ENTRY_HEIGHT],
            canvas->clip_top, canvas->clip_bottom, &block->y, &block->height);
    if (rows < 0) {
        return;
    }
    const int columns = cut(x + gfx_signed8(entry[GFX_ENTRY_LEFT]), entry[GFX_ENTRY_WIDTH],
                            canvas->clip_left, canvas->clip_right, &block->x, &block->width);
    if (columns >= 0) {
        draw_block(cursor, glyph, (unsigned)columns, (unsigned)rows);
    }
}

void gfx_cursor_draw(gfx_cursor_t *cursor, const gfx_glyph_t *glyph, int32_t x)
{
    draw_glyph(cursor, glyph, x);
}

const char *gfx_cursor_write(gfx_cursor_t *cursor, const gfx_font_t *font, const char *text,
                             const char *end)
{
    gfx_glyph_t glyph;
    gfx_glyph_begin(&glyph);
    for (;;) {
        const uint32_t code =
            text == end ? 0
                        : gfx_text_next(&text, end, GFX_SEPARATE_FLASH && cursor->text_in_flash);
        if (code == 0 || code == '\n') {
            gfx_cursor_mark(cursor);
            return code ? text : NULL;
        }
        const int kerning = gfx_glyph_next(&glyph, font, code);
        const int32_t x = cursor->x;
        cursor->x = gfx_text_step(x, kerning + gfx_glyph_advance(&glyph));
        draw_glyph(cursor, &glyph, x + kerning);
    }
}

static GFX_INLINE gfx_coord_t draw_text(gfx_canvas_t *canvas, const gfx_font_t *font, gfx_coord_t x,
                                        gfx_coord_t y, const char *text, gfx_ink_t ink,
                                        bool in_flash)
{
    const gfx_line_box_t line = gfx_font_line_box(font);
    gfx_cursor_t cursor;
    gfx_cursor_begin(&cursor, canvas, ink);
    if (GFX_SEPARATE_FLASH) {
        cursor.text_in_flash = in_flash;
    }
    cursor.x = canvas->origin_x + x;
    cursor.baseline = canvas->origin_y + y + line.ascent;
    while (text && (text = gfx_cursor_write(&cursor, font, text, NULL)) != NULL) {
        cursor.x = canvas->origin_x + x;
        cursor.baseline = gfx_text_step(cursor.baseline, line.height);
    }
    return gfx_text_coord(cursor.x - canvas->origin_x);
}

gfx_coord_t gfx_draw_text(gfx_canvas_t *canvas, const gfx_font_t *font, gfx_coord_t x,
                          gfx_coord_t y, const char *text, gfx_ink_t ink)
{
    return draw_text(canvas, font, x, y, text, ink, false);
}

gfx_coord_t gfx_draw_text_flash(gfx_canvas_t *canvas, const gfx_font_t *font, gfx_coord_t x,
                                gfx_coord_t y, const char *text, gfx_ink_t ink)
{
    return draw_text(canvas, font, x, y, text, ink, true);
}
