/* Plain text: what needs no layout. */
#include "../internal/utf8.h"
#include "glyph.h"

const char *gfx_pen_write(gfx_pen_t *pen, const gfx_font_t *font, const char *text, const char *end)
{
    gfx_glyph_t glyph;
    glyph.flags = 0;
    glyph.code = 0;
    for (;;) {
#if GFX_FOR_SPEED
        if (pen->canvas->depth == 1 && !(glyph.flags & GFX_FLAG_KERNED)) {
            text = gfx_pen_write_express(pen, font, text, end);
        }
#endif
        if (text == end || *text == '\0' || *text == '\n') {
            gfx_pen_lift(pen);
            return text;
        }
        const int kerning = gfx_glyph_next(&glyph, font, gfx_utf8_next(&text, end));
        const int32_t start = pen->x;
        pen->x += kerning;
        gfx_pen_draw(pen, &glyph);
        pen->x = gfx_text_step(start, kerning + glyph.advance);
    }
}

gfx_coord_t gfx_draw_text(gfx_canvas_t *canvas, const gfx_font_t *font, gfx_coord_t x,
                          gfx_coord_t y, const char *text, gfx_ink_t ink)
{
    if (!text) {
        return x;
    }
    const gfx_line_box_t line = gfx_font_line_box(font);
    gfx_pen_t pen;
    pen.canvas = canvas;
    pen.ink = gfx_pen_ink(canvas, ink);
    pen.baseline = canvas->origin_y + y + line.ascent;
    pen.unmarked.right = 0;
    do {
        pen.x = canvas->origin_x + x;
        text = gfx_pen_write(&pen, font, text, NULL);
        pen.baseline = gfx_text_step(pen.baseline, line.height);
    } while (*text++); // NOLINT(clang-analyzer-core.NullDereference): text never reaches null
    return gfx_text_coord(pen.x - canvas->origin_x);
}
