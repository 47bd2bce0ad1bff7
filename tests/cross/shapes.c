#include "gfx/blit.h"
#include "gfx/draw.h"
#include "gfx/font.h"
#include "gfx/pack.h"
#include "pictures.h"

/* Centred far away, with an edge or a rim that crosses the canvas. */
static figure_t far_figure(const gfx_canvas_t *canvas, uint32_t *seed)
{
    figure_t figure = near_figure(canvas, seed);
    const int16_t far = between(seed, 200, 32000);
    figure.at[1].x = (gfx_coord_t)(figure.at[1].x + far);
    figure.at[1].y = (gfx_coord_t)(figure.at[1].y + far / 5);
    figure.at[2].x = (gfx_coord_t)-far;
    figure.at[2].y = (gfx_coord_t)(figure.at[2].y - far / 5);
    figure.at[0].x = (gfx_coord_t)(figure.at[0].x - far);
    figure.width = (gfx_coord_t)(figure.width + far);
    figure.radius = (gfx_coord_t)(figure.radius + far);
    figure.start = -20;
    figure.sweep = 100;
    return figure;
}

/* All in GFX_INVERT, so that no shape hides another's faults. */
static void draw_figure(gfx_canvas_t *canvas, const figure_t *f)
{
    const gfx_ink_t ink = GFX_INVERT;
    const gfx_coord_t x = f->at[0].x;
    const gfx_coord_t y = f->at[0].y;
    const gfx_point_t a = f->at[1];
    const gfx_point_t b = f->at[2];
    const gfx_stroke_t stroke = {.thickness = (uint8_t)(1 + f->height % 6),
                                 .dash = (uint8_t)(f->height % 3 * 4),
                                 .round_ends = f->width % 2};
    gfx_draw_pixel(canvas, x, y, ink);
    gfx_fill_rect(canvas, x, y, f->width, f->height, ink);
    gfx_draw_rect(canvas, x, a.y, f->width, f->height, ink);
    gfx_fill_round_rect(canvas, x, y, f->width, f->width, f->radius, ink);
    gfx_stroke_round_rect(canvas, x, y, f->width, f->height, f->radius, 3, ink);
    gfx_draw_line(canvas, a.x, a.y, b.x, b.y, ink);
    gfx_stroke_line(canvas, x, y, a.x, a.y, &stroke, ink);
    gfx_draw_polyline(canvas, f->at, COUNT(f->at), ink);
    gfx_stroke_polygon(canvas, f->at + 1, 3, &stroke, ink);
    gfx_fill_polygon(canvas, f->at, COUNT(f->at), ink);
    gfx_fill_triangle(canvas, x, y, a.x, a.y, b.x, b.y, ink);
    gfx_draw_circle(canvas, x, y, f->radius, ink);
    gfx_fill_circle(canvas, x, f->at[3].y, f->radius, ink);
    gfx_fill_ellipse(canvas, x, y, f->width, f->height, ink);
    gfx_stroke_ellipse(canvas, x, y, f->width, f->radius, 2, ink);
    gfx_stroke_arc(canvas, x, y, f->radius, f->start, f->sweep, 4, ink);
    gfx_fill_sector(canvas, x, y, f->width, f->start, f->sweep, ink);
    const gfx_point_t tip = gfx_point_on_circle(x, y, f->radius, f->sweep);
    gfx_draw_line(canvas, f->at[3].x, f->at[3].y, tip.x, tip.y, ink);
}

static gfx_status_t draw_shapes(gfx_canvas_t *canvas, uint32_t seed)
{
    const figure_t figure = near_figure(canvas, &seed);
    gfx_canvas_set_origin(canvas, 3, -2);
    gfx_canvas_narrow_clip(canvas, &(gfx_rect_t){2, 3, 150, 90});
    draw_figure(canvas, &figure);
    return GFX_OK;
}

static gfx_status_t draw_huge_shapes(gfx_canvas_t *canvas, uint32_t seed)
{
    const figure_t figure = far_figure(canvas, &seed);
    draw_figure(canvas, &figure);
    gfx_draw_line(canvas, INT16_MIN, INT16_MIN, INT16_MAX, INT16_MAX, GFX_INVERT);
    gfx_draw_smooth_circle(canvas, figure.at[0].x, figure.at[0].y, figure.radius, 9);
    gfx_draw_smooth_line(canvas, figure.at[1].x, figure.at[1].y, figure.at[2].x, figure.at[2].y,
                         12);
    return GFX_OK;
}

static gfx_status_t draw_shades(gfx_canvas_t *canvas, uint32_t seed)
{
    const figure_t f = near_figure(canvas, &seed);
    uint8_t pattern[8];
    noise_fill(&seed, pattern, sizeof pattern);
    const gfx_brush_t ramp = {.ink = 1, .second_ink = 14, .from = {-300, 5}, .to = {400, 90}};
    const gfx_brush_t steep = {.ink = 15, .from = f.at[1], .to = f.at[2]};
    const gfx_brush_t tiles = {.pattern = pattern, .ink = 13, .transparent = true};
    gfx_paint_rect(canvas, 0, 0, INT16_MAX, INT16_MAX, &ramp);
    gfx_paint_polygon(canvas, f.at, COUNT(f.at), &steep);
    gfx_paint_ellipse(canvas, f.at[0].x, f.at[0].y, f.width, f.height, &tiles);
    gfx_fill_rect(canvas, f.at[3].x, f.at[3].y, f.width, f.height, 6);
    gfx_fill_smooth_circle(canvas, f.at[1].x, f.at[1].y, f.radius, 3);
    gfx_draw_smooth_circle(canvas, f.at[2].x, f.at[2].y, f.radius, GFX_BLACK);
    gfx_draw_smooth_line(canvas, f.at[0].x, f.at[0].y, f.at[3].x, f.at[3].y, GFX_BLACK);
    return GFX_OK;
}

static gfx_status_t draw_blits(gfx_canvas_t *canvas, uint32_t seed)
{
    uint8_t bits[4 + 23 * 11];
    uint8_t pages[GFX_PACK_BYTES(45, 11, 1)];
    noise_fill(&seed, bits, sizeof bits);
    const gfx_bitmap_t mask = {bits + 1, 150, 11, 19, 1};
    const gfx_rect_t part = {5, 2, 131, 7};
    const gfx_blit_options_t options[] = {
        {.part = &part},
        {.mode = GFX_BLIT_TRANSPARENT, .flip_x = true},
        {.mode = GFX_BLIT_STENCIL, .ink = GFX_INVERT, .xbm = true},
        {.mode = GFX_BLIT_INVERSE, .flip_y = true},
        {.mask = &mask, .scale = 2},
        {.mask = &mask},
    };
    for (size_t i = 0; i < 2 * COUNT(options); i++) {
        const figure_t f = near_figure(canvas, &seed);
        const uint8_t depth = i % 2 ? 4 : 1;
        const gfx_bitmap_t sprite = {bits + f.radius % 4, depth == 1 ? 150 : 39, 11,
                                     (uint16_t)(20 + f.height % 4), depth};
        gfx_blit(canvas, &sprite, (gfx_coord_t)(f.at[0].x - 20), f.at[0].y);
        gfx_blit_with(canvas, &sprite, (gfx_coord_t)(f.at[1].x - 20), f.at[1].y, &options[i / 2]);
    }
    gfx_scroll(canvas, 3, 1, 140, 30, 5, -3, 7);
    gfx_scroll(canvas, 9, 4, 90, 40, -11, 0, GFX_WHITE);
    const gfx_status_t status =
        gfx_pack_bitmap(&(gfx_bitmap_t){bits, 45, 11, 8, 1}, pages, sizeof pages);
    gfx_blit(canvas, &(gfx_bitmap_t){pages, 40, sizeof pages / 5, 5, 1}, 1, 1);
    return status;
}

static gfx_status_t read_flash(void *context, uint32_t offset, uint8_t *bytes, size_t size)
{
    gfx_flash_copy(bytes, ((const gfx_bitmap_t *)context)->bits + offset, size);
    return GFX_OK;
}

/* A font's blob serves as bits that are in flash. */
static gfx_status_t draw_from_flash(gfx_canvas_t *canvas, uint32_t seed)
{
    const gfx_bitmap_t mask = {gfx_font_small.blob + 900, 45, 11, 7, 1 | GFX_IN_FLASH};
    const gfx_rect_t part = {5, 2, 31, 7};
    const gfx_blit_options_t options[] = {
        {.part = &part},
        {.xbm = true},
        {.mode = GFX_BLIT_STENCIL, .ink = GFX_INVERT, .xbm = true, .part = &part},
        {.mode = GFX_BLIT_INVERSE, .flip_x = true, .flip_y = true},
        {.mask = &mask, .scale = 3},
    };
    gfx_status_t status = GFX_OK;
    for (size_t i = 0; i < 2 * COUNT(options) && status == GFX_OK; i++) {
        const figure_t f = near_figure(canvas, &seed);
        const uint8_t depth = i % 2 ? 4 : 1;
        gfx_bitmap_t sprite = {gfx_font_small.blob + 850, 43, 11, 0,
                               (uint8_t)(depth | GFX_IN_FLASH)};
        const gfx_bitmap_reader_t reader = {read_flash, &sprite, 3, 43, 11, 0, depth};
        gfx_blit(canvas, &sprite, f.at[0].x, f.at[0].y);
        gfx_blit_with(canvas, &sprite, f.at[1].x, f.at[1].y, &options[i / 2]);
        status = gfx_blit_reader(canvas, &reader, f.at[2].x, f.at[2].y, &options[i / 2]);
    }
    uint8_t pages[GFX_PACK_BYTES(45, 11, 1)] = {0};
    status = status == GFX_OK ? gfx_pack_bitmap(&mask, pages, sizeof pages) : status;
    gfx_blit(canvas, &(gfx_bitmap_t){pages, 40, sizeof pages / 5, 5, 1}, 1, 1);
    return status;
}

/* Gives the planner something other than a whole frame. */
static gfx_status_t draw_specks(gfx_canvas_t *canvas, uint32_t seed)
{
    const figure_t f = near_figure(canvas, &seed);
    gfx_fill_rect(canvas, (gfx_coord_t)(f.radius + 2), 0, 1, INT16_MAX, GFX_INVERT);
    for (size_t i = 0; i < COUNT(f.at); i++) {
        gfx_fill_rect(canvas, f.at[i].x, f.at[i].y, 3, 2, GFX_INVERT);
    }
    return GFX_OK;
}

const picture_t pictures[] = {
    {"shapes", draw_shapes},
    {"huge", draw_huge_shapes},
    {"shades", draw_shades},
    {"blits", draw_blits},
    {"flash", draw_from_flash},
    {"specks", draw_specks},
    {NULL, NULL},
};
