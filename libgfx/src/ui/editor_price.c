/* An amount for the editor: a part for each digit that its maximum has. */
#include <string.h>

#include "editor.h"

static gfx_range_t range_of(const gfx_item_t *item)
{
    const gfx_range_t range = gfx_range_of(item->min, item->max, item->exact_range);
    return (gfx_range_t){gfx_max(range.min, 0), gfx_max(range.max, 0)};
}

static uint8_t decimals_of(const gfx_item_t *item)
{
    return (uint8_t)gfx_min(item->decimals, GFX_EDITOR_MAX_PARTS - 1);
}

static uint8_t count(const gfx_item_t *item)
{
    uint8_t digits = 0;
    for (int32_t rest = range_of(item).max; rest || digits <= decimals_of(item); rest /= 10) {
        digits++;
    }
    return digits;
}

static uint8_t place_of_units(const gfx_item_t *item)
{
    return (uint8_t)(count(item) - decimals_of(item) - 1);
}

static gfx_editor_part_t part(const gfx_item_t *item, const uint16_t *values, uint8_t index)
{
    (void)values;
    const char *const after = index + 1 == count(item)        ? item->unit
                              : index == place_of_units(item) ? "."
                                                              : NULL;
    return (gfx_editor_part_t){0, 9, 1, after};
}

static void spread(const gfx_item_t *item, int32_t value, uint16_t *values)
{
    value = gfx_clamp(value, range_of(item).min, range_of(item).max);
    for (uint8_t i = count(item); i--; value /= 10) {
        values[i] = (uint16_t)(value % 10);
    }
}

static void load(const gfx_item_t *item, uint16_t *values)
{
    spread(item, *item->number, values);
}

static bool store(const gfx_item_t *item, gfx_edit_t *edit)
{
    uint32_t value = 0;
    for (uint8_t i = 0; i < count(item); i++) {
        value = value <= INT32_MAX / 10 ? value * 10 + edit->draft.parts[i] : UINT32_MAX;
    }
    const gfx_range_t range = range_of(item);
    if (value < (uint32_t)range.min || value > (uint32_t)range.max) {
        spread(item, value < (uint32_t)range.min ? range.min : range.max, edit->draft.parts);
        return false;
    }
    *item->number = (int32_t)value;
    return true;
}

/* As on a calculator: digits push in at the units until a point is typed. */
static void type(const gfx_item_t *item, gfx_edit_t *edit, gfx_key_t key)
{
    uint16_t *const values = edit->draft.parts;
    const uint8_t units = place_of_units(item);
    if (!edit->by_keypad) {
        memset(values, 0, sizeof edit->draft.parts);
        edit->cursor = units;
    }
    if (key == GFX_KEY_ERASE && edit->cursor > units) {
        edit->cursor--;
        values[edit->cursor] = edit->cursor > units ? 0 : values[edit->cursor];
    } else if (key == GFX_KEY_ERASE) {
        memmove(values + 1, values, units * sizeof *values);
        values[0] = 0;
    } else if (!gfx_is_digit((int)key)) {
        const bool is_point = key == GFX_KEY_CHAR('.') || key == GFX_KEY_CHAR(',');
        edit->cursor = (uint8_t)(edit->cursor + (is_point && edit->cursor == units));
    } else if (edit->cursor == units && !values[0]) {
        memmove(values, values + 1, units * sizeof *values);
        values[units] = (uint16_t)(key - '0');
    } else if (edit->cursor > units && edit->cursor < count(item)) {
        values[edit->cursor++] = (uint16_t)(key - '0');
    }
}

static const char *text(const gfx_widget_t *widget, const gfx_row_t *row,
                        char buffer[GFX_VALUE_BYTES])
{
    const gfx_item_t *const item = row->item;
    return row->style == GFX_ROW_EDITING ? gfx_editor_text(widget, row, buffer)
                                         : gfx_write_value(buffer, *item->number, item->decimals,
                                                           gfx_widget_words(widget, item->unit));
}

static const gfx_form_t form = {count, part, load, store, .type = type};
const struct gfx_item_kind gfx_private_item_price = {
    .text = text, .editing = &gfx_editor_editing, .detail = &form};
