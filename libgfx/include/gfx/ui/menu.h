/** @file Widgets for input: menus, fields and dialogs. See gfx/ui.h. */
#ifndef GFX_UI_MENU_H
#define GFX_UI_MENU_H

#include "gfx/ui/items.h"

#ifdef __cplusplus
extern "C" {
#endif

/** Private: an edit under way. */
struct gfx_private_edit {
    const void *variable;
    const struct gfx_item_kind *kind;
    union {
        uint16_t parts[GFX_EDITOR_MAX_PARTS];
        struct {
            int32_t before, typed;
            bool was_in_range, is_negative;
        } number;
        struct {
            uint16_t at, offer;
        } text;
    } draft;
    uint8_t cursor, typed, repeats;
    bool by_keypad;
};

/* ---- Menu ---- */

enum {
    GFX_MENU_MAX_DEPTH = 8, /**< Tables within tables, the first included. */
    GFX_MENU_MAX_ROWS = 16, /**< Visible at once. A table can have 65,535. */
};

/** A scrolling list of items and their submenus. */
typedef struct {
    gfx_rect_t box;
    const gfx_font_t *font;
    const char *title; /**< If not null, shown where there is room. A submenu shows its label. */
    const gfx_item_t *items; /**< Ends with GFX_ITEM_END. */
    void *context;           /**< For the items' actions. */
    bool wrap;               /**< A step from one end of the list leads to the other. */
    const gfx_list_t *list;  /**< If not null, takes the place of `items`. */
    struct {
        struct {
            uint16_t selected, top;
        } path[GFX_MENU_MAX_DEPTH];
        uint8_t depth;
        bool is_unfocused, shares_keys, needs_width;
        struct gfx_private_edit edit;
        uint32_t ticks, page, frame, scrollbar, rows[GFX_MENU_MAX_ROWS];
    } state;
} gfx_menu_t;

/**
 * Up and down move the selection. OK flips a toggle, enters a submenu, runs an action, or starts to
 * edit a number or a choice. Then up and down change the variable, OK keeps it and back restores
 * it. Otherwise back leaves a submenu. After an event, gfx_menu_selected() says which item it was.
 *
 * If the rows change during an edit, the edit stays with its variable. If that variable has no row
 * any more, the edit ends and the variable keeps its current value.
 */
gfx_event_t gfx_menu_key(gfx_menu_t *menu, gfx_key_t key);

/** The selected item; null in an empty table. */
const gfx_item_t *gfx_menu_selected(const gfx_menu_t *menu);

/** The selected item's place in its table or list, hidden rows included. */
uint16_t gfx_menu_index(const gfx_menu_t *menu);

/**
 * Selects a row of the open table or list, or the nearest one. An edit ends, and its variable keeps
 * its current value.
 */
void gfx_menu_select(gfx_menu_t *menu, uint16_t index);

/** How many submenus are open: 0 in the first table. */
uint8_t gfx_menu_depth(const gfx_menu_t *menu);

/** Whether the keys go to the selected item's editor. */
bool gfx_menu_is_editing(const gfx_menu_t *menu);

/** Returns to the first item of the first table. An edit ends as in gfx_menu_select(). */
void gfx_menu_home(gfx_menu_t *menu);

/** Paints the rows that changed, also those whose variable the program has changed. */
void gfx_menu_draw(gfx_menu_t *menu, gfx_ui_t *ui);

/* ---- Field ---- */

/** One item outside a menu: an editor, a toggle or a row of your own. */
typedef struct {
    gfx_rect_t box;
    const gfx_font_t *font;
    const gfx_item_t *item;
    void *context; /**< For the item's action. */
    bool focused;  /**< Highlights it. A screen sets this; or else the caller does. */
    struct {
        uint32_t shown, ticks;
        struct gfx_private_edit edit;
        bool was_focused, shares_keys;
    } state;
} gfx_field_t;

/**
 * Up and down change a number or a choice at once, and OK accepts it. OK also flips a toggle or
 * runs an action. Back cancels, and restores nothing. Other editors work as in a menu.
 */
gfx_event_t gfx_field_key(gfx_field_t *field, gfx_key_t key);

/** Paints the field if it has changed. */
void gfx_field_draw(gfx_field_t *field, gfx_ui_t *ui);

/* ---- Dialog ---- */

/**
 * A message or a question, over the other widgets. In a small box, it shows one button at a time.
 */
typedef struct {
    gfx_rect_t box; /**< A card in the middle holds the text, and the rest is shaded. */
    const gfx_font_t *font;
    const char *text;   /**< Wrapped. If still too long, it moves with the ticks. */
    const char *ok;     /**< The button's label; null for "OK". */
    const char *cancel; /**< A second button, selected at first; null for none. */
    struct {
        uint32_t shown, buttons, ticks;
        bool on_ok;
    } state;
} gfx_dialog_t;

/**
 * Up and down select a button. On any event but GFX_EVENT_NONE the dialog is answered and ready for
 * its next use: stop drawing it, and call gfx_ui_clear().
 */
gfx_event_t gfx_dialog_key(gfx_dialog_t *dialog, gfx_key_t key);

/** Draw it after any widgets that it covers: it also paints when one of them has painted. */
void gfx_dialog_draw(gfx_dialog_t *dialog, gfx_ui_t *ui);

#ifdef __cplusplus
}
#endif
#endif
