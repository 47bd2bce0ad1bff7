/* Telling formats apart, and getting a file into memory. */
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "reader.h"
#include "text_file.h"

enum {
    LARGEST_FILE = 1000 * 1000 * 1000,
    HEAD_SIZE = 1 << 20, /* Room for the metadata that cameras put before a JPEG's size. */
    MARKUP_SEARCHED = 4096,
    TGA_HEADER_SIZE = 18,
};

#define MAGIC(text) text, sizeof(text) - 1
#define HEIF_CONVERT "libheif: heif-convert FILE picture.png"

typedef struct {
    const char *name;
    size_t offset;
    const char *magic;
    size_t length;
    gfx_status_t (*read)(gfx_reader_t *reader);
    const char *converter; /* For a format that is known but not read. */
} format_t;

static const format_t formats[] = {
    {"PNG", 0, MAGIC("\x89PNG"), gfx_read_png, NULL},
    {"JPEG", 0, MAGIC("\xFF\xD8"), gfx_read_jpeg, NULL},
    {"GIF", 0, MAGIC("GIF8"), gfx_read_gif, NULL},
    {"BMP", 0, MAGIC("BM"), gfx_read_bmp, NULL},
    {"WebP", 8, MAGIC("WEBP"), NULL, GFX_IMAGE_MAGICK},
    {"AVIF", 4, MAGIC("ftypavi"), NULL, HEIF_CONVERT},
    {"HEIC", 4, MAGIC("ftyphe"), NULL, HEIF_CONVERT},
    {"HEIC", 4, MAGIC("ftypmif1"), NULL, HEIF_CONVERT},
    {"HEIC", 4, MAGIC("ftypmsf1"), NULL, HEIF_CONVERT},
    {"Video", 4, MAGIC("ftyp"), NULL, "FFmpeg: ffmpeg -i FILE picture.gif"},
    {"TIFF", 0, MAGIC("II*\0"), NULL, GFX_IMAGE_MAGICK},
    {"TIFF", 0, MAGIC("MM\0*"), NULL, GFX_IMAGE_MAGICK},
    {"TIFF", 0, MAGIC("II+\0"), NULL, GFX_IMAGE_MAGICK},
    {"TIFF", 0, MAGIC("MM\0+"), NULL, GFX_IMAGE_MAGICK},
    {"JPEG XL", 0, MAGIC("\xFF\x0A"), NULL, "libjxl: djxl FILE picture.png"},
    {"JPEG XL", 4, MAGIC("JXL "), NULL, "libjxl: djxl FILE picture.png"},
    {"JPEG 2000", 4, MAGIC("jP  "), NULL, GFX_IMAGE_MAGICK},
    {"PSD", 0, MAGIC("8BPS"), NULL, GFX_IMAGE_MAGICK},
    {"ICO", 0, MAGIC("\0\0\1\0"), NULL, GFX_IMAGE_MAGICK},
    {"PAM", 0, MAGIC("P7\n"), NULL, GFX_IMAGE_MAGICK},
    {"QOI", 0, MAGIC("qoif"), NULL, "FFmpeg: ffmpeg -i FILE picture.png"},
    {"XCF", 0, MAGIC("gimp xcf"), NULL, "GIMP: File, Export As"},
    {"DDS", 0, MAGIC("DDS |"), NULL, GFX_IMAGE_MAGICK},
    {"OpenEXR", 0, MAGIC("v/1\1"), NULL, GFX_IMAGE_MAGICK},
    {"Radiance HDR", 0, MAGIC("#?RADIANCE"), NULL, GFX_IMAGE_MAGICK},
    {"Sun raster", 0, MAGIC("Y\xA6j\x95"), NULL, GFX_IMAGE_MAGICK},
    {"MNG", 0, MAGIC("\x8AMNG"), NULL, "ImageMagick: convert FILE picture.gif"},
    {"XPM", 0, MAGIC("/* XPM"), NULL, GFX_IMAGE_MAGICK},
    {"PDF", 0, MAGIC("%PDF"), NULL, "Poppler: pdftoppm -png FILE picture"},
};

static bool has_at(const gfx_reader_t *reader, size_t offset, const char *magic, size_t length)
{
    return reader->size >= offset + length && memcmp(reader->bytes + offset, magic, length) == 0;
}

static bool is_svg(const gfx_reader_t *reader)
{
    for (size_t at = 0; at < MARKUP_SEARCHED; at++) {
        if (has_at(reader, at, MAGIC("<svg")) || has_at(reader, at, MAGIC("<!DOCTYPE svg"))) {
            return true;
        }
    }
    return false;
}

#define IS_AMONG(byte, values) (memchr(values, byte, sizeof(values) - 1) != NULL)

/* It has no signature, but a palette flag, a type, a size and a depth that have few values. */
static bool is_tga(const gfx_reader_t *reader)
{
    const uint8_t *const bytes = reader->bytes;
    return reader->size >= TGA_HEADER_SIZE && bytes[1] <= 1 &&
           IS_AMONG(bytes[2], "\1\2\3\x09\x0A\x0B") && gfx_little_endian(bytes + 12, 2) &&
           gfx_little_endian(bytes + 14, 2) && IS_AMONG(bytes[16], "\1\x08\x0F\x10\x18\x20");
}

/* A mark, a version, a coding and a depth. */
static bool is_pcx(const gfx_reader_t *reader)
{
    const uint8_t *const bytes = reader->bytes;
    return reader->size >= 4 && bytes[0] == 0x0A && bytes[1] <= 5 && bytes[2] <= 1 &&
           IS_AMONG(bytes[3], "\1\2\4\x08");
}

/* Netpbm, SVG and XBM, before which an editor may have put a byte-order mark. */
static gfx_status_t read_text(gfx_reader_t *reader)
{
    if (has_at(reader, 0, MAGIC("\xEF\xBB\xBF"))) {
        reader->bytes += 3;
        reader->size -= 3;
    }
    if (reader->size >= 2 && reader->bytes[0] == 'P' && reader->bytes[1] >= '1' &&
        reader->bytes[1] <= '6') {
        reader->format = "Netpbm";
        return gfx_read_netpbm(reader);
    }
    if (is_svg(reader)) {
        return GFX_READER_UNREADABLE(reader, "SVG", "librsvg: rsvg-convert FILE -o picture.png");
    }
    if (gfx_is_xbm(reader)) {
        reader->format = "XBM";
        return gfx_read_xbm(reader);
    }
    return GFX_FAIL(reader->error, GFX_ERROR_FORMAT,
                    "%s: not a PNG, JPEG, BMP, GIF, XBM or Netpbm image", reader->name);
}

/* As PowerShell redirects a program's output. Binary samples do not survive that. */
static gfx_status_t read_utf16(gfx_reader_t *reader)
{
    char *const text = gfx_text_to_utf8(reader->bytes, reader->size, "UTF-16");
    const bool is_usable = text && !(text[0] == 'P' && text[1] > '3');
    reader->bytes = (const uint8_t *)(is_usable ? text : "");
    reader->size = is_usable ? strlen(text) : 0;
    const gfx_status_t status = read_text(reader);
    free(text);
    return status;
}

static gfx_status_t read_any(gfx_reader_t *reader)
{
    if (reader->size == 0) {
        return GFX_FAIL(reader->error, GFX_ERROR_TRUNCATED, "%s: the file is empty", reader->name);
    }
    for (size_t i = 0; i < sizeof formats / sizeof formats[0]; i++) {
        const format_t *const format = &formats[i];
        if (has_at(reader, format->offset, format->magic, format->length)) {
            if (!format->read) {
                return GFX_READER_UNREADABLE(reader, format->name, format->converter);
            }
            reader->format = format->name;
            return format->read(reader);
        }
    }
    if (is_tga(reader)) {
        return GFX_READER_UNREADABLE(reader, "TGA", "ImageMagick: convert tga:FILE picture.png");
    }
    if (is_pcx(reader)) {
        return GFX_READER_UNREADABLE(reader, "PCX", GFX_IMAGE_MAGICK);
    }
    if (has_at(reader, 0, MAGIC("\xFF\xFE")) || has_at(reader, 0, MAGIC("\xFE\xFF"))) {
        return read_utf16(reader);
    }
    return read_text(reader);
}

static void drop_unused_alpha(gfx_reader_t *reader)
{
    const size_t count = (size_t)reader->width * reader->height * reader->frame_count;
    for (size_t i = 0; reader->alphas && i < count; i++) {
        if (reader->alphas[i] != 255) {
            return;
        }
    }
    free(reader->alphas);
    reader->alphas = NULL;
}

gfx_status_t gfx_image_decode(gfx_image_t *image, const void *bytes, size_t size, const char *name,
                              gfx_error_t *error)
{
    if (image) {
        *image = (gfx_image_t){0};
    }
    if (!image || (!bytes && size)) {
        return GFX_FAIL(error, GFX_ERROR_ARGUMENT, "decoding needs an image and bytes");
    }
    gfx_reader_t reader = {
        .bytes = bytes,
        .size = size,
        .name = name ? name : "image",
        .error = error,
        .frame_count = 1,
    };
    const gfx_status_t status = read_any(&reader);
    if (status == GFX_OK) {
        drop_unused_alpha(&reader);
    }
    *image = (gfx_image_t){reader.width,       reader.height,    reader.grays, reader.alphas,
                           reader.frame_count, reader.delays_ms, reader.notice};
    if (status != GFX_OK) {
        gfx_image_free(image);
    }
    return status;
}

/* Refuses a long file by its beginning, where that is enough, to spare reading the rest. */
static gfx_status_t check_head(const char *path, gfx_error_t *error)
{
    struct stat file;
    if (strcmp(path, "-") == 0 || stat(path, &file) != 0 || !S_ISREG(file.st_mode) ||
        file.st_size <= HEAD_SIZE) {
        return GFX_OK;
    }
    FILE *const stream = fopen(path, "rb");
    uint8_t *const head = malloc(HEAD_SIZE);
    gfx_status_t status = GFX_OK;
    gfx_error_t verdict;
    if (stream && head) {
        gfx_image_t image;
        status = gfx_image_decode(&image, head, fread(head, 1, HEAD_SIZE, stream), path, &verdict);
        gfx_image_free(&image);
    }
    if (stream) {
        fclose(stream);
    }
    free(head);
    const bool is_final = status == GFX_ERROR_TOO_LARGE || status == GFX_ERROR_FORMAT;
    return is_final ? GFX_FAIL(error, status, "%s", verdict.message) : GFX_OK;
}

gfx_status_t gfx_image_load(gfx_image_t *image, const char *path, gfx_error_t *error)
{
    if (image) {
        *image = (gfx_image_t){0};
    }
    if (!image || !path) {
        return GFX_FAIL(error, GFX_ERROR_ARGUMENT, "loading needs an image and a path");
    }
    uint8_t *bytes = NULL;
    size_t size = 0;
    gfx_status_t status = check_head(path, error);
    if (status == GFX_OK) {
        status = gfx_file_read(path, LARGEST_FILE, &bytes, &size, error);
    }
    if (status == GFX_OK) {
        status = gfx_image_decode(image, bytes, size, gfx_file_label(path), error);
    }
    free(bytes);
    return status;
}

void gfx_image_free(gfx_image_t *image)
{
    if (image) {
        free((void *)image->grays);
        free((void *)image->alphas);
        free((void *)image->delays_ms);
        *image = (gfx_image_t){0};
    }
}
