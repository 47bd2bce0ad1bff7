/* The compression of a GIF's frames. */
#ifndef GFX_GIF_LZW_H
#define GFX_GIF_LZW_H

#include <stddef.h>
#include <stdint.h>

/*
 * `data` is a code size from 1 to 8, then whole sub-blocks that end in an empty one. Fills in
 * `count` palette indices, and ignores any more. Returns null, or what is wrong with the data.
 */
const char *gfx_gif_expand(const uint8_t *data, uint8_t *indices, size_t count);

#endif
