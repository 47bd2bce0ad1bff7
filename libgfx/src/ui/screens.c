/* The back stack, and the focus among a screen's children. */
#include "screens.h"

#include "gfx/draw.h"

const struct gfx_child_kind gfx_private_child_page = {.role = GFX_ROLE_PAGE};

/* A screen's children. Those on show are below `common`, and from `page` up to `page_end`. */
typedef struct {
    const gfx_child_t *children;
    uint8_t count, common, page, page_end;
    uint8_t tabs, focus; /* NO_CHILD if there is none. */
    uint8_t takers;      /* Of the focus. */
} view_t;

enum {
    NO_CHILD = UINT8_MAX,
};

static gfx_role_t role_of(const view_t *view, uint8_t index)
{
    return view->children[index].kind->role;
}

static bool is_on_show(const view_t *view, uint8_t index)
{
    return index < view->common || (index >= view->page && index < view->page_end);
}

static bool takes_focus(const view_t *view, uint8_t index)
{
    if (!is_on_show(view, index) || role_of(view, index) == GFX_ROLE_READOUT) {
        return false;
    }
    const gfx_child_t *const child = &view->children[index];
    return !child->kind->is_inert || !child->kind->is_inert(child->state.any);
}

static uint8_t find_taker(const view_t *view, int index, int direction)
{
    for (; index >= 0 && index < view->count; index += direction) {
        if (takes_focus(view, (uint8_t)index)) {
            return (uint8_t)index;
        }
    }
    return NO_CHILD;
}

static uint8_t end_of_page(const view_t *view, uint8_t index)
{
    while (index < view->count && role_of(view, index) != GFX_ROLE_PAGE) {
        index++;
    }
    return index;
}

static void open_view(view_t *view, const gfx_screen_t *screen, uint8_t focus)
{
    *view = (view_t){.children = screen->children, .tabs = NO_CHILD};
    while (view->children && view->count < NO_CHILD && view->children[view->count].kind) {
        view->count++;
    }
    view->common = view->page_end = end_of_page(view, 0);
    for (uint8_t i = 0; i < view->common; i++) {
        view->tabs = role_of(view, i) == GFX_ROLE_TABS ? i : view->tabs;
    }
    int tab = view->tabs == NO_CHILD ? 0 : view->children[view->tabs].state.tabs->selected;
    for (; tab >= 0; tab--) {
        view->page = (uint8_t)gfx_lesser(view->page_end + 1, view->count);
        view->page_end = end_of_page(view, view->page);
    }
    view->focus = find_taker(view, focus, 1);
    view->focus = view->focus == NO_CHILD ? find_taker(view, view->count - 1, -1) : view->focus;
    for (uint8_t i = 0; i < view->count; i++) {
        if (takes_focus(view, i)) {
            view->takers++;
            view->focus = role_of(view, i) == GFX_ROLE_DIALOG ? i : view->focus;
        }
    }
}

/* Tells each child whether it has the focus. An edit ends in one that has not. */
static void hand_out_focus(const view_t *view)
{
    for (uint8_t i = 0; i < view->count; i++) {
        const gfx_child_t *const child = &view->children[i];
        if (child->kind->set_focus) {
            child->kind->set_focus(child->state.any, i != view->focus   ? GFX_FOCUS_NONE
                                                     : view->takers > 1 ? GFX_FOCUS_SHARED
                                                                        : GFX_FOCUS_SOLE);
        }
    }
}

/* ---- The stack ---- */

const gfx_screen_t *gfx_screens_current(const gfx_screens_t *screens)
{
    return screens->state.depth ? screens->state.opened[screens->state.depth - 1] : screens->home;
}

static uint8_t *focus_of(gfx_screens_t *screens)
{
    return &screens->state.focus[screens->state.depth];
}

static void leave_for(gfx_screens_t *screens, uint8_t depth)
{
    if (depth == screens->state.depth) {
        return;
    }
    view_t view;
    open_view(&view, gfx_screens_current(screens), 0);
    view.focus = NO_CHILD;
    hand_out_focus(&view);
    /* Of several changes between two frames, the first leaves the screen that is on show. */
    if (screens->state.shown) {
        screens->state.leaving = gfx_screens_current(screens);
        screens->state.leaving_focus = *focus_of(screens);
        screens->state.ticks_left = screens->transition ? screens->transition->ticks : 0;
        screens->state.shown = NULL;
    }
    screens->state.goes_back = depth < screens->state.depth;
    screens->state.depth = depth;
}

bool gfx_screens_open(gfx_screens_t *screens, const gfx_screen_t *screen)
{
    if (!screen || screens->state.depth + 1 == GFX_SCREENS_MAX_DEPTH) {
        return false;
    }
    screens->state.opened[screens->state.depth] = screen;
    leave_for(screens, (uint8_t)(screens->state.depth + 1));
    *focus_of(screens) = 0;
    return true;
}

void gfx_screens_back(gfx_screens_t *screens)
{
    leave_for(screens, (uint8_t)gfx_greater(screens->state.depth - 1, 0));
}

void gfx_screens_home(gfx_screens_t *screens)
{
    leave_for(screens, 0);
}

void gfx_screens_focus(gfx_screens_t *screens, const void *widget)
{
    view_t view;
    open_view(&view, gfx_screens_current(screens), 0);
    for (uint8_t i = 0; i < view.count; i++) {
        if (view.children[i].state.any == widget && takes_focus(&view, i)) {
            *focus_of(screens) = i;
        }
    }
}

/* ---- Keys ---- */

static gfx_event_t send(const view_t *view, uint8_t index, gfx_key_t key)
{
    if (index == NO_CHILD || !view->children[index].kind->key) {
        return GFX_EVENT_UNUSED;
    }
    return view->children[index].kind->key(view->children[index].state.any, key);
}

/* A key that no one else wanted. One that is held does not leave its widget. */
static gfx_event_t navigate(gfx_screens_t *screens, const view_t *view, gfx_key_t key)
{
    const bool is_sideways = key == GFX_KEY_LEFT || key == GFX_KEY_RIGHT;
    if (view->tabs != NO_CHILD &&
        (is_sideways || (key == GFX_KEY_BACK && view->focus != view->tabs))) {
        *focus_of(screens) = is_sideways ? view->common : view->tabs;
        return gfx_event_public(send(view, view->tabs, key));
    }
    if (key == GFX_KEY_BACK) {
        const bool is_home = screens->state.depth == 0;
        gfx_screens_back(screens);
        return is_home ? GFX_EVENT_CANCELLED : GFX_EVENT_NONE;
    }
    const int direction = key == GFX_KEY_OK ? 1 : gfx_key_direction(key);
    uint8_t next = direction ? find_taker(view, view->focus + direction, direction) : NO_CHILD;
    next = next == NO_CHILD && key == GFX_KEY_OK ? find_taker(view, 0, 1) : next;
    *focus_of(screens) = next == NO_CHILD ? *focus_of(screens) : next;
    return GFX_EVENT_NONE;
}

static void pass_time(gfx_screens_t *screens, gfx_key_t key)
{
    const bool is_press = gfx_key_pressed(key) != GFX_KEY_NONE;
    if (screens->state.ticks_left && (is_press || key == GFX_KEY_TICK)) {
        screens->state.ticks_left = is_press ? 0 : (uint8_t)(screens->state.ticks_left - 1);
        screens->state.shown = NULL;
    }
    screens->state.toast.ticks += key == GFX_KEY_TICK;
    screens->state.toast.text = is_press ? NULL : screens->state.toast.text;
}

gfx_event_t gfx_screens_key(gfx_screens_t *screens, gfx_key_t key)
{
    pass_time(screens, key);
    const gfx_screen_t *const screen = gfx_screens_current(screens);
    view_t view;
    open_view(&view, screen, *focus_of(screens));
    for (uint8_t i = 0; key == GFX_KEY_TICK && i < view.count; i++) {
        send(&view, is_on_show(&view, i) ? i : NO_CHILD, key);
    }
    if (!gfx_key_pressed(key)) {
        return GFX_EVENT_NONE;
    }
    *focus_of(screens) = view.focus == NO_CHILD ? 0 : view.focus;
    hand_out_focus(&view);
    const gfx_event_t event = send(&view, view.focus, key);
    if (event == GFX_EVENT_ACCEPTED) {
        if (role_of(&view, view.focus) == GFX_ROLE_DIALOG) {
            gfx_screens_back(screens);
        }
        if (screen->action) {
            screen->action(screens->context);
        }
    } else if (event == GFX_EVENT_CANCELLED || event == GFX_EVENT_UNUSED) {
        key = event == GFX_EVENT_CANCELLED ? GFX_KEY_BACK : key;
        if (view.focus != NO_CHILD && role_of(&view, view.focus) == GFX_ROLE_DIALOG) {
            view.tabs = NO_CHILD;
        }
        const bool is_used = screen->key && screen->key(key, screens->context);
        return is_used ? GFX_EVENT_NONE : navigate(screens, &view, key);
    }
    return event;
}

/* ---- Drawing ---- */

void gfx_screen_draw(const gfx_screen_t *screen, uint8_t focus, gfx_ui_t *ui)
{
    view_t view;
    open_view(&view, screen, focus);
    hand_out_focus(&view);
    for (uint8_t i = 0; i < view.count; i++) {
        if (is_on_show(&view, i)) {
            view.children[i].kind->draw(view.children[i].state.any, ui);
        }
    }
}

/* Blanks the canvas for another screen or page, and a canvas that keeps no record each time. */
static GFX_NOINLINE void clear_if_new(gfx_screens_t *screens, gfx_ui_t *ui)
{
    view_t view;
    open_view(&view, gfx_screens_current(screens), 0);
    const void *const page = view.page < view.count ? (const void *)&view.children[view.page]
                                                    : gfx_screens_current(screens);
    if (!ui->canvas->dirty) {
        gfx_fill_rect(ui->canvas, 0, 0, ui->canvas->width, ui->canvas->height, GFX_WHITE);
    } else if (page != screens->state.shown) {
        screens->state.shown = page;
        gfx_ui_clear(ui);
    }
}

void gfx_screens_draw(gfx_screens_t *screens, gfx_ui_t *ui)
{
    const struct gfx_toast_methods *const toast = screens->state.toast.methods;
    clear_if_new(screens, ui);
    /* Where a toast has gone, an extra round comes first: it paints all that lay under it. */
    gfx_rect_t clip;
    ui->state.is_uncovering = toast && toast->uncover(screens, ui, &clip);
    for (;;) {
        if (screens->state.ticks_left && screens->transition) {
            screens->transition->draw(screens, ui);
        } else {
            gfx_screen_draw(gfx_screens_current(screens), *focus_of(screens), ui);
        }
        if (!ui->state.is_uncovering) {
            break;
        }
        ui->state.is_uncovering = false;
        gfx_canvas_set_clip(ui->canvas, &clip);
    }
    if (toast) {
        toast->draw(screens, ui);
    }
    ui->state.painted.width = 0;
}
