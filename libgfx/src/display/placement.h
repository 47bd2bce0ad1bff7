/* Where each chip of a panel has its share of the image. */
#ifndef GFX_PLACEMENT_H
#define GFX_PLACEMENT_H

#include "../canvas/raster.h"
#include "layout.h"

/* The dots that each chip drives across. */
static GFX_INLINE gfx_dots_t gfx_share_width(const gfx_panel_t *panel)
{
    return panel->width >> panel->cascade;
}

/* In a cascade: 0 if `chip` drives the left half of the glass, 1 if the right. And the reverse. */
static GFX_INLINE uint_fast8_t gfx_half_of(const gfx_panel_t *panel, uint_fast8_t chip)
{
    return chip ^ panel->master_on_right;
}

/* Makes `chip` the one that runs and scripts are for, and works out its placement. */
void gfx_place_chip(gfx_display_t *display, const gfx_panel_t *panel, uint_fast8_t chip);

/* The same within a stage, where the placement cannot have gone out of date. */
static GFX_INLINE void gfx_switch_chip(gfx_display_t *display, const gfx_panel_t *panel,
                                       uint_fast8_t chip)
{
    if (chip != display->run.chip) {
        gfx_place_chip(display, panel, chip);
    }
}

/* Moves the run to these pages. */
static GFX_INLINE void gfx_run_set_pages(gfx_run_t *run, uint8_t page, uint8_t pages)
{
    run->same_page = run->page == page && run->pages == pages;
    run->page = page;
    run->pages = pages;
}

/* The GFX_MIRROR_ flags that the placed chip applies, and those that it leaves to the packer. */
static GFX_INLINE uint8_t gfx_chip_mirror(const gfx_display_t *display, const gfx_panel_t *panel)
{
    return (uint8_t)(display->placement.mirror & panel->chip->features);
}

static GFX_INLINE uint8_t gfx_packer_mirror(const gfx_display_t *display, const gfx_panel_t *panel)
{
    return (uint8_t)(display->placement.mirror & ~panel->chip->features);
}

/* The RAM line of the image's corner. */
static GFX_INLINE uint8_t gfx_corner_line(const gfx_display_t *display, const gfx_panel_t *panel)
{
    return panel->chip->features & GFX_CHIP_PLACES_LINES ? 0 : display->placement.first_line;
}

/* Whether the chip mirrors by itself, and always has the image's corner on RAM line 0. */
static GFX_INLINE bool gfx_known_to_place_image(const gfx_panel_t *panel)
{
    const unsigned lacks = ~panel->chip->features & (GFX_MIRROR_BOTH | GFX_CHIP_PLACES_LINES);
    return GFX_KNOWN(lacks == 0);
}

#endif
