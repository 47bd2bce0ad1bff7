/* Text in a box. Widths and heights here are the reader's: along the lines, and down them. */
#include "gfx/draw.h"

#include "../internal/utf8.h"
#include "line.h"
#include "stylus.h"

typedef struct {
    gfx_setting_t setting;
    const gfx_text_options_t *options;
    const char *text, *end;
    bool has_box;
    int32_t width, height; /* The box's or, without one, the text's own once it is known. */
    int32_t ascent, line_height, line_pitch;
} layout_t;

/* The lines that have been set. */
typedef struct {
    int32_t width, height;
    size_t lines;
    const char *next;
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
    layout->width = !box ? INT32_MAX : is_sideways(layout) ? box->height : box->width;
    layout->height = !box ? INT32_MAX : is_sideways(layout) ? box->width : box->height;
    layout->ascent = line.ascent * layout->setting.scale;
    layout->line_height = line.height * layout->setting.scale;
    const int32_t pitch = layout->line_height + layout->options->line_spacing;
    layout->line_pitch = pitch > 0 ? pitch : 1;
}

static block_t empty_block(const layout_t *layout)
{
    return (block_t){.next = layout->text};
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

/* Adds the next line to `block`. `*suffix` is what has to be drawn after it. */
static gfx_line_t set_line(const layout_t *layout, block_t *block, const char **suffix)
{
    const gfx_setting_t *const setting = &layout->setting;
    const char *const start = block->next;
    gfx_line_t line = layout->options->wrap && layout->has_box
                          ? gfx_line_wrapped(setting, start, layout->end, layout->width)
                          : gfx_line_whole(setting, start, layout->end);
    block->height = height_with_another_line(layout, block);
    block->lines++;
    block->next = line.next;
    const bool cuts_text_off =
        gfx_text_has_more(line.next, layout->end) && !takes_another_line(layout, block);
    *suffix = "";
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

static void draw_line(const layout_t *layout, gfx_stylus_t *stylus, block_t *block, int32_t top)
{
    const char *at = block->next;
    const char *suffix = NULL;
    const gfx_line_t line = set_line(layout, block, &suffix);
    const int32_t left = aligned(layout->options->align, layout->width - line.width);
    const int32_t baseline = top + block->height - layout->line_height + layout->ascent;
    if (gfx_stylus_is_plain(stylus) && !layout->setting.letter_spacing && !*suffix) {
        gfx_stylus_move(stylus, left, baseline);
        gfx_pen_write(&stylus->pen, layout->setting.font, at, line.end);
        return;
    }
    gfx_walk_t walk = {0};
    while (at != line.end || *suffix) {
        const bool in_text = at != line.end;
        const uint32_t code = gfx_utf8_next(in_text ? &at : &suffix, in_text ? line.end : NULL);
        gfx_walk_on(&walk, &layout->setting, code);
        gfx_stylus_draw(stylus, &walk.glyph, left + walk.x, baseline);
    }
    gfx_pen_lift(&stylus->pen);
}

static gfx_box_t frame_at(const layout_t *layout, const gfx_canvas_t *canvas, gfx_coord_t x,
                          gfx_coord_t y)
{
    gfx_box_t frame = gfx_raster_box(canvas, x, y, 0, 0);
    frame.right += is_sideways(layout) ? layout->height : layout->width;
    frame.bottom += is_sideways(layout) ? layout->width : layout->height;
    return frame;
}

/* A frame can be larger than gfx_rect_t holds, so it is clipped first. */
static void fill_frame(const gfx_canvas_t *canvas, gfx_box_t frame, gfx_ink_t ink)
{
    if (gfx_raster_clip(canvas, &frame)) {
        gfx_canvas_t unshifted = *canvas;
        unshifted.origin_x = unshifted.origin_y = 0;
        gfx_fill_rect(&unshifted, (gfx_coord_t)frame.left, (gfx_coord_t)frame.top,
                      (gfx_coord_t)(frame.right - frame.left),
                      (gfx_coord_t)(frame.bottom - frame.top), ink);
    }
}

static gfx_text_extent_t draw(const layout_t *layout, gfx_canvas_t *canvas, gfx_coord_t x,
                              gfx_coord_t y, gfx_ink_t ink)
{
    const gfx_text_options_t *const options = layout->options;
    gfx_stylus_t stylus = {
        .pen = {.canvas = canvas, .ink = gfx_pen_ink(canvas, ink)},
        .frame = frame_at(layout, canvas, x, y),
        .direction = options->direction,
        .scale = layout->setting.scale,
    };
    if (options->opaque) {
        fill_frame(canvas, stylus.frame, options->background);
    }
    const int32_t top =
        options->vertical_align == GFX_ALIGN_START
            ? 0
            : aligned(options->vertical_align, layout->height - measure(layout).height);
    block_t block = empty_block(layout);
    while (takes_another_line(layout, &block)) {
        draw_line(layout, &stylus, &block, top);
    }
    return extent_of(layout, &block);
}

gfx_text_extent_t gfx_text_measure(const gfx_font_t *font, const gfx_rect_t *box, const char *text,
                                   size_t length, const gfx_text_options_t *options)
{
    layout_t layout;
    begin(&layout, font, box, text, length, options);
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
    const block_t block = measure(&layout);
    layout.width = block.width;
    layout.height = block.height;
    return draw(&layout, canvas, x, y, ink);
}
