#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "blob.h"
#include "commands.h"
#include "font_format.h"
#include "font_job.h"
#include "font_specimen.h"
#include "named_font.h"

static void print_notice(const uint8_t *blob)
{
    char notice[GFX_NOTICE_BYTES];
    gfx_blob_notice(blob, notice);
    const char *heading = "font:";
    for (const char *line = strtok(notice, "\n"); line; line = strtok(NULL, "\n")) {
        /* A file's words go to the terminal as harmlessly as a message's. */
        gfx_error_t safe;
        gfx_set_error(&safe, "%s", line);
        printf("%-13s%s\n", heading, safe.message);
        heading = "notice:";
    }
}

static void print_ranges(const gfx_charset_t *characters)
{
    enum {
        MOST_LISTED = 12
    };
    size_t ranges = 0;
    printf("ranges:      ");
    for (uint32_t first = 0; gfx_charset_find(characters, &first); first++) {
        uint32_t last = first;
        for (uint32_t next = last + 1; gfx_charset_find(characters, &next) && next == last + 1;) {
            last = next++;
        }
        if (ranges++ < MOST_LISTED) {
            printf("%sU+%04X", ranges > 1 ? "," : "", (unsigned)first);
            if (last != first) {
                printf("-U+%04X", (unsigned)last);
            }
        }
        first = last;
    }
    if (ranges > MOST_LISTED) {
        printf(" and %zu more", ranges - MOST_LISTED);
    }
    putchar('\n');
}

static void print_info(const gfx_font_t *font, const gfx_charset_t *characters)
{
    const uint8_t *const blob = font->blob;
    print_notice(blob);
    printf("size:        %u px\n", blob[GFX_HEADER_PIXEL_SIZE]);
    printf("line height: %d\n", gfx_font_line_height(font));
    printf("ascent:      %d\n", gfx_font_ascent(font));
    printf("bpp:         %d\n", (gfx_blob_flags(blob) & GFX_FLAG_GRAY) ? 4 : 1);
    printf("glyphs:      %zu\n", gfx_charset_count(characters));
    print_ranges(characters);
    printf("kerning:     %u pairs\n", gfx_le16(blob + GFX_HEADER_PAIR_COUNT));
    printf("bytes:       %lu\n", (unsigned long)font->size);
    printf("format:      %u\n", blob[GFX_HEADER_VERSION]);
}

static cli_exit_t describe(const gfx_font_t *font, bool wants_info, const char *specimen)
{
    gfx_charset_t *const characters = gfx_blob_characters(font);
    gfx_error_t error;
    cli_exit_t result = CLI_OK;
    if (!characters) {
        result = CLI_FAIL("out of memory");
    } else if (specimen && font_save_specimen(font, characters, specimen, &error) != GFX_OK) {
        result = CLI_FAIL("%s", error.message);
    } else if (wants_info) {
        print_info(font, characters);
    }
    gfx_charset_destroy(characters);
    return result;
}

/* A pipe can be read only once, so only an ordinary file is looked into. */
static bool is_compiled(const char *source)
{
    struct stat file;
    if (gfx_bundled_font(source) || gfx_has_extension(source, ".gfxf")) {
        return true;
    }
    FILE *const stream =
        stat(source, &file) == 0 && S_ISREG(file.st_mode) ? fopen(source, "rb") : NULL;
    char magic[sizeof GFX_BLOB_MAGIC] = "";
    if (stream) {
        magic[fread(magic, 1, sizeof magic - 1, stream)] = '\0';
        fclose(stream);
    }
    return strcmp(magic, GFX_BLOB_MAGIC) == 0;
}

static cli_exit_t obtain(font_job_t *job, gfx_named_font_t *named)
{
    gfx_error_t error;
    for (size_t i = 0; i < job->merge.count; i++) {
        /* A bare word that names no file was probably meant as a bundled font. */
        const char *const name = job->merge.inputs[i].path;
        if (!strpbrk(name, "./-") && access(name, F_OK) != 0 &&
            gfx_named_font_open(named, name, &error) != GFX_OK) {
            return CLI_FAIL("%s", error.message);
        }
    }
    const char *const source = job->merge.inputs[0].path;
    if (font_job_shapes_font(job) || !is_compiled(source)) {
        size_t size = 0;
        const cli_exit_t result = font_job_compile(job, &named->file, &size);
        gfx_font_open(&named->font, named->file, size);
        return result;
    }
    /* gfx/font.h declares the whole bundled fonts by these names. */
    static char declared[32];
    if (!job->name && gfx_bundled_font(source) && job->out && gfx_has_extension(job->out, ".c")) {
        snprintf(declared, sizeof declared, "gfx_font_%s", source);
        job->name = declared;
    }
    return gfx_named_font_open(named, source, &error) == GFX_OK ? CLI_OK
                                                                : CLI_FAIL("%s", error.message);
}

static void add_source(font_job_t *job, char *operand)
{
    gfx_font_input_t *const input = font_job_add_source(job, operand);
    const gfx_font_t *const bundled = gfx_bundled_font(input->path);
    if (bundled) {
        input->bytes = bundled->blob;
        input->size = bundled->size;
    }
}

cli_exit_t command_font(int argc, char **argv)
{
    static font_job_t job;
    bool wants_info = false;
    const char *specimen = NULL;
    cli_option_t job_options[FONT_JOB_OPTIONS];
    font_job_options(&job, job_options);
    const cli_command_t command = {
        .name = "gfx font",
        .synopsis = "SOURCE... [--size PX] [OPTION]... --out F.gfxf|F.c|F.h",
        .summary = "Compiles the characters that --range, --chars and --chars-from name, or else\n"
                   "ASCII. A SOURCE is a TTF, OTF, TTC, BDF, PCF, FON, PSF, .hex or .gfxf font, a\n"
                   "u8g2 font's C file, or one of " GFX_FONT_NAMES ". Several are\n"
                   "merged. SOURCE:NAME chooses a face, and SOURCE@U+E000 adds that to its codes.",
        .example =
            "gfx font wqy-microhei.ttc --size 16 --range ascii --chars-from menu.c --out ui.c",
        .options = job_options,
        .shared_options =
            (const cli_option_t[]){
                {"info", NULL, "Print the font's metrics, contents and licence",
                 .flag = &wants_info},
                {"specimen", "F.png", "Draw every glyph on a sheet", .value = &specimen},
                {0},
            },
    };
    const int sources = cli_parse(&command, argc, argv);
    if (sources == 0) {
        cli_usage_error("a SOURCE is needed");
    }
    for (int i = 0; i < sources; i++) {
        add_source(&job, argv[i]);
    }
    if (!job.out && !wants_info && !specimen) {
        cli_usage_error("--out, --info or --specimen is needed");
    }
    if (specimen && !gfx_has_extension(specimen, ".png")) {
        cli_usage_error("--specimen takes a file that ends in .png, not '%s'", specimen);
    }
    font_job_check_output(&job);
    gfx_named_font_t named = {0};
    cli_exit_t result = obtain(&job, &named);
    if (result == CLI_OK && job.out) {
        result = font_job_save(&job, named.font.blob, named.font.size);
    }
    if (result == CLI_OK && (wants_info || specimen)) {
        result = describe(&named.font, wants_info, specimen);
    }
    gfx_named_font_close(&named);
    return result;
}
