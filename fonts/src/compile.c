/* Renders a source's glyphs into a typeface. */
#include "source.h"

#include FT_BITMAP_H
#include <stdlib.h>
#include <string.h>

#include "charset.h"
#include "font_format.h"

static gfx_status_t out_of_memory(const gfx_source_t *source, gfx_error_t *error)
{
    return GFX_FAIL(error, GFX_ERROR_MEMORY, "%s: out of memory", source->label);
}

static uint8_t level_at(const FT_Bitmap *gray, int x, int y, bool is_gray)
{
    const int full = gray->num_grays - 1;
    const int level = (gray->buffer[y * gray->pitch + x] * 15 + full / 2) / full;
    return (uint8_t)(is_gray ? level : level >= 8 ? 15 : 0);
}

/* Keeps the part of a byte-a-pixel bitmap that has ink. False if the heap is exhausted. */
static bool keep_ink(gfx_rendered_t *glyph, const FT_Bitmap *gray, FT_GlyphSlot slot, bool is_gray)
{
    int left = (int)gray->width;
    int top = (int)gray->rows;
    int right = 0;
    int bottom = 0;
    for (int y = 0; y < (int)gray->rows; y++) {
        for (int x = 0; x < (int)gray->width; x++) {
            if (level_at(gray, x, y, is_gray)) {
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
        (gfx_cell_t){slot->bitmap_left + left, slot->bitmap_top - top, right - left, bottom - top};
    uint8_t *to = glyph->levels = malloc((size_t)glyph->cell.width * (size_t)glyph->cell.height);
    for (int y = top; to && y < bottom; y++) {
        for (int x = left; x < right; x++) {
            *to++ = level_at(gray, x, y, is_gray);
        }
    }
    return to != NULL;
}

static bool fits_format(const gfx_rendered_t *glyph)
{
    const gfx_cell_t *const cell = &glyph->cell;
    return cell->width <= UINT8_MAX && cell->height <= UINT8_MAX && cell->left >= INT8_MIN &&
           cell->left <= INT8_MAX && cell->top >= INT8_MIN && cell->top <= INT8_MAX &&
           glyph->advance >= 0 && glyph->advance <= UINT8_MAX;
}

/* FreeType prefers embedded bitmaps, which are seldom gray. An empty outline still needs them. */
static FT_Error load(FT_Face face, FT_UInt index, bool is_gray)
{
    const FT_Int32 flags = FT_LOAD_RENDER | (is_gray ? FT_LOAD_TARGET_NORMAL : FT_LOAD_TARGET_MONO);
    const bool has_gray_outline = is_gray && FT_IS_SCALABLE(face) &&
                                  FT_Load_Glyph(face, index, flags | FT_LOAD_NO_BITMAP) == 0 &&
                                  face->glyph->bitmap.width;
    return has_gray_outline ? 0 : FT_Load_Glyph(face, index, flags);
}

static gfx_status_t render(const gfx_source_t *source, gfx_rendered_t *glyph, bool is_gray,
                           gfx_error_t *error)
{
    FT_GlyphSlot slot = source->face->glyph;
    FT_Bitmap gray;
    FT_Bitmap_Init(&gray);
    FT_Error failure = load(source->face, glyph->source_index, is_gray);
    if (!failure && slot->bitmap.width && slot->bitmap.rows) {
        failure = FT_Bitmap_Convert(source->library, &slot->bitmap, &gray, 1);
    }
    const bool is_kept = !failure && keep_ink(glyph, &gray, slot, is_gray);
    FT_Bitmap_Done(source->library, &gray);
    if (failure) {
        return GFX_FAIL(error, GFX_ERROR_CORRUPT, "%s: U+%04X cannot be rendered (%s)",
                        source->label, (unsigned)glyph->code, gfx_freetype_message(failure));
    }
    glyph->advance = (int)((slot->advance.x + 32) >> 6);
    if (!fits_format(glyph)) {
        return GFX_FAIL(error, GFX_ERROR_TOO_LARGE,
                        "%s: U+%04X is too large at this size: a glyph may be 255 pixels wide and "
                        "rise 127 above the baseline",
                        source->label, (unsigned)glyph->code);
    }
    return is_kept ? GFX_OK : out_of_memory(source, error);
}

static void list_characters(const gfx_source_t *source, gfx_charset_t *all)
{
    for (uint32_t code = 0; code < GFX_CODE_BOX; code++) {
        if (gfx_source_index(source, code)) {
            gfx_charset_add(all, code);
        }
    }
}

static gfx_status_t render_all(const gfx_source_t *source, const gfx_charset_t *wanted,
                               gfx_charset_t *missing, gfx_typeface_t *typeface, gfx_error_t *error)
{
    /* One more for the box. */
    typeface->glyphs = calloc(gfx_charset_count(wanted) + 1, sizeof *typeface->glyphs);
    gfx_status_t status = typeface->glyphs ? GFX_OK : out_of_memory(source, error);
    for (uint32_t code = 0; status == GFX_OK && gfx_charset_find(wanted, &code); code++) {
        if (code == '\0' || code == '\t' || code == '\n' || code == '\r') {
            continue; /* In a text these are never glyphs. */
        }
        uint32_t index = gfx_source_index(source, code);
        if (!index && gfx_code_twin(code)) {
            index = gfx_source_index(source, gfx_code_twin(code));
        }
        if (index) {
            gfx_rendered_t *const glyph = &typeface->glyphs[typeface->glyph_count++];
            *glyph = (gfx_rendered_t){.code = code, .source_index = index};
            status = render(source, glyph, typeface->is_gray, error);
        } else if (missing) {
            gfx_charset_add(missing, code);
        }
    }
    if (status == GFX_OK && typeface->glyph_count == 0) {
        return GFX_FAIL(error, GFX_ERROR_ARGUMENT, "%s: has none of the %zu characters asked for",
                        source->label, gfx_charset_count(wanted));
    }
    return status;
}

/* Every pair has to be asked for, so the thousands of glyphs from the CJK blocks on are left out.
 */
static gfx_status_t find_pairs(const gfx_source_t *source, gfx_typeface_t *typeface,
                               gfx_error_t *error)
{
    size_t count = 0;
    while (count < typeface->glyph_count && typeface->glyphs[count].code < 0x2E80) {
        count++;
    }
    typeface->pairs = calloc(UINT16_MAX, sizeof *typeface->pairs);
    if (!typeface->pairs) {
        return out_of_memory(source, error);
    }
    for (size_t i = 0; i < count * count; i++) {
        const gfx_rendered_t *const left = &typeface->glyphs[i / count];
        const gfx_rendered_t *const right = &typeface->glyphs[i % count];
        FT_Vector kerning = {0};
        FT_Get_Kerning(source->face, left->source_index, right->source_index, FT_KERNING_DEFAULT,
                       &kerning);
        const FT_Pos pixels = kerning.x / 64;
        if (pixels == 0) {
            continue;
        }
        if (typeface->pair_count == UINT16_MAX || pixels < INT8_MIN || pixels > INT8_MAX) {
            return GFX_FAIL(error, GFX_ERROR_TOO_LARGE,
                            "%s: has more kerning than a blob holds; turn kerning off",
                            source->label);
        }
        typeface->pairs[typeface->pair_count++] =
            (gfx_pair_t){(uint16_t)left->code, (uint16_t)right->code, (int8_t)pixels};
    }
    return GFX_OK;
}

static int clamp(long value, int least, int most)
{
    return value < least ? least : value > most ? most : (int)value;
}

static void set_line_box(const gfx_source_t *source, bool is_tight, gfx_typeface_t *typeface)
{
    const FT_Size_Metrics *const metrics = &source->face->size->metrics;
    long ascent = (metrics->ascender + 63) >> 6;
    long descent = (63 - metrics->descender) >> 6;
    if (is_tight || ascent + descent <= 0) {
        const gfx_cell_t ink = gfx_enclosing_cell(typeface->glyphs, typeface->glyph_count);
        ascent = ink.top;
        descent = ink.height - ink.top;
    }
    typeface->pixel_size = clamp(metrics->y_ppem, 0, UINT8_MAX);
    typeface->ascent = clamp(ascent, 1, UINT8_MAX);
    typeface->descent = clamp(descent, 0, UINT8_MAX);
}

/* The sign of a missing glyph: a hollow box about the size of a capital. */
static bool add_box(gfx_typeface_t *typeface)
{
    const int height = clamp(typeface->ascent * 7 / 8, 3, INT8_MAX);
    const int width = clamp(height / 2 + 1, 3, INT8_MAX);
    gfx_rendered_t *const box = &typeface->glyphs[typeface->glyph_count++];
    *box = (gfx_rendered_t){.code = GFX_CODE_BOX,
                            .cell = {0, height, width, height},
                            .advance = width + 1,
                            .levels = malloc((size_t)width * (size_t)height)};
    for (int y = 0; box->levels && y < height; y++) {
        for (int x = 0; x < width; x++) {
            const bool is_edge = x == 0 || y == 0 || x == width - 1 || y == height - 1;
            box->levels[y * width + x] = is_edge ? 15 : 0;
        }
    }
    return box->levels != NULL;
}

static gfx_status_t read_typeface(const gfx_source_t *source, const gfx_fontc_options_t *options,
                                  gfx_typeface_t *typeface, gfx_error_t *error)
{
    gfx_charset_t *const all = options->characters ? NULL : gfx_charset_create();
    if (all) {
        list_characters(source, all);
    }
    const gfx_charset_t *const wanted = all ? all : options->characters;
    gfx_status_t status = wanted ? render_all(source, wanted, options->missing, typeface, error)
                                 : out_of_memory(source, error);
    gfx_charset_destroy(all);
    if (status == GFX_OK && !options->no_kerning && FT_HAS_KERNING(source->face)) {
        status = find_pairs(source, typeface, error);
    }
    if (status != GFX_OK) {
        return status;
    }
    set_line_box(source, options->tight, typeface);
    gfx_source_notice(source, options->notice, typeface->notice);
    return add_box(typeface) ? GFX_OK : out_of_memory(source, error);
}

static gfx_status_t encode(const gfx_source_t *source, const gfx_typeface_t *typeface,
                           uint8_t **blob, size_t *size, gfx_error_t *error)
{
    const gfx_status_t status = gfx_typeface_encode(typeface, blob, size);
    if (status == GFX_ERROR_TOO_LARGE) {
        return GFX_FAIL(error, status, "%s: would take %zu bytes, and a blob holds under 16 MiB",
                        source->label, *size);
    }
    return status == GFX_OK ? status : out_of_memory(source, error);
}

gfx_status_t gfx_fontc_compile(const char *path, const gfx_fontc_options_t *options, uint8_t **blob,
                               size_t *size, gfx_error_t *error)
{
    static const gfx_fontc_options_t defaults = {0};
    options = options ? options : &defaults;
    *blob = NULL;
    *size = 0;
    if (options->depth > 1 && options->depth != 4) {
        return GFX_FAIL(error, GFX_ERROR_ARGUMENT, "%s: the depth must be 1 or 4, not %u", path,
                        options->depth);
    }
    if (options->notice && strlen(options->notice) > GFX_LONGEST_ADDED_NOTICE) {
        return GFX_FAIL(error, GFX_ERROR_ARGUMENT, "%s: a notice may be at most %d bytes", path,
                        GFX_LONGEST_ADDED_NOTICE);
    }
    gfx_source_t source;
    gfx_typeface_t typeface = {.is_gray = options->depth == 4};
    gfx_status_t status = gfx_source_open(&source, path, options, error);
    status = status != GFX_OK ? status : read_typeface(&source, options, &typeface, error);
    status = status != GFX_OK ? status : encode(&source, &typeface, blob, size, error);
    for (size_t i = 0; i < typeface.glyph_count; i++) {
        free(typeface.glyphs[i].levels);
    }
    free(typeface.glyphs);
    free(typeface.pairs);
    gfx_source_close(&source);
    return status;
}
