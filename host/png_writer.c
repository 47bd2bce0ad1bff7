#include "png_writer.h"

#define STB_IMAGE_WRITE_STATIC
#define STBI_WRITE_NO_STDIO
#ifndef __clang_analyzer__
#define STB_IMAGE_WRITE_IMPLEMENTATION
#endif
#include <stb_image_write.h>

static void write_bytes(void *stream, void *bytes, int size)
{
    fwrite(bytes, 1, (size_t)size, stream);
}

bool gfx_write_png(FILE *stream, const uint8_t *rgba, int width, int height)
{
    return stbi_write_png_to_func(write_bytes, stream, width, height, 4, rgba, 4 * width);
}
