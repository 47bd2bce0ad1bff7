#include "reader.h"

#include <stdlib.h>

#include "light.h"

gfx_status_t gfx_reader_set_size(gfx_reader_t *reader, uint32_t width, uint32_t height)
{
    if (!width || !height) {
        return GFX_READER_CORRUPT(reader, "its width or height is 0");
    }
    if ((uint64_t)width * height > GFX_IMAGE_MAX_PIXELS) {
        return GFX_FAIL(reader->error, GFX_ERROR_TOO_LARGE,
                        "%s: too large: %ux%u is over the limit of %d megapixels", reader->name,
                        width, height, GFX_IMAGE_MAX_PIXELS / 1000000);
    }
    reader->width = width;
    reader->height = height;
    return GFX_OK;
}

gfx_status_t gfx_reader_allocate(gfx_reader_t *reader, bool with_alpha)
{
    const size_t frame_size = (size_t)reader->width * reader->height;
    const bool is_animated = reader->frame_count > 1;
    reader->grays = calloc(reader->frame_count, frame_size);
    reader->alphas = with_alpha ? calloc(reader->frame_count, frame_size) : NULL;
    reader->delays_ms = is_animated ? calloc(reader->frame_count, sizeof(uint32_t)) : NULL;
    if (!reader->grays || (with_alpha && !reader->alphas) || (is_animated && !reader->delays_ms)) {
        return GFX_READER_NO_MEMORY(reader);
    }
    return GFX_OK;
}

/* Rec. 709 luminance, in parts of 65536. */
static uint16_t light_of_colour(uint8_t red, uint8_t green, uint8_t blue)
{
    return (uint16_t)((13933U * gfx_light_of_gray[red] + 46871U * gfx_light_of_gray[green] +
                       4732U * gfx_light_of_gray[blue] + 32768U) >>
                      16);
}

uint8_t gfx_gray_of_colour(uint8_t red, uint8_t green, uint8_t blue)
{
    return gfx_gray_of_light(light_of_colour(red, green, blue));
}

/* Takes the planes from `pixels`, turning and mirroring them as the orientation says. */
static void store_upright(gfx_reader_t *reader, const uint8_t *pixels, size_t channels)
{
    static const struct {
        bool transposed, right_to_left, bottom_to_top;
    } layouts[9] = {
        [2] = {false, true, false}, [3] = {false, true, true}, [4] = {false, false, true},
        [5] = {true, false, false}, [6] = {true, true, false}, [7] = {true, true, true},
        [8] = {true, false, true},
    };
    const uint32_t columns = reader->width;
    const uint32_t rows = reader->height;
    const bool transposed = layouts[reader->orientation].transposed;
    reader->width = transposed ? rows : columns;
    reader->height = transposed ? columns : rows;
    const ptrdiff_t width = (ptrdiff_t)reader->width;
    const ptrdiff_t across = layouts[reader->orientation].right_to_left ? -1 : 1;
    const ptrdiff_t down = layouts[reader->orientation].bottom_to_top ? -width : width;
    const ptrdiff_t corner =
        (across < 0 ? width - 1 : 0) + (down < 0 ? width * (ptrdiff_t)(reader->height - 1) : 0);

    /* Filled as needed, 0 for not yet: a search for every pixel would take most of the time. */
    uint8_t gray_of_light[GFX_FULL_LIGHT + 1] = {0};
    for (uint32_t y = 0; y < rows; y++) {
        ptrdiff_t at = corner + (ptrdiff_t)y * (transposed ? across : down);
        for (uint32_t x = 0; x < columns; x++, pixels += channels) {
            uint8_t gray = pixels[0];
            if (channels >= 3) {
                const uint16_t light = light_of_colour(pixels[0], pixels[1], pixels[2]);
                if (!gray_of_light[light] && light) {
                    gray_of_light[light] = gfx_gray_of_light(light);
                }
                gray = gray_of_light[light];
            }
            reader->grays[at] = gray;
            if (reader->alphas) {
                reader->alphas[at] = pixels[channels - 1];
            }
            at += transposed ? down : across;
        }
    }
}

static void restore_rgb(uint8_t *pixels, size_t count, size_t channels)
{
    for (; count--; pixels += channels) {
        const unsigned alpha = channels == 4 && pixels[3] ? pixels[3] : 255;
        const unsigned rgb[] = {pixels[2], pixels[1], pixels[0]};
        for (int i = 0; i < 3; i++) {
            pixels[i] = (uint8_t)(rgb[i] < alpha ? (255 * rgb[i] + alpha / 2) / alpha : 255);
        }
    }
}

gfx_status_t gfx_reader_decode(gfx_reader_t *reader, const uint8_t *bytes, size_t size)
{
    uint8_t *pixels = NULL;
    size_t channels = 0;
    gfx_status_t status =
        gfx_stb_decode(reader, bytes, size, reader->width, reader->height, &pixels, &channels);
    if (status == GFX_OK) {
        status = gfx_reader_allocate(reader, channels % 2 == 0);
    }
    if (status == GFX_OK) {
        if (reader->is_premultiplied_bgr && channels >= 3) {
            restore_rgb(pixels, (size_t)reader->width * reader->height, channels);
        }
        store_upright(reader, pixels, channels);
    }
    free(pixels);
    return status;
}
