/*
 * Frames drawn ahead of their showing. A bad file is then found before anything is shown, only one
 * photograph is in memory at a time, and a slow method does not hold up an animation.
 */
#ifndef GFX_REEL_H
#define GFX_REEL_H

#include "picture_options.h"

typedef struct {
    gfx_canvas_t canvas;
    uint32_t delay_ms; /* 0 for a still. */
} reel_frame_t;

typedef struct {
    gfx_canvas_t *screen; /* Where the frames go. The other members start as zero. */
    reel_frame_t *frames;
    size_t count, capacity;
} reel_t;

/* A new blank frame, valid until the next is added. After a failure, which is printed, null. */
gfx_canvas_t *reel_add_blank(reel_t *reel);

/* Adds every frame of `image`, which came from `path`. False after a failure, which is printed. */
bool reel_add_image(reel_t *reel, const char *path, const gfx_image_t *image,
                    gfx_image_options_t options);

/* Copies a frame to the screen's canvas, marking only the dots that differ. Returns its delay. */
uint32_t reel_show(const reel_t *reel, size_t index);

void reel_free(reel_t *reel);

#endif
