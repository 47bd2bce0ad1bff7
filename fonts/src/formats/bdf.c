/*
 * Adobe's Glyph Bitmap Distribution Format, as editors and scripts really write it: counts may be
 * wrong or absent, as may any line that has a fair default.
 */
#include "source.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "notice.h"

/* The header's lines and properties that matter. */
typedef enum {
    FONT,
    SIZE,
    FONTBOUNDINGBOX,
    DWIDTH,
    CHARS,
    FONT_ASCENT,
    FONT_DESCENT,
    PIXEL_SIZE,
    POINT_SIZE,
    RESOLUTION_Y,
    BITS_PER_PIXEL,
    CHARSET_REGISTRY,
    CHARSET_ENCODING,
    FAMILY_NAME,
    ADD_STYLE_NAME,
    WEIGHT_NAME,
    SLANT,
    SETWIDTH_NAME,
    COPYRIGHT,
    NOTICE,
    FIELDS
} field_t;

static const char *const field_names[FIELDS] = {
    "FONT",
    "SIZE",
    "FONTBOUNDINGBOX",
    "DWIDTH",
    "CHARS",
    "FONT_ASCENT",
    "FONT_DESCENT",
    "PIXEL_SIZE",
    "POINT_SIZE",
    "RESOLUTION_Y",
    "BITS_PER_PIXEL",
    "CHARSET_REGISTRY",
    "CHARSET_ENCODING",
    "FAMILY_NAME",
    "ADD_STYLE_NAME",
    "WEIGHT_NAME",
    "SLANT",
    "SETWIDTH_NAME",
    "COPYRIGHT",
    "NOTICE",
};

typedef struct {
    gfx_source_t *source;
    gfx_error_t *error;
    char *rest;
    size_t line_number;
    const char *keyword; /* The line's first word. Empty at the end of the file. */
    char *value;         /* The others. */
    char *fields[FIELDS];
} reader_t;

static bool is_at(const reader_t *reader, const char *keyword)
{
    return strcasecmp(reader->keyword, keyword) == 0;
}

static void next_line(reader_t *reader)
{
    do {
        reader->line_number += *reader->rest != '\0';
        char *const line = gfx_take_line(&reader->rest);
        char *const end = line + strcspn(line, " \t");
        reader->keyword = line;
        reader->value = end + strspn(end, " \t");
        *end = '\0';
    } while (is_at(reader, "COMMENT") || (is_at(reader, "") && *reader->rest));
}

static bool is_between_glyphs(const reader_t *reader)
{
    return is_at(reader, "STARTCHAR") || is_at(reader, "ENDFONT") || is_at(reader, "");
}

/* The `index`th number of a value, from 0, or `absent`. A fraction is dropped. */
static int number(const char *value, unsigned index, int absent)
{
    enum {
        LARGEST = 1 << 24
    };
    for (; value && index; index--) {
        value += strcspn(value, " \t");
        value += strspn(value, " \t");
    }
    char *end = NULL;
    const bool is_hex = value && strncasecmp(value, "0x", 2) == 0;
    const long parsed = value ? strtol(value, &end, is_hex ? 16 : 10) : 0;
    return end == value        ? absent
           : parsed > LARGEST  ? LARGEST
           : parsed < -LARGEST ? -LARGEST
                               : (int)parsed;
}

static gfx_status_t refuse(const reader_t *reader, gfx_status_t status, const char *cause)
{
    return GFX_FAIL(reader->error, status, "%s: line %zu: %s", reader->source->label,
                    reader->line_number, cause);
}

static char *unquoted(char *value)
{
    const size_t length = strlen(value);
    if (length > 1 && value[length - 1] == '"') {
        value[length - 1] = '\0';
    }
    return value + (*value == '"');
}

static void read_header(reader_t *reader)
{
    for (next_line(reader); !is_between_glyphs(reader); next_line(reader)) {
        for (size_t i = 0; i < FIELDS; i++) {
            if (is_at(reader, field_names[i])) {
                reader->fields[i] = unquoted(reader->value);
            }
        }
    }
}

static gfx_status_t read_rows(reader_t *reader, uint8_t *bits, size_t row_bytes, size_t height)
{
    size_t row = 0;
    for (next_line(reader); !is_at(reader, "ENDCHAR") && !is_between_glyphs(reader);
         next_line(reader), row++) {
        const bool is_inside = row < height;
        if (!gfx_read_hex_digits(reader->keyword, bits + (is_inside ? row * row_bytes : 0),
                                 is_inside ? row_bytes : 0) ||
            (*reader->value &&
             strspn(reader->value, "0123456789abcdefABCDEF ") == strlen(reader->value))) {
            return refuse(reader, GFX_ERROR_CORRUPT, "a row of the bitmap is not one hex number");
        }
    }
    return is_at(reader, "") && row < height
               ? refuse(reader, GFX_ERROR_TRUNCATED, "the file ends inside a glyph")
               : GFX_OK;
}

static unsigned bits_per_pixel(const reader_t *reader)
{
    const int depth = number(reader->fields[BITS_PER_PIXEL], 0, number(reader->fields[SIZE], 3, 1));
    return depth > 4 ? 8 : depth > 2 ? 4 : depth == 2 ? 2 : 1;
}

static gfx_status_t read_glyph(reader_t *reader)
{
    enum {
        LONGEST_SIDE = 1024
    };
    const char *box = reader->fields[FONTBOUNDINGBOX];
    const char *advance = reader->fields[DWIDTH];
    const char *encoding = NULL;
    for (next_line(reader);
         !is_at(reader, "BITMAP") && !is_at(reader, "ENDCHAR") && !is_between_glyphs(reader);
         next_line(reader)) {
        box = is_at(reader, "BBX") ? reader->value : box;
        advance = is_at(reader, "DWIDTH") ? reader->value : advance;
        encoding = is_at(reader, "ENCODING") ? reader->value : encoding;
    }
    if (is_at(reader, "")) {
        return refuse(reader, GFX_ERROR_TRUNCATED, "the file ends inside a glyph");
    }
    const int width = number(box, 0, -1);
    const int height = number(box, 1, -1);
    if (width < 0 || height < 0 || width > LONGEST_SIDE || height > LONGEST_SIDE) {
        return refuse(reader, GFX_ERROR_CORRUPT,
                      "the glyph needs a BBX of 0 to 1024 pixels a side");
    }
    if (number(encoding, 0, INT32_MIN) == INT32_MIN) {
        return refuse(reader, GFX_ERROR_CORRUPT, "the glyph has no ENCODING");
    }
    const gfx_cell_t cell = {number(box, 2, 0), number(box, 3, 0) + height, width, height};
    const int step = number(advance, 0, width);
    const unsigned depth = bits_per_pixel(reader);
    uint8_t *const bits =
        gfx_source_add_glyph(reader->source, cell, step < 0 ? 0 : step, depth, reader->error);
    if (!bits) {
        return GFX_ERROR_TOO_LARGE;
    }
    /* After -1 may come a code outside the font's character set. */
    const int code = number(encoding, number(encoding, 0, 0) < 0 ? 1 : 0, -1);
    gfx_source_map(reader->source, (uint32_t)code, reader->source->raster_count);
    return is_at(reader, "BITMAP")
               ? read_rows(reader, bits, ((size_t)width * depth + 7) / 8, (size_t)height)
               : GFX_OK;
}

static void set_metrics(gfx_source_t *source, char *const *fields)
{
    const int bottom = number(fields[FONTBOUNDINGBOX], 3, 0);
    source->ascent = number(fields[FONT_ASCENT], 0, number(fields[FONTBOUNDINGBOX], 1, 0) + bottom);
    /* It counts downwards, but some write it as a negative offset. */
    source->descent = abs(number(fields[FONT_DESCENT], 0, bottom < 0 ? bottom : 0));
    const int64_t tenths = number(fields[POINT_SIZE], 0, 10 * number(fields[SIZE], 0, 0));
    const int64_t dpi = number(fields[RESOLUTION_Y], 0, number(fields[SIZE], 2, 72));
    const int64_t pixels = number(fields[PIXEL_SIZE], 0, 0);
    const int64_t size = pixels ? pixels : (tenths * dpi + 360) / 720;
    source->pixel_size =
        size > 0 && size <= UINT8_MAX ? (int)size : source->ascent + source->descent;
}

static char initial(const char *value)
{
    return value && *value ? (char)(*value & ~0x20) : 'N';
}

/* Names the style as FreeType does that of the same font in PCF. */
static void set_notice(gfx_source_t *source, char *const *fields)
{
    const char slant = initial(fields[SLANT]);
    char style[GFX_LONGEST_NAME];
    snprintf(style, sizeof style, "%s %s %s %s",
             initial(fields[ADD_STYLE_NAME]) == 'N' ? "" : fields[ADD_STYLE_NAME],
             initial(fields[WEIGHT_NAME]) == 'B' ? "Bold" : "",
             slant == 'O'   ? "Oblique"
             : slant == 'I' ? "Italic"
                            : "",
             initial(fields[SETWIDTH_NAME]) == 'N' ? "" : fields[SETWIDTH_NAME]);
    gfx_notice_add_name(source->notice, fields[FAMILY_NAME],
                        style[strspn(style, " ")] ? style : "Regular");
    gfx_notice_add(source->notice, fields[COPYRIGHT], GFX_LONGEST_COPYRIGHT);
    gfx_notice_add(source->notice, fields[NOTICE], GFX_LONGEST_LICENCE);
}

/* Comments or a title may come first. */
static char *find_start(char *text)
{
    for (char *line = text; *line; line += strcspn(line, "\n")) {
        line += strspn(line, " \t\n");
        if (strncasecmp(line, "STARTFONT", strlen("STARTFONT")) == 0) {
            return line;
        }
    }
    return NULL;
}

gfx_status_t gfx_read_bdf(gfx_source_t *source, char *text, gfx_error_t *error)
{
    reader_t reader = {.source = source, .error = error, .rest = find_start(text)};
    if (!reader.rest) {
        return GFX_ERROR_FORMAT;
    }
    for (const char *at = text; at < reader.rest; at++) {
        reader.line_number += *at == '\n';
    }
    read_header(&reader);
    gfx_status_t status = GFX_OK;
    while (status == GFX_OK && !is_at(&reader, "ENDFONT") && !is_at(&reader, "")) {
        if (is_at(&reader, "STARTCHAR")) {
            status = read_glyph(&reader);
        } else {
            next_line(&reader);
        }
    }
    if (status != GFX_OK) {
        return status;
    }
    if (source->raster_count == 0) {
        return refuse(&reader, GFX_ERROR_TRUNCATED, "the font ends before its first glyph");
    }
    if (!is_at(&reader, "ENDFONT") &&
        (int)source->raster_count < number(reader.fields[CHARS], 0, 0)) {
        return refuse(&reader, GFX_ERROR_TRUNCATED,
                      "the file is cut short: it has no ENDFONT, and fewer glyphs than CHARS says");
    }
    set_metrics(source, reader.fields);
    set_notice(source, reader.fields);
    return gfx_source_recode_x11(source, reader.fields[CHARSET_REGISTRY],
                                 reader.fields[CHARSET_ENCODING], reader.fields[FONT], error);
}
