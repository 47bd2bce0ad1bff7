#include "named_font.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "host.h"

enum {
    FILE_LIMIT = 64 << 20
};

const gfx_font_t *gfx_bundled_font(const char *name)
{
    static const struct {
        const char *name;
        const gfx_font_t *font;
    } bundled[] = {
        {"small", &gfx_font_small}, {"6x10", &gfx_font_6x10},     {"cjk12", &gfx_font_cjk12},
        {"cjk16", &gfx_font_cjk16}, {"sans12", &gfx_font_sans12},
    };
    for (size_t i = 0; i < sizeof bundled / sizeof bundled[0]; i++) {
        if (strcmp(name, bundled[i].name) == 0) {
            return bundled[i].font;
        }
    }
    return NULL;
}

gfx_status_t gfx_named_font_open(gfx_named_font_t *named, const char *name, gfx_error_t *error)
{
    *named = (gfx_named_font_t){0};
    const gfx_font_t *const bundled = gfx_bundled_font(name);
    if (bundled) {
        named->font = *bundled;
        return GFX_OK;
    }
    if (strcmp(name, "-") != 0 && access(name, F_OK) != 0) {
        return GFX_FAIL(error, GFX_ERROR_FILE,
                        "%s: no such file or font; the bundled fonts are " GFX_FONT_NAMES, name);
    }
    size_t size = 0;
    gfx_status_t status = gfx_file_read(name, FILE_LIMIT, &named->file, &size, error);
    if (status != GFX_OK) {
        return status;
    }
    status = gfx_font_open(&named->font, named->file, size);
    status = status != GFX_OK ? status : gfx_font_verify(&named->font);
    if (status != GFX_OK) {
        gfx_named_font_close(named);
        gfx_set_error(error, "%s: %s", gfx_file_label(name),
                      status == GFX_ERROR_FORMAT
                          ? "not a .gfxf font; 'gfx font' compiles one from TTF, OTF, BDF or PCF"
                          : gfx_status_message(status));
    }
    return status;
}

void gfx_named_font_close(gfx_named_font_t *named)
{
    free(named->file);
    *named = (gfx_named_font_t){0};
}
