#include "item.h"

static int32_t get(const gfx_item_t *item)
{
    return *item->choice;
}

static void set(const gfx_item_t *item, int32_t value)
{
    *item->choice = (uint8_t)value;
}

static gfx_range_t range(const gfx_item_t *item)
{
    return (gfx_range_t){0, gfx_count_names(item->options) - 1};
}

/* Options are a list like the menu, so down leads to the next. */
static int32_t step(const gfx_item_t *item, gfx_edit_t *edit, gfx_key_t key)
{
    (void)edit;
    return gfx_step_name(item->options, *item->choice, key);
}

static const char *text(const gfx_widget_t *widget, const gfx_row_t *row,
                        char buffer[GFX_VALUE_BYTES]) // NOLINT(readability-non-const-parameter)
{
    (void)buffer;
    const gfx_item_t *const item = row->item;
    return get(item) <= range(item).max ? gfx_widget_words(widget, item->options[get(item)]) : "?";
}

static const gfx_scalar_t scalar = {get, set, range, step};
static const gfx_editing_t editing = {.begin = gfx_scalar_begin, .key = gfx_scalar_key};

const struct gfx_item_kind gfx_item_choice = {.text = text, .editing = &editing, .detail = &scalar};
