/* The levels that a canvas shows on a panel, and where a method changes from one to the next. */
#include "../internal/dither_method.h"

/* Sorted by light, because a measured response need not be in order. */
static void insert_level(gfx_private_levels_t *levels, uint8_t bits, uint8_t gray)
{
    unsigned i = levels->count++;
    for (; i && levels->at[i - 1].gray > gray; i--) {
        levels->at[i] = levels->at[i - 1];
    }
    levels->at[i] = (gfx_private_level_t){.gray = gray, .bits = bits};
}

/* Glass is neither black nor white, so its own range stands for the picture's. */
static gfx_status_t measure_levels(gfx_private_levels_t *levels, const uint8_t *response,
                                   unsigned top)
{
    for (unsigned bits = 0; bits <= top; bits++) {
        insert_level(levels, (uint8_t)bits, response[bits == top ? GFX_BLACK : bits]);
    }
    const uint32_t darkest = gfx_light(levels->at[0].gray);
    const uint32_t range = gfx_light(levels->at[top].gray) - darkest;
    if (range == 0) {
        return GFX_ERROR_PANEL;
    }
    for (unsigned i = 0; i <= top; i++) {
        const uint32_t above = gfx_light(levels->at[i].gray) - darkest;
        levels->at[i].gray = gfx_gray_of_light((uint16_t)(above * GFX_FULL_LIGHT / range));
    }
    return GFX_OK;
}

/* The most light that does not yet get `level`. */
static unsigned light_before(const gfx_private_levels_t *levels, unsigned level,
                             gfx_dither_limit_t limit)
{
    if (limit == GFX_LIMIT_MID_GRAY) {
        return gfx_light(((unsigned)levels->at[level - 1].gray + levels->at[level].gray) / 2);
    }
    if (limit == GFX_LIMIT_MID_LIGHT) {
        return ((unsigned)levels->at[level - 1].light + levels->at[level].light) / 2;
    }
    return levels->at[level].light;
}

gfx_status_t gfx_dither_find_levels(gfx_private_levels_t *levels, const gfx_panel_t *panel,
                                    uint8_t depth, gfx_dither_limit_t limit)
{
    const unsigned top = depth == 1 ? 1 : GFX_BLACK;
    levels->count = 0;
    levels->measured = panel && panel->response;
    if (levels->measured) {
        if (measure_levels(levels, panel->response, top) != GFX_OK) {
            return GFX_ERROR_PANEL;
        }
    } else {
        for (unsigned level = 0; level <= top; level++) {
            insert_level(levels, (uint8_t)(panel && panel->emissive ? level : top - level),
                         (uint8_t)(level == top ? 255 : 17 * level));
        }
    }
    for (unsigned level = 0; level <= top; level++) {
        levels->at[level].light = gfx_light(levels->at[level].gray);
        levels->at[level].limit = level ? (int32_t)light_before(levels, level, limit) : INT32_MIN;
    }
    levels->at[top + 1].limit = INT32_MAX;
    return GFX_OK;
}
