/* Icons in widgets. They are small, so they go pixel by pixel and need not link the blitter. */
#include "gfx/flash.h"

#include "widget.h"

static unsigned depth_of(const gfx_bitmap_t *icon)
{
    return icon->depth & ~(unsigned)GFX_IN_FLASH;
}

static size_t row_bytes(const gfx_bitmap_t *icon)
{
    return (size_t)(((uint32_t)icon->width * depth_of(icon) + 7) / 8);
}

static bool is_drawable(const gfx_bitmap_t *icon)
{
    return icon && icon->bits && icon->width > 0 && (depth_of(icon) == 1 || depth_of(icon) == 4) &&
           (!icon->stride || icon->stride >= row_bytes(icon));
}

static unsigned byte_at(const gfx_bitmap_t *icon, int y, size_t index)
{
    const uint8_t *const byte =
        icon->bits + (size_t)y * (icon->stride ? icon->stride : row_bytes(icon)) + index;
    return icon->depth == depth_of(icon) ? *byte : gfx_flash_byte(byte);
}

uint32_t gfx_digest_icon(uint32_t digest, const gfx_bitmap_t *icon)
{
    for (int y = 0; is_drawable(icon) && y < icon->height; y++) {
        for (size_t i = 0; i < row_bytes(icon); i++) {
            digest = gfx_digest(digest, byte_at(icon, y, i));
        }
    }
    return gfx_digest(digest, icon ? (uint32_t)icon->width << 8 | icon->depth : 0);
}

void gfx_widget_icon(const gfx_widget_t *widget, const gfx_area_t *area, const gfx_bitmap_t *icon,
                     gfx_ink_t level)
{
    if (!is_drawable(icon) || icon->width > area->width) {
        return;
    }
    const unsigned depth = depth_of(icon);
    const unsigned most = (1U << depth) - 1;
    const gfx_area_t place = gfx_area_middle(*area, icon->width, icon->height);
    for (int y = 0; y < icon->height; y++) {
        for (int x = 0; x < icon->width; x++) {
            const uint32_t bit = (uint32_t)x * depth;
            const unsigned pixel =
                byte_at(icon, y, (size_t)(bit / 8)) >> (8 - depth - bit % 8) & most;
            gfx_widget_blend(widget, place.x + x, place.y + y, pixel == most ? 16 : (int)pixel,
                             level);
        }
    }
}
