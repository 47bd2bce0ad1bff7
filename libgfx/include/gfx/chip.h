/**
 * @file The interface between the library and a controller's driver. Only for adding a chip.
 *
 * A driver is a `const gfx_chip_t`: a description of the RAM, and functions that write command
 * sequences into a script. It never touches a bus and keeps no state, so the library does stepping,
 * framing, planning, orientation and error recovery for it.
 */
#ifndef GFX_CHIP_H
#define GFX_CHIP_H

#include "gfx/panel.h"

#ifdef __cplusplus
extern "C" {
#endif

/** The largest chip-specific setup, in bytes. Its members must all be one byte wide. */
#define GFX_SETUP_BYTES 32

/** The most that one of a driver's functions may write: commands, plus 4 bytes for each wait. */
#define GFX_SCRIPT_BYTES 160

/** What the application has asked for. */
typedef struct {
    uint8_t contrast;
    uint8_t scroll;
    bool invert;
    bool all_on;
    gfx_power_t power;
    const uint8_t *icons;           /**< Null while the icon row is off. */
    uint8_t setup[GFX_SETUP_BYTES]; /**< A copy of the panel's setup, with later changes. */
} gfx_settings_t;

/** Bits that tell gfx_chip_t::apply what to send. */
enum {
    GFX_CHANGED_CONTRAST = 0x01,
    GFX_CHANGED_SCROLL = 0x02,
    GFX_CHANGED_MIRROR = 0x04,
    GFX_CHANGED_SETUP = 0x08,
    GFX_CHANGED_ICONS = 0x10,
};

/** A command sequence being written, and the facts that it depends on. */
typedef struct {
    uint8_t chips;      /**< The chips that get the next commands. A driver may change it. */
    uint8_t mirror;     /**< The GFX_MIRROR_ flags that this chip is to apply. */
    uint8_t first_line; /**< COM outputs before the screen's first, in scan direction. */
    uint8_t start_line; /**< The RAM line to show first, for scrolling. */
    gfx_power_t was;    /**< The chip's state; after an error, the deepest that it may be in. */
    const gfx_panel_t *panel;
    const gfx_settings_t *settings;
    struct {
        const gfx_bus_t *bus;
        uint8_t *at, *end, *open;
    } tape; /**< Private. */
} gfx_script_t;

/** Adds one command byte. */
void gfx_script_command(gfx_script_t *script, uint8_t command);

/** Adds a command and its parameter, which is also sent with A0 low. */
void gfx_script_set(gfx_script_t *script, uint8_t command, uint8_t parameter);

/** Adds a wait of less than half an hour. */
void gfx_script_wait(gfx_script_t *script, uint32_t microseconds);

/** Adds a pulse on the reset pin. Returns false, and adds nothing, if the bus has no such pin. */
bool gfx_script_reset(gfx_script_t *script, uint32_t microseconds);

/** The same for `start`: with no pin, it adds the wait for the module's own reset instead. */
bool gfx_script_reset_or_wait(gfx_script_t *script, uint32_t microseconds);

/** How a chip's RAM bytes map to pixels. */
typedef struct gfx_layout gfx_layout_t;

/** A page is 8 lines; a column is one byte, with the top line in D0. */
extern const gfx_layout_t gfx_layout_pages;
/** A page is 8 lines; a column is four such bytes, one for each bit plane, high plane first. */
extern const gfx_layout_t gfx_layout_gray_pages;
/** A page is one line; a column is one byte of two pixels, the first in the high bits. */
extern const gfx_layout_t gfx_layout_gray_rows;

/**
 * The RAM that the next data fills, in the layout's columns and pages. Page layouts get one page
 * at a time, or one column if the chip has `walk`. Row layouts get windows, filled row by row.
 */
typedef struct {
    uint16_t column, columns;
    uint8_t page, pages;
    uint8_t chip;   /**< 0 for the master, 1 for the slave. */
    bool same_page; /**< The last run had these pages, so the page address may be left out. */
} gfx_run_t;

/** Bits of gfx_chip_t::features. */
enum {
    GFX_CHIP_MIRROR_X = GFX_MIRROR_X, /**< Can reverse its columns. Else the library does. */
    GFX_CHIP_MIRROR_Y = GFX_MIRROR_Y, /**< Can reverse its lines. Else the library does. */
    GFX_CHIP_INVERT = 0x0004,         /**< `show` handles `invert`. Else the library does. */
    GFX_CHIP_ALL_ON = 0x0008,         /**< `show` handles `all_on`. */
    GFX_CHIP_SCROLL = 0x0010,         /**< `apply` handles `start_line`. */
    GFX_CHIP_STANDBY = 0x0020,        /**< `show` handles GFX_POWER_STANDBY. */
    GFX_CHIP_CASCADE = 0x0040,        /**< Works as master and slave. */
    GFX_CHIP_PLACES_LINES = 0x0080,   /**< `apply` moves RAM line 0 to `first_line`. */
    GFX_CHIP_HIDES_ICONS = 0x0100,    /**< `apply` turns the icon row off while it is unused. */
    GFX_CHIP_SPI3_COUNTED = 0x0200,   /**< 3-line data follows E8 and a count, not a ninth bit. */
    GFX_CHIP_I2C_A0_ADDRESS = 0x0400, /**< A0 is the address's low bit; no control bytes. */
    GFX_CHIP_LONG_STATUS = 0x0800,    /**< The status is two bytes. */
    GFX_CHIP_RESET_SELECTS_BUS = 0x1000, /**< On 8080 the reset pin rests low and pulses high. */
    GFX_CHIP_SELECT_HIGH = 0x2000,       /**< Chip select is active high. */
};

struct gfx_private_step;

/** A driver. Fill it in by member name; functions marked optional may be null. */
struct gfx_chip {
    uint8_t lines;        /**< Of RAM, without the icon row. */
    uint8_t icon_page;    /**< 0 if there is no icon row. */
    uint8_t max_contrast; /**< 0 if there is no contrast register. */
    uint8_t i2c_address;  /**< The lowest. */
    uint8_t busy_mask;    /**< Status bits to wait on before a flush sends; 0 for none. */
    uint8_t status_buses; /**< `1 << kind` for each bus on which the status can be read. */
    uint8_t ram_buses;    /**< The same for RAM. */
    uint8_t setup_bytes;  /**< The size of the chip's setup. */
    uint8_t supply_bytes; /**< A change to this many first bytes of it needs a new start-up. */
    uint16_t columns;     /**< Of RAM, in pixels. */
    uint16_t features;
    const char *name;
    const gfx_layout_t *layout;
    const void *default_setup; /**< For panels whose `setup` is null. */

    /** Optional: refuses settings before they are sent. */
    gfx_status_t (*check)(const gfx_panel_t *panel, const gfx_settings_t *settings);
    /** Goes from any state to supplies on and display off. `apply`, the RAM and `show` follow. */
    void (*start)(gfx_script_t *script);
    /** Sends the settings named by `changed`. Called for each chip of a cascade in turn. */
    void (*apply)(gfx_script_t *script, uint8_t changed);
    /** Goes from `script->was` to the settings' `power`, with their `invert` and `all_on`. */
    void (*show)(gfx_script_t *script);
    /** Sets the address of a run, in at most 8 command bytes. */
    void (*address)(gfx_script_t *script, const gfx_run_t *run);
    /**
     * Optional: after a failed transfer, and for a resend. Ends a half-sent command, restores the
     * instruction set and addressing mode, and repeats what only `start` sets, all without
     * disturbing the picture. `apply` and `show` then send everything again. If the settings'
     * `power` is GFX_POWER_OFF, start-up may be unfinished, so it must not turn supplies on.
     */
    void (*resync)(gfx_script_t *script);
    /** Optional, not in a cascade: switches vertical addressing, in at most 2 command bytes. */
    void (*walk)(gfx_script_t *script, bool vertical);
    /** Optional: changes RAM bytes just before they are sent. */
    void (*encode)(const gfx_settings_t *settings, uint8_t *bytes, size_t length);
    /** Optional: the command that must come before a read on a serial bus. */
    void (*announce_read)(gfx_script_t *script, bool ram);

    /** By gfx_bus_kind_t. A bus left out is one that the chip lacks. */
    gfx_timing_t timing[GFX_BUS_6800 + 1];

    /** Private; leave it null. */
    gfx_status_t (*dialect)(gfx_display_t *display, struct gfx_private_step *step);
};

/**
 * Copies a display's setup to `setup`, for a driver's own typed call.
 * @param chip The driver's chip, or another that has the same `default_setup`.
 * @return GFX_ERROR_UNSUPPORTED if the display has some other chip.
 */
gfx_status_t gfx_chip_get_setup(const gfx_display_t *display, const gfx_chip_t *chip, void *setup);

/** Replaces a display's setup, if `check` allows. Otherwise like gfx_chip_get_setup(). */
gfx_status_t gfx_chip_set_setup(gfx_display_t *display, const gfx_chip_t *chip, const void *setup);

#ifdef __cplusplus
}
#endif
#endif
