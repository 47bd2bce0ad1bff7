#include "sample.h"

#include <stdlib.h>

#define PICK(sample, array) ((array)[random_next((sample)->seed) % COUNT(array)])

static const char *const texts[] = {
    "",
    "A",
    "OK",
    "-12.5",
    "Pay 10000.00 to 192.168.100.200",
    "温度",
    "Two\nlines\n",
    "\xff\xe6\x80",
    "\x80\x80\x80\x80\x80",
    "A label that is much too long for any of these panels, however small the font",
    "太长的文字在选中以后会自动滚动，直到最后一个字也看得见为止。",
    NULL,
};

static const int32_t numbers[] = {0, 0, 1, -1, 7, 50, 100, 235, -4000, INT32_MIN, INT32_MAX};

static uint32_t below(const sample_t *sample, uint32_t limit)
{
    return random_next(sample->seed) % limit;
}

static const gfx_font_t *any_font(const sample_t *sample)
{
    static const gfx_font_t smooth = GFX_FONT_CHAIN(&gfx_font_sans12, &gfx_font_cjk12);
    const gfx_font_t *const fonts[] = {NULL, &gfx_font_cjk12, &smooth};
    return PICK(sample, fonts);
}

static const gfx_bitmap_t *any_icon(const sample_t *sample)
{
    static const uint8_t bits[] = {0x1F, 0x80, 0x7A, 0xF0, 0x03, 0xC0};
    static const gfx_bitmap_t gray = {bits, 3, 3, 0, 4};
    const gfx_bitmap_t *const icons[] = {NULL, NULL, &gfx_icon_bell, &gfx_icon_signal[2], &gray};
    return PICK(sample, icons);
}

static void draw_own(gfx_canvas_t *canvas, const gfx_rect_t *box, gfx_ink_t ink, void *index)
{
    (void)box;
    gfx_fill(canvas, *(const uint8_t *)index % 2 ? ink : GFX_WHITE);
}

static bool take_own_key(gfx_key_t key, void *index)
{
    *(uint8_t *)index += key == GFX_KEY_RIGHT;
    return key == GFX_KEY_RIGHT;
}

static const gfx_item_t *list_row(void *context, uint16_t index)
{
    const sample_t *const sample = context;
    return &sample->items[index % COUNT(sample->items)];
}

static gfx_item_t any_item(sample_t *sample)
{
    const char *const label = PICK(sample, texts);
    const char *const text = PICK(sample, texts);
    gfx_item_t number = GFX_ITEM_NUMBER(label, &sample->number, .unit = text);
    number.min = PICK(sample, numbers);
    number.max = PICK(sample, numbers);
    number.step = (uint16_t)PICK(sample, numbers);
    number.decimals = (uint8_t)below(sample, 12);
    number.wrap = below(sample, 2);
    const gfx_item_t items[] = {
        number,
        GFX_ITEM_TOGGLE(label, &sample->flag),
        GFX_ITEM_CHOICE(label, &sample->index, .options = texts),
        GFX_ITEM_TEXT(label, text),
        GFX_ITEM_SUBMENU(label, &sample->items[below(sample, COUNT(sample->items))]),
        GFX_ITEM_ACTION(label, NULL),
        GFX_ITEM_LIST(label, &sample->list),
        GFX_ITEM_CUSTOM(label, &sample->custom),
        GFX_ITEM_EDITOR(label, &sample->editor),
        GFX_ITEM_DATE_TIME(label, &sample->date, .min = number.min, .max = number.max),
        GFX_ITEM_ADDRESS(label, sample->address),
        GFX_ITEM_PIN(label, sample->pin, .max = number.max),
        GFX_ITEM_PRICE(label, &sample->number, .min = number.min, .max = number.max,
                       .decimals = number.decimals, .unit = text),
        GFX_ITEM_ENTRY(label, &sample->entry),
    };
    gfx_item_t item = PICK(sample, items);
    item.icon = any_icon(sample);
    item.hidden = below(sample, 4) ? NULL : &sample->is_hidden;
    item.disabled = below(sample, 4) ? NULL : &sample->is_disabled;
    item.exact_range = below(sample, 2);
    return item;
}

/* Buffers are on the heap and of just their size, so that ASan sees overruns. */
void sample_open(sample_t *sample, kind_t kind, gfx_rect_t box, uint32_t *seed)
{
    *sample = (sample_t){.kind = kind};
    sample->seed = seed;
    for (size_t i = 0; i + 1 < COUNT(sample->items); i++) {
        sample->items[i] = any_item(sample);
    }
    const gfx_font_t *const font = any_font(sample);
    const char *const text = PICK(sample, texts);
    const uint16_t size = (uint16_t)(1 + below(sample, below(sample, 2) ? 4 : 300));
    static const gfx_editor_part_t parts[] = {{0, 65535, 0, "/"}, {5, 5, 9, "度"}, {9, 1, 2, NULL}};
    sample->editor = (gfx_editor_t){sample->values, parts, (uint8_t)below(sample, 4)};
    sample->entry = (gfx_entry_t){calloc(size, 1), malloc(size), size, text, below(sample, 2)};
    sample->custom = (gfx_custom_t){draw_own, take_own_key, &sample->index, 1,
                                    (gfx_coord_t)(below(sample, 3) * 9)};
    sample->list = (gfx_list_t){list_row, (uint16_t)PICK(sample, numbers)};
    sample->reading = (gfx_reading_t){.box = box, .font = font};
    sample->tabs = (gfx_tabs_t){.box = box, .font = font, .names = texts};
    sample->label = (gfx_label_t){.box = box, .font = font, .text = text};
    sample->menu = (gfx_menu_t){
        .box = box, .font = font, .title = text, .items = sample->items, .context = sample};
    sample->field = (gfx_field_t){.box = box, .font = font, .item = sample->items};
    sample->dialog = (gfx_dialog_t){.box = box, .font = font, .text = text};
    sample->bar = (gfx_status_bar_t){.box = box, .font = font, .left = text};
    sample->progress = (gfx_progress_t){.box = box};
    sample->gauge = (gfx_gauge_t){.box = box, .font = font};
    sample->chart =
        (gfx_chart_t){.box = box, .samples = malloc(size * sizeof(int16_t)), .capacity = size};
    sample->console =
        (gfx_console_t){.box = box, .font = font, .buffer = malloc(size), .size = size};
}

void sample_close(sample_t *sample)
{
    free(sample->entry.text);
    free(sample->entry.draft);
    free(sample->chart.samples);
    free(sample->console.buffer);
}

static void press(sample_t *sample, gfx_key_t key)
{
    gfx_label_key(&sample->label, key);
    gfx_menu_key(&sample->menu, key);
    gfx_field_key(&sample->field, key);
    gfx_dialog_key(&sample->dialog, key);
    gfx_console_key(&sample->console, key);
    gfx_tabs_key(&sample->tabs, key);
}

/* One member of each widget, so that a member which a widget overlooks is not covered by another.
 */
static void set_members(sample_t *sample)
{
    const char *const text = PICK(sample, texts);
    const int32_t number = PICK(sample, numbers);
    const int16_t small = (int16_t)(number / 65536 + number % 1000 * (abs(number / 65536) < 9));
    switch (below(sample, 9)) {
    case 0:
        sample->label.text = sample->menu.title = sample->dialog.text = sample->bar.left = text;
        sample->progress.min = sample->gauge.min = number;
        sample->chart.min = small;
        break;
    case 1:
        sample->label.align = (gfx_align_t)below(sample, 3);
        sample->dialog.ok = sample->bar.center = text;
        sample->progress.max = sample->gauge.max = sample->number = number;
        sample->chart.max = small;
        break;
    case 2:
        sample->label.marquee = sample->field.focused = sample->menu.wrap = below(sample, 2);
        sample->dialog.cancel = sample->bar.right = sample->gauge.unit = text;
        gfx_chart_add(&sample->chart, small);
        break;
    case 3:
        sample->label.inverse = sample->bar.has_battery = below(sample, 2);
        sample->items[below(sample, 3)] = any_item(sample);
        sample->gauge.decimals = (uint8_t)number;
        gfx_chart_add(&sample->chart, small);
        break;
    case 4:
        sample->bar.battery = (uint8_t)number;
        sample->progress.value = sample->gauge.value = number;
        sample->menu.items = &sample->items[below(sample, COUNT(sample->items))];
        sample->field.item = sample->menu.items;
        break;
    case 5:
        sample->is_hidden = sample->tabs.focused = sample->chart.zero_line = below(sample, 2);
        sample->bar.icons[below(sample, 4)] = any_icon(sample);
        sample->reading.value = number;
        break;
    case 6:
        sample->is_disabled = sample->chart.line_only = below(sample, 2);
        sample->reading.unit = text;
        sample->reading.align = (gfx_align_t)below(sample, 3);
        sample->tabs.names = &texts[below(sample, COUNT(texts))];
        break;
    case 7:
        sample->progress.exact_range = sample->gauge.exact_range = sample->chart.exact_range =
            below(sample, 2);
        sample->reading.text = below(sample, 2) ? text : NULL;
        sample->list.count = (uint16_t)number;
        break;
    default:
        sample->reading.font = sample->tabs.font = sample->label.font = sample->menu.font =
            sample->field.font = sample->dialog.font = sample->bar.font = sample->gauge.font =
                sample->console.font = any_font(sample);
    }
    gfx_console_write(&sample->console, text);
}

void sample_change(sample_t *sample)
{
    if (below(sample, 2)) {
        set_members(sample);
        return;
    }
    const gfx_key_t key = key_named("uddooobtlreD19."[below(sample, 15)]);
    for (uint32_t left = key == GFX_KEY_TICK ? 1 + below(sample, 40) : 1; left; left--) {
        press(sample, key);
    }
}

void sample_draw(sample_t *sample, gfx_ui_t *on)
{
    switch (sample->kind) {
    case LABEL:
        gfx_label_draw(&sample->label, on);
        break;
    case MENU:
        gfx_menu_draw(&sample->menu, on);
        break;
    case FIELD:
        gfx_field_draw(&sample->field, on);
        break;
    case DIALOG:
        gfx_dialog_draw(&sample->dialog, on);
        break;
    case STATUS_BAR:
        gfx_status_bar_draw(&sample->bar, on);
        break;
    case PROGRESS:
        gfx_progress_draw(&sample->progress, on);
        break;
    case GAUGE:
        gfx_gauge_draw(&sample->gauge, on);
        break;
    case CHART:
        gfx_chart_draw(&sample->chart, on);
        break;
    case READING:
        gfx_reading_draw(&sample->reading, on);
        break;
    case TABS:
        gfx_tabs_draw(&sample->tabs, on);
        break;
    default:
        gfx_console_draw(&sample->console, on);
    }
}
