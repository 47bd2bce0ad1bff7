#include "gfx/pack.h"

#include "gfx/flash.h"

#include "../canvas/raster.h"
#include "../internal/pack_paths.h"

void gfx_pack_with(gfx_transpose_t *transpose, const gfx_bitmap_t *bitmap, uint8_t *pages)
{
    const size_t page_bytes = (size_t)bitmap->width * bitmap->depth;
    const size_t whole = page_bytes / 8;
    const size_t height = (size_t)bitmap->height;
    const ptrdiff_t stride = (ptrdiff_t)gfx_bitmap_stride(bitmap);
    for (size_t y = 0; y < height; y += GFX_PAGE_ROWS, pages += page_bytes) {
        const uint8_t *const top_row = bitmap->bits + y * gfx_bitmap_stride(bitmap);
        const uint8_t rows = (uint8_t)(height - y < GFX_PAGE_ROWS ? height - y : GFX_PAGE_ROWS);
        transpose(top_row, stride, rows, whole, pages);
        if (page_bytes % 8) {
            uint8_t last[8];
            transpose(top_row + whole, stride, rows, 1, last);
            for (size_t i = 0; i < page_bytes % 8; i++) {
                pages[8 * whole + i] = last[i];
            }
        }
    }
}

static void transpose_from_flash(const uint8_t *top_row, ptrdiff_t stride, uint8_t rows,
                                 size_t bytes, uint8_t *out)
{
    for (size_t i = 0; i < bytes; i++) {
        uint8_t block[GFX_PAGE_ROWS];
        for (uint8_t row = 0; row < rows; row++) {
            block[row] = gfx_flash_byte(top_row + row * stride + i);
        }
        gfx_transpose(block, 1, rows, 1, out + 8 * i);
    }
}

gfx_status_t gfx_pack_bitmap(const gfx_bitmap_t *bitmap, void *pages, size_t size)
{
    gfx_bitmap_t plain;
    const bool in_flash = bitmap && (bitmap->depth & GFX_IN_FLASH);
    if (in_flash) {
        plain = *bitmap;
        plain.depth &= (uint8_t)~GFX_IN_FLASH;
        bitmap = &plain;
    }
    if (!gfx_bitmap_is_valid(bitmap) || bitmap->width <= 0 || bitmap->height <= 0 || !pages) {
        return GFX_ERROR_ARGUMENT;
    }
    const uint32_t page_bytes = (uint32_t)bitmap->width * bitmap->depth;
    if (size < page_bytes * (((uint32_t)bitmap->height + 7) / 8)) {
        return GFX_ERROR_MEMORY;
    }
    gfx_pack_with(in_flash ? transpose_from_flash : gfx_transpose, bitmap, pages);
    return GFX_OK;
}
