#include "source.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "font_format.h"
#include "text_file.h"

/* The formats that are text. A comment in an unknown encoding must not stop them. */
static gfx_status_t read_text(gfx_source_t *source, const gfx_font_input_t *input,
                              gfx_error_t *error)
{
    static const char *const encodings[] = {NULL, "ISO-8859-1"};
    const size_t mark = strncmp((const char *)source->file, "\xEF\xBB\xBF", 3) == 0 ? 3 : 0;
    char *text = NULL;
    for (size_t i = 0; i < 2 && !text; i++) {
        gfx_text_decode(source->file + mark, source->size - mark, source->label, encodings[i],
                        &text, NULL, NULL);
    }
    gfx_status_t status = text ? gfx_read_bdf(source, text, error) : GFX_ERROR_FORMAT;
    if (text && status == GFX_ERROR_FORMAT && !source->raster_count) {
        status = gfx_read_hex(source, text, error);
        status = status != GFX_ERROR_FORMAT ? status : gfx_read_u8g2(source, text, input, error);
    }
    free(text);
    return status;
}

static gfx_status_t load(gfx_source_t *source, const gfx_font_input_t *input, gfx_error_t *error)
{
    if (!input->bytes) {
        return gfx_file_read(input->path, GFX_SOURCE_FILE_LIMIT, &source->file, &source->size,
                             error);
    }
    source->file = calloc(input->size + 1, 1);
    if (!source->file) {
        return gfx_source_no_memory(source, error);
    }
    source->size = input->size;
    memcpy(source->file, input->bytes, input->size);
    return GFX_OK;
}

gfx_status_t gfx_source_open(gfx_source_t *source, const gfx_font_input_t *input,
                             const gfx_fontc_options_t *options, gfx_error_t *error)
{
    *source = (gfx_source_t){.label = gfx_file_label(input->path),
                             .indices = calloc(GFX_CODE_BOX, sizeof *source->indices)};
    gfx_status_t status =
        source->indices ? load(source, input, error) : gfx_source_no_memory(source, error);
    status = status != GFX_OK ? status : gfx_source_unzip(source, error);
    if (status != GFX_OK) {
        return status;
    }
    status = gfx_read_blob(source, error);
    status = status != GFX_ERROR_FORMAT ? status : gfx_read_psf(source, error);
    if (status == GFX_ERROR_FORMAT) {
        status = gfx_read_with_freetype(source, input, options, error);
    }
    if (status == GFX_ERROR_FORMAT && !source->render) {
        status = read_text(source, input, error);
    }
    if (status == GFX_OK && !source->has_faces && (input->face || input->face_name)) {
        return GFX_FAIL(error, GFX_ERROR_ARGUMENT, "%s: holds only one font, so has no such face",
                        source->label);
    }
    return status;
}

void gfx_source_close(gfx_source_t *source)
{
    if (source->close) {
        source->close(source->state);
    }
    for (size_t i = 0; i < source->raster_count; i++) {
        free((void *)source->rasters[i].bits);
    }
    free(source->rasters);
    free(source->indices);
    free(source->file);
}

uint8_t *gfx_source_add_glyph(gfx_source_t *source, gfx_cell_t cell, int advance, unsigned depth,
                              gfx_error_t *error)
{
    const size_t row_bytes = ((size_t)cell.width * depth + 7) / 8;
    const size_t bytes = row_bytes * (size_t)cell.height;
    const size_t count = source->raster_count;
    source->raster_bytes += bytes;
    if (source->raster_bytes > GFX_SOURCE_FILE_LIMIT || count == GFX_SOURCE_GLYPH_LIMIT) {
        gfx_set_error(error, "%s: has over %d glyphs, or they take over 256 MiB", source->label,
                      GFX_SOURCE_GLYPH_LIMIT);
        return NULL;
    }
    const bool is_full = (count & (count - 1)) == 0; /* It grows at each power of two. */
    gfx_raster_t *const rasters =
        is_full ? realloc(source->rasters, (2 * count + 1) * sizeof *rasters) : source->rasters;
    uint8_t *const bits = rasters ? calloc(bytes + 1, 1) : NULL;
    source->rasters = rasters ? rasters : source->rasters;
    if (!bits) {
        gfx_set_error(error, "%s: out of memory", source->label);
        return NULL;
    }
    rasters[source->raster_count++] =
        (gfx_raster_t){cell, advance, depth, (1U << depth) - 1, 8 * row_bytes, bits};
    return bits;
}

void gfx_source_map(gfx_source_t *source, uint32_t code, size_t index)
{
    if (code < GFX_CODE_BOX && !source->indices[code]) {
        source->indices[code] = (uint32_t)index;
    }
}

static uint8_t level_at(const gfx_raster_t *raster, int x, int y, bool is_gray)
{
    const size_t bit = (size_t)y * raster->pitch + (size_t)x * raster->depth;
    const unsigned value = (unsigned)raster->bits[bit / 8] >> (8 - raster->depth - bit % 8) &
                           ((1U << raster->depth) - 1);
    const unsigned level = (value * 15 + raster->full / 2) / raster->full;
    return (uint8_t)(is_gray ? level : level >= 8 ? 15 : 0);
}

/* Keeps the part that has ink. False if the heap is exhausted. */
static bool keep_ink(gfx_rendered_t *glyph, const gfx_raster_t *raster, bool is_gray)
{
    int left = raster->cell.width;
    int top = raster->cell.height;
    int right = 0;
    int bottom = 0;
    for (int y = 0; y < raster->cell.height; y++) {
        for (int x = 0; x < raster->cell.width; x++) {
            if (level_at(raster, x, y, is_gray)) {
                left = x < left ? x : left;
                top = y < top ? y : top;
                right = x >= right ? x + 1 : right;
                bottom = y + 1;
            }
        }
    }
    if (right == 0) {
        return true;
    }
    glyph->cell =
        (gfx_cell_t){raster->cell.left + left, raster->cell.top - top, right - left, bottom - top};
    uint8_t *to = glyph->levels = malloc((size_t)glyph->cell.width * (size_t)glyph->cell.height);
    for (int y = top; to && y < bottom; y++) {
        for (int x = left; x < right; x++) {
            *to++ = level_at(raster, x, y, is_gray);
        }
    }
    return to != NULL;
}

gfx_status_t gfx_source_render(const gfx_source_t *source, uint32_t code, bool is_gray,
                               gfx_rendered_t *glyph, gfx_error_t *error)
{
    gfx_raster_t raster = {0};
    if (source->render) {
        const gfx_status_t status = source->render(source, code, is_gray, &raster, error);
        if (status != GFX_OK) {
            return status;
        }
    } else {
        raster = source->rasters[source->indices[code] - 1];
    }
    glyph->advance = raster.advance;
    return keep_ink(glyph, &raster, is_gray) ? GFX_OK : gfx_source_no_memory(source, error);
}

char *gfx_take_line(char **text)
{
    char *const line = *text + strspn(*text, " \t");
    char *end = line + strcspn(line, "\n");
    *text = end + (*end != '\0');
    while (end > line && (end[-1] == ' ' || end[-1] == '\t')) {
        end--;
    }
    *end = '\0';
    return line;
}

bool gfx_read_hex_digits(const char *digits, uint8_t *bytes, size_t size)
{
    for (size_t i = 0; digits[i]; i++) {
        if (!isxdigit((uint8_t)digits[i])) {
            return false;
        }
        const int value = digits[i] <= '9' ? digits[i] - '0' : (digits[i] | 0x20) - 'a' + 10;
        if (i / 2 < size) {
            bytes[i / 2] |= (uint8_t)(i % 2 ? value : value << 4);
        }
    }
    return true;
}
