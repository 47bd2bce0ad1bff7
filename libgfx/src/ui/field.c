/*
 * On its own, a field's editor is always open. One that shares a screen's keys with other widgets
 * opens with OK, as a menu's row does.
 */
#include "item.h"

static bool is_always_editing(const gfx_field_t *field)
{
    return !field->state.shares_keys && !gfx_item_is_hidden(field->item) &&
           field->item->kind->editing && !gfx_item_is_disabled(field->item);
}

/* An edit ends when its item or the focus goes. */
static void settle(gfx_field_t *field)
{
    if (!gfx_edit_is_of(&field->state.edit, field->item) ||
        (field->state.was_focused && !field->focused)) {
        gfx_edit_end(&field->state.edit);
    }
    field->state.was_focused = field->focused;
}

static gfx_event_t key_child(void *child, gfx_key_t key)
{
    gfx_field_t *const field = child;
    gfx_edit_t *const edit = &field->state.edit;
    const gfx_key_t pressed = gfx_key_pressed(key);
    field->state.ticks = gfx_key_count(field->state.ticks, key);
    if (!pressed) {
        return GFX_EVENT_UNUSED;
    }
    settle(field);
    edit->repeats = gfx_key_repeats(edit->repeats, key);
    if (is_always_editing(field)) {
        if (!edit->kind) {
            gfx_edit_begin(edit, field->item);
        }
        if (pressed == GFX_KEY_BACK && !field->item->kind->editing->draw) {
            gfx_edit_end(edit);
            return GFX_EVENT_CANCELLED;
        }
    }
    const gfx_event_t event = gfx_item_is_hidden(field->item)
                                  ? GFX_EVENT_UNUSED
                                  : gfx_item_key(field->item, edit, pressed, field->context);
    const bool is_left = event == GFX_EVENT_UNUSED || (is_always_editing(field) && !edit->kind);
    return pressed == GFX_KEY_BACK && is_left ? GFX_EVENT_CANCELLED : event;
}

gfx_event_t gfx_field_key(gfx_field_t *field, gfx_key_t key)
{
    return gfx_event_public(key_child(field, key));
}

static void draw_child(void *child, gfx_ui_t *ui)
{
    gfx_field_t *const field = child;
    gfx_edit_t *const edit = &field->state.edit;
    gfx_widget_t widget;
    gfx_widget_init(&widget, ui, &field->box);
    gfx_widget_set_font(&widget, field->font);
    settle(field);
    /* Until the first key the editor is opened for each frame, so that it follows its variable. */
    const bool is_waiting = field->focused && !edit->kind && is_always_editing(field);
    if (is_waiting) {
        gfx_edit_begin(edit, field->item);
    }
    gfx_row_t row = {widget.box, field->item, edit, field->state.ticks, GFX_ROW_ALONE};
    if (edit->kind && (field->focused || edit->kind->editing->draw)) {
        row.style = GFX_ROW_EDITING;
    } else if (field->focused) {
        row.style = GFX_ROW_SELECTED;
    }
    gfx_row_draw(&widget, &row, &field->state.shown);
    if (is_waiting) {
        gfx_edit_end(edit);
    }
}

void gfx_field_draw(gfx_field_t *field, gfx_ui_t *ui)
{
    draw_child(field, ui);
}

static void set_focus(void *child, gfx_focus_t focus)
{
    gfx_field_t *const field = child;
    field->focused = focus != GFX_FOCUS_NONE;
    field->state.shares_keys = focus != GFX_FOCUS_SOLE;
    settle(field);
}

static bool is_inert(const void *child)
{
    const gfx_item_t *const item = ((const gfx_field_t *)child)->item;
    if (gfx_item_is_hidden(item) || gfx_item_is_disabled(item)) {
        return true;
    }
    const struct gfx_item_kind *const kind = item->kind;
    return !item->action && !kind->editing && (kind->is_custom ? !item->custom->key : !kind->press);
}

const struct gfx_child_kind gfx_private_child_field = {draw_child, key_child, set_focus, is_inert,
                                                       GFX_ROLE_CONTROL};
