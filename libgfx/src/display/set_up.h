/* The parts of setting a display up that other calls need too. */
#ifndef GFX_SET_UP_H
#define GFX_SET_UP_H

#include "gfx/display.h"

#include "../internal/compiler.h"

/* gfx_display_init(), for a canvas of which only `rows` are in memory. */
gfx_status_t gfx_display_set_up_strips(gfx_display_t *display, const gfx_display_config_t *config,
                                       uint8_t rows);

/* Gives a display's canvas its size. Between strips, none of it is in memory. */
static GFX_INLINE void gfx_shape_canvas(gfx_canvas_t *canvas, size_t width, size_t height,
                                        bool is_whole)
{
    canvas->width = (gfx_coord_t)width;
    canvas->height = (gfx_coord_t)height;
    canvas->stride = (uint16_t)GFX_STRIDE(width, canvas->depth);
    if (is_whole) {
        canvas->held.width = canvas->clip_right = canvas->width;
        canvas->held.height = canvas->clip_bottom = canvas->height;
    }
}

static GFX_INLINE bool gfx_panel_has_bus(const gfx_panel_t *panel, gfx_bus_kind_t kind)
{
    return (!panel->buses || (panel->buses >> kind & 1)) && panel->chip->timing[kind].cycle_ns;
}

#endif
