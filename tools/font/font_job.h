/* The compiling half of `gfx font`, which the bootstrap program shares. */
#ifndef GFX_FONT_JOB_H
#define GFX_FONT_JOB_H

#include "cli.h"
#include "merge.h"

/* The command line's words. */
typedef struct {
    const char *size, *depth, *face, *weight, *encoding, *notice, *name, *out, *header;
    cli_list_t ranges, texts, files;
    bool tight, no_kerning, tabular_digits, strict;
    gfx_merge_t merge;
} font_job_t;

enum {
    FONT_JOB_OPTIONS = 17 /* With the table's end. */
};

/* Fills in the table of options that sets `job`. */
void font_job_options(font_job_t *job, cli_option_t options[FONT_JOB_OPTIONS]);

/* Adds a SOURCE, which is FILE[:FACE][@CODE], and returns it. Changes the text. */
gfx_font_input_t *font_job_add_source(font_job_t *job, char *operand);

/* Exits as for wrong usage if --out, --header or --name is no good. */
void font_job_check_output(const font_job_t *job);

/* Whether anything was asked for that only compiling can do. */
bool font_job_shapes_font(const font_job_t *job);

/* The caller frees `*blob`, even if this fails. */
cli_exit_t font_job_compile(font_job_t *job, uint8_t **blob, size_t *size);

cli_exit_t font_job_save(const font_job_t *job, const uint8_t *blob, size_t size);

#endif
