/* When a widget paints, and where. */
#include "widget.h"

#include "gfx/draw.h"

void gfx_ui_repaint(gfx_ui_t *ui)
{
    ui->state.epoch++;
}

void gfx_ui_clear(gfx_ui_t *ui)
{
    gfx_ui_repaint(ui);
    gfx_fill(ui->canvas, GFX_WHITE);
    if (gfx_is_between_strips(ui->canvas)) {
        gfx_canvas_invalidate(ui->canvas, NULL);
    }
}

void gfx_widget_init(gfx_widget_t *widget, gfx_ui_t *ui, const gfx_rect_t *box)
{
    gfx_canvas_t *const canvas = ui->canvas;
    *widget = (gfx_widget_t){
        .ui = ui,
        .canvas = canvas,
        .box = {gfx_within(box->x, -GFX_FARTHEST - 1, GFX_FARTHEST),
                gfx_within(box->y, -GFX_FARTHEST - 1, GFX_FARTHEST), box->width, box->height},
        .gray = canvas->depth > 1,
    };
    if (!box->x && !box->y && !box->width && !box->height) {
        widget->box.width = canvas->width;
        widget->box.height = canvas->height;
    }
    widget->box.width = gfx_within(widget->box.width, 0, GFX_LONGEST);
    widget->box.height = gfx_within(widget->box.height, 0, GFX_LONGEST);
}

/* Each step can be undone, so a change to any one value always changes the digest. */
GFX_NOINLINE uint32_t gfx_digest(uint32_t digest, uint32_t value)
{
    digest = (digest + 1) * UINT32_C(0x9E3779B1);
    return (digest ^ digest >> 16) + value;
}

uint32_t gfx_digest_text(uint32_t digest, const char *text, size_t length)
{
    for (size_t i = 0; text && i < length && text[i]; i++) {
        digest = gfx_digest(digest, (uint8_t)text[i]);
    }
    /* No byte has this value. A null text differs from an empty one: it can mean no button. */
    return gfx_digest(digest, text ? 0x100 : 0);
}

uint32_t gfx_digest_bytes(uint32_t digest, const void *bytes, size_t size)
{
    for (size_t i = 0; bytes && i < size; i++) {
        digest = gfx_digest(digest, ((const uint8_t *)bytes)[i]);
    }
    return digest;
}

void gfx_ui_note_painted(gfx_ui_t *ui, const gfx_area_t *area)
{
    gfx_rect_t *const painted = &ui->state.painted;
    gfx_area_t both = *area;
    if (painted->width > 0) {
        both.x = gfx_lesser(area->x, painted->x);
        both.y = gfx_lesser(area->y, painted->y);
        both.width = gfx_greater(area->x + area->width, painted->x + painted->width) - both.x;
        both.height = gfx_greater(area->y + area->height, painted->y + painted->height) - both.y;
    }
    *painted = gfx_area_rect(both);
}

bool gfx_ui_has_painted(const gfx_ui_t *ui, const gfx_area_t *area)
{
    const gfx_rect_t *const painted = &ui->state.painted;
    return painted->width > 0 && painted->x < area->x + area->width &&
           painted->y < area->y + area->height && area->x < painted->x + painted->width &&
           area->y < painted->y + painted->height;
}

static gfx_coord_t moved(int position, gfx_coord_t by)
{
    return (gfx_coord_t)gfx_clamp((int32_t)position + by, INT16_MIN, INT16_MAX);
}

/* The clip counts too: what it held back has to be painted once it is lifted. */
static GFX_NOINLINE bool is_out_of_date(const gfx_widget_t *widget, const gfx_area_t *area,
                                        uint32_t *shown, uint32_t digest)
{
    gfx_canvas_t *const canvas = widget->canvas;
    const gfx_point_t origin = gfx_canvas_origin(canvas);
    const union {
        gfx_rect_t rects[2];
        uint16_t numbers[8];
    } place = {{{moved(area->x, origin.x), moved(area->y, origin.y), (gfx_coord_t)area->width,
                 (gfx_coord_t)area->height},
                gfx_canvas_clip(canvas)}};
    for (size_t i = 0; i < sizeof place / sizeof place.numbers[0]; i++) {
        digest = gfx_digest(digest, place.numbers[i]);
    }
    digest = gfx_digest(digest, (uint32_t)(uintptr_t)widget->font);
    digest = gfx_digest(digest, (uint32_t)(uintptr_t)canvas);
    digest = gfx_digest(digest, widget->ui->state.epoch + canvas->wipes);
    digest = digest ? digest : 1; /* Zero is for what has never been shown. */
    if (digest == *shown) {
        return false;
    }
    *shown = digest;
    gfx_ui_note_painted(widget->ui, area);
    if (gfx_is_between_strips(canvas)) {
        gfx_canvas_invalidate(canvas, &place.rects[0]);
    }
    return true;
}

/* Whether the clip, which has been narrowed to `rect`, was holding back any of it before. */
static GFX_NOINLINE bool is_held_back(gfx_canvas_t *canvas, const gfx_rect_t *rect)
{
    const gfx_rect_t visible = gfx_canvas_clip(canvas);
    gfx_canvas_set_clip(canvas, NULL);
    gfx_canvas_narrow_clip(canvas, rect);
    const gfx_rect_t whole = gfx_canvas_clip(canvas);
    gfx_canvas_set_clip(canvas, &visible);
    return whole.width != visible.width || whole.height != visible.height;
}

bool gfx_widget_begin(gfx_widget_t *widget, const gfx_area_t *area, uint32_t *shown,
                      uint32_t digest)
{
    gfx_canvas_t *const canvas = widget->canvas;
    if (area->width <= 0 || area->height <= 0) {
        return false;
    }
    const gfx_rect_t rect = gfx_area_rect(*area);
    widget->outer_clip = gfx_canvas_narrow_clip(canvas, &rect);
    bool paints = true;
    if (!canvas->dirty) {
        /*
         * This may be a strip, which starts blank each time. No clip shows between strips, so a
         * widget that finds itself under one here has to count as not shown.
         */
        *shown = is_held_back(canvas, &rect) ? 0 : *shown;
    } else if (!widget->ui->state.is_uncovering) {
        paints = is_out_of_date(widget, area, shown, digest);
    }
    if (!paints || canvas->clip_left >= canvas->clip_right ||
        canvas->clip_top >= canvas->clip_bottom) {
        gfx_widget_end(widget);
        return false;
    }
    gfx_fill_rect(canvas, rect.x, rect.y, rect.width, rect.height, GFX_WHITE);
    return true;
}

void gfx_widget_end(const gfx_widget_t *widget)
{
    gfx_canvas_set_clip(widget->canvas, &widget->outer_clip);
}
