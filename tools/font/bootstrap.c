/* Compiles the bundled fonts. The gfx command cannot, because they are linked into it. */
#include <stdlib.h>

#include "font_job.h"

int main(int argc, char **argv)
{
    static font_job_t job;
    cli_option_t options[FONT_JOB_OPTIONS];
    font_job_options(&job, options);
    const cli_command_t command = {
        .name = "gfx-font-bootstrap",
        .synopsis = "SOURCE --out F.c [OPTION]...",
        .summary = "Compiles a font as `gfx font` does.",
        .example = "gfx-font-bootstrap 6x10.pcf.gz --out 6x10.c",
        .options = options,
    };
    if (cli_parse(&command, argc, argv) != 1 || !job.out) {
        cli_usage_error("one SOURCE and --out are needed");
    }
    font_job_add_source(&job, argv[0]);
    font_job_check_output(&job);
    uint8_t *blob = NULL;
    size_t size = 0;
    cli_exit_t result = font_job_compile(&job, &blob, &size);
    result = result != CLI_OK ? result : font_job_save(&job, blob, size);
    free(blob);
    return (int)result;
}
