/* A row: the icon and the label on the left, the value and the mark on the right. */
#include "item.h"

typedef struct {
    const char *label, *value;
    gfx_area_t label_area, value_area;
    int mark_width; /* The mark follows the value's area, and the icon precedes the label's. */
    int label_shift, value_shift;
    char buffer[GFX_VALUE_BYTES];
} layout_t;

static bool has_cursor(const gfx_row_t *row)
{
    return row->style == GFX_ROW_EDITING && row->item->kind->editing->draw;
}

static void find_texts(const gfx_widget_t *widget, const gfx_row_t *row, layout_t *layout)
{
    const struct gfx_item_kind *const kind = row->item->kind;
    layout->label = gfx_widget_words(widget, row->item->label);
    layout->value = kind->text ? kind->text(widget, row, layout->buffer) : NULL;
    layout->mark_width = kind->mark ? kind->mark->width(widget, row) : 0;
    layout->label_shift = layout->value_shift = GFX_NO_MARQUEE;
}

static int icon_room(const gfx_widget_t *widget, const gfx_item_t *item)
{
    return item->icon ? gfx_within(item->icon->width, 0, GFX_LONGEST) + widget->pad + 1 : 0;
}

/* The value comes first. It leaves the label a third, unless it is being edited or has a number. */
static int most_for_value(const gfx_widget_t *widget, const layout_t *layout, int wanted, int all)
{
    const int most = all * 2 / 3;
    const int number = wanted > most ? gfx_widget_number_width(widget, layout->value) : 0;
    return !number ? most : wanted <= all ? all : gfx_greater(most, number + widget->line);
}

static GFX_NOINLINE void lay_out(const gfx_widget_t *widget, const gfx_row_t *row, layout_t *layout)
{
    const bool editing = row->style == GFX_ROW_EDITING;
    const int pad = widget->pad;
    const int label_width = gfx_widget_text_width(widget, layout->label);
    const int value_width = gfx_widget_text_width(widget, layout->value) +
                            (has_cursor(row) ? 2 * GFX_CURSOR_MARGIN : 0);
    gfx_area_t *const left = &layout->label_area;
    gfx_area_t *const right = &layout->value_area;
    if (layout->mark_width == GFX_MARK_WHOLE_ROW) {
        *left = *right = (gfx_area_t){row->area.x, row->area.y, 0, row->area.height};
        layout->mark_width = row->area.width;
        return;
    }
    *left = gfx_area_inset(row->area, pad, 0);
    gfx_area_cut_left(left, icon_room(widget, row->item));
    *right = *left;
    const int all = left->width;
    const int wanted = value_width + gfx_greater(layout->mark_width, 0);
    const int gap = wanted && label_width ? pad + (editing ? pad : 1) : 0;
    /* Judged with the wider gap, so that the value stays on its line when an edit begins. */
    const int beside = all - label_width - 2 * pad;
    if (!label_width && value_width) {
        *right = gfx_area_middle(*left, gfx_lesser(wanted, all), left->height);
    } else if (wanted > gfx_greater(beside, widget->line / 2) && left->height >= 2 * widget->line) {
        *left = gfx_area_cut_top(right, left->height / 2);
    } else {
        const int spare = all - label_width - gap;
        const int most = editing || !value_width || wanted <= spare
                             ? all
                             : gfx_greater(most_for_value(widget, layout, wanted, all), spare);
        *right = gfx_area_cut_right(left, gfx_lesser(wanted, most));
        gfx_area_cut_right(left, gap);
    }
    layout->mark_width = gfx_area_cut_right(right, layout->mark_width).width;
    *right = gfx_area_cut_right(right, value_width);
}

static bool has_digit(const char *text)
{
    while (text && *text && !gfx_is_digit(*text)) {
        text++;
    }
    return text && *text;
}

bool gfx_row_needs_width(const gfx_widget_t *widget, const gfx_row_t *row)
{
    layout_t layout;
    find_texts(widget, row, &layout);
    if (!has_digit(layout.value) && !has_digit(layout.label)) {
        return false;
    }
    return gfx_widget_text_width(widget, layout.label) +
               gfx_widget_text_width(widget, layout.value) + layout.mark_width +
               icon_room(widget, row->item) + 3 * widget->pad + 1 >
           row->area.width;
}

static int shift_of(const gfx_widget_t *widget, const char *text, int width, uint32_t ticks)
{
    const int shift = gfx_marquee_shift(gfx_widget_text_excess(widget, text, width), ticks);
    return shift ? shift : GFX_NO_MARQUEE;
}

static GFX_NOINLINE uint32_t digest_row(const gfx_row_t *row, const layout_t *layout)
{
    const gfx_item_t *const item = row->item;
    const gfx_mark_t *const mark = item->kind->mark;
    uint32_t digest = gfx_digest((uint32_t)row->style << 1 | gfx_item_is_disabled(item),
                                 (uint32_t)(uintptr_t)item->kind);
    digest = gfx_digest(digest, mark && mark->digest ? mark->digest(item) : 0);
    digest = gfx_digest_icon(digest, item->icon);
    digest = gfx_digest(digest, (uint32_t)layout->label_shift);
    digest = gfx_digest_text(digest, layout->label, GFX_TEXT_ALL);
    digest = gfx_digest(digest, (uint32_t)layout->value_shift);
    digest = gfx_digest_text(digest, layout->value, GFX_TEXT_ALL);
    if (has_cursor(row)) {
        digest = gfx_digest_bytes(digest, &row->edit->draft, sizeof row->edit->draft);
        digest = gfx_digest(digest, row->edit->cursor);
    }
    return digest;
}

static gfx_ink_t label_ink(const gfx_widget_t *widget, const gfx_row_t *row)
{
    if (widget->gray && gfx_item_is_disabled(row->item)) {
        return GFX_INK_RULE;
    }
    return row->style == GFX_ROW_SELECTED ? GFX_WHITE : GFX_BLACK;
}

static gfx_ink_t value_ink(const gfx_widget_t *widget, const gfx_row_t *row)
{
    const gfx_ink_t ink = label_ink(widget, row);
    return row->style == GFX_ROW_EDITING ? GFX_WHITE : ink == GFX_BLACK ? GFX_INK_MUTED : ink;
}

/* All but the texts and the mark. */
static GFX_NOINLINE void paint_shapes(const gfx_widget_t *widget, const gfx_row_t *row,
                                      const layout_t *layout)
{
    gfx_area_t area = row->area;
    if (row->style == GFX_ROW_EDITING) {
        const gfx_area_t *const value = &layout->value_area;
        area = gfx_area_middle(*value, value->width + 2 * widget->pad,
                               value->height >= 2 * widget->line ? (widget->line + 2) | 1
                                                                 : value->height);
    }
    if (row->style >= GFX_ROW_SELECTED && !has_cursor(row)) {
        gfx_widget_round(widget, area, widget->pad + widget->gray, GFX_INK_ACCENT);
    }
    area = layout->label_area;
    area.x = row->area.x + widget->pad;
    area.width = layout->label_area.x - area.x - widget->pad - 1;
    gfx_widget_icon(widget, &area, row->item->icon, label_ink(widget, row));
    if (!widget->gray && gfx_item_is_disabled(row->item)) {
        area = layout->label_area;
        area.width = gfx_lesser(area.width, gfx_widget_text_width(widget, layout->label));
        gfx_widget_fill(widget, gfx_area_middle(area, area.width, 1), label_ink(widget, row));
    }
}

/* A row is measured only if it is to be painted, or if its texts may be moving. */
void gfx_row_draw(gfx_widget_t *widget, const gfx_row_t *row, uint32_t *shown)
{
    if (gfx_item_is_hidden(row->item)) {
        if (gfx_widget_begin(widget, &row->area, shown, 0)) {
            gfx_widget_end(widget);
        }
        return;
    }
    layout_t layout;
    find_texts(widget, row, &layout);
    const bool may_move = row->style != GFX_ROW_PLAIN && row->ticks > GFX_MARQUEE_PAUSE;
    if (may_move) {
        lay_out(widget, row, &layout);
        layout.label_shift = shift_of(widget, layout.label, layout.label_area.width, row->ticks);
        if (!has_cursor(row)) {
            layout.value_shift =
                shift_of(widget, layout.value, layout.value_area.width, row->ticks);
        }
    }
    if (!gfx_widget_begin(widget, &row->area, shown, digest_row(row, &layout))) {
        return;
    }
    if (!may_move) {
        lay_out(widget, row, &layout);
    }
    const struct gfx_item_kind *const kind = row->item->kind;
    gfx_area_t *const area = &layout.value_area;
    paint_shapes(widget, row, &layout);
    gfx_widget_text(widget, &layout.label_area, layout.label, GFX_ALIGN_START, layout.label_shift,
                    label_ink(widget, row));
    if (has_cursor(row)) {
        area->width += layout.mark_width;
        kind->editing->draw(widget, row, area, layout.buffer);
    } else {
        gfx_widget_text(widget, area, layout.value, GFX_ALIGN_END, layout.value_shift,
                        value_ink(widget, row));
        area->x += area->width;
        area->width = layout.mark_width;
        if (area->width) {
            kind->mark->draw(widget, row, area, value_ink(widget, row));
        }
    }
    gfx_widget_end(widget);
}
