#include "font_job.h"

#include <string.h>
#include <sys/stat.h>

#include "charset.h"
#include "text_file.h"

void font_job_options(font_job_t *job, cli_option_t options[FONT_JOB_OPTIONS])
{
    const cli_option_t table[FONT_JOB_OPTIONS] = {
        {"size", "PX", "Pixels to the em; optional for a bitmap font", .value = &job->size},
        {"bpp", "1|4", "Monochrome (default) or anti-aliased", .value = &job->depth},
        {"range", "LIST", "ascii, latin1, gb2312, gb2312-1, gbk, big5-common, U+0400-U+04FF or all",
         .list = &job->ranges},
        {"chars", "TEXT", "The characters of this text", .list = &job->texts},
        {"chars-from", "FILE", "The characters of a text file, or of a C source's literals",
         .list = &job->files},
        {"encoding", "NAME", "Of those files; detected by default", .value = &job->encoding},
        {"face", "N", "Which font of a collection, from 0", .value = &job->face},
        {"tight", NULL, "Make the line box just hold the chosen glyphs", .flag = &job->tight},
        {"no-kerning", NULL, "Leave kerning out", .flag = &job->no_kerning},
        {"notice", "TEXT", "A copyright or licence line that the source lacks",
         .value = &job->notice},
        {"strict", NULL, "Fail if the font lacks a character", .flag = &job->strict},
        {"out", "F.gfxf|F.c", "Write a blob, or C source", .value = &job->out},
        {"name", "NAME", "Of the C object; by default, the file's", .value = &job->name},
    };
    memcpy(options, table, sizeof table);
}

void font_job_check_output(const font_job_t *job)
{
    if (job->out && !gfx_has_extension(job->out, ".gfxf") && !gfx_has_extension(job->out, ".c")) {
        cli_usage_error("--out takes a file that ends in .gfxf or .c, not '%s'", job->out);
    }
    if (job->name && !gfx_c_is_identifier(job->name)) {
        cli_usage_error("--name takes a C identifier, not '%s'", job->name);
    }
}

bool font_job_shapes_font(const font_job_t *job)
{
    return job->size || job->depth || job->face || job->ranges.count || job->texts.count ||
           job->files.count || job->tight || job->no_kerning || job->notice;
}

static gfx_fontc_options_t read_options(const font_job_t *job)
{
    return (gfx_fontc_options_t){
        .size = (uint8_t)(job->size ? cli_integer("size", job->size, 1, UINT8_MAX) : 0),
        .depth = job->depth && cli_choice("bpp", job->depth, "1|4") ? 4 : 1,
        .face = (uint16_t)(job->face ? cli_integer("face", job->face, 0, UINT16_MAX) : 0),
        .tight = job->tight,
        .no_kerning = job->no_kerning,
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
    if (job->ranges.count + job->texts.count + job->files.count == 0) {
        gfx_charset_add_ranges(set, "ascii", NULL);
    }
    return wants_all;
}

static bool is_same_file(const char *one, const char *other)
{
    struct stat a;
    struct stat b;
    return stat(one, &a) == 0 && stat(other, &b) == 0 && a.st_dev == b.st_dev &&
           a.st_ino == b.st_ino;
}

static cli_exit_t add_texts(const font_job_t *job, gfx_charset_t *set)
{
    for (size_t i = 0; i < job->texts.count; i++) {
        gfx_charset_add_text(set, job->texts.values[i]);
    }
    for (size_t i = 0; i < job->files.count; i++) {
        const char *const path = job->files.values[i];
        gfx_error_t notice;
        gfx_error_t error;
        if (job->out && is_same_file(path, job->out)) {
            return CLI_FAIL("%s: is an input, and --out would replace it", path);
        }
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

static void report_missing(const char *source, const gfx_charset_t *missing)
{
    enum {
        MOST_LISTED = 24,
        LONGEST_ITEM = sizeof ", U+10FFFF ...."
    };
    char list[MOST_LISTED * LONGEST_ITEM] = "";
    size_t listed = 0;
    for (uint32_t code = 0; listed < MOST_LISTED && gfx_charset_find(missing, &code); code++) {
        char character[6] = " ";
        gfx_utf8_put(character + 1, code);
        snprintf(list + strlen(list), LONGEST_ITEM, "%sU+%04X%s", listed++ ? ", " : "",
                 (unsigned)code, code > ' ' ? character : "");
    }
    const size_t count = gfx_charset_count(missing);
    cli_notice("%s: lacks %zu character%s: %s%s", gfx_file_label(source), count,
               count == 1 ? "" : "s", list, count > listed ? ", ..." : "");
}

static cli_exit_t compile(const font_job_t *job, const char *source,
                          const gfx_fontc_options_t *options, uint8_t **blob, size_t *size)
{
    gfx_error_t error;
    if (options->characters && gfx_charset_count(options->characters) == 0) {
        return CLI_FAIL("%s: holds no characters to compile",
                        job->files.count ? gfx_file_label(job->files.values[0]) : "--chars");
    }
    if (gfx_fontc_compile(source, options, blob, size, &error) != GFX_OK) {
        return CLI_FAIL("%s", error.message);
    }
    if (gfx_charset_count(options->missing)) {
        report_missing(source, options->missing);
        if (job->strict) {
            return CLI_FAILED;
        }
    }
    return CLI_OK;
}

cli_exit_t font_job_compile(const font_job_t *job, const char *source, uint8_t **blob, size_t *size)
{
    *blob = NULL;
    gfx_fontc_options_t options = read_options(job);
    gfx_charset_t *const wanted = gfx_charset_create();
    cli_exit_t result = CLI_FAILED;
    options.characters = wanted && add_ranges(job, wanted) ? NULL : wanted;
    options.missing = gfx_charset_create();
    if (!wanted || !options.missing) {
        cli_notice("out of memory");
    } else if (add_texts(job, wanted) == CLI_OK) {
        result = compile(job, source, &options, blob, size);
    }
    gfx_charset_destroy(wanted);
    gfx_charset_destroy(options.missing);
    return result;
}

cli_exit_t font_job_save(const font_job_t *job, const uint8_t *blob, size_t size)
{
    gfx_error_t error;
    if (gfx_fontc_save(blob, size, job->out, job->name, &error) != GFX_OK) {
        return CLI_FAIL("%s", error.message);
    }
    return CLI_OK;
}
