/** @file What all widgets share: keys, events, the canvas and the language. See gfx/ui.h. */
#ifndef GFX_UI_CORE_H
#define GFX_UI_CORE_H

#include "gfx/text.h"

#ifdef __cplusplus
extern "C" {
#endif

/** What drives a widget: a rotary encoder, a few buttons or a keypad, and a timer. */
typedef enum {
    GFX_KEY_NONE, /**< Does nothing, so that a poll can be passed on as it is. */
    GFX_KEY_UP,   /**< The row or option before, or a greater number. */
    GFX_KEY_DOWN, /**< The row or option after, or a smaller number. */
    GFX_KEY_OK,
    GFX_KEY_BACK,
    GFX_KEY_TICK, /**< Moves text that is too long. About ten a second read well. */
    /* No widget needs the keys below. */
    GFX_KEY_LEFT = 0x10, /**< The place or tab before, or out of a submenu. */
    GFX_KEY_RIGHT,       /**< The place or tab after, or into a submenu. */
    GFX_KEY_ERASE,       /**< Takes back what was typed last. */
    GFX_PRIVATE_KEY_HELD = 0x80,
} gfx_key_t;

/** The key for a digit or another ASCII character from ' ' to '~': `GFX_KEY_CHAR('7')`. */
#define GFX_KEY_CHAR(character) ((gfx_key_t)(character))

/**
 * Send this for each repeat of a key that is held down. Numbers and long lists then move ten times
 * as far after every ten repeats. OK and back do not repeat.
 */
#define GFX_KEY_HELD(key) ((gfx_key_t)((int)(key) | GFX_PRIVATE_KEY_HELD))

/** What a key led to. */
typedef enum {
    GFX_EVENT_NONE,
    GFX_EVENT_CHANGED,   /**< An item's variable has a new value. */
    GFX_EVENT_ACCEPTED,  /**< An action was chosen, an edit confirmed or a dialog agreed to. */
    GFX_EVENT_CANCELLED, /**< Back with nowhere left to go, or a dialog declined. */
} gfx_event_t;

/** What the widgets on one canvas share. */
typedef struct {
    gfx_canvas_t *canvas;   /**< Required. */
    const gfx_font_t *font; /**< Null for gfx_font_small. */
    /**
     * If not null, each text passes through it as it is drawn, but for typed and console text. Its
     * results have to last until the draw function returns.
     */
    const char *(*translate)(const char *text);
    struct {
        uint32_t epoch;
        gfx_rect_t painted;
        bool is_uncovering;
    } state; /**< Private, here and in every widget. */
} gfx_ui_t;

/** Has every widget paint when it is next drawn, as after you have drawn over them. */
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
