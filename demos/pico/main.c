/* The chip's own temperature on two displays at once: an LCD on SPI and an OLED on I2C. */
#include <stdio.h>

#include "gfx/chips/ssd1306.h"
#include "gfx/chips/st7528.h"
#include "gfx/gfx.h"
#include "gfx/pico.h"

#include "hardware/adc.h"
#include "pico/stdlib.h"

static gfx_pico_t spi, i2c;
static gfx_display_t lcd, oled;

static void check(gfx_status_t status)
{
    if (status != GFX_OK) {
        puts(gfx_status_message(status));
    }
}

static void set_up_displays(void)
{
    static const gfx_pico_config_t spi_pins = {
        .scl = 18, .sda = 19, .cs = 17, .a0 = 20, .reset = 21, .has_reset = true};
    static const gfx_pico_config_t i2c_pins = {.scl = 5, .sda = 4};
    static uint8_t lcd_memory[GFX_DISPLAY_BYTES(160, 100, 4)];
    static uint8_t oled_memory[GFX_DISPLAY_BYTES(128, 64, 1)];

    const gfx_panel_t *const gray = &gfx_panel_st7528_160x100;
    const gfx_panel_t *const mono = &gfx_panel_ssd1306_128x64;
    check(gfx_pico_init_spi4(&spi, gray, &spi_pins));
    check(gfx_pico_init_i2c(&i2c, mono, &i2c_pins));
    check(gfx_display_open(&lcd, gray, &spi.bus, lcd_memory, sizeof lcd_memory));
    check(gfx_display_open(&oled, mono, &i2c.bus, oled_memory, sizeof oled_memory));
}

/* The sensor gives 706 mV at 27 degrees, and 1.721 mV less for each degree more. */
static int32_t read_tenths_of_a_degree(void)
{
    const int32_t microvolts = adc_read() * 103125 / 128; /* 3.3 V in 4,096 steps. */
    return 270 - (microvolts - 706000) * 10 / 1721;
}

static void draw(gfx_canvas_t *canvas, int32_t tenths)
{
    const gfx_font_t *const font = &gfx_font_cjk16;
    char number[GFX_NUMBER_BYTES];
    gfx_text_from_number(number, sizeof number, tenths, &(gfx_number_format_t){.decimals = 1});
    gfx_fill_rect(canvas, 0, 0, gfx_canvas_width(canvas), 16, GFX_WHITE);
    gfx_coord_t x = gfx_draw_text(canvas, font, 0, 0, "温度 ", GFX_BLACK);
    x = gfx_draw_text(canvas, font, x, 0, number, GFX_BLACK);
    gfx_draw_text(canvas, font, x, 0, "°C", GFX_BLACK);
}

int main(void)
{
    stdio_init_all();
    adc_init();
    adc_set_temp_sensor_enabled(true);
    adc_select_input(ADC_TEMPERATURE_CHANNEL_NUM);
    set_up_displays();
    for (;;) {
        const int32_t tenths = read_tenths_of_a_degree();
        draw(gfx_display_canvas(&lcd), tenths);
        draw(gfx_display_canvas(&oled), tenths);
        check(gfx_pico_start_flush(&spi, &lcd));
        check(gfx_pico_start_flush(&i2c, &oled));
        sleep_ms(1000); /* Or any other work: both buses run by themselves. */
        check(gfx_pico_finish_flush(&spi));
        check(gfx_pico_finish_flush(&i2c));
    }
}
