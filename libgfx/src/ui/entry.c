/*
 * Text entry. The cursor offers one thing at a time from a wheel: done, the characters, cancel and
 * erase. Up and down turn the wheel, and OK takes what it offers.
 */
#include <string.h>

#include "gfx/flash.h"

#include "item.h"

/* The wheel starts with these, so that they lie next to the first character. */
enum {
    OFFER_CANCEL,
    OFFER_ERASE,
    OFFER_DONE,
    OFFER_CHARACTERS,
};

/* What is wanted most lies at the two ends, which are next to the commands. */
static const char all_of_ascii[] GFX_FLASH = "abcdefghijklmnopqrstuvwxyz ABCDEFGHIJKLMNOPQRSTUVWXYZ"
                                             "!\"#$%&'()*+,/:;<=>?[\\]^`{|}~@_-.0123456789";

static size_t size_of(const gfx_entry_t *entry)
{
    return entry->size < UINT16_MAX ? entry->size : UINT16_MAX;
}

static size_t length_of(const gfx_entry_t *entry, const char *text)
{
    size_t length = 0;
    while (length + 1 < size_of(entry) && text[length]) {
        length++;
    }
    return length;
}

static int32_t count_characters(const char *text)
{
    int32_t count = 0;
    for (; *text; text = gfx_next_character(text)) {
        count++;
    }
    return count;
}

/* Copies the character on offer, with a NUL, and returns its bytes. */
static size_t copy_offer(const gfx_entry_t *entry, uint16_t offer, char to[GFX_CHARACTER_BYTES + 1])
{
    const char *at = entry->characters;
    if (!at) {
        const size_t index = (size_t)(offer - OFFER_CHARACTERS) % (sizeof all_of_ascii - 1);
        to[0] = (char)gfx_flash_byte(&all_of_ascii[index]);
        to[1] = '\0';
        return 1;
    }
    for (; *at && offer > OFFER_CHARACTERS; offer--) {
        at = gfx_next_character(at);
    }
    const size_t length = *at ? (size_t)(gfx_next_character(at) - at) : 0;
    memcpy(to, at, length);
    to[length] = '\0';
    return length;
}

static void begin(const gfx_item_t *item, gfx_edit_t *edit)
{
    const gfx_entry_t *const entry = item->entry;
    const size_t length = length_of(entry, entry->text);
    memcpy(entry->draft, entry->text, length);
    entry->draft[length] = '\0';
    edit->draft.text.at = (uint16_t)length;
    edit->draft.text.offer = OFFER_DONE;
}

/* The program may have made the entry smaller, or used the draft for another. */
static uint16_t cursor_of(const gfx_entry_t *entry, const gfx_edit_t *edit)
{
    const size_t length = length_of(entry, entry->draft);
    entry->draft[length] = '\0';
    return (uint16_t)gfx_min(edit->draft.text.at, (int32_t)length);
}

/* ---- Keys ---- */

static uint16_t place_before(const char *text, uint16_t at)
{
    while (at && gfx_is_continuation(text[--at])) {
    }
    return at;
}

static void insert(const gfx_entry_t *entry, uint16_t *at, const char *character, size_t bytes)
{
    const size_t length = length_of(entry, entry->draft);
    if (length + bytes < size_of(entry)) {
        memmove(entry->draft + *at + bytes, entry->draft + *at, length + 1 - *at);
        memcpy(entry->draft + *at, character, bytes);
        *at = (uint16_t)(*at + bytes);
    }
}

static void erase(const gfx_entry_t *entry, uint16_t *at)
{
    const uint16_t start = place_before(entry->draft, *at);
    memmove(entry->draft + start, entry->draft + *at, length_of(entry, entry->draft) + 1 - *at);
    *at = start;
}

static bool is_on_offer(const gfx_entry_t *entry, char character)
{
    const char *at = entry->characters;
    while (at && *at && *at != character) {
        at++;
    }
    return !at || *at;
}

static gfx_event_t finish(const gfx_item_t *item, gfx_edit_t *edit, bool keeps, void *context)
{
    const gfx_entry_t *const entry = item->entry;
    if (keeps) {
        memcpy(entry->text, entry->draft, length_of(entry, entry->draft) + 1);
    }
    memset(entry->draft, 0, entry->size);
    gfx_edit_end(edit);
    return keeps ? gfx_item_act(item, context, GFX_EVENT_ACCEPTED) : GFX_EVENT_NONE;
}

static gfx_event_t take_key(const gfx_item_t *item, gfx_edit_t *edit, gfx_key_t key, void *context)
{
    const gfx_entry_t *const entry = item->entry;
    uint16_t *const at = &edit->draft.text.at;
    uint16_t *const offer = &edit->draft.text.offer;
    char character[GFX_CHARACTER_BYTES + 1] = {(char)key};
    *at = cursor_of(entry, edit);
    if (key == GFX_KEY_BACK ||
        (key == GFX_KEY_OK && (*offer == OFFER_CANCEL || *offer == OFFER_DONE))) {
        return finish(item, edit, key == GFX_KEY_OK && *offer == OFFER_DONE, context);
    }
    if (key == GFX_KEY_UP || key == GFX_KEY_DOWN) {
        const int32_t count =
            OFFER_CHARACTERS + (entry->characters ? count_characters(entry->characters)
                                                  : (int32_t)sizeof all_of_ascii - 1);
        *offer = (uint16_t)((*offer + count + gfx_key_direction(key)) % count);
    } else if (key == GFX_KEY_LEFT) {
        *at = place_before(entry->draft, *at);
    } else if (key == GFX_KEY_RIGHT) {
        const char *const next = entry->draft + *at;
        *at = (uint16_t)((*next ? gfx_next_character(next) : next) - entry->draft);
    } else if (key == GFX_KEY_ERASE || (key == GFX_KEY_OK && *offer == OFFER_ERASE)) {
        erase(entry, at);
    } else if (key == GFX_KEY_OK) {
        insert(entry, at, character, copy_offer(entry, *offer, character));
    } else if (is_on_offer(entry, character[0])) {
        insert(entry, at, character, 1);
        *offer = OFFER_DONE;
    }
    return GFX_EVENT_NONE;
}

/* ---- Drawing ---- */

/* Of a secret text, as many stars as `buffer` holds. */
static const char *text(const gfx_widget_t *widget, const gfx_row_t *row,
                        char buffer[GFX_VALUE_BYTES])
{
    (void)widget;
    const gfx_entry_t *const entry = row->item->entry;
    const char *const words = row->style == GFX_ROW_EDITING ? entry->draft : entry->text;
    if (!entry->secret) {
        return words;
    }
    const size_t stars = (size_t)gfx_min(count_characters(words), GFX_VALUE_BYTES - 1);
    memset(buffer, '*', stars);
    buffer[stars] = '\0';
    return buffer;
}

/* Room for the widest offer, so that the text stands still while the wheel turns. */
static int offer_width(const gfx_widget_t *widget, const gfx_row_t *row)
{
    return row->style == GFX_ROW_EDITING ? widget->line : 0;
}

static void split(const gfx_widget_t *widget, const gfx_row_t *row, char buffer[GFX_VALUE_BYTES],
                  gfx_cursor_text_t *pieces)
{
    const gfx_entry_t *const entry = row->item->entry;
    const uint16_t offer = row->edit->draft.text.offer;
    char *rest = entry->draft + cursor_of(entry, row->edit);
    pieces->before = text(widget, row, buffer);
    if (entry->secret) {
        rest = buffer + gfx_max(count_characters(buffer) - count_characters(rest), 0);
    }
    pieces->after = pieces->before_end = rest;
    pieces->at = NULL;
    if (offer >= OFFER_CHARACTERS) {
        copy_offer(entry, offer, pieces->character);
        pieces->at = pieces->character;
    }
    pieces->icon = offer == OFFER_DONE    ? &gfx_icon_check
                   : offer == OFFER_ERASE ? &gfx_icon_erase
                                          : &gfx_icon_cross;
}

static const void *variable(const gfx_item_t *item)
{
    return item->entry->text;
}

static const gfx_mark_t room_for_offer = {.width = offer_width};
static const gfx_editing_t editing = {begin, take_key, gfx_cursor_text_draw, split, variable,
                                      ' ',   '~'};

const struct gfx_item_kind gfx_private_item_entry = {
    .text = text, .mark = &room_for_offer, .editing = &editing};
