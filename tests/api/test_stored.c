/* Files that releases stored. They are never made again, and always have to open. */
#include <string.h>

#include "gfx/blit.h"
#include "gfx/chips/st7528.h"
#include "gfx/gbk.h"
#include "gfx/panel.h"
#include "gfx/text.h"
#include "support.h"

#define STORED GFX_SOURCE_DIR "/tests/api/v1/"
#define STORED_BY_1_1 GFX_SOURCE_DIR "/tests/api/v1.1/"

enum {
    WIDTH = 20,
    HEIGHT = 8,
};

extern const gfx_font_t stored_font, stored_flash_font;
extern const gfx_panel_t stored_panel;
extern const gfx_bitmap_t stored_image, stored_image_mask, stored_flash_image;

static const char greeting[] = "#..#.#....####..#...\n"
                               "#..#......#....#.#..\n"
                               "#..#.#....###...#...\n"
                               "####.#.......#......\n"
                               "#..#.#.......#......\n"
                               "#..#.#.......#......\n"
                               "#..#.#....###.......\n"
                               "....................\n";

static void expect_greeting(const gfx_font_t *font)
{
    uint8_t memory[GFX_CANVAS_BYTES(WIDTH, HEIGHT, 1)] = {0};
    gfx_canvas_t canvas;
    gfx_canvas_init(&canvas, WIDTH, HEIGHT, 1, 0, memory, sizeof memory);
    cr_expect_eq(gfx_font_verify(font), GFX_OK);
    gfx_draw_text(&canvas, font, 0, 0, "Hi 5°", GFX_BLACK);
    expect_picture(&canvas, greeting);
}

Test(stored, font_blob)
{
    size_t size = 0;
    const char *const blob = file_contents(STORED "small.gfxf", &size);
    gfx_font_t font;
    cr_assert_eq(gfx_font_open(&font, blob, size), GFX_OK);
    expect_greeting(&font);
    for (uint32_t code = ' '; code <= '~'; code++) {
        cr_expect(gfx_font_has_glyph(&font, code));
    }
}

Test(stored, generated_font)
{
    expect_greeting(&stored_font);
    expect_greeting(&stored_flash_font);
}

Test(stored, generated_image)
{
    uint8_t memory[GFX_CANVAS_BYTES(8, 4, 4)];
    memset(memory, 0x11, sizeof memory);
    gfx_canvas_t canvas;
    gfx_canvas_init(&canvas, 8, 4, 4, 0, memory, sizeof memory);
    gfx_blit_with(&canvas, &stored_image, 0, 0, &(gfx_blit_options_t){.mask = &stored_image_mask});
    expect_picture(&canvas, "111##111\n"
                            "11#..a11\n"
                            "11#..a11\n"
                            "111aa111\n");
}

Test(stored, generated_image_in_flash)
{
    uint8_t memory[GFX_CANVAS_BYTES(8, 4, 1)] = {0};
    gfx_canvas_t canvas;
    gfx_canvas_init(&canvas, 8, 4, 1, 0, memory, sizeof memory);
    gfx_blit(&canvas, &stored_flash_image, 0, 0);
    expect_picture(&canvas, "...##...\n"
                            "..#..#..\n"
                            "..#..#..\n"
                            "...##...\n");
}

Test(stored, generated_panel)
{
    static uint8_t memory[GFX_DISPLAY_BYTES(160, 100, 4)];
    const gfx_bus_t bus = {.framing = &gfx_framing_i2c};
    const gfx_display_config_t config = {&stored_panel, &bus, memory, sizeof memory, 0};
    gfx_display_t display;
    gfx_st7528_setup_t setup;
    cr_assert_eq(gfx_display_init(&display, &config), GFX_OK);
    cr_assert_eq(gfx_st7528_get_setup(&display, &setup), GFX_OK);
    cr_expect_eq(setup.palette[1], 26);
}

Test(stored, panel_files_keep_every_setting)
{
    static const char *const names[] = {"nhd-c160100", "st7522-192x32-5v", "st75256-256x128"};
    const char *const out = scratch_path("again.panel");
    for (size_t i = 0; i < COUNT(names); i++) {
        const char *const path = format_text(STORED_BY_1_1 "%s.panel", names[i]);
        const run_result_t result = RUN_GFX("panels", path, "--out", out);
        cr_assert_eq(result.status, 0, "%s", result.err);
        size_t size = 0;
        const char *const again = file_contents(out, &size);
        size_t settings = 0;
        /* The first line is the format's version. */
        for (const char *line = strchr(file_contents(path, &size), '\n'); line[1];
             line = strchr(line + 1, '\n')) {
            if (line[1] != '#' && line[1] != '\n') {
                const char *const setting =
                    format_text("%.*s", (int)strcspn(line + 1, "\n") + 2, line);
                cr_expect_not_null(strstr(again, setting), "%s:%s", names[i], setting);
                settings++;
            }
        }
        cr_expect_gt(settings, 20);
    }
}

Test(stored, gbk_table)
{
    size_t size = 0;
    const char *const bytes = file_contents(STORED_BY_1_1 "gb2312.bin", &size);
    const gfx_gbk_table_t table = {.bytes = (const uint8_t *)bytes, .size = (uint32_t)size};
    gfx_gbk_t gbk;
    char text[GFX_GBK_TEXT_BYTES(4)] = "";
    cr_assert_eq(gfx_gbk_open(&gbk, &table), GFX_OK);
    gfx_gbk_append(&gbk, text, sizeof text, "\xCE\xC2\xB6\xC8", 4);
    cr_expect_str_eq(text, "温度");
}

Test(stored, traces)
{
    static const char *const names[] = {"st7522-96x16", "st7525-192x64", "st7548-102x65"};
    const char *const out = scratch_path("glass.pgm");
    for (size_t i = 0; i < COUNT(names); i++) {
        const char *const trace = format_text(STORED "%s.trace", names[i]);
        const run_result_t result = RUN_GFX("replay", trace, "--panel", names[i], "--out", out);
        cr_assert_eq(result.status, 0, "%s", result.err);
        const gfx_panel_t *const panel = gfx_panel_find(names[i]);
        const int dots = panel->width * panel->height;
        size_t size = 0;
        const char *glass = file_contents(out, &size);
        glass += size - (size_t)dots;
        for (int dot = 0; dot < dots; dot++) {
            const int x = dot % panel->width;
            const int y = dot / panel->width;
            const bool is_dark = x < WIDTH && y < HEIGHT && greeting[y * (WIDTH + 1) + x] == '#';
            cr_assert_eq((uint8_t)glass[dot], is_dark ? 0 : 255, "%s at %d,%d", names[i], x, y);
        }
    }
}
