#include "gfx/test_card.h"

#include "gfx/draw.h"

enum {
    TICK_PITCH = 8,
    LEVELS = 16,
    LEAST_STACKED_HEIGHT = 32,
};

static void fill(gfx_canvas_t *canvas, int32_t x, int32_t y, int32_t width, int32_t height,
                 gfx_ink_t ink)
{
    gfx_fill_rect(canvas, (gfx_coord_t)x, (gfx_coord_t)y, (gfx_coord_t)width, (gfx_coord_t)height,
                  ink);
}

/* An F looks different under every turn and mirror. It is 3 by 5 units. */
static void draw_f(gfx_canvas_t *canvas, int32_t corner, int32_t unit, int32_t height)
{
    fill(canvas, corner, corner, unit, height, GFX_BLACK);
    fill(canvas, corner, corner, 3 * unit, unit, GFX_BLACK);
    fill(canvas, corner, corner + 2 * unit, 2 * unit, unit, GFX_BLACK);
}

static void draw_ramp(gfx_canvas_t *canvas, int32_t x, int32_t y, int32_t width, int32_t height)
{
    for (int32_t level = 0; level < LEVELS; level++) {
        const int32_t left = width * level / LEVELS;
        fill(canvas, x + left, y, width * (level + 1) / LEVELS - left, height, (gfx_ink_t)level);
    }
}

void gfx_draw_test_card(gfx_canvas_t *canvas)
{
    const int32_t width = gfx_canvas_width(canvas);
    const int32_t height = gfx_canvas_height(canvas);
    const int32_t margin = height < 16 || width < 16 ? 2 : height < LEAST_STACKED_HEIGHT ? 3 : 4;
    gfx_fill(canvas, GFX_WHITE);
    gfx_draw_rect(canvas, 0, 0, (gfx_coord_t)width, (gfx_coord_t)height, GFX_BLACK);
    for (int32_t at = TICK_PITCH; at < width || at < height; at += TICK_PITCH) {
        fill(canvas, at, 1, 1, margin / 2, GFX_BLACK);
        fill(canvas, 1, at, margin / 2, 1, GFX_BLACK);
    }

    /* The ramp goes below the marks where there is room, and else beside them. */
    const bool is_stacked = height >= LEAST_STACKED_HEIGHT;
    const int32_t right = is_stacked ? width - margin : width / 3;
    const int32_t bottom = is_stacked ? height * 5 / 8 : height - margin;
    const int32_t room = bottom - margin < right - margin ? bottom - margin : right - margin;
    const int32_t unit = room < 5 ? 1 : room / 5;
    draw_f(canvas, margin, unit, room < 5 ? room : 5 * unit);
    /* Rows that are wired in another order break this line up. */
    gfx_draw_line(canvas, (gfx_coord_t)(margin + 3 * unit), (gfx_coord_t)(bottom - 1),
                  (gfx_coord_t)(right - 1), (gfx_coord_t)margin, GFX_BLACK);
    const int32_t left = is_stacked ? margin : right + 2;
    const int32_t top = is_stacked ? bottom + 2 : margin;
    draw_ramp(canvas, left, top, width - margin - left, height - margin - top);
}
