#include "oval.h"

void gfx_draw_round_rect(gfx_canvas_t *canvas, gfx_coord_t x, gfx_coord_t y, gfx_coord_t width,
                         gfx_coord_t height, gfx_coord_t radius, gfx_ink_t ink)
{
    gfx_oval_t oval;
    if (gfx_oval_within(&oval, canvas, &(gfx_rect_t){x, y, width, height}, radius)) {
        gfx_oval_outline(canvas, &oval, ink);
    }
}

void gfx_stroke_round_rect(gfx_canvas_t *canvas, gfx_coord_t x, gfx_coord_t y, gfx_coord_t width,
                           gfx_coord_t height, gfx_coord_t radius, gfx_coord_t thickness,
                           gfx_ink_t ink)
{
    gfx_oval_t oval;
    gfx_target_t target;
    if (thickness > 0 &&
        gfx_oval_within(&oval, canvas, &(gfx_rect_t){x, y, width, height}, radius)) {
        gfx_oval_stroke(gfx_target_stroke(&target, canvas, ink), &oval, thickness);
    }
}

void gfx_fill_round_rect(gfx_canvas_t *canvas, gfx_coord_t x, gfx_coord_t y, gfx_coord_t width,
                         gfx_coord_t height, gfx_coord_t radius, gfx_ink_t ink)
{
    gfx_oval_t oval;
    gfx_target_t target;
    if (gfx_oval_within(&oval, canvas, &(gfx_rect_t){x, y, width, height}, radius)) {
        gfx_oval_fill(gfx_target_ink(&target, canvas, ink), &oval);
    }
}

void gfx_paint_round_rect(gfx_canvas_t *canvas, gfx_coord_t x, gfx_coord_t y, gfx_coord_t width,
                          gfx_coord_t height, gfx_coord_t radius, const gfx_brush_t *brush)
{
    gfx_oval_t oval;
    gfx_target_t target;
    if (gfx_oval_within(&oval, canvas, &(gfx_rect_t){x, y, width, height}, radius)) {
        gfx_oval_fill(gfx_target_brush(&target, canvas, brush), &oval);
    }
}
