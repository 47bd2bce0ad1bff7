/* PC Screen Fonts, versions 1 and 2, as the Linux console has them. */
#include "source.h"

#include <string.h>

#include "font_format.h"
#include "notice.h"
#include "utf8.h"

typedef struct {
    uint32_t start, count, glyph_bytes, width, height;
    bool has_table, is_utf8;
} layout_t;

static bool read_layout(const uint8_t *file, size_t size, layout_t *layout)
{
    enum {
        V1_512_GLYPHS = 1,
        V1_TABLE = 2 | 4,
        V1_MODES = 8,
        V2_TABLE = 1,
        V2_HEADER_BYTES = 32
    };
    if (size >= 4 && memcmp(file, "\x36\x04", 2) == 0 && file[2] < V1_MODES) {
        *layout = (layout_t){.start = 4,
                             .count = (file[2] & V1_512_GLYPHS) ? 512 : 256,
                             .glyph_bytes = file[3],
                             .width = 8,
                             .height = file[3],
                             .has_table = file[2] & V1_TABLE};
        return true;
    }
    if (size >= V2_HEADER_BYTES && memcmp(file, "\x72\xB5\x4A\x86", 4) == 0) {
        *layout = (layout_t){.start = gfx_le32(file + 8),
                             .has_table = gfx_le32(file + 12) & V2_TABLE,
                             .count = gfx_le32(file + 16),
                             .glyph_bytes = gfx_le32(file + 20),
                             .height = gfx_le32(file + 24),
                             .width = gfx_le32(file + 28),
                             .is_utf8 = true};
        return true;
    }
    return false;
}

/* Each glyph lists its characters, then any sequences that it shows, which are of no use here. */
static bool read_table(gfx_source_t *source, const layout_t *layout, const char *at)
{
    enum {
        SEQUENCES = 0xFFFE,
        END = 0xFFFF
    };
    const char *const end = (const char *)source->file + source->size;
    bool is_sequence = false;
    uint32_t glyph = 0;
    while (glyph < layout->count && end - at >= (layout->is_utf8 ? 1 : 2)) {
        uint32_t code = 0;
        if (!layout->is_utf8) {
            code = gfx_le16((const uint8_t *)at);
            at += 2;
        } else {
            code = (uint8_t)*at >= 0xFE ? 0xFF00U | (uint8_t)*at++ : gfx_utf8_next(&at, end);
        }
        if (code == END || code == SEQUENCES) {
            is_sequence = code == SEQUENCES;
            glyph += code == END;
        } else if (!is_sequence) {
            gfx_source_map(source, code, glyph + 1);
        }
    }
    return glyph == layout->count;
}

/* The format has no baseline, so it is taken from where the H stands. */
static int find_ascent(const gfx_source_t *source, int height)
{
    const gfx_raster_t *const capital =
        source->indices['H'] ? &source->rasters[source->indices['H'] - 1] : NULL;
    const size_t row_bytes = capital ? capital->pitch / 8 : 0;
    for (size_t i = row_bytes * (size_t)height; i > 0; i--) {
        if (capital->bits[i - 1]) {
            return (int)((i - 1) / row_bytes) + 1;
        }
    }
    return height - height / 4;
}

gfx_status_t gfx_read_psf(gfx_source_t *source, gfx_error_t *error)
{
    layout_t layout;
    if (!read_layout(source->file, source->size, &layout)) {
        return GFX_ERROR_FORMAT;
    }
    if (layout.width - 1 >= UINT8_MAX || layout.height - 1 >= UINT8_MAX ||
        layout.glyph_bytes != (layout.width + 7) / 8 * layout.height) {
        return GFX_FAIL(error, GFX_ERROR_CORRUPT, "%s: the PSF header gives no usable glyph size",
                        source->label);
    }
    if (layout.start + (uint64_t)layout.count * layout.glyph_bytes > source->size) {
        return GFX_FAIL(error, GFX_ERROR_TRUNCATED, "%s: ends inside its glyphs", source->label);
    }
    const gfx_cell_t cell = {0, 0, (int)layout.width, (int)layout.height};
    const uint8_t *at = source->file + layout.start;
    for (uint32_t i = 0; i < layout.count; i++, at += layout.glyph_bytes) {
        uint8_t *const bits = gfx_source_add_glyph(source, cell, cell.width, 1, error);
        if (!bits) {
            return GFX_ERROR_TOO_LARGE;
        }
        memcpy(bits, at, layout.glyph_bytes);
        if (!layout.has_table) {
            gfx_source_map(source, i, i + 1);
        }
    }
    if (!layout.has_table) {
        source->has_own_codes = !gfx_source_recode(source, "CP437");
    } else if (!read_table(source, &layout, (const char *)at)) {
        return GFX_FAIL(error, GFX_ERROR_TRUNCATED, "%s: ends inside its Unicode table",
                        source->label);
    }
    source->pixel_size = cell.height;
    source->ascent = find_ascent(source, cell.height);
    source->descent = cell.height - source->ascent;
    for (size_t i = 0; i < source->raster_count; i++) {
        source->rasters[i].cell.top = source->ascent;
    }
    gfx_notice_add_name(source->notice, NULL, "PSF font");
    return GFX_OK;
}
