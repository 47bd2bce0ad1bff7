/*
 * The commonest text, fast: unkerned 1-bit glyphs of up to 16 columns, from memory, on a 1-bpp
 * canvas, and not cut at the sides. A range is decoded once for a run of its characters. Any other
 * glyph is left to gfx_pen_write(), which alone draws everything in a build for size.
 */
#include "../internal/utf8.h"
#include "range.h"
#include "stamp.h"

#if GFX_FOR_SPEED

typedef struct {
    const gfx_font_t *face;
    const uint8_t *blob;
    uint32_t size;
    const uint8_t *range;
    uint32_t first;
    uint32_t count; /* Codes from `first` on that may use this without another search. */
    uint32_t offset;
    unsigned flags;
    unsigned padding; /* 7 if rows are padded, else 0. */
    gfx_stamp_t *stamp;
} run_t;

/* Whether an earlier range spans any of the run's codes, which are then that range's. */
static bool is_overlapped(const run_t *run)
{
    for (const uint8_t *range = run->blob + GFX_HEADER_BYTES; range != run->range;
         range += GFX_RANGE_BYTES) {
        const uint32_t span = gfx_le16(range + GFX_RANGE_SPAN);
        if (gfx_le24(range + GFX_RANGE_FIRST) + span - run->first < run->count + span) {
            return true;
        }
    }
    return false;
}

GFX_NOINLINE static bool begin_run(run_t *run, const gfx_font_t *font, uint32_t code, unsigned ink)
{
    for (const gfx_font_t *link = font; link && gfx_font_face(link)->blob; link = link->rest) {
        const gfx_font_t *const face = gfx_font_face(link);
        uint32_t distance = 0;
        const uint8_t *const range = gfx_range_find(face, code, &distance, NULL);
        if (range) {
            const gfx_stamps_t *const stamps = &gfx_stamps[ink < GFX_INVERT ? ink / 8 : 2];
            run->face = face;
            run->blob = face->blob;
            run->size = face->mapped;
            run->range = range;
            run->first = code - distance;
            run->count = (uint32_t)gfx_le16(range + GFX_RANGE_SPAN) + 1;
            /* A later face's range may span codes that an earlier face has. */
            if (link != font || is_overlapped(run)) {
                run->count = 0;
            }
            run->offset = gfx_le24(range + GFX_RANGE_ENTRY + GFX_ENTRY_OFFSET);
            run->flags = range[GFX_RANGE_FLAGS];
            run->padding = (run->flags & GFX_FLAG_PADDED) ? 7 : 0;
            run->stamp = run->padding ? stamps->padded : stamps->packed;
            return !(run->flags & (GFX_FLAG_GRAY | GFX_FLAG_KERNED));
        }
    }
    return false;
}

GFX_NOINLINE static uint32_t sparse_index(const run_t *run, uint32_t distance)
{
    return gfx_range_sparse_index(run->face, run->range, (unsigned)distance);
}

/* The canvas, in words that no store to its pixels can change. */
typedef struct {
    uint8_t *bits;
    size_t stride;
    gfx_box_t clip;
    int32_t
        whole_bytes_right; /* A damaged glyph's padding may have dots up to its last byte's end. */
} sheet_t;

/* Draws glyph `index` of the run's range and moves the pen, unless it is not of the common kind. */
static GFX_TEXT_INLINE bool write_glyph(gfx_pen_t *pen, const sheet_t *sheet, const run_t *run,
                                        uint32_t index, gfx_stamp_shape_t *shape)
{
    const uint8_t *entry = run->range + GFX_RANGE_ENTRY;
    uint32_t offset = run->offset;
    if (run->flags & GFX_FLAG_TABLE) {
        offset += index * GFX_ENTRY_BYTES;
        if (offset + GFX_ENTRY_BYTES > run->size) {
            return false;
        }
        entry = run->blob + offset;
        offset = gfx_le24(entry + GFX_ENTRY_OFFSET);
        index = 0;
    }
    const unsigned width = entry[GFX_ENTRY_WIDTH];
    const unsigned height = entry[GFX_ENTRY_HEIGHT];
    const unsigned pitch = (width + run->padding) & ~run->padding;
    const uint32_t bytes = ((uint32_t)pitch * height + 7) >> 3;
    offset += index * bytes;
    if (width > GFX_STAMP_WIDEST || offset + bytes + GFX_GLYPH_SLACK > run->size) {
        return false;
    }
    const int32_t left = pen->x + gfx_signed8(entry[GFX_ENTRY_LEFT]);
    const int32_t top = pen->baseline - gfx_signed8(entry[GFX_ENTRY_TOP]);
    gfx_box_t box = {left, top, left + (int32_t)width, top + (int32_t)height};
    shape->bit = 0;
    if (box.top < sheet->clip.top) {
        box.top = sheet->clip.top;
        shape->bit = (uint32_t)(box.top - top) * pitch;
        offset += shape->bit >> 3;
        shape->bit &= 7;
    }
    if (box.bottom > sheet->clip.bottom) {
        box.bottom = sheet->clip.bottom;
    }
    if (box.top < box.bottom && width) {
        if (box.left >= sheet->clip.left && box.right <= sheet->whole_bytes_right) {
            shape->width = width;
            shape->rows = (unsigned)(box.bottom - box.top);
            uint8_t *const to = sheet->bits + (size_t)box.top * sheet->stride + (box.left >> 3);
            run->stamp(run->blob + offset, to, (unsigned)box.left & 7, shape);
            gfx_pen_note(pen, &box);
        } else if (box.right > sheet->clip.left && box.left < sheet->clip.right) {
            return false;
        }
    }
    pen->x = gfx_text_step(pen->x, entry[GFX_ENTRY_ADVANCE]);
    return true;
}

const char *gfx_pen_write_express(gfx_pen_t *pen, const gfx_font_t *font, const char *text,
                                  const char *end)
{
    const gfx_canvas_t *const canvas = pen->canvas;
    const sheet_t sheet = {
        canvas->bits,
        canvas->stride,
        {canvas->clip_left, canvas->clip_top, canvas->clip_right, canvas->clip_bottom},
        canvas->clip_right & ~7};
    gfx_stamp_shape_t shape;
    shape.stride = sheet.stride;
    run_t run;
    run.first = run.count = 0;
    while (text != end && (uint8_t)*text >= ' ') {
        const char *next = text;
        const uint32_t code = gfx_utf8_next(&next, end);
        if (code - run.first >= run.count && !begin_run(&run, font, code, pen->ink)) {
            break;
        }
        uint32_t index = code - run.first;
        if (run.flags & GFX_FLAG_SPARSE) {
            index = sparse_index(&run, index);
            if (index == GFX_NO_INDEX) {
                break;
            }
        }
        if (!write_glyph(pen, &sheet, &run, index, &shape)) {
            break;
        }
        text = next;
    }
    return text;
}

#endif
