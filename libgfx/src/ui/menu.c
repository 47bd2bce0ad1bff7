/* Where a menu stands, and what keys do to it. */
#include "menu.h"

#include <string.h>

const gfx_item_t *gfx_page_row(const gfx_page_t *page, int32_t index)
{
    if (index < 0 || index >= page->count) {
        return NULL;
    }
    const gfx_item_t *const item =
        page->list ? page->list->row(page->context, (uint16_t)index) : &page->items[index];
    return gfx_item_is_hidden(item) ? NULL : item;
}

int32_t gfx_page_find(const gfx_page_t *page, int32_t index, int direction)
{
    for (; index >= 0 && index < page->count; index += direction) {
        if (gfx_page_row(page, index)) {
            return index;
        }
    }
    return GFX_NO_ROW;
}

/* The same, or else the nearest the other way. */
static int32_t find_nearest(const gfx_page_t *page, int32_t index, int direction)
{
    index = gfx_clamp(index, 0, page->count - 1);
    const int32_t found = gfx_page_find(page, index, direction);
    return found != GFX_NO_ROW ? found : gfx_page_find(page, index, -direction);
}

static int32_t count_rows(const gfx_page_t *page)
{
    if (page->list) {
        return page->list->row ? page->list->count : 0;
    }
    int32_t count = 0;
    while (page->items && count < UINT16_MAX && page->items[count].kind) {
        count++;
    }
    return count;
}

static bool opens(const gfx_item_t *item)
{
    return item && (item->kind->opens_table || item->kind->opens_list) &&
           !gfx_item_is_disabled(item);
}

/* Selects the row that the edit began in, wherever that is now. */
static bool follow_edit(gfx_page_t *page, const gfx_edit_t *edit)
{
    for (int32_t i = -1; i < page->count; i++) {
        const int32_t index = i < 0 ? page->selected : i;
        if (gfx_edit_is_of(edit, gfx_page_row(page, index))) {
            page->selected = index;
            return true;
        }
    }
    return false;
}

void gfx_page_open(gfx_page_t *page, const gfx_menu_t *menu)
{
    *page = (gfx_page_t){menu->items, menu->list, menu->context, menu->title, 0, 0, 0, false};
    for (;; page->depth++) {
        page->count = count_rows(page);
        page->selected = gfx_min(menu->state.path[page->depth].selected, page->count - 1);
        const gfx_item_t *const item =
            page->depth < menu->state.depth ? gfx_page_row(page, page->selected) : NULL;
        if (!opens(item)) {
            break;
        }
        page->title = item->label;
        page->items = item->kind->opens_table ? item->submenu : NULL;
        page->list = item->kind->opens_list ? item->list : NULL;
    }
    page->is_editing = menu->state.edit.kind && page->depth == menu->state.depth &&
                       follow_edit(page, &menu->state.edit);
    if (!page->is_editing) {
        page->selected = find_nearest(page, page->selected, 1);
    }
}

const gfx_item_t *gfx_menu_selected(const gfx_menu_t *menu)
{
    gfx_page_t page;
    gfx_page_open(&page, menu);
    return gfx_page_row(&page, page.selected);
}

uint16_t gfx_menu_index(const gfx_menu_t *menu)
{
    gfx_page_t page;
    gfx_page_open(&page, menu);
    return (uint16_t)gfx_max(page.selected, 0);
}

uint8_t gfx_menu_depth(const gfx_menu_t *menu)
{
    gfx_page_t page;
    gfx_page_open(&page, menu);
    return page.depth;
}

bool gfx_menu_is_editing(const gfx_menu_t *menu)
{
    gfx_page_t page;
    gfx_page_open(&page, menu);
    return page.is_editing;
}

void gfx_menu_select(gfx_menu_t *menu, uint16_t index)
{
    gfx_edit_end(&menu->state.edit);
    menu->state.depth = gfx_menu_depth(menu);
    menu->state.path[menu->state.depth].selected = index;
    menu->state.ticks = 0;
}

void gfx_menu_home(gfx_menu_t *menu)
{
    memset(&menu->state, 0, sizeof menu->state);
}

/* ---- Keys. The state is settled before an action runs, since that may use the menu. ---- */

static gfx_event_t enter(gfx_menu_t *menu, const gfx_item_t *item)
{
    if (menu->state.depth + 1 == GFX_MENU_MAX_DEPTH) {
        return GFX_EVENT_NONE;
    }
    memset(&menu->state.path[++menu->state.depth], 0, sizeof menu->state.path[0]);
    return gfx_item_act(item, menu->context, GFX_EVENT_NONE);
}

/* A held key stops at the end, so that it does not race round. */
static gfx_event_t move(gfx_menu_t *menu, const gfx_page_t *page, int direction)
{
    const uint8_t repeats = menu->state.edit.repeats;
    const int32_t stride = (int32_t)gfx_key_stride(repeats, (uint32_t)page->count);
    int32_t next = find_nearest(page, page->selected + direction * stride, direction);
    if (next == page->selected && menu->wrap && !repeats) {
        next = find_nearest(page, direction < 0 ? page->count : 0, direction);
    }
    if (next == page->selected) {
        return GFX_EVENT_UNUSED;
    }
    menu->state.path[page->depth].selected = (uint16_t)next;
    return GFX_EVENT_NONE;
}

gfx_event_t gfx_menu_take_key(void *child, gfx_key_t key)
{
    gfx_menu_t *const menu = child;
    gfx_edit_t *const edit = &menu->state.edit;
    const gfx_key_t pressed = gfx_key_pressed(key);
    menu->state.ticks = gfx_key_count(menu->state.ticks, key);
    if (!pressed) {
        return GFX_EVENT_UNUSED;
    }
    gfx_page_t page;
    gfx_page_open(&page, menu);
    menu->state.depth = page.depth;
    menu->state.path[page.depth].selected = (uint16_t)gfx_max(page.selected, 0);
    edit->repeats = gfx_key_repeats(edit->repeats, key);
    if (!page.is_editing) {
        gfx_edit_end(edit);
    }
    const gfx_item_t *const item = gfx_page_row(&page, page.selected);
    if (opens(item) && (key == GFX_KEY_OK || key == GFX_KEY_RIGHT)) {
        return enter(menu, item);
    }
    const gfx_event_t event =
        item ? gfx_item_key(item, edit, pressed, menu->context) : GFX_EVENT_UNUSED;
    if (event != GFX_EVENT_UNUSED) {
        return event;
    }
    if (pressed == GFX_KEY_UP || pressed == GFX_KEY_DOWN) {
        return move(menu, &page, gfx_key_direction(pressed));
    }
    if (page.depth > 0 && (key == GFX_KEY_BACK || key == GFX_KEY_LEFT)) {
        menu->state.depth--;
        return GFX_EVENT_NONE;
    }
    return key == GFX_KEY_BACK ? GFX_EVENT_CANCELLED
           : key == GFX_KEY_OK ? GFX_EVENT_NONE
                               : GFX_EVENT_UNUSED;
}

gfx_event_t gfx_menu_key(gfx_menu_t *menu, gfx_key_t key)
{
    return gfx_event_public(gfx_menu_take_key(menu, key));
}
