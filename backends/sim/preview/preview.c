/* Showing the glass: chooses between the kinds of file, and asks the terminal what it can do. */
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "look.h"

enum {
    USUAL_COLUMNS = 80
};

gfx_status_t gfx_sim_save(gfx_sim_t *sim, const char *path, gfx_error_t *error)
{
    const bool as_png = gfx_has_extension(path, ".png");
    if (!as_png && !gfx_has_extension(path, ".pgm")) {
        return GFX_FAIL(error, GFX_ERROR_ARGUMENT, "%s: the name has to end in .png or .pgm", path);
    }
    gfx_output_t output;
    const gfx_status_t status = gfx_output_open(&output, path, error);
    if (status != GFX_OK) {
        return status;
    }
    const look_t look = gfx_look_at(sim);
    if (!as_png) {
        fprintf(output.stream, "P5\n%d %d\n255\n", look.width, look.height);
        fwrite(look.glass, (size_t)look.width, (size_t)look.height, output.stream);
    } else if (!gfx_look_write_png(&look, output.stream)) {
        gfx_output_discard(&output);
        return GFX_FAIL(error, GFX_ERROR_MEMORY, "%s: out of memory", path);
    }
    return gfx_output_commit(&output, error);
}

static const char *environment(const char *name)
{
    const char *value = getenv(name);
    return value ? value : "";
}

static ink_t ink_of_terminal(void)
{
    if (environment("NO_COLOR")[0] || strcmp(environment("TERM"), "dumb") == 0) {
        return INK_PLAIN;
    }
    const char *depth = environment("COLORTERM");
    return strcmp(depth, "truecolor") == 0 || strcmp(depth, "24bit") == 0 ? INK_TRUE_COLOUR
                                                                          : INK_256_COLOURS;
}

static int columns_of_terminal(int descriptor)
{
    struct winsize size;
    return ioctl(descriptor, TIOCGWINSZ, &size) == 0 && size.ws_col ? size.ws_col : USUAL_COLUMNS;
}

int gfx_sim_print(gfx_sim_t *sim, FILE *stream, int columns)
{
    const bool is_terminal = isatty(fileno(stream));
    if (columns <= 0) {
        columns = is_terminal ? columns_of_terminal(fileno(stream)) : INT_MAX;
    }
    const look_t look = gfx_look_at(sim);
    return gfx_look_print(&look, stream, columns, is_terminal ? ink_of_terminal() : INK_PLAIN);
}
