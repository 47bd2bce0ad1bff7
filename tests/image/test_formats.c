/* Pure red, green and blue are as bright as the grays 127, 220 and 76. */
#include <stdlib.h>
#include <string.h>

#include "samples.h"

#define TEXT(text) sample_of(BYTES(text))
#define ROWS(text) .rows = (text), .size = sizeof(text) - 1
#define PALETTE(text) .palette = (text), .palette_size = sizeof(text) - 1
#define CLEAR(text) .transparency = (text), .transparency_size = sizeof(text) - 1
#define PNG(...) png_sample((png_spec_t){__VA_ARGS__})
#define BMP(...) bmp_sample((bmp_spec_t){__VA_ARGS__})

Test(netpbm, reads_p1_to_p6)
{
    expect_decoded(TEXT("P1\n3 2\n1 0 1\n010"), "3x2: 0 255 0 255 0 255");
    expect_decoded(TEXT("P2 3 1 15 0 7 15\n"), "3x1: 0 119 255");
    expect_decoded(TEXT("P3 3 1 1 1 0 0 0 1 0 0 0 1"), "3x1: 127 220 76");
    expect_decoded(TEXT("P4 9 2\n\x80\xFF\x01\x7F"),
                   "9x2: 0 255 255 255 255 255 255 255 0 255 255 255 255 255 255 255 0 255");
    expect_decoded(TEXT("P5 3 1 255\n\n #"), "3x1: 10 32 35");
    expect_decoded(TEXT("P6 2 1 255\n\xFF\0\0\x40\x40\x40"), "2x1: 127 64");
}

Test(netpbm, scales_any_maxval_and_reads_high_bytes_first)
{
    expect_decoded(TEXT("P5 3 1 3\n\0\1\3"), "3x1: 0 85 255");
    expect_decoded(TEXT("P5 2 1 256\n\1\0\0\x80"), "2x1: 255 128");
    expect_decoded(TEXT("P5 2 1 65535\n\xFF\x00\x00\xFF"), "2x1: 254 1");
    expect_decoded(TEXT("P6 1 1 1023\n\0\0\3\xFF\0\0"), "1x1: 220");
    expect_decoded(TEXT("P2 2 1 1000 200 1000"), "2x1: 51 255");
}

Test(netpbm, takes_comments_and_what_editors_add)
{
    expect_decoded(TEXT("P2# a\n#b 9\r2#c\n\t1\n255 # d\n1 # e\n002 # f"), "2x1: 1 2");
    expect_decoded(TEXT("P5\n# 温度\n1 1\n255# late\n\7"), "1x1: 7");
    expect_decoded(TEXT("\xEF\xBB\xBFP1\r\n2 1\r\n1 0\r\n\r\n"), "2x1: 0 255");
    expect_decoded(TEXT("\xFF\xFEP\0\x31\0 \0\x31\0 \0\x31\0 \0\x31\0"), "1x1: 0");
    expect_decoded(TEXT("P5\r\n2 1\r\n255\r\n\1\2"), "2x1: 1 2");
    expect_decoded(TEXT("P5\r2 1\r255\r\n\2"), "2x1: 10 2");
}

Test(netpbm, refuses_what_contradicts_its_header)
{
    expect_refused(TEXT("P2 1 1 0 0"), GFX_ERROR_CORRUPT, "maxval");
    expect_refused(TEXT("P2 1 1 65536 0"), GFX_ERROR_CORRUPT, "maxval");
    expect_refused(TEXT("P2 1 1 9 4294967297"), GFX_ERROR_CORRUPT, "above");
    expect_refused(TEXT("P5 1 1 9\n\x0A"), GFX_ERROR_CORRUPT, "above");
    expect_refused(TEXT("P1 2 1 1 2"), GFX_ERROR_CORRUPT, "above");
    expect_refused(TEXT("P2 1 1 9 1 2"), GFX_ERROR_CORRUPT, "more samples");
    expect_refused(TEXT("P2 1 1 9 1.5"), GFX_ERROR_CORRUPT, "number");
    expect_refused(TEXT("P2 -1 1 9 1"), GFX_ERROR_CORRUPT, "number");
    expect_refused(TEXT("P2 0 1 9 "), GFX_ERROR_CORRUPT, "width");
    expect_refused(TEXT("P2 2 2 9 1 2 3   "), GFX_ERROR_TRUNCATED, "Netpbm");
}

Test(png, reads_every_colour_type_and_depth)
{
    expect_decoded(PNG(2, 1, 1, 0, ROWS("\0\x40")), "2x1: 0 255");
    expect_decoded(PNG(2, 1, 2, 0, ROWS("\0\x60")), "2x1: 85 170");
    expect_decoded(PNG(2, 1, 4, 0, ROWS("\0\x1E")), "2x1: 17 238");
    expect_decoded(PNG(2, 1, 8, 0, ROWS("\0\3\4")), "2x1: 3 4");
    expect_decoded(PNG(1, 1, 16, 0, ROWS("\0\x77\x77")), "1x1: 119");
    expect_decoded(PNG(1, 1, 8, 2, ROWS("\0\xFF\0\0")), "1x1: 127");
    expect_decoded(PNG(1, 1, 16, 2, ROWS("\0\0\0\0\0\xFF\xFF")), "1x1: 76");
    expect_decoded(PNG(1, 1, 8, 4, ROWS("\0\7\x80")), "1x1: 7/128");
    expect_decoded(PNG(1, 1, 16, 4, ROWS("\0\7\7\x80\x80")), "1x1: 7/128");
    expect_decoded(PNG(1, 1, 8, 6, ROWS("\0\0\xFF\0\xFF")), "1x1: 220");
    expect_decoded(PNG(1, 1, 16, 6, ROWS("\0\0\0\xFF\xFF\0\0\1\1")), "1x1: 220/1");
    for (uint8_t depth = 1; depth <= 8; depth *= 2) {
        const char rows[] = {0, (char)(1 << (8 - depth))};
        expect_decoded(PNG(1, 1, depth, 3, rows, 2, PALETTE("\0\0\0\0\0\xFF")), "1x1: 76");
    }
    expect_decoded(PNG(2, 2, 8, 0, ROWS("\0\1\0\2\0\3\4"), .interlaced = true), "2x2: 1 2 3 4");
}

Test(png, reads_transparent_colours)
{
    expect_decoded(PNG(2, 1, 2, 0, ROWS("\0\x60"), CLEAR("\0\1")), "2x1: - 170");
    expect_decoded(PNG(2, 1, 16, 0, ROWS("\0\1\2\1\1"), CLEAR("\1\2")), "2x1: - 1");
    expect_decoded(PNG(2, 1, 8, 2, ROWS("\0\1\2\3\5\5\5"), CLEAR("\0\1\0\2\0\3")), "2x1: - 5");
    expect_decoded(PNG(2, 1, 8, 3, ROWS("\0\0\1"), PALETTE("\4\4\4\5\5\5"), CLEAR("\x40")),
                   "2x1: 4/64 5");
}

Test(png, reads_an_iphones_premultiplied_bgr)
{
    /* Bare deflate for opaque red, and blue that is a quarter opaque. */
    expect_decoded(PNG(2, 1, 8, 6, ROWS("\x63\x60\x60\xF8\xFF\xDF\x81\x81\xC1\x01\x00"),
                       .is_deflated = true, .is_apple = true),
                   "2x1: 127 76/64");
    expect_decoded(
        PNG(1, 1, 8, 2, ROWS("\1\4\0\xFB\xFF\0\xFF\0\0"), .is_deflated = true, .is_apple = true),
        "1x1: 76");
    expect_refused(PNG(1, 1, 8, 0, ROWS("\0\0"), .extra_type = "CgBI"), GFX_ERROR_CORRUPT,
                   "critical chunk");
}

Test(png, any_changed_byte_is_noticed)
{
    const sample_t good = PNG(2, 1, 8, 3, ROWS("\0\0\1"), PALETTE("\4\4\4\5\5\5"), CLEAR("\x40"));
    for (size_t i = 0; i < good.size; i++) {
        sample_t bad = good;
        bad.bytes[i] ^= 4;
        gfx_image_t image;
        cr_expect_neq(decode(&bad, &image, NULL), GFX_OK, "byte %zu", i);
    }
    expect_refused(PNG(2, 2, 8, 0, ROWS("\0\1\2")), GFX_ERROR_CORRUPT, "not enough pixels");
}

Test(exif, turns_a_picture_upright_in_either_byte_order)
{
    static const char *const upright[] = {
        "3x2: 1 2 3 4 5 6", "3x2: 1 2 3 4 5 6", "3x2: 3 2 1 6 5 4", "3x2: 6 5 4 3 2 1",
        "3x2: 4 5 6 1 2 3", "2x3: 1 4 2 5 3 6", "2x3: 4 1 5 2 6 3", "2x3: 6 3 5 2 4 1",
        "2x3: 3 6 2 5 1 4", "3x2: 1 2 3 4 5 6",
    };
    for (size_t i = 0; i < 2 * COUNT(upright); i++) {
        const sample_t exif = exif_sample(i % 2, i / 2);
        expect_decoded(PNG(3, 2, 8, 0, ROWS("\0\1\2\3\0\4\5\6"), .exif = (const char *)exif.bytes,
                           .exif_size = exif.size),
                       upright[i / 2]);
    }
}

static void expect_mirrored_by(const char *type, const sample_t *chunk)
{
    expect_decoded(PNG(2, 1, 8, 0, ROWS("\0\1\2"), .extra_type = type,
                       .extra = (const char *)chunk->bytes, .extra_size = chunk->size),
                   "2x1: 2 1");
}

Test(exif, is_found_wherever_programs_put_it_in_a_png)
{
    const sample_t exif = exif_sample(false, 2);
    sample_t labelled = TEXT("Exif\0\0");
    put_bytes(&labelled, exif.bytes, exif.size);
    expect_mirrored_by("eXIf", &labelled);
    expect_mirrored_by("exIf", &exif);

    const char *hex = format_text("\nexif\n%8zu", labelled.size);
    for (size_t i = 0; i < labelled.size; i++) {
        hex = format_text("%s%s%02x", hex, i % 18 ? "" : "\n", labelled.bytes[i]);
    }
    sample_t plain = TEXT("Raw profile type exif\0");
    put_bytes(&plain, hex, strlen(hex));
    expect_mirrored_by("tEXt", &plain);
    sample_t deflated = TEXT("Raw profile type APP1\0\0\x78\x01\x01");
    put_little(&deflated, strlen(hex) | ~strlen(hex) << 16, 4);
    put_bytes(&deflated, hex, strlen(hex));
    expect_mirrored_by("zTXt", &deflated);
}

Test(exif, a_damaged_block_is_ignored)
{
    sample_t exif = exif_sample(true, 2);
    png_spec_t spec = {2, 1, 8, 0, ROWS("\0\1\2"), .exif = (const char *)exif.bytes};
    for (spec.exif_size = 0; spec.exif_size < exif.size - 4; spec.exif_size++) {
        expect_decoded(png_sample(spec), "2x1: 1 2");
    }
    memset(exif.bytes + 4, 0xFF, 4);
    expect_decoded(png_sample(spec), "2x1: 1 2");
}

/* The picture in both stored JPEG files, which cjpeg made at quality 92. */
static int stored_jpeg_gray(int x, int y)
{
    return 4 * x + 3 * y + (x / 5 + y / 3) % 2 * 24;
}

static const char *const stored_jpegs[] = {"baseline.jpg", "progressive.jpg"};

Test(jpeg, reads_baseline_and_progressive_as_a_phone_held_them)
{
    for (size_t i = 0; i < COUNT(stored_jpegs); i++) {
        const sample_t plain = stored_sample(stored_jpegs[i]);
        const sample_t exif = exif_sample(true, 6);
        sample_t turned = TEXT("\xFF\xD8\xFF\xE1");
        put_big(&turned, 8 + exif.size, 2);
        put_bytes(&turned, BYTES("Exif\0\0"));
        put_bytes(&turned, exif.bytes, exif.size);
        put_bytes(&turned, plain.bytes + 2, plain.size - 2);
        put_bytes(&turned, BYTES("a motion photo's video"));
        gfx_image_t image;
        cr_assert_eq(decode(&turned, &image, NULL), GFX_OK);
        cr_assert(image.width == 24 && image.height == 40 && !image.alphas);
        for (int at = 0; at < 24 * 40; at++) {
            cr_assert_leq(abs(image.grays[at] - stored_jpeg_gray(at / 24, 23 - at % 24)), 12);
        }
        gfx_image_free(&image);
    }
}

Test(jpeg, a_cut_file_is_refused_though_it_ends_properly)
{
    for (size_t i = 0; i < COUNT(stored_jpegs); i++) {
        const sample_t whole = stored_sample(stored_jpegs[i]);
        for (size_t size = 2; size < whole.size - 3; size++) {
            sample_t cut = sample_of(whole.bytes, size);
            put_bytes(&cut, BYTES("\xFF\xD9"));
            gfx_image_t image;
            cr_expect_neq(decode(&cut, &image, NULL), GFX_OK, "%s at %zu", stored_jpegs[i], size);
        }
    }
}

#define BLACK_RED_WHITE "\0\0\0\0\0\0\xFF\0\xFF\xFF\xFF\0"

Test(bmp, reads_every_depth_and_both_row_orders)
{
    expect_decoded(BMP(40, 2, 1, 1, 0, BYTES(BLACK_RED_WHITE), BYTES("\x40\0\0\0")), "2x1: 0 127");
    expect_decoded(BMP(40, 2, 1, 4, 0, BYTES(BLACK_RED_WHITE), BYTES("\x21\0\0\0")),
                   "2x1: 255 127");
    expect_decoded(BMP(40, 1, 2, 8, 0, BYTES(BLACK_RED_WHITE), BYTES("\1\0\0\0\2\0\0\0")),
                   "1x2: 255 127");
    expect_decoded(BMP(40, 1, -2, 8, 0, BYTES(BLACK_RED_WHITE), BYTES("\1\0\0\0\2\0\0\0")),
                   "1x2: 127 255");
    expect_decoded(BMP(12, 2, 1, 1, 0, BYTES("\7\7\7\xFF\0\0"), BYTES("\x40\0\0\0")), "2x1: 7 76");
    expect_decoded(BMP(40, 1, 1, 16, 0, BYTES(""), BYTES("\0\x7C\0\0")), "1x1: 127");
    expect_decoded(BMP(40, 1, 1, 24, 0, BYTES("gap"), BYTES("\xFF\0\0\0")), "1x1: 76");
    expect_decoded(BMP(40, 1, 1, 32, 0, BYTES(""), BYTES("\0\xFF\0\0")), "1x1: 220");
}

Test(bmp, reads_masks)
{
    expect_decoded(
        BMP(40, 1, 1, 16, 3, BYTES("\0\xF8\0\0\xE0\7\0\0\x1F\0\0\0"), BYTES("\xE0\7\0\0")),
        "1x1: 220");
    expect_decoded(BMP(56, 1, 1, 32, 3, BYTES("\0\0\0\xFF\0\0\xFF\0\0\xFF\0\0\xFF\0\0\0"),
                       BYTES("\x80\0\0\xFF")),
                   "1x1: 127/128");
}

Test(bmp, reads_runs)
{
    expect_decoded(
        BMP(40, 3, 2, 8, 1, BYTES(BLACK_RED_WHITE), BYTES("\0\3\1\2\1\0\0\0\0\2\1\0\3\2\0\1")),
        "3x2: 0 255 255 127 255 127");
    expect_decoded(BMP(40, 6, 1, 4, 2, BYTES(BLACK_RED_WHITE), BYTES("\3\x12\0\3\x20\x10\0\1")),
                   "6x1: 127 255 127 255 0 127");
    expect_refused(BMP(40, 1, 1, 8, 1, BYTES(BLACK_RED_WHITE), BYTES("\1\1\0\0\1\1\0\1")),
                   GFX_ERROR_CORRUPT, "more rows");
}

Test(gif, frames_lie_over_each_other_as_their_disposal_says)
{
    const gif_frame_t frames[] = {
        {0, 0, 3, 1, "111", .disposal = 1, .delay = 5},
        {0, 0, 2, 1, "20", .disposal = 3, .delay = 120, .transparent = '0'},
        {1, 0, 1, 1, "3", .disposal = 2, .delay = 1},
        {2, 0, 2, 2, "0333", .disposal = 0},
    };
    const sample_t gif = gif_sample(3, 1, frames, COUNT(frames));
    expect_decoded(gif, "3x1: 85 85 85 170 85 85 85 255 85 85 - 0");
    gfx_image_t image;
    cr_assert_eq(decode(&gif, &image, NULL), GFX_OK);
    const uint32_t delays[] = {50, 1200, 10, 100};
    cr_expect_arr_eq(image.delays_ms, delays, sizeof delays);
    gfx_image_free(&image);
}

Test(gif, a_damaged_later_frame_is_an_error)
{
    gif_frame_t frames[] = {{0, 0, 3, 1, .pixels = "111"}, {0, 0, 3, 1, .pixels = "22"}};
    expect_refused(gif_sample(3, 1, frames, 2), GFX_ERROR_CORRUPT, "too few pixels");
    frames[1].pixels = "2\xFF"
                       "2";
    expect_refused(gif_sample(3, 1, frames, 2), GFX_ERROR_CORRUPT, "illegal code");
    expect_refused(gif_sample(3, 1, frames, 0), GFX_ERROR_CORRUPT, "no frame");
}

/* One row of `width` pixels in 8-bit codes. */
static sample_t gif_of_codes(uint16_t width, const char *codes, size_t count)
{
    sample_t gif = gif_sample(width, 1, &(gif_frame_t){0, 0, width, 1, .pixels = ""}, 1);
    gif.size -= 5;
    put_big(&gif, count, 1);
    put_bytes(&gif, codes, count);
    put_bytes(&gif, BYTES("\0;"));
    return gif;
}

Test(gif, needs_no_first_clear_code_and_no_end_code)
{
    expect_decoded(gif_of_codes(6, BYTES("\1\x82\3\x83")), "6x1: 85 85 85 255 85 85");
    expect_decoded(gif_of_codes(3, BYTES("\1\x80\x80\2\x82\3")), "3x1: 85 170 170");
    expect_refused(gif_of_codes(3, BYTES("\1\x80\x82")), GFX_ERROR_CORRUPT, "illegal code");
}

Test(gif, puts_interlaced_rows_in_order)
{
    sample_t gif = gif_sample(1, 9, &(gif_frame_t){0, 0, 1, 9, .pixels = "001223333"}, 1);
    gif.bytes[gif.size - 16] = 0x40;
    expect_decoded(gif, "1x9: 0 255 170 255 85 255 170 255 0");
}

Test(gif, may_keep_a_full_code_table_for_any_length)
{
    enum {
        LITERALS = 9000,
        LAST_ENTRY = 4095 - 6, /* The table's last code stands for this pixel and the next. */
    };
    static uint8_t file[LITERALS * 4];
    sample_t head =
        gif_sample(LITERALS + 2, 1, &(gif_frame_t){0, 0, LITERALS + 2, 1, .pixels = ""}, 1);
    size_t size = head.size - 6;
    memcpy(file, head.bytes, size);
    file[size++] = 2;
    uint32_t bits = 4;
    unsigned held = 3;
    for (unsigned i = 0, width = 3; i <= LITERALS + 1; i++) {
        bits |= (i < LITERALS ? i % 3 : i == LITERALS ? 4095 : 5) << held;
        for (held += width; held >= 8; held -= 8, bits >>= 8) {
            file[size++] = 1;
            file[size++] = (uint8_t)bits;
        }
        width += width < 12 && 6 + i == 1U << width;
    }
    file[size + 1] = ';';
    gfx_image_t image;
    cr_assert_eq(gfx_image_decode(&image, file, size + 2, NULL, NULL), GFX_OK);
    for (unsigned i = 0; i < LITERALS + 2; i++) {
        cr_assert_eq(image.grays[i], (i < LITERALS ? i : i - LITERALS + LAST_ENTRY) % 3 * 85);
    }
    gfx_image_free(&image);
}

static size_t one_of_each(sample_t *samples)
{
    const gif_frame_t frames[] = {{0, 0, 2, 1, .pixels = "12"}, {1, 0, 1, 1, .pixels = "3"}};
    const sample_t all[] = {
        PNG(2, 1, 8, 3, ROWS("\0\0\1"), PALETTE("\4\4\4\5\5\5"), CLEAR("\x40")),
        stored_sample("baseline.jpg"),
        stored_sample("progressive.jpg"),
        BMP(40, 1, 2, 8, 0, BYTES(BLACK_RED_WHITE), BYTES("\1\0\0\0\2\0\0\0")),
        BMP(40, 6, 1, 4, 2, BYTES(BLACK_RED_WHITE), BYTES("\3\x12\0\3\x20\x10\0\1")),
        gif_sample(2, 1, frames, COUNT(frames)),
        TEXT("P6 1 1 1023\n\0\0\3\xFF\0\0"),
        TEXT("P4 9 1\n\x80\xFF"),
    };
    memcpy(samples, all, sizeof all);
    return COUNT(all);
}

Test(files, cut_at_any_byte_are_called_truncated)
{
    sample_t samples[8];
    for (size_t i = one_of_each(samples); i--;) {
        for (size_t size = 4; size < samples[i].size; size++) {
            expect_refused(sample_of(samples[i].bytes, size), GFX_ERROR_TRUNCATED, "truncated");
        }
    }
}

Test(files, damaged_at_random_give_a_picture_or_a_message)
{
    sample_t samples[8];
    const size_t count = one_of_each(samples);
    uint32_t seed = 1;
    for (size_t run = 0; run < 4000; run++) {
        sample_t sample = samples[run % count];
        sample.bytes[random_next(&seed) % sample.size] ^= 1 << random_next(&seed) % 8;
        gfx_image_t image;
        gfx_error_t error;
        if (decode(&sample, &image, &error) == GFX_OK) {
            cr_assert(image.grays && image.width && image.height && image.frame_count);
        } else {
            cr_assert(strstr(error.message, "my file: ") && !image.grays);
        }
        gfx_image_free(&image);
    }
}

Test(files, past_the_limit_are_refused_by_their_headers)
{
    const char *const limit = "128 megapixels";
    expect_refused(TEXT("P5 16000 8000 255\n"), GFX_ERROR_TRUNCATED, "truncated");
    expect_refused(TEXT("P5 16000 8001 255\n"), GFX_ERROR_TOO_LARGE, limit);
    expect_refused(TEXT("P1 99999999999 99999999999 "), GFX_ERROR_TOO_LARGE, limit);
    expect_refused(PNG(65536, 65536, 8, 0, ROWS("")), GFX_ERROR_TOO_LARGE, limit);
    expect_refused(BMP(40, 1, INT32_MIN, 24, 0, BYTES(""), BYTES("")), GFX_ERROR_TOO_LARGE, limit);
    expect_refused(TEXT("\xFF\xD8\xFF\xC0\0\x0B\x08\x80\0\x80\0\1\1\x11\0"), GFX_ERROR_TOO_LARGE,
                   limit);
    const gif_frame_t dot = {0, 0, 1, 1, .pixels = "1"};
    expect_refused(gif_sample(20000, 20000, &dot, 1), GFX_ERROR_TOO_LARGE, limit);
    expect_refused(gif_sample(8000, 8000, (const gif_frame_t[]){dot, dot, dot}, 3),
                   GFX_ERROR_TOO_LARGE, "frames together");
}

Test(files, of_other_formats_are_named_with_a_way_to_convert)
{
    const gfx_status_t format = GFX_ERROR_FORMAT;
    expect_refused(TEXT("RIFF\1\0\0\0WEBPVP8 "), format, "WebP cannot be read; convert it");
    expect_refused(TEXT("\0\0\0\x18"
                        "ftypheic"),
                   format, "HEIC cannot be read; convert it");
    expect_refused(TEXT("II*\0\x08\0\0\0"), format, "TIFF cannot be read; convert it");
    expect_refused(TEXT("MM\0*\0\0\0\x08"), format, "TIFF cannot be read; convert it");
    expect_refused(TEXT("<?xml version='1.0'?>\n<!-- a -->\n<svg/>"), format, "rsvg-convert");
    expect_refused(TEXT("\xFF\xD8\xFF\xC9\0\2"), format, "arithmetic");
    expect_refused(TEXT("\xFF\xD8\xFF\xC0\0\x0B\x08\0\1\0\1\1\1\x11\0\xFF\xDA\0\2"), format,
                   "Motion JPEG");
    expect_refused(TEXT("\0\0\2\0\0\0\0\0\0\0\0\0\1\0\1\0\x18\0rgb"), format, "TGA cannot");
    expect_refused(TEXT("\x0A\1\x09\0\0\2\0\x18\0\0\0\0\0\1\1\0\x08\0"), format, "TGA cannot");
    expect_refused(TEXT("\x0A\5\1\x08\0\0\0\0"), format, "PCX cannot be read; convert it");
    expect_refused(TEXT("qoif\0\0\0\1"), format, "QOI cannot be read; convert it");
    expect_refused(TEXT("hello"), format, "not a PNG, JPEG, BMP, GIF, XBM or Netpbm image");
    expect_refused(TEXT(""), GFX_ERROR_TRUNCATED, "empty");
}
