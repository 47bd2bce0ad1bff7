/* A card on a shaded backdrop, with the buttons under the text or, in a low box, beside it. */
#include <string.h>

#include "gfx/draw.h"

#include "widget.h"

enum {
    LEAST_MARGIN = 4, /* Of backdrop. With less, the card fills the box. */
    GAP = 3,
    HINT_WIDTH = 3, /* Of the scrollbar beside a button that hides the other. */
    HINT_GAP = 2,
};

typedef struct {
    const char *words, *ok, *cancel;
    gfx_area_t card, text, buttons;
    int button_width, lone_width;
    bool shows_both, is_stacked, has_backdrop;
} layout_t;

gfx_event_t gfx_dialog_key(gfx_dialog_t *dialog, gfx_key_t key)
{
    if (key == GFX_KEY_OK || key == GFX_KEY_BACK) {
        const bool agreed = key == GFX_KEY_OK && (dialog->state.on_ok || !dialog->cancel);
        memset(&dialog->state, 0, sizeof dialog->state);
        return agreed ? GFX_EVENT_ACCEPTED : GFX_EVENT_CANCELLED;
    }
    if (key == GFX_KEY_TICK) {
        dialog->state.ticks++;
    } else if (gfx_key_direction(key) && dialog->cancel) {
        dialog->state.on_ok = !dialog->state.on_ok;
    }
    return GFX_EVENT_NONE;
}

/* A number that ends the line goes to the next with all that clings to it. */
static gfx_text_line_t first_line(const gfx_widget_t *widget, const char *text, int width)
{
    const gfx_text_line_t line =
        gfx_text_break_line(widget->font, (gfx_coord_t)width, text, GFX_TEXT_ALL, NULL);
    const char *const next = text + line.next;
    if (!*next || next[-1] == '\n') {
        return line;
    }
    const size_t length = (size_t)(gfx_break_before_number(text, next) - text);
    return length && length < line.next
               ? gfx_text_break_line(widget->font, (gfx_coord_t)width, text, length, NULL)
               : line;
}

static int hyphen_width(const gfx_widget_t *widget, const gfx_text_line_t *line)
{
    return line->hyphenated ? gfx_text_width(widget->font, "-") : 0;
}

/* The size of `text` when it is wrapped to `width`. */
static gfx_point_t measure(const gfx_widget_t *widget, const char *text, int width)
{
    gfx_point_t size = {0, 0};
    while (text && *text && width > 0 && size.y < GFX_LONGEST - widget->line) {
        const gfx_text_line_t line = first_line(widget, text, width);
        size.x = (gfx_coord_t)gfx_greater(size.x, line.width + hyphen_width(widget, &line));
        size.y = (gfx_coord_t)(size.y + widget->line);
        text += line.next;
    }
    return size;
}

static int button_height(const gfx_widget_t *widget)
{
    return (widget->line + 2) | 1;
}

static gfx_area_t place_card(gfx_area_t box, int width, int height)
{
    const bool has_margin = gfx_lesser(box.width - width, box.height - height) >= 2 * LEAST_MARGIN;
    return has_margin ? gfx_area_middle(box, width, height) : box;
}

static void lay_out_tall(const gfx_dialog_t *dialog, const gfx_widget_t *widget, int buttons_width,
                         layout_t *layout)
{
    const gfx_area_t box = widget->box;
    const int side = widget->pad > 2 ? 2 * widget->pad : widget->pad + (widget->pad > 0);
    const int end = widget->pad + 2;
    const gfx_point_t text = measure(widget, layout->words, box.width - 2 * side);
    const int stack = 2 * button_height(widget) + GAP;
    layout->is_stacked = dialog->cancel && buttons_width > box.width - 2 * side &&
                         widget->line + GAP + stack + 2 * end <= box.height;
    const int buttons_height = layout->is_stacked ? stack : button_height(widget);
    const int others = GAP + buttons_height + 2 * end;
    layout->card = place_card(box, gfx_greater(text.x, buttons_width) + 2 * side, text.y + others);
    gfx_area_t rest = gfx_area_inset(layout->card, side, end);
    const int lines = gfx_greater((layout->card.height - others) / widget->line, 1);
    const int height = gfx_lesser(text.y, lines * widget->line);
    rest = gfx_area_middle(rest, rest.width, height + GAP + buttons_height);
    layout->text = gfx_area_cut_top(&rest, height);
    layout->buttons = gfx_area_cut_bottom(&rest, buttons_height);
    layout->shows_both = dialog->cancel && buttons_width <= rest.width;
    layout->has_backdrop = layout->card.width < box.width;
    layout->card.width = side ? layout->card.width : 0;
}

/* Short of width, the card's frame goes, so that the text can have every line of the box. */
static void lay_out_low(const gfx_widget_t *widget, int buttons_width, layout_t *layout)
{
    gfx_area_t rest = gfx_area_inset(widget->box, 1, 0);
    const int frame = widget->pad + 2;
    const int text_width = gfx_widget_text_width(widget, layout->words) + GAP;
    const int lines = rest.height / widget->line;
    if (lines >= 2 && text_width + buttons_width + 2 * frame > rest.width) {
        layout->is_stacked = layout->cancel != NULL;
        layout->lone_width = layout->button_width;
        layout->buttons = gfx_area_cut_right(&rest, gfx_lesser(layout->lone_width, rest.width / 2));
        layout->buttons = gfx_area_middle(
            layout->buttons, layout->buttons.width,
            gfx_lesser(rest.height, (button_height(widget) + 1) * (1 + layout->is_stacked) - 1));
        gfx_area_cut_right(&rest, GAP);
        const int height = measure(widget, layout->words, rest.width).y;
        layout->text = gfx_area_middle(rest, rest.width,
                                       gfx_within(height, widget->line, lines * widget->line));
        return;
    }
    if (rest.height >= button_height(widget) + 2 * GAP) {
        layout->card = widget->box;
        rest = gfx_area_inset(rest, frame, 0);
    }
    rest = gfx_area_middle(rest, rest.width, gfx_lesser(button_height(widget), rest.height));
    const int beside_both = rest.width - buttons_width;
    layout->shows_both =
        layout->cancel && (text_width <= beside_both ||
                           (2 * buttons_width <= beside_both &&
                            gfx_widget_number_width(widget, layout->words) + GAP < beside_both));
    layout->buttons = gfx_area_cut_right(
        &rest, layout->shows_both ? buttons_width : gfx_lesser(layout->lone_width, rest.width / 2));
    gfx_area_cut_right(&rest, GAP);
    layout->text = rest;
}

static GFX_NOINLINE void lay_out(const gfx_dialog_t *dialog, const gfx_widget_t *widget,
                                 layout_t *layout)
{
    *layout = (layout_t){0};
    layout->words = gfx_widget_words(widget, dialog->text);
    layout->ok = gfx_widget_words(widget, dialog->ok ? dialog->ok : "OK");
    layout->cancel = gfx_widget_words(widget, dialog->cancel);
    const int label_width = gfx_greater(gfx_widget_text_width(widget, layout->ok),
                                        gfx_widget_text_width(widget, layout->cancel));
    const int width = label_width + 2 * widget->pad + 3;
    layout->button_width = width;
    layout->lone_width = dialog->cancel ? width + HINT_GAP + HINT_WIDTH : width;
    const int buttons_width = dialog->cancel ? 2 * width + GAP : width;
    if (widget->box.height >= widget->line + GAP + button_height(widget) + 2 * (widget->pad + 2)) {
        lay_out_tall(dialog, widget, buttons_width, layout);
    } else {
        lay_out_low(widget, buttons_width, layout);
    }
    layout->buttons = gfx_area_middle(
        layout->buttons,
        gfx_lesser(layout->shows_both ? buttons_width : layout->lone_width, layout->buttons.width),
        layout->buttons.height);
}

/* Wrapping would split a number that is wider than the text's place. */
static bool has_one_line(const gfx_widget_t *widget, const layout_t *layout)
{
    return layout->text.height < 2 * widget->line ||
           gfx_widget_number_width(widget, layout->words) > layout->text.width;
}

/* One line moves sideways, and several move up. */
static int text_shift(const gfx_widget_t *widget, const layout_t *layout, uint32_t ticks)
{
    const gfx_area_t *const area = &layout->text;
    if (has_one_line(widget, layout)) {
        return gfx_marquee_shift(gfx_widget_text_excess(widget, layout->words, area->width), ticks);
    }
    return gfx_marquee_shift(measure(widget, layout->words, area->width).y - area->height,
                             ticks / 2);
}

/* Within the rows of `line`, which may be a part of one. */
static GFX_NOINLINE void paint_hyphen(const gfx_widget_t *widget, const gfx_rect_t *line, int x,
                                      int y)
{
    const gfx_rect_t box = gfx_area_rect((gfx_area_t){x, line->y, widget->line, line->height});
    const gfx_rect_t clip = gfx_canvas_narrow_clip(widget->canvas, &box);
    gfx_draw_text(widget->canvas, widget->font, box.x, (gfx_coord_t)y, "-", GFX_BLACK);
    gfx_canvas_set_clip(widget->canvas, &clip);
}

static GFX_NOINLINE void paint_lines(const gfx_widget_t *widget, const layout_t *layout, int shift)
{
    const gfx_area_t *const area = &layout->text;
    const int bottom = area->y + area->height;
    const char *text = layout->words;
    for (int y = area->y - shift; text && *text && y < bottom; y += widget->line) {
        const gfx_text_line_t line = first_line(widget, text, area->width);
        const int top = gfx_greater(y, area->y);
        const int width = gfx_lesser(line.width, area->width);
        const int x = area->x + (area->width - width - hyphen_width(widget, &line)) / 2;
        /* The clip hides the rest of the text, and leaves what room it can for overhanging ink. */
        const char next = text[line.length];
        const int after = !next || next == '\n' ? widget->pad : next == ' ' ? widget->pad / 2 : 0;
        const gfx_rect_t box = gfx_area_rect(
            (gfx_area_t){x - widget->pad, top, widget->pad + width + gfx_lesser(after, GAP),
                         gfx_lesser(y + widget->line, bottom) - top});
        if (box.height > 0) {
            const gfx_rect_t clip = gfx_canvas_narrow_clip(widget->canvas, &box);
            gfx_draw_text(widget->canvas, widget->font, (gfx_coord_t)(box.x + widget->pad),
                          (gfx_coord_t)y, text, GFX_BLACK);
            gfx_canvas_set_clip(widget->canvas, &clip);
            if (line.hyphenated) {
                paint_hyphen(widget, &box, x + width, y);
            }
        }
        text += line.next;
    }
}

static GFX_NOINLINE void paint_card(const gfx_widget_t *widget, const layout_t *layout)
{
    if (layout->has_backdrop) {
        const gfx_rect_t all = gfx_area_rect(widget->box);
        gfx_fill_rect(widget->canvas, all.x, all.y, all.width, all.height, GFX_INK_TRACK);
    }
    gfx_widget_card(widget, layout->card, widget->pad + 2, GFX_INK_ACCENT, GFX_WHITE);
}

static void paint_button(const gfx_widget_t *widget, const gfx_area_t *area, const char *label,
                         bool is_selected)
{
    /* A button with no room for an outline around its label shows only when it is selected. */
    if (is_selected || area->height > widget->line) {
        gfx_widget_card(widget, *area, widget->pad + widget->gray,
                        is_selected || !widget->gray ? GFX_INK_ACCENT : GFX_INK_RULE,
                        is_selected ? GFX_INK_ACCENT : GFX_WHITE);
    }
    gfx_widget_text(widget, area, label, GFX_ALIGN_CENTER, GFX_NO_MARQUEE,
                    is_selected ? GFX_WHITE : GFX_BLACK);
}

static GFX_NOINLINE void paint_buttons(const gfx_widget_t *widget, const layout_t *layout,
                                       bool on_ok)
{
    gfx_area_t area = layout->buttons;
    if (layout->is_stacked || layout->shows_both) {
        if (layout->is_stacked) {
            area.height = gfx_lesser(button_height(widget), area.height / 2);
        } else {
            area.width = layout->button_width;
        }
        paint_button(widget, &area, layout->cancel, !on_ok);
        area.x += layout->buttons.width - area.width;
        area.y += layout->buttons.height - area.height;
        paint_button(widget, &area, layout->ok, on_ok);
        return;
    }
    if (layout->cancel) {
        gfx_scrollbar_draw(widget, gfx_area_cut_right(&area, HINT_WIDTH), on_ok, 1, 2);
        gfx_area_cut_right(&area, HINT_GAP);
    }
    paint_button(widget, &area, on_ok ? layout->ok : layout->cancel, true);
}

/* A screen needs the UI's record of what was painted for its toast, and clears it itself. */
static void draw_child(void *child, gfx_ui_t *ui)
{
    gfx_dialog_t *const dialog = child;
    gfx_widget_t widget;
    gfx_widget_init(&widget, ui, &dialog->box);
    gfx_widget_set_font(&widget, dialog->font);
    layout_t layout;
    lay_out(dialog, &widget, &layout);
    if (gfx_ui_has_painted(ui, &widget.box)) {
        dialog->state.shown = 0;
    }
    const int shift = text_shift(&widget, &layout, dialog->state.ticks);
    uint32_t digest = gfx_digest_text((uint32_t)shift, layout.words, GFX_TEXT_ALL);
    digest = gfx_digest_text(digest, layout.ok, GFX_TEXT_ALL);
    digest = gfx_digest_text(digest, layout.cancel, GFX_TEXT_ALL);
    const uint32_t before = dialog->state.shown;
    if (gfx_widget_begin(&widget, &widget.box, &dialog->state.shown, digest)) {
        paint_card(&widget, &layout);
        if (has_one_line(&widget, &layout)) {
            gfx_widget_text(&widget, &layout.text, layout.words, GFX_ALIGN_CENTER,
                            shift ? shift : GFX_NO_MARQUEE, GFX_BLACK);
        } else {
            paint_lines(&widget, &layout, shift);
        }
        gfx_widget_end(&widget);
    }
    if (dialog->state.shown != before) {
        dialog->state.buttons = 0;
    }
    if (gfx_widget_begin(&widget, &layout.buttons, &dialog->state.buttons, dialog->state.on_ok)) {
        paint_buttons(&widget, &layout, dialog->state.on_ok || !dialog->cancel);
        gfx_widget_end(&widget);
    }
}

void gfx_dialog_draw(gfx_dialog_t *dialog, gfx_ui_t *ui)
{
    draw_child(dialog, ui);
    ui->state.painted.width = 0;
}

static gfx_event_t key_child(void *dialog, gfx_key_t key)
{
    return gfx_dialog_key(dialog, key);
}

const struct gfx_child_kind gfx_private_child_dialog = {
    .draw = draw_child, .key = key_child, .role = GFX_ROLE_DIALOG};
