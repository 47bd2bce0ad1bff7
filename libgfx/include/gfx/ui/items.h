/** @file Items: the rows of a menu, which can be const. See gfx/ui.h. */
#ifndef GFX_UI_ITEMS_H
#define GFX_UI_ITEMS_H

#include "gfx/ui/core.h"

#ifdef __cplusplus
extern "C" {
#endif

/** A day and a time of day. An editor only ever stores one that exists. */
typedef struct {
    uint16_t year;
    uint8_t month, day; /**< From 1. */
    uint8_t hour, minute;
} gfx_date_time_t;

enum {
    GFX_EDITOR_MAX_PARTS = 10, /**< Also the most digits of a PIN. */
};

/** One number of several in an editor. */
typedef struct {
    uint16_t min, max; /**< In this order. */
    uint8_t digits;    /**< Zeros on the left make up this many. */
    const char *after; /**< A separator or a unit. */
} gfx_editor_part_t;

/** Numbers that are edited in one row, one after the other. Their text may take 29 bytes. */
typedef struct {
    uint16_t *values;
    const gfx_editor_part_t *parts;
    uint8_t count;
} gfx_editor_t;

/** A text to type, or to pick character by character with up, down and OK. */
typedef struct {
    char *text;             /**< Ends with a NUL. Written only when the edit is confirmed. */
    char *draft;            /**< The caller's memory, for the edit. Wiped by OK and by back. */
    size_t size;            /**< Of each of the two; at most 65,535. */
    const char *characters; /**< The characters to choose from, in order; null for all of ASCII. */
    bool secret;            /**< Shows stars. */
} gfx_entry_t;

/** A row that the program draws. Either function may be null. */
typedef struct {
    /** Draws in `box`, which is also the clip. `ink` stands out from the row's background. */
    void (*draw)(gfx_canvas_t *canvas, const gfx_rect_t *box, gfx_ink_t ink, void *data);
    /** Sees each key first while the row is selected. Returns whether it has used the key. */
    bool (*key)(gfx_key_t key, void *data);
    void *data;
    size_t size;       /**< The row is painted again when any of these bytes at `data` changes. */
    gfx_coord_t width; /**< Of the box, on the label's right; 0 for the whole row and no label. */
} gfx_custom_t;

/** Rows that are made as they are needed. */
typedef struct {
    /**
     * Returns the row at `index`, which must stay valid only until the next call: one static item
     * and its buffers can serve all rows. `context` is the menu's. A null row is a hidden one.
     */
    const struct gfx_item *(*row)(void *context, uint16_t index);
    uint16_t count; /**< May change at any time. */
} gfx_list_t;

/**
 * One row. Make it with a GFX_ITEM_ macro, whose variable must not be null. Further members can
 * follow by name: in C++, in the order below.
 */
typedef struct gfx_item { // NOLINT(clang-analyzer-optin.performance.Padding): the order is API
    const char *label;
    const struct gfx_item_kind *kind;
    union {
        bool *toggle;
        int32_t *number;
        uint8_t *choice;
        const char *text;
        const struct gfx_item *submenu;
        const gfx_list_t *list;
        const gfx_custom_t *custom;
        const gfx_editor_t *editor;
        const gfx_entry_t *entry;
        gfx_date_time_t *date_time;
        uint8_t *address;
        char *pin;
    };
    const char *const *options; /**< Choice: their names, then null. At most 256. */
    int32_t min, max;           /**< Number: the range. */
    uint16_t step;              /**< Number: what a key adds; 0 means 1. */
    uint8_t decimals;           /**< Number: with 1, the value 235 reads "23.5". */
    bool wrap;                  /**< Number: a step from one end leads to the other. */
    const char *unit;           /**< Number: follows the digits. */
    /** Called after each change to a variable, or on OK in a row that has none. May be null. */
    void (*action)(void *context);
    const gfx_bitmap_t *icon; /**< Shown before the label. */
    const bool *hidden;       /**< While this is true, the row is left out. */
    /** While this is true, the row is gray or crossed out, and ignores keys. */
    const bool *disabled;
    bool exact_range; /**< `min` and `max` of 0 mean 0 to 0, not 0 to 100. */
} gfx_item_t;

/** The code behind each macro below, linked only if it is used. */
extern const struct gfx_item_kind gfx_item_toggle, gfx_item_number, gfx_item_choice, gfx_item_text,
    gfx_item_submenu, gfx_item_action;

/** The same, but private. */
extern const struct gfx_item_kind gfx_private_item_list, gfx_private_item_custom,
    gfx_private_item_editor, gfx_private_item_entry, gfx_private_item_date, gfx_private_item_time,
    gfx_private_item_date_time, gfx_private_item_address, gfx_private_item_pin,
    gfx_private_item_price;

#ifdef __cplusplus
}
#endif

/* C++ compilers warn of the members that a row leaves zero, but not in a system header's macro. */
#if defined(__cplusplus) && defined(__GNUC__)
#pragma GCC system_header
#endif

/* clang-format off */

#ifdef __cplusplus
#define GFX_PRIVATE_ITEM(...) gfx_item_t{__VA_ARGS__}
#else
#define GFX_PRIVATE_ITEM(...) {__VA_ARGS__}
#endif

/** A switch for a bool: `GFX_ITEM_TOGGLE("Beep", &beep)`. */
#define GFX_ITEM_TOGGLE(name, ...) \
    GFX_PRIVATE_ITEM(.label = (name), .kind = &gfx_item_toggle, .toggle = __VA_ARGS__)

/** An editor for an int32_t: `GFX_ITEM_NUMBER("Volume", &volume, .max = 11)`. */
#define GFX_ITEM_NUMBER(name, ...) \
    GFX_PRIVATE_ITEM(.label = (name), .kind = &gfx_item_number, .number = __VA_ARGS__)

/** An index in a uint8_t: `GFX_ITEM_CHOICE("Mode", &mode, .options = mode_names)`. */
#define GFX_ITEM_CHOICE(name, ...) \
    GFX_PRIVATE_ITEM(.label = (name), .kind = &gfx_item_choice, .choice = __VA_ARGS__)

/** A text to read, which may be a buffer that changes: `GFX_ITEM_TEXT("Version", "1.2")`. */
#define GFX_ITEM_TEXT(name, ...) \
    GFX_PRIVATE_ITEM(.label = (name), .kind = &gfx_item_text, .text = __VA_ARGS__)

/** Opens another table: `GFX_ITEM_SUBMENU("Display", display_items)`. */
#define GFX_ITEM_SUBMENU(name, ...) \
    GFX_PRIVATE_ITEM(.label = (name), .kind = &gfx_item_submenu, .submenu = __VA_ARGS__)

/** A command: `GFX_ITEM_ACTION("Restart", restart)`. */
#define GFX_ITEM_ACTION(name, ...) \
    GFX_PRIVATE_ITEM(.label = (name), .kind = &gfx_item_action, .action = __VA_ARGS__)

/** Opens a gfx_list_t: `GFX_ITEM_LIST("Log", &records)`. */
#define GFX_ITEM_LIST(name, ...) \
    GFX_PRIVATE_ITEM(.label = (name), .kind = &gfx_private_item_list, .list = __VA_ARGS__)

/** A gfx_custom_t: `GFX_ITEM_CUSTOM("Signal", &bars)`. */
#define GFX_ITEM_CUSTOM(name, ...) \
    GFX_PRIVATE_ITEM(.label = (name), .kind = &gfx_private_item_custom, .custom = __VA_ARGS__)

/*
 * The editors below work on a copy. When OK confirms it, they store it and call the action, whether
 * or not it has changed.
 */

/** A gfx_editor_t: `GFX_ITEM_EDITOR("Open", &opening_hours)`. */
#define GFX_ITEM_EDITOR(name, ...) \
    GFX_PRIVATE_ITEM(.label = (name), .kind = &gfx_private_item_editor, .editor = __VA_ARGS__)

/** The day in a gfx_date_time_t. `.min` and `.max` are years: 2000 to 2099 unless given. */
#define GFX_ITEM_DATE(name, ...) \
    GFX_PRIVATE_ITEM(.label = (name), .kind = &gfx_private_item_date, .date_time = __VA_ARGS__)

/** The hour and minute in a gfx_date_time_t: `GFX_ITEM_TIME("Alarm", &alarm)`. */
#define GFX_ITEM_TIME(name, ...) \
    GFX_PRIVATE_ITEM(.label = (name), .kind = &gfx_private_item_time, .date_time = __VA_ARGS__)

/** Both in one row: `GFX_ITEM_DATE_TIME("Clock", &now)`. */
#define GFX_ITEM_DATE_TIME(name, ...) \
    GFX_PRIVATE_ITEM(.label = (name), .kind = &gfx_private_item_date_time, .date_time = __VA_ARGS__)

/** An IPv4 address in four uint8_t: `GFX_ITEM_ADDRESS("Gateway", gateway)`. */
#define GFX_ITEM_ADDRESS(name, ...) \
    GFX_PRIVATE_ITEM(.label = (name), .kind = &gfx_private_item_address, .address = __VA_ARGS__)

/** Up to `.max` hidden digits (4 unless given) in a char array with room for them and a NUL. */
#define GFX_ITEM_PIN(name, ...) \
    GFX_PRIVATE_ITEM(.label = (name), .kind = &gfx_private_item_pin, .pin = __VA_ARGS__)

/** An int32_t from 0 up, by digits: `GFX_ITEM_PRICE("Pay", &cents, .max = 99999, .decimals = 2)`. */
#define GFX_ITEM_PRICE(name, ...) \
    GFX_PRIVATE_ITEM(.label = (name), .kind = &gfx_private_item_price, .number = __VA_ARGS__)

/** A gfx_entry_t: `GFX_ITEM_ENTRY("Name", &name)`. */
#define GFX_ITEM_ENTRY(name, ...) \
    GFX_PRIVATE_ITEM(.label = (name), .kind = &gfx_private_item_entry, .entry = __VA_ARGS__)

/** Ends a table. */
#define GFX_ITEM_END GFX_PRIVATE_ITEM(.label = NULL)

/* clang-format on */

#endif
