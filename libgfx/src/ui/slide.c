/* Both screens are drawn afresh at each step, so a slide needs no memory and works in strips. */
#include "screens.h"

enum {
    TICKS = 3,
};

static void draw(gfx_screens_t *screens, gfx_ui_t *ui)
{
    gfx_canvas_t *const canvas = ui->canvas;
    const gfx_point_t origin = gfx_canvas_origin(canvas);
    const int width = screens->state.goes_back ? -canvas->width : canvas->width;
    /* The way left halves with each tick, so the new screen settles gently. */
    const int32_t x = (int32_t)origin.x + width / (2 << (TICKS - screens->state.ticks_left));
    gfx_canvas_set_origin(canvas, (gfx_coord_t)(x - width), origin.y);
    gfx_screen_draw(screens->state.leaving, screens->state.leaving_focus, ui);
    gfx_canvas_set_origin(canvas, (gfx_coord_t)x, origin.y);
    ui->state.painted.width = 0;
    gfx_screen_draw(gfx_screens_current(screens), screens->state.focus[screens->state.depth], ui);
    gfx_canvas_set_origin(canvas, origin.x, origin.y);
}

const struct gfx_transition gfx_transition_slide = {draw, TICKS};
