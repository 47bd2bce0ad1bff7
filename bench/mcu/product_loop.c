/* The firmware whose size is measured. */
#include "product.h"

static volatile gfx_key_t pressed;

int main(void)
{
    if (gfx_display_init(&product_display, &product_config) != GFX_OK) {
        return 1;
    }
    APP.start(&product_display, product_config.panel);
    do {
        APP.key(pressed);
        APP.draw();
    } while (gfx_display_flush(&product_display) == GFX_OK);
    return 1;
}
