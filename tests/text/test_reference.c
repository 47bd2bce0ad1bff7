/* Every way of drawing against a plain per-pixel one. tests/fontc checks the glyphs themselves. */
#include <string.h>

#include "huge_gray.h"
#include "kerned_mono.h"
#include "large_mono.h"
#include "paper.h"
#include "text/glyph.h"
#include "utf8.h"

enum {
    WIDTH = 150,
    HEIGHT = 48
};

typedef struct {
    const gfx_font_t *font;
    char text[96];
    gfx_point_t at, origin;
    gfx_rect_t clip;
    gfx_ink_t ink;
    bool is_styled;
    gfx_text_options_t options;
} job_t;

static const gfx_font_t latin_then_cjk = GFX_FONT_CHAIN(&gfx_font_6x10, &gfx_font_cjk16);
static const gfx_font_t kerned_then_cjk = GFX_FONT_CHAIN(&kerned_mono, &gfx_font_cjk12);
static const gfx_font_t three = GFX_FONT_CHAIN(&gfx_font_sans12, &latin_then_cjk);
static const gfx_font_t *const fonts[] = {
    &gfx_font_small,  &gfx_font_6x10,   &gfx_font_cjk12, &gfx_font_cjk16,
    &gfx_font_sans12, &large_mono,      &kerned_mono,    &huge_gray,
    &latin_then_cjk,  &kerned_then_cjk, &three,
};

static job_t random_job(uint32_t *seed)
{
    static const char *const pieces[] = {"AV", "To",   "W",  "g",    "j",  "i",  ".",
                                         " ",  "    ", "\n", "温",   "度", "一", "。",
                                         "°",  "é",    "𝔸",  "\xFF", "\t", "\r"};
    job_t job = {.font = fonts[random_next(seed) % COUNT(fonts)]};
    for (int count = random_between(seed, 1, 20); count; count--) {
        stpcpy(job.text + strlen(job.text), pieces[random_next(seed) % COUNT(pieces)]);
    }
    job.at.x = random_between(seed, -30, 60);
    job.at.y = random_between(seed, job.font == &huge_gray ? -120 : -20, 30);
    job.origin = (gfx_point_t){random_between(seed, -9, 9), random_between(seed, -9, 9)};
    job.clip = (gfx_rect_t){0, 0, WIDTH, HEIGHT};
    if (random_next(seed) % 2) {
        job.clip = (gfx_rect_t){random_between(seed, 0, 40), random_between(seed, 0, 20),
                                random_between(seed, 0, 110), random_between(seed, 0, 28)};
    }
    const gfx_ink_t inks[] = {GFX_BLACK, GFX_WHITE, GFX_INVERT, random_between(seed, 0, 15)};
    job.ink = inks[random_next(seed) % COUNT(inks)];
    job.is_styled = random_next(seed) % 2;
    if (job.is_styled && random_next(seed) % 4) {
        job.options.direction = (gfx_text_direction_t)random_between(seed, 0, 3);
        job.options.scale = random_between(seed, 0, job.font == &huge_gray ? 1 : 3);
        job.options.letter_spacing = random_between(seed, -1, 2);
        job.options.line_spacing = random_between(seed, -2, 2);
    }
    return job;
}

static void draw(gfx_canvas_t *canvas, const job_t *job, const gfx_font_t *font)
{
    gfx_canvas_set_origin(canvas, job->origin.x, job->origin.y);
    gfx_canvas_set_clip(canvas, &job->clip);
    if (job->is_styled) {
        gfx_draw_text_styled(canvas, font, job->at.x, job->at.y, job->text, GFX_TEXT_ALL, job->ink,
                             &job->options);
    } else {
        gfx_draw_text(canvas, font, job->at.x, job->at.y, job->text, job->ink);
    }
}

static void reference_pixel(gfx_canvas_t *canvas, const job_t *job, int x, int y, int coverage)
{
    x += job->at.x + job->origin.x;
    y += job->at.y + job->origin.y;
    const gfx_rect_t clip = job->clip;
    if (x < clip.x || y < clip.y || x >= clip.x + clip.width || y >= clip.y + clip.height) {
        return;
    }
    const int under = gfx_canvas_pixel(canvas, x, y);
    const int over = job->ink == GFX_INVERT ? 15 - under : job->ink;
    uint8_t *const byte = canvas->bits + y * canvas->stride + x * canvas->depth / 8;
    if (canvas->depth == 4) {
        const int level = (2 * (over * coverage + under * (15 - coverage)) + 15) / 30;
        *byte = x % 2 ? (*byte & 0xF0) | level : (*byte & 0x0F) | level << 4;
    } else if (coverage >= 8) {
        *byte = over >= 8 ? *byte | 0x80 >> x % 8 : *byte & ~(0x80 >> x % 8);
    }
}

static void reference_glyph(gfx_canvas_t *canvas, const job_t *job, gfx_text_extent_t all,
                            const gfx_glyph_t *glyph, int scale, int pen, int baseline)
{
    const int depth = (glyph->flags & GFX_FLAG_GRAY) ? 4 : 1;
    const uint8_t *const entry = glyph->entry;
    const int width = entry[GFX_ENTRY_WIDTH];
    const int height = entry[GFX_ENTRY_HEIGHT];
    const int pitch = (int)gfx_glyph_pitch(width, glyph->flags);
    const size_t start =
        gfx_le24(entry + GFX_ENTRY_OFFSET) + glyph->index * ((pitch * height + 7) / 8);
    for (int row = 0; row < height * scale; row++) {
        for (int column = 0; column < width * scale; column++) {
            const int bit = row / scale * pitch + column / scale * depth;
            const int byte = glyph->face->blob[start + bit / 8] << bit % 8 & 0xFF;
            const int u = pen + gfx_signed8(entry[GFX_ENTRY_LEFT]) * scale + column;
            const int v = baseline - gfx_signed8(entry[GFX_ENTRY_TOP]) * scale + row;
            const int xs[] = {u, all.width - 1 - v, all.width - 1 - u, v};
            const int ys[] = {v, u, all.height - 1 - v, all.height - 1 - u};
            reference_pixel(canvas, job, xs[job->options.direction], ys[job->options.direction],
                            depth == 4 ? byte >> 4 : (byte >> 7) * 15);
        }
    }
}

static void reference(gfx_canvas_t *canvas, const job_t *job)
{
    const gfx_text_options_t *const options = &job->options;
    const gfx_text_extent_t all =
        gfx_text_measure(job->font, NULL, job->text, GFX_TEXT_ALL, options);
    const int scale = options->scale ? options->scale : 1;
    int baseline = gfx_font_ascent(job->font) * scale;
    for (const char *at = job->text; *at; at += *at == '\n') {
        gfx_glyph_t glyph = {0};
        for (int pen = 0, spacing = 0; *at && *at != '\n';
             pen += gfx_glyph_advance(&glyph) * scale) {
            pen += gfx_glyph_next(&glyph, job->font, gfx_utf8_next(&at, NULL)) * scale;
            if (gfx_glyph_advance(&glyph)) {
                pen += spacing;
                spacing = (int)options->letter_spacing;
            }
            reference_glyph(canvas, job, all, &glyph, scale, pen, baseline);
        }
        baseline += gfx_font_line_height(job->font) * scale + options->line_spacing;
    }
}

typedef void way_t(gfx_canvas_t *canvas, const job_t *job);

static void expect_reference(way_t *way, uint32_t seed, int rounds)
{
    int changed = 0;
    for (int round = 0; round < rounds; round++) {
        const job_t job = random_job(&seed);
        gfx_canvas_t before = paper_new(WIDTH, HEIGHT, round % 3 ? 1 : 4);
        random_fill(&seed, before.bits, paper_bytes(&before));
        gfx_canvas_t expected = paper_copy(&before);
        gfx_canvas_t actual = paper_copy(&before);
        reference(&expected, &job);
        way(&actual, &job);
        cr_assert(papers_match(&actual, &expected), "round %d: '%s'", round, job.text);
        changed += !papers_match(&before, &expected);
        paper_free(&before);
        paper_free(&expected);
        paper_free(&actual);
    }
    cr_expect_gt(changed, rounds / 2);
}

static void whole(gfx_canvas_t *canvas, const job_t *job)
{
    draw(canvas, job, job->font);
}

Test(text_reference, whole_canvas)
{
    expect_reference(whole, 1, 3000);
}

static void in_strips(gfx_canvas_t *canvas, const job_t *job)
{
    const gfx_coord_t rows = job->at.x % 2 ? 8 : 3;
    const gfx_coord_t split = 72;
    for (gfx_coord_t top = 0; top < canvas->height; top += rows) {
        for (gfx_coord_t left = 0; left <= split; left += split) {
            gfx_canvas_t strip = *canvas;
            strip.bits += top * canvas->stride + left * canvas->depth / 8;
            strip.held = (gfx_rect_t){left, top, left ? WIDTH - split : split, rows};
            draw(&strip, job, job->font);
        }
    }
}

Test(text_reference, strip_by_strip)
{
    expect_reference(in_strips, 2, 1000);
}

static void from_flash(gfx_canvas_t *canvas, const job_t *job)
{
    flash_t flash;
    const gfx_font_t first = font_in_flash(gfx_font_face(job->font), &flash);
    const gfx_font_t chain = GFX_FONT_CHAIN(&first, job->font->as.chain.rest);
    draw(canvas, job, &chain);
}

Test(text_reference, through_a_read_callback)
{
    expect_reference(from_flash, 3, 1500);
}

static bool is_marked(const uint8_t *dirty, int x, int y)
{
    return dirty[y / 8 * ((WIDTH + 63) / 64) + x / 64] & 0x80 >> (x / 8 % 8);
}

static void with_marks(gfx_canvas_t *canvas, const job_t *job)
{
    uint8_t dirty[(WIDTH + 63) / 64 * HEIGHT / 8] = {0};
    gfx_canvas_t before = paper_copy(canvas);
    gfx_canvas_t marked = *canvas;
    marked.dirty = dirty;
    draw(&marked, job, job->font);
    for (gfx_coord_t y = 0; y < canvas->height; y++) {
        for (gfx_coord_t x = 0; x < canvas->width; x++) {
            if (gfx_canvas_pixel(canvas, x, y) != gfx_canvas_pixel(&before, x, y) &&
                !is_marked(dirty, x, y)) {
                cr_assert_fail("%d, %d of '%s' is not marked", x, y, job->text);
            }
        }
    }
    paper_free(&before);
}

Test(text_reference, every_change_is_marked)
{
    expect_reference(with_marks, 4, 1000);
}

Test(text_reference, marks_follow_the_ink)
{
    uint8_t dirty[3] = {0};
    gfx_canvas_t paper = paper_new(64, 24, 1);
    paper.dirty = dirty;
    gfx_draw_text(&paper, &gfx_font_cjk16, 0, 0, " .   A  ", GFX_BLACK);
    cr_expect_arr_eq(dirty, ((uint8_t[]){0x04, 0x44, 0x00}), sizeof dirty);
    paper_free(&paper);
}
