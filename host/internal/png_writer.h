/* stb_image_write's encoder, under a name that cannot clash with an application's own copy. */
#ifndef GFX_PNG_WRITER_H
#define GFX_PNG_WRITER_H

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

/* Returns false if there is no memory. */
bool gfx_write_png(FILE *stream, const uint8_t *rgba, int width, int height);

#endif
