#include "font_job.h"

#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "blob.h"
#include "charset.h"
#include "font_format.h"
#include "text_file.h"

void font_job_options(font_job_t *job, cli_option_t options[FONT_JOB_OPTIONS])
{
    const cli_option_t table[FONT_JOB_OPTIONS] = {
        {"size", "PX", "Pixels to the em; optional for a bitmap font", .value = &job->size},
        {"bpp", "1|4", "Monochrome (default) or anti-aliased", .value = &job->depth},
        {"range", "LIST", "ascii, latin1, gb2312, gb2312-1, gbk, big5-common, U+0400-U+04FF or all",
         .list = &job->ranges},
        {"chars", "TEXT", "The characters of this text", .list = &job->texts},
        {"chars-from", "FILE",
         "Those of a text, JSON, YAML, .po or XML file, or of a C source's literals",
         .list = &job->files},
        {"encoding", "NAME", "Of those files; detected by default", .value = &job->encoding},
        {"face", "N|NAME", "Which font of a collection, from 0, or of a u8g2 C file",
         .value = &job->face},
        {"weight", "N", "Of a variable font: 400 is regular, and 700 bold", .value = &job->weight},
        {"tabular-digits", NULL, "Give all digits one width", .flag = &job->tabular_digits},
        {"tight", NULL, "Make the line box just hold the chosen glyphs", .flag = &job->tight},
        {"no-kerning", NULL, "Leave kerning out", .flag = &job->no_kerning},
        {"notice", "TEXT", "A copyright or licence line that the source lacks",
         .value = &job->notice},
        {"strict", NULL, "Fail if the font lacks a character", .flag = &job->strict},
        {"out", "F.gfxf|F.c|F.h", "Write a blob, C source, or C source to include",
         .value = &job->out},
        {"header", "F.h", "Also write a header that declares the font of F.c",
         .value = &job->header},
        {"name", "NAME", "Of the C object; by default, the file's", .value = &job->name},
    };
    memcpy(options, table, sizeof table);
}

static void set_face(gfx_font_input_t *input, const char *face)
{
    input->has_face = true;
    if (face[strspn(face, "0123456789")] && strncmp(face, "0x", 2) != 0) {
        input->face_name = face;
    } else {
        input->face = (uint16_t)cli_integer("face", face, 0, UINT16_MAX);
    }
}

/* Cuts off and returns what follows the last `mark` in a file's name, unless the file exists. */
static const char *cut_suffix(char *path, char mark)
{
    char *const at = strrchr(path, mark);
    if (!at || at < gfx_file_name(path) || access(path, F_OK) == 0) {
        return NULL;
    }
    *at = '\0';
    return at + 1;
}

gfx_font_input_t *font_job_add_source(font_job_t *job, char *operand)
{
    if (job->merge.count == GFX_MAX_FONT_INPUTS) {
        cli_usage_error("at most %d sources can be merged", GFX_MAX_FONT_INPUTS);
    }
    gfx_font_input_t *const input = &job->merge.inputs[job->merge.count++];
    input->path = operand;
    const char *const offset = cut_suffix(operand, '@');
    const char *rest = offset;
    if (offset && (!gfx_parse_code(&rest, false, &input->offset) || *rest)) {
        cli_usage_error("%s@%s is no file, and '%s' is no code such as U+E000", operand, offset,
                        offset);
    }
    const char *face = cut_suffix(operand, ':');
    face = !face && job->merge.count == 1 ? job->face : face;
    if (face) {
        set_face(input, face);
    }
    return input;
}

void font_job_check_output(const font_job_t *job)
{
    const bool is_c = job->out && gfx_has_extension(job->out, ".c");
    if (job->out && !is_c && !gfx_has_extension(job->out, ".gfxf") &&
        !gfx_has_extension(job->out, ".h")) {
        cli_usage_error("--out takes a file that ends in .gfxf, .c or .h, not '%s'", job->out);
    }
    if (job->header && (!is_c || !gfx_has_extension(job->header, ".h"))) {
        cli_usage_error("--header takes a file that ends in .h, and goes with --out F.c");
    }
    if (job->name && !gfx_c_is_identifier(job->name)) {
        cli_usage_error("--name takes a C identifier, not '%s'", job->name);
    }
}

static bool names_characters(const font_job_t *job)
{
    return job->ranges.count || job->texts.count || job->files.count;
}

bool font_job_shapes_font(const font_job_t *job)
{
    const gfx_font_input_t *const first = job->merge.inputs;
    return job->merge.count > 1 || first->has_face || first->offset || names_characters(job) ||
           job->size || job->depth || job->weight || job->tight || job->no_kerning ||
           job->tabular_digits || job->notice;
}

static gfx_fontc_options_t read_options(const font_job_t *job)
{
    return (gfx_fontc_options_t){
        .size = (uint8_t)(job->size ? cli_integer("size", job->size, 1, UINT8_MAX) : 0),
        .depth = !job->depth                            ? 0
                 : cli_choice("bpp", job->depth, "1|4") ? 4
                                                        : 1,
        .weight = (uint16_t)(job->weight ? cli_integer("weight", job->weight, 1, 1000) : 0),
        .tight = job->tight,
        .no_kerning = job->no_kerning,
        .tabular_digits = job->tabular_digits,
        .notice = job->notice,
    };
}

/* Returns whether the whole font is wanted. */
static bool add_ranges(const font_job_t *job, gfx_charset_t *set)
{
    bool wants_all = false;
    for (size_t i = 0; i < job->ranges.count; i++) {
        gfx_error_t error;
        if (strcmp(job->ranges.values[i], "all") == 0) {
            wants_all = true;
        } else if (gfx_charset_add_ranges(set, job->ranges.values[i], &error) != GFX_OK) {
            cli_usage_error("--range: %s", error.message);
        }
    }
    if (!names_characters(job)) {
        gfx_charset_add_ranges(set, "ascii", NULL);
    }
    return wants_all;
}

static bool is_same_file(const char *one, const char *other)
{
    struct stat a;
    struct stat b;
    return other && stat(one, &a) == 0 && stat(other, &b) == 0 && a.st_dev == b.st_dev &&
           a.st_ino == b.st_ino;
}

static cli_exit_t protect_inputs(const font_job_t *job)
{
    for (size_t i = 0; i < job->files.count + job->merge.count; i++) {
        const char *const path = i < job->files.count
                                     ? job->files.values[i]
                                     : job->merge.inputs[i - job->files.count].path;
        if (is_same_file(path, job->out) || is_same_file(path, job->header)) {
            return CLI_FAIL("%s: is an input, and the output would replace it", path);
        }
    }
    return CLI_OK;
}

static cli_exit_t add_texts(const font_job_t *job, gfx_charset_t *set)
{
    gfx_error_t notice;
    gfx_error_t error;
    for (size_t i = 0; i < job->texts.count; i++) {
        const char *const given = job->texts.values[i];
        char *text = NULL;
        if (gfx_text_argument_decode(given, "--chars", job->encoding, &text, &notice, &error) !=
            GFX_OK) {
            return CLI_FAIL("%s", error.message);
        }
        if (*notice.message) {
            cli_notice("%s", notice.message);
        }
        gfx_charset_add_text(set, text);
        free(text);
    }
    for (size_t i = 0; i < job->files.count; i++) {
        const char *const path = job->files.values[i];
        if (gfx_charset_add_file(set, path, job->encoding, &notice, &error) != GFX_OK) {
            return CLI_FAIL("%s", error.message);
        }
        if (*notice.message) {
            cli_notice("%s%s", notice.message,
                       gfx_is_c_source(path) ? ". Strings must reach libgfx as UTF-8" : "");
        }
    }
    return CLI_OK;
}

enum {
    MOST_LISTED = 24,
    LONGEST_ITEM = sizeof ", U+10FFFF ....",
    LIST_BYTES = MOST_LISTED * LONGEST_ITEM + sizeof "1114112 characters: , ..."
};

/* As in "2 characters: U+00C4 Ä, U+00D6 Ö". */
static void list_characters(const gfx_charset_t *set, char list[LIST_BYTES])
{
    const size_t count = gfx_charset_count(set);
    char *to = list + snprintf(list, LIST_BYTES, "%zu character%s: ", count, count == 1 ? "" : "s");
    size_t listed = 0;
    for (uint32_t code = 0; listed < MOST_LISTED && gfx_charset_find(set, &code); code++) {
        char character[6] = " ";
        gfx_utf8_put(character + 1, code);
        to += snprintf(to, LONGEST_ITEM, "%sU+%04X%s", listed++ ? ", " : "", (unsigned)code,
                       code > ' ' && gfx_code_needs_glyph(code) ? character : "");
    }
    stpcpy(to, count > listed ? ", ..." : "");
}

/* Says what is not as the user may expect. */
static void report(const font_job_t *job, const gfx_fontc_options_t *options, const uint8_t *blob)
{
    const gfx_merge_t *const merge = &job->merge;
    const char *const label =
        merge->count == 1 ? gfx_file_label(merge->inputs[0].path) : "the merged font";
    char list[LIST_BYTES];
    if (gfx_charset_count(options->missing)) {
        list_characters(options->missing, list);
        cli_notice("%s: lacks %s", label, list);
    }
    if (job->strict && gfx_charset_count(options->missing)) {
        return;
    }
    if (gfx_charset_count(merge->overhanging)) {
        list_characters(merge->overhanging, list);
        cli_notice("%s: ink leaves the line box, and is cut on a first or last line, in %s; "
                   "--tight fits the box to the glyphs",
                   label, list);
    }
    if (merge->count == 1 && options->size && options->size != blob[GFX_HEADER_PIXEL_SIZE]) {
        cli_notice("%s: is a bitmap font, so it keeps its size of %u", label,
                   blob[GFX_HEADER_PIXEL_SIZE]);
    }
    for (size_t i = 0; i < merge->count; i++) {
        if (merge->glyph_counts[i] == 0) {
            cli_notice(
                "%s: gives no character; name some with --range, or move its codes with @U+E000",
                gfx_file_label(merge->inputs[i].path));
        }
    }
}

static cli_exit_t compile(font_job_t *job, const gfx_fontc_options_t *options, uint8_t **blob,
                          size_t *size)
{
    gfx_error_t error;
    if (options->characters && gfx_charset_count(options->characters) == 0) {
        return CLI_FAIL("%s: holds no characters to compile",
                        job->files.count ? gfx_file_label(job->files.values[0]) : "--chars");
    }
    if (gfx_merge_fonts(&job->merge, options, blob, size, &error) != GFX_OK) {
        return CLI_FAIL("%s", error.message);
    }
    report(job, options, *blob);
    return job->strict && gfx_charset_count(options->missing) ? CLI_FAILED : CLI_OK;
}

cli_exit_t font_job_compile(font_job_t *job, uint8_t **blob, size_t *size)
{
    *blob = NULL;
    gfx_fontc_options_t options = read_options(job);
    gfx_charset_t *const wanted = gfx_charset_create();
    cli_exit_t result = CLI_FAILED;
    options.characters = wanted && add_ranges(job, wanted) ? NULL : wanted;
    options.missing = gfx_charset_create();
    job->merge.overhanging = gfx_charset_create();
    job->merge.has_default_characters = !names_characters(job);
    if (!wanted || !options.missing || !job->merge.overhanging) {
        cli_notice("out of memory");
    } else if (protect_inputs(job) == CLI_OK && add_texts(job, wanted) == CLI_OK) {
        result = compile(job, &options, blob, size);
    }
    gfx_charset_destroy(wanted);
    gfx_charset_destroy(options.missing);
    gfx_charset_destroy(job->merge.overhanging);
    return result;
}

cli_exit_t font_job_save(const font_job_t *job, const uint8_t *blob, size_t size)
{
    char made_name[300];
    gfx_c_identifier_from_path(job->out, made_name, sizeof made_name);
    const char *const name = job->name ? job->name : made_name;
    gfx_error_t error;
    if ((job->header && gfx_save_declaration(job->header, name, &error) != GFX_OK) ||
        gfx_fontc_save(blob, size, job->out, name, &error) != GFX_OK) {
        return CLI_FAIL("%s", error.message);
    }
    return CLI_OK;
}
