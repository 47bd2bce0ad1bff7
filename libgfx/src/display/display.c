/*
 * Setting a display up: checking the panel, and dividing the memory. This reads its arguments, not
 * their copies in the display, so that link-time optimisation can work most of it out.
 */
#include "flush.h"
#include "placement.h"
#include "script.h"
#include "set_up.h"

enum {
    LARGEST_BUFFER = 4096
};

static GFX_INLINE bool fits_chip(const gfx_panel_t *panel)
{
    const gfx_chip_t *const chip = panel->chip;
    const size_t width = (size_t)gfx_share_width(panel);
    const size_t part_of_column = ((size_t)1 << chip->layout->column_shift) - 1;
    if (panel->cascade && (!(chip->features & GFX_CHIP_CASCADE) || (panel->width & 1))) {
        return false;
    }
    return (gfx_dots_t)width > 0 && !((width | panel->first_seg) & part_of_column) &&
           width + panel->first_seg <= chip->columns && panel->height > 0 &&
           panel->height <= chip->lines - panel->first_com && panel->contrast <= chip->max_contrast;
}

static GFX_INLINE gfx_status_t check_bus(const gfx_panel_t *panel, const gfx_bus_t *bus)
{
    if (!gfx_panel_has_bus(panel, (gfx_bus_kind_t)bus->framing->kind)) {
        return GFX_ERROR_WRONG_BUS;
    }
    return bus->max_transfer && bus->max_transfer < bus->framing->least_limit
               ? GFX_ERROR_TRANSFER_LIMIT
               : GFX_OK;
}

/* GFX_PRIVATE_EITHER_WAY() of a canvas's bytes. */
static GFX_FOLDED size_t either_way(size_t width, size_t height, size_t depth)
{
    const size_t upright = GFX_CANVAS_BYTES(width, height, depth);
    const size_t turned = GFX_CANVAS_BYTES(height, width, depth);
    return upright > turned ? upright : turned;
}

/* Pixels, then the dirty map, then the buffer, which gets whatever is left. */
static GFX_INLINE gfx_status_t divide_memory(gfx_display_t *display,
                                             const gfx_display_config_t *config,
                                             const gfx_panel_t *panel, size_t depth,
                                             size_t strip_rows)
{
    const size_t width = (size_t)panel->width;
    const size_t height = (size_t)panel->height;
    const size_t pixels =
        strip_rows ? GFX_CANVAS_BYTES(width, strip_rows, depth) : either_way(width, height, depth);
    const size_t both = pixels + either_way((width + 7) / 8, (height + 7) / 8, 1);
    const size_t fixed = both + GFX_PRIVATE_HEAD + GFX_PRIVATE_TAIL;
    const size_t capacity = config->size - fixed;
    const bool is_lean = GFX_PRIVATE_CAN_BE_LEAN &&
                         (capacity == GFX_SCRIPT_BYTES ||
                          (capacity == GFX_PRIVATE_LEAN_BUFFER && panel->chip->layout->depth == 1 &&
                           config->bus->framing->kind == GFX_BUS_I2C));
    if (!is_lean && config->size < fixed + (width * depth > GFX_SCRIPT_BYTES ? width * depth
                                                                             : GFX_SCRIPT_BYTES)) {
        return GFX_ERROR_MEMORY;
    }
    uint8_t *const memory = config->memory;
    display->capacity = (uint16_t)(capacity < LARGEST_BUFFER ? capacity : LARGEST_BUFFER);
    display->message.buffer = memory + both;
    display->canvas.bits = memory;
    display->canvas.dirty = memory + pixels;
    display->canvas.depth = (uint8_t)depth;
    gfx_shape_canvas(&display->canvas, width, height, !strip_rows);
    gfx_set_bytes(memory, 0, both);
    return GFX_OK;
}

/* Only `strip_rows` of the canvas are in memory; 0 for all. */
static GFX_INLINE gfx_status_t set_up(gfx_display_t *display, const gfx_display_config_t *config,
                                      uint8_t strip_rows)
{
    if (!display) {
        return GFX_ERROR_ARGUMENT;
    }
    gfx_set_bytes(display, 0, sizeof *display);
    if (!config) {
        return GFX_ERROR_ARGUMENT;
    }
    const gfx_panel_t *const panel = config->panel;
    const gfx_bus_t *const bus = config->bus;
    if (!panel || !panel->chip || !bus || !bus->framing || bus->address > 0x7F || !config->memory) {
        return GFX_ERROR_ARGUMENT;
    }
    display->bus = bus;
    if (!fits_chip(panel)) {
        return GFX_ERROR_PANEL;
    }
    const gfx_chip_t *const chip = panel->chip;
    const uint8_t depth = config->depth ? config->depth : chip->layout->depth;
    if ((depth != 1 && depth != chip->layout->depth) || chip->setup_bytes > GFX_SETUP_BYTES) {
        return GFX_ERROR_UNSUPPORTED;
    }
    display->settings.contrast = panel->contrast;
    /* By the byte, since this would be a small program's only use of memcpy(). */
    const uint8_t *const setup = panel->setup ? panel->setup : chip->default_setup;
    for (size_t i = chip->setup_bytes; i--;) {
        display->settings.setup[i] = setup[i];
    }
    gfx_status_t status = chip->check ? chip->check(panel, &display->settings) : GFX_OK;
    if (status == GFX_OK) {
        status = check_bus(panel, display->bus);
    }
    if (status == GFX_OK) {
        status = divide_memory(display, config, panel, depth, strip_rows);
    }
    if (status == GFX_OK) {
        display->panel = panel; /* Other calls refuse a display that has none. */
        display->flush.pending = GFX_PENDING_START;
        display->flush.power = GFX_POWER_OFF;
    }
    return status;
}

gfx_status_t gfx_display_init(gfx_display_t *display, const gfx_display_config_t *config)
{
    return set_up(display, config, 0);
}

gfx_status_t gfx_display_set_up_strips(gfx_display_t *display, const gfx_display_config_t *config,
                                       uint8_t rows)
{
    return set_up(display, config, rows);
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
