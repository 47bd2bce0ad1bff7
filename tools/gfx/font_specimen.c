#include "font_specimen.h"

#include <stdlib.h>
#include <string.h>

#include "gfx/draw.h"
#include "gfx/text.h"
#include "png_writer.h"
#include "text_file.h"

enum {
    MARGIN = 6,
    GAP = 2,
    LABEL_WIDTH = 44,
    FEW_GLYPHS = 1024, /* More get twice the columns, and are not enlarged. */
    MOST_PIXELS = 100000000,
    CELL_INK = 1,
    LABEL_INK = 9,
};

/* A sheet can be taller than a canvas, so it is drawn a band at a time. */
typedef struct {
    const gfx_font_t *font;
    gfx_coord_t cell_width, band_height, width;
    int columns, scale;
    gfx_canvas_t band;
    uint8_t *rgba;
    size_t bands_drawn;
} sheet_t;

static const char *const samples[] = {
    "The quick brown fox jumps over the lazy dog",
    "AVATAR 0123456789",
    "温度湿度电压设置菜单返回",
};

typedef struct {
    char text[5];
} character_t;

static character_t character(uint32_t code)
{
    character_t one = {""};
    gfx_utf8_put(one.text, code);
    return one;
}

static gfx_coord_t larger(int a, int b)
{
    return (gfx_coord_t)(a > b ? a : b);
}

/* Returns the number of bands. */
static size_t plan(sheet_t *sheet, const gfx_charset_t *characters)
{
    const size_t count = gfx_charset_count(characters);
    sheet->columns = count > FEW_GLYPHS ? 32 : 16;
    sheet->scale = count > FEW_GLYPHS ? 1 : 2;
    for (uint32_t code = 0; gfx_charset_find(characters, &code); code++) {
        const gfx_coord_t width = gfx_text_width(sheet->font, character(code).text);
        sheet->cell_width = larger(sheet->cell_width, width + GAP);
    }
    sheet->band_height = (gfx_coord_t)(larger(gfx_font_line_height(sheet->font), 8) + GAP);
    sheet->width = (gfx_coord_t)(2 * MARGIN + LABEL_WIDTH + sheet->columns * sheet->cell_width);
    size_t bands = (count + (size_t)sheet->columns - 1) / (size_t)sheet->columns;
    for (size_t i = 0; i < sizeof samples / sizeof samples[0]; i++) {
        if (!gfx_text_find_missing(sheet->font, samples[i])) {
            sheet->width =
                larger(sheet->width, 2 * MARGIN + gfx_text_width(sheet->font, samples[i]));
            bands++;
        }
    }
    return bands;
}

static void finish_band(sheet_t *sheet)
{
    const int width = sheet->width * sheet->scale;
    const int height = sheet->band_height * sheet->scale;
    const size_t top = (size_t)(MARGIN * sheet->scale) + sheet->bands_drawn++ * (size_t)height;
    uint8_t *pixel = sheet->rgba + top * (size_t)width * 4;
    for (int y = 0; y < height; y++) {
        for (int x = 0; x < width; x++, pixel += 4) {
            const gfx_ink_t level = gfx_canvas_pixel(&sheet->band, (gfx_coord_t)(x / sheet->scale),
                                                     (gfx_coord_t)(y / sheet->scale));
            memset(pixel, 255 - 17 * level, 3);
        }
    }
    gfx_fill(&sheet->band, GFX_WHITE);
}

/* Each glyph stands on a tint of its advance and the line's height. */
static void draw_row(sheet_t *sheet, const gfx_charset_t *characters, uint32_t *code)
{
    char label[16];
    snprintf(label, sizeof label, "U+%04X", (unsigned)*code);
    gfx_draw_text(&sheet->band, &gfx_font_small, MARGIN,
                  larger(gfx_font_ascent(sheet->font) - gfx_font_ascent(&gfx_font_small), 0), label,
                  LABEL_INK);
    const gfx_text_options_t tinted = {.opaque = true, .background = CELL_INK};
    for (int i = 0; i < sheet->columns && gfx_charset_find(characters, code); i++, ++*code) {
        const gfx_coord_t x = (gfx_coord_t)(MARGIN + LABEL_WIDTH + i * sheet->cell_width);
        gfx_draw_text_styled(&sheet->band, sheet->font, x, 0, character(*code).text, GFX_TEXT_ALL,
                             GFX_BLACK, &tinted);
    }
}

static void draw(sheet_t *sheet, const gfx_charset_t *characters)
{
    for (size_t i = 0; i < sizeof samples / sizeof samples[0]; i++) {
        if (!gfx_text_find_missing(sheet->font, samples[i])) {
            gfx_draw_text(&sheet->band, sheet->font, MARGIN, 0, samples[i], GFX_BLACK);
            finish_band(sheet);
        }
    }
    for (uint32_t code = 0; gfx_charset_find(characters, &code);) {
        draw_row(sheet, characters, &code);
        finish_band(sheet);
    }
}

static gfx_status_t save(const uint8_t *rgba, size_t width, size_t height, const char *path,
                         gfx_error_t *error)
{
    gfx_output_t output;
    const gfx_status_t status = gfx_output_open(&output, path, error);
    if (status != GFX_OK) {
        return status;
    }
    if (!gfx_write_png(output.stream, rgba, (int)width, (int)height)) {
        gfx_output_discard(&output);
        return GFX_FAIL(error, GFX_ERROR_MEMORY, "%s: out of memory", path);
    }
    return gfx_output_commit(&output, error);
}

gfx_status_t font_save_specimen(const gfx_font_t *font, const gfx_charset_t *characters,
                                const char *path, gfx_error_t *error)
{
    sheet_t sheet = {.font = font};
    const size_t bands = plan(&sheet, characters);
    const size_t width = (size_t)sheet.width * (size_t)sheet.scale;
    const size_t height = (bands * (size_t)sheet.band_height + 2 * MARGIN) * (size_t)sheet.scale;
    if (height > MOST_PIXELS / width) {
        return GFX_FAIL(error, GFX_ERROR_TOO_LARGE, "%s: the sheet would be too large: %zux%zu",
                        path, width, height);
    }
    const size_t band_bytes = GFX_CANVAS_BYTES(sheet.width, sheet.band_height, 4);
    uint8_t *const band = calloc(band_bytes, 1);
    sheet.rgba = malloc(width * height * 4);
    gfx_status_t status = GFX_ERROR_MEMORY;
    if (sheet.rgba && gfx_canvas_init(&sheet.band, sheet.width, sheet.band_height, 4, 0, band,
                                      band_bytes) == GFX_OK) {
        memset(sheet.rgba, 255, width * height * 4);
        draw(&sheet, characters);
        status = save(sheet.rgba, width, height, path, error);
    } else {
        gfx_set_error(error, "%s: out of memory", path);
    }
    free(band);
    free(sheet.rgba);
    return status;
}
