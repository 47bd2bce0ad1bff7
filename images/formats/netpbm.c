/* Netpbm: P1 to P3 are bits, grays and colours as text, and P4 to P6 the same in binary. */
#include "reader.h"

typedef struct {
    gfx_reader_t *reader;
    const uint8_t *at, *end;
    bool is_plain, is_bitmap;
    uint32_t channels, maxval;
} netpbm_t;

static bool is_space(uint8_t c)
{
    return c == ' ' || (c >= '\t' && c <= '\r');
}

static bool is_digit(uint8_t c)
{
    return c >= '0' && c <= '9';
}

/* Stops at the line end, which counts as white space. */
static void skip_comment(netpbm_t *file)
{
    if (file->at < file->end && *file->at == '#') {
        while (file->at < file->end && *file->at != '\n' && *file->at != '\r') {
            file->at++;
        }
    }
}

static void skip_space(netpbm_t *file)
{
    for (skip_comment(file); file->at < file->end && is_space(*file->at); skip_comment(file)) {
        file->at++;
    }
}

/* Too large a number becomes UINT32_MAX. Plain bits need no space between them. */
static gfx_status_t read_number(netpbm_t *file, bool one_digit, uint32_t *number)
{
    skip_space(file);
    if (file->at == file->end) {
        return GFX_READER_TRUNCATED(file->reader);
    }
    if (!is_digit(*file->at)) {
        return GFX_READER_CORRUPT(file->reader, "there is other text where a number belongs");
    }
    *number = 0;
    do {
        const uint64_t longer = (uint64_t)*number * 10 + (uint64_t)(*file->at++ - '0');
        *number = longer < UINT32_MAX ? (uint32_t)longer : UINT32_MAX;
    } while (!one_digit && file->at < file->end && is_digit(*file->at));
    if (!one_digit && file->at < file->end && !is_space(*file->at) && *file->at != '#') {
        return GFX_READER_CORRUPT(file->reader, "a number runs into other text");
    }
    return GFX_OK;
}

static size_t sample_size(const netpbm_t *file)
{
    return file->maxval > 255 ? 2 : 1;
}

/* Moves to the first sample, and makes sure that the file is long enough for all. */
static gfx_status_t find_samples(netpbm_t *file)
{
    const size_t width = file->reader->width;
    size_t needed = width * file->channels * file->reader->height;
    if (!file->is_plain) {
        needed =
            file->is_bitmap ? (width + 7) / 8 * file->reader->height : needed * sample_size(file);
        skip_comment(file);
        file->at += file->at < file->end;
        /* One character ends a header, but a Windows line end is plain from the spare byte. */
        if ((size_t)(file->end - file->at) > needed && file->at[-1] == '\r' && *file->at == '\n') {
            file->at++;
        }
    }
    return (size_t)(file->end - file->at) < needed ? GFX_READER_TRUNCATED(file->reader) : GFX_OK;
}

static gfx_status_t read_header(netpbm_t *file)
{
    uint32_t fields[3] = {0, 0, 1};
    for (int i = 0; i < (file->is_bitmap ? 2 : 3); i++) {
        const gfx_status_t status = read_number(file, false, &fields[i]);
        if (status != GFX_OK) {
            return status;
        }
    }
    file->maxval = fields[2];
    if (file->maxval == 0 || file->maxval > UINT16_MAX) {
        return GFX_READER_CORRUPT(file->reader, "its maxval is not from 1 to 65535");
    }
    const gfx_status_t status = gfx_reader_set_size(file->reader, fields[0], fields[1]);
    return status == GFX_OK ? find_samples(file) : status;
}

/* The next sample, in column `x`, from 0 for dark to 255. */
static gfx_status_t read_sample(netpbm_t *file, uint32_t x, uint8_t *sample)
{
    uint32_t value = 0;
    if (file->is_plain) {
        const gfx_status_t status = read_number(file, file->is_bitmap, &value);
        if (status != GFX_OK) {
            return status;
        }
    } else if (file->is_bitmap) {
        value = *file->at >> (7 - x % 8) & 1U;
        file->at += x % 8 == 7 || x + 1 == file->reader->width;
    } else {
        value = gfx_big_endian(file->at, sample_size(file));
        file->at += sample_size(file);
    }
    if (value > file->maxval) {
        return GFX_READER_CORRUPT(file->reader, "a sample is above its maxval");
    }
    value = file->is_bitmap ? !value : value;
    *sample = (uint8_t)((value * 255 + file->maxval / 2) / file->maxval);
    return GFX_OK;
}

static gfx_status_t read_pixels(netpbm_t *file)
{
    uint8_t *gray = file->reader->grays;
    for (uint32_t y = 0; y < file->reader->height; y++) {
        for (uint32_t x = 0; x < file->reader->width; x++) {
            uint8_t rgb[3] = {0};
            for (uint32_t i = 0; i < file->channels; i++) {
                const gfx_status_t status = read_sample(file, x, &rgb[i]);
                if (status != GFX_OK) {
                    return status;
                }
            }
            *gray++ = file->channels == 1 ? rgb[0] : gfx_gray_of_colour(rgb[0], rgb[1], rgb[2]);
        }
    }
    skip_space(file);
    /* Text is often typed, and a wrong width would shear the picture without a word. */
    if (file->is_plain && file->at < file->end && is_digit(*file->at)) {
        return GFX_READER_CORRUPT(file->reader, "it has more samples than its header says");
    }
    if (file->end - file->at >= 2 && file->at[0] == 'P' && is_digit(file->at[1])) {
        file->reader->notice = GFX_READER_SEVERAL_PICTURES;
    }
    return GFX_OK;
}

gfx_status_t gfx_read_netpbm(gfx_reader_t *reader)
{
    const int kind = reader->bytes[1] - '0';
    netpbm_t file = {
        .reader = reader,
        .at = reader->bytes + 2,
        .end = reader->bytes + reader->size,
        .is_plain = kind <= 3,
        .is_bitmap = kind % 3 == 1,
        .channels = kind % 3 == 0 ? 3 : 1,
    };
    gfx_status_t status = read_header(&file);
    if (status == GFX_OK) {
        status = gfx_reader_allocate(reader, false);
    }
    return status == GFX_OK ? read_pixels(&file) : status;
}
