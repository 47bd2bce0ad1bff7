/* Ovals one pixel wide. One walk along a corner draws all four, a row of cells at a time. */
#include "oval.h"

/* The pixels of a corner's outline, from its side to its pole. */
typedef struct {
    int32_t room;       /* Not negative if the same column of the next row is inside. */
    int32_t gain, cost; /* What the next step in gives it, and the next row takes. */
    int32_t gain_step, cost_step;
} curve_t;

/* Starts at the furthest pixel of the oval's first visible row, and returns its reach. */
static int start_curve(curve_t *curve, const gfx_oval_t *oval)
{
    const int y = oval->first;
    const int x =
        y == 0 ? oval->radius_x : oval->reach(oval->radius_x, oval->radius_y, y, oval->radius_x);
    uint32_t limit = gfx_oval_bound(oval->radius_x);
    uint32_t weight_x = 1;
    uint32_t weight_y = 1;
    if (oval->radius_x != oval->radius_y) {
        weight_x = gfx_oval_bound(oval->radius_y);
        weight_y = limit;
        limit *= weight_x;
    }
    curve->room =
        (int32_t)(limit - 1 - gfx_square(x) * weight_x - gfx_square((int32_t)y + 1) * weight_y);
    curve->gain = (2 * (int32_t)x - 1) * (int32_t)weight_x;
    curve->cost = (2 * (int32_t)y + 3) * (int32_t)weight_y;
    curve->gain_step = 2 * (int32_t)weight_x;
    curve->cost_step = 2 * (int32_t)weight_y;
    return x;
}

/* Places in a row count bits, not pixels. */
typedef struct {
    gfx_rop_t rop; /* For a byte's first pixel. */
    int32_t depth;
    curve_t curve;
    int32_t left, right; /* The two pixels of the present step. */
    int32_t middle;      /* What `left` is at the pole. */
    int32_t clip_left, clip_right;
    ptrdiff_t above_step, below_step;
    int rows;
} outline_t;

/*
 * Draws a pixel of two rows, which may be the same row. Most ovals need not be `careful`: they are
 * between the clip's sides, and their ink may go on a pixel twice.
 */
static GFX_WIDE_STEP void draw_pair(const outline_t *outline, int32_t bit, uint8_t *above,
                                    uint8_t *below, bool careful)
{
    if (!careful || (bit >= outline->clip_left && bit < outline->clip_right)) {
        const size_t at = (size_t)((uint32_t)bit >> 3);
        const unsigned place = (unsigned)bit & 7;
        const unsigned clear = (unsigned)outline->rop.clear >> place;
        const unsigned flip = (unsigned)outline->rop.flip >> place;
        above[at] = (uint8_t)((above[at] & ~clear) ^ flip);
        if (!careful || below != above) {
            below[at] = (uint8_t)((below[at] & ~clear) ^ flip);
        }
    }
}

/* Draws `outline->rows` rows, and returns the place of their last pixel on the left. */
static GFX_INLINE int32_t walk(outline_t *outline, uint8_t *above, uint8_t *below, bool careful)
{
    curve_t *const curve = &outline->curve;
    for (;;) {
        if (!careful || outline->left != outline->right) {
            draw_pair(outline, outline->left, above, below, careful);
        }
        draw_pair(outline, outline->right, above, below, careful);
        const int32_t left = outline->left;
        int32_t room = curve->room;
        if (room < 0) {
            if (left == outline->middle) {
                return left;
            }
            outline->left = left + outline->depth;
            outline->right -= outline->depth;
            room += curve->gain;
            curve->gain -= curve->gain_step;
            if (room < 0) {
                curve->room = room;
                continue;
            }
        }
        curve->room = room - curve->cost;
        curve->cost += curve->cost_step;
        if (--outline->rows == 0) {
            return left;
        }
        above += outline->above_step;
        below += outline->below_step;
    }
}

GFX_NOINLINE static int32_t walk_quickly(outline_t *outline, uint8_t *above, uint8_t *below)
{
    return walk(outline, above, below, false);
}

GFX_NOINLINE static int32_t walk_carefully(outline_t *outline, uint8_t *above, uint8_t *below)
{
    return walk(outline, above, below, true);
}

/* Marks the pixels `first` to `last` in two rows of the dirty map. */
static GFX_WIDE_STEP void mark_pair(const outline_t *outline, int32_t first, int32_t last,
                                    uint8_t *above, uint8_t *below)
{
    first = gfx_max(first, outline->clip_left);
    last = gfx_min(last, outline->clip_right - 1);
    if (first <= last) {
        const unsigned shift = GFX_CELL_SHIFT + ((unsigned)outline->depth >> 1);
        unsigned cell = (unsigned)((uint32_t)first >> shift);
        const unsigned end = (unsigned)((uint32_t)last >> shift);
        do {
            const unsigned mask = 0x80U >> (cell & 7);
            above[cell >> 3] = (uint8_t)(above[cell >> 3] | mask);
            below[cell >> 3] = (uint8_t)(below[cell >> 3] | mask);
        } while (++cell <= end);
    }
}

GFX_NOINLINE static void draw_corners(const gfx_canvas_t *canvas, const gfx_oval_t *oval,
                                      gfx_ink_t ink)
{
    outline_t outline;
    const int32_t depth = canvas->depth;
    const int reach = start_curve(&outline.curve, oval);
    outline.depth = depth;
    outline.rop = gfx_pixel_rop(canvas->depth, ink);
    outline.clip_left = (uint16_t)canvas->clip_left * depth;
    outline.clip_right = (uint16_t)canvas->clip_right * depth;
    outline.middle = oval->left * depth;
    outline.left = (oval->left - reach) * depth;
    outline.right = (oval->right + reach) * depth;
    outline.below_step = (ptrdiff_t)canvas->stride;
    outline.above_step = -outline.below_step;
    /* An 8-bit core has no flash to spare for the quick walk. */
    int32_t (*const walk_rows)(outline_t *, uint8_t *, uint8_t *) =
        sizeof(int) < 4 || ink >= GFX_INVERT || outline.left < outline.clip_left ||
                outline.right >= outline.clip_right
            ? walk_carefully
            : walk_quickly;
    for (int32_t y = oval->first; y <= oval->last;) {
        /* Up to where either row leaves its cells or the clip. If only one is visible, both are
         * that one. */
        int32_t above = oval->upper - y;
        int32_t below = oval->lower + y;
        int32_t up = above - gfx_max(above & -GFX_CELL_SIZE, (uint16_t)canvas->clip_top);
        int32_t down =
            gfx_min(below | (GFX_CELL_SIZE - 1), (uint16_t)canvas->clip_bottom - 1) - below;
        if (up < 0) {
            above = below;
            up = down;
            outline.above_step = outline.below_step;
        } else if (down < 0) {
            below = above;
            down = up;
            outline.below_step = outline.above_step;
        }
        outline.rows = (int)gfx_min(up, down) + 1;
        y += outline.rows;
        const int32_t left = outline.left;
        const int32_t right = outline.right;
        const int32_t inner =
            walk_rows(&outline, gfx_raster_row(canvas, above), gfx_raster_row(canvas, below));
        if (canvas->dirty) {
            uint8_t *const upper = gfx_raster_cells(canvas, (unsigned)above);
            uint8_t *const lower = gfx_raster_cells(canvas, (unsigned)below);
            mark_pair(&outline, left, inner, upper, lower);
            mark_pair(&outline, right - (inner - left), right, upper, lower);
        }
    }
}

void gfx_oval_outline(const gfx_canvas_t *canvas, const gfx_oval_t *oval, gfx_ink_t ink)
{
    ink = gfx_raster_stroke_ink(canvas, ink);
    draw_corners(canvas, oval, ink);
    /* The straight sides. Those of a box one pixel across fall on each other. */
    if (oval->right - oval->left > 1) {
        const int32_t top = oval->upper - oval->radius_y;
        const int32_t bottom = oval->lower + oval->radius_y;
        gfx_raster_fill(canvas, &(gfx_box_t){oval->left + 1, top, oval->right, top + 1}, ink);
        if (bottom != top) {
            gfx_raster_fill(canvas, &(gfx_box_t){oval->left + 1, bottom, oval->right, bottom + 1},
                            ink);
        }
    }
    if (oval->lower - oval->upper > 1) {
        const int32_t left = oval->left - oval->radius_x;
        const int32_t right = oval->right + oval->radius_x;
        gfx_raster_fill(canvas, &(gfx_box_t){left, oval->upper + 1, left + 1, oval->lower}, ink);
        if (right != left) {
            gfx_raster_fill(canvas, &(gfx_box_t){right, oval->upper + 1, right + 1, oval->lower},
                            ink);
        }
    }
}
