/* Text in a box. Widths and heights here are the reader's: along the lines, and down them. */
#include "frame.h"
#include "line.h"
#include "overhang.h"

/* More than any text measures, with room to add a position. */
#define UNBOUNDED (INT32_C(1) << 30)

typedef struct {
    gfx_setting_t setting;
    const gfx_text_options_t *options;
    const char *text, *end;
    bool has_box;
    /* Null if lines are not wrapped. Through it, only a program that has boxes links the tables. */
    gfx_line_t (*wrapped)(const gfx_setting_t *setting, const char *text, const char *end,
                          int32_t width);
    int32_t width, height; /* The box's or, without one, the text's own once it is known. */
    int32_t ascent, line_height, line_pitch;
} layout_t;

/* The lines that have been set. */
typedef struct {
    int32_t width, height;
    size_t lines;
    const char *last, *next; /* Where the last line starts, and the next. */
    bool truncated;
} block_t;

static bool is_sideways(const layout_t *layout)
{
    return layout->options->direction == GFX_TEXT_CLOCKWISE ||
           layout->options->direction == GFX_TEXT_ANTICLOCKWISE;
}

static void begin(layout_t *layout, const gfx_font_t *font, const gfx_rect_t *box, const char *text,
                  size_t length, const gfx_text_options_t *options)
{
    static const gfx_text_options_t plain = {0};
    const gfx_line_box_t line = gfx_font_line_box(font);
    layout->setting = gfx_text_setting(font, options);
    layout->options = options ? options : &plain;
    layout->text = text ? text : "";
    layout->end = text ? gfx_text_end(text, length) : NULL;
    layout->has_box = box != NULL;
    layout->wrapped = NULL;
    layout->width = !box ? UNBOUNDED : is_sideways(layout) ? box->height : box->width;
    layout->height = !box ? UNBOUNDED : is_sideways(layout) ? box->width : box->height;
    layout->ascent = line.ascent * layout->setting.scale;
    layout->line_height = line.height * layout->setting.scale;
    const int32_t pitch = layout->line_height + layout->options->line_spacing;
    layout->line_pitch = pitch > 0 ? pitch : 1;
}

static void allow_wrapping(layout_t *layout)
{
    if (layout->has_box && layout->options->wrap) {
        layout->wrapped = gfx_line_wrapped;
    }
}

/* By member, since a compound literal would call memset(). */
static block_t empty_block(const layout_t *layout)
{
    block_t block;
    block.width = block.height = 0;
    block.lines = 0;
    block.last = NULL;
    block.next = layout->text;
    block.truncated = false;
    return block;
}

static int32_t height_with_another_line(const layout_t *layout, const block_t *block)
{
    return block->lines ? gfx_text_step(block->height, layout->line_pitch) : layout->line_height;
}

static bool takes_another_line(const layout_t *layout, const block_t *block)
{
    return gfx_text_has_more(block->next, layout->end) &&
           (block->lines ? height_with_another_line(layout, block) <= layout->height
                         : !layout->has_box || (layout->width > 0 && layout->height > 0));
}

static const char *ellipsis(const gfx_font_t *font)
{
    return gfx_font_has_glyph(font, 0x2026) ? "\xE2\x80\xA6" : "...";
}

/* Adds the next line to `block`, shortened if need be. `*suffix` is what has to be drawn after it.
 */
static gfx_line_t add_line(const layout_t *layout, block_t *block, gfx_line_t line,
                           const char **suffix)
{
    const gfx_setting_t *const setting = &layout->setting;
    const char *const start = block->next;
    block->height = height_with_another_line(layout, block);
    block->lines++;
    block->last = start;
    block->next = line.next;
    const bool cuts_text_off =
        gfx_text_has_more(line.next, layout->end) && !takes_another_line(layout, block);
    *suffix = "";
    if (line.is_hyphenated) {
        *suffix = "-";
        line.width += setting->letter_spacing + gfx_text_width(setting->font, "-") * setting->scale;
    }
    if (line.width > layout->width || cuts_text_off) {
        block->truncated = true;
        if (layout->options->ellipsis) {
            *suffix = ellipsis(setting->font);
            line = gfx_line_shortened(setting, start, layout->end, layout->width, *suffix);
            if (cuts_text_off && layout->options->wrap && line.end != start) {
                block->next = line.next;
            }
        }
    }
    block->width = line.width > block->width ? line.width : block->width;
    return line;
}

static gfx_line_t set_line(const layout_t *layout, block_t *block, const char **suffix)
{
    const gfx_line_t line =
        layout->wrapped ? layout->wrapped(&layout->setting, block->next, layout->end, layout->width)
                        : gfx_line_whole(&layout->setting, block->next, layout->end);
    return add_line(layout, block, line, suffix);
}

static block_t measure(const layout_t *layout)
{
    block_t block = empty_block(layout);
    while (takes_another_line(layout, &block)) {
        const char *suffix = NULL;
        set_line(layout, &block, &suffix);
    }
    return block;
}

static gfx_text_extent_t extent_of(const layout_t *layout, const block_t *block)
{
    return (gfx_text_extent_t){
        .width = gfx_text_coord(is_sideways(layout) ? block->height : block->width),
        .height = gfx_text_coord(is_sideways(layout) ? block->width : block->height),
        .lines = block->lines,
        .length = (size_t)(block->next - layout->text),
        .truncated = block->truncated || gfx_text_has_more(block->next, layout->end),
    };
}

static int32_t aligned(gfx_align_t align, int32_t spare)
{
    return align == GFX_ALIGN_CENTER ? spare / 2 : align == GFX_ALIGN_END ? spare : 0;
}

/* Moves text that is `at` within `spare` pixels in from an edge that would cut its ink. */
static int32_t keep_ink(int32_t at, int32_t spare, int32_t before, int32_t after)
{
    return gfx_min(gfx_max(gfx_min(at, spare - after), gfx_max(before, 0)), spare);
}

/* Whether text is so close to an edge of its box that some of its ink could be beyond it. */
static bool is_near_edge(const layout_t *layout, int32_t margin)
{
    return layout->has_box && 2 * margin < layout->line_height;
}

/* Overhangs are those of the outer characters and their marks. */
static int32_t left_overhang(const layout_t *layout, const char *text)
{
    return gfx_text_overhang_within(layout->setting.font, text, layout->end, 0).left *
           layout->setting.scale;
}

static int32_t right_overhang(const layout_t *layout, const gfx_placed_line_t *line)
{
    const char *tail = line->end;
    for (int characters = 0; tail != line->at && characters < 3;) {
        characters += (*--tail & 0xC0) != 0x80;
    }
    const gfx_font_t *const font = layout->setting.font;
    return (*line->suffix ? gfx_text_overhang(font, line->suffix)
                          : gfx_text_overhang_within(font, tail, line->end, INT16_MAX))
               .right *
           layout->setting.scale;
}

static int32_t place_line(const layout_t *layout, const gfx_placed_line_t *line, int32_t width)
{
    const int32_t spare = layout->width - width;
    const int32_t left = aligned(layout->options->align, spare);
    if (spare <= 0 || !is_near_edge(layout, gfx_min(left, spare - left))) {
        return left;
    }
    const int32_t after =
        left > 0 && is_near_edge(layout, spare - left) ? right_overhang(layout, line) : 0;
    return keep_ink(left, spare,
                    is_near_edge(layout, left - after) ? left_overhang(layout, line->at) : 0,
                    after);
}

static gfx_overhang_t line_overhang(const layout_t *layout, const char *text)
{
    return gfx_text_overhang_within(layout->setting.font, text, layout->end,
                                    layout->width / layout->setting.scale);
}

static int32_t place_block(const layout_t *layout)
{
    const gfx_align_t align = layout->options->vertical_align;
    const int32_t scale = layout->setting.scale;
    int32_t before = 0;
    if (align == GFX_ALIGN_START) {
        /* Most text has no ink above its line, and then needs no measuring. */
        if (!layout->has_box || layout->height <= layout->line_height ||
            (before = line_overhang(layout, layout->text).above * scale - layout->ascent) <= 0) {
            return 0;
        }
    }
    const block_t block = measure(layout);
    const int32_t spare = layout->height - block.height;
    const int32_t top = aligned(align, spare);
    if (spare <= 0 || block.lines == 0) {
        return top;
    }
    int32_t after = 0;
    if (top > 0 && is_near_edge(layout, spare - top)) {
        after = line_overhang(layout, block.last).below * scale -
                (layout->line_height - layout->ascent);
    }
    if (align != GFX_ALIGN_START && is_near_edge(layout, top - after)) {
        before = line_overhang(layout, layout->text).above * scale - layout->ascent;
    }
    return keep_ink(top, spare, before, after);
}

static void draw_line(const layout_t *layout, const gfx_frame_t *frame, block_t *block, int32_t top)
{
    const gfx_text_options_t *const options = layout->options;
    gfx_placed_line_t placed;
    placed.at = block->next;
    placed.baseline =
        top + height_with_another_line(layout, block) - layout->line_height + layout->ascent;
    if (options->align == GFX_ALIGN_START &&
        !(layout->has_box &&
          (options->wrap || options->ellipsis || left_overhang(layout, placed.at)))) {
        /* Nothing depends on the line's width, so drawing can measure it. */
        placed.end = layout->end;
        placed.suffix = "";
        placed.left = 0;
        gfx_line_t line;
        line.width = gfx_frame_write(frame, &layout->setting, &placed);
        line.end = placed.at;
        line.is_hyphenated = false;
        line.next = gfx_text_past_newline(placed.at, layout->end);
        add_line(layout, block, line, &placed.suffix);
        return;
    }
    const gfx_line_t line = set_line(layout, block, &placed.suffix);
    if (frame->canvas->clip_left != frame->canvas->clip_right) {
        placed.end = line.end;
        placed.left = place_line(layout, &placed, line.width);
        gfx_frame_write(frame, &layout->setting, &placed);
    }
}

static gfx_box_t frame_at(const layout_t *layout, const gfx_canvas_t *canvas, gfx_coord_t x,
                          gfx_coord_t y)
{
    gfx_box_t frame = gfx_raster_box(canvas, x, y, 0, 0);
    frame.right += is_sideways(layout) ? layout->height : layout->width;
    frame.bottom += is_sideways(layout) ? layout->width : layout->height;
    return frame;
}

static gfx_text_extent_t draw(const layout_t *layout, gfx_canvas_t *canvas, gfx_coord_t x,
                              gfx_coord_t y, gfx_ink_t ink)
{
    const gfx_text_options_t *const options = layout->options;
    const gfx_frame_t frame = {canvas, ink, options->direction, frame_at(layout, canvas, x, y)};
    if (options->opaque) {
        gfx_box_t all = frame.box;
        gfx_raster_fill(canvas, &all, options->background);
    }
    const int32_t top = place_block(layout);
    block_t block = empty_block(layout);
    while (takes_another_line(layout, &block)) {
        draw_line(layout, &frame, &block, top);
    }
    return extent_of(layout, &block);
}

gfx_text_extent_t gfx_text_measure(const gfx_font_t *font, const gfx_rect_t *box, const char *text,
                                   size_t length, const gfx_text_options_t *options)
{
    layout_t layout;
    begin(&layout, font, box, text, length, options);
    allow_wrapping(&layout);
    const block_t block = measure(&layout);
    return extent_of(&layout, &block);
}

gfx_text_extent_t gfx_draw_text_box(gfx_canvas_t *canvas, const gfx_font_t *font,
                                    const gfx_rect_t *box, const char *text, size_t length,
                                    gfx_ink_t ink, const gfx_text_options_t *options)
{
    const gfx_rect_t whole = {0, 0, canvas->width, canvas->height};
    box = box ? box : &whole;
    layout_t layout;
    begin(&layout, font, box, text, length, options);
    allow_wrapping(&layout);
    const gfx_rect_t clip = gfx_canvas_narrow_clip(canvas, box);
    const gfx_text_extent_t extent = draw(&layout, canvas, box->x, box->y, ink);
    gfx_canvas_set_clip(canvas, &clip);
    return extent;
}

gfx_text_extent_t gfx_draw_text_styled(gfx_canvas_t *canvas, const gfx_font_t *font, gfx_coord_t x,
                                       gfx_coord_t y, const char *text, size_t length,
                                       gfx_ink_t ink, const gfx_text_options_t *options)
{
    layout_t layout;
    begin(&layout, font, NULL, text, length, options);
    /* Unless the text starts in the corner of a box that does not show, the box's size counts. */
    options = layout.options;
    if (options->align || options->vertical_align || options->direction || options->opaque) {
        const block_t block = measure(&layout);
        layout.width = block.width;
        layout.height = block.height;
    }
    return draw(&layout, canvas, x, y, ink);
}
