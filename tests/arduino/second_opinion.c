/* The SSD1306 of libsimavrparts, which was written for other drivers than ours. */
#include "board.h"

#include <parts/ssd1306_virt.h>

enum {
    WIDTH = 128,
    HEIGHT = 64,
};

static ssd1306_t oled;

void second_opinion_connect(avr_t *avr)
{
    ssd1306_wiring_t wiring = {.reset = {'B', 0}};
    ssd1306_init(avr, &oled, WIDTH, HEIGHT);
    ssd1306_connect_twi(&oled, &wiring);
}

void second_opinion_check(const uint8_t *glass)
{
    /* The common module is upright with both directions reversed. */
    if (!ssd1306_get_flag(&oled, SSD1306_FLAG_DISPLAY_ON) ||
        ssd1306_get_flag(&oled, SSD1306_FLAG_DISPLAY_INVERTED) ||
        ssd1306_get_flag(&oled, SSD1306_FLAG_SEGMENT_REMAP_0) ||
        ssd1306_get_flag(&oled, SSD1306_FLAG_COM_SCAN_NORMAL)) {
        fail("ssd1306_virt is off, inverted or mirrored");
    }
    for (int y = 0; y < HEIGHT; y++) {
        for (int x = 0; x < WIDTH; x++) {
            if ((oled.vram[y / 8][x] >> y % 8 & 1) != (glass[y * WIDTH + x] != 0)) {
                fail("ssd1306_virt differs from our model at %d, %d", x, y);
            }
        }
    }
}
