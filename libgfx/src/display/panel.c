#include "layout.h"
#include "set_up.h"

const char *gfx_panel_chip_name(const gfx_panel_t *panel)
{
    return panel->chip->name;
}

uint8_t gfx_panel_depth(const gfx_panel_t *panel)
{
    return panel->chip->layout->depth;
}

bool gfx_panel_select_is_high(const gfx_panel_t *panel)
{
    return panel->chip->features & GFX_CHIP_SELECT_HIGH;
}

const gfx_timing_t *gfx_panel_timing(const gfx_panel_t *panel, gfx_bus_kind_t kind)
{
    const bool has_bus = (uint32_t)kind <= GFX_BUS_6800 && gfx_panel_has_bus(panel, kind);
    return has_bus ? &panel->chip->timing[kind] : NULL;
}

uint32_t gfx_panel_clock_hz(const gfx_panel_t *panel, gfx_bus_kind_t kind)
{
    const gfx_timing_t *const timing = gfx_panel_timing(panel, kind);
    if (!timing) {
        return 0;
    }
    /* An SPI unit's clock is square, so its longer half sets the pace. An I2C unit shapes its own.
     */
    const uint32_t half = timing->active_ns > timing->idle_ns ? timing->active_ns : timing->idle_ns;
    const bool is_slowed = kind != GFX_BUS_I2C && 2 * half > timing->cycle_ns;
    return UINT32_C(1000000000) / (is_slowed ? 2 * half : timing->cycle_ns);
}
