/* A menu keeps only indices, and follows them from the first table, so that tables may change. */
#ifndef GFX_MENU_H
#define GFX_MENU_H

#include "item.h"

enum {
    GFX_NO_ROW = -1,
};

/* The table or list that is open. */
typedef struct {
    const gfx_item_t *items;
    const gfx_list_t *list;
    void *context;
    const char *title;
    int32_t count;    /* With the hidden rows. */
    int32_t selected; /* GFX_NO_ROW if no row shows. */
    uint8_t depth;
    bool is_editing;
} gfx_page_t;

void gfx_page_open(gfx_page_t *page, const gfx_menu_t *menu);

/* Null for a hidden row, or one that is not there. A list's row lasts until the next call. */
const gfx_item_t *gfx_page_row(const gfx_page_t *page, int32_t index);

/* The first row that shows, from `index` on in `direction`; or GFX_NO_ROW. */
int32_t gfx_page_find(const gfx_page_t *page, int32_t index, int direction);

/* gfx_menu_key(), but it may give GFX_EVENT_UNUSED. */
gfx_event_t gfx_menu_take_key(void *child, gfx_key_t key);

#endif
