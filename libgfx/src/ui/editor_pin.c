/* A PIN for the editor. It starts from zeros, so that the stored one never shows. */
#include <string.h>

#include "editor.h"

enum {
    USUAL_DIGITS = 4,
};

static uint8_t count(const gfx_item_t *item)
{
    return (uint8_t)(item->max > 0 ? gfx_min(item->max, GFX_EDITOR_MAX_PARTS) : USUAL_DIGITS);
}

static gfx_editor_part_t part(const gfx_item_t *item, const uint16_t *values, uint8_t index)
{
    (void)item;
    (void)values;
    (void)index;
    return (gfx_editor_part_t){0, 9, 1, NULL};
}

static void load(const gfx_item_t *item, uint16_t *values)
{
    memset(values, 0, count(item) * sizeof *values);
}

/* Digits that were not typed are not there. */
static bool store(const gfx_item_t *item, gfx_edit_t *edit)
{
    const int32_t length = edit->by_keypad ? gfx_min(edit->cursor, count(item)) : count(item);
    for (int32_t i = 0; i < length; i++) {
        item->pin[i] = (char)('0' + edit->draft.parts[i]);
    }
    item->pin[length] = '\0';
    return true;
}

static const gfx_form_t form = {count, part, load, store, .is_secret = true};
const struct gfx_item_kind gfx_private_item_pin = GFX_EDITOR_KIND(&form);
