/*
 * What the widgets share.
 *
 * A widget keeps no copy of its state. Instead it mixes everything that decides its picture into a
 * digest, and paints when that differs from the digest of what is on show. So members can be set
 * directly, and a text can be rewritten in place.
 */
#ifndef GFX_WIDGET_H
#define GFX_WIDGET_H

#include <limits.h>

#include "gfx/ui.h"

#include "../canvas/raster.h"

/*
 * Layout is done in int, which halves its code on an 8-bit processor. Where int has 16 bits,
 * lengths and positions are held to these limits, so that a few of them can be added.
 */
enum {
    GFX_LONGEST = INT_MAX > INT16_MAX ? INT16_MAX : 4095,
    GFX_FARTHEST = INT_MAX > INT16_MAX ? INT16_MAX : 3 * GFX_LONGEST,
};

static inline int gfx_lesser(int a, int b)
{
    return a < b ? a : b;
}

static inline int gfx_greater(int a, int b)
{
    return a > b ? a : b;
}

static inline int gfx_within(int value, int least, int most)
{
    return gfx_greater(least, gfx_lesser(value, most));
}

/* A gfx_rect_t with room for arithmetic. */
typedef struct {
    int x, y, width, height;
} gfx_area_t;

/* A widget while it is being drawn. */
typedef struct {
    gfx_ui_t *ui;
    gfx_canvas_t *canvas;
    gfx_area_t box;
    bool gray;
    gfx_rect_t outer_clip;

    /* Set by gfx_widget_set_font(). */
    const gfx_font_t *font;
    int line; /* The font's height. */
    int pad;  /* Between text and the sides of what holds it. */
} gfx_widget_t;

/* The levels used on 4 bpp. */
enum {
    GFX_INK_FAINT = 2,
    GFX_INK_TRACK = 4,
    GFX_INK_RULE = 7,
    GFX_INK_MUTED = 11,
    GFX_INK_ACCENT = 13,
};

/* ---- Deciding to paint ---- */

void gfx_widget_init(gfx_widget_t *widget, gfx_ui_t *ui, const gfx_rect_t *box);

uint32_t gfx_digest(uint32_t digest, uint32_t value);

/* `length` may be GFX_TEXT_ALL. */
uint32_t gfx_digest_text(uint32_t digest, const char *text, size_t length);

uint32_t gfx_digest_bytes(uint32_t digest, const void *bytes, size_t size);

/* Between strips a canvas holds no pixels: all that can be done is to mark it. */
static inline bool gfx_is_between_strips(const gfx_canvas_t *canvas)
{
    return canvas->held.width == 0;
}

/* Widens `ui`'s record of what was painted, which tells a dialog or a toast to paint again. */
void gfx_ui_note_painted(gfx_ui_t *ui, const gfx_area_t *area);
bool gfx_ui_has_painted(const gfx_ui_t *ui, const gfx_area_t *area);

/* Whether `area` has to be painted. If so it is blank and the clip, until gfx_widget_end(). */
bool gfx_widget_begin(gfx_widget_t *widget, const gfx_area_t *area, uint32_t *shown,
                      uint32_t digest);
void gfx_widget_end(const gfx_widget_t *widget);

/* ---- Keys ---- */

/* From a widget to its screen: the key is free for something else. Programs never see it. */
#define GFX_EVENT_UNUSED ((gfx_event_t)(GFX_EVENT_CANCELLED + 1))

static inline gfx_event_t gfx_event_public(gfx_event_t event)
{
    return event == GFX_EVENT_UNUSED ? GFX_EVENT_NONE : event;
}

/* The key that was pressed or repeats. GFX_KEY_NONE for a tick, and for all that does nothing. */
gfx_key_t gfx_key_pressed(gfx_key_t key);

/* The ticks since the last press. */
uint32_t gfx_key_count(uint32_t ticks, gfx_key_t key);

/* The repeats of a held key, with this press. */
uint8_t gfx_key_repeats(uint8_t repeats, gfx_key_t key);

/* How many of `steps` in all one press takes: 1, 10, 100... */
uint32_t gfx_key_stride(uint8_t repeats, uint32_t steps);

/* -1 for up and left, 1 for down and right, and otherwise 0. */
int gfx_key_direction(gfx_key_t pressed);

/* The names in a table that ends with null, and the one that a key leads to, round and round. */
int gfx_count_names(const char *const *names);
uint8_t gfx_step_name(const char *const *names, uint8_t index, gfx_key_t pressed);

/* ---- Areas and ranges ---- */

gfx_rect_t gfx_area_rect(gfx_area_t area);
gfx_area_t gfx_area_inset(gfx_area_t area, int x, int y);
gfx_area_t gfx_area_middle(gfx_area_t area, int width, int height);

/* Each takes a slice off `area`, as much of `size` as there is, and returns it. */
gfx_area_t gfx_area_cut_left(gfx_area_t *area, int size);
gfx_area_t gfx_area_cut_right(gfx_area_t *area, int size);
gfx_area_t gfx_area_cut_top(gfx_area_t *area, int size);
gfx_area_t gfx_area_cut_bottom(gfx_area_t *area, int size);

typedef struct {
    int32_t min, max;
} gfx_range_t;

/* In order. Unless it is exact, 0 to 0 stands for 0 to 100. */
gfx_range_t gfx_range_of(int32_t min, int32_t max, bool is_exact);

/* Where `value` lies in `range`, from 0 to `span`, which is a length. */
int gfx_range_place(gfx_range_t range, int32_t value, int span);

static inline int32_t gfx_clamp(int32_t value, int32_t least, int32_t most)
{
    return gfx_max(least, gfx_min(value, most));
}

/* ---- Shapes ---- */

/* `level` on 4 bpp; on 1 bpp, the nearer of off and on. */
static inline gfx_ink_t gfx_widget_ink(const gfx_widget_t *widget, gfx_ink_t level)
{
    return gfx_raster_stroke_ink(widget->canvas, level);
}

void gfx_widget_fill(const gfx_widget_t *widget, gfx_area_t area, gfx_ink_t level);

/* Gives a pixel `coverage` sixteenths of `level`; on 1 bpp, all or nothing. */
void gfx_widget_blend(const gfx_widget_t *widget, int x, int y, int coverage, gfx_ink_t level);

/* Sixteenths of a pixel that lie in a disc. Lengths are in half pixels, at most 8,192. */
int gfx_disc_coverage(int32_t x, int32_t y, int32_t radius);

/* A box with anti-aliased corners, as round as fits. */
void gfx_widget_round(const gfx_widget_t *widget, gfx_area_t area, int radius, gfx_ink_t level);

/* The same with a border of one pixel. */
void gfx_widget_card(const gfx_widget_t *widget, gfx_area_t area, int radius, gfx_ink_t border,
                     gfx_ink_t inside);

/* The background of a heading. Returns the part for its text. */
gfx_area_t gfx_widget_band(const gfx_widget_t *widget, gfx_area_t area);

/* Makes a box of all zeros a band at the top of the canvas. */
void gfx_widget_place_band(gfx_widget_t *widget, const gfx_rect_t *box);

/* An icon in `level`, in the middle of `area`. */
void gfx_widget_icon(const gfx_widget_t *widget, const gfx_area_t *area, const gfx_bitmap_t *icon,
                     gfx_ink_t level);
uint32_t gfx_digest_icon(uint32_t digest, const gfx_bitmap_t *icon);

/* Takes room for a scrollbar off the right of `area`, and returns the bar's. */
gfx_area_t gfx_scrollbar_cut(gfx_area_t *area);

/* How far down a bar of `height` its thumb is. */
int gfx_scrollbar_place(int height, int32_t top, int32_t visible, int32_t total);

/* For `visible` of `total` lines from `top` on. Draws nothing if all are visible. */
void gfx_scrollbar_draw(const gfx_widget_t *widget, gfx_area_t area, int32_t top, int32_t visible,
                        int32_t total);

/* ---- Text ---- */

void gfx_widget_set_font(gfx_widget_t *widget, const gfx_font_t *font);

/* `text` in the UI's language. */
const char *gfx_widget_words(const gfx_widget_t *widget, const char *text);

enum {
    GFX_NO_MARQUEE = -1,
    GFX_MARQUEE_STEP = 2,   /* Pixels a tick. */
    GFX_MARQUEE_PAUSE = 10, /* Ticks at either end. */
};

/* The ticks that something takes to go round if it is `excess` pixels too long. */
int gfx_marquee_period(int excess);

/* How far it has moved after `ticks`. */
int gfx_marquee_shift(int excess, uint32_t ticks);

/* The width on one line: a newline counts as a wide space. */
int gfx_widget_text_width(const gfx_widget_t *widget, const char *text);

/* By how much `text` is too long for `width`, as gfx_widget_text() would draw it. */
int gfx_widget_text_excess(const gfx_widget_t *widget, const char *text, int width);

/* Where the number starts that a break at `at` would split or part from its unit; else `at`. */
const char *gfx_break_before_number(const char *text, const char *at);

/* The width of the widest number in `text`; 0 if it has none. */
int gfx_widget_number_width(const gfx_widget_t *widget, const char *text);

/*
 * One line, centred in the height of `area`, moved left by `shift` or else cut short. A number is
 * shown whole or not at all; only one that cannot fit moves through, between ellipses.
 */
void gfx_widget_text(const gfx_widget_t *widget, const gfx_area_t *area, const char *text,
                     gfx_align_t align, int shift, gfx_ink_t level);

enum {
    GFX_VALUE_BYTES = 32,
    GFX_CHARACTER_BYTES = 4,
};

/* Writes a number and as much of its unit as fits. Returns `buffer`. */
const char *gfx_write_value(char buffer[GFX_VALUE_BYTES], int32_t value, uint8_t decimals,
                            const char *unit);

/* Past the character at `text`, which is not the NUL. */
const char *gfx_next_character(const char *text);

static inline bool gfx_is_digit(int character)
{
    return character >= '0' && character <= '9';
}

static inline bool gfx_is_continuation(char byte)
{
    return ((uint8_t)byte & 0xC0) == 0x80;
}

/* ---- On a screen ---- */

typedef enum {
    GFX_FOCUS_NONE,
    GFX_FOCUS_SHARED, /* Up and down have to be able to take it elsewhere. */
    GFX_FOCUS_SOLE,
} gfx_focus_t;

typedef enum {
    GFX_ROLE_READOUT, /* Gets ticks at most. */
    GFX_ROLE_CONTROL,
    GFX_ROLE_TABS,
    GFX_ROLE_DIALOG,
    GFX_ROLE_PAGE,
} gfx_role_t;

/* Each widget's file has one. All functions but `draw` may be null. */
struct gfx_child_kind {
    void (*draw)(void *widget, gfx_ui_t *ui);
    gfx_event_t (*key)(void *widget, gfx_key_t key);
    void (*set_focus)(void *widget, gfx_focus_t focus);
    bool (*is_inert)(const void *widget);
    gfx_role_t role;
};

#endif
