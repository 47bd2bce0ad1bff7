/** @file Screens: tables of widgets, with a back stack, focus, tabs and a toast. See gfx/ui.h. */
#ifndef GFX_UI_SCREENS_H
#define GFX_UI_SCREENS_H

#include "gfx/ui/menu.h"
#include "gfx/ui/readouts.h"

#ifdef __cplusplus
extern "C" {
#endif

/* ---- Tabs ---- */

/** A row of names, of which one is selected. If they do not fit, it shows only that one. */
typedef struct {
    gfx_rect_t box; /**< All zeros is the top of the canvas, as for a status bar. */
    const gfx_font_t *font;
    const char *const *names; /**< Then null. At most 256. */
    uint8_t selected;
    bool focused; /**< Highlights it. A screen sets this; or else the caller does. */
    struct {
        uint32_t shown;
    } state;
} gfx_tabs_t;

/** Up and left select the previous tab, down and right the next. That gives GFX_EVENT_CHANGED. */
gfx_event_t gfx_tabs_key(gfx_tabs_t *tabs, gfx_key_t key);

/** Paints the tabs if they have changed. */
void gfx_tabs_draw(gfx_tabs_t *tabs, gfx_ui_t *ui);

/* ---- One screen, which can be const ---- */

/** A widget on a screen. The members are private: use the macros below. */
typedef struct gfx_child {
    const struct gfx_child_kind *kind;
    union {
        void *any;
        gfx_label_t *label;
        gfx_reading_t *reading;
        gfx_status_bar_t *status_bar;
        gfx_progress_t *progress;
        gfx_gauge_t *gauge;
        gfx_chart_t *chart;
        gfx_console_t *console;
        gfx_menu_t *menu;
        gfx_field_t *field;
        gfx_dialog_t *dialog;
        gfx_tabs_t *tabs;
    } state;
} gfx_child_t;

/** Private to those macros. */
extern const struct gfx_child_kind gfx_private_child_label, gfx_private_child_reading,
    gfx_private_child_status_bar, gfx_private_child_progress, gfx_private_child_gauge,
    gfx_private_child_chart, gfx_private_child_console, gfx_private_child_menu,
    gfx_private_child_field, gfx_private_child_dialog, gfx_private_child_tabs,
    gfx_private_child_page;

/* clang-format off */

/** `type` is the middle of the widget's type name: `GFX_CHILD(status_bar, &bar)`. */
#define GFX_CHILD(type, widget) {&gfx_private_child_##type, {.type = (widget)}}

/** Starts the next tab's page. Children before the first page, such as the tabs, show on all. */
#define GFX_CHILD_PAGE {&gfx_private_child_page, {NULL}}

/** Ends a table. */
#define GFX_CHILD_END {NULL, {NULL}}

/* clang-format on */

/** Widgets that are shown together. Either function may be null. */
typedef struct {
    const gfx_child_t *children; /**< Ends with GFX_CHILD_END. At most 255. */
    /** Gets the keys that the focused widget does not use. Returns whether it has used one. */
    bool (*key)(gfx_key_t key, void *context);
    /** Called when a widget gives GFX_EVENT_ACCEPTED. A dialog's screen is closed by then. */
    void (*action)(void *context);
} gfx_screen_t;

/* ---- The back stack ---- */

enum {
    GFX_SCREENS_MAX_DEPTH = 8, /**< Open screens, the home screen included. */
};

/** Slides one screen in from the side as the other leaves. It takes three ticks. */
extern const struct gfx_transition gfx_transition_slide;

/** The screens that are open. The newest takes the whole canvas, and the keys. */
typedef struct {
    const gfx_screen_t *home;                /**< Required. */
    void *context;                           /**< For the screens' functions. */
    const struct gfx_transition *transition; /**< Null for none. */
    struct {
        const gfx_screen_t *opened[GFX_SCREENS_MAX_DEPTH - 1], *leaving;
        const void *shown;
        uint8_t focus[GFX_SCREENS_MAX_DEPTH], depth, leaving_focus, ticks_left;
        bool goes_back;
        struct {
            const struct gfx_toast_methods *methods;
            const char *text;
            uint32_t shown, ticks;
        } toast;
    } state;
} gfx_screens_t;

/**
 * Gives a key to the focused widget, or else to the screen's `key`. If neither uses it, up and down
 * move the focus, left and right change the tab, and back goes to the tabs and then closes the
 * screen. Ticks go to all widgets.
 *
 * @return The widget's event, but GFX_EVENT_CANCELLED only for back on the home screen.
 */
gfx_event_t gfx_screens_key(gfx_screens_t *screens, gfx_key_t key);

/** Paints what has changed on the current screen. */
void gfx_screens_draw(gfx_screens_t *screens, gfx_ui_t *ui);

/** Opens a screen over the others, and focuses its first widget. False if too many are open. */
bool gfx_screens_open(gfx_screens_t *screens, const gfx_screen_t *screen);

/** Closes the newest screen, unless it is the home screen. An edit ends as in gfx_menu_select(). */
void gfx_screens_back(gfx_screens_t *screens);

/** Closes all screens except the home screen. */
void gfx_screens_home(gfx_screens_t *screens);

/** The newest open screen, which is the visible one. */
const gfx_screen_t *gfx_screens_current(const gfx_screens_t *screens);

/** Gives the focus to a widget of the current screen, if it is one that takes keys. */
void gfx_screens_focus(gfx_screens_t *screens, const void *widget);

/**
 * Shows a line of text over the screens for 20 ticks, or until it has moved to its end, or until
 * the next key, which works as usual. The text must stay valid meanwhile. Null hides it.
 */
void gfx_screens_toast(gfx_screens_t *screens, const char *text);

#ifdef __cplusplus
}
#endif
#endif
