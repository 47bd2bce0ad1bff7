#include "samples.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

void put_bytes(sample_t *sample, const void *bytes, size_t size)
{
    cr_assert_leq(sample->size + size, sizeof sample->bytes);
    if (size) {
        memcpy(sample->bytes + sample->size, bytes, size);
    }
    sample->size += size;
}

void put_big(sample_t *sample, uint32_t value, int size)
{
    while (size--) {
        put_bytes(sample, &(uint8_t){value >> 8 * size}, 1);
    }
}

void put_little(sample_t *sample, uint32_t value, int size)
{
    for (int i = 0; i < size; i++) {
        put_big(sample, value >> 8 * i, 1);
    }
}

sample_t sample_of(const void *bytes, size_t size)
{
    sample_t sample = {0};
    put_bytes(&sample, bytes, size);
    return sample;
}

sample_t stored_sample(const char *name)
{
    size_t size = 0;
    const char *const bytes =
        file_contents(format_text(GFX_SOURCE_DIR "/tests/image/files/%s", name), &size);
    return sample_of(bytes, size);
}

static void put_chunk(sample_t *png, const char *type, const void *data, size_t size)
{
    if (!data) {
        return;
    }
    put_big(png, size, 4);
    const size_t start = png->size;
    put_bytes(png, type, 4);
    put_bytes(png, data, size);
    uint32_t crc = ~0U;
    for (size_t bit = 8 * start; bit < 8 * png->size; bit++) {
        crc = crc >> 1 ^ ((crc ^ png->bytes[bit / 8] >> bit % 8) & 1 ? 0xEDB88320U : 0);
    }
    put_big(png, ~crc, 4);
}

sample_t png_sample(png_spec_t spec)
{
    sample_t header = {0};
    put_big(&header, spec.width, 4);
    put_big(&header, spec.height, 4);
    put_bytes(&header, (const uint8_t[]){spec.depth, spec.colour_type, 0, 0, spec.interlaced}, 5);

    sample_t stored = sample_of(BYTES("\x78\x01\x01"));
    put_little(&stored, spec.size | ~spec.size << 16, 4);
    put_bytes(&stored, spec.rows, spec.size);
    uint32_t sum = 1;
    uint32_t sum_of_sums = 0;
    for (size_t i = 0; i < spec.size; i++) {
        sum += (uint8_t)spec.rows[i];
        sum_of_sums += sum;
    }
    put_big(&stored, sum_of_sums % 65521 << 16 | sum % 65521, 4);

    sample_t png = sample_of(BYTES("\x89PNG\r\n\x1A\n"));
    put_chunk(&png, "CgBI", spec.is_apple ? "\x50\0\x20\6" : NULL, 4);
    put_chunk(&png, "IHDR", header.bytes, header.size);
    put_chunk(&png, "PLTE", spec.palette, spec.palette_size);
    put_chunk(&png, "tRNS", spec.transparency, spec.transparency_size);
    put_chunk(&png, "eXIf", spec.exif, spec.exif_size);
    put_chunk(&png, spec.extra_type, spec.extra ? spec.extra : spec.extra_type, spec.extra_size);
    stored = spec.is_deflated ? sample_of(spec.rows, spec.size) : stored;
    put_chunk(&png, "IDAT", stored.bytes, stored.size);
    put_chunk(&png, "IEND", "", 0);
    return png;
}

sample_t bmp_sample(bmp_spec_t spec)
{
    const bool is_os2 = spec.header_size == 12;
    const size_t offset = 14 + (is_os2 ? 12 : 40) + spec.extra_size;
    sample_t bmp = sample_of(BYTES("BM"));
    put_little(&bmp, offset + spec.size, 4);
    put_little(&bmp, 0, 4);
    put_little(&bmp, offset, 4);
    put_little(&bmp, spec.header_size, 4);
    put_little(&bmp, spec.width, is_os2 ? 2 : 4);
    put_little(&bmp, spec.height, is_os2 ? 2 : 4);
    put_little(&bmp, 1 | spec.depth << 16, 4);
    for (int i = 0; !is_os2 && i < 6; i++) {
        put_little(&bmp, i ? 0 : spec.coding, 4);
    }
    put_bytes(&bmp, spec.extra, spec.extra_size);
    put_bytes(&bmp, spec.rows, spec.size);
    return bmp;
}

sample_t gif_sample(uint16_t width, uint16_t height, const gif_frame_t *frames, size_t count)
{
    sample_t gif = sample_of(BYTES("GIF89a"));
    put_little(&gif, width | (uint32_t)height << 16, 4);
    put_bytes(&gif, BYTES("\x81\1\0\0\0\0\x55\x55\x55\xAA\xAA\xAA\xFF\xFF\xFF"));
    for (const gif_frame_t *frame = frames; frame < frames + count; frame++) {
        put_bytes(&gif, BYTES("\x21\xF9\4"));
        put_little(&gif, frame->disposal << 2 | (frame->transparent != 0), 1);
        put_little(&gif, frame->delay, 2);
        put_little(&gif, frame->transparent & 3, 2);
        put_bytes(&gif, BYTES(","));
        put_little(&gif, frame->left | (uint32_t)frame->top << 16, 4);
        put_little(&gif, frame->width | (uint32_t)frame->height << 16, 4);
        /* With a code size of 7, each code of a short frame is a byte: 80 clears and 81 ends. */
        put_bytes(&gif, (const uint8_t[]){0, 7, strlen(frame->pixels) + 2, 0x80}, 4);
        for (const char *pixel = frame->pixels; *pixel; pixel++) {
            put_little(&gif, *pixel - '0', 1);
        }
        put_bytes(&gif, BYTES("\x81\0"));
    }
    put_bytes(&gif, BYTES(";"));
    return gif;
}

sample_t exif_sample(bool big_endian, uint8_t orientation)
{
    const uint32_t fields[][2] = {
        {42, 2},     {8, 4}, {2, 2}, {0x0100, 2},      {4, 2}, {1, 4}, {7, 4},
        {0x0112, 2}, {3, 2}, {1, 4}, {orientation, 2}, {0, 2}, {0, 4},
    };
    sample_t exif = sample_of(big_endian ? "MM" : "II", 2);
    for (size_t i = 0; i < COUNT(fields); i++) {
        (big_endian ? put_big : put_little)(&exif, fields[i][0], (int)fields[i][1]);
    }
    return exif;
}

gfx_status_t decode(const sample_t *sample, gfx_image_t *image, gfx_error_t *error)
{
    uint8_t *const exact = sample->size ? malloc(sample->size) : NULL;
    if (exact) {
        memcpy(exact, sample->bytes, sample->size);
    }
    const gfx_status_t status = gfx_image_decode(image, exact, sample->size, "my file", error);
    free(exact);
    return status;
}

void expect_decoded(sample_t sample, const char *expected)
{
    gfx_image_t image;
    gfx_error_t error;
    cr_assert_eq(decode(&sample, &image, &error), GFX_OK, "%s: %s", expected, error.message);
    const char *text = format_text("%ux%u:", image.width, image.height);
    for (size_t i = 0; i < (size_t)image.width * image.height * image.frame_count; i++) {
        const int alpha = image.alphas ? image.alphas[i] : 255;
        text = alpha == 0     ? format_text("%s -", text)
               : alpha == 255 ? format_text("%s %d", text, image.grays[i])
                              : format_text("%s %d/%d", text, image.grays[i], alpha);
    }
    cr_expect(strcmp(text, expected) == 0, "expected %s, read %s", expected, text);
    cr_expect_eq(image.alphas != NULL, strpbrk(expected, "-/") != NULL, "%s", expected);
    gfx_image_free(&image);
}

void expect_refused(sample_t sample, gfx_status_t status, const char *words)
{
    gfx_image_t image;
    gfx_error_t error = {"accepted"};
    cr_expect_eq(decode(&sample, &image, &error), status, "%s: %s", words, error.message);
    cr_expect(strstr(error.message, "my file: ") && strstr(error.message, words), "%s: %s", words,
              error.message);
    cr_expect(!image.grays && !image.width);
}
