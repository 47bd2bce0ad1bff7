/*
 * The buffer holds the text as it was written, and is wrapped when drawn. Only drawing knows where
 * lines break, so keys leave it a number of lines to scroll by.
 */
#include <string.h>

#include "widget.h"

typedef struct {
    int32_t top, rows, total; /* In wrapped lines. */
} view_t;

/* Makes room for `wanted` bytes. Whole lines go, or whole characters if there is but one line. */
static void drop_oldest(gfx_console_t *console, size_t wanted)
{
    const size_t length = console->state.length;
    if (wanted <= console->size - length) {
        return;
    }
    const size_t least = wanted - (console->size - length);
    size_t cut = least;
    while (cut < length && console->buffer[cut - 1] != '\n') {
        cut++;
    }
    if (cut == length && console->buffer[cut - 1] != '\n') {
        for (cut = least; cut < length && gfx_is_continuation(console->buffer[cut]);) {
            cut++;
        }
    }
    memmove(console->buffer, console->buffer + cut, length - cut);
    console->state.length = length - cut;
    console->state.top = console->state.top > cut ? console->state.top - cut : 0;
}

void gfx_console_write(gfx_console_t *console, const char *text)
{
    if (!text || !console->buffer) {
        return;
    }
    size_t length = 0;
    for (; text[length] && length < console->size; length++) {
    }
    if (text[length]) {
        gfx_console_clear(console);
        while (text[length]) {
            text++;
        }
        for (; gfx_is_continuation(*text); text++) {
            length--;
        }
    }
    drop_oldest(console, length);
    memcpy(console->buffer + console->state.length, text, length);
    console->state.length += length;
}

void gfx_console_clear(gfx_console_t *console)
{
    console->state.length = 0;
    gfx_console_key(console, GFX_KEY_OK);
}

void gfx_console_key(gfx_console_t *console, gfx_key_t key)
{
    key = gfx_key_pressed(key);
    if (key == GFX_KEY_OK) {
        console->state.held = false;
        console->state.pending = 0;
    } else if (key == GFX_KEY_UP || key == GFX_KEY_DOWN) {
        const int32_t pending = (int32_t)console->state.pending + (key == GFX_KEY_UP ? -1 : 1);
        console->state.pending = (int16_t)gfx_clamp(pending, INT16_MIN, INT16_MAX);
    }
}

/* Where the text goes on after `lines` lines from the byte `at`. */
static size_t skip_lines(const gfx_console_t *console, const gfx_widget_t *widget, int32_t width,
                         size_t at, int32_t lines)
{
    for (; lines > 0 && at < console->state.length; lines--) {
        const size_t next =
            gfx_text_break_line(widget->font, (gfx_coord_t)width, console->buffer + at,
                                console->state.length - at, NULL)
                .next;
        at = next ? at + next : console->state.length;
    }
    return at;
}

static view_t settle_view(gfx_console_t *console, const gfx_widget_t *widget, gfx_area_t area)
{
    view_t view = {.rows = gfx_max(area.height / widget->line, 1)};
    for (size_t at = 0; at < console->state.length; view.total++) {
        view.top = at <= console->state.top ? view.total : view.top;
        at = skip_lines(console, widget, area.width, at, 1);
    }
    const int32_t last = gfx_max(view.total - view.rows, 0);
    view.top = gfx_clamp((console->state.held ? view.top : last) + console->state.pending, 0, last);
    console->state.pending = 0;
    console->state.held = view.top < last;
    console->state.top = skip_lines(console, widget, area.width, 0, view.top);
    return view;
}

void gfx_console_draw(gfx_console_t *console, gfx_ui_t *ui)
{
    static const gfx_text_options_t wrapped = {.wrap = true};
    gfx_widget_t widget;
    gfx_widget_init(&widget, ui, &console->box);
    gfx_widget_set_font(&widget, console->font);
    gfx_area_t area = widget.box;
    const gfx_area_t scrollbar = gfx_scrollbar_cut(&area);
    const view_t view = settle_view(console, &widget, area);
    const size_t top = console->state.top;
    const size_t length = skip_lines(console, &widget, area.width, top, view.rows) - top;
    const char *const text = length ? console->buffer + top : NULL;
    const uint32_t digest = gfx_digest(gfx_digest(0, (uint32_t)view.top), (uint32_t)view.total);
    if (gfx_widget_begin(&widget, &widget.box, &console->state.shown,
                         gfx_digest_text(digest, text, length))) {
        const gfx_rect_t box = gfx_area_rect(area);
        gfx_draw_text_box(widget.canvas, widget.font, &box, text, length, GFX_BLACK, &wrapped);
        gfx_scrollbar_draw(&widget, scrollbar, view.top, view.rows, view.total);
        gfx_widget_end(&widget);
    }
}

static void draw_child(void *console, gfx_ui_t *ui)
{
    gfx_console_draw(console, ui);
}

/* OK also passes the focus on, since up and down cannot. */
static gfx_event_t key_child(void *console, gfx_key_t key)
{
    gfx_console_key(console, key);
    key = gfx_key_pressed(key);
    return key == GFX_KEY_UP || key == GFX_KEY_DOWN ? GFX_EVENT_NONE : GFX_EVENT_UNUSED;
}

const struct gfx_child_kind gfx_private_child_console = {
    .draw = draw_child, .key = key_child, .role = GFX_ROLE_CONTROL};
