/* Only linked: scripts/test-cross looks where its font, its picture and the library's tables lie.
 */
#include "gfx/gfx.h"

extern const gfx_font_t cross_hanzi;
extern const gfx_bitmap_t cross_picture;

int main(void)
{
    static uint8_t pixels[GFX_CANVAS_BYTES(64, 32, 1)];
    gfx_canvas_t canvas;
    const gfx_status_t status = gfx_canvas_init(&canvas, 64, 32, 1, 0, pixels, sizeof pixels);
    gfx_blit(&canvas, &cross_picture, 0, 0);
    gfx_draw_text(&canvas, &cross_hanzi, 0, 0, "温度", GFX_INVERT);
    gfx_draw_text_flash(&canvas, &gfx_font_small, 0, 16, gfx_status_message_flash(status),
                        GFX_INVERT);
    return pixels[0];
}
