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
    uint8_t set, flip; /* A byte's first pixel is drawn by setting these bits and flipping those. */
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
    unsigned ahead;        /* The bits of `byte` that the line has not passed yet. */
    unsigned stop, beyond; /* Those that it never passes, in `byte` and in its last byte. */
    int rows, per_byte;
} line_t;

/* Draws a short or steep line. The outer loop turns for each new byte or row of cells. */
GFX_NOINLINE static void walk_pixels(line_t *line, uint8_t *byte, int32_t room, int y)
{
    for (;;) {
        gfx_raster_mark_pixel(line->canvas, (unsigned)line->x, (unsigned)(y ^ line->upward));
        const unsigned place = gfx_pixel_place((unsigned)line->x, line->depth);
        unsigned set = (unsigned)line->set >> place;
        unsigned flip = (unsigned)line->flip >> place;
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
 * Draws `line->rows` rows of a flat line and stops on the last, unless the line ends sooner. All
 * the pixels that a row has in a byte take one write.
 */
GFX_NOINLINE static void walk_rows(line_t *line)
{
    uint8_t *byte = line->byte;
    unsigned ahead = line->ahead;
    int32_t room = line->room;
    for (;;) {
        if (ahead == line->stop) {
            if (line->x >= line->last_x) {
                break;
            }
            line->x += line->per_byte;
            if (line->x > line->last_x) {
                line->stop = line->beyond;
            }
            byte++;
            ahead = 0xFF;
        }
        const unsigned stop = line->stop;
        unsigned run = ahead;
        do {
            ahead >>= line->depth;
            room -= line->rise;
        } while (room >= 0 && ahead != stop);
        run ^= ahead;
        *byte = (uint8_t)((*byte | (run & line->set)) ^ (run & line->flip));
        if (room < 0) {
            room += line->across;
            if (--line->rows == 0) {
                break;
            }
            byte += line->stride;
        }
    }
    line->byte = byte;
    line->ahead = ahead;
    line->room = room;
}

GFX_NOINLINE static void walk_runs(line_t *line, uint8_t *byte)
{
    const unsigned depth = line->depth;
    const unsigned every = depth == 1 ? 0xFF : 0x11;
    line->set = (uint8_t)(((unsigned)line->set << depth >> 8) * every);
    line->flip = (uint8_t)(((unsigned)line->flip << depth >> 8) * every);
    line->per_byte = depth == 1 ? 8 : 2;
    line->byte = byte;
    line->ahead = 0xFFU >> gfx_pixel_place((unsigned)line->x, depth);
    line->beyond = 0xFFU >> gfx_pixel_place((unsigned)line->last_x, depth) >> depth;
    line->x |= line->per_byte - 1;
    line->stop = line->x > line->last_x ? line->beyond : 0;
    line->room += line->rise;
    for (int y = (int)line->y;; line->byte += line->stride) {
        /* Within a row of cells the line is unbroken, so one span marks just its cells. */
        const int left = (int)line->x + (line->ahead == 0);
        const int last = (int)gfx_min(y | (GFX_CELL_SIZE - 1), line->last_y);
        line->rows = last - y + 1;
        walk_rows(line);
        gfx_raster_mark_span(line->canvas, y ^ line->upward, left, (int)(line->x + 1));
        if (last == line->last_y || (line->ahead == line->stop && line->x >= line->last_x)) {
            return;
        }
        y = last + 1;
    }
}

/* Moves both ends into `box`, which is what the clip leaves of the line's, or returns false. */
GFX_NOINLINE static bool clip_line(line_t *line, const gfx_box_t *box)
{
    const int32_t y = line->upward ? -box->bottom : box->top;
    line->last_y = y + (box->bottom - box->top) - 1;
    line->last_x = box->right - 1;

    /* The room at the box's corner. If that overflows, the line passes far from the box. */
    const int32_t across = line->across;
    const int32_t rise = line->rise;
    const uint32_t gained =
        (uint32_t)(y - line->y) * (uint32_t)across + (uint32_t)(line->room + 2 * rise);
    const uint32_t spent = (uint32_t)(box->left - line->x + 1) * (uint32_t)rise;
    int32_t room = (int32_t)(gained - spent);
    if ((room < 0) != (gained < spent)) {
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
    if ((across == 0 ? rise > LONG_LINE : rise == 0 && across > 2) ||
        top < (uint16_t)canvas->clip_top || top + rise >= (uint16_t)canvas->clip_bottom ||
        x < (uint16_t)canvas->clip_left || line.last_x >= (uint16_t)canvas->clip_right) {
        gfx_box_t box = {x, top, line.last_x + 1, top + rise + 1};
        if (line.across == 0 || line.rise == 0) {
            gfx_raster_fill(canvas, &box, gfx_raster_stroke_ink(canvas, ink));
            return;
        }
        if (!gfx_raster_clip(canvas, &box) || !clip_line(&line, &box)) {
            return;
        }
    }
    line.canvas = canvas;
    line.depth = canvas->depth;
    const uint8_t first = line.depth == 1 ? 0x80 : 0xF0;
    if (ink < GFX_INVERT) {
        line.set = first;
        line.flip = (uint8_t)(first & ~((unsigned)ink << 4));
    } else {
        line.set = 0;
        line.flip = first;
    }
    uint8_t *const byte =
        gfx_raster_row(canvas, line.y ^ line.upward) + gfx_pixel_byte((unsigned)line.x, line.depth);
    if (line.across > LONG_LINE && line.across > line.rise) {
        walk_runs(&line, byte);
    } else {
        walk_pixels(&line, byte, line.room, (int)line.y);
    }
}
