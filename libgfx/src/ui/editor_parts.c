/* The editor's plainest forms: the program's own parts, and an IP address. */
#include <string.h>

#include "editor.h"

static uint8_t count_own(const gfx_item_t *item)
{
    return (uint8_t)gfx_min(item->editor->count, GFX_EDITOR_MAX_PARTS);
}

static gfx_editor_part_t own_part(const gfx_item_t *item, const uint16_t *values, uint8_t index)
{
    (void)values;
    return item->editor->parts[index];
}

static void load_own(const gfx_item_t *item, uint16_t *values)
{
    for (uint8_t i = 0; i < count_own(item); i++) {
        values[i] = item->editor->values[i];
    }
}

static bool store_own(const gfx_item_t *item, gfx_edit_t *edit)
{
    memcpy(item->editor->values, edit->draft.parts, count_own(item) * sizeof(uint16_t));
    return true;
}

static const gfx_form_t own = {count_own, own_part, load_own, store_own, .is_programs = true};
const struct gfx_item_kind gfx_private_item_editor = GFX_EDITOR_KIND(&own);

enum {
    ADDRESS_BYTES = 4,
};

static uint8_t count_bytes(const gfx_item_t *item)
{
    (void)item;
    return ADDRESS_BYTES;
}

static gfx_editor_part_t byte_part(const gfx_item_t *item, const uint16_t *values, uint8_t index)
{
    (void)item;
    (void)values;
    return (gfx_editor_part_t){0, UINT8_MAX, 0, index + 1 < ADDRESS_BYTES ? "." : NULL};
}

static void load_address(const gfx_item_t *item, uint16_t *values)
{
    for (size_t i = 0; i < ADDRESS_BYTES; i++) {
        values[i] = item->address[i];
    }
}

static bool store_address(const gfx_item_t *item, gfx_edit_t *edit)
{
    for (size_t i = 0; i < ADDRESS_BYTES; i++) {
        item->address[i] = (uint8_t)edit->draft.parts[i];
    }
    return true;
}

static const gfx_form_t address = {count_bytes, byte_part, load_address, store_address,
                                   .type = NULL};
const struct gfx_item_kind gfx_private_item_address = GFX_EDITOR_KIND(&address);
