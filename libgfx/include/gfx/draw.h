/**
 * @file Shapes. Drawing cannot fail: it clips, and only the visible part takes time.
 *
 * gfx_draw_* outlines a shape one pixel wide, gfx_stroke_* outlines it at any width, gfx_fill_*
 * fills it with an ink and gfx_paint_* with a pattern or a gradient. A fill covers its outline. No
 * call touches a pixel twice, so every shape can be drawn in GFX_INVERT.
 *
 * Positions count from the canvas's origin. A circle of radius r is 2r + 1 pixels across. Angles
 * are degrees, clockwise from three o'clock. A negative size, radius or thickness draws nothing.
 */
#ifndef GFX_DRAW_H
#define GFX_DRAW_H

#include "gfx/canvas.h"

#ifdef __cplusplus
extern "C" {
#endif

/* ---- Pixels and boxes ---- */

/** Fills everything inside the clip. After a fill of the whole canvas, widgets paint again. */
void gfx_fill(gfx_canvas_t *canvas, gfx_ink_t ink);

/** Draws one pixel. */
void gfx_draw_pixel(gfx_canvas_t *canvas, gfx_coord_t x, gfx_coord_t y, gfx_ink_t ink);

/** Fills a box. */
void gfx_fill_rect(gfx_canvas_t *canvas, gfx_coord_t x, gfx_coord_t y, gfx_coord_t width,
                   gfx_coord_t height, gfx_ink_t ink);

/** Draws the outermost pixels of a box. */
void gfx_draw_rect(gfx_canvas_t *canvas, gfx_coord_t x, gfx_coord_t y, gfx_coord_t width,
                   gfx_coord_t height, gfx_ink_t ink);

/** Fills a box with rounded corners. `radius` is kept between 0 and the most that fits. */
void gfx_fill_round_rect(gfx_canvas_t *canvas, gfx_coord_t x, gfx_coord_t y, gfx_coord_t width,
                         gfx_coord_t height, gfx_coord_t radius, gfx_ink_t ink);

/** Outlines a box with rounded corners. */
void gfx_draw_round_rect(gfx_canvas_t *canvas, gfx_coord_t x, gfx_coord_t y, gfx_coord_t width,
                         gfx_coord_t height, gfx_coord_t radius, gfx_ink_t ink);

/** Outlines a box, `thickness` pixels inwards. A radius of 0 gives square corners. */
void gfx_stroke_round_rect(gfx_canvas_t *canvas, gfx_coord_t x, gfx_coord_t y, gfx_coord_t width,
                           gfx_coord_t height, gfx_coord_t radius, gfx_coord_t thickness,
                           gfx_ink_t ink);

/* ---- Lines and polygons ---- */

/** How lines are stroked. All zeros, or a null pointer, is a solid line one pixel wide. */
typedef struct {
    uint8_t thickness; /**< Pixels across; 0 means 1. If even, the extra one is above or left. */
    uint8_t dash;      /**< Steps drawn, along each line's longer axis; 0 for a solid line. */
    uint8_t gap;       /**< Steps left out after each dash; 0 means as many as `dash`. */
    bool round_ends;   /**< Rounds the path's two ends. Corners are always round. */
} gfx_stroke_t;

/** Draws a line with both its ends. Swapping the ends gives the same pixels. */
void gfx_draw_line(gfx_canvas_t *canvas, gfx_coord_t x0, gfx_coord_t y0, gfx_coord_t x1,
                   gfx_coord_t y1, gfx_ink_t ink);

/** Draws a thick or dashed line. The first dash starts at x0, y0. */
void gfx_stroke_line(gfx_canvas_t *canvas, gfx_coord_t x0, gfx_coord_t y0, gfx_coord_t x1,
                     gfx_coord_t y1, const gfx_stroke_t *stroke, gfx_ink_t ink);

/** Joins `count` points with lines. */
void gfx_draw_polyline(gfx_canvas_t *canvas, const gfx_point_t *points, size_t count,
                       gfx_ink_t ink);

/** Joins `count` points with thick or dashed lines. Dashes continue around corners. */
void gfx_stroke_polyline(gfx_canvas_t *canvas, const gfx_point_t *points, size_t count,
                         const gfx_stroke_t *stroke, gfx_ink_t ink);

/** Joins `count` points with lines, and the last to the first. */
void gfx_draw_polygon(gfx_canvas_t *canvas, const gfx_point_t *points, size_t count, gfx_ink_t ink);

/** Outlines a polygon with thick or dashed lines, centred on its edges. */
void gfx_stroke_polygon(gfx_canvas_t *canvas, const gfx_point_t *points, size_t count,
                        const gfx_stroke_t *stroke, gfx_ink_t ink);

/** Fills a polygon, which may be concave or cross itself (by the even-odd rule). */
void gfx_fill_polygon(gfx_canvas_t *canvas, const gfx_point_t *points, size_t count, gfx_ink_t ink);

/** Outlines a triangle. */
void gfx_draw_triangle(gfx_canvas_t *canvas, gfx_coord_t x0, gfx_coord_t y0, gfx_coord_t x1,
                       gfx_coord_t y1, gfx_coord_t x2, gfx_coord_t y2, gfx_ink_t ink);

/** Fills a triangle. */
void gfx_fill_triangle(gfx_canvas_t *canvas, gfx_coord_t x0, gfx_coord_t y0, gfx_coord_t x1,
                       gfx_coord_t y1, gfx_coord_t x2, gfx_coord_t y2, gfx_ink_t ink);

/* ---- Circles, ellipses and their parts, all by their centre x, y ---- */

/** Outlines a circle. */
void gfx_draw_circle(gfx_canvas_t *canvas, gfx_coord_t x, gfx_coord_t y, gfx_coord_t radius,
                     gfx_ink_t ink);

/** Fills a circle. */
void gfx_fill_circle(gfx_canvas_t *canvas, gfx_coord_t x, gfx_coord_t y, gfx_coord_t radius,
                     gfx_ink_t ink);

/** Outlines an ellipse. With equal radii it is the circle. */
void gfx_draw_ellipse(gfx_canvas_t *canvas, gfx_coord_t x, gfx_coord_t y, gfx_coord_t radius_x,
                      gfx_coord_t radius_y, gfx_ink_t ink);

/** Outlines an ellipse or a circle, `thickness` pixels inwards. */
void gfx_stroke_ellipse(gfx_canvas_t *canvas, gfx_coord_t x, gfx_coord_t y, gfx_coord_t radius_x,
                        gfx_coord_t radius_y, gfx_coord_t thickness, gfx_ink_t ink);

/** Fills an ellipse. */
void gfx_fill_ellipse(gfx_canvas_t *canvas, gfx_coord_t x, gfx_coord_t y, gfx_coord_t radius_x,
                      gfx_coord_t radius_y, gfx_ink_t ink);

/**
 * Draws a circle's outline from the angle `start` through `sweep` degrees, both ends included.
 * A negative sweep runs anticlockwise, 0 draws nothing, and 360 or more draws the whole circle.
 */
void gfx_draw_arc(gfx_canvas_t *canvas, gfx_coord_t x, gfx_coord_t y, gfx_coord_t radius,
                  int16_t start, int16_t sweep, gfx_ink_t ink);

/** Draws an arc, `thickness` pixels inwards, with its ends cut along the radii. */
void gfx_stroke_arc(gfx_canvas_t *canvas, gfx_coord_t x, gfx_coord_t y, gfx_coord_t radius,
                    int16_t start, int16_t sweep, gfx_coord_t thickness, gfx_ink_t ink);

/** Outlines a slice of a circle: an arc and its two radii. */
void gfx_draw_sector(gfx_canvas_t *canvas, gfx_coord_t x, gfx_coord_t y, gfx_coord_t radius,
                     int16_t start, int16_t sweep, gfx_ink_t ink);

/** Fills a slice of a circle. */
void gfx_fill_sector(gfx_canvas_t *canvas, gfx_coord_t x, gfx_coord_t y, gfx_coord_t radius,
                     int16_t start, int16_t sweep, gfx_ink_t ink);

/** The point `radius` from x, y at `angle`, for needles and ticks. Stops at the type's range. */
gfx_point_t gfx_point_on_circle(gfx_coord_t x, gfx_coord_t y, gfx_coord_t radius, int16_t angle);

/* ---- Anti-aliased: blended with what is there on 4 bpp, the plain shape on 1 bpp ---- */

/** Draws an anti-aliased line. */
void gfx_draw_smooth_line(gfx_canvas_t *canvas, gfx_coord_t x0, gfx_coord_t y0, gfx_coord_t x1,
                          gfx_coord_t y1, gfx_ink_t ink);

/** Outlines an anti-aliased circle. */
void gfx_draw_smooth_circle(gfx_canvas_t *canvas, gfx_coord_t x, gfx_coord_t y, gfx_coord_t radius,
                            gfx_ink_t ink);

/** Fills an anti-aliased circle. */
void gfx_fill_smooth_circle(gfx_canvas_t *canvas, gfx_coord_t x, gfx_coord_t y, gfx_coord_t radius,
                            gfx_ink_t ink);

/* ---- Patterns and gradients ---- */

/** A pattern if `pattern` is set, and otherwise a linear gradient. A null brush paints nothing. */
typedef struct {
    /** Eight rows of eight pixels, leftmost in the high bit, repeated from the canvas's corner. */
    const uint8_t *pattern;
    gfx_ink_t ink;        /**< A pattern's set pixels, or a gradient's level at `from`. */
    gfx_ink_t second_ink; /**< A pattern's clear pixels, or a gradient's level at `to`. */
    bool transparent;     /**< Leaves the canvas alone under a pattern's clear pixels. */
    /** A gradient goes in equal steps between these points, and is flat beyond them. */
    gfx_point_t from, to;
} gfx_brush_t;

/** Fills a box with `brush`. */
void gfx_paint_rect(gfx_canvas_t *canvas, gfx_coord_t x, gfx_coord_t y, gfx_coord_t width,
                    gfx_coord_t height, const gfx_brush_t *brush);

/** Fills a box with rounded corners with `brush`. */
void gfx_paint_round_rect(gfx_canvas_t *canvas, gfx_coord_t x, gfx_coord_t y, gfx_coord_t width,
                          gfx_coord_t height, gfx_coord_t radius, const gfx_brush_t *brush);

/** Fills an ellipse or a circle with `brush`. */
void gfx_paint_ellipse(gfx_canvas_t *canvas, gfx_coord_t x, gfx_coord_t y, gfx_coord_t radius_x,
                       gfx_coord_t radius_y, const gfx_brush_t *brush);

/** Fills a slice of a circle with `brush`. */
void gfx_paint_sector(gfx_canvas_t *canvas, gfx_coord_t x, gfx_coord_t y, gfx_coord_t radius,
                      int16_t start, int16_t sweep, const gfx_brush_t *brush);

/** Fills a polygon with `brush`. */
void gfx_paint_polygon(gfx_canvas_t *canvas, const gfx_point_t *points, size_t count,
                       const gfx_brush_t *brush);

#ifdef __cplusplus
}
#endif
#endif
