/* What the readers of the file formats share. */
#ifndef GFX_READER_H
#define GFX_READER_H

#include "gfx/image.h"
#include "host.h"

/* A file in memory, and the image that it is becoming. */
typedef struct {
    const uint8_t *bytes;
    size_t size;
    const char *name;
    const char *format; /* "PNG" */
    gfx_error_t *error;
    /* Whoever started the reader frees the planes, after a failure too. */
    uint32_t width, height, frame_count;
    uint8_t *grays, *alphas;
    uint32_t *delays_ms;
    uint8_t orientation;       /* As EXIF numbers it; 0 if not given. */
    bool is_premultiplied_bgr; /* As in the PNG files of iPhone apps. */
    const char *notice;        /* As in gfx_image_t. */
} gfx_reader_t;

/* Each checks the image's size first and the file's structure next, and only then allocates. */
gfx_status_t gfx_read_png(gfx_reader_t *reader);
gfx_status_t gfx_read_jpeg(gfx_reader_t *reader);
gfx_status_t gfx_read_bmp(gfx_reader_t *reader);
gfx_status_t gfx_read_gif(gfx_reader_t *reader);
gfx_status_t gfx_read_netpbm(gfx_reader_t *reader);
gfx_status_t gfx_read_xbm(gfx_reader_t *reader);

/* Whether the file is C source that defines a width or a height. */
bool gfx_is_xbm(const gfx_reader_t *reader);

#define GFX_READER_SEVERAL_PICTURES "it holds several pictures, and only the first is read"

/* The orientation, 1 to 8, in an EXIF block, with or without its "Exif" label; 0 if it has none. */
uint8_t gfx_exif_orientation(const uint8_t *tiff, size_t size);

/* The same for the data of a PNG's tEXt or zTXt chunk, where ImageMagick keeps EXIF in hex. */
uint8_t gfx_exif_orientation_in_text(const uint8_t *data, size_t size, bool is_compressed);

/* ---- Failures, for `return`. Macros, so that analysers see the status. ---- */

#define GFX_READER_TRUNCATED(reader)                                                               \
    GFX_FAIL((reader)->error, GFX_ERROR_TRUNCATED, "%s: truncated %s: the data ends early",        \
             (reader)->name, (reader)->format)

#define GFX_READER_CORRUPT(reader, cause)                                                          \
    GFX_FAIL((reader)->error, GFX_ERROR_CORRUPT, "%s: corrupt %s: %s", (reader)->name,             \
             (reader)->format, cause)

#define GFX_READER_NO_MEMORY(reader)                                                               \
    GFX_FAIL((reader)->error, GFX_ERROR_MEMORY, "%s: out of memory", (reader)->name)

#define GFX_IMAGE_MAGICK "ImageMagick: convert FILE picture.png"

#define GFX_READER_UNREADABLE(reader, kind, converter)                                             \
    GFX_FAIL((reader)->error, GFX_ERROR_FORMAT,                                                    \
             "%s: %s cannot be read; convert it first, for example with %s", (reader)->name, kind, \
             converter)

/* ---- Pixels ---- */

/* Records the size that a header gives, or refuses it. */
gfx_status_t gfx_reader_set_size(gfx_reader_t *reader, uint32_t width, uint32_t height);

/* Allocates the planes for every frame, cleared. */
gfx_status_t gfx_reader_allocate(gfx_reader_t *reader, bool with_alpha);

/* The gray that is as bright as an sRGB colour. */
uint8_t gfx_gray_of_colour(uint8_t red, uint8_t green, uint8_t blue);

/* Has stb_image decode `bytes`, a checked file of the recorded size, into upright planes. */
gfx_status_t gfx_reader_decode(gfx_reader_t *reader, const uint8_t *bytes, size_t size);

/* stb_image's pixels, of 1 (gray), 2 (and alpha), 3 (RGB) or 4 channels. The caller frees them. */
gfx_status_t gfx_stb_decode(const gfx_reader_t *reader, const uint8_t *bytes, size_t size,
                            uint32_t width, uint32_t height, uint8_t **pixels, size_t *channels);

/* Inflates as much of a zlib stream as is good and fits, and leaves the rest of `out` alone. */
void gfx_stb_inflate_start(const uint8_t *bytes, size_t size, char *out, size_t room);

/* An unsigned number of up to 4 bytes. */
static inline uint32_t gfx_big_endian(const uint8_t *bytes, size_t size)
{
    uint32_t value = 0;
    for (size_t i = 0; i < size; i++) {
        value = value << 8 | bytes[i];
    }
    return value;
}

static inline uint32_t gfx_little_endian(const uint8_t *bytes, size_t size)
{
    uint32_t value = 0;
    while (size--) {
        value = value << 8 | bytes[size];
    }
    return value;
}

static inline void gfx_put_little_endian(uint8_t *bytes, size_t size, uint32_t value)
{
    for (size_t i = 0; i < size; i++, value >>= 8) {
        bytes[i] = (uint8_t)value;
    }
}

#endif
