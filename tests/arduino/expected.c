/* Draws on this machine what a sketch should show. Usage: expected SKETCH PANEL SCREEN.pgm */
#include <stdlib.h>
#include <string.h>

#include "gfx/gfx.h"
#include "gfx/sim.h"

extern gfx_menu_t menu;

static void draw_strips(gfx_canvas_t *canvas)
{
    gfx_draw_text(canvas, &gfx_font_cjk12, 0, 0, "电压\n2497 mV", GFX_BLACK);
    gfx_draw_rect(canvas, 0, 48, 128, 16, GFX_BLACK);
    gfx_fill_rect(canvas, 2, 50, 61, 12, GFX_BLACK);
}

static void draw_chinese_menu(gfx_canvas_t *canvas)
{
    gfx_draw_text(canvas, &gfx_font_cjk16, 4, 0, "温度\n背光", GFX_BLACK);
    gfx_draw_text(canvas, &gfx_font_cjk16, 152, 0, "21℃\n关闭", GFX_BLACK);
    gfx_fill_rect(canvas, 0, 16, 192, 16, GFX_INVERT);
}

static void draw_menu(gfx_canvas_t *canvas)
{
    gfx_ui_t ui = {.canvas = canvas, .font = &gfx_font_cjk16};
    gfx_menu_draw(&menu, &ui);
    gfx_menu_key(&menu, GFX_KEY_DOWN);
    gfx_menu_key(&menu, GFX_KEY_OK);
    gfx_menu_draw(&menu, &ui);
}

static void draw_meter(gfx_canvas_t *canvas)
{
    gfx_ui_t ui = {.canvas = canvas};
    gfx_reading_draw(
        &(gfx_reading_t){.box = {0, 10, 128, 44}, .value = 124, .decimals = 2, .unit = "V"}, &ui);
}

static void draw_printing(gfx_canvas_t *canvas)
{
    static const uint8_t arrow_bits[] = {0x08, 0x0C, 0xFE, 0xFF, 0xFE, 0x0C, 0x08};
    const gfx_bitmap_t arrow = {arrow_bits, 8, 7, 0, 1};
    gfx_draw_text(canvas, &gfx_font_small, 3, 1, "-23.50°C FF\nstring 7\n", GFX_BLACK);
    gfx_draw_text(canvas, &gfx_font_small, 3, 17, "a\xE6\xB8z\x80!\xF0\x9F\x98\x80", GFX_BLACK);
    gfx_fill_rect(canvas, 0, 30, 40, 10, GFX_BLACK);
    gfx_draw_text(canvas, &gfx_font_small, 2, 31, "white", GFX_WHITE);
    const gfx_coord_t x = (gfx_coord_t)(128 - gfx_text_width(&gfx_font_small, "flash"));
    gfx_draw_text(canvas, &gfx_font_small, x, 56, "flash", GFX_BLACK);
    gfx_blit(canvas, &arrow, 61, 45);
    gfx_blit_with(canvas, &arrow, 75, 45, &(gfx_blit_options_t){.xbm = true});
}

static const struct {
    const char *sketch;
    void (*draw)(gfx_canvas_t *canvas);
} pictures[] = {
    {"ChineseMenu", draw_chinese_menu}, {"Menu", draw_menu},     {"Meter", draw_meter},
    {"Printing", draw_printing},        {"Strips", draw_strips},
};

int main(int argc, char **argv)
{
    static uint8_t memory[GFX_DISPLAY_BYTES(192, 64, 1)];
    gfx_sim_t *sim;
    gfx_display_t display;
    const gfx_panel_t *const panel = argc == 4 ? gfx_panel_find(argv[2]) : NULL;
    if (gfx_sim_open(&sim, panel, NULL) != GFX_OK) {
        return EXIT_FAILURE;
    }
    const gfx_bus_t bus = gfx_sim_bus(sim, &gfx_framing_spi4);
    const bool is_open = gfx_display_open(&display, panel, &bus, memory, sizeof memory) == GFX_OK;
    bool saved = false;
    for (size_t i = 0; is_open && i < sizeof pictures / sizeof pictures[0]; i++) {
        if (strcmp(argv[1], pictures[i].sketch) == 0) {
            pictures[i].draw(gfx_display_canvas(&display));
            saved =
                gfx_display_flush(&display) == GFX_OK && gfx_sim_save(sim, argv[3], NULL) == GFX_OK;
        }
    }
    gfx_sim_close(sim);
    return saved ? EXIT_SUCCESS : EXIT_FAILURE;
}
