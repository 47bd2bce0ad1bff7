/* A font after rendering and before encoding. */
#ifndef GFX_TYPEFACE_H
#define GFX_TYPEFACE_H

#include "blob.h"

/* `left` counts from the pen, and `top` from the baseline upwards. */
typedef struct {
    int left, top, width, height;
} gfx_cell_t;

typedef struct {
    uint32_t code;
    size_t input;         /* Which source it is from, */
    uint32_t source_code; /* and its code there. */
    gfx_cell_t cell;      /* Just around the ink. */
    int advance;
    uint8_t *levels; /* A byte a pixel, 0 to 15. */
} gfx_rendered_t;

typedef struct {
    uint16_t left, right;
    int8_t adjust;
} gfx_pair_t;

enum {
    GFX_LONGEST_ADDED_NOTICE = 255
};

/* Glyphs and pairs are in the order of their codes. */
typedef struct {
    gfx_rendered_t *glyphs;
    size_t glyph_count;
    gfx_pair_t *pairs;
    size_t pair_count;
    int pixel_size, ascent, descent;
    bool is_gray;
    char notice[GFX_NOTICE_BYTES];
} gfx_typeface_t;

/* The smallest cell that holds the ink of all these glyphs. */
gfx_cell_t gfx_enclosing_cell(const gfx_rendered_t *glyphs, size_t count);

/* Returns GFX_ERROR_MEMORY or GFX_ERROR_TOO_LARGE on failure. The caller frees `*blob`. */
gfx_status_t gfx_typeface_encode(const gfx_typeface_t *typeface, uint8_t **blob, size_t *size);

#endif
