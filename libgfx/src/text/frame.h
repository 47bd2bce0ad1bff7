/* Putting lines in a box whose text may be turned or enlarged. */
#ifndef GFX_FRAME_H
#define GFX_FRAME_H

#include "line.h"

/* Text coordinates count along and down the lines, from the corner of `box` where text starts. */
typedef struct {
    const gfx_canvas_t *canvas;
    gfx_ink_t ink;
    gfx_text_direction_t direction;
    gfx_box_t box; /* In buffer coordinates. */
} gfx_frame_t;

/* The characters to draw: those up to a newline, a NUL or `end`, and then those of `suffix`. */
typedef struct {
    const char *at, *end, *suffix;
    int32_t left, baseline; /* In text coordinates. */
} gfx_placed_line_t;

/* Draws a line, moves `at` to where it stopped, and returns its width. */
int32_t gfx_frame_write(const gfx_frame_t *frame, const gfx_setting_t *setting,
                        gfx_placed_line_t *line);

#endif
