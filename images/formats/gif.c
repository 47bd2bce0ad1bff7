/*
 * GIF. stb_image reads outside its buffer when a frame restores an earlier one, takes a damaged
 * frame for the end of the file, and refuses a frame that keeps its code table full.
 */
#include <stdlib.h>
#include <string.h>

#include "gif_lzw.h"
#include "reader.h"

enum {
    SCREEN_SIZE = 13,
    DESCRIPTOR_SIZE = 10,
    BLOCK_EXTENSION = 0x21,
    BLOCK_IMAGE = 0x2C,
    BLOCK_TRAILER = 0x3B,
    EXTENSION_CONTROL = 0xF9,
    HAS_PALETTE = 0x80,
    INTERLACED = 0x40,
    DISPOSE_CLEAR = 2,
    DISPOSE_RESTORE = 3,
    UNSET_DELAY_MS = 100,            /* As in browsers. */
    DENSEST_LZW = 4096 * 8 / 12 + 1, /* Pixels that one byte can stand for. */
    MOST_FRAMES = 100000,
};

typedef struct {
    const uint8_t *rgb;
    size_t count;
} palette_t;

typedef struct {
    uint32_t left, top, width, height;
    uint32_t delay_ms;
    int transparent; /* An index, or -1. */
    uint8_t disposal;
    bool interlaced;
    palette_t palette;
    const uint8_t *data; /* The code size and the sub-blocks. Null after the last frame. */
    size_t size;
} frame_t;

typedef struct {
    gfx_reader_t *reader;
    size_t at;
    palette_t palette;
} gif_t;

/* The next `size` bytes, or null if the file ends first. */
static const uint8_t *take(gif_t *gif, size_t size)
{
    if (gif->reader->size - gif->at < size) {
        return NULL;
    }
    gif->at += size;
    return gif->reader->bytes + gif->at - size;
}

static bool take_palette(gif_t *gif, uint8_t flags, palette_t *palette)
{
    if (!(flags & HAS_PALETTE)) {
        return true;
    }
    palette->count = (size_t)2 << (flags & 7);
    palette->rgb = take(gif, 3 * palette->count);
    return palette->rgb != NULL;
}

/* A byte and the sub-blocks after it, which is the shape of extensions and of pixels alike. */
static const uint8_t *take_blocks(gif_t *gif)
{
    const uint8_t *const start = take(gif, 1);
    const uint8_t *length = NULL;
    do {
        length = take(gif, 1);
    } while (length && *length && take(gif, *length));
    return length && *length == 0 ? start : NULL;
}

static gfx_status_t read_image_block(gif_t *gif, frame_t *frame)
{
    const uint8_t *const fields = take(gif, DESCRIPTOR_SIZE - 1);
    if (!fields || !take_palette(gif, fields[8], &frame->palette)) {
        return GFX_READER_TRUNCATED(gif->reader);
    }
    frame->left = gfx_little_endian(fields, 2);
    frame->top = gfx_little_endian(fields + 2, 2);
    frame->width = gfx_little_endian(fields + 4, 2);
    frame->height = gfx_little_endian(fields + 6, 2);
    frame->interlaced = fields[8] & INTERLACED;
    const size_t start = gif->at;
    frame->data = take_blocks(gif);
    frame->size = gif->at - start;
    if (!frame->data) {
        return GFX_READER_TRUNCATED(gif->reader);
    }
    if (!frame->width || !frame->height || !frame->palette.rgb || frame->data[0] < 1 ||
        frame->data[0] > 8) {
        return GFX_READER_CORRUPT(gif->reader, "a frame lacks a size, a palette or a code size");
    }
    return GFX_OK;
}

static gfx_status_t next_frame(gif_t *gif, frame_t *frame)
{
    *frame = (frame_t){.transparent = -1, .palette = gif->palette};
    for (const uint8_t *block = take(gif, 1); block; block = take(gif, 1)) {
        if (*block == BLOCK_TRAILER) {
            return GFX_OK;
        }
        if (*block == BLOCK_IMAGE) {
            return read_image_block(gif, frame);
        }
        if (*block == 0) {
            continue; /* Some writers end a block twice. */
        }
        if (*block != BLOCK_EXTENSION) {
            return GFX_READER_CORRUPT(gif->reader, "a block is of no known kind");
        }
        const uint8_t *const extension = take_blocks(gif);
        if (!extension) {
            break;
        }
        if (extension[0] == EXTENSION_CONTROL && extension[1] >= 4) {
            frame->disposal = extension[2] >> 2 & 7;
            frame->delay_ms = 10 * gfx_little_endian(extension + 3, 2);
            frame->transparent = extension[2] & 1 ? extension[5] : -1;
        }
    }
    return GFX_READER_TRUNCATED(gif->reader);
}

static gfx_status_t count_frames(gif_t gif)
{
    gfx_reader_t *const reader = gif.reader;
    const uint64_t screen = (uint64_t)reader->width * reader->height;
    uint64_t pixels = 0;
    for (reader->frame_count = 0;; reader->frame_count++) {
        frame_t frame;
        const gfx_status_t status = next_frame(&gif, &frame);
        if (status != GFX_OK) {
            return status;
        }
        if (!frame.data) {
            return reader->frame_count ? GFX_OK : GFX_READER_CORRUPT(reader, "it has no frame");
        }
        /* A frame may stick out of the screen, and is decoded whole. */
        const uint64_t own = (uint64_t)frame.width * frame.height;
        pixels += own > screen ? own : screen;
        if (pixels > GFX_IMAGE_MAX_PIXELS || reader->frame_count == MOST_FRAMES) {
            return GFX_FAIL(reader->error, GFX_ERROR_TOO_LARGE,
                            "%s: too large: its frames together are over the limit of %d "
                            "megapixels or %d frames",
                            reader->name, GFX_IMAGE_MAX_PIXELS / 1000000, MOST_FRAMES);
        }
        if (own / DENSEST_LZW > frame.size) {
            return GFX_READER_CORRUPT(reader, "a frame has too little data for its size");
        }
    }
}

/* How much of a frame's `length` from `start` on lies within the screen's `size`. */
static size_t on_screen(uint32_t start, uint32_t length, uint32_t size)
{
    return start >= size ? 0 : length < size - start ? length : size - start;
}

/* Where row `y` is stored. Interlacing stores every 8th row, the other 4ths, 2nds, then the rest.
 */
static size_t stored_row(const frame_t *frame, size_t y)
{
    if (!frame->interlaced) {
        return y;
    }
    const size_t step = y % 2 ? 2 : y % 4 ? 4 : 8;
    return (y % 8 ? (frame->height + step - 1) / step : 0) + y / step;
}

static void paint(gfx_reader_t *reader, const frame_t *frame, const uint8_t *indices,
                  size_t screen_at)
{
    uint8_t grays[256] = {0};
    for (size_t i = 0; i < frame->palette.count; i++) {
        const uint8_t *const rgb = frame->palette.rgb + 3 * i;
        grays[i] = gfx_gray_of_colour(rgb[0], rgb[1], rgb[2]);
    }
    const size_t width = on_screen(frame->left, frame->width, reader->width);
    for (size_t y = 0; y < on_screen(frame->top, frame->height, reader->height); y++) {
        const size_t row = screen_at + (frame->top + y) * reader->width + frame->left;
        const uint8_t *const stored = indices + stored_row(frame, y) * frame->width;
        for (size_t x = 0; x < width; x++) {
            if (stored[x] != frame->transparent) {
                reader->grays[row + x] = grays[stored[x]];
                reader->alphas[row + x] = 255;
            }
        }
    }
}

static gfx_status_t decode_and_paint(gfx_reader_t *reader, const frame_t *frame, size_t screen_at)
{
    uint8_t *const indices = calloc(frame->height, frame->width);
    if (!indices) {
        return GFX_READER_NO_MEMORY(reader);
    }
    const char *const fault =
        gfx_gif_expand(frame->data, indices, (size_t)frame->width * frame->height);
    if (!fault) {
        paint(reader, frame, indices, screen_at);
    }
    free(indices);
    return fault ? GFX_READER_CORRUPT(reader, fault) : GFX_OK;
}

static void copy_screen(gfx_reader_t *reader, size_t to, size_t from)
{
    const size_t size = (size_t)reader->width * reader->height;
    memcpy(reader->grays + to, reader->grays + from, size);
    memcpy(reader->alphas + to, reader->alphas + from, size);
}

/* Paints frame `index`, and prepares the screen on which the next is painted. */
static gfx_status_t play_frame(gfx_reader_t *reader, const frame_t *frame, uint32_t index)
{
    const size_t size = (size_t)reader->width * reader->height;
    const size_t at = index * size;
    const bool has_next = index + 1 < reader->frame_count;
    if (has_next && frame->disposal == DISPOSE_RESTORE) {
        copy_screen(reader, at + size, at);
    }
    const gfx_status_t status = decode_and_paint(reader, frame, at);
    if (has_next && frame->disposal != DISPOSE_RESTORE) {
        copy_screen(reader, at + size, at);
    }
    const size_t width = on_screen(frame->left, frame->width, reader->width);
    if (has_next && frame->disposal == DISPOSE_CLEAR && width) {
        uint8_t *const next = reader->alphas + at + size;
        for (size_t y = 0; y < on_screen(frame->top, frame->height, reader->height); y++) {
            memset(next + (frame->top + y) * reader->width + frame->left, 0, width);
        }
    }
    if (reader->delays_ms) {
        reader->delays_ms[index] = frame->delay_ms ? frame->delay_ms : UNSET_DELAY_MS;
    }
    return status;
}

gfx_status_t gfx_read_gif(gfx_reader_t *reader)
{
    gif_t gif = {.reader = reader};
    const uint8_t *const screen = take(&gif, SCREEN_SIZE);
    if (!screen) {
        return GFX_READER_TRUNCATED(reader);
    }
    gfx_status_t status = gfx_reader_set_size(reader, gfx_little_endian(screen + 6, 2),
                                              gfx_little_endian(screen + 8, 2));
    if (status != GFX_OK) {
        return status;
    }
    if (!take_palette(&gif, screen[10], &gif.palette)) {
        return GFX_READER_TRUNCATED(reader);
    }
    status = count_frames(gif);
    if (status == GFX_OK) {
        status = gfx_reader_allocate(reader, true);
    }
    for (uint32_t i = 0; status == GFX_OK && i < reader->frame_count; i++) {
        frame_t frame;
        status = next_frame(&gif, &frame);
        if (status == GFX_OK && frame.data) {
            status = play_frame(reader, &frame, i);
        }
    }
    return status;
}
