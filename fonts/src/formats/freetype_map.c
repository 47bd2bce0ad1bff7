/* Which of a font's character maps to believe. */
#include "freetype_face.h"

#include FT_BDF_H
#include FT_TRUETYPE_IDS_H
#include FT_TRUETYPE_TABLES_H
#include FT_WINFONTS_H

#include "font_format.h"

static void add_charmap(gfx_source_t *source, FT_Face face, FT_CharMap charmap)
{
    FT_UInt index = 0;
    if (FT_Set_Charmap(face, charmap) != 0) {
        return;
    }
    for (FT_ULong code = FT_Get_First_Char(face, &index); index && code < GFX_CODE_BOX;
         code = FT_Get_Next_Char(face, code, &index)) {
        gfx_source_map(source, (uint32_t)code, index);
    }
}

static FT_CharMap find_charmap(FT_Face face, FT_UShort platform, FT_UShort id)
{
    for (int i = 0; i < face->num_charmaps; i++) {
        if (face->charmaps[i]->platform_id == platform && face->charmaps[i]->encoding_id == id) {
            return face->charmaps[i];
        }
    }
    return NULL;
}

/* Returns the map's encoding, if a TrueType or OpenType font has one of these. */
static const char *add_legacy_charmap(gfx_source_t *source, FT_Face face)
{
    static const struct {
        FT_UShort platform, id;
        const char *encoding;
    } known[] = {
        {TT_PLATFORM_MICROSOFT, TT_MS_ID_PRC, "GBK"},
        {TT_PLATFORM_MICROSOFT, TT_MS_ID_BIG_5, "BIG5"},
        {TT_PLATFORM_MICROSOFT, TT_MS_ID_SJIS, "SHIFT_JIS"},
        {TT_PLATFORM_MICROSOFT, TT_MS_ID_WANSUNG, "EUC-KR"},
        {TT_PLATFORM_MICROSOFT, TT_MS_ID_JOHAB, "JOHAB"},
        {TT_PLATFORM_MACINTOSH, TT_MAC_ID_SIMPLIFIED_CHINESE, "GBK"},
        {TT_PLATFORM_MACINTOSH, TT_MAC_ID_TRADITIONAL_CHINESE, "BIG5"},
        {TT_PLATFORM_MACINTOSH, TT_MAC_ID_JAPANESE, "SHIFT_JIS"},
        {TT_PLATFORM_MACINTOSH, TT_MAC_ID_KOREAN, "EUC-KR"},
        {TT_PLATFORM_MACINTOSH, TT_MAC_ID_RUSSIAN, "MAC-CYRILLIC"},
        {TT_PLATFORM_MACINTOSH, TT_MAC_ID_ROMAN, "MACINTOSH"},
    };
    for (size_t i = 0; i < sizeof known / sizeof known[0]; i++) {
        FT_CharMap charmap = find_charmap(face, known[i].platform, known[i].id);
        if (charmap) {
            add_charmap(source, face, charmap);
            return known[i].encoding;
        }
    }
    return NULL;
}

static const char *windows_encoding(FT_Byte charset)
{
    static const char *const encodings[256] = {
        [FT_WinFNT_ID_CP1252] = "CP1252",   [FT_WinFNT_ID_CP1250] = "CP1250",
        [FT_WinFNT_ID_CP1251] = "CP1251",   [FT_WinFNT_ID_CP1253] = "CP1253",
        [FT_WinFNT_ID_CP1254] = "CP1254",   [FT_WinFNT_ID_CP1255] = "CP1255",
        [FT_WinFNT_ID_CP1256] = "CP1256",   [FT_WinFNT_ID_CP1257] = "CP1257",
        [FT_WinFNT_ID_CP1258] = "CP1258",   [FT_WinFNT_ID_CP874] = "ISO-8859-11",
        [FT_WinFNT_ID_CP932] = "SHIFT_JIS", [FT_WinFNT_ID_MAC] = "MACINTOSH",
        [FT_WinFNT_ID_OEM] = "CP437",
    };
    return encodings[charset];
}

const char *gfx_freetype_property(FT_Face face, const char *name)
{
    BDF_PropertyRec property;
    const bool is_text =
        FT_Get_BDF_Property(face, name, &property) == 0 && property.type == BDF_PROPERTY_TYPE_ATOM;
    return is_text ? property.u.atom : NULL;
}

gfx_status_t gfx_freetype_map(gfx_source_t *source, FT_Face face, gfx_error_t *error)
{
    if (face->num_charmaps == 0) {
        return GFX_FAIL(error, GFX_ERROR_FORMAT, "%s: has no character map", source->label);
    }
    FT_CharMap unicode = FT_Select_Charmap(face, FT_ENCODING_UNICODE) == 0 ? face->charmap : NULL;
    /* FreeType makes one up from the glyphs' names, which may be few. It only fills the gaps. */
    const bool lacks_own = FT_IS_SFNT(face) && (!unicode || FT_Get_CMap_Format(unicode) < 0);
    const bool is_symbols = find_charmap(face, TT_PLATFORM_MICROSOFT, TT_MS_ID_SYMBOL_CS);
    const char *const legacy = lacks_own && !is_symbols ? add_legacy_charmap(source, face) : NULL;
    if (legacy && !gfx_source_recode(source, legacy)) {
        return GFX_FAIL(error, GFX_ERROR_UNSUPPORTED,
                        "%s: its character map is in %s, which iconv lacks here", source->label,
                        legacy);
    }
    if (unicode) {
        add_charmap(source, face, unicode);
    }
    if (unicode || legacy) {
        return GFX_OK;
    }
    add_charmap(source, face, face->charmaps[0]);
    FT_WinFNT_HeaderRec windows;
    if (FT_Get_WinFNT_Header(face, &windows) == 0) {
        const char *const encoding = windows_encoding(windows.charset);
        source->has_own_codes = !encoding || !gfx_source_recode(source, encoding);
        return GFX_OK;
    }
    source->has_own_codes = is_symbols;
    const char *registry = NULL;
    const char *part = NULL;
    FT_Get_BDF_Charset_ID(face, &part, &registry);
    return gfx_source_recode_x11(source, registry, part, gfx_freetype_property(face, "FONT"),
                                 error);
}
