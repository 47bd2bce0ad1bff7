#include "reel.h"

#include <stdlib.h>

#include "gfx/draw.h"

static bool make_room(reel_t *reel)
{
    if (reel->count < reel->capacity) {
        return true;
    }
    const size_t capacity = 2 * reel->capacity + 8;
    reel_frame_t *const frames = realloc(reel->frames, capacity * sizeof *frames);
    if (frames) {
        reel->frames = frames;
        reel->capacity = capacity;
    }
    return frames != NULL;
}

gfx_canvas_t *reel_add_blank(reel_t *reel)
{
    const gfx_coord_t width = gfx_canvas_width(reel->screen);
    const gfx_coord_t height = gfx_canvas_height(reel->screen);
    const uint8_t depth = gfx_canvas_depth(reel->screen);
    const size_t size = GFX_CANVAS_BYTES(width, height, depth);
    void *const memory = make_room(reel) ? calloc(1, size) : NULL;
    if (!memory) {
        cli_notice("out of memory for frame %zu", reel->count);
        return NULL;
    }
    reel_frame_t *const frame = &reel->frames[reel->count++];
    frame->delay_ms = 0;
    gfx_canvas_init(&frame->canvas, width, height, depth, 0, memory, size);
    return &frame->canvas;
}

bool reel_add_image(reel_t *reel, const char *path, const gfx_image_t *image,
                    gfx_image_options_t options)
{
    gfx_error_t warning = {""};
    options.frame = 0;
    do {
        options.warning = warning.message[0] ? NULL : &warning; /* Once for an animation. */
        gfx_error_t error;
        gfx_canvas_t *const canvas = reel_add_blank(reel);
        if (!canvas) {
            return false;
        }
        if (gfx_image_draw(image, canvas, &options, &error) != GFX_OK) {
            cli_notice("%s", error.message);
            return false;
        }
        if (image->delays_ms) {
            reel->frames[reel->count - 1].delay_ms = image->delays_ms[options.frame];
        }
    } while (++options.frame < image->frame_count);
    picture_report(path, image, &warning);
    return true;
}

uint32_t reel_show(const reel_t *reel, size_t index)
{
    const gfx_canvas_t *const frame = &reel->frames[index].canvas;
    for (gfx_coord_t y = 0; y < gfx_canvas_height(frame); y++) {
        for (gfx_coord_t x = 0; x < gfx_canvas_width(frame); x++) {
            const gfx_ink_t ink = gfx_canvas_pixel(frame, x, y);
            if (ink != gfx_canvas_pixel(reel->screen, x, y)) {
                gfx_draw_pixel(reel->screen, x, y, ink);
            }
        }
    }
    return reel->frames[index].delay_ms;
}

void reel_free(reel_t *reel)
{
    for (size_t i = 0; i < reel->count; i++) {
        free((void *)gfx_canvas_bitmap(&reel->frames[i].canvas).bits);
    }
    free(reel->frames);
    *reel = (reel_t){0};
}
