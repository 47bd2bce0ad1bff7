/* Where each chip of a panel has its share of the image. */
#ifndef GFX_PLACEMENT_H
#define GFX_PLACEMENT_H

#include "layout.h"

typedef struct gfx_private_placement gfx_placement_t;

/* The dots that each chip drives across. */
static inline gfx_dots_t gfx_share_width(const gfx_panel_t *panel)
{
    return panel->width >> panel->cascade;
}

/* In a cascade: 0 if `chip` drives the left half of the glass, 1 if the right. */
static inline uint_fast8_t gfx_half_of(const gfx_panel_t *panel, uint_fast8_t chip)
{
    return chip ^ panel->master_on_right;
}

/* Makes `chip` the one that runs and scripts are for, and works out its placement. */
void gfx_place_chip(gfx_display_t *display, uint_fast8_t chip);

/* The same within a stage, where the placement cannot have gone out of date. */
static inline void gfx_switch_chip(gfx_display_t *display, uint_fast8_t chip)
{
    if (chip != display->run.chip) {
        gfx_place_chip(display, chip);
    }
}

#endif
