/* Solid ovals and thick rims. The corners' rows go in pairs, from the middle outwards. */
#include "oval.h"

/* The rows between the corners: all of them, less a hole. */
static void fill_middle(gfx_target_t *target, const gfx_oval_t *oval, int32_t thickness)
{
    const int32_t left = oval->left - oval->radius_x;
    const int32_t right = oval->right + oval->radius_x + 1;
    int32_t top = oval->upper + 1;
    int32_t bottom = oval->lower;
    const int32_t solid = gfx_max(thickness - oval->radius_y - 1, 0);
    if (2 * thickness >= right - left || 2 * solid >= bottom - top) {
        target->box(target, &(gfx_box_t){left, top, right, bottom});
        return;
    }
    if (solid != 0) {
        target->box(target, &(gfx_box_t){left, top, right, top + solid});
        target->box(target, &(gfx_box_t){left, bottom - solid, right, bottom});
        top += solid;
        bottom -= solid;
    }
    target->box(target, &(gfx_box_t){left, top, left + thickness, bottom});
    target->box(target, &(gfx_box_t){right - thickness, top, right, bottom});
}

/*
 * Fills the chosen span in the two rows that are `y` from the centres. If it is `nested` in that of
 * the rows before, it needs marking only where it enters a row of cells.
 */
static GFX_WIDE_STEP void fill_pair(const gfx_target_t *target, const gfx_oval_t *oval, int y,
                                    bool nested)
{
    const int32_t above = oval->upper - y;
    if (above >= (uint16_t)target->canvas->clip_top) {
        if (!nested || gfx_starts_cells((int)above + 1)) {
            gfx_raster_mark_span(target->canvas, (int)above, target->left, target->right);
        }
        target->row(target, (int)above);
    }
    const int32_t below = oval->lower + y;
    if (below < (uint16_t)target->canvas->clip_bottom && (nested || below != above)) {
        if (!nested || gfx_starts_cells((int)below)) {
            gfx_raster_mark_span(target->canvas, (int)below, target->left, target->right);
        }
        target->row(target, (int)below);
    }
}

/* Fills a span of both rows, and tells whether any of it is between the clip's sides. */
GFX_NOINLINE static bool fill_apart(gfx_target_t *target, const gfx_oval_t *oval, int y,
                                    gfx_span_t span)
{
    if (!gfx_target_choose(target, span.left, span.right)) {
        return false;
    }
    fill_pair(target, oval, y, false);
    return true;
}

/* Fills the rows from `y` on, which have no hole. */
GFX_NOINLINE static void fill_caps(gfx_target_t *target, const gfx_oval_t *oval, int y)
{
    int reach = oval->reach(oval->radius_x, oval->radius_y, y, oval->radius_x);
    if (!fill_apart(target, oval, y, (gfx_span_t){oval->left - reach, oval->right + reach + 1})) {
        return;
    }
    /* A circle is quicker to follow than to ask about. */
    const uint32_t bound = oval->radius_x == oval->radius_y ? gfx_oval_bound(oval->radius_x) : 0;
    while (y != oval->last) {
        const int before = reach;
        y++;
        if (bound != 0) {
            for (const uint32_t room = bound - gfx_square(y); gfx_square(reach) >= room;) {
                reach--;
            }
        } else {
            reach = oval->reach(oval->radius_x, oval->radius_y, y, reach);
        }
        if (reach != before &&
            !gfx_target_choose(target, oval->left - reach, oval->right + reach + 1)) {
            return;
        }
        fill_pair(target, oval, y, true);
    }
}

void gfx_oval_fill(gfx_target_t *target, const gfx_oval_t *oval)
{
    if (oval->lower - oval->upper > 1) {
        target->box(target, &(gfx_box_t){oval->left - oval->radius_x, oval->upper + 1,
                                         oval->right + oval->radius_x + 1, oval->lower});
    }
    if (oval->first <= oval->last) {
        fill_caps(target, oval, oval->first);
    }
}

void gfx_oval_stroke(gfx_target_t *target, const gfx_oval_t *oval, int32_t thickness)
{
    if (oval->lower - oval->upper > 1) {
        fill_middle(target, oval, thickness);
    }
    gfx_rim_t rim = gfx_rim_start(oval);
    for (int32_t row = oval->first; row <= oval->last; row++) {
        const int y = (int)row;
        gfx_rim_next(&rim, oval, thickness, y);
        if (rim.inner == 0) {
            fill_caps(target, oval, y);
            return;
        }
        fill_apart(target, oval, y,
                   (gfx_span_t){oval->left - rim.outer, oval->left - rim.inner + 1});
        fill_apart(target, oval, y,
                   (gfx_span_t){oval->right + rim.inner, oval->right + rim.outer + 1});
    }
}
