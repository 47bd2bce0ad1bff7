/*
 * Strip mode. A strip is a few lines of the glass, so on a turned canvas it is a few columns.
 * Between strips the canvas holds nothing, and drawing on it is clipped away.
 */
#include <string.h>

#include "layout.h"
#include "set_up.h"

/* Also takes back the origin and the clip. */
GFX_APART static void hold(gfx_canvas_t *canvas, gfx_coord_t x, gfx_coord_t y, gfx_coord_t width,
                           gfx_coord_t height)
{
    canvas->held.x = x;
    canvas->held.y = y;
    canvas->origin_x = -x;
    canvas->origin_y = -y;
    canvas->clip_left = canvas->clip_top = 0;
    canvas->held.width = canvas->clip_right = width;
    canvas->held.height = canvas->clip_bottom = height;
}

static void bring_in(gfx_display_t *display, uint_fast8_t first_line, uint_fast8_t lines)
{
    struct gfx_private_strips *const strips = &display->strips;
    gfx_canvas_t *const canvas = &display->canvas;
    if (!canvas->invalidated && first_line >= strips->first &&
        first_line + lines <= (unsigned)strips->first + strips->rows) {
        return;
    }
    /* Pages of under eight lines may come bottom first, and should still share a strip. */
    const uint_fast8_t early = first_line & 7;
    const uint8_t first = (uint8_t)(first_line - (early + lines <= 8 ? early : 0));
    const gfx_coord_t width = display->panel->width;
    const gfx_dots_t rest = display->panel->height - first;
    const uint8_t count = (uint8_t)(rest < strips->rows ? rest : strips->rows);
    strips->first = first;
    if (display->turned) {
        hold(canvas, first, 0, count, width);
    } else {
        hold(canvas, 0, first, width, count);
    }
    canvas->stride = (uint16_t)GFX_STRIDE(canvas->held.width, canvas->depth);
    memset(canvas->bits, 0, (size_t)canvas->stride * (size_t)canvas->held.height);

    uint8_t *const dirty = canvas->dirty;
    canvas->dirty = NULL;
    strips->draw(canvas, strips->context);
    canvas->dirty = dirty;
    canvas->invalidated = false;
    hold(canvas, 0, 0, 0, 0);
}

static void load(gfx_display_t *display, gfx_piece_t *piece)
{
    bring_in(display, (uint_fast8_t)piece->top, piece->lines);
    piece->top -= display->strips.first;
}

gfx_status_t gfx_display_init_strips(gfx_display_t *display, const gfx_display_config_t *config,
                                     uint8_t rows, gfx_draw_callback_t draw, void *context)
{
    if (!display) {
        return GFX_ERROR_ARGUMENT;
    }
    if (!rows || (rows & 7) || !draw) {
        memset(display, 0, sizeof *display);
        return GFX_ERROR_ARGUMENT;
    }
    const gfx_status_t status = gfx_display_set_up_strips(display, config, rows);
    if (status == GFX_OK) {
        display->strips.rows = rows;
        display->strips.load = load;
        display->strips.draw = draw;
        display->strips.context = context;
    }
    return status;
}
