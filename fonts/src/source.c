#include "source.h"

#include FT_BDF_H
#include FT_GZIP_H
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "font_format.h"

enum {
    FILE_LIMIT = 256 << 20
};

/* FT_Error_String() is compiled out of most builds; this is FreeType's documented way round. */
const char *gfx_freetype_message(FT_Error error)
{
#undef FTERRORS_H_
#define FT_ERRORDEF(name, value, text) {(value), (text)},
#define FT_ERROR_START_LIST {
#define FT_ERROR_END_LIST }
    static const struct {
        int code;
        const char *text;
    } messages[] =
#include FT_ERRORS_H
        ;
    for (size_t i = 0; i < sizeof messages / sizeof messages[0]; i++) {
        if (messages[i].code == error) {
            return messages[i].text;
        }
    }
    return "unknown error";
}

static void *allocate(FT_Memory heap, long size)
{
    (void)heap;
    return malloc((size_t)size);
}

static void release(FT_Memory heap, void *block)
{
    (void)heap;
    free(block);
}

/* FreeType can read gzip as it goes, but then every seek backwards starts from the top. */
static gfx_status_t unzip(gfx_source_t *source, size_t *size, gfx_error_t *error)
{
    enum {
        SMALLEST_GZIP = 18
    };
    if (*size < SMALLEST_GZIP || memcmp(source->file, "\x1F\x8B", 2) != 0) {
        return GFX_OK;
    }
    FT_ULong plain_size = gfx_le32(source->file + *size - 4);
    uint8_t *const plain = plain_size <= FILE_LIMIT ? malloc(plain_size + 1) : NULL;
    struct FT_MemoryRec_ heap = {.alloc = allocate, .free = release};
    if (!plain || FT_Gzip_Uncompress(&heap, plain, &plain_size, source->file, *size) != 0) {
        free(plain);
        return GFX_FAIL(error, GFX_ERROR_CORRUPT, "%s: the gzip data is damaged or cut short%s",
                        source->label, plain_size > FILE_LIMIT ? ", or holds over 256 MiB" : "");
    }
    free(source->file);
    source->file = plain;
    *size = plain_size;
    return GFX_OK;
}

static gfx_status_t open_face(gfx_source_t *source, size_t size, uint16_t index, gfx_error_t *error)
{
    if (size >= 4 && memcmp(source->file, GFX_BLOB_MAGIC, 4) == 0) {
        return GFX_FAIL(error, GFX_ERROR_FORMAT, "%s: already compiled; give its source font",
                        source->label);
    }
    FT_Error failure =
        FT_New_Memory_Face(source->library, source->file, (FT_Long)size, 0, &source->face);
    if (!failure && index) {
        if (index >= source->face->num_faces) {
            return GFX_FAIL(error, GFX_ERROR_ARGUMENT, "%s: has no face %u; its last is %ld",
                            source->label, index, source->face->num_faces - 1);
        }
        FT_Done_Face(source->face);
        source->face = NULL;
        failure =
            FT_New_Memory_Face(source->library, source->file, (FT_Long)size, index, &source->face);
    }
    if (failure) {
        return GFX_FAIL(error, GFX_ERROR_FORMAT,
                        "%s: not a readable TTF, OTF, TTC, BDF or PCF font (%s)", source->label,
                        gfx_freetype_message(failure));
    }
    return GFX_OK;
}

static gfx_status_t select_strike(const gfx_source_t *source, int size, gfx_error_t *error)
{
    FT_Face face = source->face;
    char sizes[256] = "";
    for (int i = 0; i < face->num_fixed_sizes; i++) {
        const FT_Bitmap_Size *const strike = &face->available_sizes[i];
        const long pixels = strike->y_ppem ? (strike->y_ppem + 32) / 64 : strike->height;
        if ((pixels == size || (size == 0 && face->num_fixed_sizes == 1)) &&
            FT_Select_Size(face, i) == 0) {
            return GFX_OK;
        }
        const size_t used = strlen(sizes);
        snprintf(sizes + used, sizeof sizes - used, "%s%ld", i ? ", " : "", pixels);
    }
    if (size == 0) {
        return GFX_FAIL(error, GFX_ERROR_ARGUMENT, "%s: choose one of this bitmap font's sizes: %s",
                        source->label, sizes);
    }
    return GFX_FAIL(error, GFX_ERROR_ARGUMENT, "%s: this bitmap font has no size %d; it has %s",
                    source->label, size, sizes);
}

static gfx_status_t select_size(const gfx_source_t *source, uint8_t size, gfx_error_t *error)
{
    if (!FT_IS_SCALABLE(source->face)) {
        return select_strike(source, size, error);
    }
    if (size == 0) {
        return GFX_FAIL(error, GFX_ERROR_ARGUMENT, "%s: an outline font needs a size in pixels",
                        source->label);
    }
    const FT_Error failure = FT_Set_Pixel_Sizes(source->face, 0, size);
    return failure ? GFX_FAIL(error, GFX_ERROR_CORRUPT, "%s: cannot be set at %u pixels (%s)",
                              source->label, size, gfx_freetype_message(failure))
                   : GFX_OK;
}

static const struct {
    const char *registry; /* How a BDF or PCF font's starts. */
    const char *encoding;
    FT_Encoding tag; /* An sfnt font's. */
    bool is_euc;
} legacy_charmaps[] = {
    {"GB2312", "GB2312", FT_ENCODING_NONE, true},
    {"GBK", "GBK", FT_ENCODING_PRC, false},
    {"BIG5", "BIG5", FT_ENCODING_BIG5, false},
    {"JISX0208", "EUC-JP", FT_ENCODING_NONE, true},
    {"KSC5601", "EUC-KR", FT_ENCODING_WANSUNG, true},
    {"JISX0201", "SJIS", FT_ENCODING_SJIS, false},
};

static bool select_legacy(gfx_source_t *source, FT_CharMap charmap, const char *encoding)
{
    source->to_legacy = iconv_open(encoding, "UTF-32LE");
    source->is_legacy = (intptr_t)source->to_legacy != -1;
    return source->is_legacy && FT_Set_Charmap(source->face, charmap) == 0;
}

static bool select_by_registry(gfx_source_t *source, const char *registry, const char *part)
{
    FT_CharMap charmap = source->face->charmaps[0];
    for (size_t i = 0; i < sizeof legacy_charmaps / sizeof legacy_charmaps[0]; i++) {
        const char *const start = legacy_charmaps[i].registry;
        if (strncasecmp(registry, start, strlen(start)) == 0) {
            source->is_seven_bit = legacy_charmaps[i].is_euc && strcmp(part, "1") != 0;
            return select_legacy(source, charmap, legacy_charmaps[i].encoding);
        }
    }
    /* ISO8859-5 and KOI8-R are iconv's names too; of microsoft-cp1251, the second part is. */
    char name[128];
    snprintf(name, sizeof name, "%s-%s", registry, part);
    return select_legacy(source, charmap, name) ||
           (strncasecmp(part, "cp", 2) == 0 && select_legacy(source, charmap, part));
}

static gfx_status_t select_charmap(gfx_source_t *source, gfx_error_t *error)
{
    FT_Face face = source->face;
    if (FT_Select_Charmap(face, FT_ENCODING_UNICODE) == 0) {
        return GFX_OK;
    }
    for (size_t i = 0; i < sizeof legacy_charmaps / sizeof legacy_charmaps[0]; i++) {
        if (legacy_charmaps[i].tag && FT_Select_Charmap(face, legacy_charmaps[i].tag) == 0 &&
            select_legacy(source, face->charmap, legacy_charmaps[i].encoding)) {
            return GFX_OK;
        }
    }
    if (face->num_charmaps == 0) {
        return GFX_FAIL(error, GFX_ERROR_FORMAT, "%s: has no character map", source->label);
    }
    const char *registry = NULL;
    const char *part = NULL;
    FT_Get_BDF_Charset_ID(face, &part, &registry);
    if (registry && part && select_by_registry(source, registry, part)) {
        return GFX_OK;
    }
    /* Symbol and icon fonts keep their own codes. Two-byte codes of an unknown set would mislead.
     */
    FT_UInt beyond_one_byte = 0;
    if (FT_Set_Charmap(face, face->charmaps[0]) == 0) {
        FT_Get_Next_Char(face, 0xFF, &beyond_one_byte);
    }
    if (registry && part && beyond_one_byte && strcasecmp(part, "fontspecific") != 0) {
        return GFX_FAIL(error, GFX_ERROR_FORMAT, "%s: its character set, %s-%s, is not known",
                        source->label, registry, part);
    }
    return GFX_OK;
}

gfx_status_t gfx_source_open(gfx_source_t *source, const char *path,
                             const gfx_fontc_options_t *options, gfx_error_t *error)
{
    *source = (gfx_source_t){.label = gfx_file_label(path)};
    if (FT_Init_FreeType(&source->library)) {
        return GFX_FAIL(error, GFX_ERROR_MEMORY, "%s: FreeType cannot start", source->label);
    }
    size_t size = 0;
    gfx_status_t status = gfx_file_read(path, FILE_LIMIT, &source->file, &size, error);
    status = status != GFX_OK ? status : unzip(source, &size, error);
    status = status != GFX_OK ? status : open_face(source, size, options->face, error);
    status = status != GFX_OK ? status : select_size(source, options->size, error);
    return status != GFX_OK ? status : select_charmap(source, error);
}

void gfx_source_close(gfx_source_t *source)
{
    if (source->is_legacy) {
        iconv_close(source->to_legacy);
    }
    FT_Done_FreeType(source->library);
    free(source->file);
}

uint32_t gfx_source_index(const gfx_source_t *source, uint32_t code)
{
    if (!source->is_legacy) {
        return FT_Get_Char_Index(source->face, code);
    }
    char wide[] = {(char)code, (char)(code >> 8), (char)(code >> 16), 0};
    uint8_t native[2];
    char *from = wide;
    char *to = (char *)native;
    size_t left = sizeof wide;
    size_t room = sizeof native;
    if (iconv(source->to_legacy, &from, &left, &to, &room) != 0 || room == sizeof native) {
        return 0;
    }
    const FT_ULong pair = room ? native[0] : (FT_ULong)native[0] << 8 | native[1];
    return FT_Get_Char_Index(source->face, source->is_seven_bit ? pair & 0x7F7F : pair);
}
