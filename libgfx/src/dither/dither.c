#include <string.h>

#include "../internal/dither_method.h"

gfx_status_t gfx_dither_begin(gfx_dither_t *dither, gfx_canvas_t *canvas,
                              const gfx_dither_config_t *config, int16_t *memory, size_t size)
{
    if (!dither) {
        return GFX_ERROR_ARGUMENT;
    }
    *dither = (gfx_dither_t){.canvas = canvas, .errors = memory};
    if (!canvas || !config || config->area.width <= 0 || config->area.height <= 0) {
        return GFX_ERROR_ARGUMENT;
    }
    dither->method = config->method ? config->method : &gfx_dither_floyd_steinberg;
    if (!dither->method->choose) {
        return GFX_ERROR_UNSUPPORTED;
    }
    if (dither->method->diffuses) {
        /* Divided, since the product can pass a 16-bit size_t. */
        if (!memory || size / (2 * sizeof *memory) < (size_t)config->area.width + 2) {
            return GFX_ERROR_MEMORY;
        }
        memset(memory, 0, GFX_DITHER_WORDS(config->area.width) * sizeof *memory);
    }
    const gfx_status_t status = gfx_dither_find_levels(&dither->levels, config->panel,
                                                       canvas->depth, dither->method->limit);
    if (status == GFX_OK) {
        dither->area = config->area;
    }
    return status;
}

void gfx_dither_row(gfx_dither_t *dither, const uint8_t *grays)
{
    if (dither->rows_fed >= dither->area.height) {
        return;
    }
    if (dither->filter) {
        dither->filter(dither, grays);
    } else {
        gfx_dither_draw(dither, dither->rows_fed, grays, dither->tone);
    }
    dither->rows_fed++;
}
