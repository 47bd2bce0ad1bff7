#include <string.h>

#include "../canvas/raster.h"
#include "../internal/dither_method.h"

/* Sorted by light, because a measured response need not be in order. */
static void insert_level(gfx_private_levels_t *levels, gfx_ink_t ink, uint8_t gray)
{
    unsigned at = levels->count++;
    for (; at && levels->gray[at - 1] > gray; at--) {
        levels->gray[at] = levels->gray[at - 1];
        levels->ink[at] = levels->ink[at - 1];
    }
    levels->gray[at] = gray;
    levels->ink[at] = ink;
}

gfx_status_t gfx_dither_find_levels(gfx_private_levels_t *levels, const gfx_panel_t *panel,
                                    uint8_t depth)
{
    levels->count = 0;
    for (unsigned ink = 0; ink <= GFX_BLACK; ink += depth == 1 ? GFX_BLACK : 1) {
        const uint8_t even = (uint8_t)(17 * (panel && panel->emissive ? ink : GFX_BLACK - ink));
        insert_level(levels, (gfx_ink_t)ink,
                     panel && panel->response ? panel->response[ink] : even);
    }
    /* Glass is neither black nor white, so its own range stands for the picture's. */
    const uint32_t darkest = gfx_light_of_gray[levels->gray[0]];
    const uint32_t range = gfx_light_of_gray[levels->gray[levels->count - 1]] - darkest;
    if (range == 0) {
        return GFX_ERROR_PANEL;
    }
    for (unsigned i = 0; i < levels->count; i++) {
        const uint32_t above = gfx_light_of_gray[levels->gray[i]] - darkest;
        levels->gray[i] = gfx_gray_of_light((uint16_t)(above * GFX_FULL_LIGHT / range));
        levels->light[i] = gfx_light_of_gray[levels->gray[i]];
    }
    return GFX_OK;
}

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
    if (!dither->method->draw) {
        return GFX_ERROR_UNSUPPORTED;
    }
    if (dither->method->diffuses) {
        /* Divided, since the product can pass a 16-bit size_t. */
        if (!memory || size / (2 * sizeof *memory) < (size_t)config->area.width + 2) {
            return GFX_ERROR_MEMORY;
        }
        memset(memory, 0, GFX_DITHER_WORDS(config->area.width) * sizeof *memory);
    }
    const gfx_status_t status =
        gfx_dither_find_levels(&dither->levels, config->panel, canvas->depth);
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

void gfx_dither_draw(const gfx_dither_t *dither, gfx_coord_t index, const uint8_t *grays,
                     const uint8_t *curve)
{
    const gfx_canvas_t *const canvas = dither->canvas;
    gfx_box_t box = gfx_raster_box(canvas, dither->area.x, dither->area.y, dither->area.width, 1);
    box.top += index;
    box.bottom += index;
    gfx_dither_line_t line = {
        .canvas = canvas,
        .grays = grays,
        .curve = curve,
        .left = box.left,
        .top = box.top,
        .marked_cell = -1,
        .index = index,
    };
    if (gfx_raster_clip(canvas, &box)) {
        line.bits = gfx_raster_row(canvas, box.top);
        line.first = box.left - line.left;
        line.end = box.right - line.left;
    }
    /* A hidden row above the clip still passes its error down. */
    if (line.top < canvas->clip_bottom) {
        dither->method->draw(dither, &line);
    }
}

void gfx_dither_put(gfx_dither_line_t *line, int32_t x, gfx_ink_t ink)
{
    const int32_t column = line->left + x;
    const uint8_t depth = line->canvas->depth;
    const uint32_t bit = (uint32_t)column * depth;
    uint8_t *const byte = line->bits + (bit >> 3);
    const unsigned change = (*byte ^ ink * 0x11U) & (depth == 1 ? 0x80U : 0xF0U) >> (bit & 7);
    if (!change) {
        return;
    }
    *byte = (uint8_t)(*byte ^ change);
    if (column >> GFX_CELL_SHIFT != line->marked_cell) {
        line->marked_cell = column >> GFX_CELL_SHIFT;
        gfx_raster_mark(line->canvas, &(gfx_box_t){column, line->top, column + 1, line->top + 1});
    }
}
