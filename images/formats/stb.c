/* stb_image, private to this file so that an application may have a copy of its own. */
#include <limits.h>
#include <stdlib.h>
#include <string.h>

#include "reader.h"

/* A small PNG can inflate to gigabytes, so no buffer may grow past what its pixels could need. */
static _Thread_local size_t largest_buffer;
static _Thread_local bool outgrew_pixels;

/* Cleared like every other buffer, because a damaged PNG can show bytes that were never written. */
static inline void *grow(void *buffer, size_t old_size, size_t size)
{
    outgrew_pixels = size > largest_buffer;
    void *const grown = outgrew_pixels ? NULL : calloc(1, size);
    if (grown && buffer) {
        memcpy(grown, buffer, old_size);
        free(buffer);
    }
    return grown;
}

/* The analyser is for this project's code, so it sees only the declarations. */
#ifndef __clang_analyzer__
#define STB_IMAGE_IMPLEMENTATION
#define STB_IMAGE_STATIC
#endif
#define STBI_ONLY_PNG
#define STBI_ONLY_JPEG
#define STBI_ONLY_BMP
#define STBI_MAX_DIMENSIONS (1 << 24)
#define STBI_NO_STDIO
#define STBI_NO_LINEAR
#define STBI_MALLOC(size) calloc(1, size)
#define STBI_REALLOC_SIZED grow
#define STBI_FREE free
#include <stb_image.h>

gfx_status_t gfx_stb_decode(const gfx_reader_t *reader, const uint8_t *bytes, size_t size,
                            uint32_t width, uint32_t height, uint8_t **pixels, size_t *channels)
{
    if (size > INT_MAX) {
        return GFX_FAIL(reader->error, GFX_ERROR_TOO_LARGE, "%s: too large: over 2 GB",
                        reader->name);
    }
    if (width > STBI_MAX_DIMENSIONS || height > STBI_MAX_DIMENSIONS) {
        return GFX_FAIL(reader->error, GFX_ERROR_TOO_LARGE,
                        "%s: too large: %ux%u is over the limit of %d pixels a side", reader->name,
                        width, height, STBI_MAX_DIMENSIONS);
    }
    /* Eight bytes a pixel and one a row, or the file itself; and buffers grow by doubling. */
    const uint64_t needed = 2 * (((uint64_t)width * 8 + 2) * height + size) + 65536;
    largest_buffer = needed < INT_MAX ? (size_t)needed : INT_MAX;
    outgrew_pixels = false;
#ifdef STB_IMAGE_IMPLEMENTATION
    stbi__g_failure_reason = NULL; /* Some failures give none, and would get the last file's. */
#endif

    int columns = 0;
    int rows = 0;
    int count = 0;
    *pixels = stbi_load_from_memory(bytes, (int)size, &columns, &rows, &count, 0);
    *channels = (size_t)count;
    if (*pixels && (uint32_t)columns == width && (uint32_t)rows == height) {
        return GFX_OK;
    }
    const char *const reason = *pixels          ? "it gives two sizes"
                               : outgrew_pixels ? "it holds more data than pixels"
                                                : stbi_failure_reason();
    free(*pixels);
    *pixels = NULL;
    if (reason && strcmp(reason, "outofmem") == 0) {
        return GFX_READER_NO_MEMORY(reader);
    }
    return GFX_READER_CORRUPT(reader, reason && *reason ? reason : "its pixels cannot be decoded");
}

void gfx_stb_inflate_start(const uint8_t *bytes, size_t size, char *out, size_t room)
{
    stbi_zlib_decode_buffer(out, (int)room, (const char *)bytes,
                            size < INT_MAX ? (int)size : INT_MAX);
}
