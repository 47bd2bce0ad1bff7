#include "layout.h"

const char *gfx_panel_chip_name(const gfx_panel_t *panel)
{
    return panel->chip->name;
}

uint8_t gfx_panel_depth(const gfx_panel_t *panel)
{
    return panel->chip->layout->depth;
}

const gfx_timing_t *gfx_panel_timing(const gfx_panel_t *panel, gfx_bus_kind_t kind)
{
    if ((uint32_t)kind > GFX_BUS_6800 || (panel->buses && !(panel->buses >> kind & 1))) {
        return NULL;
    }
    const gfx_timing_t *const timing = &panel->chip->timing[kind];
    return timing->cycle_ns ? timing : NULL;
}
