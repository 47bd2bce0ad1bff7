/* A line of settings, a line of text, then a font blob, which is used in every way there is. */
#include "sheet.h"

enum {
    LARGEST_READ = 64
};

typedef struct {
    input_t blob;
    unsigned reads;
    unsigned failing; /* One read in this many fails; 0 for none. */
} flash_t;

/* All that can be seen of a font. */
typedef struct {
    gfx_canvas_t plain, boxed;
    gfx_text_extent_t extent;
    gfx_coord_t end, width, ascent, line_height;
    const char *missing;
} outcome_t;

static gfx_status_t read_flash(void *context, uint32_t offset, uint8_t *bytes, size_t size)
{
    flash_t *const flash = context;
    REQUIRE(size <= LARGEST_READ && offset + size <= flash->blob.size);
    if (flash->failing && ++flash->reads % flash->failing == 0) {
        return GFX_ERROR_FILE;
    }
    memcpy(bytes, flash->blob.bytes + offset, size);
    return GFX_OK;
}

static outcome_t use(const gfx_font_t *font, const scene_t *scene, const char *text)
{
    outcome_t outcome = {
        .plain = new_sheet(scene),
        .boxed = new_sheet(scene),
        .width = gfx_text_width(font, text),
        .ascent = gfx_font_ascent(font),
        .line_height = gfx_font_line_height(font),
        .missing = gfx_text_find_missing(font, text),
    };
    outcome.end = gfx_draw_text(&outcome.plain, font, scene->box.x, scene->box.y, text, scene->ink);
    outcome.extent = gfx_draw_text_box(&outcome.boxed, font, &scene->box, text, GFX_TEXT_ALL,
                                       scene->ink, &scene->options);
    require_confined(&outcome.plain, scene, NULL);
    require_confined(&outcome.boxed, scene, &scene->box);
    REQUIRE(outcome.line_height > 0);
    return outcome;
}

static void discard(outcome_t outcome)
{
    free_sheet(&outcome.plain);
    free_sheet(&outcome.boxed);
}

static void compare(const gfx_font_t *mapped, const gfx_font_t *read, const scene_t *scene,
                    const char *text)
{
    const outcome_t a = use(mapped, scene, text);
    const outcome_t b = use(read, scene, text);
    REQUIRE(a.end == b.end && a.width == b.width && a.missing == b.missing);
    REQUIRE(a.ascent == b.ascent && a.line_height == b.line_height);
    REQUIRE(same_extent(a.extent, b.extent));
    REQUIRE(same_extent(
        a.extent, gfx_text_measure(mapped, &scene->box, text, GFX_TEXT_ALL, &scene->options)));
    REQUIRE(same_pixels(&a.plain, &b.plain) && same_pixels(&a.boxed, &b.boxed));
    discard(a);
    discard(b);
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    input_t input = {bytes, size};
    input_t settings = take_until(&input, '\n');
    const uint8_t way = take_byte(&settings);
    const scene_t scene = take_scene(&settings);
    char *const text = copy_string(take_until(&input, '\n'));
    uint8_t *const blob = copy_bytes(input);
    const uint32_t blob_size = (uint32_t)input.size;

    flash_t flash = {.blob = input};
    gfx_font_t mapped;
    gfx_font_t read;
    const gfx_status_t status = gfx_font_open(&mapped, blob, blob_size);
    REQUIRE(gfx_font_open_reader(&read, read_flash, &flash, blob_size) == status);
    const gfx_font_t unchecked = GFX_FONT_INIT(blob, blob_size);
    const gfx_font_t plain = GFX_FONT_INIT_PLAIN(blob, blob_size);
    switch (way % 8) {
    case 0:
        discard(use(&unchecked, &scene, text));
        break;
    case 1:
        discard(use(&plain, &scene, text));
        break;
    case 2:
        compare(&(gfx_font_t)GFX_FONT_CHAIN(&mapped, &gfx_font_small),
                &(gfx_font_t)GFX_FONT_CHAIN(&read, &gfx_font_small), &scene, text);
        break;
    case 3:
        compare(&(gfx_font_t)GFX_FONT_CHAIN(&gfx_font_small, &mapped),
                &(gfx_font_t)GFX_FONT_CHAIN(&gfx_font_small, &read), &scene, text);
        break;
    case 4: {
        const gfx_status_t verdict = gfx_font_verify(&unchecked);
        REQUIRE(verdict == status || (status == GFX_OK && verdict == GFX_ERROR_CORRUPT));
        REQUIRE(status == GFX_OK ? gfx_font_verify(&mapped) == verdict
                                 : gfx_font_verify(&mapped) != GFX_OK);
        REQUIRE(gfx_font_verify(&read) == gfx_font_verify(&mapped));
        break;
    }
    case 5:
        flash.failing = way / 8U + 1;
        gfx_font_open_reader(&read, read_flash, &flash, blob_size);
        gfx_font_verify(&read);
        discard(use(&read, &scene, text));
        break;
    default:
        compare(&mapped, &read, &scene, text);
    }
    free(blob);
    free(text);
    return 0;
}
