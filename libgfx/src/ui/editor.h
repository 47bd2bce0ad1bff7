/* The editor of several numbers. A form, the `detail` of a kind, says what they are. */
#ifndef GFX_EDITOR_H
#define GFX_EDITOR_H

#include "item.h"

typedef struct {
    uint8_t (*count)(const gfx_item_t *item);
    /* A part's range may depend on the values before it, as a day's does. */
    gfx_editor_part_t (*part)(const gfx_item_t *item, const uint16_t *values, uint8_t index);
    void (*load)(const gfx_item_t *item, uint16_t *values);
    /* Returns false, and stores nothing, if it had to correct the draft. */
    bool (*store)(const gfx_item_t *item, gfx_edit_t *edit);
    /* Takes a character or erase in the editor's place. May be null. */
    void (*type)(const gfx_item_t *item, gfx_edit_t *edit, gfx_key_t key);
    bool is_secret;
    bool is_programs; /* The item points at a gfx_editor_t. */
} gfx_form_t;

extern const gfx_editing_t gfx_editor_editing;

/* The `text` of such a kind. */
const char *gfx_editor_text(const gfx_widget_t *widget, const gfx_row_t *row,
                            char buffer[GFX_VALUE_BYTES]);

#define GFX_EDITOR_KIND(form)                                                                      \
    {                                                                                              \
        .text = gfx_editor_text, .editing = &gfx_editor_editing, .detail = (form)                  \
    }

#endif
