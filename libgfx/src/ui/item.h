/* Items, as menus and fields see them. Each kind has a file, reached only through its table. */
#ifndef GFX_ITEM_H
#define GFX_ITEM_H

#include "widget.h"

typedef struct gfx_private_edit gfx_edit_t;

typedef enum {
    GFX_ROW_PLAIN,
    GFX_ROW_ALONE, /* Selected, but with no other rows to stand out from. */
    GFX_ROW_SELECTED,
    GFX_ROW_EDITING,
} gfx_row_style_t;

/* An item while it is being drawn. */
typedef struct {
    gfx_area_t area;
    const gfx_item_t *item; /* Null for a blank row. */
    const gfx_edit_t *edit; /* For GFX_ROW_EDITING. */
    uint32_t ticks;
    gfx_row_style_t style;
} gfx_row_t;

/* The picture at the right end of a row. */
typedef struct {
    int (*width)(const gfx_widget_t *widget, const gfx_row_t *row);
    void (*draw)(const gfx_widget_t *widget, const gfx_row_t *row, const gfx_area_t *area,
                 gfx_ink_t ink);
    uint32_t (*digest)(const gfx_item_t *item); /* Of what decides the picture. May be null. */
} gfx_mark_t;

enum {
    GFX_MARK_WHOLE_ROW = -1, /* As a width. */
};

/* A text with a highlighted part, which stays in view. `icon` stands in for a null `at`. */
typedef struct {
    const char *before, *at, *after;
    const gfx_bitmap_t *icon;
    char *before_end; /* If not null, a NUL stands in here while `before` is drawn. */
    char character[GFX_CHARACTER_BYTES + 1]; /* Room for `at`. */
} gfx_cursor_text_t;

/* How a kind is edited. */
typedef struct {
    void (*begin)(const gfx_item_t *item, gfx_edit_t *edit);
    /* Takes a pressed key. Calls gfx_edit_end() when that is the last. */
    gfx_event_t (*key)(const gfx_item_t *item, gfx_edit_t *edit, gfx_key_t key, void *context);
    /*
     * Draws the draft with a cursor. Null for a kind that changes its variable with each step,
     * and whose value is highlighted as a whole.
     */
    void (*draw)(const gfx_widget_t *widget, const gfx_row_t *row, const gfx_area_t *area,
                 char buffer[GFX_VALUE_BYTES]);
    void (*split)(const gfx_widget_t *widget, const gfx_row_t *row, char buffer[GFX_VALUE_BYTES],
                  gfx_cursor_text_t *pieces);
    /* What an edit writes to, where the item points only at a description of it. May be null. */
    const void *(*variable)(const gfx_item_t *item);
    uint8_t first_typed, last_typed; /* The characters that begin an edit, as OK does. */
} gfx_editing_t;

/* Any member may be null. */
struct gfx_item_kind {
    /* The value in words: those that are there already, or else written to `buffer`. */
    const char *(*text)(const gfx_widget_t *widget, const gfx_row_t *row,
                        char buffer[GFX_VALUE_BYTES]);
    const gfx_mark_t *mark;
    /* Takes a pressed key outside an edit. */
    gfx_event_t (*press)(const gfx_item_t *item, gfx_key_t key, void *context);
    const gfx_editing_t *editing;
    const void *detail; /* For the functions of `editing`, where kinds share them. */
    bool opens_table, opens_list, is_custom;
};

static inline bool gfx_item_is_hidden(const gfx_item_t *item)
{
    return !item || !item->kind || (item->hidden && *item->hidden);
}

static inline bool gfx_item_is_disabled(const gfx_item_t *item)
{
    return item->disabled && *item->disabled;
}

/* ---- Keys ---- */

void gfx_edit_begin(gfx_edit_t *edit, const gfx_item_t *item);

/* Also wipes the draft, which may be a PIN. */
void gfx_edit_end(gfx_edit_t *edit);

/* Whether the edit is of this item's variable, and may go on. The item may be null. */
bool gfx_edit_is_of(const gfx_edit_t *edit, const gfx_item_t *item);

/* A pressed key, for an item whose edit `edit` is, if there is one. May give GFX_EVENT_UNUSED. */
gfx_event_t gfx_item_key(const gfx_item_t *item, gfx_edit_t *edit, gfx_key_t key, void *context);

/* Calls the item's action and returns `event`. The action may change anything, so it comes last. */
gfx_event_t gfx_item_act(const gfx_item_t *item, void *context, gfx_event_t event);

/* ---- Numbers and choices: the `detail` of a kind whose key function calls gfx_scalar_key() ----
 */

typedef struct {
    int32_t (*get)(const gfx_item_t *item);
    void (*set)(const gfx_item_t *item, int32_t value);
    gfx_range_t (*range)(const gfx_item_t *item);
    /* The value that a key other than OK and back leads to. */
    int32_t (*step)(const gfx_item_t *item, gfx_edit_t *edit, gfx_key_t key);
} gfx_scalar_t;

void gfx_scalar_begin(const gfx_item_t *item, gfx_edit_t *edit);
gfx_event_t gfx_scalar_key(const gfx_item_t *item, gfx_edit_t *edit, gfx_key_t key, void *context);

/* ---- Drawing ---- */

/* Paints the row, if it differs from what is `shown`. */
void gfx_row_draw(gfx_widget_t *widget, const gfx_row_t *row, uint32_t *shown);

/* Whether the row has a number, and more width would show more of it. */
bool gfx_row_needs_width(const gfx_widget_t *widget, const gfx_row_t *row);

/* The background of a row in this style. */
static inline gfx_ink_t gfx_row_paper(const gfx_row_t *row)
{
    return row->style == GFX_ROW_SELECTED ? GFX_INK_ACCENT : GFX_WHITE;
}

enum {
    GFX_CURSOR_MARGIN = 2, /* On either side of the highlighted part. */
};

/* The `draw` of every kind that has a `split`. */
void gfx_cursor_text_draw(const gfx_widget_t *widget, const gfx_row_t *row, const gfx_area_t *area,
                          char buffer[GFX_VALUE_BYTES]);

#endif
