#include <stdlib.h>
#include <string.h>

#include "gfx/blit.h"
#include "trial.h"

enum {
    TRIALS = 6000,
};

typedef struct {
    gfx_bitmap_t bitmap, mask;
    gfx_rect_t part;
    gfx_point_t at;
    gfx_blit_options_t options;
} blit_t;

/* A bitmap in a block with no byte to spare at either end, so that ASan sees any stray read. */
static gfx_bitmap_t make_bitmap(trial_t *trial, int32_t width, int32_t height, uint8_t depth)
{
    const size_t used = GFX_STRIDE(width, depth);
    const size_t stride = used + (size_t)random_between(&trial->random, 0, 2);
    const size_t size = stride * (size_t)(height - 1) + used;
    uint8_t *const bits = malloc(size);
    cr_assert(bits);
    random_fill(&trial->random, bits, size);
    return (gfx_bitmap_t){bits, (gfx_coord_t)width, (gfx_coord_t)height,
                          (uint16_t)(stride == used && width % 2 ? 0 : stride), depth};
}

static void choose_blit(trial_t *trial, blit_t *blit)
{
    uint32_t *const random = &trial->random;
    const int32_t width = random_between(random, 1, trial->canvas.held.width + 20);
    const int32_t height = random_between(random, 1, 40);
    *blit = (blit_t){.at = trial_point(trial)};
    blit->bitmap = make_bitmap(trial, width, height, trial_chance(trial, 2) ? 1 : 4);
    if (!trial->wild) {
        blit->at.x = (gfx_coord_t)(blit->at.x - width / 2);
        blit->at.y = (gfx_coord_t)(blit->at.y - height / 2);
    }
}

static void choose_options(trial_t *trial, blit_t *blit, bool transformed)
{
    uint32_t *const random = &trial->random;
    gfx_blit_options_t *const options = &blit->options;
    const gfx_bitmap_t *const bitmap = &blit->bitmap;
    options->mode = (gfx_blit_mode_t)random_between(random, GFX_BLIT_COPY, GFX_BLIT_INVERSE);
    options->ink = trial->ink;
    if (trial_chance(trial, 2)) {
        blit->part.x = trial_length(trial, bitmap->width / 2);
        blit->part.y = trial_length(trial, bitmap->height / 2);
        blit->part.width = trial_length(trial, bitmap->width + 5);
        blit->part.height = trial_length(trial, bitmap->height + 5);
        options->part = &blit->part;
    }
    if (trial_chance(trial, 3)) {
        const int32_t width = gfx_max(1, bitmap->width + random_between(random, -3, 3));
        const int32_t height = gfx_max(1, bitmap->height + random_between(random, -3, 3));
        blit->mask = make_bitmap(trial, width, height, trial_chance(trial, 4) ? 4 : 1);
        options->mask = &blit->mask;
    }
    if (transformed) {
        options->flip_x = trial_chance(trial, 3);
        options->flip_y = trial_chance(trial, 3);
        options->xbm = trial_chance(trial, 3);
        if (trial_chance(trial, 2)) {
            options->scale = (uint8_t)random_between(random, 1, trial_chance(trial, 6) ? 255 : 4);
        }
    }
}

static int bitmap_level(const gfx_bitmap_t *bitmap, bool xbm, int64_t x, int64_t y)
{
    if (!rect_has((gfx_rect_t){0, 0, bitmap->width, bitmap->height}, x, y)) {
        return UNTOUCHED;
    }
    const int stride = bitmap->stride ? bitmap->stride : (bitmap->width * bitmap->depth + 7) / 8;
    const int byte = bitmap->bits[y * stride + x * bitmap->depth / 8];
    if (bitmap->depth == 4) {
        return x % 2 ? byte % 16 : byte / 16;
    }
    return ((byte >> (xbm ? x % 8 : 7 - x % 8)) & 1) * 15;
}

static int blit_level(const trial_t *trial, const void *subject, int64_t x, int64_t y)
{
    const blit_t *const blit = subject;
    const gfx_blit_options_t *const options = &blit->options;
    const gfx_rect_t part =
        options->part ? blit->part : (gfx_rect_t){0, 0, blit->bitmap.width, blit->bitmap.height};
    const int scale = options->scale ? options->scale : 1;
    int64_t column = (x - blit->at.x) / scale;
    int64_t row = (y - blit->at.y) / scale;
    if (x < blit->at.x || y < blit->at.y || column >= part.width || row >= part.height) {
        return UNTOUCHED;
    }
    column = part.x + (options->flip_x ? part.width - 1 - column : column);
    row = part.y + (options->flip_y ? part.height - 1 - row : row);
    const int level = bitmap_level(&blit->bitmap, options->xbm, column, row);
    if (level == UNTOUCHED ||
        (options->mask && bitmap_level(options->mask, options->xbm, column, row) < 8)) {
        return UNTOUCHED;
    }
    switch (options->mode) {
    case GFX_BLIT_TRANSPARENT:
        return level == 0 ? UNTOUCHED : level_filled(trial, x, y, level);
    case GFX_BLIT_STENCIL:
        return level < 8 ? UNTOUCHED : level_stroked(trial, x, y, options->ink);
    case GFX_BLIT_INVERSE:
        return 15 - level_filled(trial, x, y, level);
    default:
        return level_filled(trial, x, y, level);
    }
}

/* Whether every dot of the blit's box is drawn, so that all its cells have to be dirty. */
static bool is_opaque(const gfx_blit_options_t *options)
{
    return !options->mask && (options->mode == GFX_BLIT_COPY || options->mode == GFX_BLIT_INVERSE);
}

Test(blit, copies_and_every_option_match_the_reference)
{
    uint32_t seen = 0;
    for (uint32_t seed = 1; seed <= 3 * TRIALS; seed++) {
        trial_t trial;
        blit_t blit;
        trial_begin(&trial, seed);
        choose_blit(&trial, &blit);
        if (seed % 3 == 0) {
            gfx_blit(&trial.canvas, &blit.bitmap, blit.at.x, blit.at.y);
        } else {
            choose_options(&trial, &blit, true);
            gfx_blit_with(&trial.canvas, &blit.bitmap, blit.at.x, blit.at.y, &blit.options);
        }
        seen += trial_end(&trial, blit_level, &blit, is_opaque(&blit.options)) > 0;
        free((void *)blit.bitmap.bits);
        free((void *)blit.mask.bits);
    }
    cr_expect_gt(seen, TRIALS);
}

enum {
    STORED_AT = 100000,
};

typedef struct {
    const uint8_t *bits;
    size_t bytes_read;
    size_t fails_after; /* Bytes; 0 for never. */
} storage_t;

static gfx_status_t read_storage(void *context, uint32_t offset, uint8_t *bytes, size_t size)
{
    storage_t *const storage = context;
    if (size == 0 || size > 64 || offset < STORED_AT) {
        cr_assert_fail("a read of %zu bytes at %u", size, offset);
    }
    memcpy(bytes, storage->bits + (offset - STORED_AT), size);
    storage->bytes_read += size;
    return storage->fails_after && storage->bytes_read > storage->fails_after ? GFX_ERROR_BUS
                                                                              : GFX_OK;
}

Test(blit, a_bitmap_through_a_callback_matches_the_reference)
{
    uint32_t seen = 0;
    for (uint32_t seed = 1; seed <= TRIALS; seed++) {
        trial_t trial;
        blit_t blit;
        trial_begin(&trial, seed);
        choose_blit(&trial, &blit);
        if (seed % 4) {
            choose_options(&trial, &blit, true);
        }
        const gfx_bitmap_t *const bitmap = &blit.bitmap;
        storage_t storage = {.bits = bitmap->bits};
        const gfx_bitmap_reader_t reader = {read_storage,  &storage,       STORED_AT,
                                            bitmap->width, bitmap->height, bitmap->stride,
                                            bitmap->depth};
        cr_assert_eq(gfx_blit_reader(&trial.canvas, &reader, blit.at.x, blit.at.y,
                                     seed % 4 ? &blit.options : NULL),
                     GFX_OK);
        seen += trial_end(&trial, blit_level, &blit, is_opaque(&blit.options)) > 0;
        free((void *)blit.bitmap.bits);
        free((void *)blit.mask.bits);
    }
    cr_expect_gt(seen, TRIALS / 3);
}

Test(blit, a_callback_reads_only_what_shows_and_can_fail)
{
    uint8_t picture[GFX_CANVAS_BYTES(128, 64, 1)];
    uint8_t pixels[GFX_CANVAS_BYTES(128, 8, 1)] = {0};
    memset(picture, 0xFF, sizeof picture);
    gfx_canvas_t canvas;
    cr_assert_eq(gfx_canvas_init(&canvas, 128, 8, 1, 0, pixels, sizeof pixels), GFX_OK);
    storage_t storage = {.bits = picture, .fails_after = 64};
    gfx_bitmap_reader_t reader = {read_storage, &storage, STORED_AT, 128, 64, 0, 1};
    cr_expect_eq(gfx_blit_reader(&canvas, &reader, 0, -20, NULL), GFX_ERROR_BUS);
    cr_expect(pixels[63] == 0xFF && pixels[64] == 0);

    storage = (storage_t){.bits = picture};
    cr_expect_eq(gfx_blit_reader(&canvas, &reader, 0, 8, NULL), GFX_OK);
    cr_expect_eq(gfx_blit_reader(&canvas, &reader, 0, -20, NULL), GFX_OK);
    cr_expect_eq(storage.bytes_read, sizeof pixels);

    reader.stride = 15;
    cr_expect_eq(gfx_blit_reader(&canvas, &reader, 0, 0, NULL), GFX_ERROR_ARGUMENT);
    cr_expect_eq(gfx_blit_reader(&canvas, NULL, 0, 0, NULL), GFX_ERROR_ARGUMENT);
}

Test(blit, a_canvas_can_be_drawn_on_itself)
{
    uint32_t seen = 0;
    for (uint32_t seed = 1; seed <= TRIALS; seed++) {
        trial_t trial;
        trial_begin(&trial, seed);
        const gfx_bitmap_t own = gfx_canvas_bitmap(&trial.canvas);
        blit_t blit = {.bitmap = own};
        blit.bitmap.bits = trial.before + (own.bits - trial.memory);
        const gfx_rect_t held = trial.canvas.held;
        blit.at.x = (gfx_coord_t)(held.x - trial.origin.x + random_between(&trial.random, -12, 12));
        blit.at.y = (gfx_coord_t)(held.y - trial.origin.y + random_between(&trial.random, -2, 2));
        if (seed % 2) {
            gfx_blit(&trial.canvas, &own, blit.at.x, blit.at.y);
        } else {
            choose_options(&trial, &blit, false);
            gfx_blit_with(&trial.canvas, &own, blit.at.x, blit.at.y, &blit.options);
        }
        seen += trial_end(&trial, blit_level, &blit, is_opaque(&blit.options)) > 0;
        free((void *)blit.mask.bits);
    }
    cr_expect_gt(seen, TRIALS / 3);
}

typedef struct {
    gfx_rect_t box;
    gfx_point_t by;
} scroll_t;

static int scroll_level(const trial_t *trial, const void *subject, int64_t x, int64_t y)
{
    const scroll_t *const scroll = subject;
    if (!rect_has(scroll->box, x, y) || (scroll->by.x == 0 && scroll->by.y == 0)) {
        return UNTOUCHED;
    }
    const int64_t from_x = x - scroll->by.x;
    const int64_t from_y = y - scroll->by.y;
    if (rect_has(scroll->box, from_x, from_y) &&
        rect_has(trial->clip, from_x + trial->origin.x, from_y + trial->origin.y)) {
        return level_before(trial, from_x, from_y);
    }
    return level_filled(trial, x, y, trial->ink);
}

Test(blit, scrolling_matches_the_reference)
{
    uint32_t seen = 0;
    for (uint32_t seed = 1; seed <= TRIALS; seed++) {
        trial_t trial;
        trial_begin(&trial, seed);
        scroll_t s = {.box = trial_rect(&trial)};
        s.by.x = (gfx_coord_t)(trial_length(&trial, 20) * (seed % 2 ? 1 : -1));
        s.by.y = (gfx_coord_t)(trial_length(&trial, 8) * ((int)(seed % 3) - 1));
        gfx_scroll(&trial.canvas, s.box.x, s.box.y, s.box.width, s.box.height, s.by.x, s.by.y,
                   trial.ink);
        seen += trial_end(&trial, scroll_level, &s, true) > 0;
    }
    cr_expect_gt(seen, TRIALS / 10);
}
