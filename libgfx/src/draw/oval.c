/* Where an oval lies, and which pixels its corners have. */
#include "oval.h"

int gfx_circle_reach(int radius_x, int radius_y, int y, int guess)
{
    (void)radius_y;
    const uint32_t room = gfx_square(radius_x) + (uint32_t)radius_x - 1 -
                          gfx_square(y); /* Wraps for a radius of 0. */
    while (gfx_square(guess) > room) {
        if ((--guess & 63) == 63) { /* It may be a long way in. */
            return (int)gfx_root(room);
        }
    }
    return guess;
}

int gfx_ellipse_reach(int radius_x, int radius_y, int y, int guess)
{
    const uint32_t bound_x = gfx_oval_bound(radius_x);
    const uint32_t bound_y = gfx_oval_bound(radius_y);
    const uint32_t height = bound_y - gfx_square(y);
    if ((guess | radius_x | radius_y) <= UINT8_MAX) {
        while (gfx_square(guess) * bound_y >= height * bound_x) {
            guess--;
        }
        return guess;
    }
    const uint64_t room = (uint64_t)height * bound_x;
    int inside = 0;
    while (inside < guess) {
        const int x = guess - (guess - inside) / 2;
        if ((uint64_t)gfx_square(x) * bound_y < room) {
            inside = x;
        } else {
            guess = x - 1;
        }
    }
    return inside;
}

/* If the first visible row is not the centres', the clip lies wholly above or below them. */
static bool find_rows(gfx_oval_t *oval, const gfx_canvas_t *canvas)
{
    const int32_t top = (uint16_t)canvas->clip_top;
    const int32_t bottom = (int32_t)(uint16_t)canvas->clip_bottom - 1;
    const int32_t first = gfx_max(oval->upper - bottom, top - oval->lower);
    if (first > oval->radius_y || bottom < top ||
        oval->right + oval->radius_x < (uint16_t)canvas->clip_left ||
        oval->left - oval->radius_x >= (uint16_t)canvas->clip_right) {
        return false;
    }
    oval->first = (int)gfx_max(first, 0);
    oval->last = (int)gfx_min(gfx_max(oval->upper - top, bottom - oval->lower), oval->radius_y);
    return true;
}

bool gfx_oval_about(gfx_oval_t *oval, const gfx_canvas_t *canvas, gfx_coord_t x, gfx_coord_t y,
                    int radius_x, int radius_y, gfx_reach_t *reach)
{
    oval->left = oval->right = canvas->origin_x + x;
    oval->upper = oval->lower = canvas->origin_y + y;
    oval->radius_x = radius_x;
    oval->radius_y = radius_y;
    oval->reach = radius_x == radius_y ? gfx_circle_reach : reach;
    return radius_x >= 0 && radius_y >= 0 && find_rows(oval, canvas);
}

bool gfx_oval_within(gfx_oval_t *oval, const gfx_canvas_t *canvas, const gfx_rect_t *rect,
                     int radius)
{
    const int side = rect->width < rect->height ? rect->width : rect->height;
    if (side <= 0) {
        return false;
    }
    const int most = (side - 1) >> 1;
    radius = radius < 0 ? 0 : radius < most ? radius : most;
    oval->left = canvas->origin_x + rect->x + radius;
    oval->upper = canvas->origin_y + rect->y + radius;
    oval->right = oval->left + (rect->width - 1 - 2 * radius);
    oval->lower = oval->upper + (rect->height - 1 - 2 * radius);
    oval->radius_x = oval->radius_y = radius;
    oval->reach = gfx_circle_reach;
    return find_rows(oval, canvas);
}
