/*
 * With up, down and OK, the parts are set one after the other. Once a character has been typed, the
 * cursor moves on by itself, to one past the last part, and OK and back end the whole edit.
 */
#include "editor.h"

#include <string.h>

static const gfx_form_t *form_of(const gfx_item_t *item)
{
    return item->kind->detail;
}

/* Brings every part into its range. Returns whether all were there already. */
static bool correct(const gfx_item_t *item, uint16_t *values)
{
    bool was_valid = true;
    for (uint8_t i = 0; i < form_of(item)->count(item); i++) {
        const gfx_editor_part_t part = form_of(item)->part(item, values, i);
        const uint16_t valid = (uint16_t)gfx_clamp(values[i], part.min, part.max);
        was_valid = was_valid && valid == values[i];
        values[i] = valid;
    }
    return was_valid;
}

static void begin(const gfx_item_t *item, gfx_edit_t *edit)
{
    form_of(item)->load(item, edit->draft.parts);
    correct(item, edit->draft.parts);
}

/* ---- Keys ---- */

static void turn(const gfx_item_t *item, gfx_edit_t *edit, bool up)
{
    uint16_t *const value = &edit->draft.parts[edit->cursor];
    const gfx_editor_part_t part = form_of(item)->part(item, edit->draft.parts, edit->cursor);
    const int32_t stride = (int32_t)gfx_key_stride(edit->repeats, (uint16_t)(part.max - part.min));
    if (*value == (up ? part.max : part.min)) {
        *value = up ? part.min : part.max;
    } else {
        *value = (uint16_t)gfx_clamp(*value + (up ? stride : -stride), part.min, part.max);
    }
    correct(item, edit->draft.parts);
}

/*
 * A part is complete when it has all its digits or a separator is typed. One without leading zeros
 * is also complete when no further digit could fit its range.
 */
static void type(const gfx_item_t *item, gfx_edit_t *edit, gfx_key_t key, uint8_t count)
{
    if (key == GFX_KEY_ERASE) {
        edit->cursor = (uint8_t)gfx_max(edit->cursor - !edit->typed, 0);
        edit->draft.parts[edit->cursor] = edit->typed ? edit->draft.parts[edit->cursor] / 10 : 0;
        edit->typed = (uint8_t)gfx_max(edit->typed - 1, 0);
        return;
    }
    bool is_complete = edit->typed > 0;
    if (gfx_is_digit((int)key) && edit->cursor < count) {
        uint16_t *const value = &edit->draft.parts[edit->cursor];
        const gfx_editor_part_t part = form_of(item)->part(item, edit->draft.parts, edit->cursor);
        const int32_t typed = (edit->typed ? *value * INT32_C(10) : 0) + ((int32_t)key - '0');
        *value = (uint16_t)gfx_min(typed, UINT16_MAX);
        int32_t places = part.max;
        for (uint8_t i = ++edit->typed; i; i--) {
            places /= 10;
        }
        is_complete = places == 0 || (!part.digits && typed * 10 > part.max);
    }
    if (is_complete) {
        edit->cursor++;
        edit->typed = 0;
    }
}

static gfx_event_t take_key(const gfx_item_t *item, gfx_edit_t *edit, gfx_key_t key, void *context)
{
    const gfx_form_t *const form = form_of(item);
    const uint8_t count = form->count(item);
    if (!count || (key == GFX_KEY_BACK && (edit->by_keypad || edit->cursor == 0))) {
        gfx_edit_end(edit);
        return GFX_EVENT_NONE;
    }
    if (key >= GFX_KEY_ERASE) {
        if (form->type) {
            form->type(item, edit, key);
        } else {
            type(item, edit, key, count);
        }
        edit->by_keypad = true;
        return GFX_EVENT_NONE;
    }
    /* What had to be corrected is shown before it is stored. */
    const bool was_valid = correct(item, edit->draft.parts);
    edit->typed = 0;
    if (key == GFX_KEY_OK && (edit->by_keypad || edit->cursor + 1 >= count)) {
        if (!was_valid || !form->store(item, edit)) {
            return GFX_EVENT_NONE;
        }
        gfx_edit_end(edit);
        return gfx_item_act(item, context, GFX_EVENT_ACCEPTED);
    }
    const int move =
        (key == GFX_KEY_OK || key == GFX_KEY_RIGHT) - (key == GFX_KEY_BACK || key == GFX_KEY_LEFT);
    edit->cursor = (uint8_t)gfx_clamp(edit->cursor + move, 0, count - 1);
    edit->by_keypad = false;
    if (!move) {
        turn(item, edit, key == GFX_KEY_UP);
    }
    return GFX_EVENT_NONE;
}

/* ---- Text ---- */

/* Goes on counting when the buffer is full. */
static size_t append(char *buffer, size_t length, const char *text)
{
    for (; text && *text; text++, length++) {
        if (length < GFX_VALUE_BYTES) {
            buffer[length] = *text;
        }
    }
    return length;
}

static size_t end_piece(char *buffer, size_t length)
{
    buffer[length < GFX_VALUE_BYTES ? length : GFX_VALUE_BYTES - 1] = '\0';
    return length + 1;
}

/* A digit of a PIN shows only while up and down choose it. */
static const char *mask_of(const gfx_edit_t *edit, uint8_t index)
{
    if (!edit || index < edit->cursor) {
        return "*";
    }
    return index > edit->cursor || edit->by_keypad ? "-" : NULL;
}

/* Writes the parts as one text or, for `pieces`, as those before, at and after the cursor. */
static GFX_NOINLINE void write_parts(const gfx_widget_t *widget, const gfx_row_t *row,
                                     char buffer[GFX_VALUE_BYTES], gfx_cursor_text_t *pieces)
{
    const gfx_item_t *const item = row->item;
    const gfx_form_t *const form = form_of(item);
    const gfx_edit_t *const edit = row->style == GFX_ROW_EDITING ? row->edit : NULL;
    const uint8_t count = form->count(item);
    uint16_t stored[GFX_EDITOR_MAX_PARTS] = {0};
    form->load(item, stored);
    const uint16_t *const values = edit ? edit->draft.parts : stored;
    const int32_t cursor = pieces && edit ? gfx_min(edit->cursor, count - 1) : -1;
    size_t length = 0;
    size_t at = 0;
    size_t after = 0;
    for (uint8_t i = 0; i < count; i++) {
        const gfx_editor_part_t part = form->part(item, values, i);
        const gfx_number_format_t format = {.width = (uint8_t)gfx_min(part.digits, 5),
                                            .zero_pad = true};
        const char *const mask = form->is_secret ? mask_of(edit, i) : NULL;
        char digits[sizeof "65535"];
        at = i == cursor ? (length = end_piece(buffer, length)) : at;
        length =
            append(buffer, length,
                   mask ? mask : gfx_text_from_number(digits, sizeof digits, values[i], &format));
        after = i == cursor ? (length = end_piece(buffer, length)) : after;
        length = append(buffer, length, gfx_widget_words(widget, part.after));
    }
    if (end_piece(buffer, length) + (pieces ? 0 : 2) > GFX_VALUE_BYTES) {
        memcpy(buffer, "###", sizeof "###");
        at = after = sizeof "###" - 1;
    }
    if (pieces) {
        *pieces = (gfx_cursor_text_t){.before = buffer, .at = buffer + at, .after = buffer + after};
    }
}

const char *gfx_editor_text(const gfx_widget_t *widget, const gfx_row_t *row,
                            char buffer[GFX_VALUE_BYTES])
{
    write_parts(widget, row, buffer, NULL);
    return buffer;
}

static const void *variable(const gfx_item_t *item)
{
    return form_of(item)->is_programs ? (const void *)item->editor->values : item->text;
}

const gfx_editing_t gfx_editor_editing = {
    begin, take_key, gfx_cursor_text_draw, write_parts, variable, '0', '9'};
