/**
 * @file A panel: the description of a module. It has the chip, the screen's wiring and the
 * settings.
 */
#ifndef GFX_PANEL_H
#define GFX_PANEL_H

#include "gfx/bus.h"
#include "gfx/canvas.h"

#ifdef __cplusplus
extern "C" {
#endif

/** A controller. Each header in gfx/chips/ declares its own; gfx/chip.h is for adding one. */
typedef struct gfx_chip gfx_chip_t;

/** A display; see gfx/display.h. The members are private. */
typedef struct gfx_display gfx_display_t;

/** How much of the chip is running. The picture and the settings survive every state. */
typedef enum {
    GFX_POWER_ON,
    GFX_POWER_BLANK,   /**< Display off, supplies running. */
    GFX_POWER_STANDBY, /**< Asleep, except for the static indicators. ST7522 only. */
    GFX_POWER_SLEEP,   /**< The chip's power-save mode. */
    GFX_POWER_OFF,     /**< The supply may be cut. Leaving this state runs start-up again. */
} gfx_power_t;

/** Mirror flags, which combine with `|`. */
enum {
    GFX_MIRROR_X = 1, /**< Left and right change places. */
    GFX_MIRROR_Y = 2, /**< Top and bottom change places. */
};

/**
 * Copy the nearest panel and change what differs. `chip`, `width`, `height`, `supply_mv` and
 * `contrast` have no defaults; other members may be left zero.
 */
typedef struct {
    const char *name;
    const gfx_chip_t *chip;
    const void *setup;         /**< This chip's gfx_..._setup_t, or null for its defaults. */
    const uint8_t *response;   /**< Optional: the 16 levels' measured sRGB grays, for dithering. */
    gfx_coord_t width, height; /**< In pixels, both chips of a cascade together. */
    uint16_t supply_mv;        /**< The chip's supply, which limits the analog settings. */
    uint8_t first_seg;         /**< The lowest SEG (column) output that is wired to the screen. */
    uint8_t first_com;         /**< The lowest COM (row) output that is wired to the screen. */
    /**
     * For the master and the slave: GFX_MIRROR_X if the lowest SEG is on the right, GFX_MIRROR_Y if
     * the lowest COM is at the bottom. COM lines cross both halves, so only the master's Y counts.
     */
    uint8_t mirror[2];
    bool cascade;           /**< A master drives one half and a slave the other. */
    bool emissive;          /**< A pixel that is on is bright (OLED), not dark (LCD). */
    uint8_t contrast;       /**< At start-up, in the chip's own steps. */
    uint8_t buses;          /**< `1 << kind` for each bus that the module has; 0 for all. */
    uint8_t i2c_address;    /**< 7 bits; 0 for the chip's lowest. */
    bool i2c_control_bytes; /**< Use control bytes, though the chip takes A0 in its address. */
    /**
     * Without a reset pin, how long start-up waits for the module's own reset circuit to release
     * the chip; 0 for 300.
     */
    uint16_t reset_wait_ms;
    bool master_on_right; /**< In a cascade, the master drives the right half, not the left. */
} gfx_panel_t;

/** The built-in panels, one by one, and null past the last. Calling this links every driver. */
const gfx_panel_t *gfx_panel_at(size_t index);

/** The built-in panel of this name, such as "st7528-160x100", or null. */
const gfx_panel_t *gfx_panel_find(const char *name);

/** The controller's name in lower case, such as "st7528". */
const char *gfx_panel_chip_name(const gfx_panel_t *panel);

/** The most bits per pixel that the panel shows: 1 or 4. */
uint8_t gfx_panel_depth(const gfx_panel_t *panel);

/** The clock limits on one bus, in static storage; null if the panel lacks that bus. */
const gfx_timing_t *gfx_panel_timing(const gfx_panel_t *panel, gfx_bus_kind_t kind);

/** The fastest clock to give an SPI or I2C unit for this panel; 0 if the panel lacks that bus. */
uint32_t gfx_panel_clock_hz(const gfx_panel_t *panel, gfx_bus_kind_t kind);

/** Whether the chip is selected by a high level, as the ST7920 is. Most are selected by a low. */
bool gfx_panel_select_is_high(const gfx_panel_t *panel);

#ifdef __cplusplus
}
#endif
#endif
