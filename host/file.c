#include "host.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>
#include <unistd.h>

/* The same WebAssembly runs on every system, Windows included. */
#if defined _WIN32 || defined __wasm__
#define SEPARATORS "/\\"
#else
#define SEPARATORS "/"
#endif

const char *gfx_file_name(const char *path)
{
    for (const char *at; (at = strpbrk(path, SEPARATORS));) {
        path = at + 1;
    }
    return path;
}

const char *gfx_file_label(const char *path)
{
    return strcmp(path, "-") == 0 ? "standard input" : path;
}

bool gfx_has_extension(const char *path, const char *extension)
{
    const size_t length = strlen(path);
    const size_t tail = strlen(extension);
    return length >= tail && strcasecmp(path + length - tail, extension) == 0;
}

static gfx_status_t read_stream(FILE *stream, const char *label, size_t limit, uint8_t **bytes,
                                size_t *size, gfx_error_t *error)
{
    for (size_t capacity = 65536;; capacity *= 2) {
        capacity = capacity > limit ? limit + 1 : capacity;
        uint8_t *const grown = realloc(*bytes, capacity + 1);
        if (!grown) {
            return GFX_FAIL(error, GFX_ERROR_MEMORY, "%s: out of memory", label);
        }
        *bytes = grown;
        *size += fread(grown + *size, 1, capacity - *size, stream);
        grown[*size] = 0;
        if (ferror(stream)) {
            return GFX_FAIL(error, GFX_ERROR_FILE, "%s: %s", label, strerror(errno));
        }
        if (*size > limit) {
            return GFX_FAIL(error, GFX_ERROR_TOO_LARGE, "%s: larger than the limit of %zu bytes",
                            label, limit);
        }
        if (*size < capacity) {
            return GFX_OK;
        }
    }
}

gfx_status_t gfx_file_read(const char *path, size_t limit, uint8_t **bytes, size_t *size,
                           gfx_error_t *error)
{
    *bytes = NULL;
    *size = 0;
    FILE *const stream = strcmp(path, "-") == 0 ? stdin : fopen(path, "rb");
    if (!stream) {
        return GFX_FAIL(error, GFX_ERROR_FILE, "%s: %s", path, strerror(errno));
    }
    const gfx_status_t status =
        read_stream(stream, gfx_file_label(path), limit, bytes, size, error);
    if (stream != stdin) {
        fclose(stream);
    }
    if (status != GFX_OK) {
        free(*bytes);
        *bytes = NULL;
    }
    return status;
}

/* Beside the destination, because rename() is atomic only within one file system. */
static FILE *open_temporary(gfx_output_t *output, const struct stat *existing)
{
    output->destination = existing ? realpath(output->path, NULL) : strdup(output->path);
    if (!output->destination || (existing && access(output->destination, W_OK) != 0)) {
        return NULL;
    }
    const int folder = (int)(gfx_file_name(output->destination) - output->destination);
    const size_t size = (size_t)folder + 64;
    char *const name = malloc(size);
    if (!name) {
        return NULL;
    }
    FILE *stream = NULL;
    for (unsigned attempt = 0; !stream && attempt < 100; attempt++) {
        snprintf(name, size, "%.*s.gfx-%ld-%u.tmp", folder, output->destination, (long)getpid(),
                 attempt);
        stream = fopen(name, "wbx");
    }
    if (!stream) {
        free(name);
        return NULL;
    }
    output->temporary = name;
    if (existing) {
        fchmod(fileno(stream), existing->st_mode & 0777);
    }
    return stream;
}

static gfx_status_t abandon(gfx_output_t *output, gfx_error_t *error)
{
    gfx_set_error(error, "%s: cannot write: %s", output->path, strerror(errno));
    gfx_output_discard(output);
    return GFX_ERROR_FILE;
}

gfx_status_t gfx_output_open(gfx_output_t *output, const char *path, gfx_error_t *error)
{
    *output = (gfx_output_t){.path = path};
    struct stat existing;
    const bool exists = stat(path, &existing) == 0;
    if (exists && !S_ISREG(existing.st_mode)) {
        output->stream = fopen(path, "wb");
    } else {
        output->stream = open_temporary(output, exists ? &existing : NULL);
    }
    return output->stream ? GFX_OK : abandon(output, error);
}

gfx_status_t gfx_output_commit(gfx_output_t *output, gfx_error_t *error)
{
    const bool written = !ferror(output->stream);
    const bool closed = fclose(output->stream) == 0;
    output->stream = NULL;
    if (!written || !closed ||
        (output->temporary && rename(output->temporary, output->destination) != 0)) {
        return abandon(output, error);
    }
    free(output->temporary);
    output->temporary = NULL;
    gfx_output_discard(output);
    return GFX_OK;
}

void gfx_output_discard(gfx_output_t *output)
{
    if (output->stream) {
        fclose(output->stream);
    }
    if (output->temporary) {
        unlink(output->temporary);
    }
    free(output->temporary);
    free(output->destination);
    *output = (gfx_output_t){.path = output->path};
}
