/*
 * Setting a display up: checking the panel, and dividing the memory. This reads its arguments, not
 * their copies in the display, so that link-time optimisation can work most of it out.
 */
#include <string.h>

#include "cells.h"
#include "flush.h"
#include "set_up.h"
#include "spare.h"

enum {
    LARGEST_BUFFER = 4096
};

void gfx_display_shape_canvas(gfx_display_t *display)
{
    gfx_canvas_t *const canvas = &display->canvas;
    gfx_coord_t width = display->panel->width;
    gfx_coord_t height = display->panel->height;
    if (display->turned) {
        width = height;
        height = display->panel->width;
    }
    canvas->width = width;
    canvas->height = height;
    canvas->stride = (uint16_t)GFX_STRIDE(width, canvas->depth);
    canvas->origin_x = canvas->origin_y = 0;
    canvas->clip_left = canvas->clip_top = 0;
    if (!display->strips.rows) {
        canvas->held.width = canvas->clip_right = width;
        canvas->held.height = canvas->clip_bottom = height;
    }
    memset(canvas->bits, 0, (size_t)(display->message.buffer - canvas->bits));
}

static bool fits_chip(const gfx_panel_t *panel)
{
    const gfx_chip_t *const chip = panel->chip;
    const gfx_dots_t width = gfx_share_width(panel);
    const gfx_dots_t part_of_column = (1 << chip->layout->column_shift) - 1;
    if (panel->cascade && (!(chip->features & GFX_CHIP_CASCADE) || (panel->width & 1))) {
        return false;
    }
    return width > 0 && panel->height > 0 && !((width | panel->first_seg) & part_of_column) &&
           width <= (gfx_dots_t)chip->columns - panel->first_seg &&
           panel->height <= chip->lines - panel->first_com && panel->contrast <= chip->max_contrast;
}

static gfx_status_t connect_bus(gfx_display_t *display, const gfx_panel_t *panel,
                                const gfx_bus_t *bus)
{
    gfx_message_t *const link = &display->message;
    if (!gfx_panel_timing(panel, bus->framing->kind)) {
        return GFX_ERROR_WRONG_BUS;
    }
    display->bus = bus;
    link->features = panel->chip->features;
    if (panel->i2c_control_bytes) {
        link->features &= (uint16_t)~GFX_CHIP_I2C_A0_ADDRESS;
    }
    link->address = bus->address         ? bus->address
                    : panel->i2c_address ? panel->i2c_address
                                         : panel->chip->i2c_address;
    link->limit = bus->max_transfer ? bus->max_transfer : UINT16_MAX;
    return link->limit < bus->framing->least_limit ? GFX_ERROR_TRANSFER_LIMIT : GFX_OK;
}

/* Pixels, then the dirty map, then the buffer, which gets whatever is left. */
static gfx_status_t divide_memory(gfx_display_t *display, const gfx_display_config_t *config,
                                  size_t depth, size_t strip_rows)
{
    const size_t width = (size_t)config->panel->width;
    const size_t height = (size_t)config->panel->height;
    const bool is_gray = config->panel->chip->layout->depth == 4;
    uint8_t *const memory = config->memory;
    const size_t size = config->size;
    const size_t pixels = strip_rows
                              ? GFX_CANVAS_BYTES(width, strip_rows, depth)
                              : GFX_PRIVATE_EITHER_WAY(GFX_CANVAS_BYTES, width, height, depth);
    const size_t cells = GFX_PRIVATE_EITHER_WAY(GFX_PRIVATE_DIRTY, width, height, depth);
    const size_t fixed = pixels + cells + GFX_PRIVATE_HEAD + GFX_PRIVATE_TAIL;
    const bool is_lean =
        GFX_PRIVATE_CAN_BE_LEAN &&
        (size == fixed + GFX_SCRIPT_BYTES || (size == fixed + GFX_PRIVATE_LEAN_BUFFER && !is_gray &&
                                              config->bus->framing->kind == GFX_BUS_I2C));
    if (!is_lean && (size < fixed + GFX_SCRIPT_BYTES || size < fixed + width * depth)) {
        return GFX_ERROR_MEMORY;
    }
    display->canvas.bits = memory;
    display->canvas.dirty = memory + pixels;
    display->message.buffer = memory + pixels + cells;
    const size_t capacity = size - fixed < LARGEST_BUFFER ? size - fixed : LARGEST_BUFFER;
    display->capacity = (uint16_t)capacity;
    display->most_dots = (uint16_t)(is_gray ? capacity >> 4 << 2 : capacity);
    gfx_display_shape_canvas(display);
    return GFX_OK;
}

gfx_status_t gfx_display_set_up(gfx_display_t *display, const gfx_display_config_t *config,
                                uint8_t strip_rows)
{
    if (display) {
        memset(display, 0, sizeof *display);
    }
    if (!display || !config) {
        return GFX_ERROR_ARGUMENT;
    }
    const gfx_panel_t *const panel = config->panel;
    const gfx_bus_t *const bus = config->bus;
    if (!panel || !panel->chip || !bus || !bus->framing || bus->address > 0x7F || !config->memory) {
        return GFX_ERROR_ARGUMENT;
    }
    if (!fits_chip(panel)) {
        return GFX_ERROR_PANEL;
    }
    const gfx_chip_t *const chip = panel->chip;
    const uint8_t depth = config->depth ? config->depth : chip->layout->depth;
    if ((depth != 1 && depth != chip->layout->depth) || chip->setup_bytes > GFX_SETUP_BYTES) {
        return GFX_ERROR_UNSUPPORTED;
    }
    display->panel = panel;
    display->canvas.depth = depth;
    display->strips.rows = strip_rows;
    display->settings.contrast = panel->contrast;
    /* By the byte, since this would be a small program's only use of memcpy(). */
    const uint8_t *const setup = panel->setup ? panel->setup : chip->default_setup;
    for (size_t i = 0; i < chip->setup_bytes; i++) {
        display->settings.setup[i] = setup[i];
    }
    gfx_status_t status = chip->check ? chip->check(panel, &display->settings) : GFX_OK;
    if (status == GFX_OK) {
        status = connect_bus(display, panel, bus);
    }
    if (status == GFX_OK) {
        status = divide_memory(display, config, depth, strip_rows);
    }
    if (status == GFX_OK) {
        /* Other calls refuse a display that has no planner. */
        display->planner = &gfx_planner_cells;
        display->next_spare = gfx_spare_blank_icons;
        display->flush.pending = GFX_PENDING_START;
        display->flush.power = GFX_POWER_OFF;
    }
    return status;
}

gfx_status_t gfx_display_init(gfx_display_t *display, const gfx_display_config_t *config)
{
    return gfx_display_set_up(display, config, 0);
}

gfx_status_t gfx_display_open(gfx_display_t *display, const gfx_panel_t *panel,
                              const gfx_bus_t *bus, void *memory, size_t size)
{
    const gfx_display_config_t config = {panel, bus, memory, size, 0};
    const gfx_status_t status = gfx_display_init(display, &config);
    return status == GFX_OK ? gfx_display_flush(display) : status;
}

gfx_canvas_t *gfx_display_canvas(gfx_display_t *display)
{
    return &display->canvas;
}
