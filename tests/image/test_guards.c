/* Files that stb_image would mishandle, and small files that claim large pictures. */
#include <string.h>

#include "samples.h"

#define ROWS(text) .rows = (text), .size = sizeof(text) - 1
#define PNG(...) png_sample((png_spec_t){__VA_ARGS__})

enum {
    BASELINE = 0xC0,
    PROGRESSIVE = 0xC2,
    CODES = 0xC4,
    SCAN = 0xDA,
    QUANTISERS = 0xDB,
};

static void put_segment(sample_t *jpeg, uint8_t marker, const void *data, size_t size)
{
    put_big(jpeg, 0xFF00 | marker, 2);
    put_big(jpeg, size + 2, 2);
    put_bytes(jpeg, data, size);
}

/* One gray block. DC code 0 is no change. AC code 00 ends a block, and 01 has 15 bits after it. */
static sample_t begin_jpeg(uint8_t kind, size_t quantiser_size)
{
    uint8_t quantisers[66] = {0};
    memset(quantisers + 1, 1, 64);
    sample_t jpeg = sample_of(BYTES("\xFF\xD8"));
    put_segment(&jpeg, QUANTISERS, quantisers, quantiser_size);
    put_segment(&jpeg, kind, BYTES("\x08\0\1\0\1\1\1\x11\0"));
    put_segment(&jpeg, CODES, (const uint8_t[18]){0x00, 1}, 18);
    put_segment(&jpeg, CODES, (const uint8_t[19]){0x10, 0, 2, [18] = 0x0F}, 19);
    return jpeg;
}

/* `bits` has the last scan's lowest bit in its high digit, and this one's in its low digit. */
static void put_scan(sample_t *jpeg, uint8_t first, uint8_t last, uint8_t bits, const char *data)
{
    put_segment(jpeg, SCAN, (const uint8_t[]){1, 1, 0, first, last, bits}, 6);
    put_bytes(jpeg, data, strlen(data));
}

static sample_t end_jpeg(sample_t jpeg)
{
    put_bytes(&jpeg, BYTES("\xFF\xD9"));
    return jpeg;
}

static sample_t baseline_jpeg(size_t quantiser_size)
{
    sample_t jpeg = begin_jpeg(BASELINE, quantiser_size);
    put_scan(&jpeg, 0, 63, 0, "\x1F");
    return end_jpeg(jpeg);
}

Test(jpeg, needs_a_whole_quantisation_table)
{
    expect_decoded(baseline_jpeg(65), "1x1: 128");
    expect_refused(baseline_jpeg(0), GFX_ERROR_CORRUPT, "quantisation table is missing");
    expect_refused(baseline_jpeg(64), GFX_ERROR_CORRUPT, "quantisation table is wrong");
    expect_refused(baseline_jpeg(66), GFX_ERROR_CORRUPT, "quantisation table is wrong");
}

/* stb_image takes the 256th code for none, and then looks it up outside its table. */
Test(jpeg, a_table_of_256_codes_is_refused)
{
    sample_t jpeg = begin_jpeg(BASELINE, 65);
    put_segment(&jpeg, CODES, (const uint8_t[17 + 256]){0x00, [8] = 1, [9] = 255}, 17 + 256);
    put_scan(&jpeg, 0, 63, 0, "\x80\x1F");
    expect_refused(end_jpeg(jpeg), GFX_ERROR_CORRUPT, "code table");
}

/* After such scans stb_image would read other bits than were checked, and run out of them. */
Test(jpeg, scans_bring_each_bit_once_and_in_order)
{
    static const uint8_t orders[][3] = {{2, 0x21, 0x10}, {2, 0x21, 0}, {2, 0x20}, {1, 0x21, 0x10}};
    for (size_t i = 0; i < COUNT(orders); i++) {
        sample_t jpeg = begin_jpeg(PROGRESSIVE, 65);
        put_scan(&jpeg, 0, 0, 0, "\x7F");
        for (size_t scan = 0; scan < 3; scan++) {
            put_scan(&jpeg, 1, 63, orders[i][scan], "\x3F");
        }
        if (i == 0) {
            expect_decoded(end_jpeg(jpeg), "1x1: 128");
            put_scan(&jpeg, 0, 0, 0, "\x7F");
        }
        expect_refused(end_jpeg(jpeg), GFX_ERROR_CORRUPT, "out of order");
    }
}

Test(jpeg, a_coefficient_that_would_wrap_to_zero_is_refused)
{
    sample_t jpeg = begin_jpeg(PROGRESSIVE, 65);
    put_scan(&jpeg, 0, 0, 0, "\x7F");
    put_segment(&jpeg, SCAN, BYTES("\1\1\0\1\x3F\2"));
    put_bytes(&jpeg, BYTES("\x60\0\x1F"));
    put_scan(&jpeg, 1, 63, 0x21, "\x1F");
    put_scan(&jpeg, 1, 63, 0x10, "\x1F");
    expect_refused(end_jpeg(jpeg), GFX_ERROR_CORRUPT, "damaged");
}

/* Each AC coefficient comes in four scans of its own, which makes 252. */
static sample_t jpeg_in_scans(int count)
{
    sample_t jpeg = begin_jpeg(PROGRESSIVE, 65);
    for (uint8_t k = 0; k < 64; k++) {
        const int first_bit = k ? 3 : count - 252 - 1;
        for (int bit = first_bit; bit >= 0; bit--) {
            put_scan(&jpeg, k, k, bit == first_bit ? bit : (bit + 1) << 4 | bit, "\x3F");
        }
    }
    return end_jpeg(jpeg);
}

Test(jpeg, may_have_256_scans)
{
    expect_decoded(jpeg_in_scans(256), "1x1: 128");
    expect_refused(jpeg_in_scans(257), GFX_ERROR_TOO_LARGE, "over 256 scans");
}

Test(png, may_start_its_data_with_an_empty_chunk)
{
    expect_decoded(PNG(1, 1, 8, 0, ROWS("\0\7"), .extra_type = "IDAT"), "1x1: 7");
}

Test(png, an_unknown_chunk_is_skipped_unless_it_is_critical)
{
    expect_decoded(PNG(1, 1, 8, 0, ROWS("\0\7"), .extra_type = "whAt"), "1x1: 7");
    expect_refused(PNG(1, 1, 8, 0, ROWS("\0\7"), .extra_type = "WHAt"), GFX_ERROR_CORRUPT,
                   "critical chunk");
}

Test(png, a_depth_must_suit_its_colour_type)
{
    static const uint8_t pairs[][2] = {{1, 2}, {4, 4}, {2, 6}, {16, 3}, {3, 0}, {0, 0}, {8, 7}};
    for (size_t i = 0; i < COUNT(pairs); i++) {
        expect_refused(PNG(2, 1, pairs[i][0], pairs[i][1], ROWS("\0\0\0")), GFX_ERROR_CORRUPT,
                       "depth and colour type");
    }
}

/* Four zeros, then three bytes from distance code 30, which stb_image copies onto themselves. */
Test(png, never_shows_what_the_heap_held)
{
    expect_decoded(PNG(2, 2, 8, 0, ROWS("\x78\x01\x63\x60\x60\x60\x00\x3E\x00\0\0\0\0"),
                       .interlaced = true, .is_deflated = true),
                   "2x2: 0 0 0 0");
}

Test(png, an_index_past_the_palette_is_black)
{
    expect_decoded(PNG(3, 1, 8, 3, ROWS("\0\0\1\xFF"), .palette = "\7\7\7", .palette_size = 3,
                       .transparency = "\x40", .transparency_size = 1),
                   "3x1: 7/64 0 0");
}

Test(png, is_not_blamed_for_an_earlier_files_fault)
{
    expect_refused(PNG(1, 1, 8, 0, ROWS("\5\0")), GFX_ERROR_CORRUPT, "invalid filter");
    expect_refused(PNG(1, 1, 8, 0, ROWS("\x78\x01\x07\0\0\0\0"), .is_deflated = true),
                   GFX_ERROR_CORRUPT, "cannot be decoded");
}

Test(files, too_short_for_their_pictures_are_refused_before_decoding)
{
    expect_refused(PNG(11000, 11000, 16, 6, ROWS("\0")), GFX_ERROR_CORRUPT, "too little data");
    const gif_frame_t frame = {0, 0, 11000, 11000, .pixels = "1"};
    expect_refused(gif_sample(1, 1, &frame, 1), GFX_ERROR_CORRUPT, "too little data");
}

Test(files, with_too_long_a_side_are_called_too_large)
{
    static const char rows[2100];
    expect_refused(PNG((1 << 24) + 1, 1, 1, 0, .rows = rows, .size = sizeof rows),
                   GFX_ERROR_TOO_LARGE, "a side");
}

Test(bmp, runs_go_either_way_up_and_leave_the_first_colour)
{
    bmp_spec_t spec = {40, 2, 2, 8, 1, BYTES("\7\7\7\0\x09\x09\x09\0"), BYTES("\1\1\1\5\0\1")};
    expect_decoded(bmp_sample(spec), "2x2: 7 7 9 0");
    spec.height = -2;
    expect_decoded(bmp_sample(spec), "2x2: 9 0 7 7");
}
