/* Lines one pixel wide. edge.h tells which pixels they have. */
#include "gfx/draw.h"

#include "edge.h"
#include "ink.h"

enum {
    LONG_LINE = 10, /* Beyond this length, drawing by runs or as a box repays its set-up. */
};

/*
 * A line on its way from left to right. Its room falls by `rise` with each pixel to the right and
 * grows by `across` with each row. A row has another pixel while the room is not negative.
 */
typedef struct {
    unsigned set, flip; /* A pixel is drawn by setting these of its bits, and flipping those. */
    unsigned depth;
    const gfx_canvas_t *canvas;
    int32_t across, rise, room;
    int32_t x, last_x;
    /* A line that goes up has its rows complemented by `upward`, so that they too count on. */
    int32_t y, last_y;
    int upward;
    ptrdiff_t stride;
    /* For flat lines, in which `x` moves from the last pixel of one byte to that of the next. */
    uint8_t *byte;
    unsigned ahead; /* The bits of `byte` that the line has not passed yet. */
    unsigned tail;  /* Those of its last byte that it reaches. */
    int per_byte;
} line_t;

/* Draws a short or steep line. The outer loop turns for each new byte or row of cells. */
GFX_NOINLINE static void walk_pixels(line_t *line, uint8_t *byte, int32_t room, int y)
{
    for (;;) {
        gfx_raster_mark_pixel(line->canvas, (unsigned)line->x, (unsigned)(y ^ line->upward));
        const unsigned place = gfx_pixel_place((unsigned)line->x, line->depth);
        unsigned set = line->set >> place;
        unsigned flip = line->flip >> place;
        do {
            do {
                *byte = (uint8_t)((*byte | set) ^ flip);
                if (room >= 0) {
                    break;
                }
                if (y == (int)line->last_y) {
                    return;
                }
                y++;
                byte += line->stride;
                room += line->across;
            } while (room < 0 && !gfx_starts_cells(y));
            if (room < 0) {
                break;
            }
            if (++line->x > line->last_x) {
                return;
            }
            room -= line->rise;
            set >>= line->depth;
            flip >>= line->depth;
            if ((set | flip) == 0) {
                byte++;
                break;
            }
        } while (!gfx_starts_cells(y));
    }
}

/*
 * Draws a row of a flat line and `more` after it, and stops on the last, unless the line ends
 * sooner. All the pixels that a row has in a byte take one write.
 */
GFX_NOINLINE static void walk_rows(line_t *line, int more)
{
    uint8_t *byte = line->byte;
    unsigned ahead = line->ahead;
    int32_t room = line->room;
    for (;; line->x += line->per_byte, byte++, ahead = 0xFF) {
        if (line->x >= line->last_x) {
            line->set &= line->tail;
            line->flip &= line->tail;
        }
        while (ahead) {
            unsigned run = ahead;
            do {
                ahead >>= line->depth;
                room -= line->rise;
            } while (room >= 0 && ahead);
            run ^= ahead;
            *byte = (uint8_t)((*byte | (run & line->set)) ^ (run & line->flip));
            if (room < 0) {
                room += line->across;
                if (--more < 0) {
                    break;
                }
                byte += line->stride;
            }
        }
        if (more < 0 || line->x >= line->last_x) {
            break;
        }
    }
    line->byte = byte;
    line->ahead = ahead;
    line->room = room;
}

static void walk_runs(line_t *line, uint8_t *byte)
{
    const unsigned depth = line->depth;
    const unsigned every = depth == 1 ? 0xFF : 0x88; /* Copies a byte's first pixel to the rest. */
    line->set = line->set * every >> 7;
    line->flip = line->flip * every >> 7;
    line->per_byte = 8 >> (depth >> 1);
    line->byte = byte;
    line->ahead = 0xFFU >> gfx_pixel_place((unsigned)line->x, depth);
    line->tail = 0xFF00U >> (gfx_pixel_place((unsigned)line->last_x, depth) + depth);
    line->x |= line->per_byte - 1;
    line->room += line->rise;
    for (int y = (int)line->y;; line->byte += line->stride) {
        /* Within a row of cells the line is unbroken, so one span marks just its cells. */
        const unsigned left = (unsigned)line->x + (line->ahead == 0);
        const int last = (int)gfx_min(y | (GFX_CELL_SIZE - 1), line->last_y);
        walk_rows(line, last - y);
        const unsigned top = (unsigned)(y ^ line->upward);
        gfx_raster_mark_area(line->canvas, left, top, (unsigned)line->x + 1, top + 1);
        if (last == line->last_y || (line->x >= line->last_x && !(line->ahead & line->tail))) {
            return;
        }
        y = last + 1;
    }
}

/* Moves both ends into `box`, which is what the clip leaves of the line's, or returns false. */
static bool move_ends(line_t *line, const gfx_box_t *box)
{
    const int32_t y = line->upward ? -box->bottom : box->top;
    line->last_y = line->upward ? ~box->top : box->bottom - 1;
    line->last_x = box->right - 1;

    /* The room at the box's corner. If that overflows, the line passes far from the box. */
    const int32_t across = line->across;
    const int32_t rise = line->rise;
    const uint32_t gained =
        (uint32_t)(y - line->y) * (uint32_t)across + (uint32_t)(line->room + 2 * rise);
    const uint32_t spent = (uint32_t)(box->left - line->x + 1) * (uint32_t)rise;
    int32_t room = (int32_t)(gained - spent);
    if (gained < spent ? room >= 0 : room < 0) {
        return false;
    }
    /* The line comes in further along one of the corner's two sides, if at all. */
    for (line->x = box->left; room >= across && room >= rise; room -= rise) {
        if (line->x++ == line->last_x) {
            return false;
        }
    }
    for (line->y = y; room < 0; room += across) {
        if (line->y++ == line->last_y) {
            return false;
        }
    }
    line->room = room - rise;
    return true;
}

/* Draws a line that is a box, or clips any other. Tells whether something is left to draw. */
GFX_NOINLINE static bool fill_or_clip(line_t *line, int32_t top, gfx_ink_t ink)
{
    gfx_box_t box = {line->x, top, line->last_x + 1, top + line->rise + 1};
    if (line->across == 0 || line->rise == 0) {
        gfx_raster_fill(line->canvas, &box, gfx_raster_stroke_ink(line->canvas, ink));
        return false;
    }
    return gfx_raster_clip(line->canvas, &box) && move_ends(line, &box);
}

void gfx_draw_line(gfx_canvas_t *canvas, gfx_coord_t x0, gfx_coord_t y0, gfx_coord_t x1,
                   gfx_coord_t y1, gfx_ink_t ink)
{
    int32_t across = (int32_t)x1 - x0;
    int32_t rise = (int32_t)y1 - y0;
    int32_t x = x0;
    int32_t y = y0;
    if (across < 0) {
        x = x1;
        y = y1;
        across = -across;
        rise = -rise;
    }
    x += canvas->origin_x;
    y += canvas->origin_y;
    line_t line;
    line.x = x;
    line.across = across;
    line.last_x = x + across;
    line.upward = 0;
    line.stride = (ptrdiff_t)canvas->stride;
    int32_t top = y;
    if (rise < 0) {
        top += rise;
        rise = -rise;
        y = ~y;
        line.upward = -1;
        line.stride = -line.stride;
    }
    line.y = y;
    line.rise = rise;
    line.last_y = y + rise;
    line.room = (int32_t)gfx_line_half((uint32_t)across, (uint32_t)rise) - rise;
    line.canvas = canvas;
    if ((top < (uint16_t)canvas->clip_top || top + rise >= (uint16_t)canvas->clip_bottom ||
         x < (uint16_t)canvas->clip_left || line.last_x >= (uint16_t)canvas->clip_right ||
         (across + rise > LONG_LINE && (across == 0 || rise == 0))) &&
        !fill_or_clip(&line, top, ink)) {
        return;
    }
    line.depth = canvas->depth;
    uint8_t *const byte =
        gfx_raster_row(canvas, line.y ^ line.upward) + gfx_pixel_byte((unsigned)line.x, line.depth);
    /* At first, these two are for a byte's first pixel alone. */
    const unsigned first = line.depth == 1 ? 0x80 : 0xF0;
    line.set = first;
    line.flip = first & ~((unsigned)ink << 4);
    if (ink >= GFX_INVERT) {
        line.set = 0;
        line.flip = first;
    }
    if (line.across > LONG_LINE && line.across > line.rise) {
        walk_runs(&line, byte);
    } else {
        walk_pixels(&line, byte, line.room, (int)line.y);
    }
}
