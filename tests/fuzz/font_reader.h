/* Running one of the font compiler's readers by itself, without FreeType. */
#ifndef FUZZ_FONT_READER_H
#define FUZZ_FONT_READER_H

#include "code_page.h"
#include "font_format.h"
#include "fuzz.h"
#include "notice.h"
#include "source.h"

static inline gfx_source_t start_source(input_t file)
{
    /* A new table would take most of the time. Nothing depends on its upper planes. */
    static uint32_t indices[GFX_CODE_BOX];
    memset(indices, 0, GFX_CODE_PAGE_CODES * sizeof *indices);
    gfx_source_t source = {
        .label = LABEL, .file = calloc(file.size + 1, 1), .size = file.size, .indices = indices};
    REQUIRE(source.file);
    memcpy(source.file, file.bytes, file.size);
    return source;
}

/* Either the reader failed with a message, or its glyphs can be rendered. Closes the source. */
static inline void finish_source(gfx_source_t *source, gfx_status_t status,
                                 const gfx_error_t *error)
{
    enum {
        MOST_RENDERED = 16
    };
    if (status == GFX_OK) {
        char notice[GFX_NOTICE_BYTES] = "";
        REQUIRE(gfx_notice_add(notice, source->notice, GFX_LONGEST_COPYRIGHT) && is_utf8(notice));
    } else if (status != GFX_ERROR_FORMAT || *error->message) {
        require_message(error);
    }
    for (uint32_t i = 0; status == GFX_OK && i < source->raster_count && i < MOST_RENDERED; i++) {
        gfx_rendered_t glyph = {0};
        source->indices[0] = i + 1;
        REQUIRE(gfx_source_render(source, 0, i % 2, &glyph, NULL) == GFX_OK);
        REQUIRE(glyph.cell.width <= source->rasters[i].cell.width && glyph.advance >= 0);
        free(glyph.levels);
    }
    source->indices = NULL;
    gfx_source_close(source);
}

#endif
