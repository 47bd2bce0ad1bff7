/* The edit of a number or a choice, whose variable changes with each step. */
#include "item.h"

void gfx_scalar_begin(const gfx_item_t *item, gfx_edit_t *edit)
{
    const gfx_scalar_t *const scalar = item->kind->detail;
    const gfx_range_t range = scalar->range(item);
    const int32_t value = scalar->get(item);
    edit->draft.number.before = value;
    edit->draft.number.was_in_range = value >= range.min && value <= range.max;
}

/* The range may have shrunk since the edit began. */
static int32_t value_to_restore(const gfx_item_t *item, const gfx_edit_t *edit)
{
    const gfx_range_t range = ((const gfx_scalar_t *)item->kind->detail)->range(item);
    const int32_t before = edit->draft.number.before;
    return edit->draft.number.was_in_range ? gfx_clamp(before, range.min, range.max) : before;
}

gfx_event_t gfx_scalar_key(const gfx_item_t *item, gfx_edit_t *edit, gfx_key_t key, void *context)
{
    const gfx_scalar_t *const scalar = item->kind->detail;
    if (key == GFX_KEY_OK) {
        gfx_edit_end(edit);
        return GFX_EVENT_ACCEPTED;
    }
    const int32_t value =
        key == GFX_KEY_BACK ? value_to_restore(item, edit) : scalar->step(item, edit, key);
    if (key == GFX_KEY_BACK) {
        gfx_edit_end(edit);
    }
    if (value == scalar->get(item)) {
        return GFX_EVENT_NONE;
    }
    scalar->set(item, value);
    return gfx_item_act(item, context, GFX_EVENT_CHANGED);
}
