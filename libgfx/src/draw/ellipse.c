/* Circles and ellipses. */
#include "oval.h"

void gfx_draw_circle(gfx_canvas_t *canvas, gfx_coord_t x, gfx_coord_t y, gfx_coord_t radius,
                     gfx_ink_t ink)
{
    gfx_oval_t oval;
    if (gfx_oval_about(&oval, canvas, x, y, radius, radius, gfx_circle_reach)) {
        gfx_oval_outline(canvas, &oval, ink);
    }
}

void gfx_fill_circle(gfx_canvas_t *canvas, gfx_coord_t x, gfx_coord_t y, gfx_coord_t radius,
                     gfx_ink_t ink)
{
    gfx_oval_t oval;
    gfx_target_t target;
    if (gfx_oval_about(&oval, canvas, x, y, radius, radius, gfx_circle_reach)) {
        gfx_oval_fill(gfx_target_ink(&target, canvas, ink), &oval);
    }
}

void gfx_draw_ellipse(gfx_canvas_t *canvas, gfx_coord_t x, gfx_coord_t y, gfx_coord_t radius_x,
                      gfx_coord_t radius_y, gfx_ink_t ink)
{
    gfx_stroke_ellipse(canvas, x, y, radius_x, radius_y, 1, ink);
}

void gfx_stroke_ellipse(gfx_canvas_t *canvas, gfx_coord_t x, gfx_coord_t y, gfx_coord_t radius_x,
                        gfx_coord_t radius_y, gfx_coord_t thickness, gfx_ink_t ink)
{
    gfx_oval_t oval;
    gfx_target_t target;
    if (thickness <= 0 ||
        !gfx_oval_about(&oval, canvas, x, y, radius_x, radius_y, gfx_ellipse_reach)) {
        return;
    }
    if (thickness == 1 && (radius_x | radius_y) <= GFX_OUTLINE_MOST) {
        gfx_oval_outline(canvas, &oval, ink);
    } else {
        gfx_oval_stroke(gfx_target_stroke(&target, canvas, ink), &oval, thickness);
    }
}

void gfx_fill_ellipse(gfx_canvas_t *canvas, gfx_coord_t x, gfx_coord_t y, gfx_coord_t radius_x,
                      gfx_coord_t radius_y, gfx_ink_t ink)
{
    gfx_oval_t oval;
    gfx_target_t target;
    if (gfx_oval_about(&oval, canvas, x, y, radius_x, radius_y, gfx_ellipse_reach)) {
        gfx_oval_fill(gfx_target_ink(&target, canvas, ink), &oval);
    }
}

void gfx_paint_ellipse(gfx_canvas_t *canvas, gfx_coord_t x, gfx_coord_t y, gfx_coord_t radius_x,
                       gfx_coord_t radius_y, const gfx_brush_t *brush)
{
    gfx_oval_t oval;
    gfx_target_t target;
    if (gfx_oval_about(&oval, canvas, x, y, radius_x, radius_y, gfx_ellipse_reach)) {
        gfx_oval_fill(gfx_target_brush(&target, canvas, brush), &oval);
    }
}
