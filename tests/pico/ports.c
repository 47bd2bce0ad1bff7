/*
 * Draws two frames on one panel and bus, which the emulator names over the UART, and says there
 * what happens. ports.test.ts has the other half.
 */
#include <stdio.h>

#include "gfx/chips/ssd1306.h"
#include "gfx/chips/st7522.h"
#include "gfx/gfx.h"
#include "gfx/pico.h"

#include "hardware/dma.h"
#include "hardware/spi.h"
#include "pico/stdlib.h"

typedef enum {
    BY_DMA,
    BY_INTERRUPT,
    BLOCKING,
    NO_FREE_CHANNEL,
    MISUSED,
} manner_t;

static gfx_pico_t port;
static gfx_display_t display;

static gfx_status_t flush(manner_t manner)
{
    if (manner == BLOCKING) {
        return gfx_display_flush(&display);
    }
    const gfx_status_t status = gfx_pico_start_flush(&port, &display);
    return status == GFX_OK ? gfx_pico_finish_flush(&port) : status;
}

static void show(const char *text, manner_t manner)
{
    gfx_draw_text(gfx_display_canvas(&display), &gfx_font_small, 0, 0, text, GFX_BLACK);
    gfx_status_t status = flush(manner);
    if (status != GFX_OK) {
        printf("failed %d\n", status);
        sleep_ms(20); /* A device that stalls for 35 ms still holds the bus after the timeout. */
        status = flush(manner);
    }
    printf("flushed %d\n", status);
}

static void misuse(void)
{
    static uint8_t memory[GFX_DISPLAY_BYTES(128, 64, 1)];
    static gfx_pico_t other;
    const gfx_panel_t *const oled = &gfx_panel_ssd1306_128x64;
    const gfx_pico_config_t i2c = {.scl = 5, .sda = 4};
    const gfx_pico_config_t wrong_spi[] = {
        {.scl = 19, .sda = 18, .cs = 17, .a0 = 20},
        {.scl = 18, .sda = 11, .cs = 17, .a0 = 20},
        {.scl = 18, .sda = 19},
        {.scl = 18, .sda = 19, .cs = 17, .a0 = 200},
        {.scl = 18, .sda = 19, .cs = 17, .a0 = 20, .clock_hz = 10},
    };
    for (size_t i = 0; i < count_of(wrong_spi); i++) {
        printf("pins %d\n", gfx_pico_init_spi4(&port, oled, &wrong_spi[i]));
    }
    printf("pins %d\n", gfx_pico_init_i2c(&port, oled, &(gfx_pico_config_t){.scl = 4, .sda = 5}));
    printf("pins %d\n", gfx_pico_init_i2c(&port, oled, &(gfx_pico_config_t){.scl = 7, .sda = 4}));
    printf("bus %d\n", gfx_pico_init_i2c(&port, &gfx_panel_st7522_96x16, &i2c));

    gfx_pico_init_i2c(&port, oled, &i2c);
    gfx_pico_init_i2c(&other, oled, &i2c);
    gfx_display_init(&display, &(gfx_display_config_t){oled, &port.bus, memory, sizeof memory, 0});
    printf("port %d\n", gfx_pico_start_flush(&other, &display));
    gfx_pico_start_flush(&port, &display);
    printf("twice %d\n", gfx_pico_start_flush(&port, &display));
}

static void run(const gfx_panel_t *panel, gfx_bus_kind_t kind, manner_t manner)
{
    static uint8_t memory[GFX_DISPLAY_BYTES(256, 256, 4)];
    const gfx_pico_config_t config = {
        .scl = kind == GFX_BUS_I2C ? 5 : 18,
        .sda = kind == GFX_BUS_I2C ? 4 : 19,
        .cs = 17,
        .cs_slave = 22,
        .a0 = 20,
        .reset = 21,
        .has_reset = true,
        .no_dma = manner == BY_INTERRUPT,
    };
    /* Another device has the SPI unit first. */
    spi_init(spi0, 30000000);
    gpio_set_function(18, GPIO_FUNC_SPI);
    const uint others_hz = spi_get_baudrate(spi0);
    while (manner == NO_FREE_CHANNEL && dma_claim_unused_channel(false) >= 0) {
    }

    const gfx_status_t status = kind == GFX_BUS_I2C    ? gfx_pico_init_i2c(&port, panel, &config)
                                : kind == GFX_BUS_SPI3 ? gfx_pico_init_spi3(&port, panel, &config)
                                                       : gfx_pico_init_spi4(&port, panel, &config);
    if (status != GFX_OK) {
        printf("failed %d\n", status);
        return;
    }
    gfx_display_init(&display, &(gfx_display_config_t){panel, &port.bus, memory, sizeof memory, 0});
    show("Pico", manner);
    show("Pico\n23.5°C", manner);
    if (spi_get_baudrate(spi0) != others_hz || spi_is_readable(spi0)) {
        puts("the SPI unit was not put back");
    }
    if (manner != NO_FREE_CHANNEL && dma_channel_is_claimed(0)) {
        puts("the DMA channel was not given back");
    }
}

static void list_panels(void)
{
    for (size_t i = 0; gfx_panel_at(i); i++) {
        for (gfx_bus_kind_t kind = GFX_BUS_SPI4; kind <= GFX_BUS_I2C; kind++) {
            const gfx_timing_t *const timing = gfx_panel_timing(gfx_panel_at(i), kind);
            if (timing) {
                printf("%s %u %u %u %u %u %u %u\n", gfx_panel_at(i)->name, i, kind,
                       timing->cycle_ns, timing->active_ns, timing->idle_ns, timing->setup_ns,
                       timing->hold_ns);
            }
        }
    }
}

int main(void)
{
    uint8_t request[3];
    stdio_init_all();
    puts("ready");
    uart_read_blocking(uart_default, request, sizeof request);
    const gfx_panel_t *const panel = gfx_panel_at(request[0]);
    if (!panel) {
        list_panels();
    } else if (request[2] == MISUSED) {
        misuse();
    } else {
        run(panel, request[1], request[2]);
    }
    puts("done");
}
