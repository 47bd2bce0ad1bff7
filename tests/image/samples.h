/* Image files made on the spot, by writers that share nothing with the readers. */
#ifndef IMAGE_SAMPLES_H
#define IMAGE_SAMPLES_H

#include "gfx/image.h"
#include "support.h"

typedef struct {
    uint8_t bytes[4096];
    size_t size;
} sample_t;

/* A string literal's bytes and their number, as two arguments. */
#define BYTES(text) text, sizeof(text) - 1

void put_bytes(sample_t *sample, const void *bytes, size_t size);
void put_big(sample_t *sample, uint32_t value, int size);
void put_little(sample_t *sample, uint32_t value, int size);
sample_t sample_of(const void *bytes, size_t size);

/* A file in tests/image/files. */
sample_t stored_sample(const char *name);

typedef struct {
    uint32_t width, height;
    uint8_t depth, colour_type;
    const char *rows; /* Each with its filter byte. */
    size_t size;
    const char *palette, *transparency, *exif;
    size_t palette_size, transparency_size, exif_size;
    bool interlaced;
    bool is_deflated; /* `rows` is a zlib stream. */
    bool is_apple;
    const char *extra_type; /* Of a chunk that comes before the data. */
    const char *extra;
    size_t extra_size;
} png_spec_t;

sample_t png_sample(png_spec_t spec);

typedef struct {
    uint32_t header_size;
    int32_t width, height;
    uint32_t depth, coding;
    const char *extra; /* From the 41st byte of the header on: masks and the palette. */
    size_t extra_size;
    const char *rows;
    size_t size;
} bmp_spec_t;

sample_t bmp_sample(bmp_spec_t spec);

typedef struct {
    uint16_t left, top, width, height;
    const char *pixels; /* '0' to '3' for grays 0, 85, 170 and 255. */
    uint8_t disposal;
    uint16_t delay;
    char transparent;
} gif_frame_t;

sample_t gif_sample(uint16_t width, uint16_t height, const gif_frame_t *frames, size_t count);

/* A TIFF block with this orientation after another tag. */
sample_t exif_sample(bool big_endian, uint8_t orientation);

/* Decodes from a buffer of the exact size, so that the sanitizer sees any read past it. */
gfx_status_t decode(const sample_t *sample, gfx_image_t *image, gfx_error_t *error);

/* `expected` is like "2x1: 0 255/128": the size, then each gray with any alpha; "-" is clear. */
void expect_decoded(sample_t sample, const char *expected);

/* The message must name the file and hold `words`. */
void expect_refused(sample_t sample, gfx_status_t status, const char *words);

#endif
