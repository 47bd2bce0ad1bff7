/* How a menu looks. */
#include <string.h>

#include "menu.h"

enum {
    LEAST_ROWS_UNDER_TITLE = 3,
    LEAST_WIDTH_BESIDE_TITLE = 12, /* In line heights, as is the next. */
    MOST_WIDTH_OF_TALL_ROWS = 5,
    MOST_ROWS_LOOKED_AHEAD = 32,
};

typedef struct {
    gfx_area_t title, list, scrollbar;
    bool title_is_beside;
    int rows, pitch, row_height;
} layout_t;

/* The rows before `end` that show. A list may be long and slow, so its hidden rows count too. */
static int32_t count_shown(const gfx_page_t *page, int32_t end)
{
    int32_t count = end;
    for (int32_t i = 0; !page->list && i < end; i++) {
        count -= gfx_item_is_hidden(&page->items[i]);
    }
    return count;
}

static void place_title(const gfx_widget_t *widget, const char *title, bool may_be_beside,
                        layout_t *layout)
{
    const gfx_area_t *const box = &widget->box;
    const int height = widget->line + 2;
    if (box->height >= height + LEAST_ROWS_UNDER_TITLE * (widget->line + 1)) {
        layout->title = gfx_area_cut_top(&layout->list, height);
        gfx_area_cut_top(&layout->list, widget->gray ? 0 : 1);
    } else if (may_be_beside && box->width >= LEAST_WIDTH_BESIDE_TITLE * widget->line &&
               box->height >= 2 * widget->line) {
        const int width = gfx_widget_text_width(widget, title) + 4 * widget->pad;
        if (width <= box->width / 3) {
            layout->title = gfx_area_cut_left(&layout->list, width);
            layout->title_is_beside = true;
            gfx_area_cut_left(&layout->list, widget->gray ? 0 : 2);
        }
    }
}

static GFX_NOINLINE void lay_out(const gfx_menu_t *menu, const gfx_widget_t *widget,
                                 const gfx_page_t *page, layout_t *layout)
{
    memset(layout, 0, sizeof *layout);
    layout->list = widget->box;
    if (menu->title) {
        place_title(widget, page->title, !menu->state.needs_width, layout);
    }
    gfx_area_t *const list = &layout->list;
    if (widget->gray && list->height >= 2 * widget->line) {
        *list = gfx_area_inset(*list, widget->pad * 2 / 3, 1);
    }
    /* In a narrow menu a row has two lines, so that its value can go under its label. */
    const bool is_narrow =
        list->width <= MOST_WIDTH_OF_TALL_ROWS * widget->line && list->height >= 4 * widget->line;
    const int text = is_narrow ? 2 * widget->line : widget->line;
    const int airy = list->height / (text + (text > 12 ? 1 : 2));
    layout->rows = gfx_within(airy >= 2 ? airy : list->height / text, 1, GFX_MENU_MAX_ROWS);
    layout->pitch =
        gfx_lesser(list->height / layout->rows, layout->rows > 1 ? text + 5 : GFX_LONGEST);
    /* Capitals and hanzi tend to be an odd number of pixels tall, and so centre in an odd height.
     */
    layout->row_height = layout->pitch > text ? (layout->pitch - 1) | 1 : layout->pitch;
    if (count_shown(page, page->count) > layout->rows) {
        const int used = (layout->rows - 1) * layout->pitch + layout->row_height;
        *list = gfx_area_middle(*list, list->width, used);
        layout->scrollbar = gfx_scrollbar_cut(list);
    } else if (layout->title.height && !layout->title_is_beside) {
        list->y += gfx_lesser(list->height - layout->rows * layout->pitch, 1);
    }
}

/* Scrolls as little as brings the selection into view, and leaves no blank rows that it need not.
 */
static int32_t find_top(const gfx_page_t *page, int32_t wanted, int rows)
{
    int32_t top = page->selected;
    int32_t next = GFX_NO_ROW;
    for (rows--; rows && (next = gfx_page_find(page, top - 1, -1)) >= wanted; rows--) {
        top = next;
    }
    next = page->selected;
    while (rows && (next = gfx_page_find(page, next + 1, 1)) != GFX_NO_ROW) {
        rows--;
    }
    for (; rows && (next = gfx_page_find(page, top - 1, -1)) != GFX_NO_ROW; rows--) {
        top = next;
    }
    return gfx_max(top, 0);
}

/*
 * A title beside the rows gives way to a number that needs the width, for as long as the page is
 * open. So that it seldom goes in the middle of scrolling, a new page is looked through at once.
 */
static GFX_NOINLINE bool needs_width(const gfx_menu_t *menu, const gfx_widget_t *widget,
                                     const gfx_page_t *page, const layout_t *layout, bool is_new)
{
    gfx_row_t row = {.area = layout->list};
    const int32_t ahead = is_new && !page->list ? MOST_ROWS_LOOKED_AHEAD : 0;
    const int32_t top = find_top(page, menu->state.path[page->depth].top, layout->rows);
    int32_t index = gfx_max(top - ahead, 0);
    for (int32_t left = top - index + layout->rows + ahead; left && index < page->count; index++) {
        row.item = gfx_page_row(page, index);
        if (row.item && gfx_row_needs_width(widget, &row)) {
            return true;
        }
        left -= row.item != NULL;
    }
    return false;
}

static GFX_NOINLINE void paint_frame(const gfx_widget_t *widget, const gfx_page_t *page,
                                     layout_t *layout)
{
    gfx_area_t *const title = &layout->title;
    if (layout->title_is_beside) {
        gfx_widget_fill(widget, *title, GFX_INK_TRACK - 1);
        gfx_widget_fill(widget, gfx_area_cut_right(title, 1),
                        widget->gray ? GFX_INK_RULE : GFX_BLACK);
    } else if (title->height) {
        *title = gfx_widget_band(widget, *title);
    }
    if (page->selected == GFX_NO_ROW) {
        const int dash = gfx_lesser(widget->line, layout->list.width);
        gfx_widget_fill(widget, gfx_area_middle(layout->list, dash, 1), GFX_INK_MUTED);
    }
}

/* The frame is the whole box, so painting it wipes out the rows and the scrollbar. */
static GFX_NOINLINE void draw_frame(gfx_menu_t *menu, gfx_widget_t *widget, const gfx_page_t *page,
                                    layout_t *layout)
{
    const uint32_t shape = (uint32_t)layout->scrollbar.width << 1 | (page->selected == GFX_NO_ROW);
    const uint32_t digest =
        gfx_digest_text(gfx_digest(shape, (uint32_t)layout->title.height),
                        layout->title.height ? page->title : NULL, GFX_TEXT_ALL);
    const uint32_t before = menu->state.frame;
    if (gfx_widget_begin(widget, &widget->box, &menu->state.frame, digest)) {
        paint_frame(widget, page, layout);
        gfx_widget_text(widget, &layout->title, page->title,
                        layout->title_is_beside ? GFX_ALIGN_CENTER : GFX_ALIGN_START,
                        GFX_NO_MARQUEE, GFX_BLACK);
        gfx_widget_end(widget);
    }
    if (menu->state.frame != before) {
        menu->state.scrollbar = 0;
        memset(menu->state.rows, 0, sizeof menu->state.rows);
    }
}

static GFX_NOINLINE void draw_scrollbar(gfx_menu_t *menu, gfx_widget_t *widget,
                                        const gfx_page_t *page, const layout_t *layout)
{
    const int32_t top = count_shown(page, menu->state.path[page->depth].top);
    const int32_t total = count_shown(page, page->count);
    const int place = gfx_scrollbar_place(layout->scrollbar.height, top, layout->rows, total);
    if (gfx_widget_begin(widget, &layout->scrollbar, &menu->state.scrollbar,
                         gfx_digest((uint32_t)place, (uint32_t)total))) {
        gfx_scrollbar_draw(widget, layout->scrollbar, top, layout->rows, total);
        gfx_widget_end(widget);
    }
}

/* Draws all but the rows. Returns their number, and leaves `row` at the first one's place. */
static GFX_NOINLINE int draw_around_rows(gfx_menu_t *menu, gfx_widget_t *widget,
                                         const gfx_page_t *page, gfx_area_t *row, int *pitch)
{
    uint32_t digest = gfx_digest((uint32_t)(uintptr_t)page->items, (uint32_t)(uintptr_t)page->list);
    digest = gfx_digest(gfx_digest(digest, (uint32_t)widget->box.width), (uint32_t)widget->line);
    digest = gfx_digest_text(digest, page->title, GFX_TEXT_ALL);
    const bool is_new = digest != menu->state.page;
    menu->state.page = digest;
    menu->state.needs_width = menu->state.needs_width && !is_new;
    layout_t layout;
    lay_out(menu, widget, page, &layout);
    if (layout.title_is_beside && needs_width(menu, widget, page, &layout, is_new)) {
        menu->state.needs_width = true;
        lay_out(menu, widget, page, &layout);
    }
    uint16_t *const top = &menu->state.path[page->depth].top;
    *top = (uint16_t)find_top(page, *top, layout.rows);
    draw_frame(menu, widget, page, &layout);
    draw_scrollbar(menu, widget, page, &layout);
    *row = layout.list;
    row->height = layout.row_height;
    *pitch = layout.pitch;
    return page->selected == GFX_NO_ROW ? 0 : layout.rows;
}

static void draw_child(void *child, gfx_ui_t *ui)
{
    gfx_menu_t *const menu = child;
    gfx_widget_t widget;
    gfx_widget_init(&widget, ui, &menu->box);
    gfx_widget_set_font(&widget, menu->font);
    gfx_page_t page;
    gfx_page_open(&page, menu);
    page.title = gfx_widget_words(&widget, page.title);
    if (page.is_editing) {
        menu->state.path[page.depth].selected = (uint16_t)page.selected;
    } else {
        gfx_edit_end(&menu->state.edit);
    }
    gfx_row_t row;
    row.edit = &menu->state.edit;
    row.ticks = menu->state.ticks;
    int pitch = 0;
    const int rows = draw_around_rows(menu, &widget, &page, &row.area, &pitch);
    int32_t index = menu->state.path[page.depth].top;
    for (int i = 0; i < rows; i++, index++, row.area.y += pitch) {
        while (!(row.item = gfx_page_row(&page, index)) && index < page.count) {
            index++;
        }
        row.style = index != page.selected || menu->state.is_unfocused ? GFX_ROW_PLAIN
                    : page.is_editing                                  ? GFX_ROW_EDITING
                    : rows > 1 || menu->state.shares_keys              ? GFX_ROW_SELECTED
                                                                       : GFX_ROW_ALONE;
        gfx_row_draw(&widget, &row, &menu->state.rows[i]);
    }
}

void gfx_menu_draw(gfx_menu_t *menu, gfx_ui_t *ui)
{
    draw_child(menu, ui);
}

static void set_focus(void *child, gfx_focus_t focus)
{
    gfx_menu_t *const menu = child;
    menu->state.is_unfocused = focus == GFX_FOCUS_NONE;
    menu->state.shares_keys = focus == GFX_FOCUS_SHARED;
    if (focus == GFX_FOCUS_NONE) {
        gfx_edit_end(&menu->state.edit);
    }
}

const struct gfx_child_kind gfx_private_child_menu = {draw_child, gfx_menu_take_key, set_focus,
                                                      NULL, GFX_ROLE_CONTROL};
