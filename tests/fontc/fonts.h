/* What the compiler's tests share. */
#ifndef TEST_FONTS_H
#define TEST_FONTS_H

#include "gfx/fontc.h"
#include "gfx/text.h"
#include "support.h"

/* Writes a file in the scratch folder and returns its path. */
const char *write_text(const char *name, const char *text);

/* Expects this exit status, and these words on either stream. */
void expect_run(run_result_t result, int status, const char *words);

/* What `gfx font` makes of the arguments. It lasts until the test ends. */
gfx_font_t compiled_with(const char *const *arguments);
#define COMPILED(...) compiled_with((const char *const[]){__VA_ARGS__, NULL})

/* Expects `gfx font` to fail with one line that has these words. */
void expect_refused(const char *path, const char *words);

/* Draws a line of text on a canvas of its width and the font's line height, as expect_picture(). */
void expect_text(const gfx_font_t *font, const char *text, const char *picture);

/* Whether two texts have the same width and, standing on one baseline, the same pixels. */
bool look_alike(const gfx_font_t *font, const char *text, const gfx_font_t *other_font,
                const char *other_text);

uint8_t *put_big_endian(uint8_t *to, size_t value, int bytes);

#endif
