/* Outline fonts, PCF and Windows FON. */
#include "freetype_face.h"

#include FT_BITMAP_H
#include FT_GZIP_H
#include FT_MODULE_H
#include FT_MULTIPLE_MASTERS_H
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "font_format.h"

typedef struct {
    FT_Library library;
    FT_Face face;
    FT_Bitmap gray;
} state_t;

/* FT_Error_String() is compiled out of most builds; this is FreeType's documented way round. */
static const char *freetype_message(FT_Error error)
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

static void *allocate(FT_Memory unused, long size)
{
    (void)unused;
    return malloc((size_t)size);
}

static void *reallocate(FT_Memory unused, long old_size, long size, void *block)
{
    (void)unused;
    (void)old_size;
    return realloc(block, (size_t)size);
}

static void release(FT_Memory unused, void *block)
{
    (void)unused;
    free(block);
}

static struct FT_MemoryRec_ heap = {.alloc = allocate, .realloc = reallocate, .free = release};

/* FreeType can read gzip as it goes, but then every seek backwards starts from the top. */
gfx_status_t gfx_source_unzip(gfx_source_t *source, gfx_error_t *error)
{
    enum {
        SMALLEST_GZIP = 18
    };
    if (source->size < SMALLEST_GZIP || memcmp(source->file, "\x1F\x8B", 2) != 0) {
        return GFX_OK;
    }
    FT_ULong size = gfx_le32(source->file + source->size - 4);
    const bool is_too_large = size > GFX_SOURCE_FILE_LIMIT;
    uint8_t *const plain = is_too_large ? NULL : calloc(size + 1, 1);
    if (!plain || FT_Gzip_Uncompress(&heap, plain, &size, source->file, source->size) != 0) {
        free(plain);
        return GFX_FAIL(error, GFX_ERROR_CORRUPT, "%s: the gzip data is damaged or cut short%s",
                        source->label, is_too_large ? ", or holds over 256 MiB" : "");
    }
    free(source->file);
    source->file = plain;
    source->size = size;
    return GFX_OK;
}

static FT_Error open_face(const gfx_source_t *source, state_t *state, FT_Long index)
{
    FT_Done_Face(state->face);
    state->face = NULL;
    return FT_New_Memory_Face(state->library, source->file, (FT_Long)source->size, index,
                              &state->face);
}

/* A face answers to its family, or to its family and style. */
static bool has_name(FT_Face face, const char *name)
{
    char full[256];
    snprintf(full, sizeof full, "%s %s", face->family_name ? face->family_name : "",
             face->style_name ? face->style_name : "");
    return strcasecmp(name, full) == 0 ||
           (face->family_name && strcasecmp(name, face->family_name) == 0);
}

static gfx_status_t choose_face(const gfx_source_t *source, state_t *state,
                                const gfx_font_input_t *input, gfx_error_t *error)
{
    FT_Error failure = open_face(source, state, 0);
    const FT_Long count = failure ? 0 : state->face->num_faces;
    if (!failure && input->face >= count) {
        return GFX_FAIL(error, GFX_ERROR_ARGUMENT, "%s: has no face %u; its last is %ld",
                        source->label, input->face, count - 1);
    }
    failure = failure || !input->face ? failure : open_face(source, state, input->face);
    for (FT_Long next = 1; !failure && input->face_name && !has_name(state->face, input->face_name);
         next++) {
        if (next == count) {
            return GFX_FAIL(error, GFX_ERROR_ARGUMENT, "%s: has no face called '%s'", source->label,
                            input->face_name);
        }
        failure = open_face(source, state, next);
    }
    if (failure) {
        return GFX_FAIL(
            error, GFX_ERROR_FORMAT,
            "%s: not a readable TTF, OTF, TTC, BDF, PCF, FON, PSF, .hex or u8g2 font (%s)",
            source->label, freetype_message(failure));
    }
    return GFX_OK;
}

/* Does nothing to a font that has only one weight. */
static gfx_status_t set_weight(gfx_source_t *source, const state_t *state, unsigned weight,
                               gfx_error_t *error)
{
    enum {
        ONE = 0x10000
    };
    FT_MM_Var *variation = NULL;
    if (!weight || FT_Get_MM_Var(state->face, &variation) != 0) {
        return GFX_OK;
    }
    FT_Fixed *const place = calloc(variation->num_axis + 1, sizeof *place);
    gfx_status_t status = place ? GFX_OK : gfx_source_no_memory(source, error);
    for (FT_UInt i = 0; place && i < variation->num_axis; i++) {
        const FT_Var_Axis *const axis = &variation->axis[i];
        place[i] = axis->def;
        if (axis->tag != FT_MAKE_TAG('w', 'g', 'h', 't')) {
            continue;
        }
        if ((long)weight < axis->minimum / ONE || (long)weight > axis->maximum / ONE) {
            status = GFX_FAIL(error, GFX_ERROR_ARGUMENT, "%s: has weights from %ld to %ld, not %u",
                              source->label, axis->minimum / ONE, axis->maximum / ONE, weight);
        } else {
            place[i] = (FT_Fixed)weight * ONE;
            source->is_weighted = true;
        }
    }
    source->is_weighted = source->is_weighted && FT_Set_Var_Design_Coordinates(
                                                     state->face, variation->num_axis, place) == 0;
    free(place);
    FT_Done_MM_Var(state->library, variation);
    return status;
}

static gfx_status_t select_strike(gfx_source_t *source, FT_Face face, int size, gfx_error_t *error)
{
    char sizes[256] = "";
    for (int i = 0; i < face->num_fixed_sizes; i++) {
        const FT_Bitmap_Size *const strike = &face->available_sizes[i];
        const long pixels = strike->y_ppem ? (strike->y_ppem + 32) / 64 : strike->height;
        if ((pixels == size || face->num_fixed_sizes == 1) && FT_Select_Size(face, i) == 0) {
            source->pixel_size = (int)pixels;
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

static gfx_status_t select_size(gfx_source_t *source, FT_Face face, uint8_t size,
                                gfx_error_t *error)
{
    if (!FT_IS_SCALABLE(face)) {
        return select_strike(source, face, size, error);
    }
    if (size == 0) {
        return GFX_FAIL(error, GFX_ERROR_ARGUMENT, "%s: an outline font needs a size in pixels",
                        source->label);
    }
    source->pixel_size = size;
    const FT_Error failure = FT_Set_Pixel_Sizes(face, 0, size);
    return failure ? GFX_FAIL(error, GFX_ERROR_CORRUPT, "%s: cannot be set at %u pixels (%s)",
                              source->label, size, freetype_message(failure))
                   : GFX_OK;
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

static gfx_status_t render(const gfx_source_t *source, uint32_t code, bool is_gray,
                           gfx_raster_t *raster, gfx_error_t *error)
{
    state_t *const state = source->state;
    FT_GlyphSlot slot = state->face->glyph;
    FT_Error failure = load(state->face, source->indices[code], is_gray);
    *raster = (gfx_raster_t){.advance = (int)((slot->advance.x + 32) >> 6), .depth = 8};
    if (!failure && slot->bitmap.width && slot->bitmap.rows) {
        FT_Bitmap *const gray = &state->gray;
        failure = FT_Bitmap_Convert(state->library, &slot->bitmap, gray, 1);
        raster->cell =
            (gfx_cell_t){slot->bitmap_left, slot->bitmap_top, (int)gray->width, (int)gray->rows};
        raster->full = gray->num_grays - 1U;
        raster->pitch = 8 * (size_t)gray->pitch;
        raster->bits = gray->buffer;
    }
    return failure ? GFX_FAIL(error, GFX_ERROR_CORRUPT, "%s: U+%04X cannot be rendered (%s)",
                              source->label, (unsigned)code, freetype_message(failure))
                   : GFX_OK;
}

static int kerning(const gfx_source_t *source, uint32_t left, uint32_t right)
{
    const state_t *const state = source->state;
    FT_Vector vector = {0};
    FT_Get_Kerning(state->face, source->indices[left], source->indices[right], FT_KERNING_DEFAULT,
                   &vector);
    return (int)(vector.x / 64);
}

static void close_state(void *opaque)
{
    state_t *const state = opaque;
    FT_Bitmap_Done(state->library, &state->gray);
    FT_Done_Library(state->library);
    free(state);
}

/* Not FT_Init_FreeType(), which lets FREETYPE_PROPERTIES in the environment change the glyphs. */
static state_t *start_freetype(void)
{
    state_t *const state = calloc(1, sizeof *state);
    if (!state || FT_New_Library(&heap, &state->library) != 0) {
        free(state);
        return NULL;
    }
    FT_Add_Default_Modules(state->library);
    /* It refuses many BDF files that are in use, so they have a reader of their own. */
    FT_Remove_Module(state->library, FT_Get_Module(state->library, "bdf"));
    return state;
}

gfx_status_t gfx_read_with_freetype(gfx_source_t *source, const gfx_font_input_t *input,
                                    const gfx_fontc_options_t *options, gfx_error_t *error)
{
    state_t *const state = start_freetype();
    if (!state) {
        return GFX_FAIL(error, GFX_ERROR_MEMORY, "%s: FreeType cannot start", source->label);
    }
    gfx_status_t status = choose_face(source, state, input, error);
    if (status != GFX_OK) {
        close_state(state);
        return status;
    }
    FT_Face face = state->face;
    source->state = state;
    source->close = close_state;
    source->render = render;
    source->kerning = FT_HAS_KERNING(face) ? kerning : NULL;
    source->has_faces = true;
    status = set_weight(source, state, options->weight, error);
    status = status != GFX_OK ? status : select_size(source, face, options->size, error);
    if (status != GFX_OK) {
        return status;
    }
    source->ascent = (int)((face->size->metrics.ascender + 63) >> 6);
    source->descent = (int)((63 - face->size->metrics.descender) >> 6);
    gfx_freetype_notice(source, face, source->is_weighted ? options->weight : 0);
    return gfx_freetype_map(source, face, error);
}
