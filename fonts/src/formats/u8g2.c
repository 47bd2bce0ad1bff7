/* u8g2's fonts, from the C files that hold them. The format is described in u8g2's wiki. */
#include "source.h"

#include <stdlib.h>
#include <string.h>

#include "c_array.h"
#include "font_format.h"
#include "notice.h"

/* The header. From ZEROS_BITS to ADVANCE_BITS it gives the widths of a glyph's bit fields. */
enum {
    ZEROS_BITS = 2,
    ONES_BITS,
    WIDTH_BITS,
    HEIGHT_BITS,
    LEFT_BITS,
    BOTTOM_BITS,
    ADVANCE_BITS,
    BOX_HEIGHT = 10,
    BOX_BOTTOM = 12,
    WIDE_CODES_OFFSET = 21,
    HEADER_BYTES = 23,
};

/* Fields fill each byte from its low bit. */
typedef struct {
    const uint8_t *bytes;
    size_t bit, end;
} fields_t;

static unsigned take(fields_t *fields, unsigned width)
{
    unsigned value = 0;
    for (unsigned i = 0; i < width; i++, fields->bit++) {
        if (fields->bit < fields->end) {
            value |= ((unsigned)fields->bytes[fields->bit / 8] >> fields->bit % 8 & 1U) << i;
        }
    }
    return value;
}

static int take_signed(fields_t *fields, unsigned width)
{
    return (int)take(fields, width) - (1 << width) / 2;
}

/* Pairs of runs, blank and then inked, each used once more for every set bit that follows it. */
static void expand(fields_t *fields, const uint8_t *header, size_t width, size_t area,
                   uint8_t *bits)
{
    for (size_t at = 0; at < area && fields->bit <= fields->end;) {
        const unsigned zeros = take(fields, header[ZEROS_BITS]);
        const unsigned ones = take(fields, header[ONES_BITS]);
        do {
            at += zeros;
            for (const size_t end = at + ones; at < end && at < area; at++) {
                bits[at / width * ((width + 7) / 8) + at % width / 8] |=
                    (uint8_t)(0x80 >> at % width % 8);
            }
        } while (take(fields, 1));
    }
}

static gfx_status_t read_glyph(gfx_source_t *source, const uint8_t *header, uint32_t code,
                               fields_t fields, gfx_error_t *error)
{
    gfx_cell_t cell;
    cell.width = (int)take(&fields, header[WIDTH_BITS]);
    cell.height = (int)take(&fields, header[HEIGHT_BITS]);
    cell.left = take_signed(&fields, header[LEFT_BITS]);
    cell.top = take_signed(&fields, header[BOTTOM_BITS]) + cell.height;
    const int advance = take_signed(&fields, header[ADVANCE_BITS]);
    uint8_t *const bits = gfx_source_add_glyph(source, cell, advance < 0 ? 0 : advance, 1, error);
    if (!bits) {
        return GFX_ERROR_TOO_LARGE;
    }
    expand(&fields, header, (size_t)cell.width, (size_t)cell.width * (size_t)cell.height, bits);
    gfx_source_map(source, code, source->raster_count);
    return fields.bit <= fields.end ? GFX_OK : GFX_ERROR_CORRUPT;
}

static size_t big_endian(const uint8_t *bytes)
{
    return (size_t)bytes[0] << 8 | bytes[1];
}

/*
 * Each glyph has its code, in `code_bytes`, and its own length. A list ends with two zeros. With no
 * `source`, only steps over the list.
 */
static gfx_status_t read_list(gfx_source_t *source, const gfx_c_array_t *font, size_t *at,
                              size_t code_bytes, gfx_error_t *error)
{
    gfx_status_t status = GFX_OK;
    while (status == GFX_OK && *at + 2 <= font->size) {
        const uint8_t *const glyph = font->bytes + *at;
        if (big_endian(glyph) == 0) {
            *at += 2;
            return GFX_OK;
        }
        const size_t length = *at + code_bytes < font->size ? glyph[code_bytes] : 0;
        if (length <= code_bytes || *at + length > font->size) {
            break;
        }
        const uint32_t code = code_bytes == 1 ? glyph[0] : (uint32_t)big_endian(glyph);
        const fields_t fields = {glyph, 8 * (code_bytes + 1), 8 * length};
        status = source ? read_glyph(source, font->bytes, code, fields, error) : GFX_OK;
        *at += length;
    }
    return status == GFX_OK ? GFX_ERROR_CORRUPT : status;
}

/* Newer fonts have an index before the codes above 255: its length first, and 0xFFFF last. */
static size_t index_length(const gfx_c_array_t *font, size_t at)
{
    const size_t length = at + 2 <= font->size ? big_endian(font->bytes + at) : 0;
    const bool is_index = length && length % 4 == 0 && at + length <= font->size &&
                          big_endian(font->bytes + at + length - 2) == 0xFFFF;
    return is_index ? length : 0;
}

/* With no `source`, only checks that the array is laid out as a font. */
static gfx_status_t read_glyphs(gfx_source_t *source, const gfx_c_array_t *font, gfx_error_t *error)
{
    if (font->size < HEADER_BYTES) {
        return GFX_ERROR_CORRUPT;
    }
    for (size_t i = ZEROS_BITS; i <= ADVANCE_BITS; i++) {
        if (font->bytes[i] > 8 || (font->bytes[i] == 0 && i <= ONES_BITS)) {
            return GFX_ERROR_CORRUPT;
        }
    }
    size_t at = HEADER_BYTES;
    const gfx_status_t status = read_list(source, font, &at, 1, error);
    const size_t offset = big_endian(font->bytes + WIDE_CODES_OFFSET);
    if (status != GFX_OK || offset == 0) {
        return status;
    }
    if (HEADER_BYTES + offset != at) {
        return GFX_ERROR_CORRUPT;
    }
    at += index_length(font, at);
    return read_list(source, font, &at, 2, error);
}

static bool starts_with(const char *text, const char *start)
{
    return strncmp(text, start, strlen(start)) == 0;
}

/* One that is named as a font counts even if it is damaged, so that the damage is reported. */
static bool is_font(const gfx_c_array_t *array)
{
    return starts_with(array->name, "u8g2_font_") || read_glyphs(NULL, array, NULL) == GFX_OK;
}

/* Keeps the comment above the array, less what the converter says of its own work. */
static void read_comments(gfx_source_t *source, const gfx_c_array_t *font)
{
    enum {
        PIXEL_SIZE_FIELD = 7
    };
    gfx_notice_add(source->notice, font->name, GFX_LONGEST_NAME);
    char *const copy = strndup(font->comments, (size_t)(font->comments_end - font->comments));
    for (char *rest = copy; rest && *rest;) {
        char *line = gfx_take_line(&rest);
        line += strspn(line, "/* \t");
        char *const close = strstr(line, "*/");
        if (close) {
            *close = '\0';
        }
        const char *const size = gfx_x11_name_field(strchr(line, '-'), PIXEL_SIZE_FIELD);
        if (starts_with(line, "Fontname:") && size && strtoul(size, NULL, 10) - 1 < UINT8_MAX) {
            source->pixel_size = (int)strtoul(size, NULL, 10);
        }
        if (*line != '#' && !starts_with(line, "Glyphs:") && !starts_with(line, "BBX Build") &&
            strcmp(line, "Copyright: (null)") != 0 &&
            strlen(source->notice) < GFX_NOTICE_BYTES / 4) {
            gfx_notice_add(source->notice, line, GFX_LONGEST_COPYRIGHT);
        }
    }
    free(copy);
}

static gfx_status_t read_font(gfx_source_t *source, const gfx_c_array_t *font, gfx_error_t *error)
{
    const gfx_status_t status = read_glyphs(source, font, error);
    if (status == GFX_ERROR_CORRUPT) {
        return GFX_FAIL(error, status,
                        "%s: the array %s is damaged or cut short, or is no u8g2 font",
                        source->label, font->name);
    }
    const int bottom = gfx_signed8(font->bytes[BOX_BOTTOM]);
    source->pixel_size = font->bytes[BOX_HEIGHT];
    source->ascent = font->bytes[BOX_HEIGHT] + bottom;
    source->descent = bottom < 0 ? -bottom : 0;
    source->is_subset = source->is_unsized = source->has_faces = true;
    read_comments(source, font);
    return status;
}

static bool is_chosen(const gfx_font_input_t *input, const char *name, size_t place)
{
    if (!input->face_name) {
        return place == input->face;
    }
    return strcmp(name, input->face_name) == 0 ||
           (starts_with(name, "u8g2_font_") &&
            strcmp(name + strlen("u8g2_font_"), input->face_name) == 0);
}

static gfx_status_t choose_font(gfx_source_t *source, gfx_c_array_t array,
                                const gfx_font_input_t *input, gfx_error_t *error)
{
    enum {
        MOST_LISTED = 4
    };
    char names[MOST_LISTED * (sizeof array.name + 2)] = "";
    char other_kind[sizeof array.name] = "";
    gfx_c_array_t chosen = {0};
    size_t count = 0;
    for (gfx_c_array_t before = array; gfx_c_array_next(&array); before = array) {
        if (starts_with(array.name, "u8x8_font_") || starts_with(array.name, "u8g_font_")) {
            memcpy(other_kind, array.name, sizeof other_kind);
        } else if (is_font(&array)) {
            chosen = !chosen.rest && is_chosen(input, array.name, count) ? before : chosen;
            const size_t used = strlen(names);
            if (count++ < MOST_LISTED) {
                snprintf(names + used, sizeof names - used, "%s%s", used ? ", " : "", array.name);
            }
        }
    }
    if (count == 0 && *other_kind) {
        return GFX_FAIL(error, GFX_ERROR_UNSUPPORTED,
                        "%s: %s is for u8x8 or u8glib; give its u8g2_font_ array or its BDF file",
                        source->label, other_kind);
    }
    if (count == 0) {
        return GFX_ERROR_FORMAT;
    }
    if (!chosen.rest || (count > 1 && !input->has_face)) {
        return GFX_FAIL(error, GFX_ERROR_ARGUMENT,
                        "%s: %sholds %zu u8g2 font%s (%s%s); --face NAME chooses", source->label,
                        chosen.rest ? "" : "has no such face; it ", count, count == 1 ? "" : "s",
                        names, count > MOST_LISTED ? ", ..." : "");
    }
    gfx_c_array_next(&chosen);
    return read_font(source, &chosen, error);
}

gfx_status_t gfx_read_u8g2(gfx_source_t *source, const char *text, const gfx_font_input_t *input,
                           gfx_error_t *error)
{
    const gfx_c_array_t array = {.rest = text, .bytes = malloc(strlen(text) + 1)};
    const gfx_status_t status = array.bytes ? choose_font(source, array, input, error)
                                            : gfx_source_no_memory(source, error);
    free(array.bytes);
    return status;
}
