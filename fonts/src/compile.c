/* Gathers the glyphs of one or more sources into a typeface. */
#include "merge.h"

#include <stdlib.h>
#include <string.h>

#include "adjust.h"
#include "charset.h"
#include "font_format.h"
#include "notice.h"
#include "source.h"

typedef struct {
    gfx_merge_t *merge;
    const gfx_fontc_options_t *options;
    gfx_error_t *error;
    gfx_source_t sources[GFX_MAX_FONT_INPUTS];
    size_t opened;
    bool gives_all[GFX_MAX_FONT_INPUTS];
    gfx_typeface_t typeface;
} job_t;

static gfx_status_t open_sources(job_t *job)
{
    const gfx_fontc_options_t *const options = job->options;
    gfx_status_t status = GFX_OK;
    bool is_weighted = false;
    for (; status == GFX_OK && job->opened < job->merge->count; job->opened++) {
        gfx_source_t *const source = &job->sources[job->opened];
        status = gfx_source_open(source, &job->merge->inputs[job->opened], options, job->error);
        is_weighted |= source->is_weighted;
        job->typeface.is_gray |= options->depth == 4 || (options->depth == 0 && source->is_gray);
    }
    const gfx_source_t *const first = job->sources;
    if (status == GFX_OK && options->weight && !is_weighted) {
        return GFX_FAIL(job->error, GFX_ERROR_ARGUMENT,
                        "%s: is not a variable font with a range of weights", first->label);
    }
    /* Among several, the size is for those that have a choice. */
    if (status == GFX_OK && job->opened == 1 && options->size && !first->is_unsized &&
        options->size != first->pixel_size) {
        return GFX_FAIL(job->error, GFX_ERROR_ARGUMENT,
                        "%s: this bitmap font has no size %u; it has %d", first->label,
                        options->size, first->pixel_size);
    }
    return status;
}

static bool input_has(const job_t *job, size_t input, uint32_t code)
{
    const uint32_t offset = job->merge->inputs[input].offset;
    return code >= offset && job->sources[input].indices[code - offset];
}

static bool is_wanted(const job_t *job, uint32_t code)
{
    return job->options->characters && gfx_charset_has(job->options->characters, code);
}

/* Whether an input is the first to have one of the characters wanted. */
static bool has_wanted_to_give(const job_t *job, size_t input)
{
    for (uint32_t code = 0; gfx_charset_find(job->options->characters, &code); code++) {
        size_t first = 0;
        while (first <= input && !input_has(job, first, code)) {
            first++;
        }
        if (first == input) {
            return true;
        }
    }
    return false;
}

/* Sets where a character's glyph comes from. False if the font is not to have it, or cannot. */
static bool find_origin(const job_t *job, gfx_rendered_t *glyph)
{
    const uint32_t code = glyph->code;
    if (code == '\0' || code == '\t' || code == '\n' || code == '\r') {
        return false; /* In a text these are never glyphs. */
    }
    const bool wanted = is_wanted(job, code);
    const uint32_t choices[] = {code, wanted ? gfx_code_twin(code) : 0};
    for (size_t choice = 0; choice < 2 && choices[choice]; choice++) {
        for (size_t input = 0; input < job->opened; input++) {
            if ((wanted || job->gives_all[input]) && input_has(job, input, choices[choice])) {
                glyph->input = input;
                glyph->source_code = choices[choice] - job->merge->inputs[input].offset;
                return true;
            }
        }
    }
    return false;
}

/* Returns the number of glyphs, and fills in their codes and origins unless `glyphs` is null. */
static size_t list_glyphs(const job_t *job, gfx_rendered_t *glyphs)
{
    gfx_charset_t *const missing =
        job->merge->has_default_characters && job->gives_all[0] ? NULL : job->options->missing;
    size_t count = 0;
    for (uint32_t code = 0; code < GFX_CODE_BOX; code++) {
        gfx_rendered_t glyph = {.code = code};
        if (find_origin(job, &glyph)) {
            *(glyphs ? &glyphs[count] : &glyph) = glyph;
            count++;
        } else if (missing && is_wanted(job, code) && gfx_code_needs_glyph(code) &&
                   gfx_charset_needs(job->options->characters, code)) {
            gfx_charset_add(missing, code);
        }
    }
    return count;
}

static gfx_status_t choose_glyphs(job_t *job)
{
    const gfx_charset_t *const wanted = job->options->characters;
    for (size_t i = 0; i < job->opened; i++) {
        job->gives_all[i] = !wanted || (job->merge->has_default_characters &&
                                        (job->sources[i].is_subset || !has_wanted_to_give(job, i)));
    }
    const size_t count = list_glyphs(job, NULL);
    if (count == 0 && job->gives_all[0]) {
        return GFX_FAIL(job->error, GFX_ERROR_ARGUMENT, "%s: has no characters",
                        job->sources->label);
    }
    if (count == 0) {
        return GFX_FAIL(job->error, GFX_ERROR_ARGUMENT,
                        "%s: has none of the %zu characters asked for", job->sources->label,
                        gfx_charset_count(wanted));
    }
    /* One more for the box. */
    job->typeface.glyphs = calloc(count + 1, sizeof *job->typeface.glyphs);
    if (!job->typeface.glyphs) {
        return gfx_source_no_memory(job->sources, job->error);
    }
    job->typeface.glyph_count = list_glyphs(job, job->typeface.glyphs);
    return GFX_OK;
}

static bool fits_format(const gfx_rendered_t *glyph)
{
    const gfx_cell_t *const cell = &glyph->cell;
    return cell->width <= UINT8_MAX && cell->height <= UINT8_MAX && cell->left >= INT8_MIN &&
           cell->left <= INT8_MAX && cell->top >= INT8_MIN && cell->top <= INT8_MAX &&
           glyph->advance >= 0 && glyph->advance <= UINT8_MAX;
}

static gfx_status_t render_glyphs(job_t *job)
{
    size_t pixels = 0;
    for (size_t i = 0; i < job->typeface.glyph_count; i++) {
        gfx_rendered_t *const glyph = &job->typeface.glyphs[i];
        const gfx_source_t *const source = &job->sources[glyph->input];
        const gfx_status_t status =
            gfx_source_render(source, glyph->source_code, job->typeface.is_gray, glyph, job->error);
        if (status != GFX_OK) {
            return status;
        }
        if (!source->has_own_codes && glyph->code == glyph->source_code) {
            gfx_lay_mark_over_base(glyph);
        }
        if (!fits_format(glyph)) {
            return GFX_FAIL(job->error, GFX_ERROR_TOO_LARGE,
                            "%s: U+%04X is too large at this size: a glyph may be 255 pixels wide "
                            "and rise 127 above the baseline",
                            source->label, (unsigned)glyph->source_code);
        }
        pixels += (size_t)(glyph->cell.width * glyph->cell.height);
        if (pixels / 8 > GFX_BLOB_MAX_BYTES) {
            return GFX_FAIL(job->error, GFX_ERROR_TOO_LARGE,
                            "%s: has too many pixels, as a blob holds under 16 MiB", source->label);
        }
        job->merge->glyph_counts[glyph->input]++;
    }
    return GFX_OK;
}

/* Every pair has to be asked for, so the many glyphs from the CJK blocks on are left out. */
static bool is_kerned(const job_t *job, const gfx_rendered_t *glyph)
{
    return glyph->code < 0x2E80 && job->sources[glyph->input].kerning &&
           !(job->options->tabular_digits && gfx_is_digit(glyph->code));
}

static gfx_status_t find_pairs(job_t *job)
{
    gfx_typeface_t *const typeface = &job->typeface;
    typeface->pairs = calloc(UINT16_MAX, sizeof *typeface->pairs);
    if (!typeface->pairs) {
        return gfx_source_no_memory(job->sources, job->error);
    }
    const gfx_rendered_t *const end = typeface->glyphs + typeface->glyph_count;
    for (const gfx_rendered_t *left = typeface->glyphs; left < end; left++) {
        const gfx_source_t *const source = &job->sources[left->input];
        for (const gfx_rendered_t *right = typeface->glyphs; right < end && is_kerned(job, left);
             right++) {
            const int pixels = right->input == left->input && is_kerned(job, right)
                                   ? source->kerning(source, left->source_code, right->source_code)
                                   : 0;
            if (pixels == 0) {
                continue;
            }
            if (typeface->pair_count == UINT16_MAX || pixels < INT8_MIN || pixels > INT8_MAX) {
                return GFX_FAIL(job->error, GFX_ERROR_TOO_LARGE,
                                "%s: has more kerning than a blob holds; turn kerning off",
                                source->label);
            }
            typeface->pairs[typeface->pair_count++] =
                (gfx_pair_t){(uint16_t)left->code, (uint16_t)right->code, (int8_t)pixels};
        }
    }
    return GFX_OK;
}

/* The sources that gave glyphs share a baseline, in a line box that holds theirs. */
static void set_metrics(job_t *job)
{
    int ascent = INT16_MIN;
    int descent = INT16_MIN;
    for (size_t i = job->opened; i-- > 0;) {
        const gfx_source_t *const source = &job->sources[i];
        if (job->merge->glyph_counts[i]) {
            ascent = source->ascent > ascent ? source->ascent : ascent;
            descent = source->descent > descent ? source->descent : descent;
            job->typeface.pixel_size =
                source->pixel_size > UINT8_MAX ? UINT8_MAX : source->pixel_size;
        }
    }
    gfx_set_line_box(&job->typeface, ascent, descent, job->options->tight);
    if (job->merge->overhanging) {
        gfx_find_overhanging(&job->typeface, job->merge->overhanging);
    }
}

static gfx_status_t join_notices(job_t *job)
{
    char *const notice = job->typeface.notice;
    bool fits = true;
    for (size_t i = 0; i < job->opened; i++) {
        char *rest = job->sources[i].notice;
        const bool is_needed = job->merge->glyph_counts[i] && !strstr(notice, rest);
        while (is_needed && *rest) {
            const char *const line = gfx_take_line(&rest);
            fits &= gfx_notice_add(notice, line, 2 * strlen(line));
        }
    }
    return fits && gfx_notice_add(notice, job->options->notice, GFX_LONGEST_LICENCE)
               ? GFX_OK
               : GFX_FAIL(job->error, GFX_ERROR_TOO_LARGE,
                          "%s: the sources' notices together are too long", job->sources->label);
}

static gfx_status_t compile(job_t *job, uint8_t **blob, size_t *size)
{
    gfx_status_t status = open_sources(job);
    status = status != GFX_OK ? status : choose_glyphs(job);
    status = status != GFX_OK ? status : render_glyphs(job);
    status = status != GFX_OK || job->options->no_kerning ? status : find_pairs(job);
    status = status != GFX_OK ? status : join_notices(job);
    if (status != GFX_OK) {
        return status;
    }
    if (job->options->tabular_digits) {
        gfx_make_digits_tabular(&job->typeface);
    }
    set_metrics(job);
    status = gfx_add_box(&job->typeface) ? gfx_typeface_encode(&job->typeface, blob, size)
                                         : GFX_ERROR_MEMORY;
    if (status == GFX_ERROR_TOO_LARGE) {
        return GFX_FAIL(job->error, status,
                        "%s: would take %zu bytes, and a blob holds under 16 MiB",
                        job->sources->label, *size);
    }
    return status == GFX_OK ? status : gfx_source_no_memory(job->sources, job->error);
}

gfx_status_t gfx_merge_fonts(gfx_merge_t *merge, const gfx_fontc_options_t *options, uint8_t **blob,
                             size_t *size, gfx_error_t *error)
{
    const char *const path = merge->inputs[0].path;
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
    job_t *const job = calloc(1, sizeof *job);
    if (!job) {
        return GFX_FAIL(error, GFX_ERROR_MEMORY, "%s: out of memory", path);
    }
    job->merge = merge;
    job->options = options;
    job->error = error;
    memset(merge->glyph_counts, 0, sizeof merge->glyph_counts);
    const gfx_status_t status = compile(job, blob, size);
    for (size_t i = 0; i < job->typeface.glyph_count; i++) {
        free(job->typeface.glyphs[i].levels);
    }
    free(job->typeface.glyphs);
    free(job->typeface.pairs);
    for (size_t i = 0; i < job->opened; i++) {
        gfx_source_close(&job->sources[i]);
    }
    free(job);
    return status;
}

gfx_status_t gfx_fontc_compile(const char *path, const gfx_fontc_options_t *options, uint8_t **blob,
                               size_t *size, gfx_error_t *error)
{
    static const gfx_fontc_options_t defaults = {0};
    options = options ? options : &defaults;
    gfx_merge_t merge = {.count = 1};
    merge.inputs[0] = (gfx_font_input_t){.path = path,
                                         .face = options->face,
                                         .face_name = options->face_name,
                                         .has_face = options->face || options->face_name};
    return gfx_merge_fonts(&merge, options, blob, size, error);
}
