#include "frame.h"

#include "../blit/transform.h"
#include "cursor.h"
#include "in_place.h"

/* A turned or enlarged glyph on its way to the canvas. */
typedef struct {
    gfx_block_t piece; /* Placed within the glyph. First, so that a painter can get to the rest. */
    /* From the frame's corner on the canvas to the glyph's first pixel, along and down the line. */
    int32_t along, down;
    gfx_box_t shown;
    gfx_transform_t transform;
} turned_glyph_t;

/* Steps to the line's next glyph, if it has one. */
static bool walk_line(gfx_walk_t *walk, const gfx_setting_t *setting, gfx_placed_line_t *line)
{
    const bool in_text = gfx_text_has_more(line->at, line->end) && *line->at != '\n';
    if (!in_text && !*line->suffix) {
        return false;
    }
    gfx_walk_on(walk, setting,
                gfx_utf8_next(in_text ? &line->at : &line->suffix, in_text ? line->end : NULL));
    return true;
}

/* Aims the transform at where the piece lands, and tells whether any of it shows. */
static bool aim(turned_glyph_t *glyph)
{
    const gfx_block_t *const piece = &glyph->piece;
    gfx_transform_t *const transform = &glyph->transform;
    const int32_t scale = (int32_t)transform->scale;
    const int32_t along =
        glyph->along +
        scale * (transform->flip_x ? -(int)(piece->x + piece->width) : (int)piece->x);
    const int32_t down = glyph->down + scale * (transform->flip_y ? -(int)(piece->y + piece->height)
                                                                  : (int)piece->y);
    transform->left = transform->transposed ? down : along;
    transform->top = transform->transposed ? along : down;
    transform->width = piece->width;
    transform->height = piece->height;
    return gfx_transform_clip(transform, &glyph->shown);
}

static void blend(const gfx_block_t *block, const uint8_t *cover)
{
    (void)cover;
    gfx_compose_blend(block);
}

static void paint_levels(gfx_transform_t *transform)
{
    gfx_transform_levels(transform, NULL, blend);
}

static void paint_piece(const gfx_block_t *piece)
{
    turned_glyph_t *const glyph = (turned_glyph_t *)piece;
    gfx_transform_t *const transform = &glyph->transform;
    const bool is_whole = !(piece->x | piece->y) && piece->width == transform->width &&
                          piece->height == transform->height;
    if (is_whole || aim(glyph)) {
        transform->whole = piece->source;
        transform->band = piece->source.depth == 4 || transform->transposed ? 8 : GFX_STAGE_BYTES;
        transform->paint = piece->source.depth == 4 ? paint_levels : gfx_transform_stencil;
        gfx_transform_draw(transform, &glyph->shown);
    }
}

GFX_NOINLINE static int32_t write_turned(const gfx_frame_t *frame, const gfx_setting_t *setting,
                                         gfx_placed_line_t *line)
{
    const gfx_text_direction_t direction = frame->direction;
    const gfx_box_t *const box = &frame->box;
    turned_glyph_t turned;
    gfx_transform_t *const transform = &turned.transform;
    transform->flip_x = direction == GFX_TEXT_UPSIDE_DOWN || direction == GFX_TEXT_ANTICLOCKWISE;
    transform->flip_y = direction == GFX_TEXT_UPSIDE_DOWN || direction == GFX_TEXT_CLOCKWISE;
    transform->transposed = transform->flip_x != transform->flip_y;
    transform->xbm = transform->backwards = false;
    transform->scale = (uint8_t)setting->scale;
    transform->x = transform->y = 0;
    transform->block.canvas = frame->canvas;
    transform->block.ink = gfx_raster_stroke_ink(frame->canvas, frame->ink);
    const int32_t start = transform->transposed ? (transform->flip_x ? box->bottom : box->top)
                                                : (transform->flip_x ? box->right : box->left);
    const int32_t top = transform->transposed ? (transform->flip_y ? box->right : box->left)
                                              : (transform->flip_y ? box->bottom : box->top);
    gfx_walk_t walk;
    gfx_walk_begin(&walk);
    while (walk_line(&walk, setting, line)) {
        const uint8_t *const entry = walk.glyph.entry;
        const int32_t along =
            line->left + walk.x + gfx_signed8(entry[GFX_ENTRY_LEFT]) * setting->scale;
        const int32_t down = line->baseline - gfx_signed8(entry[GFX_ENTRY_TOP]) * setting->scale;
        turned.along = transform->flip_x ? start - along : start + along;
        turned.down = transform->flip_y ? top - down : top + down;
        turned.piece.x = turned.piece.y = 0;
        turned.piece.width = entry[GFX_ENTRY_WIDTH];
        turned.piece.height = entry[GFX_ENTRY_HEIGHT];
        if (aim(&turned)) {
            gfx_raster_mark(frame->canvas, &turned.shown);
            gfx_glyph_paint(&walk.glyph, &turned.piece, 0, 0, paint_piece);
        }
    }
    return walk.width;
}

GFX_NOINLINE static int32_t write_upright(const gfx_frame_t *frame, const gfx_setting_t *setting,
                                          gfx_placed_line_t *line)
{
    const int32_t left = frame->box.left + line->left;
    gfx_cursor_t cursor;
    gfx_cursor_begin(&cursor, frame->canvas, frame->ink);
    const int32_t baseline = frame->box.top + line->baseline;
    gfx_walk_t walk;
    gfx_walk_begin(&walk);
    while (walk_line(&walk, setting, line)) {
        gfx_cursor_draw(&cursor, &walk.glyph, left + walk.x, baseline);
    }
    gfx_cursor_mark(&cursor);
    return walk.width;
}

int32_t gfx_frame_write(const gfx_frame_t *frame, const gfx_setting_t *setting,
                        gfx_placed_line_t *line)
{
    const bool is_plain = frame->direction == GFX_TEXT_UPRIGHT && setting->scale == 1;
    return (is_plain ? write_upright : write_turned)(frame, setting, line);
}
