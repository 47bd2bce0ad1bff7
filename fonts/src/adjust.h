/* What the compiler changes in a source's glyphs, and adds to them. */
#ifndef GFX_ADJUST_H
#define GFX_ADJUST_H

#include "typeface.h"

/* Fonts for terminals give a combining mark a cell, to be printed over that of its base. */
void gfx_lay_mark_over_base(gfx_rendered_t *glyph);

/* Centres each digit in the width of the widest. */
void gfx_make_digits_tabular(gfx_typeface_t *typeface);

/* Sets the line box, from the glyphs' ink if it is to be tight or is empty. */
void gfx_set_line_box(gfx_typeface_t *typeface, int ascent, int descent, bool is_tight);

/* Adds to `set` the characters that have ink above or below the line box. */
void gfx_find_overhanging(const gfx_typeface_t *typeface, gfx_charset_t *set);

/* Adds the sign of a missing glyph, which must have room. False if the heap is exhausted. */
bool gfx_add_box(gfx_typeface_t *typeface);

#endif
