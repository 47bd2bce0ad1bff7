/* A line of settings, then text, which is decoded, laid out and drawn in the bundled fonts. */
#include "sheet.h"
#include "utf8.h"

typedef struct {
    scene_t scene;
    const gfx_font_t *font;
    const char *string;
    const char *bytes; /* The same without the NUL. */
    size_t length;
} trial_t;

static void check_decoding(const trial_t *trial)
{
    const char *const end = trial->bytes + trial->length;
    for (const char *at = trial->bytes; at != end;) {
        const char *const start = at;
        uint32_t expected = 0;
        const size_t length =
            decode_utf8((input_t){(const uint8_t *)at, (size_t)(end - at)}, &expected);
        REQUIRE(gfx_utf8_next(&at, end) == (length ? expected : GFX_CODE_REPLACEMENT));
        REQUIRE(length ? at == start + length : at > start && at <= end);
        for (const char *swallowed = start + 1; swallowed < at; swallowed++) {
            REQUIRE((*swallowed & 0xC0) == 0x80);
        }
    }
}

static void check_box(const trial_t *trial)
{
    const scene_t *const scene = &trial->scene;
    const gfx_rect_t *const box = &scene->box;
    gfx_canvas_t sheet = new_sheet(scene);
    const gfx_text_extent_t drawn = gfx_draw_text_box(&sheet, trial->font, box, trial->bytes,
                                                      trial->length, scene->ink, &scene->options);
    require_confined(&sheet, scene, box);
    free_sheet(&sheet);
    REQUIRE(same_extent(
        drawn, gfx_text_measure(trial->font, box, trial->string, GFX_TEXT_ALL, &scene->options)));
    REQUIRE(drawn.truncated || drawn.length == trial->length);

    const gfx_text_direction_t direction = scene->options.direction;
    const bool is_sideways = direction == GFX_TEXT_CLOCKWISE || direction == GFX_TEXT_ANTICLOCKWISE;
    const bool fits_across = drawn.width <= box->width;
    const bool fits_down = drawn.height <= box->height;
    REQUIRE(drawn.truncated || !drawn.lines || (is_sideways ? fits_down : fits_across));
    REQUIRE(drawn.lines <= 1 || (is_sideways ? fits_across : fits_down));
}

static void check_paging(const trial_t *trial)
{
    const scene_t *const scene = &trial->scene;
    for (size_t at = 0; at < trial->length && scene->box.width > 0 && scene->box.height > 0;) {
        const gfx_text_extent_t page = gfx_text_measure(trial->font, &scene->box, trial->bytes + at,
                                                        trial->length - at, &scene->options);
        REQUIRE(page.lines > 0 && page.length > 0 && page.length <= trial->length - at);
        at += page.length;
    }
}

static void check_breaking(const trial_t *trial)
{
    const scene_t *const scene = &trial->scene;
    const gfx_text_options_t spacing = {.scale = scene->options.scale,
                                        .letter_spacing = scene->options.letter_spacing};
    for (size_t at = 0; at < trial->length;) {
        const char *const text = trial->bytes + at;
        const gfx_text_line_t line =
            gfx_text_break_line(trial->font, scene->box.width, text, trial->length - at, &spacing);
        REQUIRE(line.next > 0 && line.length <= line.next && line.next <= trial->length - at);
        REQUIRE(!memchr(text, '\n', line.length));
        REQUIRE(gfx_text_measure(trial->font, NULL, text, line.length, &spacing).width ==
                (line.width > 0 ? line.width : 0));
        at += line.next;
    }
}

static void check_styled(const trial_t *trial)
{
    const scene_t *const scene = &trial->scene;
    gfx_canvas_t sheet = new_sheet(scene);
    const gfx_text_extent_t drawn =
        gfx_draw_text_styled(&sheet, trial->font, scene->box.x, scene->box.y, trial->bytes,
                             trial->length, scene->ink, &scene->options);
    require_confined(&sheet, scene, NULL);
    free_sheet(&sheet);
    REQUIRE(drawn.length == trial->length && !drawn.truncated);
    REQUIRE(same_extent(
        drawn, gfx_text_measure(trial->font, NULL, trial->string, GFX_TEXT_ALL, &scene->options)));
}

/* Plain text is styled text with no options, and a tab is a space. */
static void check_plain(const trial_t *trial)
{
    const scene_t *const scene = &trial->scene;
    char *const spaced = copy_string((input_t){(const uint8_t *)trial->bytes, trial->length});
    for (char *tab = strchr(spaced, '\t'); tab; tab = strchr(tab, '\t')) {
        *tab = ' ';
    }
    gfx_canvas_t plain = new_sheet(scene);
    gfx_canvas_t styled = new_sheet(scene);
    gfx_draw_text(&plain, trial->font, scene->box.x, scene->box.y, trial->string, scene->ink);
    const gfx_text_extent_t extent = gfx_draw_text_styled(
        &styled, trial->font, scene->box.x, scene->box.y, spaced, GFX_TEXT_ALL, scene->ink, NULL);
    REQUIRE(same_pixels(&plain, &styled));
    REQUIRE(extent.width == gfx_text_width(trial->font, trial->string));
    free_sheet(&plain);
    free_sheet(&styled);
    free(spaced);
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    static const gfx_font_t chain = GFX_FONT_CHAIN(&gfx_font_sans12, &gfx_font_cjk12);
    static const gfx_font_t *const fonts[] = {&gfx_font_small, &gfx_font_6x10,   &gfx_font_cjk12,
                                              &gfx_font_cjk16, &gfx_font_sans12, &chain};
    input_t input = {bytes, size};
    input_t settings = take_until(&input, '\n');
    const input_t text = take_until(&input, '\0');
    char *const string = copy_string(text);
    char *const unended = copy_bytes(text);
    trial_t trial = {.string = string, .bytes = unended, .length = text.size};
    trial.font = fonts[take_byte(&settings) % COUNT(fonts)];
    trial.scene = take_scene(&settings);
    check_decoding(&trial);
    check_box(&trial);
    check_paging(&trial);
    check_breaking(&trial);
    check_styled(&trial);
    check_plain(&trial);
    free(string);
    free(unended);
    return 0;
}
