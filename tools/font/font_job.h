/* The compiling half of `gfx font`, which the bootstrap program shares. */
#ifndef GFX_FONT_JOB_H
#define GFX_FONT_JOB_H

#include "cli.h"

/* The command line's words. */
typedef struct {
    const char *size, *depth, *face, *encoding, *notice, *name, *out;
    cli_list_t ranges, texts, files;
    bool tight, no_kerning, strict;
} font_job_t;

enum {
    FONT_JOB_OPTIONS = 14 /* With the table's end. */
};

/* Fills in the table of options that sets `job`. */
void font_job_options(font_job_t *job, cli_option_t options[FONT_JOB_OPTIONS]);

/* Exits as for wrong usage if --out or --name is no good. */
void font_job_check_output(const font_job_t *job);

/* Whether any option was given that only compiling can obey. */
bool font_job_shapes_font(const font_job_t *job);

/* The caller frees `*blob`, even if this fails. */
cli_exit_t font_job_compile(const font_job_t *job, const char *source, uint8_t **blob,
                            size_t *size);

cli_exit_t font_job_save(const font_job_t *job, const uint8_t *blob, size_t size);

#endif
