#include <stdlib.h>
#include <string.h>

#include "font_format.h"
#include "kerned_mono.h"
#include "paper.h"

static uint8_t *copy_blob(const gfx_font_t *font, size_t size)
{
    uint8_t *const copy = malloc(size ? size : 1);
    cr_assert_not_null(copy);
    return memcpy(copy, font->blob, size);
}

static gfx_status_t open_with(size_t offset, uint8_t value)
{
    uint8_t *const blob = copy_blob(&gfx_font_small, gfx_font_small.size);
    blob[offset] = value;
    gfx_font_t font;
    const gfx_status_t status = gfx_font_open(&font, blob, gfx_font_small.size);
    free(blob);
    return status;
}

Test(font_blob, opening_names_the_cause)
{
    gfx_font_t font;
    cr_expect_eq(open_with(0, 'G'), GFX_OK);
    cr_expect_eq(open_with(0, 'X'), GFX_ERROR_FORMAT);
    cr_expect_eq(open_with(GFX_HEADER_VERSION, 2), GFX_ERROR_VERSION);
    cr_expect_eq(open_with(GFX_HEADER_SIZE + 2, 1), GFX_ERROR_TRUNCATED);
    cr_expect_eq(open_with(GFX_HEADER_PAIR_COUNT + 1, 9), GFX_ERROR_CORRUPT);
    cr_expect_eq(open_with(GFX_HEADER_NOTICE + 2, 1), GFX_ERROR_CORRUPT);
    cr_expect_eq(open_with(GFX_HEADER_BYTES + GFX_RANGE_FLAGS, 0x80), GFX_ERROR_CORRUPT);
    cr_expect_eq(open_with(GFX_HEADER_BYTES + GFX_RANGE_BYTES - 1, 1), GFX_ERROR_CORRUPT);
    cr_expect_eq(gfx_font_open(&font, NULL, 100), GFX_ERROR_ARGUMENT);
    cr_expect_eq(gfx_font_open(NULL, gfx_font_small.blob, 100), GFX_ERROR_ARGUMENT);
    cr_expect_eq(gfx_font_open_reader(&font, NULL, NULL, 100), GFX_ERROR_ARGUMENT);
    flash_t flash = {gfx_font_small.blob, gfx_font_small.size, .fails_from = 30};
    cr_expect_eq(gfx_font_open_reader(&font, flash_read, &flash, flash.size), GFX_ERROR_BUS);
}

Test(font_blob, every_truncation_is_refused)
{
    for (size_t size = 0; size < gfx_font_small.size; size++) {
        uint8_t *const blob = copy_blob(&gfx_font_small, size);
        gfx_font_t font;
        cr_expect_eq(gfx_font_open(&font, blob, size), GFX_ERROR_TRUNCATED);
        free(blob);
    }
}

Test(font_blob, a_blob_may_lie_in_a_larger_flash)
{
    gfx_font_t font;
    flash_t flash = {.bytes = gfx_font_small.blob, .size = gfx_font_small.size};
    cr_assert_eq(gfx_font_open_reader(&font, flash_read, &flash, UINT32_MAX), GFX_OK);
    cr_expect_eq(gfx_font_verify(&font), GFX_OK);
}

static void expect_boxes(const gfx_font_t *font)
{
    gfx_canvas_t paper = paper_new(10, 7, 1);
    gfx_draw_text(&paper, font, 0, 0, "A温", GFX_BLACK);
    expect_picture(&paper, "..........\n"
                           "####.####.\n"
                           "#..#.#..#.\n"
                           "#..#.#..#.\n"
                           "#..#.#..#.\n"
                           "#..#.#..#.\n"
                           "####.####.\n");
    paper_free(&paper);
}

Test(font_blob, a_font_that_cannot_be_read_draws_boxes)
{
    gfx_font_t font;
    cr_assert_eq(gfx_font_open(&font, "not a font", 10), GFX_ERROR_FORMAT);
    expect_boxes(&font);
    expect_boxes(NULL);
    flash_t flash;
    font = font_in_flash(&gfx_font_cjk16, &flash);
    flash.fails_from = 1;
    expect_boxes(&font);
}

Test(font_blob, a_hanzi_takes_few_reads)
{
    flash_t flash;
    const gfx_font_t font = font_in_flash(&gfx_font_cjk16, &flash);
    gfx_canvas_t paper = paper_new(32, 16, 1);
    flash.reads = 0;
    gfx_draw_text(&paper, &font, 0, 0, "温度", GFX_BLACK);
    cr_expect_eq(flash.reads, 1 + 2 * 5);
    paper_free(&paper);
}

Test(font_blob, the_checksum_is_zlibs_and_covers_every_byte)
{
    static const gfx_font_t chain = GFX_FONT_CHAIN(&gfx_font_sans12, &gfx_font_cjk12);
    cr_expect_eq(gfx_crc32(0, (const uint8_t *)"123456789", 9), 0xCBF43926);
    cr_expect_eq(gfx_font_verify(&chain), GFX_OK);
    cr_expect_eq(gfx_font_verify(&(gfx_font_t)GFX_FONT_CHAIN(&chain, NULL)), GFX_ERROR_ARGUMENT);
    uint8_t *const blob = copy_blob(&gfx_font_small, gfx_font_small.size);
    const gfx_font_t font = GFX_FONT_INIT(blob, gfx_font_small.size);
    for (size_t i = 0; i < font.size; i++) {
        blob[i] ^= 1 << i % 8;
        cr_expect_neq(gfx_font_verify(&font), GFX_OK, "byte %zu", i);
        blob[i] ^= 1 << i % 8;
    }
    free(blob);
}

static void expect_drawn_within_clip(const gfx_font_t *font, uint32_t *seed)
{
    static const char text[] = "AVTo. g温度。é°…\xFF𝔸";
    const gfx_rect_t clip = {3, 2, random_between(seed, 1, 90), 19};
    const gfx_text_options_t turned = {
        .direction = GFX_TEXT_ANTICLOCKWISE, .wrap = true, .ellipsis = true};
    gfx_canvas_t paper = paper_new(96, 24, random_next(seed) % 3 ? 1 : 4);
    gfx_canvas_set_clip(&paper, &clip);
    gfx_draw_text(&paper, font, random_between(seed, -60, 9), 0, text, GFX_BLACK);
    gfx_draw_text_box(&paper, font, &clip, text, GFX_TEXT_ALL, GFX_BLACK, &turned);
    for (gfx_coord_t y = 0; y < paper.height; y++) {
        for (gfx_coord_t x = 0; x < paper.width; x++) {
            const bool is_inside =
                x >= clip.x && x < clip.x + clip.width && y >= clip.y && y < clip.y + clip.height;
            if (!is_inside && gfx_canvas_pixel(&paper, x, y)) {
                cr_assert_fail("%d, %d is outside the clip", x, y);
            }
        }
    }
    paper_free(&paper);
}

/* Unchecked fonts too, since GFX_FONT_INIT() refuses nothing. The sanitizers watch the reads. */
Test(font_blob, damage_never_reaches_outside_the_blob_or_the_clip)
{
    const gfx_font_t *const fonts[] = {&gfx_font_small, &gfx_font_6x10, &gfx_font_sans12,
                                       &gfx_font_cjk12, &kerned_mono};
    uint32_t seed = 1;
    for (unsigned round = 0; round < 2500; round++) {
        const gfx_font_t *const sound = fonts[round % COUNT(fonts)];
        const uint32_t size = round % 7 ? sound->size : random_next(&seed) % sound->size + 1;
        uint8_t *const blob = copy_blob(sound, size);
        for (int hits = random_between(&seed, 1, 12); hits; hits--) {
            const uint32_t reaches[] = {150, 1500, size};
            const uint32_t offset = random_next(&seed) % reaches[hits % 3] % size;
            blob[offset] = (uint8_t)random_next(&seed);
        }
        flash_t flash = {.bytes = blob, .size = size};
        gfx_font_t mapped;
        gfx_font_t read;
        cr_assert_eq(gfx_font_open(&mapped, blob, size),
                     gfx_font_open_reader(&read, flash_read, &flash, size));
        expect_drawn_within_clip(&(gfx_font_t)GFX_FONT_INIT(blob, size), &seed);
        expect_drawn_within_clip(&(gfx_font_t)GFX_FONT_INIT_PLAIN(blob, size), &seed);
        expect_drawn_within_clip(&mapped, &seed);
        expect_drawn_within_clip(&read, &seed);
        free(blob);
    }
}

/* What the format allows and the compiler never writes. Its glyphs are one row high. */
static const char odd_blob[] = "GFXF\1\1\0\1\x58\0\0\x4F\0\0\1\0\x54\0\0\0"
                               "B\0\0\0\0\0\0\0\0\0\2\1\0\1\3\x4A\0\0"   /* B */
                               "A\0\0\2\0\0\0\0\0\0\1\1\0\1\2\x4B\0\0"   /* A to C */
                               " \0\0\0\0\x21\0\0\0\0\0\0\0\0\4\x4E\0\0" /* A kerned space */
                               "\xC0\x80\x80\x80\0"                      /* The bitmaps */
                               " \0 \0\xFF"                              /* Two spaces: -1 */
                               "\0\0\0";

Test(font_blob, of_overlapping_ranges_the_first_counts)
{
    gfx_font_t font;
    cr_assert_eq(gfx_font_open(&font, odd_blob, sizeof odd_blob), GFX_OK);
    gfx_canvas_t paper = paper_new(16, 1, 1);
    cr_expect_eq(gfx_draw_text(&paper, &font, 0, 0, "ABCBA", GFX_BLACK), 12);
    expect_picture(&paper, "#.##.#.##.#.....\n");
    paper_free(&paper);
}

Test(font_blob, a_tab_is_kerned_as_a_space)
{
    const gfx_font_t font = GFX_FONT_INIT((const uint8_t *)odd_blob, sizeof odd_blob);
    cr_expect_eq(gfx_text_width(&font, "  "), 7);
    cr_expect_eq(gfx_text_width(&font, " \t"), 7);
}

Test(font_blob, pairs_out_of_order_kern_alike_in_memory_and_through_a_reader)
{
    uint8_t blob[sizeof odd_blob];
    memcpy(blob, odd_blob, sizeof blob);
    blob[GFX_HEADER_PAIRS] -= GFX_PAIR_BYTES; /* The bitmaps become a first pair, from U+8080. */
    blob[GFX_HEADER_PAIR_COUNT] = 2;
    const gfx_font_t font = GFX_FONT_INIT(blob, sizeof blob);
    flash_t flash = {0};
    const gfx_font_t read = font_in_flash(&font, &flash);
    cr_expect_eq(gfx_text_width(&font, "  "), 8);
    cr_expect_eq(gfx_text_width(&read, "  "), 8);
}
