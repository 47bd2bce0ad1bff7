/** @file What all widgets share: keys, events, the canvas and the language. See gfx/ui.h. */
#ifndef GFX_UI_CORE_H
#define GFX_UI_CORE_H

#include "gfx/text.h"

#ifdef __cplusplus
extern "C" {
#endif

/** Input for a widget, from a rotary encoder, a few buttons or a keypad, and a timer. */
typedef enum {
    GFX_KEY_NONE, /**< Does nothing, so you can pass it on when no key is down. */
    GFX_KEY_UP,   /**< The row or option before, or a greater number. */
    GFX_KEY_DOWN, /**< The row or option after, or a smaller number. */
    GFX_KEY_OK,
    GFX_KEY_BACK,
    GFX_KEY_TICK, /**< Moves text that is too long. Send about ten per second. */
    /* The keys below are optional. */
    GFX_KEY_LEFT = 0x10, /**< The place or tab before, or out of a submenu. */
    GFX_KEY_RIGHT,       /**< The place or tab after, or into a submenu. */
    GFX_KEY_ERASE,       /**< Erases the last character typed. */
    GFX_PRIVATE_KEY_HELD = 0x80,
} gfx_key_t;

/** The key for a digit or another ASCII character from ' ' to '~': `GFX_KEY_CHAR('7')`. */
#define GFX_KEY_CHAR(character) ((gfx_key_t)(character))

/**
 * Send this for each repeat of a key that is held down. Numbers and long lists then move ten times
 * as far after every ten repeats. OK and back do not repeat.
 */
#define GFX_KEY_HELD(key) ((gfx_key_t)((int)(key) | GFX_PRIVATE_KEY_HELD))

/** The result of a key. */
typedef enum {
    GFX_EVENT_NONE,
    GFX_EVENT_CHANGED,   /**< An item's variable has a new value. */
    GFX_EVENT_ACCEPTED,  /**< An action was chosen, an edit confirmed or a dialog accepted. */
    GFX_EVENT_CANCELLED, /**< Back was pressed at the top level, or a dialog was cancelled. */
} gfx_event_t;

/** What the widgets on one canvas share. */
typedef struct {
    gfx_canvas_t *canvas;   /**< Required. */
    const gfx_font_t *font; /**< Null for gfx_font_small. */
    /**
     * If not null, each text passes through it as it is drawn, except typed and console text. Its
     * results must stay valid until the draw function returns.
     */
    const char *(*translate)(const char *text);
    struct {
        uint32_t epoch;
        gfx_rect_t painted;
        bool is_uncovering;
    } state; /**< Private, here and in every widget. */
} gfx_ui_t;

/** Makes every widget paint at its next draw. Call it after you have drawn over widgets. */
void gfx_ui_repaint(gfx_ui_t *ui);

/** The same, and blanks the canvas: for another screen, after moving a box, or after a dialog. */
void gfx_ui_clear(gfx_ui_t *ui);

/** A text as the program has it, and the same in another language. */
typedef struct {
    const char *text, *translation;
} gfx_translation_t;

/** Looks `text` up in a table that ends with a null `text`. Returns `text` if it is not there. */
const char *gfx_translate(const gfx_translation_t *table, const char *text);

#ifdef __cplusplus
}
#endif
#endif
