#include "blob.h"

#include <stdio.h>

#include "charset.h"
#include "font_format.h"

void gfx_blob_notice(const uint8_t *blob, char *notice)
{
    const uint32_t start = gfx_le24(blob + GFX_HEADER_NOTICE);
    uint32_t end = gfx_le24(blob + GFX_HEADER_SIZE) - GFX_CHECKSUM_BYTES;
    end -= end > start && blob[end - 1] == '\n';
    snprintf(notice, GFX_NOTICE_BYTES, "%.*s", (int)(end - start), (const char *)blob + start);
}

unsigned gfx_blob_flags(const uint8_t *blob)
{
    unsigned flags = 0;
    for (size_t at = GFX_HEADER_BYTES; !(flags & GFX_FLAG_LAST); at += GFX_RANGE_BYTES) {
        flags |= blob[at + GFX_RANGE_FLAGS];
    }
    return flags;
}

gfx_charset_t *gfx_blob_characters(const gfx_font_t *font)
{
    gfx_charset_t *const set = gfx_charset_create();
    for (uint32_t code = 0; set && code < GFX_CODE_BOX; code++) {
        if (gfx_font_has_glyph(font, code)) {
            gfx_charset_add(set, code);
        }
    }
    return set;
}
