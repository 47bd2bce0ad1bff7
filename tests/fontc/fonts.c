#include "fonts.h"

#include <string.h>

const char *write_text(const char *name, const char *text)
{
    return scratch_file(name, text, strlen(text));
}

void expect_run(run_result_t result, int status, const char *words)
{
    cr_expect_eq(result.status, status, "%s", result.err);
    cr_expect(strstr(result.err, words) || strstr(result.out, words), "no '%s' in: %s%s", words,
              result.out, result.err);
}

gfx_font_t compiled_with(const char *const *arguments)
{
    const char *const out = scratch_path("compiled.gfxf");
    const char *command[24] = {gfx_program, "font", "--out", out};
    for (size_t i = 0; arguments[i]; i++) {
        command[4 + i] = arguments[i];
    }
    const run_result_t result = run_program(command, NULL);
    cr_assert_eq(result.status, 0, "%s", result.err);
    size_t size = 0;
    const char *const blob = file_contents(out, &size);
    gfx_font_t font;
    cr_assert_eq(gfx_font_open(&font, blob, size), GFX_OK);
    return font;
}

void expect_refused(const char *path, const char *words)
{
    const run_result_t result = RUN_GFX("font", path, "--info");
    expect_run(result, 1, words);
    cr_expect(strstr(result.err, path) && !strchr(result.err, '\n')[1], "%s", result.err);
}

enum {
    WIDTH = 256,
    HEIGHT = 64,
    CANVAS_BYTES = GFX_CANVAS_BYTES(WIDTH, HEIGHT, 4)
};

void expect_text(const gfx_font_t *font, const char *text, const char *picture)
{
    uint8_t memory[CANVAS_BYTES] = {0};
    gfx_canvas_t canvas;
    cr_assert_eq(gfx_canvas_init(&canvas, gfx_text_width(font, text), gfx_font_line_height(font), 4,
                                 0, memory, sizeof memory),
                 GFX_OK);
    gfx_draw_text(&canvas, font, 0, 0, text, GFX_BLACK);
    expect_picture(&canvas, picture);
}

static int draw_on_baseline(uint8_t *memory, const gfx_font_t *font, const char *text)
{
    gfx_canvas_t canvas;
    gfx_canvas_init(&canvas, WIDTH, HEIGHT, 4, 0, memory, CANVAS_BYTES);
    if (gfx_text_find_missing(font, text)) {
        cr_expect_fail("a font lacks some of '%s'", text);
    }
    return gfx_draw_text(&canvas, font, 16, 48 - gfx_font_ascent(font), text, GFX_BLACK);
}

bool look_alike(const gfx_font_t *font, const char *text, const gfx_font_t *other_font,
                const char *other_text)
{
    uint8_t one[CANVAS_BYTES] = {0};
    uint8_t other[CANVAS_BYTES] = {0};
    return draw_on_baseline(one, font, text) == draw_on_baseline(other, other_font, other_text) &&
           memcmp(one, other, sizeof one) == 0;
}

uint8_t *put_big_endian(uint8_t *to, size_t value, int bytes)
{
    while (bytes--) {
        *to++ = (uint8_t)(value >> 8 * bytes);
    }
    return to;
}
