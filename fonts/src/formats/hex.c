/* GNU Unifont's format: a line for each glyph, with its code, a colon and its rows, all in hex. */
#include "source.h"

#include <stdlib.h>
#include <string.h>

#include "notice.h"

enum {
    LONGEST_CODE = 6,
    TALL = 16,
    SHORT = 8, /* Only an 8x8 glyph has so few digits that 16 rows cannot be meant. */
};

static bool starts_glyph(const char *line)
{
    const size_t length = strspn(line, "0123456789abcdefABCDEF");
    return length >= 2 && length <= LONGEST_CODE && line[length] == ':';
}

static bool is_hex_font(const char *text)
{
    for (text += strspn(text, " \t\n"); *text == '#'; text += strspn(text, " \t\n")) {
        text += strcspn(text, "\n");
    }
    return starts_glyph(text);
}

static gfx_status_t read_glyph(gfx_source_t *source, const char *line, gfx_error_t *error)
{
    const char *const digits = starts_glyph(line) ? strchr(line, ':') + 1 : "";
    const size_t count = strlen(digits);
    const int height = count == 2 * SHORT ? SHORT : TALL;
    const size_t row_bytes = count / 2 / (size_t)height;
    if (count == 0 || count % (2 * (size_t)height) != 0 || row_bytes > 4) {
        return GFX_ERROR_CORRUPT;
    }
    const gfx_cell_t cell = {0, height - height / 8, 8 * (int)row_bytes, height};
    uint8_t *const bits = gfx_source_add_glyph(source, cell, cell.width, 1, error);
    if (!bits) {
        return GFX_ERROR_TOO_LARGE;
    }
    gfx_source_map(source, (uint32_t)strtoul(line, NULL, 16), source->raster_count);
    source->pixel_size = height > source->pixel_size ? height : source->pixel_size;
    return gfx_read_hex_digits(digits, bits, count / 2) ? GFX_OK : GFX_ERROR_CORRUPT;
}

gfx_status_t gfx_read_hex(gfx_source_t *source, char *text, gfx_error_t *error)
{
    if (!is_hex_font(text)) {
        return GFX_ERROR_FORMAT;
    }
    for (size_t number = 1; *text; number++) {
        const char *const line = gfx_take_line(&text);
        const gfx_status_t status =
            *line && *line != '#' ? read_glyph(source, line, error) : GFX_OK;
        if (status == GFX_ERROR_CORRUPT) {
            gfx_set_error(
                error, "%s: line %zu is not a code, a colon and 16, 32, 64, 96 or 128 hex digits",
                source->label, number);
        }
        if (status != GFX_OK) {
            return status;
        }
    }
    source->descent = source->pixel_size / 8;
    source->ascent = source->pixel_size - source->descent;
    gfx_notice_add_name(source->notice, NULL, ".hex font");
    return GFX_OK;
}
