/* What keys do to an item. */
#include <string.h>

#include "item.h"

static const char *text_of(const gfx_widget_t *widget, const gfx_row_t *row,
                           char buffer[GFX_VALUE_BYTES]) // NOLINT(readability-non-const-parameter)
{
    (void)buffer;
    return gfx_widget_words(widget, row->item->text);
}

static gfx_event_t choose(const gfx_item_t *item, gfx_key_t key, void *context)
{
    return key == GFX_KEY_OK ? gfx_item_act(item, context, GFX_EVENT_ACCEPTED) : GFX_EVENT_UNUSED;
}

const struct gfx_item_kind gfx_item_text = {.text = text_of};
const struct gfx_item_kind gfx_item_action = {.press = choose};

gfx_event_t gfx_item_act(const gfx_item_t *item, void *context, gfx_event_t event)
{
    if (item->action) {
        item->action(context);
    }
    return event;
}

static const void *variable_of(const gfx_item_t *item)
{
    const gfx_editing_t *const editing = item->kind->editing;
    return editing->variable ? editing->variable(item) : item->text;
}

void gfx_edit_begin(gfx_edit_t *edit, const gfx_item_t *item)
{
    gfx_edit_end(edit);
    edit->variable = variable_of(item);
    edit->kind = item->kind;
    item->kind->editing->begin(item, edit);
}

void gfx_edit_end(gfx_edit_t *edit)
{
    const uint8_t repeats = edit->repeats;
    memset(edit, 0, sizeof *edit);
    edit->repeats = repeats;
}

bool gfx_edit_is_of(const gfx_edit_t *edit, const gfx_item_t *item)
{
    return !gfx_item_is_hidden(item) && item->kind == edit->kind &&
           variable_of(item) == edit->variable && !gfx_item_is_disabled(item);
}

gfx_event_t gfx_item_key(const gfx_item_t *item, gfx_edit_t *edit, gfx_key_t key, void *context)
{
    if (gfx_item_is_disabled(item)) {
        return GFX_EVENT_UNUSED;
    }
    const gfx_editing_t *const editing = item->kind->editing;
    if (!editing) {
        const gfx_event_t event =
            item->kind->press ? item->kind->press(item, key, context) : GFX_EVENT_UNUSED;
        return event == GFX_EVENT_UNUSED && item->action ? choose(item, key, context) : event;
    }
    if (!edit->kind) {
        if (key != GFX_KEY_OK && (key < editing->first_typed || key > editing->last_typed)) {
            return GFX_EVENT_UNUSED;
        }
        gfx_edit_begin(edit, item);
        if (key == GFX_KEY_OK) {
            return GFX_EVENT_NONE;
        }
    }
    return editing->key(item, edit, key, context);
}
