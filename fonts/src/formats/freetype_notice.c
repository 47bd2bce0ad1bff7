#include "freetype_face.h"

#include FT_SFNT_NAMES_H
#include FT_TRUETYPE_IDS_H
#include FT_TYPE1_TABLES_H
#include <stdlib.h>

#include "encoding.h"
#include "notice.h"

/* Takes the English one, if the font has it in several languages. */
static void add_sfnt_name(char *notice, FT_Face face, FT_UShort id, size_t longest)
{
    char *best = NULL;
    for (FT_UInt i = 0; i < FT_Get_Sfnt_Name_Count(face); i++) {
        FT_SfntName name;
        if (FT_Get_Sfnt_Name(face, i, &name) != 0 || name.name_id != id ||
            (best && name.language_id != TT_MS_LANGID_ENGLISH_UNITED_STATES)) {
            continue;
        }
        const char *const encoding =
            name.platform_id == TT_PLATFORM_MACINTOSH ? "MACINTOSH" : "UTF-16BE";
        char *const text = gfx_text_to_utf8(name.string, name.string_len, encoding);
        if (text) {
            free(best);
            best = text;
        }
    }
    gfx_notice_add(notice, best, longest);
    free(best);
}

void gfx_freetype_notice(gfx_source_t *source, FT_Face face, unsigned weight)
{
    char *const notice = source->notice;
    char style[GFX_LONGEST_NAME];
    snprintf(style, sizeof style, "%sat weight %u",
             face->style_flags & FT_STYLE_FLAG_ITALIC ? "Italic " : "", weight);
    gfx_notice_add_name(notice, face->family_name, weight ? style : face->style_name);
    PS_FontInfoRec postscript;
    if (FT_IS_SFNT(face)) {
        add_sfnt_name(notice, face, TT_NAME_ID_COPYRIGHT, GFX_LONGEST_COPYRIGHT);
        add_sfnt_name(notice, face, TT_NAME_ID_LICENSE, GFX_LONGEST_LICENCE);
        add_sfnt_name(notice, face, TT_NAME_ID_LICENSE_URL, GFX_LONGEST_ADDRESS);
    } else if (FT_Get_PS_Font_Info(face, &postscript) == 0) {
        gfx_notice_add(notice, postscript.notice, GFX_LONGEST_COPYRIGHT);
    } else {
        gfx_notice_add(notice, gfx_freetype_property(face, "COPYRIGHT"), GFX_LONGEST_COPYRIGHT);
        gfx_notice_add(notice, gfx_freetype_property(face, "NOTICE"), GFX_LONGEST_LICENCE);
    }
}
