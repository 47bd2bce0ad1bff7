/* The plain packer, which defines what the fast ones must produce. */
#include "../canvas/raster.h"
#include "../internal/pack_paths.h"

void gfx_pack_reference(const gfx_bitmap_t *bitmap, uint8_t *pages)
{
    const size_t width = (size_t)bitmap->width;
    const size_t height = (size_t)bitmap->height;
    const uint8_t depth = bitmap->depth;
    for (size_t y = 0; y < height; y++) {
        const uint8_t *const row = bitmap->bits + y * gfx_bitmap_stride(bitmap);
        for (size_t x = 0; x < width; x++) {
            const unsigned level = gfx_raster_level(row, depth, x);
            uint8_t *const column = pages + (y / GFX_PAGE_ROWS * width + x) * depth;
            for (unsigned plane = 0; plane < depth; plane++) {
                const unsigned above = y % GFX_PAGE_ROWS ? column[plane] : 0U;
                column[plane] = (uint8_t)(above | (level >> (3 - plane) & 1) << y % GFX_PAGE_ROWS);
            }
        }
    }
}
