/**
 * @file A display: a canvas to draw on, a panel that shows it, and the bus between them.
 *
 * Drawing and the gfx_display_set_...() calls only change memory. A flush sends what changed,
 * settings included. Displays share no state. You may make any call that does not block from an
 * interrupt, but no call may interrupt another on the same display or its canvas.
 */
#ifndef GFX_DISPLAY_H
#define GFX_DISPLAY_H

#include "gfx/bus.h"
#include "gfx/canvas.h"
#include "gfx/display_state.h"
#include "gfx/panel.h"

#ifdef __cplusplus
extern "C" {
#endif

/** Memory for a panel of this size at this depth, in any orientation. */
#define GFX_DISPLAY_BYTES(width, height, depth)                                                    \
    (GFX_PRIVATE_BYTES(width, height, depth) +                                                     \
     GFX_PRIVATE_EITHER_WAY(GFX_CANVAS_BYTES, width, height, depth))

/** Memory for strip mode, with strips of `rows` rows (a multiple of 8). */
#define GFX_STRIP_BYTES(width, height, depth, rows)                                                \
    (GFX_PRIVATE_BYTES(width, height, depth) + GFX_CANVAS_BYTES(width, rows, depth))

/** Memory for a shadow. Give the panel's `depth`, not the canvas's. */
#define GFX_SHADOW_BYTES(width, height, depth)                                                     \
    (GFX_PRIVATE_SHADOW(width, height, depth) + GFX_PRIVATE_SHADOW(width, height, depth) / 8 + 1)

/** Draws the whole picture. It is called once for each strip, and must draw the same each time. */
typedef void (*gfx_draw_callback_t)(gfx_canvas_t *canvas, void *context);

/** What gfx_display_init() needs. Members left zero take their defaults. */
typedef struct {
    const gfx_panel_t *panel; /**< This, `bus` and `memory` must outlive the display. */
    const gfx_bus_t *bus;
    void *memory;  /**< Needs no alignment. Transfers point into it, so DMA has to reach it. */
    size_t size;   /**< GFX_DISPLAY_BYTES() or GFX_STRIP_BYTES(); more allows longer transfers. */
    uint8_t depth; /**< Bits per pixel of the canvas; 0 for the panel's. 1 works on any panel. */
} gfx_display_config_t;

/**
 * Starts the panel with a blank canvas; blocks for the datasheet's waits. `panel`, `bus` and
 * `memory` must outlive the display. For 1 bpp on a gray panel, use gfx_display_init().
 * @return The errors of gfx_display_init() and gfx_display_flush(). After a bus error the display
 *         is usable, and the next flush tries again.
 */
gfx_status_t gfx_display_open(gfx_display_t *display, const gfx_panel_t *panel,
                              const gfx_bus_t *bus, void *memory, size_t size);

/**
 * Prepares a display and sends nothing: the first flush, blocking or stepped, starts the panel
 * with whatever has been drawn by then.
 * @return GFX_ERROR_ARGUMENT, _MEMORY, _PANEL, _SUPPLY, _WRONG_BUS, _TRANSFER_LIMIT, or
 *         _UNSUPPORTED for a depth that the panel cannot show.
 */
gfx_status_t gfx_display_init(gfx_display_t *display, const gfx_display_config_t *config);

/** The canvas to draw on. The pointer stays the same for the display's life. */
gfx_canvas_t *gfx_display_canvas(gfx_display_t *display);

/**
 * Sends everything that changed, and blocks until it is done.
 * @return The port's error, or GFX_ERROR_TIMEOUT. Nothing is lost: the next flush brings the chip
 *         back to a known state and sends the rest.
 */
gfx_status_t gfx_display_flush(gfx_display_t *display);

/**
 * Makes the next flush restart the chip and restore every setting and the picture. Use it after a
 * brown-out. The screen is blank during the start-up waits.
 */
void gfx_display_refresh(gfx_display_t *display);

/**
 * Makes the next flush send every setting and the whole picture again, with no reset and no wait.
 * The screen does not blink, so you can call this every few seconds to recover from ESD.
 */
void gfx_display_resend(gfx_display_t *display);

/**
 * Takes over a panel that an earlier run has started, for example before deep sleep. Call it before
 * the first flush, which then skips start-up and works like gfx_display_resend().
 * @param power The state that the panel was left in. With GFX_POWER_OFF it is started as usual.
 * @return GFX_ERROR_IN_PROGRESS once start-up has begun; else as gfx_display_set_power().
 */
gfx_status_t gfx_display_take_over(gfx_display_t *display, gfx_power_t power);

/**
 * Runs the datasheet's power-off sequence, and blocks until you may cut the supply. Flushes then
 * send nothing, until gfx_display_set_power() turns the display on again.
 * @return The errors of gfx_display_flush().
 */
gfx_status_t gfx_display_close(gfx_display_t *display);

/* ---- Flushing a step at a time ---- */

/** What the application is to do next. */
typedef enum {
    GFX_STEP_DONE,  /**< Nothing: the screen shows the canvas. */
    GFX_STEP_WRITE, /**< Send `transfer`. */
    GFX_STEP_WAIT,  /**< Wait for `microseconds`. */
    GFX_STEP_RESET, /**< Set the reset pin as `high` says. Only if the bus has `reset`. */
    GFX_STEP_READ,  /**< Read into `transfer`. Only if the bus has `read`. */
} gfx_step_kind_t;

/** One step of a flush. */
typedef struct gfx_private_step {
    gfx_step_kind_t kind;
    gfx_transfer_t transfer; /**< Its bytes stay valid until the next step, even if you draw. */
    uint32_t microseconds;
    bool high;
} gfx_step_t;

/**
 * Gives the next step without using the bus, and assumes that the last one is done. What you draw
 * or set between steps is sent before GFX_STEP_DONE. A failed step is retried without limit, so the
 * caller must decide when to give up.
 * @return GFX_ERROR_TIMEOUT if the chip stays busy.
 */
gfx_status_t gfx_display_next_step(gfx_display_t *display, gfx_step_t *step);

/** Runs one step with the bus's own callbacks. A failure is recorded and returned. */
gfx_status_t gfx_display_run_step(gfx_display_t *display, const gfx_step_t *step);

/** Records that the last step failed, in whole or in part. Later steps send it again. */
void gfx_display_fail_step(gfx_display_t *display);

/* ---- Fewer bytes, less RAM ---- */

/**
 * Keeps a copy of the chip's RAM in `memory`, so that only bytes that really changed are sent. The
 * next flush sends everything once. Null `memory` turns the shadow off.
 * @return GFX_ERROR_MEMORY (see GFX_SHADOW_BYTES()) or GFX_ERROR_IN_PROGRESS.
 */
gfx_status_t gfx_display_set_shadow(gfx_display_t *display, void *memory, size_t size);

/** The order in which a display with a shadow writes the chip's RAM. */
typedef enum {
    GFX_ADDRESSING_CHEAPEST,   /**< Whichever costs less, frame by frame. The default. */
    GFX_ADDRESSING_HORIZONTAL, /**< Along pages. */
    GFX_ADDRESSING_VERTICAL,   /**< Down columns: the ST7548T's V bit, the ST7525's AC1. */
} gfx_addressing_t;

/**
 * @return GFX_ERROR_UNSUPPORTED for vertical addressing if the chip lacks it or there is no shadow.
 */
gfx_status_t gfx_display_set_addressing(gfx_display_t *display, gfx_addressing_t addressing);

/**
 * Like gfx_display_init(), but keeps only `rows` rows of the canvas: 8, or a multiple of 8. A flush
 * calls `draw` on a blank strip wherever gfx_canvas_invalidate() has marked the canvas, and
 * everywhere the first time. Drawing outside the callback has no effect.
 * @return The errors of gfx_display_init(); GFX_ERROR_ARGUMENT for other `rows` or a null `draw`.
 */
gfx_status_t gfx_display_init_strips(gfx_display_t *display, const gfx_display_config_t *config,
                                     uint8_t rows, gfx_draw_callback_t draw, void *context);

/* ---- Settings ---- */

/*
 * Each returns GFX_ERROR_UNSUPPORTED on a chip that lacks it, and GFX_ERROR_ARGUMENT for a value
 * out of range or a display that failed to initialise.
 */

/** How far the picture is turned clockwise on the screen. */
typedef enum {
    GFX_ROTATE_0,
    GFX_ROTATE_90,
    GFX_ROTATE_180,
    GFX_ROTATE_270,
} gfx_rotation_t;

/**
 * Turns the picture, then mirrors it on the screen (GFX_MIRROR_X, GFX_MIRROR_Y). Works on every
 * chip. A change that swaps the canvas's width and height also clears it, and resets its clip and
 * origin.
 * @return GFX_ERROR_ARGUMENT or GFX_ERROR_IN_PROGRESS.
 */
gfx_status_t gfx_display_set_orientation(gfx_display_t *display, gfx_rotation_t rotation,
                                         uint8_t mirror);

/**
 * Sets the contrast in the chip's own steps; see gfx_display_contrast_range().
 * @return GFX_ERROR_ARGUMENT, or GFX_ERROR_SUPPLY if the LCD voltage would leave its limits.
 */
gfx_status_t gfx_display_set_contrast(gfx_display_t *display, uint8_t contrast);

/** The lowest and highest contrast that keep this panel within its datasheet's limits. */
gfx_status_t gfx_display_contrast_range(const gfx_display_t *display, uint8_t *least,
                                        uint8_t *most);

/** Shows the picture as its negative. The canvas and the icons are unchanged. */
gfx_status_t gfx_display_set_invert(gfx_display_t *display, bool invert);

/** Turns every pixel on, whatever the canvas holds and whether or not it is inverted. */
gfx_status_t gfx_display_set_all_on(gfx_display_t *display, bool all_on);

/**
 * Moves the picture up by `lines` (left, when turned by 90 or 270) without resending it. The
 * picture wraps around the chip's RAM, whose lines beyond the screen are blank.
 * @return GFX_ERROR_ARGUMENT unless `lines` is less than the lines of the chip's RAM.
 */
gfx_status_t gfx_display_set_scroll(gfx_display_t *display, uint8_t lines);

/**
 * Sets the icon row: a bit for each column of the unrotated screen, the leftmost in the first
 * byte's high bit. `icons` must stay valid; call again after changing it. Null turns all icons off.
 */
gfx_status_t gfx_display_set_icons(gfx_display_t *display, const uint8_t *icons);

/** Turns the display on or off, puts it to sleep or wakes it, at the next flush. */
gfx_status_t gfx_display_set_power(gfx_display_t *display, gfx_power_t power);

/* ---- Straight to the chip, GFX_MASTER or GFX_SLAVE. These flush first, and block. ---- */

/**
 * Reads the status byte, as the datasheet defines it. The ST7525's second byte is in bits 8-15.
 * @return GFX_ERROR_UNSUPPORTED if the chip cannot be read on this bus or the port has no `read`.
 */
gfx_status_t gfx_display_read_status(gfx_display_t *display, uint8_t chip, uint16_t *status);

/**
 * Reads `length` bytes of one page of the chip's RAM from `column` on, after the dummy read.
 * @return As gfx_display_read_status(); GFX_ERROR_ARGUMENT for bytes outside the RAM.
 */
gfx_status_t gfx_display_read_ram(gfx_display_t *display, uint8_t chip, uint8_t page,
                                  uint16_t column, uint8_t *bytes, size_t length);

/**
 * Sends command bytes to one chip or both, framed for the bus. The library does not know what they
 * do: leave the instruction set and addressing mode as they were. A refresh forgets them. The
 * SSD1322 and the ST75256 take one command a call, followed by its parameters.
 * @return The errors of gfx_display_flush(); GFX_ERROR_IN_PROGRESS; GFX_ERROR_ARGUMENT for a chip
 *         that the panel lacks.
 */
gfx_status_t gfx_display_send_commands(gfx_display_t *display, uint8_t chips, const uint8_t *bytes,
                                       size_t length);

#ifdef __cplusplus
}
#endif
#endif
