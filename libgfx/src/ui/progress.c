#include "widget.h"

enum {
    LEAST_OUTLINED = 4, /* On 1 bpp, a bar this thick has an outline, */
    LEAST_GAPPED = 7,   /* and this thick, a gap inside it. */
    MOST_RADIUS = 4,
};

void gfx_progress_draw(gfx_progress_t *progress, gfx_ui_t *ui)
{
    gfx_widget_t widget;
    gfx_widget_init(&widget, ui, &progress->box);
    const gfx_area_t box = widget.box;
    const bool upright = box.height > box.width;
    const int thickness = upright ? box.width : box.height;
    const int radius = gfx_lesser(thickness / 2, MOST_RADIUS);
    const int border =
        widget.gray ? 0 : (thickness >= LEAST_OUTLINED) + (thickness >= LEAST_GAPPED);
    const gfx_area_t track = gfx_area_inset(box, border, border);
    const int length =
        gfx_range_place(gfx_range_of(progress->min, progress->max, progress->exact_range),
                        progress->value, upright ? track.height : track.width);
    if (!gfx_widget_begin(&widget, &box, &progress->state.shown, (uint32_t)length)) {
        return;
    }
    if (widget.gray) {
        gfx_widget_round(&widget, box, radius, GFX_INK_TRACK);
    } else if (border) {
        gfx_widget_card(&widget, box, radius, GFX_BLACK, GFX_WHITE);
    } else if (thickness > 1) {
        gfx_widget_fill(&widget,
                        upright ? gfx_area_middle(box, 1, box.height)
                                : gfx_area_middle(box, box.width, 1),
                        GFX_BLACK);
    }
    gfx_area_t rest = track;
    const gfx_rect_t filled = gfx_area_rect(upright ? gfx_area_cut_bottom(&rest, length)
                                                    : gfx_area_cut_left(&rest, length));
    gfx_canvas_narrow_clip(widget.canvas, &filled);
    gfx_widget_round(&widget, track, radius - border, GFX_INK_ACCENT);
    gfx_widget_end(&widget);
}

static void draw_child(void *progress, gfx_ui_t *ui)
{
    gfx_progress_draw(progress, ui);
}

const struct gfx_child_kind gfx_private_child_progress = {.draw = draw_child};
