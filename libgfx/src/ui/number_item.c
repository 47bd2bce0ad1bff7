#include "item.h"

static int32_t get(const gfx_item_t *item)
{
    return *item->number;
}

static void set(const gfx_item_t *item, int32_t value)
{
    *item->number = value;
}

static gfx_range_t range_of(const gfx_item_t *item)
{
    return gfx_range_of(item->min, item->max, item->exact_range);
}

/* A step stops at the end of the range, and only the next one wraps, so both ends can be had. */
static int32_t move(const gfx_item_t *item, uint8_t repeats, bool up)
{
    const gfx_range_t range = range_of(item);
    const int32_t value = get(item);
    if (value < range.min || value > range.max) {
        return gfx_clamp(value, range.min, range.max);
    }
    const uint32_t room =
        up ? (uint32_t)range.max - (uint32_t)value : (uint32_t)value - (uint32_t)range.min;
    if (room == 0 && item->wrap) {
        return up ? range.min : range.max;
    }
    uint32_t wanted = item->step ? item->step : 1;
    wanted *= gfx_key_stride(repeats, ((uint32_t)range.max - (uint32_t)range.min) / wanted);
    const int32_t distance = (int32_t)(room < wanted ? room : wanted);
    return up ? value + distance : value - distance;
}

static int32_t times_ten(int32_t value)
{
    return value <= INT32_MAX / 10 ? value * 10 : INT32_MAX;
}

/* Typed as on a calculator. `edit->cursor` counts the point and the digits after it. */
static int32_t type(const gfx_item_t *item, gfx_edit_t *edit, gfx_key_t key)
{
    int32_t *const digits = &edit->draft.number.typed;
    if (!edit->by_keypad) {
        *digits = edit->cursor = 0;
        edit->draft.number.is_negative = false;
        edit->by_keypad = true;
    }
    if (key == GFX_KEY_ERASE) {
        *digits = edit->cursor == 1 ? *digits : *digits / 10;
        edit->cursor = (uint8_t)gfx_max(edit->cursor - 1, 0);
    } else if (key == GFX_KEY_CHAR('-')) {
        edit->draft.number.is_negative = !edit->draft.number.is_negative;
    } else if (key == GFX_KEY_CHAR('.')) {
        edit->cursor = (uint8_t)gfx_max(edit->cursor, 1);
    } else if (edit->cursor <= gfx_min(item->decimals, 9)) {
        const int32_t tens = times_ten(*digits);
        *digits = tens + gfx_min((int32_t)key - '0', INT32_MAX - tens);
        edit->cursor = (uint8_t)(edit->cursor + (edit->cursor > 0));
    }
    int32_t value = *digits;
    for (int32_t place = gfx_max(edit->cursor - 1, 0); place < gfx_min(item->decimals, 9);
         place++) {
        value = times_ten(value);
    }
    const gfx_range_t range = range_of(item);
    return gfx_clamp(edit->draft.number.is_negative ? -value : value, range.min, range.max);
}

static int32_t step(const gfx_item_t *item, gfx_edit_t *edit, gfx_key_t key)
{
    if (gfx_key_direction(key)) {
        edit->by_keypad = false;
        return move(item, edit->repeats, key == GFX_KEY_UP || key == GFX_KEY_RIGHT);
    }
    const bool is_typed = gfx_is_digit((int)key) || key == GFX_KEY_ERASE ||
                          key == GFX_KEY_CHAR('-') || key == GFX_KEY_CHAR('.');
    return is_typed ? type(item, edit, key) : get(item);
}

static const char *text(const gfx_widget_t *widget, const gfx_row_t *row,
                        char buffer[GFX_VALUE_BYTES])
{
    const gfx_item_t *const item = row->item;
    return gfx_write_value(buffer, get(item), item->decimals, gfx_widget_words(widget, item->unit));
}

static const gfx_scalar_t scalar = {get, set, range_of, step};
static const gfx_editing_t editing = {
    .begin = gfx_scalar_begin, .key = gfx_scalar_key, .first_typed = '0', .last_typed = '9'};

const struct gfx_item_kind gfx_item_number = {.text = text, .editing = &editing, .detail = &scalar};
